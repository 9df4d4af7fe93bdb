"""A multiple-effect evaporator and its bleeds."""

from collections.abc import Iterator
from itertools import pairwise
from typing import get_args

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case, Utility
from pinchwise.readers import ranges
from pinchwise.readers.entries import named_entries, named_utility
from pinchwise.topics.steam_heaters.evaporation import bled_vapour, evaporated_by
from pinchwise.topics.steam_heaters.plant import Bleed, Condensate, Evaporator

EVAPORATOR_KEYS = (
    *("utility", "vapours", "evaporation", "pan_effect", "replaced_effect"),
    *("design_steam", "measured_steam", "idle_bodies", "condensate"),
)
BLEED_KEYS = ("name", "effect", "duty", "target", "move_cost", "notes")
_SATURATED = ValueRange("°C", 1, 370, bases=("°C",), is_level=True)
# Superheat or subcooling of more than this makes a utility something other than condensing steam.
_STEAM_SPAN = 1.0


def read_evaporator(root: Fields, case: Case) -> Evaporator | None:
    if "evaporator" not in root:
        if "bleeds" in root:
            root.report("the case has bleeds, but no 'evaporator' to give them. Add it.", "bleeds")
        return None
    entry = root.section("evaporator", EVAPORATOR_KEYS)
    entry.require("utility", "vapours")
    steam = read_steam(entry, "utility", case)
    vapours = _vapours(entry, steam)
    if not entry.is_valid or steam is None:
        return None
    if "pan_effect" in entry and "replaced_effect" in entry:
        message = "'pan_effect' and 'replaced_effect' are two aims for the same vapour. Keep one."
        entry.report(message, "replaced_effect")
    evaporator = Evaporator(
        utility=steam.name,
        vapours=vapours,
        evaporation=entry.number("evaporation", ranges.MASS_FLOW),
        pan_effect=read_effect(entry, "pan_effect", len(vapours)),
        replaced_effect=read_effect(entry, "replaced_effect", len(vapours)),
        design_steam=entry.number("design_steam", ranges.MASS_FLOW),
        measured_steam=entry.number("measured_steam", ranges.MASS_FLOW),
        idle_bodies=entry.count("idle_bodies"),
        condensate=entry.choice("condensate", get_args(Condensate)),
        bleeds=tuple(_bleeds(root, vapours)),
        place=entry.place,
    )
    least = evaporated_by(bled_vapour(evaporator))
    if evaporator.evaporation and evaporator.evaporation < least:
        message = f"the bleeds alone evaporate {least:.4g} kg/s, more than the"
        remedy = "Check their duties and effects, or leave 'evaporation' out."
        entry.report(f"{message} {evaporator.evaporation:.4g} kg/s here. {remedy}", "evaporation")
    return evaporator


def read_steam(entry: Fields, key: str, case: Case) -> Utility | None:
    """Return the utility that a key names, if it is one that condenses."""
    steam = named_utility(entry, key, case)
    if steam is None or (
        steam.kind == "hot"
        and steam.supply - steam.target <= _STEAM_SPAN
        and _SATURATED.accepts(steam.supply)
    ):
        return steam
    message = f"{entry.what} needs condensing steam, but {steam.name} is a {steam.kind} utility"
    entry.report(f"{message} from {steam.supply:g} to {steam.target:g} °C. Name another.", key)
    return None


def read_effect(entry: Fields, key: str, effects: int) -> int | None:
    number = entry.count(key)
    if number is not None and not 1 <= number <= effects:
        message = f"{entry.what} names effect {number}, but the evaporator has {effects}."
        entry.report(f"{message} Count them from 1, the hottest.", key)
        return None
    return number


def _vapours(entry: Fields, steam: Utility | None) -> tuple[float, ...]:
    numbers = [entry.number_in(node, "vapours", _SATURATED) for node in entry.items("vapours")]
    vapours = tuple(number for number in numbers if number is not None)
    levels = (steam.supply, *vapours) if steam else vapours
    if entry.is_valid and (not vapours or any(one <= later for one, later in pairwise(levels))):
        shown = ", ".join(f"{level:g}" for level in levels)
        message = (
            f"the steam and the vapours must each be cooler than the last, but are {shown} °C."
        )
        entry.report(f"{message} List one vapour for each effect, the hottest first.", "vapours")
    return vapours


def _bleeds(root: Fields, vapours: tuple[float, ...]) -> Iterator[Bleed]:
    for entry in named_entries(root, "bleeds", "bleed", BLEED_KEYS):
        entry.require("effect", "duty", "target")
        name, effect = entry.text("name"), read_effect(entry, "effect", len(vapours))
        duty, cost = entry.number("duty", ranges.DUTY), entry.number("move_cost", ranges.MONEY)
        target = entry.number("target", ranges.TEMPERATURE)
        if not (name and effect and duty) or target is None:
            continue
        if target >= vapours[effect - 1]:
            message = f"{entry.what} heats to {target:g} °C with vapour of {vapours[effect - 1]:g}"
            entry.report(f"{message} °C. Correct its target, or its effect.", "target")
        yield Bleed(
            name=name, effect=effect, duty=duty, target=target, move_cost=cost, place=entry.place
        )

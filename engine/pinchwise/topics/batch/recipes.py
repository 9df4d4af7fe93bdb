"""A reactor's recipe, as the vessels, reactions and steps that follow from it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.readers import ranges
from pinchwise.topics.batch.plant import BatchStep, Reaction, StepKind, Vessel

RECIPE_KEYS = ("step", "hours", "temperature", "heat_of_reaction", "notes")
_KINDS: dict[str, StepKind] = {
    "charge": "material",
    "heat": "heat",
    "hold": "process",
    "cool": "heat",
    "empty": "material",
}
_WORDS = {"heat": "heat-up", "cool": "cool-down"}
_HOURS = ValueRange("hours", 0.001, 8784, bases=("h",))
_HEAT_A_BATCH = ValueRange("kWh", -1e9, 1e9, bases=("kWh",))
_HEAT_A_KG = ValueRange("kJ/kg", -1e6, 1e6, bases=("kJ/kg",))


class _RecipeStep(NamedTuple):
    word: str
    hours: float | None
    supply: float
    target: float
    entry: Fields


@dataclass
class Recipe:
    vessels: list[Vessel] = field(default_factory=list)
    reactions: list[Reaction] = field(default_factory=list)
    steps: list[BatchStep] = field(default_factory=list)


def read_recipe(entry: Fields, reactor: Vessel, cycle: float, case: Case) -> Recipe:
    """`reactor` has all that its steps share, and the time at which they start."""
    recipe, steps, time = Recipe(), list(_steps(entry)), reactor.start
    lengths = _lengths(entry, steps, cycle, case) if entry.is_valid else []
    for at, (step, hours) in enumerate(zip(steps, lengths, strict=False)):
        same = [number for number, other in enumerate(steps) if other.word == step.word]
        label = _WORDS.get(step.word, step.word) + (f" {same.index(at) + 1}" if same[1:] else "")
        name, place, start, time = f"{reactor.name} {label}", step.entry.place, time, time + hours
        recipe.steps.append(BatchStep(label, reactor.name, _KINDS[step.word], start, time, place))
        if step.word in _WORDS:
            charge = replace(reactor, name=name, supply=step.supply, target=step.target)
            recipe.vessels.append(replace(charge, start=start, stop=time, place=place))
        if heat := _heat_of_reaction(step.entry, reactor.mass):
            recipe.reactions.append(
                Reaction(
                    name=name.replace(" hold", " reaction"),
                    equipment=reactor.name,
                    temperature=step.supply,
                    heat=heat,
                    start=start,
                    stop=time,
                    place=place,
                )
            )
    return recipe


def _steps(reactor: Fields) -> Iterator[_RecipeStep]:
    now: float | None = None
    for node in reactor.items("recipe"):
        entry = reactor.open(node, f"a step of {reactor.what}", RECIPE_KEYS)
        entry.require("step")
        word, hours = entry.choice("step", tuple(_KINDS)), entry.number("hours", _HOURS)
        if word is None:
            continue
        has_temperature = word in _WORDS or now is None
        entry.require(*["temperature"] * has_temperature, *["hours"] * (word not in _WORDS))
        to = entry.number("temperature", ranges.TEMPERATURE)
        if fault := _fault(word, now, to, entry):
            entry.report(f"{entry.what} {fault}")
        yield _RecipeStep(word, hours, now if now is not None else to or 0.0, to or 0.0, entry)
        now = now if to is None else to


def _fault(word: str, now: float | None, to: float | None, entry: Fields) -> str | None:
    if "heat_of_reaction" in entry and word != "hold":
        return "has a heat of reaction, which only a 'hold' may have. Move it there."
    if now is None:
        return None if word == "charge" else "comes before its charge. Start with 'charge'."
    if to is not None and word in _WORDS and (to - now) * (1 if word == "heat" else -1) <= 0:
        return f"is to {word} from {now:g} to {to:g} °C. Correct the step or the temperature."
    if to not in (None, now) and word not in _WORDS:
        return f"is at {to:g} °C, but the batch is at {now:g} °C. Add a 'heat' or 'cool' before it."
    return None


def _lengths(entry: Fields, steps: Sequence[_RecipeStep], cycle: float, case: Case) -> list[float]:
    """Heating and cooling that state no hours share the rest of the cycle, as each needs it."""
    spare = cycle - math.fsum(step.hours or 0.0 for step in steps)
    needs = [0.0 if step.hours else _time_constants(step, case) for step in steps]
    if spare < -1e-9 * cycle or (any(needs) and spare <= 0):
        message = f"the stated steps of {entry.what} take {cycle - spare:g} h"
        entry.report(f"{message}, which leaves no room in a cycle of {cycle:g} h. Correct one.")
        return []
    pairs = zip(steps, needs, strict=True)
    return [step.hours or spare * need / sum(needs) for step, need in pairs]


def _time_constants(step: _RecipeStep, case: Case) -> float:
    """Return how many of them the step takes on the strongest utility."""
    reaches = (
        u.reach("hot" if step.word == "heat" else "cold", step.target) for u in case.utilities
    )
    reach = max(reaches, default=0.0)
    return math.log1p(abs(step.target - step.supply) / reach) if reach > 0 else 1.0


def _heat_of_reaction(entry: Fields, mass: float) -> float | None:
    key = "heat_of_reaction"
    if not _HEAT_A_KG.fits(entry.unit(key)):
        return entry.number(key, _HEAT_A_BATCH)
    per_kg = entry.number(key, _HEAT_A_KG)
    return per_kg and per_kg * mass / SECONDS_AN_HOUR

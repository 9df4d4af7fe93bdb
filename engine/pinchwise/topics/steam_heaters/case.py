"""Steam heaters to choose, each with the models on offer."""

from typing import get_args

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.problems import suggestion
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries, named_utility
from pinchwise.readers.log import ReadingLog
from pinchwise.topics.steam_heaters.evaporator_case import read_effect, read_evaporator, read_steam
from pinchwise.topics.steam_heaters.plant import Evaporator, HeaterModel, HeaterType, SteamHeater

HEATER_KEYS = (
    *("name", "flow", "specific_heat", "supply", "target", "effect", "top_up_effect"),
    *("utility", "top_up", "density", "viscosity", "conductivity", "notes"),
)
MODEL_KEYS = (
    *("name", "heater", "type", "area", "diameter", "gap", "velocity", "tubes", "passes", "scale"),
    *("u", "max_series", "installed", "cost", "floor_cost", "upkeep", "heat_loss", "notes"),
)
_BORE = ValueRange("mm", 0.5, 500, bases=("mm",))
_SCALE = ValueRange("mm", 0, 20, bases=("mm",))
_VELOCITY = ValueRange("m/s", 0.01, 20, bases=("m/s",))
_DENSITY = ValueRange("kg/m³", 300, 15_000, bases=("kg/m3",))
_VISCOSITY = ValueRange("mm²/s", 0.05, 1e6, bases=("mm2/s",))
_CONDUCTIVITY = ValueRange("W/(m K)", 0.02, 100, bases=("W/(m K)",))
_YEARLY = ValueRange("", 0, bases=("money/year", "money"))
_MOST_IN_SERIES = 40


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    case = case.with_topic_data(read_evaporator(root, case))
    return case.with_topic_data(*_heaters(root, case))


def _heaters(root: Fields, case: Case) -> tuple[SteamHeater, ...]:
    """The case must hold its evaporator already."""
    models: dict[str, list[HeaterModel]] = {}
    entries = list(named_entries(root, "steam_heaters", "steam heater", HEATER_KEYS))
    names = [entry.text("name") or "" for entry in entries]
    reading = root.reopened()
    for entry in named_entries(root, "heater_models", "heater model", MODEL_KEYS):
        heater, model = entry.text("heater"), _model(entry)
        if heater and heater not in names:
            hint = suggestion(heater, names) if names else "List it under 'steam_heaters'."
            entry.report(f"{entry.what} is for '{heater}', which is no heater. {hint}", "heater")
        elif len(names) != 1:
            entry.require("heater")
        if model and entry.is_valid:
            models.setdefault(heater or names[0], []).append(model)
    if not reading.is_valid:
        return ()
    found = (_heater(e, models.get(name, []), case) for e, name in zip(entries, names, strict=True))
    return tuple(heater for heater in found if heater)


def _model(entry: Fields) -> HeaterModel | None:
    entry.require("type", "area")
    kind = entry.choice("type", get_args(HeaterType))
    if kind == "plate":
        entry.require("gap", "velocity")
    elif kind:
        entry.require("diameter", *(() if "tubes" in entry else ("velocity",)))
    for key in ("diameter", "tubes") if kind == "plate" else ("gap",):
        if kind and key in entry:
            entry.report(f"{entry.what} is a {kind} heater, and has no '{key}'. Remove it.", key)
    model = HeaterModel(
        name=entry.text("name") or "",
        type=kind or "plate",
        area=entry.number("area", ranges.AREA) or 0.0,
        diameter=entry.number("diameter", _BORE) or 2 * (entry.number("gap", _BORE) or 0.0),
        velocity=entry.number("velocity", _VELOCITY),
        tubes=_count(entry, "tubes", 100_000),
        passes=_count(entry, "passes", 100),
        scale=entry.number("scale", _SCALE),
        u=entry.number("u", ranges.COEFFICIENT),
        max_series=_count(entry, "max_series", _MOST_IN_SERIES),
        installed=_count(entry, "installed", _MOST_IN_SERIES, least=0) or 0,
        cost=entry.number("cost", ranges.MONEY),
        floor_cost=entry.number("floor_cost", ranges.MONEY),
        upkeep=entry.number("upkeep", _YEARLY),
        heat_loss=entry.number("heat_loss", ranges.UNIT_DUTY),
        place=entry.place,
    )
    return model if entry.is_valid else None


def _count(entry: Fields, key: str, most: int, least: int = 1) -> int | None:
    count = entry.count(key)
    if count is not None and not least <= count <= most:
        entry.report(f"{entry.what} has {count} here. Write {least} to {most:,}.", key)
    return count


def _heater(opened: Fields, models: list[HeaterModel], case: Case) -> SteamHeater | None:
    entry = opened.reopened()
    entry.require("flow", "specific_heat", "supply")
    if not models:
        entry.report(f"{entry.what} has no model to choose from. List some under 'heater_models'.")
    if len(installed := [model.name for model in models if model.installed]) > 1:
        entry.report(f"{' and '.join(installed)} are all installed in {entry.what}. Keep one.")
    steam = _steam_temperature(entry, case)
    heater = SteamHeater(
        name=entry.text("name") or "",
        flow=entry.number("flow", ranges.MASS_FLOW) or 0.0,
        specific_heat=entry.number("specific_heat", ranges.SPECIFIC_HEAT) or 0.0,
        supply=entry.number("supply", ranges.TEMPERATURE) or 0.0,
        target=entry.number("target", ranges.TEMPERATURE),
        effect=entry.count("effect"),
        top_up_effect=entry.count("top_up_effect"),
        utility=entry.text("utility"),
        top_up=entry.text("top_up"),
        density=entry.number("density", _DENSITY),
        viscosity=entry.number("viscosity", _VISCOSITY),
        conductivity=entry.number("conductivity", _CONDUCTIVITY),
        models=tuple(models),
        place=entry.place,
    )
    if steam is None or not entry.is_valid:
        return None
    _check_temperatures(entry, heater, steam, case)
    return heater


def _steam_temperature(entry: Fields, case: Case) -> float | None:
    if ("effect" in entry) == ("utility" in entry):
        entry.report(f"{entry.what} needs either an 'effect' or a 'utility' to heat it. Give one.")
        return None
    own, other = ("top_up", "top_up_effect") if "utility" in entry else ("top_up_effect", "top_up")
    if other in entry:
        entry.report(f"'{other}' does not go with what heats {entry.what}. Use '{own}'.", other)
    if "utility" in entry:
        named_utility(entry, "top_up", case)
        steam = read_steam(entry, "utility", case)
        return steam.supply if steam else None
    if (evaporator := case.one_of(Evaporator)) is None:
        entry.report(f"{entry.what} names an effect. Add a sound 'evaporator'.", "effect")
        return None
    effect = read_effect(entry, "effect", len(evaporator.vapours))
    return evaporator.vapours[effect - 1] if effect else None


def _check_temperatures(entry: Fields, heater: SteamHeater, steam: float, case: Case) -> None:
    if heater.supply >= steam:
        message = f"{entry.what} takes in liquid at {heater.supply:g} °C, and its steam is only"
        entry.report(f"{message} {steam:g} °C. Give it hotter steam.", "supply")
    if heater.target is not None and heater.target <= heater.supply:
        message = f"{entry.what} must warm its liquid, but the target of {heater.target:g} °C is"
        entry.report(f"{message} not above the supply. Correct it.", "target")
    if heater.effect and (heater.top_up_effect or 0) >= heater.effect:
        message = f"the top-up of {entry.what} must be hotter than effect {heater.effect}."
        entry.report(f"{message} Name an earlier effect, or 0 for live steam.", "top_up_effect")
    if heater.top_up and case.utility[heater.top_up].reach("hot", steam) <= 0:
        message = f"the top-up of {entry.what} must be a hot utility above {steam:g} °C."
        entry.report(f"{message} Name another.", "top_up")
    if heater.utility and not heater.top_up and (heater.target is None or heater.target >= steam):
        message = f"{entry.what} has no 'top_up', so it needs a 'target' below {steam:g} °C."
        entry.report(f"{message} Give one of them.", "target")


def _counts(case: Case) -> dict[str, int]:
    return {
        "steam heaters": len(case.all_of(SteamHeater)),
        "evaporator effects": sum(len(each.vapours) for each in case.all_of(Evaporator)),
    }


SECTION = TopicSection(
    ("evaporator", "bleeds", "steam_heaters", "heater_models"),
    _read,
    standalone_keys=("evaporator", "steam_heaters"),
    text_keys=("heater", "top_up", "evaporator.utility"),
    counts=_counts,
)

"""The fuels of a case, and its furnaces and boilers."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import get_args

from msgspec import Struct

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Utility
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.model.firing import FlueGas, Fuel, FuelKind, Furnace, FurnaceKind
from pinchwise.model.problems import Problem, suggestion
from pinchwise.readers import heat, ranges
from pinchwise.readers.entries import named_entries, one_or_many
from pinchwise.readers.log import ReadingLog, entered, worked_out
from pinchwise.thermo.combustion import emission_factors, excess_air_at, stack_share

_CONTENT = ValueRange("(0.02 is 2 %)", 0, 1, bases=("",))
_ANALYSIS = {
    "heating_value": ValueRange("kJ/kg", 1000, 150_000, bases=("kJ/kg",)),
    "carbon": _CONTENT,
    "sulphur": replace(_CONTENT, most=0.2),
    "ash": replace(_CONTENT, most=0.7),
    "nox": ValueRange("g/GJ", 0, 10_000, bases=("g/GJ",)),
}
_FURNACE = {
    "duty": replace(ranges.DUTY, measurable=False),
    "stack_temperature": ranges.TEMPERATURE,
    "flame_temperature": replace(ranges.TEMPERATURE, least=200),
    "dew_point": ranges.TEMPERATURE,
    "excess_air": ValueRange("(0.15 is 15 %)", 0, 4, bases=("",)),
    "oxygen": ranges.OXYGEN,
    "dt_contribution": replace(ranges.TEMPERATURE_DIFFERENCE, least_allowed=False),
    "preheater_price": ValueRange("money per kW/K", 0, bases=("money",)),
}
FUEL_KEYS = ("name", "kind", "utilities", "burnt", *_ANALYSIS, "notes")
FURNACE_KEYS = ("name", "kind", "utility", *_FURNACE, "notes")


class FuelsAndFurnaces(Struct, frozen=True):
    """`efficiencies` has each utility that a fuel makes, with what its stacks show, if they do."""

    fuels: tuple[Fuel, ...]
    furnaces: tuple[Furnace, ...]
    efficiencies: dict[str, float | None]


def read_firing(case: Fields, log: ReadingLog) -> FuelsAndFurnaces:
    entries = named_entries(case, "fuels", "fuel", FUEL_KEYS)
    fuel_of: dict[str, Fuel | None] = {}
    fuels = []
    for entry in entries:
        names = _utility_names(entry)
        if fuel := _fuel(entry, names, log):
            fuels.append(fuel)
        for name in names:
            if name in fuel_of:
                message = f"{name} is named twice under 'fuels'. Give a blend as one fuel."
                entry.report(message, "utilities")
            fuel_of[name] = fuel
    if not case.items("furnaces"):
        return FuelsAndFurnaces(tuple(fuels), (), dict.fromkeys(fuel_of))
    ambient = log.default("ambient", "", case.number("ambient", ranges.TEMPERATURE))
    entries = named_entries(case, "furnaces", "furnace", FURNACE_KEYS)
    read = (_furnace(entry, fuel_of, ambient, log) for entry in entries)
    furnaces = tuple(filter(None, read))
    efficiencies = {
        name: _efficiency([each for each in furnaces if each.utility == name], ambient, case)
        for name in fuel_of
    }
    return FuelsAndFurnaces(tuple(fuels), furnaces, efficiencies)


def _utility_names(entry: Fields) -> tuple[str, ...]:
    nodes = one_or_many(entry, "utilities")
    return tuple(name for each in nodes if (name := entry.text_in(each, "utilities")))


def _fuel(entry: Fields, utilities: tuple[str, ...], log: ReadingLog) -> Fuel | None:
    entry.require("kind", "utilities")
    name, kind = entry.text("name"), entry.choice("kind", get_args(FuelKind))
    stated = {key: entry.number(key, measure) for key, measure in _ANALYSIS.items()}
    burnt = entry.choice("burnt", ("site", "outside"))
    if ("carbon" in entry) != ("heating_value" in entry):
        message = f"{entry.what} needs 'carbon' and 'heating_value' from the same analysis."
        entry.report(f"{message} Give both, or neither.")
    if sum(stated[key] or 0 for key in ("carbon", "sulphur", "ash")) > 1:
        entry.report(f"the carbon, sulphur and ash of {entry.what} exceed 100 %. Correct them.")
    if not (name and kind and entry.is_valid):
        return None
    values = {
        key: log.default(f"{kind}-{key.replace('_', '-')}", name, value)
        for key, value in stated.items()
    }
    return Fuel(name, kind, utilities, **values, on_site=burnt != "outside", place=entry.place)


def _furnace(
    entry: Fields, fuel_of: Mapping[str, Fuel | None], ambient: float, log: ReadingLog
) -> Furnace | None:
    entry.require("kind", "utility")
    name, utility = entry.text("name"), entry.text("utility")
    kind = entry.choice("kind", get_args(FurnaceKind))
    stated = {key: entry.number(key, measure) for key, measure in _FURNACE.items()}
    if "oxygen" in entry and "excess_air" in entry:
        entry.report(f"{entry.what} has both 'oxygen' and 'excess_air'. Keep one.", "oxygen")
    if utility and utility not in fuel_of:
        message = f"{entry.what} makes '{utility}', but no fuel does."
        entry.report(f"{message} Name it in the 'utilities' of an entry under 'fuels'.", "utility")
    if not (name and kind and utility and entry.is_valid and (fuel := fuel_of[utility])):
        return None
    oxygen, flame = stated["oxygen"], stated["flame_temperature"]
    excess = stated["excess_air"] if oxygen is None else excess_air_at(oxygen)
    excess = log.default(f"{fuel.kind}-excess-air", name, excess)
    air = log.default("combustion-air", name) * fuel.heating_value / SECONDS_AN_HOUR
    own = log.default(f"{fuel.kind}-specific-heat", name)
    gas = FlueGas(own, air * log.default("air-specific-heat", name))
    is_sour = fuel.sulphur > float(log.peek("low-sulphur"))
    dew_point = "acid-dew-point" if is_sour else "clean-dew-point"
    furnace = Furnace(
        name=name,
        kind=kind,
        utility=utility,
        fuel=fuel,
        gas=gas,
        excess_air=excess,
        flame_temperature=flame or ambient + fuel.heating_value / gas.capacity(excess),
        dew_point=log.default(dew_point, name, stated["dew_point"]),
        stack_temperature=stated["stack_temperature"],
        duty=stated["duty"],
        dt_contribution=stated["dt_contribution"],
        preheater_price=stated["preheater_price"],
        place=entry.place,
        oxygen=oxygen,
        is_sour=is_sour,
    )
    if flame is None:
        basis = f"{fuel.name} with {100 * excess:.0f} % of excess air"
        result = worked_out(name, "flame temperature", furnace.flame_temperature, "°C", basis)
        log.derive(
            "heat-flue-gas", name, heat.entries(entry, name, "excess_air", "oxygen"), [result]
        )
    _check_temperatures(entry, furnace, ambient)
    return furnace if entry.is_valid else None


def _check_temperatures(entry: Fields, furnace: Furnace, ambient: float) -> None:
    flame = furnace.flame_temperature
    for key in ("stack_temperature", "dew_point"):
        if (value := getattr(furnace, key)) is not None and not ambient < value < flame:
            message = f"the {key.replace('_', ' ')} of {entry.what} is {value:g} °C"
            bounds = f"the surroundings ({ambient:g} °C) and the flame ({flame:.0f} °C)"
            entry.report(f"{message}, but must lie between {bounds}. Correct it.", key)


def _efficiency(furnaces: Sequence[Furnace], ambient: float, case: Fields) -> float | None:
    """Return the share of the fuel that the stacks of one utility leave for its duty."""
    duty = fuel = 0.0
    for each in furnaces:
        if each.duty is None and len(furnaces) > 1:
            message = f"{each.name} shares {each.utility} with another furnace. Give its 'duty'."
            case.problems.append(Problem(each.place, message))
        if each.stack_temperature is not None:
            lost = stack_share(each.flame_temperature, each.stack_temperature, ambient)
            duty, fuel = duty + (each.duty or 1.0), fuel + (each.duty or 1.0) / (1 - lost)
    is_known = all(each.stack_temperature is not None for each in furnaces)
    return duty / fuel if fuel and is_known else None


def with_fuel_co2(
    utilities: Sequence[Utility], fired: FuelsAndFurnaces, case: Fields, log: ReadingLog
) -> tuple[Utility, ...]:
    """Give each utility the CO2 of its fuel, unless it states its own. Reports bad names."""
    by_name = {utility.name: utility for utility in utilities}
    all_read = len(utilities) == len(case.items("utilities"))
    for fuel in fired.fuels:
        for name in fuel.utilities:
            utility = by_name.get(name)
            if utility is None and all_read:
                message = f"'{name}' is no utility. {suggestion(name, by_name)}"
                case.problems.append(Problem(fuel.place.at("utilities"), message))
            elif utility and utility.co2 is None and utility.efficiency:
                by_name[name] = _with_co2(utility, utility.efficiency, fuel, log)
    for furnace in fired.furnaces:
        if (made := by_name.get(furnace.utility)) and made.kind == "cold":
            message = f"{furnace.name} makes {made.name}, which is cold. Name a hot utility."
            case.problems.append(Problem(furnace.place.at("utility"), message))
    # Utilities of one name stay as they are, for the check that refuses them.
    return tuple(by_name.values() if len(by_name) == len(utilities) else utilities)


def _with_co2(utility: Utility, efficiency: float, fuel: Fuel, log: ReadingLog) -> Utility:
    co2 = emission_factors(fuel)["co2"] / efficiency
    basis = (
        f"{fuel.name} with {100 * fuel.carbon:g} % of carbon and {fuel.heating_value:,.0f} kJ/kg, "
        f"at an efficiency of {100 * efficiency:.3g} %"
    )
    result = worked_out(utility.name, "CO2", co2, "kg/kWh", basis)
    stated = entered(utility.name, "fuel", fuel.name, fuel.place)
    log.derive("burn-carbon", utility.name, [stated], [result])
    return replace(utility, co2=co2)

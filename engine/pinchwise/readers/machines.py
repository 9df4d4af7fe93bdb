"""Turbines, heat pumps and refrigeration of a case document."""

from dataclasses import replace

from pinchwise.analysis import water
from pinchwise.documents.fields import Fields, Measure
from pinchwise.model.case import Case
from pinchwise.model.constants import KELVIN
from pinchwise.model.machines import (
    HOTTEST_STEAM,
    Capital,
    Fuel,
    GasTurbine,
    HeatPump,
    PowerUse,
    Refrigeration,
    SteamTurbine,
    SteamTurbineKind,
)
from pinchwise.model.problems import Problem
from pinchwise.readers import measures
from pinchwise.readers.energy_price import FUEL_RATE_KEYS, read_energy_price, read_fuel_rates
from pinchwise.readers.entries import named_entries
from pinchwise.readers.log import ReadingLog

_ANY_MACHINE = ("name", "efficiency", "capital", "capital_per_kw", "notes")
_STEAM = ("inlet_pressure", "inlet_temperature", "exhaust_pressure")
TURBINE_KEYS = {
    "back-pressure": (*_STEAM, "boiler_efficiency", *FUEL_RATE_KEYS),
    "condensing": (*_STEAM, "feed_temperature"),
    "gas": ("exhaust_temperature", "air_flow", "stack_temperature", *FUEL_RATE_KEYS),
}
POWER_KEYS = ("demand", "export_price", "co2")
HEAT_PUMP_KEYS = (*_ANY_MACHINE, "evaporator", "condenser", "duty", "cop")
REFRIGERATION_KEYS = ("levels", "condenser", "efficiency", "process_condenser", "process_level")
# Sections whose entries become measures, which are told apart by name.
_NAMED_SECTIONS = ("turbines", "heat_pumps", "process_changes", "columns")

_STEAM_TEMPERATURE = replace(measures.TEMPERATURE, least=water.FREEZING, most=HOTTEST_STEAM)
_ENGINE_EFFICIENCY = replace(measures.MACHINE_EFFICIENCY, most=0.7)
_PRICE_PER_KW = Measure("", 0, bases=("money/kW", "money"))
_COP = Measure("", 1, 100, least_allowed=False)
_POWER = Measure("kW", 0, 1e12, bases=("kW",))


def with_machines(case: Case, root: Fields, log: ReadingLog) -> Case:
    _check_names(root)
    keys = {"kind", *_ANY_MACHINE}.union(*TURBINE_KEYS.values())
    turbines = (_turbine(root, e, log) for e in named_entries(root, "turbines", "turbine", keys))
    pumps = map(_heat_pump, named_entries(root, "heat_pumps", "heat pump", HEAT_PUMP_KEYS))
    return replace(
        case,
        turbines=tuple(filter(None, turbines)),
        power=_power(root, log),
        heat_pumps=tuple(pumps),
        refrigeration=_refrigeration(root),
    )


def _check_names(root: Fields) -> None:
    section_of: dict[str, str] = {}
    for key in _NAMED_SECTIONS:
        for node in root.items(key):
            name = node.content.get("name") if isinstance(node.content, dict) else None
            text = str(name.content).strip() if name else ""
            if name and section_of.setdefault(text, key) != key:
                message = f"'{text}' also names an entry under '{section_of[text]}'. Rename one."
                root.problems.append(Problem(name.place.at("name"), message))


def _capital(entry: Fields) -> Capital | None:
    fixed = entry.number("capital", measures.MONEY)
    per_kw = entry.number("capital_per_kw", _PRICE_PER_KW)
    return None if fixed is None and per_kw is None else Capital(fixed or 0.0, per_kw or 0.0)


def _turbine(root: Fields, entry: Fields, log: ReadingLog) -> SteamTurbine | GasTurbine | None:
    entry.require("kind")
    name, kind = entry.text("name") or "", entry.choice("kind", tuple(TURBINE_KEYS))
    if kind is None:
        return None
    for key in entry.nodes:
        if key not in TURBINE_KEYS[kind] and any(key in keys for keys in TURBINE_KEYS.values()):
            entry.report(f"'{key}' does not apply to a {kind} turbine. Remove it.", key)
    fuel = read_fuel_rates(root, entry, name, log)
    if kind == "gas":
        return _gas_turbine(entry, name, fuel)
    return _steam_turbine(
        entry, name, "condensing" if kind == "condensing" else "back-pressure", fuel
    )


def _gas_turbine(entry: Fields, name: str, fuel: Fuel) -> GasTurbine | None:
    entry.require("exhaust_temperature")
    exhaust = entry.number("exhaust_temperature", measures.TEMPERATURE)
    stack = entry.number("stack_temperature", measures.TEMPERATURE)
    if exhaust is None:
        return None
    _check_below(entry, "stack_temperature", stack, exhaust, "°C", "its exhaust temperature")
    return GasTurbine(
        name=name,
        exhaust_temperature=exhaust,
        air_flow=entry.number("air_flow", measures.MASS_FLOW),
        stack_temperature=stack,
        efficiency=entry.number("efficiency", _ENGINE_EFFICIENCY),
        fuel=fuel,
        capital=_capital(entry),
        place=entry.place,
    )


def _steam_turbine(
    entry: Fields, name: str, kind: SteamTurbineKind, fuel: Fuel
) -> SteamTurbine | None:
    entry.require(
        "inlet_pressure", "exhaust_pressure" if kind == "condensing" else "inlet_temperature"
    )
    inlet = entry.number("inlet_pressure", replace(measures.STEAM_PRESSURE, least=0.1))
    exhaust = entry.number("exhaust_pressure", measures.STEAM_PRESSURE)
    hot = entry.number("inlet_temperature", _STEAM_TEMPERATURE)
    feed = entry.number("feed_temperature", _STEAM_TEMPERATURE)
    if inlet is None:
        return None
    boiling = water.boiling_point(inlet)
    _check_below(entry, "exhaust_pressure", exhaust, inlet, "bar", "its inlet pressure")
    _check_below(entry, "feed_temperature", feed, boiling, "°C", "the boiling point")
    if hot is not None and hot < boiling and not water.is_boiling(hot, inlet):
        message = f"at {inlet:g} bar and {hot:g} °C, {entry.what} would be fed with liquid water."
        entry.report(f"{message} Give at least {boiling:.1f} °C.", "inlet_temperature")
    return SteamTurbine(
        name=name,
        kind=kind,
        inlet_pressure=inlet,
        inlet_temperature=hot,
        exhaust_pressure=exhaust,
        feed_temperature=feed,
        efficiency=entry.number("efficiency", measures.MACHINE_EFFICIENCY),
        boiler_efficiency=entry.number("boiler_efficiency", measures.MACHINE_EFFICIENCY),
        fuel=fuel,
        capital=_capital(entry),
        place=entry.place,
    )


def _check_below(
    entry: Fields, key: str, value: float | None, limit: float | None, unit: str, what: str
) -> None:
    if value is not None and limit is not None and value >= limit:
        message = f"{entry.what} has {value:g} {unit} here, but it must be below {what}"
        entry.report(f"{message}, {limit:.4g} {unit}. Correct one of them.", key)


def _power(root: Fields, log: ReadingLog) -> PowerUse:
    entry = root.section("power", POWER_KEYS)
    if "export_price" in entry and "demand" not in entry:
        message = "without the plant's 'demand', nothing is known to be exported."
        entry.report(f"{message} Add it; 0 exports everything.", "export_price")
    return PowerUse(
        demand=entry.number("demand", _POWER),
        export_price=read_energy_price(root, entry, "export_price", "exported power", log),
        co2=entry.number("co2", measures.EMISSION_FACTOR),
        place=entry.place,
    )


def _heat_pump(entry: Fields) -> HeatPump:
    cold, hot = (entry.number(key, measures.TEMPERATURE) for key in ("evaporator", "condenser"))
    cop = entry.number("cop", _COP)
    _check_below(entry, "evaporator", cold, hot, "°C", "its condenser")
    if cop and not ("evaporator" in entry and "condenser" in entry):
        message = "a COP holds only at given temperatures."
        entry.report(f"{message} Add 'evaporator' and 'condenser', or give 'efficiency'.", "cop")
    elif cop and "efficiency" in entry:
        entry.report(f"{entry.what} has both 'cop' and 'efficiency'. Keep one.", "cop")
    elif cold is not None and hot is not None and hot > cold:
        ideal = (hot + KELVIN) / (hot - cold)
        _check_below(entry, "cop", cop, ideal, "kW per kW", "that of an ideal cycle")
    return HeatPump(
        name=entry.text("name") or "",
        evaporator=cold,
        condenser=hot,
        duty=entry.number("duty", replace(measures.DUTY, measurable=False)),
        cop=cop,
        efficiency=entry.number("efficiency", measures.MACHINE_EFFICIENCY),
        capital=_capital(entry),
        place=entry.place,
    )


def _refrigeration(root: Fields) -> Refrigeration | None:
    if "refrigeration" not in root:
        return None
    entry = root.section("refrigeration", REFRIGERATION_KEYS)
    entry.require("levels", "condenser")
    read = [entry.number_in(n, "levels", measures.TEMPERATURE) for n in entry.items("levels")]
    levels = sorted({level for level in read if level is not None}, reverse=True)
    condenser, sink, source = (
        entry.number(key, measures.TEMPERATURE)
        for key in ("condenser", "process_condenser", "process_level")
    )
    efficiency = entry.number("efficiency", measures.MACHINE_EFFICIENCY)
    if entry.sound and not levels:
        entry.report("refrigeration has no levels. List them, as in [-25, -45].", "levels")
    if condenser is None or not levels:
        return None
    _check_below(entry, "levels", levels[0], condenser, "°C", "its condenser")
    _check_below(entry, "process_condenser", sink, condenser, "°C", "its condenser")
    _check_below(entry, "process_level", source, sink, "°C", "its process condenser")
    if source is not None and source not in levels:
        message = f"{source:g} °C is not among the levels of refrigeration."
        entry.report(f"{message} Name one of them, or leave it out.", "process_level")
    return Refrigeration(
        levels=tuple(levels),
        condenser=condenser,
        efficiency=efficiency,
        process_condenser=sink,
        process_level=source,
        place=entry.place,
    )

"""The steam and gas turbines that a case asks to have placed."""

from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.machines import FuelRates, MachineCost
from pinchwise.model.problems import Place
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.money.energy_price import (
    FUEL_RATE_KEYS,
    read_fuel_rates,
)
from pinchwise.readers.sections.machines import MACHINE_KEYS, check_below, read_machine_cost
from pinchwise.thermo.fluids import water

SteamTurbineKind: TypeAlias = Literal["back-pressure", "condensing"]
HOTTEST_STEAM = 800.0  # °C, where the ordinary range of the steam tables ends
_STEAM = ("inlet_pressure", "inlet_temperature", "exhaust_pressure")
TURBINE_KEYS = {
    "back-pressure": (*_STEAM, "boiler_efficiency", *FUEL_RATE_KEYS),
    "condensing": (*_STEAM, "feed_temperature"),
    "gas": ("exhaust_temperature", "air_flow", "stack_temperature", *FUEL_RATE_KEYS),
}

_STEAM_TEMPERATURE = replace(ranges.TEMPERATURE, least=water.FREEZING, most=HOTTEST_STEAM)
_ENGINE_EFFICIENCY = replace(ranges.MACHINE_EFFICIENCY, most=0.7)


@dataclass(frozen=True, slots=True, kw_only=True)
class SteamTurbine:
    """Pressures are bar absolute, and `efficiency` is isentropic."""

    name: str
    kind: SteamTurbineKind
    inlet_pressure: float
    inlet_temperature: float | None = None
    exhaust_pressure: float | None = None
    feed_temperature: float | None = None
    efficiency: float | None = None
    boiler_efficiency: float | None = None
    fuel: FuelRates = field(default_factory=FuelRates)
    capital: MachineCost | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class GasTurbine:
    """`efficiency` is power over fuel."""

    name: str
    exhaust_temperature: float
    air_flow: float | None = None
    stack_temperature: float | None = None
    efficiency: float | None = None
    fuel: FuelRates = field(default_factory=FuelRates)
    capital: MachineCost | None = None
    place: Place = field(default=Place(), compare=False)


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    keys = {"kind", *MACHINE_KEYS}.union(*TURBINE_KEYS.values())
    turbines = (_turbine(root, e, log) for e in named_entries(root, "turbines", "turbine", keys))
    return case.with_topic_data(*turbines)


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


def _gas_turbine(entry: Fields, name: str, fuel: FuelRates) -> GasTurbine | None:
    entry.require("exhaust_temperature")
    exhaust = entry.number("exhaust_temperature", ranges.TEMPERATURE)
    stack = entry.number("stack_temperature", ranges.TEMPERATURE)
    if exhaust is None:
        return None
    check_below(entry, "stack_temperature", stack, exhaust, "°C", "its exhaust temperature")
    return GasTurbine(
        name=name,
        exhaust_temperature=exhaust,
        air_flow=entry.number("air_flow", ranges.MASS_FLOW),
        stack_temperature=stack,
        efficiency=entry.number("efficiency", _ENGINE_EFFICIENCY),
        fuel=fuel,
        capital=read_machine_cost(entry),
        place=entry.place,
    )


def _steam_turbine(
    entry: Fields, name: str, kind: SteamTurbineKind, fuel: FuelRates
) -> SteamTurbine | None:
    entry.require(
        "inlet_pressure", "exhaust_pressure" if kind == "condensing" else "inlet_temperature"
    )
    inlet = entry.number("inlet_pressure", replace(ranges.STEAM_PRESSURE, least=0.1))
    exhaust = entry.number("exhaust_pressure", ranges.STEAM_PRESSURE)
    hot = entry.number("inlet_temperature", _STEAM_TEMPERATURE)
    feed = entry.number("feed_temperature", _STEAM_TEMPERATURE)
    if inlet is None:
        return None
    boiling = water.boiling_point(inlet)
    check_below(entry, "exhaust_pressure", exhaust, inlet, "bar", "its inlet pressure")
    check_below(entry, "feed_temperature", feed, boiling, "°C", "the boiling point")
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
        efficiency=entry.number("efficiency", ranges.MACHINE_EFFICIENCY),
        boiler_efficiency=entry.number("boiler_efficiency", ranges.MACHINE_EFFICIENCY),
        fuel=fuel,
        capital=read_machine_cost(entry),
        place=entry.place,
    )


SECTION = TopicSection(("turbines",), _read, names_measures=True)

"""Turbines, heat pumps and refrigeration that a case asks to have placed. `None` is not stated."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from pinchwise.model.problems import Place

SteamTurbineKind: TypeAlias = Literal["back-pressure", "condensing"]
HOTTEST_STEAM = 800.0  # °C, where the ordinary range of the steam tables ends


@dataclass(frozen=True, slots=True)
class Capital:
    """An installed cost: a fixed part, and a part for each kW of the machine's product."""

    fixed: float
    per_kw: float


@dataclass(frozen=True, slots=True)
class Fuel:
    """`price` is per kW of fuel and year, without carbon; `co2` is kg per kWh of fuel."""

    price: float | None = None
    co2: float | None = None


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
    fuel: Fuel = field(default_factory=Fuel)
    capital: Capital | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class GasTurbine:
    """`efficiency` is power over fuel."""

    name: str
    exhaust_temperature: float
    air_flow: float | None = None
    stack_temperature: float | None = None
    efficiency: float | None = None
    fuel: Fuel = field(default_factory=Fuel)
    capital: Capital | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True)
class PowerUse:
    """What the plant draws, and what it is paid for a kW that it exports for a year."""

    demand: float | None = None
    export_price: float | None = None
    co2: float | None = None  # kg per kWh bought
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class HeatPump:
    """Temperatures are the working fluid's, `duty` is delivered, `efficiency` is of the ideal."""

    name: str
    evaporator: float | None = None
    condenser: float | None = None
    duty: float | None = None
    cop: float | None = None
    efficiency: float | None = None
    capital: Capital | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Refrigeration:
    """`levels` are evaporating temperatures, the warmest first."""

    levels: tuple[float, ...]
    condenser: float
    efficiency: float | None = None
    process_condenser: float | None = None
    process_level: float | None = None
    place: Place = field(default=Place(), compare=False)

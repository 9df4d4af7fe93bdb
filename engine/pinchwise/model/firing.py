"""Fuels, the furnaces and boilers that burn them, and steam that the process could raise."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from pinchwise.model.problems import Place

FuelKind: TypeAlias = Literal["gas", "oil", "solid"]
FurnaceKind: TypeAlias = Literal["furnace", "boiler"]


@dataclass(frozen=True, slots=True)
class Fuel:
    """A fuel with its defaults filled in. Shares are by mass, and `nox` is in g per GJ."""

    name: str
    kind: FuelKind
    utilities: tuple[str, ...]
    heating_value: float
    carbon: float
    sulphur: float
    ash: float
    nox: float
    on_site: bool
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True)
class FlueGas:
    """The heat capacities in kJ/K that a kg of fuel brings: its own, and its least air's."""

    fuel: float
    least_air: float

    def capacity(self, excess_air: float) -> float:
        return self.fuel + self.least_air * (1 + excess_air)

    def air_share(self, excess_air: float) -> float:
        return 1 - self.fuel / self.capacity(excess_air)


@dataclass(frozen=True, slots=True)
class Furnace:
    """A furnace heats process streams with flue gas; a boiler heats its utility's own fluid."""

    name: str
    kind: FurnaceKind
    utility: str
    fuel: Fuel
    gas: FlueGas
    excess_air: float
    flame_temperature: float
    dew_point: float
    stack_temperature: float | None
    duty: float | None
    dt_contribution: float | None
    preheater_price: float | None  # per kW/K of UA
    place: Place = field(default=Place(), compare=False)
    oxygen: float | None = None  # in the dry flue gas
    is_sour: bool = False  # its `dew_point` is that of acid


@dataclass(frozen=True, slots=True)
class SteamRaising:
    """Steam that waste heat could raise. `price` is the credit per kW of heat and year."""

    name: str
    pressure: float
    feed_temperature: float
    temperature: float
    price: float | None
    capital: float | None
    co2: float | None  # kg that the boiler emits for a kWh of the same steam
    place: Place = field(default=Place(), compare=False)

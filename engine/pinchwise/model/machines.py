"""The prices that turbines, heat pumps and other machines share. `None` is not stated."""

from dataclasses import dataclass, field

from pinchwise.model.problems import Place


@dataclass(frozen=True, slots=True)
class MachineCost:
    """An installed cost: a fixed part, and a part for each kW of the machine's product."""

    fixed: float
    per_kw: float


@dataclass(frozen=True, slots=True)
class FuelRates:
    """`price` is per kW of fuel and year, without carbon; `co2` is kg per kWh of fuel."""

    price: float | None = None
    co2: float | None = None


@dataclass(frozen=True, slots=True)
class PowerUse:
    """What the plant draws, and what it is paid for a kW that it exports for a year."""

    demand: float | None = None
    export_price: float | None = None
    co2: float | None = None  # kg per kWh bought
    place: Place = field(default=Place(), compare=False)

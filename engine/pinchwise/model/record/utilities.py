"""The utilities on the grand composite curve, the fires behind them, and what those emit."""

from pinchwise.model.case import Kind
from pinchwise.model.firing import FurnaceKind
from pinchwise.model.record.base import Part


class UtilityLevel(Part, frozen=True, kw_only=True):
    """A utility at the target. `line` is its place on the grand composite, as (kW, shifted °C)."""

    name: str
    kind: Kind
    load: float
    cost: float | None
    line: tuple[tuple[float, float], ...]
    lowest_temperature: float | None = None  # at which a condensing one gives the same load
    least_cp: float | None = None  # of one that cools as it heats, such as hot oil
    lowest_return: float | None = None


class UtilityPinch(Part, frozen=True, kw_only=True):
    """`crossing` is the heat that today's units and mixers carry down across it."""

    hot: float
    cold: float
    kind: Kind
    heat: float  # the flow on the grand composite there
    crossing: dict[str, float]


class RaisedSteam(Part, frozen=True, kw_only=True):
    """Flows are in kg/s. `flow`, its three heats and its `line` are those at the target."""

    name: str
    boiling_point: float
    flow: float
    preheat: float
    evaporation: float
    superheat: float
    flow_today: float | None  # from the heat that now goes to coolers
    line: tuple[tuple[float, float], ...]


class UtilityPlacement(Part, frozen=True, kw_only=True):
    levels: tuple[UtilityLevel, ...]
    cost: float | None
    excess: float  # heating over the target, where a sloped utility runs past the pinch
    pinches: tuple[UtilityPinch, ...]
    steam_raising: tuple[RaisedSteam, ...]


class FurnaceBalance(Part, frozen=True, kw_only=True):
    """Heats are in kW, the fuel's at its lower heating value."""

    duty: float
    fuel: float
    stack_temperature: float
    stack_loss: float
    other_loss: float
    efficiency: float
    gas_cp: float


class AirPreheat(Part, frozen=True, kw_only=True):
    fuel_saved: float
    stack_temperature: float
    air_temperature: float
    duty: float
    mean_difference: float


class FurnaceResult(Part, frozen=True, kw_only=True):
    name: str
    kind: FurnaceKind
    utility: str
    fuel: str
    flame_temperature: float
    dew_point: float
    excess_air: float
    today: FurnaceBalance | None  # None without a stack temperature
    target: FurnaceBalance | None
    stack_limit: str | None  # what sets the target's stack: dew point, pinch or process
    air_preheat: AirPreheat | None


class Pollutants(Part, frozen=True, kw_only=True):
    """Tonnes a year. `None` where a utility that emits has no fuel in the case."""

    co2: float | None
    so2: float | None
    nox: float | None
    dust: float | None


class Emitted(Part, frozen=True, kw_only=True):
    """`local` leaves the site's own stacks; `overall` adds what is burnt outside for it."""

    local: Pollutants
    overall: Pollutants
    by_utility: dict[str, Pollutants]


class Emissions(Part, frozen=True, kw_only=True):
    carbon_price: float | None
    today: Emitted | None
    target: Emitted | None
    proposals: dict[str, Emitted]

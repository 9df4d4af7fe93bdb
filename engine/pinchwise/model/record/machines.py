"""Turbines, heat pumps and refrigeration, as placed on the grand composite curve."""

from typing import Literal, TypeAlias

from pinchwise.model.record.base import Part

# Points of (kW, shifted °C), to be drawn against the grand composite curve.
Line: TypeAlias = tuple[tuple[float, float], ...]
Position: TypeAlias = Literal["above", "across", "below"]


class Expansion(Part, frozen=True, kw_only=True):
    """Steam through a turbine, in bar, °C and kJ/kg. `superheat` is that of the exhaust."""

    inlet_pressure: float
    inlet_temperature: float
    inlet_enthalpy: float
    exhaust_pressure: float
    condensing_temperature: float
    isentropic_enthalpy: float
    exhaust_enthalpy: float
    wetness: float
    superheat: float


class PlacedTurbine(Part, frozen=True, kw_only=True):
    """`heat` goes to the process, or for a condensing turbine comes from it.

    `flow` is of steam or air. `energy_cost` is of fuel, other heating and net power, a year.
    """

    name: str
    kind: Literal["back-pressure", "condensing", "gas"]
    position: Position
    heat: float
    power: float
    fuel: float
    flow: float
    line: Line
    steam: Expansion | None = None
    stack_temperature: float | None = None
    least_flow: float | None = None
    saving: float | None = None
    energy_cost: float | None = None


class PlacedHeatPump(Part, frozen=True, kw_only=True):
    """`heating_saved` and `cooling_saved` are the falls in the targets."""

    name: str
    position: Position
    evaporator: float
    condenser: float
    lift: float
    cop: float
    absorbed: float
    delivered: float
    power: float
    heating_saved: float
    cooling_saved: float
    lines: tuple[Line, Line]
    saving: float | None = None


class RefrigerationLevel(Part, frozen=True, kw_only=True):
    evaporator: float
    load: float
    power: float
    line: Line


class RefrigerationOption(Part, frozen=True, kw_only=True):
    """A level is added at, moved to, or condensed against the process at `temperature`.

    `level` is the evaporator concerned, `heat` what passes at `temperature`, `power` the new total.
    """

    name: str
    kind: Literal["add", "move", "reject"]
    level: float
    temperature: float
    heat: float
    power: float
    power_saved: float
    line: Line
    saving: float | None = None


class RefrigerationTargets(Part, frozen=True, kw_only=True):
    """`least_power` is for endlessly many levels. `unserved` is colder than every level."""

    condenser: float
    levels: tuple[RefrigerationLevel, ...]
    load: float
    unserved: float
    power: float
    least_power: float
    options: tuple[RefrigerationOption, ...] = ()

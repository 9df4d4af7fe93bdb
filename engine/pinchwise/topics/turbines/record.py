"""Turbines, as placed on the grand composite curve. Lines are on the shifted scale."""

from typing import Literal

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve, PinchPosition


class Expansion(RecordPart, frozen=True, kw_only=True):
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


class PlacedTurbine(RecordPart, frozen=True, kw_only=True):
    """`heat` goes to the process, or for a condensing turbine comes from it.

    `flow` is of steam or air. `energy_cost` is of fuel, other heating and net power, a year.
    """

    name: str
    kind: Literal["back-pressure", "condensing", "gas"]
    position: PinchPosition
    heat: float
    power: float
    fuel: float
    flow: float
    line: Curve
    steam: Expansion | None = None
    stack_temperature: float | None = None
    least_flow: float | None = None
    saving: float | None = None
    energy_cost: float | None = None


class TurbineFields(RecordPart, frozen=True, kw_only=True):
    turbines: tuple[PlacedTurbine, ...] = ()


FIELDS = TurbineFields

"""Heat pumps, as placed on the grand composite curve. Lines are on the shifted scale."""

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve, PinchPosition


class PlacedHeatPump(RecordPart, frozen=True, kw_only=True):
    """`heating_saved` and `cooling_saved` are the falls in the targets."""

    name: str
    position: PinchPosition
    evaporator: float
    condenser: float
    lift: float
    cop: float
    absorbed: float
    delivered: float
    power: float
    heating_saved: float
    cooling_saved: float
    lines: tuple[Curve, Curve]
    saving: float | None = None


class HeatPumpFields(RecordPart, frozen=True, kw_only=True):
    heat_pumps: tuple[PlacedHeatPump, ...] = ()


FIELDS = HeatPumpFields

"""The utilities on the grand composite curve, and the steam that could be raised."""

from pinchwise.model.case import Kind
from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve


class UtilityLevel(RecordPart, frozen=True, kw_only=True):
    """A utility at the target. `line` is its place on the grand composite, as (kW, shifted °C)."""

    name: str
    kind: Kind
    load: float
    cost: float | None
    line: Curve
    lowest_temperature: float | None = None  # at which a condensing one gives the same load
    least_cp: float | None = None  # of one that cools as it heats, such as hot oil
    lowest_return: float | None = None


class UtilityPinch(RecordPart, frozen=True, kw_only=True):
    """`crossing` is the heat that today's units and mixers carry down across it."""

    hot: float
    cold: float
    kind: Kind
    heat: float  # the flow on the grand composite there
    crossing: dict[str, float]


class RaisedSteam(RecordPart, frozen=True, kw_only=True):
    """Flows are in kg/s. `flow`, its three heats and its `line` are those at the target."""

    name: str
    boiling_point: float
    flow: float
    preheat: float
    evaporation: float
    superheat: float
    flow_today: float | None  # from the heat that now goes to coolers
    line: Curve


class UtilityPlacement(RecordPart, frozen=True, kw_only=True):
    levels: tuple[UtilityLevel, ...]
    cost: float | None
    excess: float  # heating over the target, where a sloped utility runs past the pinch
    pinches: tuple[UtilityPinch, ...]
    steam_raising: tuple[RaisedSteam, ...]

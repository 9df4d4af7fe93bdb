"""Exergy: what the streams and utilities give and gain, and where it is lost."""

from typing import Literal, TypeAlias

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve

LossKind: TypeAlias = Literal[
    "unit", "mixer", "furnace", "boiler", "let-down", "chiller", "vent", "cooling"
]


class ExergyCurves(RecordPart, frozen=True, kw_only=True):
    """Each curve is a list of (kW, Carnot factor). The composites hold the target's utilities."""

    hot_composite: Curve
    cold_composite: Curve
    grand_composite: Curve
    utilities: dict[str, Curve]


class ExergyLoss(RecordPart, frozen=True, kw_only=True):
    """In kW. `worth` is what the `avoidable` part costs in a year, and `cure` what would cut it."""

    subject: str
    kind: LossKind
    loss: float
    avoidable: float | None = None
    worth: float | None = None
    cure: str | None = None
    step: int | None = None


class BoughtExergy(RecordPart, frozen=True, kw_only=True):
    """The balance from the fuel and power that the plant buys, in kW.

    `utilities` is heating or cooling whose making the case does not describe.
    """

    fuel: float
    power: float
    utilities: float
    streams: float  # given up by the process streams
    useful: float
    loss: float
    efficiency: float
    losses: tuple[ExergyLoss, ...]  # largest first


class Exergy(RecordPart, frozen=True, kw_only=True):
    """In kW. A change is positive where a stream or utility gains exergy."""

    ambient: float
    target_loss: float | None  # None if the listed utilities cannot reach the target
    target_efficiency: float | None
    existing_loss: float | None
    existing_efficiency: float | None
    avoidable_loss: float | None
    by_unit: dict[str, float]  # units and mixers
    unit_efficiencies: dict[str, float]
    stream_changes: dict[str, float]
    utility_changes: dict[str, float]  # today
    target_utility_changes: dict[str, float]
    curves: ExergyCurves
    bought: BoughtExergy | None = None


class ExergyFields(RecordPart, frozen=True, kw_only=True):
    exergy: Exergy | None = None


FIELDS = ExergyFields

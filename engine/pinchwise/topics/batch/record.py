"""Designs for pairs of batch vessels. Times are hours, and energy is kWh a cycle."""

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.time_slices import BatchTargets
from pinchwise.topics.batch.plant import Scheme


class Equipment(RecordPart, frozen=True):
    """The size of a `pump` is kg/s, of a `tank` kg, and else m². With no `cost` it is there."""

    kind: str
    vessel: str | None
    size: float
    cost: float | None


class VesselCourse(RecordPart, frozen=True, kw_only=True):
    """Integration takes a vessel to `handover`, and its utility from there to the target."""

    name: str
    utility: str
    integration_time: float
    handover: float
    correction_time: float
    correction_heat: float
    correction_flow: float | None  # kg/s through an external exchanger
    history: tuple[tuple[float, float], ...]  # hours and °C


class PairDesign(RecordPart, frozen=True, kw_only=True):
    """The best that one scheme does for one pair, against no integration."""

    scheme: Scheme
    hot: VesselCourse
    cold: VesselCourse
    tank: tuple[tuple[float, float], ...]
    equipment: tuple[Equipment, ...]
    heat: float
    electricity: float
    approach: float
    capital: float
    saving: float
    payback: float | None
    npv: float
    chosen: bool = False


class BatchFields(RecordPart, frozen=True, kw_only=True):
    batch: BatchTargets | None = None
    vessel_pairs: tuple[PairDesign, ...] = ()


FIELDS = BatchFields

"""Designs for batch vessels. Times are hours, and energy is kWh a cycle."""

from msgspec import field

from pinchwise.model.case import Kind
from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.time_slices import BatchTargets
from pinchwise.topics.batch.plant import Scheme, StoreKind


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
    utility_heats: dict[str, float] = field(default_factory=dict)  # in the order of their turns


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
    co2: float | None = None  # tonnes a year
    extra_hours: dict[str, float] = field(default_factory=dict)  # a batch, by equipment
    time_cost: float = 0.0  # of the output lost, which is off the saving


class StoreMember(RecordPart, frozen=True, kw_only=True):
    """What a vessel, a reaction or a stream gives to the store (hot) or takes from it (cold)."""

    name: str
    kind: Kind
    heat: float
    windows: tuple[tuple[float, float], ...]
    handover: float | None = None  # the temperature from which a vessel's utility takes over


class HotWaterStore(RecordPart, frozen=True, kw_only=True):
    """Water that is warmed from `cold` to `hot` °C. `charge` is its kWh over the cycle."""

    kind: StoreKind
    hot: float
    cold: float
    mass: float
    capacity: float
    members: tuple[StoreMember, ...]
    charge: tuple[tuple[float, float], ...]
    equipment: tuple[Equipment, ...]
    heat: float
    electricity: float
    capital: float
    saving: float
    payback: float | None
    npv: float
    co2: float
    extra_hours: dict[str, float]
    time_cost: float
    chosen: bool = False


class BatchFields(RecordPart, frozen=True, kw_only=True):
    batch: BatchTargets | None = None
    vessel_pairs: tuple[PairDesign, ...] = ()
    store: HotWaterStore | None = None


FIELDS = BatchFields

"""Batch targets and designs for pairs of vessels. Times are hours, and energy is kWh a cycle."""

from pinchwise.model.batch import Scheme
from pinchwise.model.record.base import Part


class CycleUse(Part, frozen=True):
    hot_utility: float
    cold_utility: float


class TimeSlice(Part, frozen=True):
    """A part of the cycle in which no stream starts or stops, with its least utilities."""

    start: float
    stop: float
    hot_utility: float
    cold_utility: float


class BatchTargets(Part, frozen=True, kw_only=True):
    """`time_slice` recovers heat only between streams that run together; `time_average` all."""

    cycle: float
    no_recovery: CycleUse
    time_slice: CycleUse
    time_average: CycleUse
    slices: tuple[TimeSlice, ...]

    @property
    def storage_gain(self) -> CycleUse:
        """What only storage or rescheduling can save."""
        sliced, average = self.time_slice, self.time_average
        return CycleUse(
            sliced.hot_utility - average.hot_utility, sliced.cold_utility - average.cold_utility
        )


class Equipment(Part, frozen=True):
    """The size of a `pump` is kg/s, of a `tank` kg, and else m². With no `cost` it is there."""

    kind: str
    vessel: str | None
    size: float
    cost: float | None


class VesselCourse(Part, frozen=True, kw_only=True):
    """Integration takes a vessel to `handover`, and its utility from there to the target."""

    name: str
    utility: str
    integration_time: float
    handover: float
    correction_time: float
    correction_heat: float
    correction_flow: float | None  # kg/s through an external exchanger
    history: tuple[tuple[float, float], ...]  # hours and °C


class PairDesign(Part, frozen=True, kw_only=True):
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

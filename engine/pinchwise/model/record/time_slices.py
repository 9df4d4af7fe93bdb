"""Energy targets of streams that start and stop. Times are hours, and energy is kWh a cycle."""

from pinchwise.model.record.base import RecordPart


class CycleUse(RecordPart, frozen=True):
    hot_utility: float
    cold_utility: float


class TimeSlice(RecordPart, frozen=True):
    """A part of the cycle in which no stream starts or stops, with its least utilities."""

    start: float
    stop: float
    hot_utility: float
    cold_utility: float


class BatchTargets(RecordPart, frozen=True, kw_only=True):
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

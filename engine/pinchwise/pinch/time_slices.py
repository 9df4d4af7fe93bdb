"""Energy targets of streams that run for only a part of each cycle. Times are in hours."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from pinchwise.model.case import Stream
from pinchwise.model.record.time_slices import BatchTargets, CycleUse, TimeSlice
from pinchwise.pinch.cascade import SegmentTable, cascade

_TIME_DECIMALS = 9


def batch_targets(streams: Sequence[Stream], cycle: float, dt_min: float) -> BatchTargets:
    """A stream without times runs throughout. One that passes the cycle's end wraps round."""
    table = SegmentTable.of(streams)
    windows = np.array([s.times or (0.0, cycle) for s in streams for _ in s.segments])
    start, hours = windows[:, 0], windows[:, 1] - windows[:, 0]
    slices = []
    for begin, end in slices_of(streams, cycle):
        running = ((begin + end) / 2 - start) % cycle < hours
        use = _use(replace(table, surplus=table.surplus * running * (end - begin)), dt_min)
        slices.append(TimeSlice(begin, end, use.hot_utility, use.cold_utility))
    heat = table.surplus * hours
    return BatchTargets(
        cycle=cycle,
        no_recovery=CycleUse(abs(float(heat[heat < 0].sum())), float(heat[heat > 0].sum())),
        time_average=_use(replace(table, surplus=heat), dt_min),
        time_slice=CycleUse(
            sum(item.hot_utility for item in slices), sum(item.cold_utility for item in slices)
        ),
        slices=tuple(slices),
    )


def slices_of(streams: Sequence[Stream], cycle: float) -> list[tuple[float, float]]:
    """Return the parts of a cycle within which no stream starts or stops."""
    times = (time for stream in streams for time in stream.times or ())
    events = {0.0, cycle, *(round(time % cycle, _TIME_DECIMALS) % cycle for time in times)}
    return list(pairwise(sorted(events)))


def runs_at(stream: Stream, time: float, cycle: float) -> bool:
    start, stop = stream.times or (0.0, cycle)
    return (time - start) % cycle < stop - start


def _use(table: SegmentTable, dt_min: float) -> CycleUse:
    flows = cascade(table, dt_min)
    return CycleUse(flows.hot_utility, flows.cold_utility)


def shared_window(
    one: tuple[float, float], other: tuple[float, float], cycle: float
) -> tuple[float, float, float]:
    """Return the longest time that two windows share, and how long each waits for it to begin.

    >>> shared_window((7, 10), (1, 4), cycle=8)
    (1, 2, 0)
    """
    first, second = one[1] - one[0], other[1] - other[0]
    lag = (other[0] - one[0]) % cycle
    shared, *waits = max(
        (min(first - lag, second), lag, 0), (min(first, second - (cycle - lag)), 0, cycle - lag)
    )
    return (shared, waits[0], waits[1]) if shared > 10**-_TIME_DECIMALS else (0, 0, 0)

"""Where a condensing stream faces a boiling one, the targets jump (Smith et al. 2000, А3)."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from pinchwise.model.case import Kind, Segment, Stream
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.thermo.profile import contribution

_LOADS_TRIED = 10
_JUST_PAST = 1e-6  # K


class TargetStep(NamedTuple):
    """The heating target rises by `heat` as ΔTmin passes `dt_min`."""

    hot: str
    cold: str
    dt_min: float
    heat: float


def largest_step(
    streams: Sequence[Stream], dt_min: float, reach: float, flat: float
) -> TargetStep | None:
    """Return the largest step within `reach` of a ΔTmin, between segments no wider than `flat`."""
    sides = (_largest_flats(streams, kind, flat) for kind in ("hot", "cold"))
    steps = (
        step
        for hot, cold in product(*sides)
        for step in _step(streams, hot, cold, (max(dt_min - reach, 0.0), dt_min + reach))
    )
    return max(steps, key=lambda step: step.heat, default=None)


def _largest_flats(
    streams: Sequence[Stream], kind: Kind, flat: float
) -> list[tuple[Stream, Segment]]:
    flats = (
        (s, part) for s in streams if s.kind == kind for part in s.segments if part.span <= flat
    )
    return sorted(flats, key=lambda pair: -pair[1].duty)[:_LOADS_TRIED]


def _step(
    streams: Sequence[Stream],
    hot: tuple[Stream, Segment],
    cold: tuple[Stream, Segment],
    within: tuple[float, float],
) -> Iterator[TargetStep]:
    (giver, condensing), (taker, boiling) = hot, cold
    own = [s.dt_contribution for s in (giver, taker) if s.dt_contribution is not None]
    if len(own) == 2:
        return
    # The ΔTmins at which the two start to overlap, and at which they have passed each other.
    gaps = condensing.target - boiling.target, condensing.supply - boiling.supply
    first, last = ((gap - sum(own)) * 2 / (2 - len(own)) for gap in gaps)
    if not within[0] <= first <= within[1]:
        return
    table = SegmentTable.of(streams)
    before, after = cascade(table, first), cascade(table, last + _JUST_PAST)
    level = boiling.supply + contribution(taker, last)
    # Another pair may have the same gap; the one that makes the step is at the pinch after it.
    if (abs(after.temperature[after.flow == 0] - level) <= 2 * _JUST_PAST).any():
        heat = after.hot_utility - before.hot_utility
        yield TargetStep(giver.name, taker.name, round(first, 6), heat)

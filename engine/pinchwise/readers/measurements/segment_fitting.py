"""Straight segments through the points at which a stream's temperature is known."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from pinchwise.model.case import Segment

# A point this close to a straight line, in K, does not bend it.
_ON_THE_LINE = 0.01


class KnownPoint(NamedTuple):
    """The heat that the whole stream has exchanged since its supply, and its temperature."""

    heat: float
    temperature: float


def segments_through(
    trunk: Sequence[KnownPoint], on_branches: Iterable[KnownPoint], sharpest: float
) -> list[Segment]:
    """Return the fewest segments through every state of the trunk, and of the branches that fit.

    A point on a branch that would change the slope by more than the factor `sharpest` is noise.

    >>> points = [KnownPoint(0, 20), KnownPoint(100, 30), KnownPoint(300, 50)]
    >>> segments_through(points, [], 2)
    [Segment(supply=20, target=50, duty=300, h=None)]
    """
    states = list(trunk)
    for state in sorted(on_branches):
        index = bisect_left(states, state)
        if 0 < index < len(states) and _bends_gently(
            states[index - 1], state, states[index], sharpest
        ):
            states.insert(index, state)
    kept = states[:1]
    for state, following in pairwise(states[1:]):
        if _distance(kept[-1], state, following) > _ON_THE_LINE:
            kept.append(state)
    return [
        Segment(start.temperature, end.temperature, end.heat - start.heat)
        for start, end in pairwise([*kept, states[-1]])
    ]


def _slope(start: KnownPoint, end: KnownPoint) -> float:
    return (end.temperature - start.temperature) / (end.heat - start.heat)


def _distance(start: KnownPoint, middle: KnownPoint, end: KnownPoint) -> float:
    on_line = start.temperature + _slope(start, end) * (middle.heat - start.heat)
    return abs(middle.temperature - on_line)


def _bends_gently(start: KnownPoint, middle: KnownPoint, end: KnownPoint, sharpest: float) -> bool:
    if not start.heat < middle.heat < end.heat or not (slope := _slope(start, end)):
        return False
    ratios = (_slope(start, middle) / slope, _slope(middle, end) / slope)
    return all(1 / sharpest < ratio < sharpest for ratio in ratios)

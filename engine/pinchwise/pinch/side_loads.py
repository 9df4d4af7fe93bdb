"""The streams' loads on each side of the pinch, and where a design could save a unit by them.

After Smith et al. 2000, section 4.1 and appendix Б.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from pinchwise.model.case import KINDS, Stream
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.cross_pinch import PinchDivision
from pinchwise.thermo.profile import Profile, stretch_of

PinchSide: TypeAlias = Literal["above", "below"]

_PAIRS_TRIED = 5
# Under this share of a stream's duty, a load is the rounding of the arithmetic.
_NOISE_SHARE = 1e-9


class BalancedPair(NamedTuple):
    hot: str
    cold: str
    hot_duty: float
    cold_duty: float


def parts_on(side: PinchSide, streams: Sequence[Stream], divide: PinchDivision) -> list[Stream]:
    """Return the streams that have a load on one side, each cut to that load."""
    parts = []
    for stream in streams:
        above = divide.heat_above(stream, stream.duty)
        cut = above if stream.kind == "hot" else stream.duty - above
        comes_first = (stream.kind == "hot") == (side == "above")
        start, end = (0.0, cut) if comes_first else (cut, stream.duty)
        if end - start > _NOISE_SHARE * stream.duty:
            segments = stretch_of(Profile.of_stream(stream), start, end, 1.0)
            parts.append(replace(stream, segments=tuple(segments)))
    return parts


def balanced_pair(parts: Sequence[Stream], dt_min: float, tolerance: float) -> BalancedPair | None:
    """Return the hot and the cold stream, most alike in duty, that could be left to themselves.

    Setting them apart may cost no more heating than their duties differ by.
    """
    hots, colds = ([part for part in parts if part.kind == kind] for kind in KINDS)
    if not hots or not colds or len(parts) < 3:
        return None
    given, taken = np.meshgrid([h.duty for h in hots], [c.duty for c in colds], indexing="ij")
    unlike = np.abs(given - taken) / np.maximum(given, taken)
    for at in np.argsort(unlike, axis=None, kind="stable")[:_PAIRS_TRIED]:
        if unlike.flat[at] > tolerance:
            break
        hot, cold = hots[at // len(colds)], colds[at % len(colds)]
        rest = [part for part in parts if part is not hot and part is not cold]
        alone, others, together = (
            cascade(SegmentTable.of(group), dt_min).hot_utility
            for group in ([hot, cold], rest, parts)
        )
        slack = abs(hot.duty - cold.duty) + _NOISE_SHARE * hot.duty
        if max(alone, alone + others - together) <= slack:
            return BalancedPair(hot.name, cold.name, hot.duty, cold.duty)
    return None

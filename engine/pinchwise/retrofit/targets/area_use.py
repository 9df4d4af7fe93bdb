"""How well one unit is placed: driving force, CP ratio and the remaining problem.

After Smith et al. 2000, sections 6.3 and 6.5.
"""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np
from msgspec import Struct

from pinchwise.model.case import Exchanger, Stream
from pinchwise.model.network import Network
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import SegmentTable, shifts
from pinchwise.pinch.cost_targets.area import EnthalpyIntervals, Films
from pinchwise.pinch.cost_targets.units import segment_owners
from pinchwise.pinch.cross_pinch import PinchDivision
from pinchwise.thermo.rating import Rating

_SAMPLES = 32
_PINCH_OFFSET = 1e-6  # K


def ideal_driving_force(cut: EnthalpyIntervals) -> tuple[Floats, Floats]:
    """Return rising cold temperatures, and the gap between the composite curves at each."""
    cold = np.maximum.accumulate(cut.cold.T.ravel())
    return cold, (cut.hot - cut.cold).T.ravel()


def driving_force_ratio(rating: Rating, ideal: tuple[Floats, Floats]) -> float:
    """Return a unit's mean driving force over that which vertical transfer would give its duty."""
    along, hot, cold = np.array(rating.points).T
    heat = (np.arange(_SAMPLES) + 0.5) * along[-1] / _SAMPLES
    colds, gaps = np.interp(heat, along, cold), np.interp(heat, along, hot - cold)
    # Where a cold stream boils, the plot is upright, and any gap in that range lies on it.
    sides = [np.interp(colds + step, *ideal) for step in (-_PINCH_OFFSET, _PINCH_OFFSET)]
    upright = [ideal[1][np.abs(ideal[0] - temperature) <= _PINCH_OFFSET] for temperature in colds]
    ranges = [(*both, *more) for *both, more in zip(*sides, upright, strict=True)]
    due = np.clip(gaps, list(map(min, ranges)), list(map(max, ranges)))
    return float((1 / due).sum() / (1 / gaps).sum())


class PinchEnd(Struct, frozen=True):
    """A unit's end that faces the pinch. The ratios are hot CP over cold CP."""

    side: Literal["above", "below"]
    distance: float  # K, of the stream that ends farther from it
    ratio: float
    composite_ratio: float


def pinch_end(
    rating: Rating, hot: Stream, cold: Stream, divide: PinchDivision, table: SegmentTable
) -> PinchEnd | None:
    """Return the end nearer the pinch; None if a phase change leaves it without a CP ratio."""
    pinch = divide.temperature_on(hot), divide.temperature_on(cold)
    top, bottom = (
        max(abs(end.hot - pinch[0]), abs(end.cold - pinch[1]))
        for end in (rating.points[0], rating.points[-1])
    )
    above = bottom < top
    zones = [
        zone for zone in pairwise(rating.points) if zone[1].heat - zone[0].heat > _PINCH_OFFSET
    ]
    if not zones:
        return None
    upper, lower = zones[-1 if above else 0]
    fall, rise = upper.hot - lower.hot, upper.cold - lower.cold
    beside = (
        divide.shifted + (_PINCH_OFFSET if above else -_PINCH_OFFSET) - shifts(table, divide.dt_min)
    )
    there = (table.low < beside) & (beside < table.high)
    cps = table.surplus[there] / (table.high - table.low)[there]
    hot_cp, cold_cp = float(cps[cps > 0].sum()), -float(cps[cps < 0].sum())
    if min(fall, rise) < _PINCH_OFFSET or min(hot_cp, cold_cp) == 0:
        return None
    return PinchEnd("above" if above else "below", min(top, bottom), rise / fall, hot_cp / cold_cp)


class RemainingStreams:
    """The streams that are left once the parts which one unit serves are taken out."""

    def __init__(self, network: Network, table: SegmentTable, films: Films) -> None:
        self._network, self._table, self._films = network, table, films
        self._owner = segment_owners(network.case.streams)
        self._number = {name: number for number, name in enumerate(network.case.stream)}

    def without(self, unit: Exchanger) -> tuple[SegmentTable, Films]:
        table, films = self._table, self._films
        names = [name for name in (unit.hot, unit.cold) if name in self._number]
        kept = np.flatnonzero(~np.isin(self._owner, [self._number[name] for name in names]))
        pieces = np.array([piece for name in names for piece in self._rest(unit, name)])
        row, one_end, other_end, duty = pieces.reshape(-1, 4).T
        cut = row.astype(np.intp)
        rows = np.append(kept, cut)
        remaining = SegmentTable(
            np.append(table.low[kept], np.minimum(one_end, other_end)),
            np.append(table.high[kept], np.maximum(one_end, other_end)),
            np.append(table.surplus[kept], np.sign(table.surplus[cut]) * duty),
            table.contribution[rows],
        )
        return remaining, replace(
            films, resistance=films.resistance[rows], material=films.material[rows]
        )

    def _rest(self, unit: Exchanger, name: str) -> list[tuple[int, float, float, float]]:
        """Return a stream's pieces: the row that each comes from, its ends and its duty."""
        stream, passage = self._network.case.stream[name], self._network.passage(unit.name, name)
        inlet, outlet, fraction = passage.inlet, passage.outlet, passage.fraction
        if outlet > stream.duty:
            # A branch that passes the target does, by mixing, the last of the others' duty.
            outlet, inlet = stream.duty, max(min(inlet, stream.duty - unit.duty), 0.0)
            fraction = min(unit.duty / (outlet - inlet), 1.0)
        stretches = ((0, inlet, 1.0), (inlet, outlet, 1 - fraction), (outlet, math.inf, 1.0))
        first = int(np.searchsorted(self._owner, self._number[name]))
        pieces, start = [], 0.0
        for row, segment in enumerate(stream.segments, first):
            slope = (segment.target - segment.supply) / segment.duty
            for begin, end, share in stretches:
                low, high = max(begin - start, 0.0), min(end - start, segment.duty)
                if (duty := share * (high - low)) > 1e-9 * stream.duty:
                    ends = (segment.supply + slope * low, segment.supply + slope * high)
                    pieces.append((row, *ends, duty))
            start += segment.duty
        return pieces

"""The problem table (Smith et al. 2000, section 2.2), by one sort and two running sums."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from msgspec import Struct

from pinchwise.model.case import Stream
from pinchwise.numerics.arrays import Floats
from pinchwise.thermo.profile import TEMPERATURE_DECIMALS

# A heat flow under this share of all duties is rounding error.
_ZERO_SHARE = 1e-11
# Over a narrower span, CP is so large that a running sum of it would lose the other streams.
_NARROWEST_SPAN = 1e-3


@dataclass(frozen=True)
class SegmentTable:
    """Every segment of a case as arrays. `surplus` is positive for hot segments."""

    low: Floats
    high: Floats
    surplus: Floats
    contribution: Floats  # NaN where the stream takes half of ΔTmin

    @classmethod
    def of(cls, streams: Sequence[Stream]) -> "SegmentTable":
        values: list[float] = []
        for stream in streams:
            sign = 1.0 if stream.kind == "hot" else -1.0
            own = np.nan if stream.dt_contribution is None else stream.dt_contribution
            for segment in stream.segments:
                values += (segment.supply, segment.target, sign * segment.duty, own)
        supply, target, surplus, contribution = np.array(values).reshape(-1, 4).T
        return cls(np.minimum(supply, target), np.maximum(supply, target), surplus, contribution)

    @property
    def hot_duty(self) -> float:
        return float(self.surplus[self.surplus > 0].sum())

    @property
    def negligible_heat(self) -> float:
        return _ZERO_SHARE * float(np.abs(self.surplus).sum())


class Cascade(Struct, frozen=True):
    """Heat flowing down past each shifted temperature, hottest first: the grand composite.

    A phase change gives two points at one temperature, before it and after it.
    """

    temperature: Floats
    flow: Floats

    @property
    def hot_utility(self) -> float:
        return float(self.flow[0])

    @property
    def cold_utility(self) -> float:
        return float(self.flow[-1])

    def pinch_points(self) -> list[int]:
        """Return the first point of zero flow at each temperature, leaving out the two ends."""
        zeros = np.flatnonzero(self.flow[1:-1] == 0) + 1
        _, first = np.unique(-self.temperature[zeros], return_index=True)
        return [int(point) for point in zeros[first]]


class TemperatureLevels:
    """The rising temperatures at which some segments start or end.

    Each level is two points, before and after any phase change on it.
    """

    def __init__(self, low: Floats, high: Floats) -> None:
        ends = np.round(np.concatenate((low, high)), TEMPERATURE_DECIMALS)
        self.levels, index = np.unique(ends, return_inverse=True)
        self.first, self.last = index[: len(low)], index[len(low) :]

    @property
    def temperature(self) -> Floats:
        return np.repeat(self.levels, 2).astype(np.float64)

    def gains(self, heat: Floats) -> Floats:
        """Return the heat of the segments between each point and the one before it."""
        levels, first, last = self.levels, self.first, self.last
        count, span = len(levels), levels[last] - levels[first]
        latent, wide = span == 0, span >= _NARROWEST_SPAN
        steps = np.bincount(first[latent], heat[latent], count)
        cp = heat[wide] / span[wide]
        slope = np.cumsum(np.bincount(first[wide], cp, count) - np.bincount(last[wide], cp, count))
        widths = np.diff(levels)
        gains = np.empty(2 * count)
        gains[0], gains[1::2], gains[2::2] = 0.0, steps, slope[:-1] * widths
        for narrow in np.flatnonzero(~latent & ~wide):
            covered = slice(first[narrow], last[narrow])
            gains[2::2][covered] += heat[narrow] * widths[covered] / span[narrow]
        return gains


def accumulate_heat(low: Floats, high: Floats, heat: Floats) -> tuple[Floats, Floats]:
    """Return rising temperatures and the heat of all segments below each."""
    ladder = TemperatureLevels(low, high)
    gains = ladder.gains(heat)
    keep = np.ones(len(gains), dtype=bool)
    keep[1::2] = gains[1::2] != 0
    return ladder.temperature[keep], np.cumsum(gains)[keep]


def shifts(table: SegmentTable, dt_min: float) -> Floats:
    """Return what to add to each segment's temperatures to put it on the shifted scale."""
    own = table.contribution
    return -np.sign(table.surplus) * np.where(np.isnan(own), dt_min / 2, own)


def cascade(table: SegmentTable, dt_min: float) -> Cascade:
    shift = shifts(table, dt_min)
    temperature, below = accumulate_heat(table.low + shift, table.high + shift, table.surplus)
    flow = below.max() - below
    flow[flow <= table.negligible_heat] = 0.0
    return Cascade(temperature[::-1], flow[::-1])


def composite(table: SegmentTable, *, hot: bool) -> tuple[Floats, Floats]:
    """Return the rising temperatures and heats of one composite curve, which starts at 0 kW."""
    chosen = (table.surplus > 0) == hot
    if not chosen.any():
        return np.empty(0), np.empty(0)
    low, high, duty = table.low[chosen], table.high[chosen], np.abs(table.surplus[chosen])
    temperature, heat = accumulate_heat(low, high, duty)
    return temperature, np.maximum.accumulate(heat)


def flows_at(process: Cascade, levels: Floats) -> tuple[Floats, Floats]:
    """Return the flow just above and just below each level; they differ at a phase change."""
    rising, flow = process.temperature[::-1], process.flow[::-1]
    between = np.interp(levels, rising, flow)
    first = np.minimum(np.searchsorted(rising, levels), len(rising) - 1)
    last = np.searchsorted(rising, levels, side="right") - 1
    on_point = rising[first] == levels
    return np.where(on_point, flow[last], between), np.where(on_point, flow[first], between)


def as_points(heat: Floats, temperature: Floats) -> tuple[tuple[float, float], ...]:
    """Return a curve as the record holds it."""
    return tuple(zip(heat.tolist(), temperature.tolist(), strict=True))

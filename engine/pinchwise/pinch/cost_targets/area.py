"""The area that vertical heat transfer between composite curves needs (Smith et al. 2000, 4.2)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from msgspec import Struct

from pinchwise.model.case import Kind, Stream, Utility
from pinchwise.numerics.arrays import Floats, Integers
from pinchwise.pinch.cascade import SegmentTable, TemperatureLevels

# An interval under these shares, of the overlap and of all heat, is where two kinks miss each
# other by rounding.
_NEGLIGIBLE_SHARE, _RESOLUTION = 1e-8, 1e-12
_LEAST_GAP = 1e-5  # K


@dataclass(frozen=True)
class Films:
    """1/h of each row of a segment table, NaN if unknown, and the number of its material."""

    resistance: Floats
    material: Integers
    materials: tuple[str | None, ...]  # the ordinary one, None, comes first

    @classmethod
    def of(cls, streams: Sequence[Stream]) -> "Films":
        numbers: dict[str | None, int] = {None: 0}
        own = [numbers.setdefault(stream.material, len(numbers)) for stream in streams]
        films = [segment.h or np.nan for stream in streams for segment in stream.segments]
        material = np.repeat(own, [len(stream.segments) for stream in streams])
        return cls(1 / np.array(films), material, tuple(numbers))

    def scaled(self, factor: float) -> "Films":
        return replace(self, resistance=factor * self.resistance)


class Composite(Struct, frozen=True):
    """A composite curve, coldest first. Each value is for the piece that ends at its point."""

    temperature: Floats
    heat: Floats
    streams: Floats
    heat_over_h: Floats  # one row for each material


class CompositeBuilder:
    """One side's curve, sorted once, to which any loads of its utilities can be added."""

    def __init__(
        self, kind: Kind, table: SegmentTable, films: Films, utilities: Sequence[Utility] = ()
    ) -> None:
        rows = (table.surplus > 0) == (kind == "hot")
        own = [utility for utility in utilities if utility.kind == kind]
        ends = np.sort(np.array([(u.supply, u.target) for u in own]).reshape(-1, 2))
        low, high = np.append(table.low[rows], ends[:, 0]), np.append(table.high[rows], ends[:, 1])
        if not len(low):
            nothing = np.zeros(1)
            self._process = Composite(nothing, nothing, nothing, np.zeros((1, 1)))
            self._utilities = []
            return
        ladder = TemperatureLevels(low, high)
        keep = np.ones(2 * len(ladder.levels), dtype=bool)
        keep[1::2] = np.bincount(ladder.first[ladder.first == ladder.last], None, len(keep) // 2)

        def spread(values: Floats) -> Floats:
            padded = np.append(values, np.zeros(len(low) - len(values)))
            return np.maximum(ladder.gains(padded)[keep], 0.0)

        duty = np.abs(table.surplus[rows])
        over_h, material = duty * films.resistance[rows], films.material[rows]
        streams = _cover(ladder, len(duty))[keep]
        self._process = Composite(
            ladder.temperature[keep],
            spread(duty) * (streams > 0),
            streams,
            np.array([spread(over_h * (material == m)) for m in range(len(films.materials))]),
        )
        self._utilities = [
            (utility, spread((np.arange(len(low)) == row).astype(float)))
            for row, utility in enumerate(own, len(duty))
        ]

    def curve(self, loads: Mapping[str, float] | None = None) -> Composite:
        process = self._process
        heat, streams, over_h = process.heat, process.streams, process.heat_over_h.copy()
        for utility, shares in self._utilities:
            if load := (loads or {}).get(utility.name):
                heat, streams = heat + load * shares, streams + (shares > 0)
                over_h[0] += load * shares / (utility.h or np.nan)
        return Composite(process.temperature, heat, streams, over_h)


def _cover(ladder: TemperatureLevels, rows: int) -> Floats:
    """Return how many of the first segments lie between each point and the one before it."""
    first, last, count = ladder.first[:rows], ladder.last[:rows], len(ladder.levels)
    cover = np.zeros(2 * count)
    cover[1::2] = np.bincount(first[first == last], None, count)
    cover[2::2] = np.cumsum(np.bincount(first, None, count) - np.bincount(last, None, count))[:-1]
    return cover


class EnthalpyIntervals(Struct, frozen=True):
    """The overlap of two curves, cut at every kink. Temperatures are (cold end, hot end)."""

    heat: Floats
    hot: Floats
    cold: Floats
    streams: Floats
    areas: Floats  # one row for each material; NaN where a film coefficient is unknown

    @property
    def area(self) -> float:
        return float(self.areas.sum())


def intervals(hot: Composite, cold: Composite, cooling: float = 0.0) -> EnthalpyIntervals | None:
    """Cut the curves, with so much of the hot one left over at its cold end.

    None if they touch or cross, since no area is then enough.
    """
    on_hot, on_cold = np.cumsum(hot.heat), cooling + np.cumsum(cold.heat)
    end = max(min(on_hot[-1], on_cold[-1]), cooling)
    cuts = np.sort(np.clip(np.concatenate((on_hot, on_cold)), cooling, end), kind="stable")
    negligible = max(
        _NEGLIGIBLE_SHARE * (end - cooling), _RESOLUTION * max(on_hot[-1], on_cold[-1])
    )
    wide = np.flatnonzero(np.diff(cuts) > negligible)
    ends = np.array((cuts[wide], cuts[wide + 1]))
    hot_ends, hot_streams, hot_resistance = _sample(hot, on_hot, ends)
    cold_ends, cold_streams, cold_resistance = _sample(cold, on_cold, ends)
    gaps = hot_ends - cold_ends
    if (gaps < _LEAST_GAP).any():
        return None
    heat = ends[1] - ends[0]
    areas = (hot_resistance + cold_resistance) * (heat / log_means(gaps[0], gaps[1]))
    return EnthalpyIntervals(heat, hot_ends, cold_ends, hot_streams + cold_streams, areas)


def _sample(curve: Composite, along: Floats, ends: Floats) -> tuple[Floats, Floats, Floats]:
    """Return a curve's temperatures, streams and mean 1/h between pairs of heats."""
    piece = np.searchsorted(along, (ends[0] + ends[1]) / 2)
    heat, top = curve.heat[piece], curve.temperature[piece]
    slope = (top - curve.temperature[piece - 1]) / heat
    temperatures = top - slope * (along[piece] - ends)
    return temperatures, curve.streams[piece], curve.heat_over_h[:, piece] / heat


def log_means(one_end: Floats, other_end: Floats) -> Floats:
    growth = (other_end - one_end) / one_end
    growth = np.where(growth == 0, 1e-100, growth)
    return one_end * growth / np.log1p(growth)


class ProcessCurves:
    """The process streams alone: the area between them, for any amount of heat recovered."""

    def __init__(self, table: SegmentTable, films: Films) -> None:
        self.hot = CompositeBuilder("hot", table, films).curve()
        self.cold = CompositeBuilder("cold", table, films).curve()

    def recovering(self, recovery: float) -> EnthalpyIntervals | None:
        return intervals(self.hot, self.cold, max(float(self.hot.heat.sum()) - recovery, 0.0))

"""The heat that a tank could carry between streams that do not run together."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from pinchwise.model.case import Period, Stream
from pinchwise.thermo.profile import Profile


class Tank(NamedTuple):
    """`heat` is the mean kW beyond what the two could pass directly. `top` is its temperature."""

    hot: str
    cold: str
    heat: float
    top: float


class _Remainder(NamedTuple):
    """The part of a stream that is left to utilities or a vent, after it has `recovered` some."""

    stream: Stream
    recovered: float

    @property
    def temperature(self) -> float:
        return Profile.of_stream(self.stream).temperature(self.recovered)

    def heat_until(self, temperature: float) -> float:
        reached = Profile.of_stream(self.stream).heat_at(temperature, after_phase_change=True)
        return max(min(reached, self.stream.duty) - self.recovered, 0.0)


def best_tanks(
    periods: Sequence[Period],
    recovered: Sequence[Mapping[str, float]],
    approach: float,
    hottest: float,
) -> Iterator[Tank]:
    """Yield the pairs that gain most, each stream once. `recovered` is by period and stream.

    Only a stream with hours of its own starts and stops often enough for a tank.
    """
    streams = periods[0].case.streams
    runs = {
        stream.name: [
            None
            if stream.name in p.off
            else _Remainder(p.case.stream[stream.name], done[stream.name])
            for p, done in zip(periods, recovered, strict=True)
        ]
        for stream in streams
    }
    weights = [period.weight for period in periods]
    tanks = [
        _tank(weights, runs[hot.name], runs[cold.name], approach, hottest)
        for hot, cold in product(streams, streams)
        if (hot.kind, cold.kind) == ("hot", "cold") and (hot.hours or cold.hours)
    ]
    taken: set[str] = set()
    for tank in sorted(tanks, key=lambda tank: -tank.heat):
        if tank.heat > 0 and taken.isdisjoint((tank.hot, tank.cold)):
            taken |= {tank.hot, tank.cold}
            yield tank


def _tank(
    weights: Sequence[float],
    source: Sequence[_Remainder | None],
    sink: Sequence[_Remainder | None],
    approach: float,
    hottest: float,
) -> Tank:
    """Heat passes two exchangers on its way through a tank, so it loses the approach twice."""
    hot, cold = (next(filter(None, side)) for side in (source, sink))
    top = min(
        min(run.temperature for run in source if run) - approach, cold.stream.target + approach
    )
    top, bottom = min(top, hottest), max(run.temperature for run in sink if run) + approach
    spare = [run.heat_until(bottom + approach) if run else 0.0 for run in source]
    wanted = [run.heat_until(top - approach) if run else 0.0 for run in sink]

    def mean(heats: Sequence[float]) -> float:
        return math.fsum(weight * heat for weight, heat in zip(weights, heats, strict=True))

    stored = min(mean(spare), mean(wanted)) - mean(list(map(min, spare, wanted)))
    return Tank(hot.stream.name, cold.stream.name, stored if top > bottom else 0.0, top)

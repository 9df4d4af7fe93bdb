"""The stages that could come next away from a pinch, each kind in its order of promise."""

from collections.abc import Callable, Container, Iterator, Sequence
from functools import partial
from itertools import islice
from random import Random

from pinchwise.design.pinch_method.remaining_problem import (
    SAME_TEMPERATURE,
    RemainingProblem,
    StreamPart,
)
from pinchwise.design.pinch_method.stages import (
    Loads,
    MatchStage,
    StreamPair,
    feasible_stage,
    largest_stage,
    ticked_off,
)

# Splits and part loads are tried on so many in-streams, nearest the pinch, and so many partners.
_IN_STREAMS_TRIED = 3
_PARTNERS_TRIED = 6


class StageOptions:
    """Without `chance`, the order is that of the textbook. `met` holds the (hot, cold) pairs
    that the network already has: a second unit on one of them makes a loop that may be broken.
    """

    def __init__(self, chance: Random | None, met: Container[StreamPair]) -> None:
        self._chance, self._met = chance, met
        self._disorder = chance.choice((0.1, 0.3, 1.0)) if chance else 0.0

    def _pairs(self, rest: RemainingProblem) -> list[tuple[StreamPart, StreamPart]]:
        """The in-stream nearest the pinch is first, with the warmest partner that it can serve."""
        low, high = rest.span

        def rank(pair: tuple[StreamPart, StreamPart]) -> tuple[bool, float]:
            in_stream, out_stream = pair
            names = (
                (in_stream.name, out_stream.name)
                if rest.upward
                else (out_stream.name, in_stream.name)
            )
            distance = (in_stream.start - 0.2 * out_stream.start) / max(
                high - low, SAME_TEMPERATURE
            )
            luck = self._disorder * self._chance.random() if self._chance else 0.0
            bonus = self._disorder * (names in self._met) / 2
            return abs(in_stream.duty - out_stream.duty) > rest.negligible, distance + luck - bonus

        pairs = (
            (g, t)
            for g in rest.in_streams
            for t in rest.out_streams
            if t.start <= g.start + SAME_TEMPERATURE
        )
        return sorted(pairs, key=rank)

    def tick_offs(
        self, rest: RemainingProblem, wanted: Callable[[StreamPart, StreamPart], bool]
    ) -> Iterator[MatchStage]:
        for in_stream, out_stream in self._pairs(rest):
            loads = {(in_stream.name, out_stream.name): min(in_stream.duty, out_stream.duty)}
            if wanted(in_stream, out_stream) and (stage := feasible_stage(rest, loads)):
                yield stage

    def tails(self, rest: RemainingProblem) -> Iterator[MatchStage]:
        """Yield a unit on every stream that ends within the range of a sloped utility."""
        for utility in (out_stream for out_stream in rest.out_streams if out_stream.sloped_utility):
            outlet = utility.profile.temperatures[-1]
            loads = {
                (g.name, utility.name): min(
                    g.profile.heat_within(outlet, after_phase_change=False), g.high
                )
                - g.low
                for g in rest.in_streams
                if g.start < outlet - SAME_TEMPERATURE
            }
            skipped = self._chance and self._chance.random() < 0.5
            if loads and not skipped and (stage := feasible_stage(rest, loads)):
                yield stage

    def _pressing(self, rest: RemainingProblem) -> Iterator[tuple[StreamPart, list[StreamPart]]]:
        partners: dict[str, list[StreamPart]] = {}
        for in_stream, out_stream in self._pairs(rest):
            partners.setdefault(in_stream.name, []).append(out_stream)
        for in_stream in sorted(rest.in_streams, key=lambda in_stream: in_stream.start)[
            :_IN_STREAMS_TRIED
        ]:
            yield in_stream, partners.get(in_stream.name, [])[:_PARTNERS_TRIED]

    def _forks(self, rest: RemainingProblem) -> Iterator[list[StreamPair]]:
        for in_stream, out_streams in self._pressing(rest):
            others = sorted(
                (g for g in rest.in_streams if g is not in_stream), key=lambda g: g.start
            )
            for index, out_stream in enumerate(out_streams):
                first = in_stream.name, out_stream.name
                yield from ([first, (in_stream.name, other.name)] for other in out_streams[:index])
                yield from ([first, (g.name, out_stream.name)] for g in others[:_PARTNERS_TRIED])

    def splits(self, rest: RemainingProblem) -> Iterator[MatchStage]:
        """Yield two matches on the branches of one stream, which tick off two streams."""
        for fork in self._forks(rest):
            for loads in ticked_off(rest, fork):
                if (stage := feasible_stage(rest, loads)) and stage.split:
                    yield stage

    def part_loads(
        self, rest: RemainingProblem, wanted: Callable[[StreamPart, StreamPart], bool]
    ) -> list[MatchStage]:
        """Return matches that finish no stream, by the heat that they pass per unit they add."""

        def scaled(pair: StreamPair, duty: float, extent: float) -> Loads:
            return {pair: extent * duty}

        tried = (
            largest_stage(
                rest,
                partial(
                    scaled, (in_stream.name, out_stream.name), min(in_stream.duty, out_stream.duty)
                ),
            )
            for in_stream, out_stream in self._pairs(rest)
            if wanted(in_stream, out_stream)
        )
        stages = islice(filter(None, tried), _PARTNERS_TRIED)
        return sorted(stages, key=lambda stage: -heat_per_extra_unit([stage]))


def extra_units(stages: Sequence[MatchStage]) -> int:
    """Return by how many units some stages, one after another, raise the units target."""
    placed = sum(len(stage.loads) for stage in stages)
    return placed + stages[-1].after.least_units - stages[0].before.least_units


def heat_per_extra_unit(stages: Sequence[MatchStage]) -> float:
    """Return the heat that they pass for each extra unit."""
    heat = sum(duty for stage in stages for duty in stage.loads.values())
    return heat / max(extra_units(stages), 0.1)

"""The pinch design method for one region (Smith et al. 2000, chapter 3).

Calculations find the stages that keep every approach and leave the target within reach. A stage
is placed only if the rules license it, and where they license none, vertical matching goes on.
"""

from collections.abc import Iterator, Sequence
from random import Random

from msgspec import Struct

from pinchwise.design.pinch_method.cp_table import at_pinch, load_tree, pair_up
from pinchwise.design.pinch_method.remaining_problem import RemainingProblem, StreamPart
from pinchwise.design.pinch_method.rule_checks import RuleChecks
from pinchwise.design.pinch_method.stage_options import (
    StageOptions,
    extra_units,
    heat_per_extra_unit,
)
from pinchwise.design.pinch_method.stages import MatchStage, StreamPair
from pinchwise.design.pinch_method.vertical import vertical_stage
from pinchwise.inference.facts import Fact
from pinchwise.numerics.linear_programmes import LinearSolver

# Stages that tick nothing off may shrink for ever, so a region gets only so many per stream.
_PART_LOADS_PER_STREAM = 2
# What these count against the budget of attempts, where looking at one stream counts 1.
_WORK_PER_RULED_STAGE, _WORK_PER_VERTICAL_STREAM = 15, 15


class PlacedStage(Struct, frozen=True):
    """A stage, and the licence of each match. Vertical matching needs none."""

    stage: MatchStage
    licences: dict[StreamPair, Fact]


class PartialDesign(Struct, frozen=True, eq=False):
    """The stages so far, the parts still to be designed, and the part loads that they may take."""

    placed: tuple[PlacedStage, ...]
    parts: tuple[RemainingProblem, ...]
    patience: int
    before: "PartialDesign | None"

    @property
    def units(self) -> int:
        return sum(len(each.stage.loads) for each in self.placed)

    @property
    def vertical(self) -> int:
        return sum(not each.licences for each in self.placed)

    @property
    def history(self) -> list["PartialDesign"]:
        """Every earlier state, the start first."""
        states, state = [], self.before
        while state:
            states.append(state)
            state = state.before
        return states[::-1]


def _process(in_stream: StreamPart, out_stream: StreamPart) -> bool:
    return not (in_stream.utility or out_stream.utility)


def _utility(in_stream: StreamPart, out_stream: StreamPart) -> bool:
    return in_stream.utility != out_stream.utility


def _sloped(in_stream: StreamPart, out_stream: StreamPart) -> bool:
    return _utility(in_stream, out_stream) and (
        in_stream.sloped_utility or out_stream.sloped_utility
    )


class DesignAttempt:
    """`work` counts the streams looked at, so that a budget gives the same result on every run.

    A `cautious` attempt gives up the slope of a utility as soon as it can, to be sure of it.
    """

    def __init__(
        self,
        rules: RuleChecks,
        solver: LinearSolver,
        chance: Random | None,
        met: set[StreamPair],
        preferences: Sequence[float],
        *,
        cautious: bool,
    ) -> None:
        self._rules, self._solver, self._chance = rules, solver, chance
        self._options, self._cautious = StageOptions(chance, met), cautious
        self._preference = chance.choice(preferences) if chance else preferences[0]
        self.work = 0

    def start(self, region: RemainingProblem) -> PartialDesign:
        patience = _PART_LOADS_PER_STREAM * len(region.pieces) if self._rules.region else 0
        return PartialDesign((), self._parts_of(region), patience, None)

    def _parts_of(self, rest: RemainingProblem) -> tuple[RemainingProblem, ...]:
        return tuple((rest.levelled() if self._cautious else rest).divided())

    def run(
        self, here: PartialDesign, rival: PartialDesign | None, *, by_rules: bool = True
    ) -> PartialDesign | None:
        """Finish a design; None if it sticks, or would take more units than its rival."""
        while here.parts:
            rest = here.parts[-1]
            wanted = by_rules or rest.levelled().sloped
            if not (placed := self._next(rest, by_rules=wanted and here.patience > 0)):
                return None
            after = placed[-1].stage.after
            parts = here.parts[:-1] + self._parts_of(after if after.upward else after.mirrored)
            patience = here.patience - (len(after.pieces) == len(rest.pieces))
            here = PartialDesign((*here.placed, *placed), parts, patience, here)
            # A part needs a unit for each stream on its more numerous side.
            ahead = sum(max(len(part.in_streams), len(part.out_streams)) for part in parts)
            if rival and here.units + ahead > rival.units:
                return None
        return here

    def _next(self, rest: RemainingProblem, *, by_rules: bool) -> list[PlacedStage]:
        """Follow the rules, unless they allow nothing, or only creep on at a unit a step."""
        near = _from_pinch(rest)
        ends = (near, near.mirrored)
        placed = self._by_rules(rest, ends) if by_rules else []
        stages = [each.stage for each in placed]
        self.work += len(rest.pieces) + _WORK_PER_RULED_STAGE * len(placed)
        if rest.levelled().sloped or (placed and extra_units(stages) <= 0):
            return placed
        self.work += _WORK_PER_VERTICAL_STREAM * len(rest.pieces)
        vertical = max(
            (vertical_stage(end.levelled(), self._solver) for end in ends),
            key=lambda s: heat_per_extra_unit([s]),
        )
        if placed and heat_per_extra_unit(stages) * self._preference >= heat_per_extra_unit(
            [vertical]
        ):
            return placed
        return [PlacedStage(vertical, {})]

    def _by_rules(
        self, rest: RemainingProblem, ends: tuple[RemainingProblem, ...]
    ) -> list[PlacedStage]:
        binding = rest.levelled().sloped
        if binding and (placed := self._first(self._sloped_stages(ends[::-1]), forced=True)):
            return placed
        for end in ends if rest.recovery else ():
            if placed := self._pinch_matches(end):
                wasteful = extra_units([each.stage for each in placed]) > 0
                forks = (stage for stage in self._options.splits(end) if extra_units([stage]) <= 0)
                return (self._first(forks, forced=True) if wasteful else []) or placed
        wanted = _process if rest.recovery else _utility
        plain = (stage for end in ends for stage in self._options.tick_offs(end, wanted))
        return self._first(plain, forced=False) or self._first(self._resorts(ends), forced=True)

    def _sloped_stages(self, ends: tuple[RemainingProblem, ...]) -> Iterator[MatchStage]:
        for end in ends:
            yield from self._options.tails(end)
        for end in ends:
            yield from self._options.tick_offs(end, _sloped)
        for end in ends:
            yield from self._options.part_loads(end, _sloped)

    def _resorts(self, ends: tuple[RemainingProblem, ...]) -> Iterator[MatchStage]:
        for end in ends:
            yield from self._options.splits(end)
        for end in ends[::-1]:
            yield from self._options.tick_offs(end, _utility)
        for wanted in (_process, _utility):
            for end in ends:
                yield from self._options.part_loads(end, wanted)

    def _first(self, stages: Iterator[MatchStage], *, forced: bool) -> list[PlacedStage]:
        for stage in stages:
            if licences := self._rules.license(stage, None, forced=forced):
                return [PlacedStage(stage, licences)]
        return []

    def _pinch_matches(self, rest: RemainingProblem) -> list[PlacedStage]:
        in_streams, out_streams = at_pinch(rest)
        if not in_streams:
            return []
        allowed = self._rules.at_pinch(rest, in_streams, out_streams)
        placed = []
        for tree in pair_up(rest, allowed.pairs, bool(allowed.splits), self._chance):
            stage = load_tree(rest, tree)
            if stage and (licences := self._rules.license(stage, allowed, forced=True)):
                placed.append(PlacedStage(stage, licences))
                rest = stage.after
        return placed


def _from_pinch(rest: RemainingProblem) -> RemainingProblem:
    """Look from the end that has no utility, or else from the tighter one."""

    def ease(end: RemainingProblem) -> tuple[bool, float]:
        gap = min(p.start for p in end.in_streams) - min(p.start for p in end.out_streams)
        return any(out_stream.utility for out_stream in end.out_streams), gap

    return min(rest, rest.mirrored, key=ease)

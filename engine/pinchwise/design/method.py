"""The pinch design method for one region (Smith et al. 2000, chapter 3).

Calculations find the stages that keep every approach and leave the target within reach. A stage
is placed only if the rules license it, and where they license none, vertical matching goes on.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from pinchwise.design.cp_table import at_pinch, load_tree, pair_up
from pinchwise.design.referee import Referee
from pinchwise.design.remainder import Piece, Remainder
from pinchwise.design.stages import Pair, Stage
from pinchwise.design.tactics import Tactics, extra_units, worth
from pinchwise.design.vertical import vertical_stage
from pinchwise.inference.memory import Fact
from pinchwise.retrofit.solver import Solver

# Stages that tick nothing off may shrink for ever, so a region gets only so many per stream.
_PART_LOADS_PER_STREAM = 2
_LICENCE_WORK, _STUCK_WORK = 15, 15


@dataclass(frozen=True)
class Placed:
    """A stage, and the licence of each match. Vertical matching needs none."""

    stage: Stage
    licences: dict[Pair, Fact]


@dataclass(frozen=True, eq=False)
class Progress:
    """The stages so far, the parts still to be designed, and the part loads that they may take."""

    placed: tuple[Placed, ...]
    parts: tuple[Remainder, ...]
    patience: int
    before: "Progress | None"

    @property
    def units(self) -> int:
        return sum(len(each.stage.loads) for each in self.placed)

    @property
    def vertical(self) -> int:
        return sum(not each.licences for each in self.placed)

    @property
    def history(self) -> list["Progress"]:
        """Every earlier state, the start first."""
        states, state = [], self.before
        while state:
            states.append(state)
            state = state.before
        return states[::-1]


def _process(giver: Piece, taker: Piece) -> bool:
    return not (giver.utility or taker.utility)


def _utility(giver: Piece, taker: Piece) -> bool:
    return giver.utility != taker.utility


def _sloped(giver: Piece, taker: Piece) -> bool:
    return _utility(giver, taker) and (giver.sloped_utility or taker.sloped_utility)


class Attempt:
    """`work` counts the streams looked at, so that a budget gives the same result on every run.

    A `cautious` attempt gives up the slope of a utility as soon as it can, to be sure of it.
    """

    def __init__(
        self,
        referee: Referee,
        solver: Solver,
        chance: Random | None,
        met: set[Pair],
        loyalties: Sequence[float],
        *,
        cautious: bool,
    ) -> None:
        self._referee, self._solver, self._chance = referee, solver, chance
        self._tactics, self._cautious = Tactics(chance, met), cautious
        self._loyalty = chance.choice(loyalties) if chance else loyalties[0]
        self.work = 0

    def start(self, region: Remainder) -> Progress:
        patience = _PART_LOADS_PER_STREAM * len(region.pieces) if self._referee.region else 0
        return Progress((), self._parts_of(region), patience, None)

    def _parts_of(self, rest: Remainder) -> tuple[Remainder, ...]:
        return tuple((rest.levelled() if self._cautious else rest).divided())

    def run(
        self, here: Progress, rival: Progress | None, *, by_rules: bool = True
    ) -> Progress | None:
        """Finish a design; None if it sticks, or would take more units than its rival."""
        while here.parts:
            rest = here.parts[-1]
            wanted = by_rules or rest.levelled().sloped
            if not (placed := self._next(rest, by_rules=wanted and here.patience > 0)):
                return None
            after = placed[-1].stage.after
            parts = here.parts[:-1] + self._parts_of(after if after.upward else after.mirrored)
            patience = here.patience - (len(after.pieces) == len(rest.pieces))
            here = Progress((*here.placed, *placed), parts, patience, here)
            # A part needs a unit for each stream on its more numerous side.
            ahead = sum(max(len(part.givers), len(part.takers)) for part in parts)
            if rival and here.units + ahead > rival.units:
                return None
        return here

    def _next(self, rest: Remainder, *, by_rules: bool) -> list[Placed]:
        """Follow the rules, unless they allow nothing, or only creep on at a unit a step."""
        near = _from_pinch(rest)
        ends = (near, near.mirrored)
        placed = self._by_rules(rest, ends) if by_rules else []
        stages = [each.stage for each in placed]
        self.work += len(rest.pieces) + _LICENCE_WORK * len(placed)
        if rest.levelled().sloped or (placed and extra_units(stages) <= 0):
            return placed
        self.work += _STUCK_WORK * len(rest.pieces)
        vertical = max(
            (vertical_stage(end.levelled(), self._solver) for end in ends), key=lambda s: worth([s])
        )
        if placed and worth(stages) * self._loyalty >= worth([vertical]):
            return placed
        return [Placed(vertical, {})]

    def _by_rules(self, rest: Remainder, ends: tuple[Remainder, ...]) -> list[Placed]:
        binding = rest.levelled().sloped
        if binding and (placed := self._first(self._sloped_stages(ends[::-1]), forced=True)):
            return placed
        for end in ends if rest.recovery else ():
            if placed := self._pinch_matches(end):
                wasteful = extra_units([each.stage for each in placed]) > 0
                forks = (stage for stage in self._tactics.splits(end) if extra_units([stage]) <= 0)
                return (self._first(forks, forced=True) if wasteful else []) or placed
        wanted = _process if rest.recovery else _utility
        plain = (stage for end in ends for stage in self._tactics.tick_offs(end, wanted))
        return self._first(plain, forced=False) or self._first(self._resorts(ends), forced=True)

    def _sloped_stages(self, ends: tuple[Remainder, ...]) -> Iterator[Stage]:
        for end in ends:
            yield from self._tactics.tails(end)
        for end in ends:
            yield from self._tactics.tick_offs(end, _sloped)
        for end in ends:
            yield from self._tactics.part_loads(end, _sloped)

    def _resorts(self, ends: tuple[Remainder, ...]) -> Iterator[Stage]:
        for end in ends:
            yield from self._tactics.splits(end)
        for end in ends[::-1]:
            yield from self._tactics.tick_offs(end, _utility)
        for wanted in (_process, _utility):
            for end in ends:
                yield from self._tactics.part_loads(end, wanted)

    def _first(self, stages: Iterator[Stage], *, forced: bool) -> list[Placed]:
        for stage in stages:
            if licences := self._referee.license(stage, None, forced=forced):
                return [Placed(stage, licences)]
        return []

    def _pinch_matches(self, rest: Remainder) -> list[Placed]:
        givers, takers = at_pinch(rest)
        if not givers:
            return []
        ruling = self._referee.at_pinch(rest, givers, takers)
        placed = []
        for tree in pair_up(rest, ruling.pairs, bool(ruling.splits), self._chance):
            stage = load_tree(rest, tree)
            if stage and (licences := self._referee.license(stage, ruling, forced=True)):
                placed.append(Placed(stage, licences))
                rest = stage.after
        return placed


def _from_pinch(rest: Remainder) -> Remainder:
    """Look from the end that has no utility, or else from the tighter one."""

    def ease(end: Remainder) -> tuple[bool, float]:
        gap = min(p.start for p in end.givers) - min(p.start for p in end.takers)
        return any(taker.utility for taker in end.takers), gap

    return min(rest, rest.mirrored, key=ease)

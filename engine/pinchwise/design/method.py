"""The pinch design method for one region (Smith et al. 2000, chapter 3).

Calculations find the stages that keep every approach and leave the target within reach. A stage
is placed only if the rules license it, and where they license none, vertical matching goes on.
"""

import math
from collections.abc import Iterator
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
# How many times more heat per extra unit vertical matching must pass, to overrule the rules.
_LOYALTIES = (1.5, 0.5, 5.0, math.inf)
_MOST_ATTEMPTS, _BUDGET = 30, 12_000
_LICENCE_WORK, _STUCK_WORK = 15, 15


@dataclass(frozen=True)
class Placed:
    """A stage, and the licence of each match. Vertical matching needs none."""

    stage: Stage
    licences: dict[Pair, Fact]


def design_region(
    region: Remainder, referee: Referee, thoroughness: float, met: set[Pair]
) -> list[Placed] | None:
    """Return the simplest of several designs; None if none can use a sloped utility."""

    def complexity(design: list[Placed]) -> tuple[int, int, int, int]:
        stages = [placed.stage for placed in design]
        pairs = [stage.sides(pair) for stage in stages for pair in stage.loads]
        vertical = sum(not placed.licences for placed in design)
        return len(pairs), vertical, len(set(pairs) - met), sum(len(s.split) for s in stages)

    best, work, solver = None, 0.0, Solver()
    for number in range(max(math.ceil(_MOST_ATTEMPTS * thoroughness), 2)):
        attempt = _Attempt(region, referee, solver, Random(number) if number else None, met)
        design = attempt.run(complexity(best)[0] if best else None, cautious=number % 2 == 1)
        if design is not None and (best is None or complexity(design) < complexity(best)):
            best = design
        work += attempt.work
        # Stop unless another attempt like this one would fit.
        spent = work + attempt.work > _BUDGET * thoroughness or len(region.pieces) == 2
        if spent and (best or number):
            break
    return best


def _process(giver: Piece, taker: Piece) -> bool:
    return not (giver.utility or taker.utility)


def _utility(giver: Piece, taker: Piece) -> bool:
    return giver.utility != taker.utility


def _sloped(giver: Piece, taker: Piece) -> bool:
    return _utility(giver, taker) and (giver.sloped_utility or taker.sloped_utility)


class _Attempt:
    """`work` counts the streams looked at, so that a budget gives the same result on every run."""

    def __init__(
        self,
        region: Remainder,
        referee: Referee,
        solver: Solver,
        chance: Random | None,
        met: set[Pair],
    ) -> None:
        self._region, self._referee, self._solver, self._chance = region, referee, solver, chance
        self._tactics = Tactics(chance, met)
        self._patience = _PART_LOADS_PER_STREAM * len(region.pieces) if referee.region else 0
        self._loyalty = chance.choice(_LOYALTIES) if chance else _LOYALTIES[0]
        self.work = 0

    def run(self, most_units: int | None, *, cautious: bool) -> list[Placed] | None:
        """A `cautious` run gives up the slope of a utility as soon as it can, to be sure of it."""

        def parts_of(rest: Remainder) -> list[Remainder]:
            return (rest.levelled() if cautious else rest).divided()

        design: list[Placed] = []
        parts, units = parts_of(self._region), 0
        while parts:
            rest = parts.pop()
            if not (placed := self._next(rest)):
                return None
            after = placed[-1].stage.after
            self._patience -= len(after.pieces) == len(rest.pieces)
            design += placed
            parts += parts_of(after if after.upward else after.mirrored)
            units += sum(len(each.stage.loads) for each in placed)
            # A part needs a unit for each stream on its more numerous side.
            ahead = sum(max(len(part.givers), len(part.takers)) for part in parts)
            if most_units is not None and units + ahead > most_units:
                return None
        return design

    def _next(self, rest: Remainder) -> list[Placed]:
        """Follow the rules, unless they allow nothing, or only creep on at a unit a step."""
        near = _from_pinch(rest)
        ends = (near, near.mirrored)
        placed = self._by_rules(rest, ends) if self._patience > 0 else []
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

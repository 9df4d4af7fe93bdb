"""The stages that could come next away from a pinch, each kind in its order of promise."""

from collections.abc import Callable, Container, Iterator, Sequence
from functools import partial
from itertools import islice
from random import Random

from pinchwise.design.remainder import TOUCH, Piece, Remainder
from pinchwise.design.stages import Loads, Pair, Stage, fullest, sound, ticked_off

# How many of the most pressing givers, and of the partners of each, the costlier tactics try.
_GIVERS_TRIED = 3
_PARTNERS_TRIED = 6


class Tactics:
    """Without `chance`, the order is that of the textbook. `met` holds the (hot, cold) pairs
    that the network already has: a second unit on one of them makes a loop that may be broken.
    """

    def __init__(self, chance: Random | None, met: Container[Pair]) -> None:
        self._chance, self._met = chance, met
        self._disorder = chance.choice((0.1, 0.3, 1.0)) if chance else 0.0

    def _pairs(self, rest: Remainder) -> list[tuple[Piece, Piece]]:
        """The giver nearest the pinch comes first, with the warmest taker that it can serve."""
        low, high = rest.span

        def rank(pair: tuple[Piece, Piece]) -> tuple[bool, float]:
            giver, taker = pair
            names = (giver.name, taker.name) if rest.upward else (taker.name, giver.name)
            distance = (giver.start - 0.2 * taker.start) / max(high - low, TOUCH)
            luck = self._disorder * self._chance.random() if self._chance else 0.0
            bonus = self._disorder * (names in self._met) / 2
            return abs(giver.duty - taker.duty) > rest.crumb, distance + luck - bonus

        pairs = ((g, t) for g in rest.givers for t in rest.takers if t.start <= g.start + TOUCH)
        return sorted(pairs, key=rank)

    def tick_offs(self, rest: Remainder, wanted: Callable[[Piece, Piece], bool]) -> Iterator[Stage]:
        for giver, taker in self._pairs(rest):
            loads = {(giver.name, taker.name): min(giver.duty, taker.duty)}
            if wanted(giver, taker) and (stage := sound(rest, loads)):
                yield stage

    def tails(self, rest: Remainder) -> Iterator[Stage]:
        """Yield a unit on every stream that ends within the range of a sloped utility."""
        for utility in (taker for taker in rest.takers if taker.sloped_utility):
            outlet = utility.temperatures[-1]
            loads = {
                (g.name, utility.name): min(g.heat_at(outlet, after_phase_change=False), g.high)
                - g.low
                for g in rest.givers
                if g.start < outlet - TOUCH
            }
            skipped = self._chance and self._chance.random() < 0.5
            if loads and not skipped and (stage := sound(rest, loads)):
                yield stage

    def _pressing(self, rest: Remainder) -> Iterator[tuple[Piece, list[Piece]]]:
        partners: dict[str, list[Piece]] = {}
        for giver, taker in self._pairs(rest):
            partners.setdefault(giver.name, []).append(taker)
        for giver in sorted(rest.givers, key=lambda giver: giver.start)[:_GIVERS_TRIED]:
            yield giver, partners.get(giver.name, [])[:_PARTNERS_TRIED]

    def _forks(self, rest: Remainder) -> Iterator[list[Pair]]:
        for giver, takers in self._pressing(rest):
            others = sorted((g for g in rest.givers if g is not giver), key=lambda g: g.start)
            for index, taker in enumerate(takers):
                first = giver.name, taker.name
                yield from ([first, (giver.name, other.name)] for other in takers[:index])
                yield from ([first, (g.name, taker.name)] for g in others[:_PARTNERS_TRIED])

    def splits(self, rest: Remainder) -> Iterator[Stage]:
        """Yield two matches on the branches of one stream, which tick off two streams."""
        for fork in self._forks(rest):
            for loads in ticked_off(rest, fork):
                if (stage := sound(rest, loads)) and stage.split:
                    yield stage

    def part_loads(self, rest: Remainder, wanted: Callable[[Piece, Piece], bool]) -> list[Stage]:
        """Return matches that finish no stream, by the heat that they pass per unit they add."""

        def scaled(pair: Pair, duty: float, extent: float) -> Loads:
            return {pair: extent * duty}

        tried = (
            fullest(rest, partial(scaled, (giver.name, taker.name), min(giver.duty, taker.duty)))
            for giver, taker in self._pairs(rest)
            if wanted(giver, taker)
        )
        stages = islice(filter(None, tried), _PARTNERS_TRIED)
        return sorted(stages, key=lambda stage: -worth([stage]))


def extra_units(stages: Sequence[Stage]) -> int:
    """Return by how many units some stages, one after another, raise the units target."""
    placed = sum(len(stage.loads) for stage in stages)
    return placed + stages[-1].after.least_units - stages[0].before.least_units


def worth(stages: Sequence[Stage]) -> float:
    """Return the heat that they pass for each extra unit."""
    heat = sum(duty for stage in stages for duty in stage.loads.values())
    return heat / max(extra_units(stages), 0.1)

"""A stage is one match, or several side by side on the branches of split streams."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from pinchwise.analysis.roots import last_true
from pinchwise.design.remainder import TOUCH, Piece, Remainder

# A giver and a taker, by name.
Pair: TypeAlias = tuple[str, str]
Loads: TypeAlias = Mapping[Pair, float]

_HALVINGS = 38


@dataclass(frozen=True)
class Stage:
    """Matches at the lower ends of their pieces. `shares` are those of the takers' flows.

    A giver's branches all end at one temperature, so their flows go as their duties.
    """

    before: Remainder
    loads: Loads
    shares: Loads

    @cached_property
    def duties(self) -> dict[str, float]:
        return totals(self.loads)

    @cached_property
    def after(self) -> Remainder:
        return self.before.after(self.duties)

    @property
    def keeps_target(self) -> bool:
        return self.after.penalty <= self.before.penalty + self.before.noise

    @property
    def split(self) -> list[str]:
        """The process streams that run in branches."""
        met = Counter(name for pair in self.loads for name in pair)
        return [name for name in met if met[name] > 1 and not self.before.pieces[name].utility]

    def sides(self, pair: Pair) -> Pair:
        """Return a pair as its hot and its cold side."""
        return pair if self.before.upward else (pair[1], pair[0])


def totals(loads: Loads) -> dict[str, float]:
    duties: dict[str, float] = defaultdict(float)
    for pair, duty in loads.items():
        for name in pair:
            duties[name] += duty
    return dict(duties)


def reach(giver: Piece, given: float, taker: Piece) -> float:
    """Return how far along its curve a taker's branch can go beside `given` kW of a giver."""
    if taker.start > giver.start + TOUCH:
        return 0.0
    given = giver.duty if giver.utility else given
    inner = ((heat - giver.low) / given for heat in giver.heats)
    far = taker.heats[-1] - taker.low
    for share in (*(share for share in inner if 1e-9 < share < 1), 1.0):
        level = giver.temperature(giver.low + share * given) + TOUCH
        if level < taker.temperatures[-1]:
            far = min(far, (taker.heat_at(level, after_phase_change=True) - taker.low) / share)
    for heat, level in zip(taker.heats, taker.temperatures, strict=True):
        share = (giver.heat_at(level - TOUCH, after_phase_change=False) - giver.low) / given
        if heat > taker.low and 1e-9 < share < 1:
            far = min(far, (heat - taker.low) / share)
    return far


def settle(rest: Remainder, loads: Loads) -> Stage | None:
    """Return the stage with these loads; None if no split of the takers keeps every approach."""
    duties, pieces = totals(loads), rest.pieces
    if min(loads.values()) <= rest.crumb:
        return None
    if any(duty > pieces[name].duty + rest.noise for name, duty in duties.items()):
        return None
    least: dict[str, dict[Pair, float]] = defaultdict(dict)
    for pair, duty in loads.items():
        giver, taker = pieces[pair[0]], pieces[pair[1]]
        far = reach(giver, duties[giver.name], taker) + rest.noise
        if far < (taker.duty if taker.utility else duty):
            return None
        least[taker.name][pair] = 0.0 if taker.utility else duty / far
    shares: dict[Pair, float] = {}
    for name, needs in least.items():
        if (needed := sum(needs.values())) > 1:
            return None
        even = {pair: loads[pair] / duties[name] for pair in needs}
        fits = all(even[pair] >= need for pair, need in needs.items())
        shares |= even if fits else {pair: need / needed for pair, need in needs.items()}
    return Stage(rest, loads, shares)


def sound(rest: Remainder, loads: Loads) -> Stage | None:
    """Return the stage if it keeps every approach, and the rest can still reach the target."""
    stage = settle(rest, loads)
    return stage if stage and stage.keeps_target else None


def ticked_off(rest: Remainder, tree: Sequence[Pair]) -> Iterator[dict[Pair, float]]:
    """Yield each loading of a tree of matches that finishes all its streams but one."""
    names = dict.fromkeys(name for pair in tree for name in pair)
    for spared in sorted(names, key=lambda name: rest.pieces[name].giver):
        left, loads = {name: rest.pieces[name].duty for name in names}, {}
        while open_pairs := [pair for pair in tree if pair not in loads]:
            met = Counter(name for pair in open_pairs for name in pair)
            pair, leaf = next((p, n) for p in open_pairs for n in p if met[n] == 1 and n != spared)
            loads[pair] = duty = left[leaf]
            for name in pair:
                left[name] -= duty
        if min(loads.values()) > rest.crumb and left[spared] >= -rest.noise:
            yield loads


def fullest(rest: Remainder, loads_at: Callable[[float], Loads]) -> Stage | None:
    """Return the sound stage that lies furthest along a way of loading from 0 to 1."""

    def fits(extent: float) -> bool:
        loads = loads_at(extent)
        return min(loads.values()) <= rest.crumb or settle(rest, loads) is not None

    def spares(extent: float) -> bool:
        # Half the allowance, so that a pinch which this makes is seen as one.
        return rest.after(totals(loads_at(extent))).penalty <= rest.penalty + rest.noise / 2

    # A sloped utility may need a large duty to fit at all, so only the target bounds it.
    sloped = any(rest.pieces[name].sloped_utility for name in totals(loads_at(1.0)))
    extent = 1.0 if sloped or fits(1.0) else last_true(fits, 0.0, 1.0, steps=_HALVINGS)
    if not spares(extent):
        if not spares(extent / 1000):
            return None
        extent = last_true(spares, 0.0, extent, steps=_HALVINGS)
    return sound(rest, loads_at(extent))

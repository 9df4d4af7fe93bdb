"""A stage is one match, or several side by side on the branches of split streams."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

from msgspec import Struct

from pinchwise.design.pinch_method.remaining_problem import (
    SAME_TEMPERATURE,
    RemainingProblem,
    StreamPart,
)
from pinchwise.numerics.roots import last_true

# An in-stream and an out-stream, by name.
StreamPair: TypeAlias = tuple[str, str]
Loads: TypeAlias = Mapping[StreamPair, float]

_BISECTIONS = 38


class MatchStage(Struct, frozen=True, dict=True):
    """Matches at the lower ends of their pieces. `shares` are those of the out-streams' flows.

    An in-stream's branches all end at one temperature, so their flows go as their duties.
    """

    before: RemainingProblem
    loads: Loads
    shares: Loads

    @cached_property
    def duties(self) -> dict[str, float]:
        return totals(self.loads)

    @cached_property
    def after(self) -> RemainingProblem:
        return self.before.after(self.duties)

    @property
    def keeps_target(self) -> bool:
        return self.after.penalty <= self.before.penalty + self.before.noise

    @property
    def split(self) -> list[str]:
        """The process streams that run in branches."""
        met = Counter(name for pair in self.loads for name in pair)
        return [name for name in met if met[name] > 1 and not self.before.pieces[name].utility]

    def sides(self, pair: StreamPair) -> StreamPair:
        """Return a pair as its hot and its cold side."""
        return pair if self.before.upward else (pair[1], pair[0])


def totals(loads: Loads) -> dict[str, float]:
    duties: dict[str, float] = defaultdict(float)
    for pair, duty in loads.items():
        for name in pair:
            duties[name] += duty
    return dict(duties)


def reach(in_stream: StreamPart, given: float, out_stream: StreamPart) -> float:
    """Return how far an out-stream's branch can go beside `given` kW of an in-stream."""
    if out_stream.start > in_stream.start + SAME_TEMPERATURE:
        return 0.0
    given = in_stream.duty if in_stream.utility else given
    inner = ((heat - in_stream.low) / given for heat in in_stream.profile.heats)
    far = out_stream.profile.heats[-1] - out_stream.low
    for share in (*(share for share in inner if 1e-9 < share < 1), 1.0):
        level = in_stream.profile.temperature(in_stream.low + share * given) + SAME_TEMPERATURE
        if level < out_stream.profile.temperatures[-1]:
            far = min(
                far,
                (out_stream.profile.heat_within(level, after_phase_change=True) - out_stream.low)
                / share,
            )
    for heat, level in zip(out_stream.profile.heats, out_stream.profile.temperatures, strict=True):
        share = (
            in_stream.profile.heat_within(level - SAME_TEMPERATURE, after_phase_change=False)
            - in_stream.low
        ) / given
        if heat > out_stream.low and 1e-9 < share < 1:
            far = min(far, (heat - out_stream.low) / share)
    return far


def loaded_stage(rest: RemainingProblem, loads: Loads) -> MatchStage | None:
    """Return the stage with these loads; None if no split keeps every approach."""
    duties, pieces = totals(loads), rest.pieces
    if min(loads.values()) <= rest.negligible:
        return None
    if any(duty > pieces[name].duty + rest.noise for name, duty in duties.items()):
        return None
    least: dict[str, dict[StreamPair, float]] = defaultdict(dict)
    for pair, duty in loads.items():
        in_stream, out_stream = pieces[pair[0]], pieces[pair[1]]
        far = reach(in_stream, duties[in_stream.name], out_stream) + rest.noise
        if far < (out_stream.duty if out_stream.utility else duty):
            return None
        least[out_stream.name][pair] = 0.0 if out_stream.utility else duty / far
    shares: dict[StreamPair, float] = {}
    for name, needs in least.items():
        if (needed := sum(needs.values())) > 1:
            return None
        even = {pair: loads[pair] / duties[name] for pair in needs}
        fits = all(even[pair] >= need for pair, need in needs.items())
        shares |= even if fits else {pair: need / needed for pair, need in needs.items()}
    return MatchStage(rest, loads, shares)


def feasible_stage(rest: RemainingProblem, loads: Loads) -> MatchStage | None:
    """Return the stage if it keeps every approach, and the rest can still reach the target."""
    stage = loaded_stage(rest, loads)
    return stage if stage and stage.keeps_target else None


def ticked_off(
    rest: RemainingProblem, tree: Sequence[StreamPair]
) -> Iterator[dict[StreamPair, float]]:
    """Yield each loading of a tree of matches that finishes all its streams but one."""
    names = dict.fromkeys(name for pair in tree for name in pair)
    for spared in sorted(names, key=lambda name: rest.pieces[name].flows_in):
        left, loads = {name: rest.pieces[name].duty for name in names}, {}
        while open_pairs := [pair for pair in tree if pair not in loads]:
            met = Counter(name for pair in open_pairs for name in pair)
            pair, leaf = next((p, n) for p in open_pairs for n in p if met[n] == 1 and n != spared)
            loads[pair] = duty = left[leaf]
            for name in pair:
                left[name] -= duty
        if min(loads.values()) > rest.negligible and left[spared] >= -rest.noise:
            yield loads


def largest_stage(rest: RemainingProblem, loads_at: Callable[[float], Loads]) -> MatchStage | None:
    """Return the feasible stage that lies furthest along a way of loading from 0 to 1."""

    def fits(extent: float) -> bool:
        loads = loads_at(extent)
        return min(loads.values()) <= rest.negligible or loaded_stage(rest, loads) is not None

    def spares(extent: float) -> bool:
        # Half the allowance, so that a pinch which this makes is seen as one.
        return rest.after(totals(loads_at(extent))).penalty <= rest.penalty + rest.noise / 2

    # A sloped utility may need a large duty to fit at all, so only the target bounds it.
    sloped = any(rest.pieces[name].sloped_utility for name in totals(loads_at(1.0)))
    extent = 1.0 if sloped or fits(1.0) else last_true(fits, 0.0, 1.0, steps=_BISECTIONS)
    if not spares(extent):
        if not spares(extent / 1000):
            return None
        extent = last_true(spares, 0.0, extent, steps=_BISECTIONS)
    return feasible_stage(rest, loads_at(extent))

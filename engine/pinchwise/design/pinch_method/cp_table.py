"""The matches at a pinch, by the number and CP rules (Smith et al. 2000, 3.2 to 3.5)."""

import math
from collections.abc import Container, Mapping
from functools import partial
from random import Random

import networkx as nx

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

_SAME_CP = 1 - 1e-9


def at_pinch(rest: RemainingProblem) -> tuple[list[StreamPart], list[StreamPart]]:
    """Return the in-streams and out-streams that meet at the lower end, each by falling CP."""
    level = min(piece.start for piece in rest.out_streams) + SAME_TEMPERATURE

    def there(pieces: list[StreamPart]) -> list[StreamPart]:
        return sorted((p for p in pieces if p.start <= level), key=lambda p: (-p.cp, p.name))

    return there(rest.in_streams), there(rest.out_streams)


def pair_up(
    rest: RemainingProblem, allowed: Container[StreamPair], may_split: bool, chance: Random | None
) -> list[dict[StreamPair, float]]:
    """Give each in-stream at the pinch its partners, the largest first.

    Returns the trees of matches, with each match's share of its in-stream; none if that fails.
    """
    in_streams, out_streams = at_pinch(rest)
    spare = {out_stream.name: out_stream.cp for out_stream in out_streams}
    shares: dict[StreamPair, float] = {}
    for in_stream in in_streams:
        busy = {out_stream for _, out_stream in shares}
        free = [
            t for t in out_streams if t.name not in busy and (in_stream.name, t.name) in allowed
        ]
        roomy = [t for t in out_streams if spare[t.name] >= in_stream.cp * _SAME_CP]
        roomy = [
            t for t in roomy if (in_stream.name, t.name) in allowed and (may_split or t.utility)
        ]
        if free or roomy:
            taken = {_partner(in_stream, free or roomy, rest.negligible, chance).name: 1.0}
        elif not may_split or not (taken := _branches(in_stream.cp, spare, chance)):
            return []
        for name, share in taken.items():
            shares[in_stream.name, name] = share
            spare[name] -= share * in_stream.cp if math.isfinite(spare[name]) else 0.0
    groups = nx.connected_components(nx.Graph(list(shares)))
    return [{pair: s for pair, s in shares.items() if pair[0] in group} for group in groups]


def _partner(
    in_stream: StreamPart, out_streams: list[StreamPart], negligible: float, chance: Random | None
) -> StreamPart:
    """An equal duty saves a unit; the closest CP leaves the larger ones for other streams."""
    if chance and chance.random() < 0.5:
        return chance.choice(out_streams)
    return min(
        out_streams, key=lambda t: (t.utility, abs(t.duty - in_stream.duty) > negligible, t.cp)
    )


def _branches(cp: float, spare: Mapping[str, float], chance: Random | None) -> dict[str, float]:
    """Share an in-stream among out-streams with CP to spare, filling all but the last."""
    if not math.isfinite(cp):
        return {}
    weights = {
        name: room * (chance.uniform(0.3, 1) if chance else 1) for name, room in spare.items()
    }
    shares, left = {}, 1.0
    for name in sorted(spare, key=lambda name: -weights[name]):
        if left > 1 - _SAME_CP and spare[name] > cp * (1 - _SAME_CP):
            shares[name] = min(spare[name] / cp, left)
            left -= shares[name]
    return shares if left <= 1e-6 else {}


def load_tree(rest: RemainingProblem, shares: Loads) -> MatchStage | None:
    """Tick off a stream with every match if that can be done; else load them as far as they go."""
    if any(name not in rest.pieces for pair in shares for name in pair):
        return None
    for loads in ticked_off(rest, list(shares)):
        if stage := feasible_stage(rest, loads):
            return stage
    in_streams = [rest.pieces[name] for name in dict.fromkeys(in_stream for in_stream, _ in shares)]

    def between(start: Loads, end: Loads, extent: float) -> Loads:
        return {pair: start[pair] + extent * (end[pair] - start[pair]) for pair in shares}

    def level(extent: float) -> Loads:
        """Take every in-stream equally far from the pinch."""
        rise = extent * max(max(g.duty / g.cp, 1.0) for g in in_streams)
        duties = {g.name: min(g.duty, rise * min(g.cp, g.duty / 1e-3)) for g in in_streams}
        return {pair: share * duties[pair[0]] for pair, share in shares.items()}

    stage = largest_stage(rest, level)
    for in_stream in in_streams if len(in_streams) > 1 else ():
        if stage:
            whole = {
                pair: s * in_stream.duty for pair, s in shares.items() if pair[0] == in_stream.name
            }
            stage = (
                largest_stage(rest, partial(between, stage.loads, {**stage.loads, **whole}))
                or stage
            )
    return stage

"""The matches at a pinch, by the number and CP rules (Smith et al. 2000, 3.2 to 3.5)."""

import math
from collections.abc import Container, Mapping
from functools import partial
from random import Random

import networkx as nx

from pinchwise.design.remainder import TOUCH, Piece, Remainder
from pinchwise.design.stages import Loads, Pair, Stage, fullest, sound, ticked_off

_SAME_CP = 1 - 1e-9


def at_pinch(rest: Remainder) -> tuple[list[Piece], list[Piece]]:
    """Return the givers and takers that meet at the lower end, each by falling CP."""
    level = min(piece.start for piece in rest.takers) + TOUCH

    def there(pieces: list[Piece]) -> list[Piece]:
        return sorted((p for p in pieces if p.start <= level), key=lambda p: (-p.cp, p.name))

    return there(rest.givers), there(rest.takers)


def pair_up(
    rest: Remainder, allowed: Container[Pair], may_split: bool, chance: Random | None
) -> list[dict[Pair, float]]:
    """Give each giver at the pinch its partners, the largest first.

    Returns the trees of matches, with each match's share of its giver; none if it cannot be done.
    """
    givers, takers = at_pinch(rest)
    spare = {taker.name: taker.cp for taker in takers}
    shares: dict[Pair, float] = {}
    for giver in givers:
        busy = {taker for _, taker in shares}
        free = [t for t in takers if t.name not in busy and (giver.name, t.name) in allowed]
        roomy = [t for t in takers if spare[t.name] >= giver.cp * _SAME_CP]
        roomy = [t for t in roomy if (giver.name, t.name) in allowed and (may_split or t.utility)]
        if free or roomy:
            taken = {_partner(giver, free or roomy, rest.crumb, chance).name: 1.0}
        elif not may_split or not (taken := _branches(giver.cp, spare, chance)):
            return []
        for name, share in taken.items():
            shares[giver.name, name] = share
            spare[name] -= share * giver.cp if math.isfinite(spare[name]) else 0.0
    groups = nx.connected_components(nx.Graph(list(shares)))
    return [{pair: s for pair, s in shares.items() if pair[0] in group} for group in groups]


def _partner(giver: Piece, takers: list[Piece], crumb: float, chance: Random | None) -> Piece:
    """An equal duty saves a unit; the closest CP leaves the larger ones for other streams."""
    if chance and chance.random() < 0.5:
        return chance.choice(takers)
    return min(takers, key=lambda t: (t.utility, abs(t.duty - giver.duty) > crumb, t.cp))


def _branches(cp: float, spare: Mapping[str, float], chance: Random | None) -> dict[str, float]:
    """Share a giver among takers that have CP to spare, filling all of them but the last."""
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


def load_tree(rest: Remainder, shares: Loads) -> Stage | None:
    """Tick off a stream with every match if that can be done; else load them as far as they go."""
    if any(name not in rest.pieces for pair in shares for name in pair):
        return None
    for loads in ticked_off(rest, list(shares)):
        if stage := sound(rest, loads):
            return stage
    givers = [rest.pieces[name] for name in dict.fromkeys(giver for giver, _ in shares)]

    def between(start: Loads, end: Loads, extent: float) -> Loads:
        return {pair: start[pair] + extent * (end[pair] - start[pair]) for pair in shares}

    def level(extent: float) -> Loads:
        """Take every giver equally far from the pinch."""
        rise = extent * max(max(g.duty / g.cp, 1.0) for g in givers)
        duties = {g.name: min(g.duty, rise * min(g.cp, g.duty / 1e-3)) for g in givers}
        return {pair: share * duties[pair[0]] for pair, share in shares.items()}

    stage = fullest(rest, level)
    for giver in givers if len(givers) > 1 else ():
        if stage:
            whole = {pair: s * giver.duty for pair, s in shares.items() if pair[0] == giver.name}
            stage = fullest(rest, partial(between, stage.loads, {**stage.loads, **whole})) or stage
    return stage

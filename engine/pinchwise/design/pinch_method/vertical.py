"""The fallback: match a whole slice of the composite curves at once (Smith et al. 2000, 4.2).

Up to the first kink of either curve, all in-streams cover one range of temperature and all out-
streams another. Any pairing then keeps the approach, and what is left is as feasible as before, so
this cannot fail. A thicker slice takes fewer units, and a linear programme looks for one first.
"""

from collections.abc import Mapping

import numpy as np

from pinchwise.design.pinch_method.remaining_problem import (
    SAME_TEMPERATURE,
    RemainingProblem,
    StreamPart,
)
from pinchwise.design.pinch_method.stages import MatchStage, feasible_stage, reach
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.linear_programmes import LinearSolver

# The share of the spare driving force that a slice may use up; all of it would make a pinch.
_SPARE_FORCE_USED = 0.6
_THINNINGS = 3


def vertical_stage(rest: RemainingProblem, solver: LinearSolver) -> MatchStage:
    """Return the thickest slice that works, from the lower end to the end of some in-stream."""
    levels = sorted({t for g in rest.in_streams for stretch in g.stretches for t in stretch[:2]})
    heats = {
        in_stream.name: _up_to(in_stream, np.array(levels)).tolist()
        for in_stream in rest.in_streams
    }
    best, low, high = None, 0, len(levels)
    trial = high - 1
    while low < high:
        offers = {
            name: heat[trial] for name, heat in heats.items() if heat[trial] > rest.negligible
        }
        found = _VerticalSlice(rest, offers, solver) if offers else None
        if found is None or found.stage:
            best, low = found or best, trial + 1
        else:
            high = trial
        trial = (low + high) // 2
    return best.thinned() if best else _thinnest(rest)


def _up_to(piece: StreamPart, levels: Floats) -> Floats:
    """Return the heat of a piece up to each level, with any phase change on that level."""
    heat = np.interp(
        levels + SAME_TEMPERATURE / 100, piece.profile.temperatures, piece.profile.heats
    )
    return np.minimum(np.maximum(heat - piece.low, 0.0), piece.duty)


class _VerticalSlice:
    """The loads that take given duties from the in-streams, as shares of the slice's heat."""

    def __init__(
        self, rest: RemainingProblem, offers: Mapping[str, float], solver: LinearSolver
    ) -> None:
        self._rest, self._solver, self._heat = rest, solver, sum(offers.values())
        reaches = {
            (name, out_stream.name): far
            for name, duty in offers.items()
            for out_stream in rest.out_streams
            if (far := reach(rest.pieces[name], duty, out_stream))
            > (out_stream.duty - rest.noise if out_stream.utility else rest.negligible)
        }
        self._pairs = list(reaches)
        gives = np.array([[name == g for g, _ in reaches] for name in offers], dtype=float)
        takes = np.array([[p.name == t for _, t in reaches] for p in rest.out_streams], dtype=float)
        flows = self._heat / np.array([*reaches.values()])
        branched = np.array([not out_stream.utility for out_stream in rest.out_streams])
        rows, room = self._remaining_problem(offers)
        self._matrix = np.vstack((gives, takes, takes[branched] * flows, rows @ takes))
        given = np.array([*offers.values()]) / self._heat
        duties = np.array([out_stream.duty for out_stream in rest.out_streams]) / self._heat
        most = np.concatenate((given, duties, np.ones(branched.sum()), room))
        least = np.concatenate((given, np.full(len(most) - len(given), -np.inf)))
        self._bounds = np.array([least, most])
        self.stage = self._solve(np.minimum(flows, 1e3)) if reaches else None

    def _remaining_problem(self, offers: Mapping[str, float]) -> tuple[Floats, Floats]:
        """Return linear limits on the out-streams' duties that keep the rest feasible.

        Below a level, an out-stream loses the lesser of its duty and all that it has there. Either
        is a safe bound, and the one is used that would hold if the out-streams were filled evenly.
        """
        rest, after = self._rest, self._rest.after(offers)
        pieces = (*rest.out_streams, *after.in_streams)
        ends = {t for piece in pieces for stretch in piece.stretches for t in stretch[:2]}
        levels = np.sort([t + nudge for t in ends for nudge in (-SAME_TEMPERATURE / 10, 0.0)])
        below = np.array([_up_to(piece, levels) for piece in pieces]).T
        has, owed = below[:, : len(rest.out_streams)], below[:, len(rest.out_streams) :].sum(axis=1)
        even = np.array([np.interp(self._heat, has.sum(axis=1), column) for column in has.T])
        rows = has > even
        spare = np.maximum(((has - even) * rows).sum(axis=1) - owed, 0.0)
        room = rows @ even + _SPARE_FORCE_USED * spare + rest.noise / 10
        binding = rows.any(axis=1) & (owed > 0)
        return rows[binding].astype(float), room[binding] / self._heat

    def _solve(self, cost: Floats) -> MatchStage | None:
        lower = np.zeros(len(cost))
        solved = self._solver.minimise(cost, lower, lower + 1, self._matrix, self._bounds)
        if solved is None:
            return None
        duties = zip(self._pairs, (self._heat * solved[0]).tolist(), strict=True)
        loads = {pair: duty for pair, duty in duties if duty > self._rest.negligible}
        return feasible_stage(self._rest, loads) if loads else None

    def thinned(self) -> MatchStage:
        """Make small loads dear, again and again, so that they die out."""
        stages = [stage for stage in (self.stage,) if stage]
        for _ in range(_THINNINGS):
            loads = np.array([stages[-1].loads.get(pair, 0.0) for pair in self._pairs])
            stages += filter(None, [self._solve(1 / (loads / self._heat + 0.02))])
        return min(stages, key=lambda stage: len(stage.loads) + stage.after.least_units)


def _thinnest(rest: RemainingProblem) -> MatchStage:
    offers, needs = _lowest_slice(rest.in_streams), _lowest_slice(rest.out_streams)
    heat = min(sum(offers.values()), sum(needs.values()))
    offers, needs = (
        {name: duty * heat / sum(side.values()) for name, duty in side.items()}
        for side in (offers, needs)
    )
    left, loads = offers | needs, {}
    while offers and needs:
        pair = max(offers, key=left.__getitem__), max(needs, key=left.__getitem__)
        loads[pair] = duty = min(left[name] for name in pair)
        for name, side in zip(pair, (offers, needs), strict=True):
            left[name] -= duty
            if left[name] <= 1e-12 * heat:
                del side[name]
    taken = {
        out_stream: sum(d for (_, t), d in loads.items() if t == out_stream)
        for _, out_stream in loads
    }
    return MatchStage(rest, loads, {pair: duty / taken[pair[1]] for pair, duty in loads.items()})


def _lowest_slice(pieces: list[StreamPart]) -> dict[str, float]:
    """Return each piece's heat up to the first kink of their composite curve."""
    level = min(piece.start for piece in pieces) + SAME_TEMPERATURE
    first = {piece.name: piece.stretches[0] for piece in pieces if piece.start <= level}
    if latent := {
        name: duty for name, (low, high, duty) in first.items() if high - low <= SAME_TEMPERATURE
    }:
        return latent
    later = (piece.start for piece in pieces if piece.name not in first)
    kink = min(*(high for _, high, _ in first.values()), *later, float("inf"))
    return {name: duty * (kink - low) / (high - low) for name, (low, high, duty) in first.items()}

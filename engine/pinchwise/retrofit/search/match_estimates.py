"""Estimates, without solving anything, what a new unit would gain in every pair of tie-ins."""

from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import KINDS, Kind, known
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.search.bottlenecks import TieIn
from pinchwise.retrofit.sizing.route_edits import Slot
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms

_TRIAL_DUTIES = 1.45 ** -np.arange(17)
# Other units can give way, so a match a little too tight today is still worth a trial.
_APPROACH_LEEWAY = 0.3
_TIGHT_DISCOUNT = 0.3
_PARTNERS_PER_TAKEOVER = 2
_MOST_PER_MATCH = 24
_NEXT_PLACE_DISCOUNT = 0.75


class MatchEstimate(NamedTuple):
    """`gain` is the present value of what `heat` would save."""

    match: tuple[str, str]
    slots: tuple[Slot, ...]
    shares: tuple[float, ...]
    heat: float
    gain: float


class _TieInArrays:
    """The hot or the cold tie-ins, utilities last, as arrays by tie-in and trial duty."""

    def __init__(
        self,
        terms: RetrofitTerms,
        tie_ins: Sequence[TieIn],
        kind: Kind,
        duties: Floats,
    ) -> None:
        self.tie_ins = [item for item in tie_ins if terms.profiles[item.slot.stream].kind == kind]
        utilities = [item for item in terms.case.utilities if item.kind == kind]
        self.names = [*(item.slot.stream for item in self.tie_ins), *(u.name for u in utilities)]
        shape = len(self.names), len(duties)
        self.inlet, self.outlet, self.gain = np.zeros(shape), np.zeros(shape), np.zeros(shape)
        self.share, self.fits = np.ones(shape), np.ones(shape, dtype=bool)
        self.resistance = np.array([1 / known(terms.profiles[n].segments[0].h) for n in self.names])
        self.branch = np.array(
            [bool(o.slot.beside) for o in self.tie_ins] + [False] * len(utilities)
        )
        self.utility = np.arange(len(self.names)) >= len(self.tie_ins)
        for row, tie_in in enumerate(self.tie_ins):
            self._fill(row, terms, tie_in, duties)
        for row, utility in enumerate(utilities, len(self.tie_ins)):
            self.inlet[row], self.outlet[row] = utility.supply, utility.target
            self.gain[row] = -terms.annuity * terms.unit_prices[utility.name] * duties

    def _fill(self, row: int, terms: RetrofitTerms, tie_in: TieIn, duties: Floats) -> None:
        name = tie_in.slot.stream
        profile, total = terms.profiles[name], terms.duty_range(name)[1]
        if not total:
            self.fits[row] = False
            return
        if tie_in.slot.beside:
            self.share[row] = (duties / (duties + tie_in.shared + 1e-12)).clip(0.1, 0.8)
        span = duties / (tie_in.fraction * self.share[row])
        # Where the stream has too little left, the units upstream must give up load.
        start = np.maximum(np.minimum(tie_in.state, total - duties / tie_in.fraction), 0.0)
        heats = [*profile.starts, 10 * total]
        temperatures = [profile.temperature(heat) for heat in heats]
        self.inlet[row] = np.interp(start, heats, temperatures)
        self.outlet[row] = np.interp(start + span, heats, temperatures)
        self.fits[row] = duties <= 1.2 * total * tie_in.fraction
        worth, valid = min(tie_in.worth, terms.heat_worth), np.minimum(duties, tie_in.scope)
        beyond = min(worth, 0.0) - terms.heat_worth / 4
        self.gain[row] = worth * valid + beyond * (duties - valid)


class MatchEstimator:
    """Holds the cost and the gain of a new unit by trial duty, hot tie-in and cold tie-in.

    `tie_ins` are by period. A unit is taken to do its trial duty in each period, or what less fits.
    """

    def __init__(
        self,
        terms: RetrofitTerms,
        structure: Structure,
        tie_ins: Sequence[Sequence[TieIn]],
        most_branches: int,
    ) -> None:
        self._terms, self._structure, self._most_branches = terms, structure, most_branches
        self._duties = max(terms.exchanged.values()) * _TRIAL_DUTIES
        for at, (period, own) in enumerate(zip(terms.periods, tie_ins, strict=True)):
            hot, cold = (_TieInArrays(period, own, kind, self._duties) for kind in KINDS)
            cost, gains = self._costs(hot, cold), hot.gain.T[:, :, None] + cold.gain.T[:, None, :]
            if terms.plants:
                fitting = np.where(cost < np.inf, np.maximum(gains, 0.0), 0.0)
                gains = np.maximum.accumulate(fitting[::-1])[::-1]
            if at == 0:
                self._hot, self._cold, self._cost, self._gains = hot, cold, cost, gains
            else:
                self._cost, self._gains = np.minimum(self._cost, cost), self._gains + gains
                self._hot.gain += hot.gain
                self._cold.gain += cold.gain

    def _costs(self, hot: _TieInArrays, cold: _TieInArrays) -> Floats:
        terms = self._terms
        branches = hot.branch[:, None].astype(int) + cold.branch
        allowed = ~(hot.utility[:, None] & cold.utility) & (branches <= self._most_branches)
        law = known(terms.prices).material.new_exchanger
        least = max(terms.min_approach, terms.closest_approach)
        costs = np.full((len(self._duties), *allowed.shape), np.inf)
        for trial, duty in enumerate(self._duties):
            hot_end = hot.inlet[:, trial, None] - cold.outlet[:, trial]
            cold_end = hot.outlet[:, trial, None] - cold.inlet[:, trial]
            closest = np.minimum(hot_end, cold_end)
            fits = allowed & hot.fits[:, trial, None] & cold.fits[:, trial]
            rows, columns = at = (fits & (closest >= _APPROACH_LEEWAY * least)).nonzero()
            one, other = np.maximum(hot_end[at], least), np.maximum(cold_end[at], least)
            # Chen's approximation to the log mean.
            area = duty * (hot.resistance[rows] + cold.resistance[columns])
            area /= np.cbrt(one * other * (one + other) / 2)
            cost = law.fixed + law.per_area * area**law.exponent
            cost += terms.move_cost("split") * branches[at]
            gain = np.maximum(hot.gain[rows, trial] + cold.gain[columns, trial], 0.0)
            costs[trial][at] = cost + _TIGHT_DISCOUNT * gain * (closest[at] < least)
        return costs

    def _estimate(self, trial: int, row: int, column: int, gain: float) -> MatchEstimate:
        hot, cold, heat = self._hot, self._cold, float(self._duties[trial])
        slots: tuple[Slot, ...] = ()
        shares: tuple[float, ...] = ()
        for side, at in ((hot, row), (cold, column)):
            if at < len(side.tie_ins):
                slots, shares = (
                    (*slots, side.tie_ins[at].slot),
                    (*shares, side.share.item(at, trial)),
                )
        return MatchEstimate((hot.names[row], cold.names[column]), slots, shares, heat, gain)

    def singles(self, count: int) -> list[MatchEstimate]:
        """Return the most promising placements of one unit, best first."""
        gains, nets = self._gains, self._gains - self._cost
        trials, net = nets.argmax(axis=0), nets.max(axis=0)
        ranked: list[tuple[float, MatchEstimate]] = []
        taken: Counter[tuple[str, str]] = Counter()
        for flat in np.argsort(-net, axis=None, kind="stable")[: np.isfinite(net).sum()].tolist():
            row, column = divmod(flat, net.shape[1])
            match, value = (self._hot.names[row], self._cold.names[column]), net.item(flat)
            if taken[match] < _MOST_PER_MATCH:
                # The estimate errs most by match, so another match goes before another place.
                rank = value - abs(value) * (1 - _NEXT_PLACE_DISCOUNT ** taken[match])
                at = trials.item(flat), row, column
                ranked.append((rank, self._estimate(*at, gains.item(at))))
                taken[match] += 1
            if len(ranked) == count:
                break
        return [estimate for _, estimate in sorted(ranked, key=lambda pair: -pair[0])]

    def takeovers(self, count: int) -> list[tuple[MatchEstimate, MatchEstimate]]:
        """Return pairs of units that take over an exchanger's two sides, best first.

        One heats its cold stream from elsewhere, and the other finds its hot stream a better use.
        Neither need save anything alone.
        """
        hot, cold, ranked = self._hot, self._cold, []
        hot_names, cold_names = np.array(hot.names), np.array(cold.names)
        for unit, (source, sink) in self._structure.matches.items():
            rows = ((hot_names == source) & ~hot.utility).nonzero()[0]
            columns = ((cold_names == sink) & ~cold.utility).nonzero()[0]
            trials = (self._duties <= 1.2 * self._structure.duties[unit]).nonzero()[0][:4]
            for trial in trials.tolist() if len(rows) and len(columns) else ():
                supplies = hot.gain[:, trial, None] - self._cost[trial][:, columns]
                uses = cold.gain[:, trial, None] - self._cost[trial][rows].T
                for (supplied, row, at), (used, column, other_at) in product(
                    _best_by_name(supplies, hot_names, source),
                    _best_by_name(uses, cold_names, sink),
                ):
                    gain = float(hot.gain[row, trial] + cold.gain[column, trial])
                    ends = (trial, row, int(columns[at])), (trial, int(rows[other_at]), column)
                    ranked.append((supplied + used, gain, ends))
        pairs: dict[Hashable, tuple[MatchEstimate, MatchEstimate]] = {}
        for net, gain, ends in sorted(ranked, key=lambda entry: -entry[0]):
            if net > 0 and len(pairs) < count:
                first, second = (self._estimate(*at, gain) for at in ends)
                pairs.setdefault((first.match, second.match), (first, second))
        return list(pairs.values())


def _best_by_name(
    values: Floats, names: NDArray[np.str_], barred: str
) -> list[tuple[float, int, int]]:
    """Return the best value, row and column for each of the few names whose rows do best."""
    best, found = np.where(names == barred, -np.inf, values.max(axis=1)), []
    for _ in range(_PARTNERS_PER_TAKEOVER):
        row = int(best.argmax())
        if np.isfinite(best[row]):
            found.append((float(best[row]), row, int(values[row].argmax())))
        best[names == names[row]] = -np.inf
    return found

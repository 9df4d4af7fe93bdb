"""Estimates, without solving anything, what a new unit would gain in every pair of openings."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pinchwise.analysis.cascade import Floats
from pinchwise.model.case import Kind, known
from pinchwise.retrofit.insight import Opening
from pinchwise.retrofit.routes import Slot
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.terms import Limits, Terms

_TRIAL_DUTIES = 1.45 ** -np.arange(17)
# Other units can give way, so a match a little too tight today is still worth a trial.
_APPROACH_LEEWAY = 0.3
_MOST_PER_MATCH = 24


@dataclass(frozen=True, slots=True)
class Prospect:
    """`gain` is the present value of what `heat` would save; `net` is that less capital."""

    match: tuple[str, str]
    slots: tuple[Slot, ...]
    shares: tuple[float, ...]
    heat: float
    gain: float
    net: float


def utility_duty(structure: Structure, stream: str) -> float:
    units = structure.units_of([stream])
    return sum(structure.duties[unit] for unit in units if len(structure.streams_of(unit)) == 1)


class _Side:
    """The hot or the cold openings, utilities last, as arrays by opening and trial duty."""

    def __init__(
        self,
        terms: Terms,
        structure: Structure,
        openings: Sequence[Opening],
        kind: Kind,
        duties: Floats,
    ) -> None:
        self.openings = [item for item in openings if terms.profiles[item.slot.stream].kind == kind]
        utilities = [item for item in terms.case.utilities if item.kind == kind]
        self.names = [*(item.slot.stream for item in self.openings), *(u.name for u in utilities)]
        shape = len(self.names), len(duties)
        self.inlet, self.outlet, self.gain = np.zeros(shape), np.zeros(shape), np.zeros(shape)
        self.share, self.fits = np.ones(shape), np.ones(shape, dtype=bool)
        self.resistance = np.array([1 / known(terms.profiles[n].segments[0].h) for n in self.names])
        self.branch = np.array(
            [bool(o.slot.beside) for o in self.openings] + [False] * len(utilities)
        )
        self.utility = np.arange(len(self.names)) >= len(self.openings)
        for row, opening in enumerate(self.openings):
            self._fill(row, terms, structure, opening, duties)
        for row, utility in enumerate(utilities, len(self.openings)):
            self.inlet[row], self.outlet[row] = utility.supply, utility.target
            self.gain[row] = -terms.annuity * terms.unit_prices[utility.name] * duties

    def _fill(
        self, row: int, terms: Terms, structure: Structure, opening: Opening, duties: Floats
    ) -> None:
        name = opening.slot.stream
        profile, total = terms.profiles[name], terms.duty_range(name)[1]
        if opening.slot.beside:
            self.share[row] = np.clip(duties / (duties + opening.shared + 1e-12), 0.1, 0.8)
        span = duties / (opening.fraction * self.share[row])
        # Where the stream has too little left, the units upstream must give up load.
        start = np.maximum(np.minimum(opening.state, total - duties / opening.fraction), 0.0)
        heats = [*profile.starts, 10 * total]
        temperatures = [profile.temperature(heat) for heat in heats]
        self.inlet[row] = np.interp(start, heats, temperatures)
        self.outlet[row] = np.interp(start + span, heats, temperatures)
        self.fits[row] = duties <= 1.2 * total * opening.fraction
        # The worth of a kW holds only until the stream's heater or cooler is used up.
        spare = utility_duty(structure, name)
        valid = np.minimum(duties, spare if spare > 0.01 * total else total)
        beyond = min(opening.worth, 0.0) - terms.heat_worth / 4
        self.gain[row] = min(opening.worth, terms.heat_worth) * valid + beyond * (duties - valid)


def find_prospects(
    terms: Terms,
    structure: Structure,
    openings: Sequence[Opening],
    limits: Limits,
    most_branches: int,
    count: int,
) -> list[Prospect]:
    """Return the most promising placements, best first."""
    duties = max(terms.exchanged.values()) * _TRIAL_DUTIES
    hot, cold = (_Side(terms, structure, openings, kind, duties) for kind in ("hot", "cold"))
    branches = hot.branch[:, None].astype(int) + cold.branch
    allowed = ~(hot.utility[:, None] & cold.utility) & (branches <= most_branches)
    law = known(terms.prices).material.new_exchanger
    net, level = np.full(allowed.shape, -np.inf), np.zeros(allowed.shape, dtype=np.intp)
    least = max(terms.min_approach, 0.1)
    for trial, duty in enumerate(duties):
        hot_end = hot.inlet[:, trial, None] - cold.outlet[:, trial]
        cold_end = hot.outlet[:, trial, None] - cold.inlet[:, trial]
        closest = np.minimum(hot_end, cold_end)
        fits = allowed & hot.fits[:, trial, None] & cold.fits[:, trial]
        rows, columns = at = (fits & (closest >= _APPROACH_LEEWAY * least)).nonzero()
        one, other = np.maximum(hot_end[at], least), np.maximum(cold_end[at], least)
        # Chen's approximation to the log mean.
        area = duty * (hot.resistance[rows] + cold.resistance[columns])
        area /= np.cbrt(one * other * (one + other) / 2)
        capital = law.fixed + law.per_area * area**law.exponent
        capital += terms.move_cost("split") * branches[at]
        gain = hot.gain[rows, trial] + cold.gain[columns, trial]
        gain *= np.where(closest[at] >= least, 1.0, 0.7)
        # Over budget a smaller duty is better, but a reused unit might still afford this one.
        value = gain * np.minimum(1.0, (limits.investment + 1e-9) / (capital + 1e-9)) - capital
        better = value > net[at]
        net[rows[better], columns[better]] = value[better]
        level[rows[better], columns[better]] = trial

    prospects: list[Prospect] = []
    taken: dict[tuple[str, str], int] = {}
    for flat in np.argsort(-net, axis=None, kind="stable")[: np.isfinite(net).sum()].tolist():
        row, column = divmod(flat, net.shape[1])
        match, trial = (hot.names[row], cold.names[column]), level[row, column]
        taken[match] = taken.get(match, 0) + 1
        if taken[match] <= _MOST_PER_MATCH:
            ends = [(side, at) for side, at in ((hot, row), (cold, column)) if not side.utility[at]]
            prospects.append(
                Prospect(
                    match=match,
                    slots=tuple(side.openings[at].slot for side, at in ends),
                    shares=tuple(float(side.share[at, trial]) for side, at in ends),
                    heat=float(duties[trial]),
                    gain=float(hot.gain[row, trial] + cold.gain[column, trial]),
                    net=float(net[row, column]),
                )
            )
        if len(prospects) == count:
            break
    return prospects

"""Sequential linear programming on one subnetwork, with a trust region and a line search.

Tangents from steps that overshot are kept as cuts. They stop the zigzag round a smooth optimum,
and the stall where a segment boundary falls on an exchanger's end.
"""

import copy

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.hardware.area_costs import AreaCosts
from pinchwise.retrofit.sizing.hardware.fittings import MARGIN_TOLERANCE, Fitted, Fittings
from pinchwise.retrofit.sizing.operation.linearising import Linearisation, RatedPoints, Tangents
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.programme import (
    IMBALANCE_PENALTY,
    CapitalTangent,
    MoneyBound,
    StepProgramme,
    StepRows,
    StepSolution,
)

# The last is the present point, so that all merits come from one evaluation.
_STEP_LENGTHS = np.array([1.0, 0.85, 0.65, 0.45, 0.25, 0.1, 0.0])[:, None]
_CUTS_KEPT = 3
_FEASIBILITY_RADII = (0.02, 3e-3, 3e-4, 0.1, 1e-3, 1e-4)
_WIDEST_FRACTION_STEP = 0.3
# What counts as kept: kelvin, and shares of area and of a stream's duty.
_APPROACH_TOLERANCE = 2e-4
_AREA_TOLERANCE = 2e-4
_BALANCE_TOLERANCE = 1e-6
_NOTHING_FITTED = Fitted((), 0.0, np.zeros(0, dtype=bool))


class Descent:
    def __init__(
        self,
        solver: LinearSolver,
        network: Subnetwork,
        costs: AreaCosts,
        bounds: tuple[MoneyBound, ...] = (),
    ) -> None:
        self.network, self.costs, self.bounds = network, costs, bounds
        self.programme = StepProgramme(solver, network, bounds)
        self.lower, self.upper = network.lower, network.upper
        self.fittings = Fittings.of(network)
        self.fitted = self.fittings.undecided() if self.fittings else _NOTHING_FITTED
        self.radius = 1.0
        self.solution: StepSolution | None = None
        self.rows: tuple[Tangents, Tangents] | None = None
        # The merit that the last programme promised, which is seldom too pessimistic.
        self.promised = -np.inf
        self._cuts: list[tuple[Tangents, Tangents]] = []
        self._reset_weights()
        self._move_to(Linearisation(network, network.start[None]))

    def _reset_weights(self) -> None:
        self._margin_weights = self.programme.worth / 50
        self._area_weights = self.costs.dear_price
        self._limit_weights = np.full(len(self.bounds), 0.5)
        self._held_weights = np.full(self.fitted.held.sum(), self.programme.money)

    def _move_to(self, probe: Linearisation) -> None:
        self._probe, self.here = probe, probe.sample.row(0)
        self._tangents: tuple[Tangents, Tangents] | None = None

    def tangents(self) -> tuple[Tangents, Tangents]:
        if self._tangents is None:
            self._tangents = self._probe.tangents()
        return self._tangents

    @property
    def point(self) -> Floats:
        point: Floats = self.here.points[0]
        return point

    @property
    def areas(self) -> Floats:
        """What each unit needs in its hardest period."""
        return self.network.hardest(self.here.areas[0])

    @property
    def hot_inlets(self) -> Floats:
        return self.network.hardest(self._probe.hot_inlets)

    def under(self, costs: AreaCosts, radius: float = 1.0) -> "Descent":
        """Return a fresh descent from this point, under other costs."""
        other = copy.copy(self)
        other.costs, other.radius = costs, radius
        other._reset_weights()
        return other

    def with_fittings(self, fitted: Fitted) -> "Descent":
        other = copy.copy(self)
        other.fitted = fitted
        return other.under(self.costs)

    def with_duty_range(self, runs: NDArray[np.intp], least: float, most: float) -> "Descent":
        """Return a fresh descent from the nearest point at which some runs keep a range."""
        other, point = self.under(self.costs), self.point.copy()
        other.lower, other.upper = self.lower.copy(), self.upper.copy()
        other.lower[runs], other.upper[runs] = least, most
        point[runs] = np.clip(point[runs], least, most)
        other._move_to(Linearisation(self.network, point[None]))
        return other

    def afresh(self) -> "Descent":
        """Return a descent from this point that knows nothing of the way here."""
        other = self.under(self.costs)
        other._cuts = []
        return other

    def _violations(self, sample: RatedPoints) -> tuple[Floats, Floats, Floats]:
        network, heat = self.network, sample.points @ self.network.balances.T
        return (
            np.where(network.idle(sample.points), 0.0, np.maximum(-sample.margins, 0.0)),
            np.maximum(self.costs.added(network.hardest(sample.areas)) - self.costs.cap, 0.0),
            np.maximum(np.maximum(network.least_heat - heat, heat - network.most_heat), 0.0),
        )

    def _held_violations(self, sample: RatedPoints) -> Floats:
        margins = known(self.fittings).margins(sample, self.costs)
        return np.maximum(-margins[:, self.fitted.held], 0.0)

    def appraise(
        self, sample: RatedPoints, estimate: float | None = None
    ) -> tuple[Floats, Floats, Floats]:
        """Return each point's yearly bill, capital, and penalty for what it violates.

        An `estimate` stands in place of the capital.
        """
        bill = sample.points[:, : self.network.count] @ self.network.price
        if estimate is None:
            areas = self.network.hardest(sample.areas)
            capital = self.costs.capital(areas).sum(axis=-1) + self.fitted.cost
        else:
            capital = np.full(len(bill), estimate)
        approach, area, imbalance = self._violations(sample)
        penalty = approach @ self._margin_weights + area @ self._area_weights
        penalty += IMBALANCE_PENALTY * self.network.terms.heat_worth * imbalance.sum(axis=-1)
        if len(self._held_weights):
            penalty += self._held_violations(sample) @ self._held_weights
        for bound, weight in zip(self.bounds, self._limit_weights, strict=True):
            penalty += weight * np.maximum(capital + bound.weight * bill - bound.allowance, 0.0)
        return bill, capital, penalty

    def _merits(self, sample: RatedPoints) -> Floats:
        bill, capital, penalty = self.appraise(sample)
        return self.network.terms.annuity * bill + capital + penalty

    @property
    def merit(self) -> float:
        return float(self._merits(self.here)[0])

    @property
    def feasible(self) -> bool:
        """Whether the network works here. Limits on money are judged on the exact figures."""
        approach, area, imbalance = self._violations(self.here)
        return bool(
            (approach <= _APPROACH_TOLERANCE).all()
            and (area <= _AREA_TOLERANCE * (self.costs.installed + self.costs.cap)).all()
            and (imbalance <= _BALANCE_TOLERANCE * self.network.most_heat).all()
            and not (
                len(self._held_weights)
                and self._held_violations(self.here).max() > MARGIN_TOLERANCE
            )
        )

    @property
    def blocked(self) -> bool:
        """Whether even the last programme, given free rein, had to break a constraint."""
        return self.solution is None or self.solution.shortfall > 1e-5 * self.programme.money

    def run(self, steps: int, tolerance: float, beat: float = np.inf) -> "Descent":
        """Step until no more than `tolerance` is promised, or `beat` is out of reach."""
        for _ in range(steps):
            if not self.step(tolerance, beat):
                break
        return self

    def made_feasible(self) -> "Descent":
        """Remove the last small violations by ever shorter steps, on which tangents hold well."""
        for radius in _FEASIBILITY_RADII:
            if self.feasible:
                break
            self.radius = radius
            self.run(2, np.inf)
        return self

    def solve(self) -> StepSolution | None:
        network, point = self.network, self.point
        margins, areas = self._rows()
        reach = self.radius * network.scale
        fractions = point[network.count :]
        reach[network.count :] = np.minimum(
            reach[network.count :], np.minimum(_WIDEST_FRACTION_STEP, 0.6 * fractions + 0.03)
        )
        upper = np.minimum(self.upper, point + reach)
        # An idle unit whose temperatures do not fit stays out of service, and binds nothing.
        cannot_start = (self.here.margins[0] < 0.01) | (upper[: network.count] == 0)
        held = None
        if self.fittings and len(self._held_weights):
            cannot_start |= self.fittings.runs_held_out(self.here, self.fitted.held)
            held = self.fittings.rows(self.here, self.tangents()[1], self.costs, self.fitted.held)
        off = network.idle(self.here.points)[0] & cannot_start
        upper[: network.count][off] = 0.0
        lower = np.minimum(np.maximum(self.lower, point - reach), upper)
        middle, half = (lower + upper) / 2, (upper - lower) / 2
        can_bind = margins.at(middle) - np.abs(margins.slopes) @ half < 0
        margins = margins.only(can_bind & ~off[margins.units])
        installed = self.costs.installed[network.hardware[areas.units]]
        can_cost = areas.at(middle) + np.abs(areas.slopes) @ half > installed
        areas = areas.only(can_cost & (network.terms.prices is not None))
        self.rows = margins, areas
        self._capital = CapitalTangent.of(self.costs, self.areas, self.fitted.cost)
        rows = StepRows(margins, areas, held)
        self.solution = self.programme.solve((lower, upper), rows, self.costs, self._capital)
        return self.solution

    def _rows(self) -> tuple[Tangents, Tangents]:
        """Return the tangents here, and those earlier ones that do not cut this point off."""
        if not self._cuts:
            return self.tangents()
        margins, areas = ([part] for part in self.tangents())
        least = np.minimum(self.here.margins[0], 0.0) - 1e-6
        most = np.maximum(self.areas, self.costs.installed)[self.network.hardware] * (1 + 1e-6)
        for margin_cuts, area_cuts in self._cuts:
            margins.append(margin_cuts.only(margin_cuts.at(self.point) >= least[margin_cuts.units]))
            areas.append(area_cuts.only(area_cuts.at(self.point) <= most[area_cuts.units]))
        return Tangents.joined(margins), Tangents.joined(areas)

    def duals_by_unit(self) -> tuple[Floats, Floats]:
        """Return what a kelvin of approach is worth in each run, and a m² in each unit."""
        count, units = self.network.count, len(self.network.units)
        if self.solution is None or self.rows is None:
            return np.zeros(count), np.zeros(units)
        owners = self.network.hardware[self.rows[1].units]
        return (
            np.bincount(self.rows[0].units, self.solution.margin_duals, count).astype(float),
            np.bincount(owners, self.solution.area_duals, units).astype(float),
        )

    def step(self, tolerance: float, beat: float = np.inf) -> bool:
        solution = self.solve()
        if solution is None:
            return False
        # A violation must cost more than the duals say it gains.
        margin_duals, area_duals = self.duals_by_unit()
        self._margin_weights = np.maximum(self._margin_weights, 1.5 * margin_duals)
        self._area_weights = np.maximum(self._area_weights, 1.5 * area_duals)
        self._limit_weights = np.maximum(self._limit_weights, 1.5 * solution.limit_duals)
        self._held_weights = np.maximum(self._held_weights, 1.5 * solution.held_duals)
        self.promised = self._promise(solution)
        direction = solution.point - self.point
        trial = Linearisation(self.network, self.point + _STEP_LENGTHS * direction)
        merits = self._merits(trial.sample)
        best, size = int(merits.argmin()), float(np.abs(direction / self.network.scale).max())
        hopeless = self.promised > beat and self.radius >= 1
        settled = merits[-1] - self.promised <= tolerance or size < 1e-9
        if settled and not self.blocked and not self.feasible and size >= 1e-9:
            best, settled = 0, False
        if best == 0:
            self._keep_cuts(self.tangents(), solution, trial.sample, overshot=False)
            self._move_to(trial)
            self.radius = min(1.0, max(self.radius, 2 * size))
        elif not (settled or hopeless):
            self._keep_cuts(trial.tangents(), solution, trial.sample, overshot=True)
            length = float(_STEP_LENGTHS[best, 0])
            if length:
                self._move_to(Linearisation(self.network, trial.sample.points[best : best + 1]))
            self.radius = size * max(0.35, min(length + 0.2, 0.8))
        return not (settled or hopeless)

    def _promise(self, solution: StepSolution) -> float:
        network, capital = self.network, self._capital.at(solution.added)
        bill = network.price @ solution.point[: network.count]
        return float(network.terms.annuity * bill + capital + solution.shortfall)

    def _keep_cuts(
        self,
        tangents: tuple[Tangents, Tangents],
        solution: StepSolution,
        trial: RatedPoints,
        overshot: bool,
    ) -> None:
        """Keep the tangents of the units that the programme misjudged."""
        margins, areas = tangents
        allowed = (self.costs.installed + solution.added)[self.network.hardware]
        misjudged = trial.areas[0] > allowed * (1 + 1e-5)
        violated = (trial.margins[0] < -1e-6)[margins.units] & (margins.at(solution.point) < 1e-6)
        if overshot or misjudged.any():
            kept = margins.only(violated & overshot), areas.only(misjudged)
            self._cuts = [*self._cuts[1 - _CUTS_KEPT :], kept]

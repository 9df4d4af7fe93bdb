"""Sequential linear programming on one subnetwork. kernel/descent.c takes each step."""

import math
from ctypes import pointer

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.hardware.area_costs import AreaCosts
from pinchwise.retrofit.sizing.hardware.fittings import Fitted, Fittings
from pinchwise.retrofit.sizing.kernel.library import (
    FURTHER_MARGINS,
    KERNEL,
    MOST_TANGENTS_KEPT,
    DescentFigure,
    DescentRow,
    KernelCall,
    checked,
    writable,
)
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork

_FEASIBILITY_RADII = (0.02, 3e-3, 3e-4, 0.1, 1e-3, 1e-4)
# Work is counted in steps of one run.
_WORK_OF_NO_RUNS, _STEPS_TO_SET_UP = 11, 4
_NOTHING_FITTED = Fitted((), 0.0, [])


class MoneyBound(Struct, frozen=True):
    """A limit on a subnetwork: capital + weight * yearly bill <= allowance."""

    weight: float
    allowance: float


class Descent:
    """All that changes from step to step is in one table, of which the arrays below are views.

    Duals are what one more unit of slack was worth in the last programme.
    """

    def __init__(
        self,
        solver: LinearSolver,
        network: Subnetwork,
        costs: AreaCosts,
        bounds: tuple[MoneyBound, ...] = (),
    ) -> None:
        self.solver, self.network, self.costs, self.bounds = solver, network, costs, bounds
        self.fittings = Fittings.of(network)
        self.fitted = self.fittings.undecided() if self.fittings else _NOTHING_FITTED
        self.is_solved = False
        solver.work += _STEPS_TO_SET_UP * (_WORK_OF_NO_RUNS + network.count)
        kernel = network.kernel
        self._balances = network.periods * kernel.balance_count
        stride = max(network.size, self._balances, len(self.fitted.held), DescentFigure.COUNT)
        kept = MOST_TANGENTS_KEPT * (2 + kernel.most_cuts + FURTHER_MARGINS)
        self._table = table = np.zeros((DescentRow.TANGENTS + kept, stride))
        ranges = network.start, network.lower, network.upper
        table[DescentRow.POINT : DescentRow.UPPER + 1, : network.size] = ranges
        for at, bound in enumerate(bounds):
            table[DescentRow.BOUND_WEIGHTS, at] = bound.weight
            table[DescentRow.BOUND_ALLOWANCES, at] = bound.allowance
        table[0, DescentFigure.BOUND_COUNT] = len(bounds)
        table[0, DescentFigure.PROMISED] = -math.inf
        self._begin(1.0)

    def _begin(self, radius: float) -> "Descent":
        table = self._table
        table[0, DescentFigure.RADIUS] = radius
        self._call = KernelCall(
            pointer(self.network.kernel),
            pointer(self.fittings.kernel) if self.fittings else None,
            self.costs.table.tobytes(),
            pointer(writable(table)),
            table.shape[1],
            True,
        )
        if self.fittings:
            table[0, DescentFigure.FITTED_COST] = self.fitted.cost
            table[DescentRow.HELD, : len(self.fitted.held)] = self.fitted.held
        checked(KERNEL.begin_descent(self._call))
        return self

    def _copy(self) -> "Descent":
        other = Descent.__new__(Descent)
        vars(other).update(vars(self), _table=self._table.copy())
        return other

    def under(self, costs: AreaCosts, radius: float = 1.0) -> "Descent":
        """Return a fresh descent from this point, under other costs."""
        other = self._copy()
        other.costs = costs
        return other._begin(radius)

    def with_fittings(self, fitted: Fitted) -> "Descent":
        other = self._copy()
        other.fitted = fitted
        return other._begin(1.0)

    def with_duty_range(self, runs: NDArray[np.intp], least: float, most: float) -> "Descent":
        """Return a fresh descent from the nearest point at which some runs keep a range."""
        other = self._copy()
        other.lower[runs], other.upper[runs] = least, most
        other.point[runs] = np.clip(self.point[runs], least, most)
        return other._begin(1.0)

    def afresh(self) -> "Descent":
        """Return a descent from this point that knows nothing of the way here."""
        return self._with_network(self.network)._begin(1.0)

    def on(self, network: Subnetwork, costs: AreaCosts) -> "Descent":
        """Return the same for this network with other shells, whose fittings are undecided."""
        other = self._with_network(network)
        other.costs = costs
        other.fitted = self.fittings.undecided() if self.fittings else _NOTHING_FITTED
        return other._begin(1.0)

    def _with_network(self, network: Subnetwork) -> "Descent":
        other = self._copy()
        other.network, other._table[0, DescentFigure.TANGENTS_KEPT] = network, 0
        return other

    @property
    def point(self) -> Floats:
        return self._table[DescentRow.POINT, : self.network.size]

    @property
    def proposed(self) -> Floats:
        """The point that the last programme chose."""
        return self._table[DescentRow.PROPOSED, : self.network.size]

    @property
    def lower(self) -> Floats:
        return self._table[DescentRow.LOWER, : self.network.size]

    @property
    def upper(self) -> Floats:
        return self._table[DescentRow.UPPER, : self.network.size]

    @property
    def areas(self) -> Floats:
        """What each unit needs in its hardest period."""
        return self._table[DescentRow.AREAS, : len(self.network.units)]

    @property
    def hot_inlets(self) -> Floats:
        return self._table[DescentRow.HOT_INLETS, : len(self.network.units)]

    @property
    def margins(self) -> Floats:
        """Each run's kelvin above its least approach."""
        return self._table[DescentRow.MARGINS, : self.network.count]

    @property
    def fitting_margins(self) -> Floats:
        return self._table[DescentRow.FITTING_MARGINS, : len(self.fitted.held)]

    @property
    def heat_duals(self) -> Floats:
        return self._table[DescentRow.HEAT_DUALS, : self._balances]

    @property
    def margin_duals(self) -> Floats:
        return self._table[DescentRow.MARGIN_DUALS, : self.network.count]

    @property
    def area_duals(self) -> Floats:
        return self._table[DescentRow.AREA_DUALS, : len(self.network.units)]

    @property
    def limit_duals(self) -> Floats:
        return self._table[DescentRow.LIMIT_DUALS, : len(self.bounds)]

    @property
    def side_worths(self) -> Floats:
        """What a kW more of upstream heat gains each side of each run, as (2, runs)."""
        return self._table[DescentRow.HOT_SIDE_WORTHS : DescentRow.TANGENTS, : self.network.count]

    @property
    def radius(self) -> float:
        return float(self._table.item(DescentFigure.RADIUS))

    @property
    def money(self) -> float:
        """The scale of money: a hundredth of the most that any run can be worth."""
        return float(self._table.item(DescentFigure.MONEY))

    @property
    def promised(self) -> float:
        """The merit that the last programme promised, which is seldom too pessimistic."""
        return float(self._table.item(DescentFigure.PROMISED))

    @property
    def merit(self) -> float:
        return float(self._table.item(DescentFigure.MERIT))

    @property
    def feasible(self) -> bool:
        """Whether the network works here. Limits on money are judged on the exact figures."""
        return bool(self._table.item(DescentFigure.FEASIBLE))

    @property
    def blocked(self) -> bool:
        """Whether even the last programme, given free rein, had to break a constraint."""
        return not self.is_solved or bool(self._table.item(DescentFigure.BLOCKED))

    def appraise(self, estimate: float | None = None) -> tuple[float, float, float]:
        """Return the yearly bill, the capital or its `estimate`, and the penalty for violations."""
        table = self._table
        bill, capital, penalty = table[0, DescentFigure.BILL : DescentFigure.MERIT].tolist()
        capital = capital if estimate is None else estimate
        for at, bound in enumerate(self.bounds):
            excess = max(capital + bound.weight * bill - bound.allowance, 0.0)
            penalty += table.item(DescentRow.LIMIT_WEIGHTS, at) * excess
        return bill, capital, penalty

    def fittings_estimate(self, leeway: float) -> float:
        if self.fittings is None:
            return 0.0
        use = self._table[DescentRow.AREA_USE]
        return self.fittings.estimate(self.fitting_margins, use, leeway)

    def run(self, steps: int, tolerance: float, beat: float = math.inf) -> "Descent":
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
            self._table[0, DescentFigure.RADIUS] = radius
            self.run(2, math.inf)
        return self

    def solve(self) -> None:
        """Solve the programme of a step for its duals, and stay here."""
        self._call.moves = False
        self.step(math.inf)
        self._call.moves = True

    def step(self, tolerance: float, beat: float = math.inf) -> bool:
        """Return whether a further step may gain."""
        call, solver = self._call, self.solver
        call.tolerance, call.beat, self.is_solved = tolerance, beat, True
        solver.work += _WORK_OF_NO_RUNS + self.network.count
        if (outcome := checked(KERNEL.step_descent(call))) > 1:
            return self._step_with_highs(outcome)
        solver.programmes += 1
        return bool(outcome)

    def _step_with_highs(self, length: int) -> bool:
        """Solve a programme that is too large or too badly conditioned for the kernel."""
        call, written = self._call, np.zeros(length)
        call.written = pointer(writable(written))
        checked(KERNEL.write_step_programme(call))
        width, height, filled = written[:3].astype(int)
        ends = np.cumsum((width, 2 * width, 2 * height, height, filled, filled))
        cost, columns, rows, *matrix, _ = np.split(written[3:], ends)
        columns, rows = (ranges.reshape(-1, 2).T.copy() for ranges in (columns, rows))
        if (solution := self.solver.minimise_sparse(cost, columns, rows, matrix)) is None:
            self.is_solved = False
            self._table[DescentRow.HEAT_DUALS : DescentRow.TANGENTS] = 0.0
            return False
        call.solution = np.concatenate(solution).tobytes()
        outcome, call.solution = checked(KERNEL.step_descent(call)), None
        return bool(outcome)

"""The linear programme of one step of sizing.

Every constraint is elastic, at a high price, so a structure that cannot work still yields a
point and duals that say what it lacks.
"""

from dataclasses import dataclass

import numpy as np

from pinchwise.model.case import Case
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.area_costs import AreaCosts
from pinchwise.retrofit.sizing.linearising import Tangents
from pinchwise.retrofit.sizing.subnetwork import Subnetwork

# Prices of breaking a constraint, in multiples of the most that a kW can be worth: for a kW of
# imbalance; for a kelvin, or a unit's own area, times the unit's largest duty.
IMBALANCE_PENALTY = 30.0
_APPROACH_PENALTY = 3.0
_AREA_PENALTY = 30.0
LIMIT_PENALTY = 50.0
_NARROWEST_SPAN = 1e-3  # K


@dataclass(frozen=True, slots=True)
class MoneyBound:
    """A limit on a subnetwork: capital + weight * yearly bill <= allowance."""

    weight: float
    allowance: float


@dataclass(slots=True)
class StepSolution:
    """Duals are what one more unit of slack is worth; `shortfall` prices all slack used."""

    point: Floats
    added: Floats
    shortfall: float
    heat_duals: Floats
    margin_duals: Floats
    area_duals: Floats
    limit_duals: Floats


class StepProgramme:
    """Columns: the point, added areas, then the slacks of margins, areas, balances and limits.

    Variables are scaled to about 1, since plants range from watts to gigawatts.
    """

    def __init__(
        self, solver: LinearSolver, network: Subnetwork, bounds: tuple[MoneyBound, ...]
    ) -> None:
        self.solver, self.network, self.bounds = solver, network, bounds
        self.worth = network.terms.heat_worth * network.largest_duty
        self._stiffness = np.array([_stiffness(network.terms.case, m) for m in network.matches])
        self.money = float(self.worth.max()) / 100

    def solve(
        self,
        box: tuple[Floats, Floats],
        margins: Tangents,
        areas: Tangents,
        costs: AreaCosts,
        present_areas: Floats,
    ) -> StepSolution | None:
        network, size, count = self.network, self.network.size, self.network.count
        streams, limits = len(network.streams), len(self.bounds)
        heat, slopes = np.maximum(network.most_heat, 1e-12), costs.slopes(present_areas)
        ends = np.cumsum(
            [0, streams, len(network.forks), len(margins.units), len(areas.units), limits]
        )
        balance, fork, margin, area, limit = (slice(*ends[at : at + 2]) for at in range(5))
        slack = size + 3 * count
        matrix = np.zeros((ends[-1], slack + 2 * streams + limits))
        row_bounds = np.full((2, ends[-1]), np.inf)
        row_bounds[0, area.start :] = -np.inf

        matrix[balance, :size] = network.balances / heat[:, None]
        each = np.arange(streams)
        matrix[each, slack + each], matrix[each, slack + streams + each] = 1.0, -1.0
        row_bounds[:, balance] = network.least_heat / heat, network.most_heat / heat
        matrix[fork, :size], row_bounds[:, fork] = network.forks, network.fork_totals
        matrix[margin, :size], row_bounds[0, margin] = margins.slopes, -margins.intercepts
        matrix[np.arange(margin.start, margin.stop), size + count + margins.units] = 1.0
        typical, each = costs.typical[areas.units], np.arange(area.start, area.stop)
        matrix[area, :size] = areas.slopes / typical[:, None]
        matrix[each, size + areas.units] = matrix[each, size + 2 * count + areas.units] = -1.0
        row_bounds[1, area] = (costs.installed[areas.units] - areas.intercepts) / typical
        for index, bound in enumerate(self.bounds):
            row, added = limit.start + index, np.minimum(costs.added(present_areas), costs.cap)
            matrix[row, :count] = bound.weight * network.price / self.money
            matrix[row, size : size + count] = slopes * costs.typical / self.money
            matrix[row, slack + 2 * streams + index] = -1.0
            intercept = costs.capital(present_areas).sum() - slopes @ added
            row_bounds[1, row] = (bound.allowance - intercept) / self.money
        matrix[:, :size] *= network.scale

        imbalance = IMBALANCE_PENALTY * network.terms.heat_worth * heat
        cost = np.concatenate(
            (
                network.terms.annuity * network.price * network.largest_duty,
                np.zeros(size - count),
                slopes * costs.typical,
                _APPROACH_PENALTY * self.worth * self._stiffness,
                _AREA_PENALTY * np.maximum(self.worth, costs.full(costs.typical)),
                imbalance,
                imbalance,
                np.full(limits, LIMIT_PENALTY * self.money),
            )
        )
        lower, upper = np.zeros(len(cost)), np.full(len(cost), np.inf)
        lower[:size], upper[:size] = box[0] / network.scale, box[1] / network.scale
        upper[size : size + count] = costs.cap / costs.typical
        self.solver.units_solved += count
        solved = self.solver.minimise(cost / self.money, lower, upper, matrix, row_bounds)
        if solved is None:
            return None
        columns, duals = solved[0], solved[1] * self.money
        return StepSolution(
            point=np.minimum(np.maximum(columns[:size] * network.scale, box[0]), box[1]),
            added=columns[size : size + count] * costs.typical,
            shortfall=float(cost[size + count :] @ columns[size + count :]),
            heat_duals=duals[balance] / heat,
            margin_duals=duals[margin],
            area_duals=-duals[area] / typical,
            limit_duals=-duals[limit] / self.money,
        )


def _stiffness(case: Case, match: tuple[str, str]) -> float:
    """On a stream that spans under a kelvin, a kelvin of approach is worth more than its duty."""
    spans = (s.span for name in match if name in case.stream for s in case.stream[name].segments)
    return 1 / max(min([1.0, *filter(None, spans)]), _NARROWEST_SPAN)

"""The linear programme of one step of sizing.

Every constraint is elastic, at a high price, so a structure that cannot work still yields a
point and duals that say what it lacks.
"""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.hardware.area_costs import AreaCosts, Bend
from pinchwise.retrofit.sizing.hardware.fittings import MarginRows
from pinchwise.retrofit.sizing.operation.linearising import Tangents
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork

# Prices of breaking a constraint, in multiples of the most that a kW can be worth: for a kW of
# imbalance; for a kelvin, or a unit's own area, times the unit's largest duty.
IMBALANCE_PENALTY = 30.0
_APPROACH_PENALTY = 3.0
_AREA_PENALTY = 30.0
LIMIT_PENALTY = 50.0
_HELD_PENALTY = 1000.0  # for a margin of 1, in multiples of the programme's scale of money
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
    held_duals: Floats


@dataclass(frozen=True, slots=True)
class StepRows:
    """The linearised constraints. `held` are the limits that no bypass or pump lifts."""

    margins: Tangents
    areas: Tangents
    held: MarginRows | None = None


@dataclass(frozen=True, slots=True)
class CapitalTangent:
    """Capital is about `intercept`, plus `slopes` times the added areas, plus any `bend`."""

    intercept: float
    slopes: Floats
    bend: Bend | None

    @classmethod
    def of(cls, costs: AreaCosts, areas: Floats, fittings: float) -> "CapitalTangent":
        slopes, bend = costs.slopes(areas)
        capital = costs.capital(areas).sum() + fittings
        return cls(capital - cls(0.0, slopes, bend).at(costs.bought(areas)), slopes, bend)

    def at(self, added: Floats) -> float:
        beyond = self.bend.cost(added).sum() if self.bend else 0.0
        return float(self.intercept + self.slopes @ added + beyond)


class StepProgramme:
    """Columns: the point, added areas, the slacks of all constraints, then areas past a bend.

    Variables are scaled to about 1, since plants range from watts to gigawatts.
    """

    def __init__(
        self, solver: LinearSolver, network: Subnetwork, bounds: tuple[MoneyBound, ...]
    ) -> None:
        self.solver, self.network, self.bounds = solver, network, bounds
        self.worth = network.terms.heat_worth * network.largest_duty
        # On a stream that spans under a kelvin, a kelvin of approach is worth more than its duty.
        span = np.minimum(np.maximum(network.runs.data.narrowest_span, _NARROWEST_SPAN), 1.0)
        self._approach_prices = _APPROACH_PENALTY * self.worth / span
        self._imbalance_prices = IMBALANCE_PENALTY * network.terms.heat_worth * network.heat_scale
        self._point_prices = np.zeros(network.size)
        self._point_prices[: network.count] = (
            network.terms.annuity * network.price * network.largest_duty
        )
        self._balances = network.balances / network.heat_scale[:, None]
        self._heat_bounds = np.array((network.least_heat, network.most_heat)) / network.heat_scale
        self.money = float(self.worth.max()) / 100

    def solve(
        self, box: tuple[Floats, Floats], rows: StepRows, costs: AreaCosts, capital: CapitalTangent
    ) -> StepSolution | None:
        network, size, count = self.network, self.network.size, self.network.count
        streams, limits = len(network.balances), len(self.bounds)
        margins, areas, holds = (
            rows.margins,
            rows.areas,
            len(rows.held.intercepts) if rows.held else 0,
        )
        heat, units = network.heat_scale, len(network.units)
        heights = streams, len(network.forks), len(margins.units), len(areas.units), limits, holds
        ends = [0, *accumulate(heights)]
        balance, fork, margin, area, limit, held = map(slice, ends, ends[1:])
        added, slack = slice(size, size + units), size + count + 2 * units
        matrix = np.zeros((ends[-1], slack + 2 * streams + limits + holds))
        row_bounds = np.full((2, ends[-1]), np.inf)
        row_bounds[0, area.start :] = -np.inf

        matrix[balance, :size] = self._balances
        each = np.arange(streams)
        matrix[each, slack + each], matrix[each, slack + streams + each] = 1.0, -1.0
        row_bounds[:, balance] = self._heat_bounds
        if size > count:
            matrix[fork, :size], row_bounds[:, fork] = network.forks, network.fork_totals
        matrix[margin, :size], row_bounds[0, margin] = margins.slopes, -margins.intercepts
        matrix[np.arange(margin.start, margin.stop), added.stop + margins.units] = 1.0
        owners = network.hardware[areas.units]
        typical, each = costs.typical[owners], np.arange(area.start, area.stop)
        matrix[area, :size] = areas.slopes / typical[:, None]
        matrix[each, size + owners] = matrix[each, added.stop + count + owners] = -1.0
        row_bounds[1, area] = (costs.installed[owners] - areas.intercepts) / typical
        for row, bound in enumerate(self.bounds, limit.start):
            matrix[row, :count] = bound.weight * network.price / self.money
            matrix[row, added] = capital.slopes * costs.typical / self.money
            row_bounds[1, row] = (bound.allowance - capital.intercept) / self.money
        if rows.held:
            matrix[held, :size] = -rows.held.by_point
            matrix[held, added] = -rows.held.by_added * costs.typical
            row_bounds[1, held] = rows.held.intercepts
        for row in range(limits + holds):
            matrix[limit.start + row, slack + 2 * streams + row] = -1.0
        matrix[:, :size] *= network.scale

        cost = self._costs(costs, capital, holds)
        lower, upper = np.zeros(len(cost)), np.full(len(cost), np.inf)
        lower[:size], upper[:size] = box[0] / network.scale, box[1] / network.scale
        lower[added], upper[added] = costs.least / costs.typical, costs.cap / costs.typical
        slacks = slice(added.stop, len(cost))
        if capital.bend:
            bent = capital.bend.rise.nonzero()[0]
            # Area past a bend has a column of its own, which is the same but for its price.
            rise, at = (capital.bend.rise * costs.typical)[bent], capital.bend.at / costs.typical
            dearer = matrix[:, size + bent]
            dearer[limit] += rise / self.money
            matrix, cost = np.hstack((matrix, dearer)), np.append(cost, cost[size + bent] + rise)
            lower, upper = (
                np.append(lower, 0 * rise),
                np.append(upper, upper[size + bent] - at[bent]),
            )
            upper[size + bent] = at[bent]
        self.solver.units_solved += count
        solved = self.solver.minimise(cost / self.money, lower, upper, matrix, row_bounds)
        if solved is None:
            return None
        columns, duals = solved[0], solved[1] * self.money
        if capital.bend:
            columns[size + bent] += columns[slacks.stop :]
        return StepSolution(
            point=np.minimum(np.maximum(columns[:size] * network.scale, box[0]), box[1]),
            added=columns[added] * costs.typical,
            shortfall=float(cost[slacks] @ columns[slacks]),
            heat_duals=duals[balance] / heat,
            margin_duals=duals[margin],
            area_duals=-duals[area] / typical,
            limit_duals=-duals[limit] / self.money,
            held_duals=-duals[held],
        )

    def _costs(self, costs: AreaCosts, capital: CapitalTangent, holds: int) -> Floats:
        return np.concatenate(
            (
                self._point_prices,
                capital.slopes * costs.typical,
                self._approach_prices,
                _AREA_PENALTY * np.maximum(self.network.hardest(self.worth), costs.of_typical),
                self._imbalance_prices,
                self._imbalance_prices,
                [LIMIT_PENALTY * self.money] * len(self.bounds)
                + [_HELD_PENALTY * self.money] * holds,
            )
        )

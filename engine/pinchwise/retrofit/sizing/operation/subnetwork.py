"""A subnetwork compiled to arrays.

A run is one unit in one period. A point is the duties of all runs, period by period, and then the
branches' flow fractions in the same way.
"""

import copy
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.model.routes import Branch, Route, Split, units_on
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.operation.film_arrays import FilmArrays
from pinchwise.retrofit.sizing.operation.ranges import branch_data
from pinchwise.retrofit.sizing.operation.route_arrays import RouteArrays
from pinchwise.retrofit.sizing.operation.runs import shared_runs
from pinchwise.retrofit.sizing.operation.shells import ShellCounts
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms

# A branch cannot take more than its share of a final phase change. That limit is treated as one
# more approach, at so many kelvin for the stream's whole duty.
_KELVIN_PER_DUTY = 100.0
_IDLE_SHARE = 1e-9


@dataclass(slots=True)
class UnitRatings:
    """Arrays by point and run. `margins` are kelvin above the least approach, at each cut."""

    cuts: Floats
    margins: Floats
    area_per_kw: Floats
    hot_inlets: Floats


class Subnetwork:
    """`count` is the number of runs, and `hardware` gives each run's place in `units`."""

    def __init__(
        self, terms: RetrofitTerms, structure: Structure, streams: tuple[str, ...]
    ) -> None:
        self.terms, self.structure, self.streams = terms, structure, streams
        self.units, self.periods = structure.units_of(streams), len(terms.periods)
        self.matches = [structure.matches[unit] for unit in self.units]
        self.index = {unit: index for index, unit in enumerate(self.units)}
        self.count = self.periods * len(self.units)
        self.hardware = np.arange(self.count) % len(self.units)
        self._compile_routes()
        self._compile_runs()
        self._compile_balances()
        self._put_placed_units_to_work()

    def _compile_routes(self) -> None:
        routes = {name: self.structure.routes[name] for name in self.streams}
        sides = {name: int(self.terms.profiles[name].kind == "cold") for name in self.streams}
        self._routes = piping = RouteArrays(routes, sides, self.index)
        self.size = self.count + self.periods * piping.branches
        self.lines = np.zeros((2, self.count), dtype=np.intp)
        self.forks, self.fork_totals = np.zeros((0, self.size)), np.zeros(0)
        if piping.branches:
            shifted = (piping.lines + at * piping.branches for at in range(self.periods))
            self.lines = np.concatenate([each * (piping.lines > 0) for each in shifted], axis=1)
            rows, totals = piping.fork_rows()
            self.forks = np.zeros((self.periods * len(rows), self.size))
            self.forks[:, self.count :] = _in_each_period(rows, self.periods)
            self.fork_totals = np.concatenate([totals] * self.periods)

    def _compile_runs(self) -> None:
        terms, structure, periods = self.terms, self.structure, range(self.periods)
        duties = [structure.duty_in(at, unit) for at in periods for unit in self.units]
        # A fired heater starts lit or not as it is in the structure.
        out = tuple(
            unit in structure.standby or (not duty and unit in terms.practice.firing)
            for unit, duty in zip(self.units * self.periods, duties, strict=True)
        )
        routes = ((n, structure.routes[n]) for n in self.streams if terms.case.stream[n].vessels)
        matches = tuple(zip(self.units, self.matches, strict=True))
        self.runs = runs = shared_runs(terms, matches, out, tuple(routes))
        data, self.heats, self.approach, self.shells = (
            runs.data,
            runs.heats,
            runs.approach,
            runs.shells,
        )
        self.largest_duty, self.price, self.may_idle = (
            data.largest_duty,
            data.price,
            data.may_idle > 0,
        )
        self.start = np.minimum(np.maximum(duties, data.lower_bound), runs.highest_start)
        self.lower, self.upper, self.scale = data.lower_bound, data.upper_bound, self.largest_duty
        self._compile_branches()
        self.films = FilmArrays.of(runs.surfaces, self.lines)
        shelled = self.shells.counts[self.hardware] > 0 if self.shells else self.hardware < 0
        firm = runs.firm_ends & (self.lines > 0)
        self.further_margins = np.array((*firm, data.hottest_inlet < np.inf, shelled)).T
        self._has_further_margins = bool(self.further_margins.any())

    def _compile_branches(self) -> None:
        routes = self.structure.routes
        split = [name for name in self.streams if Split in map(type, routes[name])]
        branches = [
            branch
            for at, period in enumerate(self.terms.periods)
            for name in split
            for branch in branch_data(period, at, self.structure, name)
        ]
        if branches:
            fractions, thinnest, thickest = np.array(branches).T
            self.start = np.concatenate((self.start, fractions))
            self.lower = np.concatenate((self.lower, thinnest))
            self.upper = np.concatenate((self.upper, thickest))
            self.scale = np.concatenate((self.scale, np.ones(len(fractions))))

    def _compile_balances(self) -> None:
        """In each period, the streams' own balances come first, then the heat up to each vessel."""
        terms, routes = self.terms, self.structure.routes
        vessels = [point for point in terms.practice.vessels if point.stream in self.streams]
        lines = [routes[name] for name in self.streams]
        lines += [known(point.before(routes[point.stream])) for point in vessels]
        index, width = self.index, len(self.units)
        rows = np.zeros((len(lines), width))
        rows.flat[
            [at * width + index[u] for at, line in enumerate(lines) for u in units_on(line)]
        ] = 1.0
        self.balances = np.zeros((self.periods * len(rows), self.size))
        self.balances[:, : self.count] = _in_each_period(rows, self.periods)
        ranges = [
            ends
            for each in terms.periods
            for ends in (*map(each.duty_range, self.streams), *map(each.heat_range, vessels))
        ]
        self.least_heat, self.most_heat = np.array(ranges).T
        self.heat_scale = np.where(self.most_heat > 0, self.most_heat, self.largest_duty.max())

    def _put_placed_units_to_work(self) -> None:
        """A placed unit may idle in some periods, but not in the one that suits it best."""
        placed = [self.index[unit] for unit in self.structure.placed if unit in self.index]
        if placed and self.periods > 1:
            fit = self.rate(self.states(self.start[None])).margins[0].min(axis=-1)
            merit = np.where(self.start[: self.count] > 0, 1e6 + self.start[: self.count], fit)
            best = self.by_period(np.where(self.upper[: self.count] > 0, merit, -np.inf)).argmax(
                axis=0
            )
            placed = [best[unit] * len(self.units) + unit for unit in placed]
        self.may_idle[placed] = False

    def by_period(self, values: Floats) -> Floats:
        """Turn a last axis of runs into one of periods and one of units."""
        return values.reshape(*values.shape[:-1], self.periods, -1)

    def hardest(self, values: Floats) -> Floats:
        """Return each unit's highest value over its runs."""
        return values if self.periods == 1 else self.by_period(values).max(axis=-2)

    def runs_of(self, unit: int) -> NDArray[np.intp]:
        return np.arange(unit, self.count, len(self.units))

    def _inverse_fractions(self, points: Floats) -> Floats:
        """Return them as (points and periods, branches)."""
        inverse = points[:, self.count :]
        if self.size > self.count:
            inverse = 1 / np.maximum(inverse, 1e-9)
        return inverse.reshape(len(points) * self.periods, -1)

    def idle(self, points: Floats) -> NDArray[np.bool_]:
        """Return the runs that may stand idle and do, as (points, runs)."""
        return self.may_idle & (points[:, : self.count] <= _IDLE_SHARE * self.largest_duty)

    def shares(self, points: Floats) -> Floats:
        """Return the share of its stream on each run's two sides, as (points, 2, runs)."""
        shares = np.maximum(points[:, self.count - 1 :], 1e-9)
        shares[:, 0] = 1.0
        return shares[:, self.lines]

    def by_fraction(self, by_share: Floats) -> Floats:
        """Turn slopes against each side's share into (2, runs, variables)."""
        slopes = np.zeros((2, self.count, self.size))
        sides, runs = self.lines.nonzero()
        slopes[sides, runs, self.count + self.lines[sides, runs] - 1] = by_share[sides, runs]
        return slopes

    def states(self, points: Floats) -> Floats:
        """Return the heat at each run's four terminals, as (points, 4, runs)."""
        duties = points[:, : self.count].reshape(-1, len(self.units))
        states = self._routes.states(duties, self._inverse_fractions(points))
        if self.periods > 1:
            by_point = states.reshape(len(points), self.periods, 4, -1).swapaxes(1, 2)
            states = by_point.reshape(len(points), 4, self.count)
        return states + self.runs.offset

    def state_gradients(self, point: Floats) -> Floats:
        """Return how the states vary with the variables, as (4, runs, variables)."""
        units, branches = len(self.units), self._routes.branches
        if self.size == units:
            return self._routes.unsplit_gradients
        gradients = np.zeros((4, self.count, self.size))
        for at, inverse in enumerate(self._inverse_fractions(point[None])):
            runs, first = slice(at * units, (at + 1) * units), self.count + at * branches
            by_duty, by_fraction = self._routes.gradients(point[runs], inverse)
            gradients[:, runs, runs] = by_duty
            gradients[:, runs, first : first + branches] = by_fraction
        return gradients

    def rate(self, states: Floats) -> UnitRatings:
        """Rate the runs as if their films stayed as they are today.

        After the cuts come the margins of a final phase change on each side, of the hot inlet,
        and of shells.
        """
        cuts, hot, cold, area_per_kw = self.runs.rate(states)
        margins = hot - cold - self.approach[:, None]
        if self._has_further_margins:
            left = _KELVIN_PER_DUTY * (1 - states[:, 1::2] / np.maximum(self.heats, 1e-12))
            further = np.concatenate((left, left), axis=1).transpose(0, 2, 1)
            further[..., 2] = self.runs.data.hottest_inlet - hot[..., 0]
            if self.shells:
                factor, margin = self.shells.rate(*self._terminals(hot, cold))
                further[..., 3] = margin.reshape(-1, self.count)
                area_per_kw = area_per_kw / factor.reshape(-1, self.count)
            further = np.where(self.further_margins, further, _KELVIN_PER_DUTY)
            margins = np.concatenate((margins, further), axis=-1)
        return UnitRatings(cuts, margins, area_per_kw * self.runs.data.has_area, hot[..., 0])

    def _terminals(self, hot: Floats, cold: Floats) -> tuple[Floats, Floats, Floats]:
        cold_end = np.maximum(hot[..., -1] - cold[..., -1], 1e-3)
        fall, rise = hot[..., 0] - hot[..., -1], cold[..., 0] - cold[..., -1]
        return self.by_period(fall), self.by_period(rise), self.by_period(cold_end)

    def shells_at(self, point: Floats) -> ShellCounts:
        _, hot, cold, _ = self.runs.rate(self.states(point[None]))
        return known(self.shells).enough_for(*self._terminals(hot[0], cold[0]))

    def with_shells(self, shells: ShellCounts, start: Floats) -> "Subnetwork":
        other = copy.copy(self)
        other.shells, other.start = shells, start
        return other

    def routes_at(self, point: Floats, period: int = 0) -> dict[str, Route]:
        """Return the routes with a point's fractions, visiting branches as they were compiled."""
        fractions: Iterator[float] = iter(
            point[self.count + period * self._routes.branches :].tolist()
        )

        def refill(route: Route) -> Route:
            items: Route = ()
            for item in route:
                if isinstance(item, str):
                    items += (item,)
                else:
                    # A bypass stays, however thin, so that the shape is the same problem.
                    shares = [(max(next(fractions), 1e-12), refill(b.path)) for b in item.branches]
                    total = sum(share for share, _ in shares)
                    items += (Split(tuple(Branch(share / total, path) for share, path in shares)),)
            return items

        routes = self.structure.routes
        forked = self.size > self.count
        return {name: refill(routes[name]) if forked else routes[name] for name in self.streams}


def _in_each_period(rows: Floats, periods: int) -> Floats:
    return rows if periods == 1 else np.kron(np.eye(periods), rows).astype(float)

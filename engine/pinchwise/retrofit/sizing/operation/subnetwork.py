"""A subnetwork compiled to arrays. A point is its duties, then its branches' flow fractions."""

import copy
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.model.routes import Branch, Route, parallel, units_on
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.practice.flows import Range, line_range, within_ranges
from pinchwise.retrofit.sizing.operation.fast_rating import FastRating
from pinchwise.retrofit.sizing.operation.film_arrays import FilmArrays
from pinchwise.retrofit.sizing.operation.shells import ShellCounts
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms

# A branch cannot take more than its share of a final phase change. That limit is treated as one
# more approach, at so many kelvin for the stream's whole duty.
_KELVIN_PER_DUTY = 100.0
_IDLE_SHARE = 1e-9
_Value = TypeVar("_Value")


@dataclass(slots=True)
class UnitRatings:
    """Arrays by point and unit. `margins` are kelvin above the least approach, at each cut."""

    cuts: Floats
    margins: Floats
    area_per_kw: Floats
    hot_inlets: Floats


class _UnitData(NamedTuple, Generic[_Value]):
    """One unit's values, or an array of each over all units. A utility side has no heat."""

    hot_heat: _Value
    cold_heat: _Value
    largest_duty: _Value
    lower_bound: _Value
    upper_bound: _Value
    starting_duty: _Value
    price: _Value
    approach: _Value
    own_resistance: _Value  # 1/U, or zero where the film coefficients apply
    has_area: _Value
    may_idle: _Value
    hottest_inlet: _Value


class Subnetwork:
    def __init__(
        self, terms: RetrofitTerms, structure: Structure, streams: tuple[str, ...]
    ) -> None:
        self.terms, self.structure, self.streams = terms, structure, streams
        self.units = structure.units_of(streams)
        self.count = len(self.units)
        self.matches = [structure.matches[unit] for unit in self.units]
        self.index = {unit: index for index, unit in enumerate(self.units)}
        self._compile_routes()
        self._compile_units()
        self._compile_balances()

    def _compile_routes(self) -> None:
        """A state is a sum of upstream duties, each over the fraction of the line they share."""
        count = self.count
        self.fractions = [1.0]
        self._share_ranges: list[Range] = []
        self._forks: list[tuple[int, list[int]]] = []
        self.lines = np.zeros((2, count), dtype=np.intp)
        entries: list[int] = []

        def walk(route: Route, side: int, line: int, upstream: list[tuple[int, int]]) -> list[int]:
            upstream, own = list(upstream), []
            for item in route:
                if isinstance(item, str):
                    unit = self.index[item]
                    passed, inlet = [unit], 2 * side * count + unit
                    self.lines[side, unit] = line
                    for other, shared in upstream:
                        at = (shared * 4 * count + inlet) * count + other
                        entries.extend((at, at + count * count))
                    entries.append((line * 4 * count + inlet + count) * count + unit)
                else:
                    passed, branches = [], []
                    for branch in item.branches:
                        branches.append(len(self.fractions))
                        self.fractions.append(self.fractions[line] * branch.fraction)
                        self._share_ranges.append(self._share_range(name, branch.path))
                        passed += walk(branch.path, side, branches[-1], upstream)
                    self._forks.append((line, branches))
                upstream += [(unit, line) for unit in passed]
                own += passed
            return own

        for name in self.streams:
            walk(self._starting_route(name), int(self.terms.profiles[name].kind == "cold"), 0, [])
        self.size = count + len(self.fractions) - 1
        self._sums = np.zeros((len(self.fractions), 4 * count, count))
        self._sums.flat[entries] = 1.0

    def _starting_route(self, stream: str) -> Route:
        route, matches = self.structure.routes[stream], self.structure.matches
        if self.terms.practice.flows is None:
            return route
        return within_ranges(route, partial(self.terms.share_range, stream, matches))

    def _share_range(self, stream: str, path: Route) -> Range:
        """Return the range of the branch that was compiled last."""
        terms, share = self.terms, self.fractions[-1]
        thinnest = min(share, known(terms.thresholds).least_branch_share) if path else 0.0
        if terms.practice.flows is None:
            return thinnest, 1.0
        of_unit = partial(terms.share_range, stream, self.structure.matches)
        low, high = known(line_range(path, of_unit))
        return max(low, thinnest), high

    def _duty_range(self, unit: str, most: float) -> Range:
        """A fired heater starts lit or not as it is in the structure."""
        terms, surface = self.terms, self.terms.surfaces.get(unit)
        today = surface.unit.duty if surface else 0.0
        if unit in terms.freedom.fixed_duty:
            return today, today
        firing = terms.practice.firing.get(unit)
        if unit in self.structure.standby or (firing and not self.structure.duties[unit]):
            return 0.0, 0.0
        is_kept = unit in terms.freedom.kept_in_service
        # The balances bound each duty; a bound as tight would make their duals arbitrary.
        return firing or (
            known(terms.thresholds).least_service_share * is_kept * min(today, most),
            2 * most,
        )

    def _unit_data(self, unit: str, hot: str, cold: str) -> _UnitData[float]:
        terms, structure, freedom = self.terms, self.structure, self.terms.freedom
        surface = terms.surfaces.get(unit)
        hot_heat, cold_heat = (
            terms.duty_range(name)[1] if name in structure.routes else 0.0 for name in (hot, cold)
        )
        most = min(heat for heat in (hot_heat, cold_heat) if heat)
        lower, upper = self._duty_range(unit, most)
        may_go_out = unit in terms.practice.firing and unit not in freedom.kept_in_service
        own_u = surface.own_u(hot, cold) if surface else None
        return _UnitData(
            hot_heat=hot_heat,
            cold_heat=cold_heat,
            largest_duty=most,
            lower_bound=lower,
            upper_bound=upper,
            starting_duty=min(max(structure.duties[unit], lower), upper, max(most, lower)),
            price=terms.price(hot, cold),
            approach=terms.least_approach(unit, hot, cold),
            own_resistance=1 / own_u if own_u else 0.0,
            has_area=surface is None or surface.has_area,
            may_idle=unit not in structure.placed and (lower == 0 or may_go_out),
            hottest_inlet=terms.hottest_inlet(unit, (hot, cold)),
        )

    def _compile_units(self) -> None:
        terms, pairs = self.terms, zip(self.units, self.matches, strict=True)
        rows = [self._unit_data(unit, *match) for unit, match in pairs]
        data = _UnitData[Floats](*np.array(rows, dtype=float).T)
        self.heats = np.array((data.hot_heat, data.cold_heat))
        self.largest_duty, self.price = data.largest_duty, data.price
        priced = np.maximum(data.approach, terms.closest_approach)
        self.approach = np.where(data.approach < terms.min_approach, data.approach, priced)
        self._has_area, self.may_idle = data.has_area, data.may_idle > 0
        self._hottest_inlet = data.hottest_inlet
        self.films = FilmArrays.of(terms.surfaces, self.units, self.matches, self.lines)
        fractions = np.array(self.fractions[1:])
        thinnest, thickest = np.array(self._share_ranges).reshape(-1, 2).T
        self.start = np.concatenate((data.starting_duty, fractions))
        self.lower = np.concatenate((data.lower_bound, thinnest))
        self.upper = np.concatenate((data.upper_bound, thickest))
        self.scale = np.concatenate((self.largest_duty, np.ones_like(fractions)))
        # A utility runs from 0 to 1 whatever the duty.
        self._offset = np.zeros((4, self.count))
        self._offset[1::2] = self.heats == 0
        hot, cold = ([terms.profiles[match[side]] for match in self.matches] for side in (0, 1))
        self._rate = FastRating(hot, cold, data.own_resistance, np.maximum(self.approach / 2, 1e-3))
        latent = [[profile.segments[-1].span == 0 for profile in side] for side in (hot, cold)]
        self.shells = ShellCounts.of(terms, self.units, self.matches)
        shelled = self.shells.counts > 0 if self.shells else np.zeros(self.count, dtype=bool)
        ends_latent = np.array(latent) & (self.lines > 0)
        self.further_margins = np.vstack((ends_latent, data.hottest_inlet < np.inf, shelled)).T

    def _compile_balances(self) -> None:
        row = {name: index for index, name in enumerate(self.streams)}
        self.balances = np.zeros((len(self.streams), self.size))
        for unit, match in enumerate(self.matches):
            for name in match:
                if name in row:
                    self.balances[row[name], unit] = 1.0
        ranges = [*map(self.terms.duty_range, self.streams)]
        # After the streams' own balances comes the heat up to each vessel.
        for point in (point for point in self.terms.practice.vessels if point.stream in row):
            before = units_on(known(point.before(self.structure.routes[point.stream])))
            self.balances = np.vstack((self.balances, np.zeros(self.size)))
            self.balances[-1, [self.index[unit] for unit in before]] = 1.0
            ranges.append(self.terms.heat_range(point))
        self.least_heat, self.most_heat = np.array(ranges).T
        # The branches of each fork add up to the line that feeds them.
        self.forks = np.zeros((len(self._forks), self.size))
        self.fork_totals = np.array([float(line == 0) for line, _ in self._forks])
        for index, (line, branches) in enumerate(self._forks):
            self.forks[index, [self.count + branch - 1 for branch in branches]] = 1.0
            if line:
                self.forks[index, self.count + line - 1] = -1.0

    def _inverse_fractions(self, points: Floats) -> Floats:
        inverse = np.ones((len(points), len(self.fractions)))
        inverse[:, 1:] = 1 / np.maximum(points[:, self.count :], 1e-9)
        return inverse

    def idle(self, points: Floats) -> NDArray[np.bool_]:
        """Return the units that may stand idle and do, as (points, units)."""
        return self.may_idle & (points[:, : self.count] <= _IDLE_SHARE * self.largest_duty)

    def shares(self, points: Floats) -> Floats:
        """Return the share of its stream on each unit's two sides, as (points, 2, units)."""
        shares: Floats = 1 / self._inverse_fractions(points)[:, self.lines]
        return shares

    def by_fraction(self, by_share: Floats) -> Floats:
        """Turn slopes against each side's share into (2, units, variables)."""
        slopes = np.zeros((2, self.count, self.size))
        sides, units = self.lines.nonzero()
        slopes[sides, units, self.count + self.lines[sides, units] - 1] = by_share[sides, units]
        return slopes

    def states(self, points: Floats) -> Floats:
        """Return the heat at each unit's four terminals, as (points, 4, units)."""
        sums = self._sums @ points[:, : self.count].T
        if self.size > self.count:
            sums = (sums * self._inverse_fractions(points).T[:, None, :]).sum(axis=0, keepdims=True)
        states: Floats = sums[0].T.reshape(-1, 4, self.count) + self._offset
        return states

    def state_gradients(self, point: Floats) -> Floats:
        """Return how the states vary with the variables, as (4, units, variables)."""
        if self.size == self.count:
            return self._sums.reshape(4, self.count, self.count)
        inverse = self._inverse_fractions(point[None])[0]
        by_duty = (self._sums * inverse[:, None, None]).sum(axis=0)
        by_fraction = -(self._sums[1:] @ point[: self.count]).T * inverse[1:] ** 2
        return np.concatenate((by_duty, by_fraction), axis=1).reshape(4, self.count, self.size)

    def rate(self, states: Floats) -> UnitRatings:
        """Rate the units as if their films stayed as they are today.

        After the cuts come the margins of a final phase change on each side, of the hot inlet,
        and of shells.
        """
        cuts, hot, cold, area_per_kw = self._rate(states)
        margins = hot - cold - self.approach[:, None]
        if self.further_margins.any():
            left = _KELVIN_PER_DUTY * (1 - states[:, 1::2] / np.maximum(self.heats, 1e-12))
            further = np.concatenate((left, left), axis=1).transpose(0, 2, 1)
            further[..., 2] = self._hottest_inlet - hot[..., 0]
            if self.shells:
                factor, further[..., 3] = self.shells.rate(*self._terminals(hot, cold))
                area_per_kw = area_per_kw / factor
            further = np.where(self.further_margins, further, _KELVIN_PER_DUTY)
            margins = np.concatenate((margins, further), axis=-1)
        return UnitRatings(cuts, margins, area_per_kw * self._has_area, hot[..., 0])

    def _terminals(self, hot: Floats, cold: Floats) -> tuple[Floats, Floats, Floats]:
        cold_end = np.maximum(hot[..., -1] - cold[..., -1], 1e-3)
        return hot[..., 0] - hot[..., -1], cold[..., 0] - cold[..., -1], cold_end

    def shells_at(self, point: Floats) -> ShellCounts:
        _, hot, cold, _ = self._rate(self.states(point[None]))
        return known(self.shells).enough_for(*self._terminals(hot[0], cold[0]))

    def with_shells(self, shells: ShellCounts, start: Floats) -> "Subnetwork":
        other = copy.copy(self)
        other.shells, other.start = shells, start
        return other

    def routes_at(self, point: Floats) -> dict[str, Route]:
        """Return the routes with a point's fractions, visiting branches as they were compiled."""
        fractions: Iterator[float] = iter(point[self.count :].tolist())

        def refill(route: Route) -> Route:
            items: Route = ()
            for item in route:
                if isinstance(item, str):
                    items += (item,)
                else:
                    # A bypass stays, however thin, so that the shape is the same problem.
                    items += parallel(
                        [Branch(max(next(fractions), 1e-12), refill(b.path)) for b in item.branches]
                    )
            return items

        routes = self.structure.routes
        forked = self.size > self.count
        return {name: refill(routes[name]) if forked else routes[name] for name in self.streams}

"""A subnetwork compiled to arrays. A point is its duties, then its branches' flow fractions."""

import copy
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pinchwise.analysis.cascade import Floats
from pinchwise.model.case import known
from pinchwise.model.layout import Branch, Route, parallel
from pinchwise.retrofit.fast_rating import FastRating
from pinchwise.retrofit.shell_sizing import Shells
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.terms import Terms

# A branch cannot take more than its share of a final phase change. That limit is treated as one
# more approach, at so many kelvin for the stream's whole duty.
_KELVIN_PER_DUTY = 100.0


@dataclass(slots=True)
class Rated:
    """Arrays by point and unit. `margins` are kelvin above the least approach, at each cut."""

    cuts: Floats
    margins: Floats
    area_per_kw: Floats


class Subnetwork:
    def __init__(self, terms: Terms, structure: Structure, streams: tuple[str, ...]) -> None:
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
        self._bypasses: list[int] = []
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
                        self._bypasses += [] if branch.path else branches[-1:]
                        passed += walk(branch.path, side, branches[-1], upstream)
                    self._forks.append((line, branches))
                upstream += [(unit, line) for unit in passed]
                own += passed
            return own

        for name in self.streams:
            walk(self.structure.routes[name], int(self.terms.profiles[name].kind == "cold"), 0, [])
        self.size = count + len(self.fractions) - 1
        self._sums = np.zeros((len(self.fractions), 4 * count, count))
        self._sums.flat[entries] = 1.0

    def _compile_units(self) -> None:
        terms, structure, freedom = self.terms, self.structure, self.terms.freedom
        rows = []
        for unit, (hot, cold) in zip(self.units, self.matches, strict=True):
            surface, upgrade = terms.surfaces.get(unit), structure.upgrades.get(unit)
            heats = [terms.duty_range(n)[1] if n in structure.routes else 0.0 for n in (hot, cold)]
            most = min(heat for heat in heats if heat)
            today = surface.unit.duty if surface else 0.0
            service = known(terms.practice).least_service_share * (unit in freedom.kept_in_service)
            least = service * min(today, most)
            # The balances bound each duty; a bound as tight would make their duals arbitrary.
            bounds = (today, today) if unit in freedom.fixed_duty else (least, 2 * most)
            own_u = surface.own_u(hot, cold) if surface else None
            rows.append(
                (
                    *heats,
                    *bounds,
                    most,
                    terms.price(hot, cold),
                    terms.least_approach(unit, hot, cold),
                    1 / own_u if own_u else 0.0,
                    1 / (1 + upgrade.gain) if upgrade else 1.0,
                    min(max(structure.duties[unit], bounds[0]), bounds[1], max(most, bounds[0])),
                    unit not in structure.placed and bounds[0] == 0,
                )
            )
        table = np.array(rows, dtype=float).T
        self.heats, self.reach, self.price = table[0:2], table[4], table[5]
        self.approach = np.maximum(table[6], terms.closest_approach)
        self.approach = np.where(table[6] < terms.min_approach, table[6], self.approach)
        self._area_factor, self.may_idle = table[8], table[10] > 0
        fractions = np.array(self.fractions[1:])
        thinnest = np.minimum(fractions, known(terms.practice).least_branch_share)
        thinnest[[line - 1 for line in self._bypasses]] = 0.0
        self.start = np.concatenate((table[9], fractions))
        self.lower = np.concatenate((table[2], thinnest))
        self.upper = np.concatenate((table[3], np.ones_like(fractions)))
        self.scale = np.concatenate((self.reach, np.ones_like(fractions)))
        # A utility runs from 0 to 1 whatever the duty.
        self._offset = np.zeros((4, self.count))
        self._offset[1::2] = self.heats == 0
        sides = [[terms.profiles[match[side]] for match in self.matches] for side in (0, 1)]
        self._rate = FastRating(sides[0], sides[1], table[7], np.maximum(self.approach / 2, 1e-3))
        latent = [[profile.segments[-1].span == 0 for profile in side] for side in sides]
        self.shells = Shells.of(terms, self.units, self.matches)
        shelled = self.shells.counts > 0 if self.shells else np.zeros(self.count, dtype=bool)
        self.further_margins = np.vstack((np.array(latent) & (self.lines > 0), shelled)).T

    def _compile_balances(self) -> None:
        row = {name: index for index, name in enumerate(self.streams)}
        self.balances = np.zeros((len(self.streams), self.size))
        for unit, match in enumerate(self.matches):
            for name in match:
                if name in row:
                    self.balances[row[name], unit] = 1.0
        self.least_heat, self.most_heat = np.array([*map(self.terms.duty_range, self.streams)]).T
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

    def rate(self, states: Floats) -> Rated:
        """After the cuts come the margins of a final phase change on each side, then of shells."""
        cuts, hot, cold, area_per_kw = self._rate(states)
        margins = hot - cold - self.approach[:, None]
        if self.further_margins.any():
            left = _KELVIN_PER_DUTY * (1 - states[:, 1::2] / np.maximum(self.heats, 1e-12))
            further = np.concatenate((left, left[:, :1]), axis=1).transpose(0, 2, 1)
            if self.shells:
                factor, further[..., 2] = self.shells.rate(*self._terminals(hot, cold))
                area_per_kw = area_per_kw / factor
            further = np.where(self.further_margins, further, _KELVIN_PER_DUTY)
            margins = np.concatenate((margins, further), axis=-1)
        return Rated(cuts, margins, area_per_kw * self._area_factor)

    def _terminals(self, hot: Floats, cold: Floats) -> tuple[Floats, Floats, Floats]:
        cold_end = np.maximum(hot[..., -1] - cold[..., -1], 1e-3)
        return hot[..., 0] - hot[..., -1], cold[..., 0] - cold[..., -1], cold_end

    def shells_at(self, point: Floats) -> Shells:
        _, hot, cold, _ = self._rate(self.states(point[None]))
        return known(self.shells).enough_for(*self._terminals(hot[0], cold[0]))

    def with_shells(self, shells: Shells, start: Floats) -> "Subnetwork":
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

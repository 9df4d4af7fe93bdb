"""A subnetwork compiled for the kernel.

A run is one unit in one period. A point is the duties of all runs, period by period, and then the
branches' flow fractions in the same way.
"""

import copy
from array import array
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.model.routes import Branch, Route, Split, units_on
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.kernel.library import (
    KERNEL,
    KernelNetwork,
    checked,
    packed,
    writable,
)
from pinchwise.retrofit.sizing.operation.piping import KernelPiping
from pinchwise.retrofit.sizing.operation.ranges import branch_data
from pinchwise.retrofit.sizing.operation.runs import CompiledRun, RunData, compiled_run
from pinchwise.retrofit.sizing.operation.shells import ShellCounts
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms


class RunRatings(NamedTuple):
    """Kelvin, by run. `margin` is the least of all, and the rest decide its shells."""

    margin: Floats
    shell_margin: Floats
    hot_fall: Floats
    cold_rise: Floats
    cold_end: Floats


class Subnetwork:
    """`count` is the number of runs, and `size` that of all variables.

    Most subnetworks are sized in one step, so arrays are made only when they are asked for.
    """

    _original: "Subnetwork"

    def __init__(
        self, terms: RetrofitTerms, structure: Structure, streams: tuple[str, ...]
    ) -> None:
        self.terms, self.structure, self.streams = terms, structure, streams
        self.units, self.periods = structure.units_of(streams), len(terms.periods)
        self.matches = [structure.matches[unit] for unit in self.units]
        self.index = {unit: index for index, unit in enumerate(self.units)}
        self.count = self.periods * len(self.units)
        self.kernel = KernelNetwork(
            units=len(self.units),
            periods=self.periods,
            is_priced=terms.prices is not None,
            annuity=terms.annuity,
            heat_worth=terms.heat_worth,
        )
        self._compile_piping()
        self._compile_runs()
        self.size = len(self.start)
        self._set_shells(ShellCounts.of(terms, self.units, self.matches))
        self._put_placed_units_to_work()

    def _compile_piping(self) -> None:
        """In each period, the streams' own balances come first, then the heat up to each vessel."""
        terms, routes, kernel = self.terms, self.structure.routes, self.kernel
        self._piping = piping = KernelPiping(self.index)
        self._split = [name for name in self.streams if Split in map(type, routes[name])]
        balances: list[int] = []
        for name in self.streams:
            balances += piping.add_stream(routes[name], int(terms.profiles[name].kind == "cold"))
        for point in terms.practice.vessels:
            if point.stream in self.streams:
                first = balances[2 * self.streams.index(point.stream)]
                upstream = units_on(known(point.before(routes[point.stream])))
                balances += first, first + len(upstream)
        kernel.pass_count, kernel.passes = len(piping.passes) // 4, _as_ints(piping.passes)
        kernel.branch_count, kernel.branches = len(piping.branches) // 2, _as_ints(piping.branches)
        kernel.balance_count, kernel.balances = len(balances) // 2, _as_ints(balances)
        kernel.heat_ranges = _heat_ranges(terms, self.streams)

    def _compile_runs(self) -> None:
        structure, streams = self.structure, self.terms.case.stream
        staged = {name: structure.routes[name] for name in self.streams if streams[name].vessels}
        # A fired heater starts lit or not as it is in the structure.
        fired = self.index.keys() & self.terms.practice.firing
        routes = [(staged.get(h, ()), staged.get(c, ())) for h, c in self.matches] if staged else []
        self.runs: list[CompiledRun] = []
        duties: list[float] = []
        for at, period in enumerate(self.terms.periods):
            duties += structure.duties_in(at, self.units)
            out = structure.standby.union(u for u in fired if not structure.duty_in(at, u))
            are_out = map(out.__contains__, self.units)
            each = repeat(period), self.units, self.matches, are_out, routes or repeat(((), ()))
            self.runs += map(compiled_run, *each)
        _, ranges, rows, curves, cuts = zip(*self.runs, strict=True)
        lower, highest, upper = map(list, zip(*ranges, strict=True))
        start = [*map(min, map(max, duties, lower), highest)]
        if self._split:
            for at, period in enumerate(self.terms.periods):
                for name in self._split:
                    for share, thinnest, thickest in branch_data(period, at, structure, name):
                        start.append(share)
                        lower.append(thinnest)
                        upper.append(thickest)
        self.start, self.lower, self.upper = np.array((start, lower, upper), dtype=float)
        self._rows = b"".join(rows)
        self.kernel.curves, self.kernel.most_cuts = b"".join(curves), max(cuts)
        self.kernel.runs = self._rows

    def _set_shells(self, shells: ShellCounts | None) -> None:
        self.shells, kernel = shells, self.kernel
        if shells:
            kernel.shells = np.column_stack((shells.counts, shells.allowed)).tobytes()
            kernel.is_strict, kernel.most_xp = shells.strict, shells.limits.xp
            kernel.least_ft, kernel.harmless_ft = shells.limits.ft, shells.limits.harmless_ft

    def _put_placed_units_to_work(self) -> None:
        """A placed unit may idle in some periods, but not in the one that suits it best."""
        placed = [self.index[unit] for unit in self.structure.placed if unit in self.index]
        if placed and self.periods > 1:
            duties, fit = self.start[: self.count], self.rate(self.start).margin
            merit = np.where(duties > 0, 1e6 + duties, fit)
            merit = np.where(self.upper[: self.count] > 0, merit, -np.inf)
            best = self.by_period(merit).argmax(axis=0)
            placed = [best[unit] * len(self.units) + unit for unit in placed]
        if placed:
            table = array("d", self._rows)
            for run in placed:
                table[run * len(RunData._fields) + RunData._fields.index("may_idle")] = 0.0
            self.kernel.runs = self._rows = table.tobytes()

    def _table(self) -> Floats:
        return np.frombuffer(self._rows).reshape(self.count, -1)

    @cached_property
    def data(self) -> RunData[Floats]:
        return RunData[Floats](*self._table().T)

    @property
    def heats(self) -> Floats:
        """The duties of each run's two streams, as (2, runs)."""
        return self._table().T[:2]

    @property
    def may_idle(self) -> NDArray[np.bool_]:
        return self.data.may_idle > 0

    @property
    def hardware(self) -> NDArray[np.intp]:
        """Each run's place in `units`."""
        return np.arange(self.count) % len(self.units)

    @property
    def lines(self) -> NDArray[np.intp]:
        """The line on each unit's two sides, as (2, units)."""
        units, sides, own, _ = np.reshape(self._piping.passes, (-1, 4)).T
        lines = np.zeros((2, len(self.units)), dtype=np.intp)
        lines[sides, units] = own
        return lines

    def by_period(self, values: Floats) -> Floats:
        """Turn a last axis of runs into one of periods and one of units."""
        return values.reshape(*values.shape[:-1], self.periods, -1)

    def hardest(self, values: Floats) -> Floats:
        """Return each unit's highest value over its runs."""
        return values if self.periods == 1 else self.by_period(values).max(axis=-2)

    def runs_of(self, unit: int) -> NDArray[np.intp]:
        return np.arange(unit, self.count, len(self.units))

    def rate(self, point: Floats) -> RunRatings:
        table = np.zeros((self.count, len(RunRatings._fields)))
        checked(KERNEL.rate_runs(self.kernel, point.tobytes(), writable(table)))
        return RunRatings(*table.T)

    def shells_at(self, point: Floats) -> ShellCounts:
        rated = self.rate(point)
        ends = rated.hot_fall, rated.cold_rise, rated.cold_end
        return known(self.shells).enough_for(*map(self.by_period, ends))

    def starting_at(self, start: Floats) -> "Subnetwork":
        other = copy.copy(self)
        other.start, other.kernel = start, KernelNetwork.from_buffer_copy(self.kernel)
        # The copy points to bytes that this one keeps alive.
        other._original = self
        return other

    def with_shells(self, shells: ShellCounts, start: Floats) -> "Subnetwork":
        other = self.starting_at(start)
        other._set_shells(shells)
        return other

    def eased(self, kelvin: Floats | float, start: Floats) -> "Subnetwork":
        """Return the subnetwork with its least approaches lowered by so much."""
        other, table = self.starting_at(start), self._table().copy()
        table[:, RunData._fields.index("approach")] -= kelvin
        other.kernel.runs = other._rows = table.tobytes()
        other.data = RunData[Floats](*table.T)
        return other

    def routes_at(self, point: Floats, period: int = 0) -> dict[str, Route]:
        """Return the routes with a point's fractions, visiting branches as they were compiled."""
        routes = [(name, self.structure.routes[name]) for name in self.streams]
        if not self._split:
            return dict(routes)
        fractions: Iterator[float] = iter(
            point[self.count + period * self.kernel.branch_count :].tolist()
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

        return {name: refill(route) if name in self._split else route for name, route in routes}


def _as_ints(numbers: list[int]) -> bytes:
    return array("i", numbers).tobytes()


@lru_cache(maxsize=1024)
def _heat_ranges(terms: RetrofitTerms, streams: tuple[str, ...]) -> bytes:
    vessels = [point for point in terms.practice.vessels if point.stream in streams]
    return packed(
        heat
        for each in terms.periods
        for ends in (*map(each.duty_range, streams), *map(each.heat_range, vessels))
        for heat in ends
    )

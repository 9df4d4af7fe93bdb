"""The piping of a subnetwork as arrays, which are the same in every period."""

from collections.abc import Mapping

import numpy as np

from pinchwise.model.routes import Route
from pinchwise.numerics.arrays import Floats


class RouteArrays:
    """A state is a sum of upstream duties, each over the fraction of the line that they share.

    Line 0 is a whole stream, and the others are branches. Each of `forks` is a line and those that
    it feeds. `sides` gives each stream's: 0 if it is hot, and 1 if it is cold.
    """

    def __init__(
        self, routes: Mapping[str, Route], sides: Mapping[str, int], index: Mapping[str, int]
    ) -> None:
        self.count = count = len(index)
        self.branches = 0
        self.forks: list[tuple[int, list[int]]] = []
        self.lines = np.zeros((2, count), dtype=np.intp)
        entries: list[int] = []

        def walk(route: Route, side: int, line: int, upstream: list[tuple[int, int]]) -> list[int]:
            upstream, own = list(upstream), []
            for item in route:
                if isinstance(item, str):
                    unit = index[item]
                    passed, inlet = [unit], 2 * side * count + unit
                    self.lines[side, unit] = line
                    for other, shared in upstream:
                        at = (shared * 4 * count + inlet) * count + other
                        entries.extend((at, at + count * count))
                    entries.append((line * 4 * count + inlet + count) * count + unit)
                else:
                    passed, branches = [], []
                    for branch in item.branches:
                        self.branches += 1
                        branches.append(self.branches)
                        passed += walk(branch.path, side, branches[-1], upstream)
                    self.forks.append((line, branches))
                upstream += [(unit, line) for unit in passed]
                own += passed
            return own

        for name, route in routes.items():
            walk(route, sides[name], 0, [])
        self._sums = np.zeros((1 + self.branches, 4 * count, count))
        self._sums.flat[entries] = 1.0
        self.unsplit_gradients: Floats = self._sums[0].reshape(4, count, count)

    def states(self, duties: Floats, inverse_fractions: Floats) -> Floats:
        """Return the heat at each unit's four terminals, as (rows, 4, units)."""
        sums = self._sums @ duties.T
        if self.branches:
            sums = sums[:1] + (sums[1:] * inverse_fractions.T[:, None, :]).sum(axis=0)
        states: Floats = sums[0].T.reshape(-1, 4, self.count)
        return states

    def gradients(self, duties: Floats, inverse_fractions: Floats) -> tuple[Floats, Floats]:
        """Return how the states vary with the duties and the fractions, as (4, units, either)."""
        by_duty = self._sums[0] + (self._sums[1:] * inverse_fractions[:, None, None]).sum(axis=0)
        by_fraction = -(self._sums[1:] @ duties).T * inverse_fractions**2
        shape = 4, self.count
        return by_duty.reshape(*shape, self.count), by_fraction.reshape(*shape, self.branches)

    def fork_rows(self) -> tuple[Floats, Floats]:
        """Return the rows and totals by which the branches of each fork add up to their line."""
        rows = np.zeros((len(self.forks), self.branches))
        for row, (line, branches) in enumerate(self.forks):
            rows[row, [branch - 1 for branch in branches]] = 1.0
            if line:
                rows[row, line - 1] = -1.0
        return rows, np.array([float(line == 0) for line, _ in self.forks])

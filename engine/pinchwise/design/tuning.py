"""Finds the best duties and split fractions for the structure of a new network."""

import math
from dataclasses import dataclass, replace

from pinchwise.design.terms import NewTerms
from pinchwise.model.layout import extra_branches
from pinchwise.retrofit.area_costs import AreaCosts
from pinchwise.retrofit.descent import Descent
from pinchwise.retrofit.solver import Solver
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.subnetwork import Subnetwork

# A unit with less than this share of its smaller stream's duty is idle.
_IDLE_SHARE = 1e-7
# The memory that tuning takes grows with the cube of the units.
MOST_UNITS = 120


@dataclass(frozen=True)
class Tuned:
    structure: Structure
    annual_cost: float


class Tuner:
    """Its work is counted, not timed, so that every run gives the same result."""

    def __init__(self, terms: NewTerms) -> None:
        self.terms, self._solver = terms, Solver()
        self.work = 0.0

    def tune(
        self, structure: Structure, steps: int, precision: float, beat: float = math.inf
    ) -> Tuned | None:
        """Return the structure at its best, less idle units; None if it does not come to work.

        It is given up once an annual cost of `beat` is out of reach.
        """
        if not all(structure.routes.values()):
            return None
        terms, before = self.terms, self._solver.programmes
        network = Subnetwork(terms, structure, tuple(structure.routes))
        costs = AreaCosts.of(network)
        descent = Descent(self._solver, network, costs)
        tolerance = precision * descent.programme.money
        # The tuning may yet spare one unit its fixed cost.
        descent.run(2, tolerance, beat * terms.annuity + costs.fixed.max())
        hopeless = descent.blocked and network.size == network.count
        if not hopeless and descent.promised <= beat * terms.annuity + costs.fixed.max():
            descent.run(steps, tolerance)
            if not descent.blocked:
                descent.mended()
        self.work += (1 + self._solver.programmes - before) * (1 + (network.size / 20) ** 1.7)
        if not descent.feasible:
            return None
        duties = dict(zip(network.units, descent.point.tolist(), strict=False))
        tuned = replace(structure, routes=network.routes_at(descent.point), duties=duties)
        reaches = zip(network.units, network.reach, strict=True)
        if idle := [unit for unit, reach in reaches if duties[unit] < _IDLE_SHARE * reach]:
            return self.tune(tuned.without(*idle), steps, precision)
        bill, capital, _ = (float(part[0]) for part in descent.appraise(descent.here, costs))
        capital += sum(terms.piping(*match) for match in network.matches)
        capital += sum(map(extra_branches, tuned.routes.values())) * terms.move_cost("split")
        return Tuned(replace(tuned, placed=frozenset()), bill + capital / terms.annuity)

"""Finds the best duties and split fractions for the structure of a new network."""

import math
from dataclasses import replace

from msgspec import Struct

from pinchwise.design.terms import DesignTerms
from pinchwise.model.routes import extra_branches
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.descent import Descent
from pinchwise.retrofit.sizing.hardware.area_table import AreaTable
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.structure import Structure

# A unit with less than this share of its smaller stream's duty is idle.
_IDLE_SHARE = 1e-7
# Tuning a larger network takes too long to try many structures.
MOST_UNITS = 120


class OptimisedDuties(Struct, frozen=True):
    structure: Structure
    annual_cost: float


class DutyOptimiser:
    """Its work is counted, not timed, so that every run gives the same result."""

    def __init__(self, terms: DesignTerms) -> None:
        self.terms, self._solver = terms, LinearSolver()
        self.work = 0.0

    def optimise(
        self, structure: Structure, steps: int, precision: float, beat: float = math.inf
    ) -> OptimisedDuties | None:
        """Return the structure at its best, less idle units; None if it does not come to work.

        It is given up once an annual cost of `beat` is out of reach.
        """
        if not all(structure.routes.values()):
            return None
        terms, before = self.terms, self._solver.programmes
        network = Subnetwork(terms, structure, tuple(structure.routes))
        costs = AreaTable(network).opened()
        descent = Descent(self._solver, network, costs)
        tolerance = precision * descent.money
        # The tuning may yet spare one unit its fixed cost.
        descent.run(2, tolerance, beat * terms.annuity + costs.fixed.max())
        hopeless = descent.blocked and network.size == network.count
        if not hopeless and descent.promised <= beat * terms.annuity + costs.fixed.max():
            descent.run(steps, tolerance)
            if not descent.blocked:
                descent.made_feasible()
        self.work += (1 + self._solver.programmes - before) * (1 + (network.size / 20) ** 1.7)
        if not descent.feasible:
            return None
        duties = dict(zip(network.units, descent.point.tolist(), strict=False))
        tuned = replace(structure, routes=network.routes_at(descent.point), duties=duties)
        reaches = zip(network.units, network.data.largest_duty, strict=True)
        if idle := [unit for unit, reach in reaches if duties[unit] < _IDLE_SHARE * reach]:
            return self.optimise(tuned.without(*idle), steps, precision)
        bill, capital, _ = descent.appraise()
        capital += sum(terms.piping(*match) for match in network.matches)
        capital += sum(map(extra_branches, tuned.routes.values())) * terms.move_cost("split")
        return OptimisedDuties(replace(tuned, placed=frozenset()), bill + capital / terms.annuity)

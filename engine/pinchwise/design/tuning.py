"""Prices a new network, and finds the best duties and split fractions for its structure."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from pinchwise.analysis.surfaces import rate_network, utility_bill
from pinchwise.design.supply import least_approach
from pinchwise.model.case import Exchanger
from pinchwise.model.layout import extra_branches, without_units
from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.retrofit.area_costs import AreaCosts
from pinchwise.retrofit.descent import Descent
from pinchwise.retrofit.programme import Solver
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.subnetwork import Subnetwork
from pinchwise.retrofit.terms import Terms

# A unit with less than this share of its smaller stream's duty is idle.
_IDLE_SHARE = 1e-7
# The memory that tuning takes grows with the cube of the units.
MOST_UNITS = 120


@dataclass(frozen=True, eq=False)
class NewTerms(Terms):
    """Terms for a plant with no units yet. `min_approach` is ΔTmin, which streams may alter."""

    @cached_property
    def exchanged(self) -> dict[str, float]:
        return {stream.name: stream.duty for stream in self.case.streams}

    def least_approach(self, unit: str, hot: str, cold: str) -> float:
        return least_approach(self.case, self.min_approach, hot, cold)

    def unit_cost(self, unit: RatedUnit) -> float:
        match = unit.hot, unit.cold
        return self.area_cost(unit.name, match, unit.required_area) + self.piping(*match)

    def capital(self, network: Network) -> float:
        branches = sum(map(extra_branches, network.order.values()))
        units = sum(map(self.unit_cost, rate_network(network, {})))
        return units + branches * self.move_cost("split")

    def annual_cost(self, network: Network) -> float:
        return utility_bill(network) + self.capital(network) / self.annuity

    def network(self, structure: Structure) -> Network:
        matches = structure.matches.items()
        units = (Exchanger(name, *match, structure.duties[name]) for name, match in matches)
        return Network(self.case, units, structure.routes)


@dataclass(frozen=True)
class Tuned:
    structure: Structure
    annual_cost: float


def without(structure: Structure, *units: str) -> Structure:
    rest = structure.copy()
    for unit in units:
        for stream in rest.streams_of(unit):
            rest.routes[stream] = without_units(rest.routes[stream], (unit,))
        del rest.matches[unit], rest.duties[unit]
    return rest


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
            for radius in (0.02, 2e-3, 2e-4):
                if not (descent.feasible or descent.blocked):
                    descent.radius = radius
                    descent.run(2, math.inf)
        self.work += (1 + self._solver.programmes - before) * (1 + (network.size / 20) ** 1.7)
        if not descent.feasible:
            return None
        duties = dict(zip(network.units, descent.point.tolist(), strict=False))
        tuned = replace(structure, routes=network.routes_at(descent.point), duties=duties)
        reaches = zip(network.units, network.reach, strict=True)
        if idle := [unit for unit, reach in reaches if duties[unit] < _IDLE_SHARE * reach]:
            return self.tune(without(tuned, *idle), steps, precision)
        bill, capital, _ = (float(part[0]) for part in descent.appraise(descent.here, costs))
        capital += sum(terms.piping(*match) for match in network.matches)
        capital += sum(map(extra_branches, tuned.routes.values())) * terms.move_cost("split")
        return Tuned(replace(tuned, placed=frozenset()), bill + capital / terms.annuity)

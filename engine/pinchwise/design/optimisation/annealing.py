"""The search for the network of least total annual cost, from several pinch designs.

Each start is annealed: a random change is tuned, and kept unless it costs more than a falling
allowance. The poorer half of the starts is dropped after each round.
"""

import math
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import replace
from random import Random

from pinchwise.design.naming import numbered, renamed
from pinchwise.design.optimisation.duties import DutyOptimiser, OptimisedDuties
from pinchwise.design.optimisation.mutations import Mutations
from pinchwise.design.terms import DesignTerms
from pinchwise.model.case import Case, known
from pinchwise.model.network import Network
from pinchwise.retrofit.sizing.route_edits import shape
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.thermo.profile import contribution

# Further starts are designed at ΔTmin plus so many kelvin.
EXTRA_APPROACHES = (5.0, 10.0, 20.0, 35.0)
_BUDGET_PER_STREAM, _MOST_BUDGET = 1500, 20_000
# The first allowance, as a share of a unit's mean annual capital cost.
_ALLOWANCE = 0.15
_ROUGH, _FINE = 1e-4, 1e-7


def widened(case: Case, dt_min: float, extra: float) -> Case:
    """Return the case with a wider approach between streams, and the same one to utilities."""
    return replace(
        case,
        streams=tuple(
            replace(s, dt_contribution=contribution(s, dt_min) + extra / 2) for s in case.streams
        ),
        utilities=tuple(
            replace(u, dt_contribution=contribution(u, dt_min) - extra / 2) for u in case.utilities
        ),
    )


class Annealer:
    def __init__(self, terms: DesignTerms, thoroughness: float) -> None:
        self._terms, self._optimiser, self._chance = terms, DutyOptimiser(terms), Random(0)
        self._mutations = Mutations(terms, self._chance)
        streams = len(terms.case.streams)
        self._budget = thoroughness * min(_BUDGET_PER_STREAM * streams, _MOST_BUDGET)
        self._tried: dict[Hashable, OptimisedDuties | None] = {}

    @property
    def structures_tried(self) -> int:
        return len(self._tried)

    def run(self, starts: Sequence[Network]) -> Network:
        """Return the cheapest network found, which is no dearer than any start."""
        terms = self._terms
        given = [OptimisedDuties(Structure.of(start), terms.annual_cost(start)) for start in starts]
        leaders = sorted(map(self._polished, given), key=_cost)
        allowance = _ALLOWANCE * terms.capital(starts[0]) / terms.annuity / len(starts[0].units)
        rounds = math.ceil(math.log2(len(leaders))) + 1
        # Ctrl-C keeps the best so far.
        with suppress(KeyboardInterrupt):
            for _ in range(rounds):
                share = self._budget / rounds / len(leaders)
                annealed = (self._annealed(leader, share, allowance) for leader in leaders)
                leaders = sorted(annealed, key=_cost)[: math.ceil(len(leaders) / 2)]
        best = min([*leaders, *filter(None, self._tried.values())], key=_cost)
        network = terms.network(self._polished(best).structure)
        return renamed(network, numbered(network))

    def _polished(self, tuned: OptimisedDuties) -> OptimisedDuties:
        return min(tuned, self._optimiser.optimise(tuned.structure, 30, _FINE) or tuned, key=_cost)

    def _annealed(self, start: OptimisedDuties, budget: float, allowance: float) -> OptimisedDuties:
        optimiser, best, here = self._optimiser, start, start
        end = optimiser.work + budget
        while optimiser.work < end:
            # A draw counts too, so that the search ends where every neighbour is known.
            optimiser.work += 0.2
            heat = allowance * max(end - optimiser.work, 0.0) / budget
            bar = here.annual_cost + heat * self._chance.expovariate(1)
            if (structure := self._mutations.of(here.structure)) is None:
                continue
            key = _key(structure)
            if key not in self._tried:
                self._tried[key] = optimiser.optimise(structure, 8, _ROUGH, bar + 3 * allowance)
            if (found := self._tried[key]) and found.annual_cost < bar:
                here, best = found, min(best, found, key=_cost)
        return self._polished(best)


def _cost(tuned: OptimisedDuties) -> float:
    return tuned.annual_cost


def _key(structure: Structure) -> Hashable:
    """Return the structure without the names of its units."""

    def by_match(items: object) -> Hashable:
        if isinstance(items, tuple):
            return tuple(map(by_match, items))
        if isinstance(items, frozenset):
            return frozenset(map(by_match, items))
        return known(structure.matches.get(str(items)))

    return tuple(by_match(shape(route)) for route in structure.routes.values())

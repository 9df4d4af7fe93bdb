"""Takes units out of a design by shifting load round loops and along paths (Smith et al., 4.6)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import networkx as nx

from pinchwise.design.optimisation.duties import MOST_UNITS, DutyOptimiser
from pinchwise.design.terms import DesignTerms
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Session, statement
from pinchwise.model.case import known
from pinchwise.model.network import Network
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.thermo.surfaces import utility_use

# Energy counts so many times its worth, so that no more is spent than the approaches need.
_ENERGY_FIRST = 1000
# Extra heating under this share of all duties is the tuning's tolerance.
_NO_ENERGY = 1e-6
_BUDGET = 1500


@dataclass(frozen=True)
class Simplification:
    removed: tuple[str, ...]
    network: Network
    licence: Fact


def evolve(
    start: Network, terms: DesignTerms, session: Session, premise: Fact, thoroughness: float
) -> tuple[list[Simplification], bool]:
    """Try each unit, the smallest first, and take it out if a rule agrees.

    Also returns whether every unit was tried before the budget ran out.
    """
    prices = replace(known(terms.prices), annuity=_ENERGY_FIRST * terms.annuity)
    optimiser = DutyOptimiser(replace(terms, prices=prices))
    steps: list[Simplification] = []
    network = start
    for unit in sorted(start.units, key=lambda name: start.units[name].duty):
        if optimiser.work > _BUDGET * thoroughness or len(network.units) > MOST_UNITS:
            return steps, False
        if unit not in network.units or not (chain := _chain(network, unit)):
            continue
        if tuned := optimiser.optimise(Structure.of(network).without(unit), 10, 1e-7):
            after = terms.network(tuned.structure)
            basis = steps[-1].licence if steps else premise
            if licences := _judge(session, basis, terms, (network, after), chain):
                removed = tuple(name for name in network.units if name not in after.units)
                steps.append(Simplification(removed, after, licences[0]))
                network = after
    return steps, True


def _chain(network: Network, unit: str) -> list[str]:
    """Return the shortest loop through a unit, or else a path between utilities; or nothing."""
    graph = network.matches.copy()
    one, other = graph[("unit", unit)]
    graph.remove_node(("unit", unit))
    if not nx.has_path(graph, one, other):
        graph.add_edges_from(pairwise(node for node in network.matches if node[0] == "utility"))
    if not nx.has_path(graph, one, other):
        return []
    return [unit, *(name for label, name in nx.shortest_path(graph, one, other) if label == "unit")]


def _judge(
    session: Session,
    premise: Fact,
    terms: DesignTerms,
    networks: tuple[Network, Network],
    chain: Sequence[str],
) -> list[Fact]:
    before, after = networks
    extra = utility_use(after, "hot") - utility_use(before, "hot")
    option = statement(
        "removal-option",
        unit=chain[0],
        duty=before.units[chain[0]].duty,
        through=", ".join(chain[1:]),
        extra_heating=extra if extra > _NO_ENERGY * sum(terms.exchanged.values()) else 0.0,
        saving=terms.annual_cost(before) - terms.annual_cost(after),
    )
    branch = session.branch()
    branch.calculate("shift-design-load", [premise], option)
    branch.run()
    return branch.of_type("removal-licence")

"""Heat passed from hot to cold batch vessels. Rules license the schemes and choose."""

from itertools import product
from typing import get_args

import networkx as nx
from msgspec.structs import replace

from pinchwise.economics.money import Limits
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.pinch.time_slices import shared_window
from pinchwise.topics.batch.plant import BatchPlant, Scheme
from pinchwise.topics.batch.record import PairDesign
from pinchwise.topics.batch.vessels.facts import StatedVessel, state_terms, state_vessel
from pinchwise.topics.batch.vessels.schemes import layouts
from pinchwise.topics.batch.vessels.synthesis import best_design
from pinchwise.workspace.workspace import Workspace

_SCHEMES: dict[str, Scheme] = {scheme: scheme for scheme in get_args(Scheme)}


class VesselPairs:
    def __init__(self, work: Workspace, plant: BatchPlant) -> None:
        self._session = session = work.session
        self._terms, approach, self._basis = state_terms(work, plant)
        stated = (state_vessel(work, vessel, self._terms, self._basis) for vessel in plant.vessels)
        self._vessels = {vessel.charge.name: vessel for vessel in stated if vessel}
        self._designs: dict[tuple[str, str, str], PairDesign] = {}
        kept = [vessel for vessel in plant.vessels if vessel.name in self._vessels]
        hot, cold = (
            [self._vessels[vessel.name] for vessel in kept if vessel.kind == kind]
            for kind in ("hot", "cold")
        )
        for one, other in product(hot, cold):
            self._compare(one, other, approach)
        session.procedures["optimise-scheme"] = self._optimise
        session.procedures["match-vessels"] = self._match

    def _compare(self, hot: StatedVessel, cold: StatedVessel, approach: Fact) -> None:
        one, other, cycle = hot.charge, cold.charge, self._terms.cycle
        names = {"hot": one.name, "cold": other.name}
        pair = statement(
            "vessel-pair",
            gap=one.supply - other.supply,
            approach=self._terms.approach,
            overlap=shared_window(one.window, other.window, cycle)[0],
            lag=round((other.window[0] - one.window[0]) % cycle, 9) % cycle,
            **names,
        )
        options = (statement("scheme-option", scheme=scheme, **names) for scheme in _SCHEMES)
        premises = [hot.facts[0], cold.facts[0], approach, self._basis[0]]
        self._session.calculate("compare-vessels", premises, pair, *options)

    def _optimise(self, licence: Fact) -> None:
        names = {field: licence.text(field) for field in ("hot", "cold", "scheme")}
        hot, cold = self._vessels[names["hot"]], self._vessels[names["cold"]]
        stated = [f for f in self._session.of_type("search-limit") if f["name"] != "changes"]
        ordered = sorted(stated, key=lambda fact: -fact.number("value"))
        limits = Limits(**{fact.text("name"): fact.number("value") for fact in ordered})
        ways = layouts(_SCHEMES[names["scheme"]], hot.charge, cold.charge, self._terms)
        result = statement("scheme-unfit", **names)
        if found := best_design(ways, (hot.alone, cold.alone), limits):
            design, within_limits = found
            self._designs[_key(licence)] = design
            result = statement(
                "scheme-design",
                pair=f"Pass heat from {names['hot']} to {names['cold']}",
                heat=design.heat,
                hot_end=design.hot.handover,
                cold_end=design.cold.handover,
                capital=design.capital,
                saving=design.saving,
                npv=design.npv,
                co2=design.heat * self._terms.batches * (hot.tariff.co2 + cold.tariff.co2),
                within_limits=within_limits,
                **names,
            )
        premises = [licence, hot.facts[1], cold.facts[1], *stated, *self._basis]
        self._session.calculate("optimise-scheme", premises, result)

    def _match(self, request: Fact) -> None:
        paying = self._session.of_type("paying-scheme")
        graph: nx.Graph[str] = nx.Graph()
        for fact in sorted(paying, key=lambda fact: fact.number("npv")):
            graph.add_edge(fact.text("hot"), fact.text("cold"), weight=fact["npv"], fact=fact)
        chosen = {graph.edges[edge]["fact"] for edge in nx.max_weight_matching(graph)}
        results = (
            statement("chosen-scheme", hot=fact["hot"], cold=fact["cold"], scheme=fact["scheme"])
            for fact in paying
            if fact in chosen
        )
        self._session.calculate("match-vessels", [request, *paying], *results)

    def designs(self) -> tuple[PairDesign, ...]:
        """List every design that was found, the chosen ones first and then by NPV."""
        chosen = set(map(_key, self._session.of_type("chosen-scheme")))
        marked = (replace(design, chosen=key in chosen) for key, design in self._designs.items())
        ranked = sorted(marked, key=lambda design: (not design.chosen, -design.npv))
        return tuple(ranked)


def _key(fact: Fact) -> tuple[str, str, str]:
    return fact.text("hot"), fact.text("cold"), fact.text("scheme")

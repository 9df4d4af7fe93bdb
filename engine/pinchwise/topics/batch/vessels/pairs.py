"""Heat passed from hot to cold batch vessels. Rules license the schemes and choose."""

from collections.abc import Collection
from dataclasses import replace
from itertools import product
from typing import get_args

import networkx as nx
from msgspec import structs

from pinchwise.economics.limit_facts import limits_in_force
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.pinch.time_slices import shared_window
from pinchwise.topics.batch.plant import Scheme
from pinchwise.topics.batch.record import PairDesign
from pinchwise.topics.batch.vessels.correction import VesselCharge, without_integration
from pinchwise.topics.batch.vessels.facts import StatedVessel, VesselTerms, time_held
from pinchwise.topics.batch.vessels.schemes import layouts
from pinchwise.topics.batch.vessels.synthesis import best_design
from pinchwise.workspace.workspace import Workspace

_SCHEMES: dict[str, Scheme] = {scheme: scheme for scheme in get_args(Scheme)}


class VesselPairs:
    def __init__(self, work: Workspace, stated: VesselTerms) -> None:
        self._work, self._session, self._stated = work, work.session, stated
        self._terms, self._vessels = stated.terms, stated.vessels
        self._designs: dict[tuple[str, str, str], PairDesign] = {}
        hot = [v for v in self._vessels.values() if v.charge.supply > v.charge.target]
        cold = [v for v in self._vessels.values() if v.charge.supply < v.charge.target]
        for one, other in product(hot, cold):
            self._compare(one, other)
        work.session.procedures["optimise-scheme"] = self._optimise
        work.session.procedures["match-vessels"] = self._match
        work.session.procedures["widen-windows"] = self._widen

    def _compare(self, hot: StatedVessel, cold: StatedVessel) -> None:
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
        premises = [hot.facts[0], cold.facts[0], self._stated.approach, self._stated.basis[0]]
        self._session.calculate("compare-vessels", premises, pair, *options)

    def _optimise(self, licence: Fact) -> None:
        names = {field: licence.text(field) for field in ("hot", "cold", "scheme")}
        hot, cold = self._vessels[names["hot"]], self._vessels[names["cold"]]
        limits, stated = limits_in_force(self._work)
        ways = layouts(_SCHEMES[names["scheme"]], hot.charge, cold.charge, self._terms)
        results = [statement("scheme-unfit", **names)]
        if found := best_design(ways, (hot.alone, cold.alone), limits):
            design, within_limits = found
            self._designs[_key(licence)] = design
            pair = f"Pass heat from {names['hot']} to {names['cold']}"
            ends = {"hot_end": design.hot.handover, "cold_end": design.cold.handover}
            results = [
                self._work.result(
                    "scheme-design", design, pair=pair, within_limits=within_limits, **ends, **names
                ),
                *time_held(self._stated, pair, design.scheme, design.extra_hours, design.time_cost),
            ]
        premises = [licence, hot.facts[1], cold.facts[1], *stated, *self._stated.basis]
        self._session.calculate("optimise-scheme", premises, *results)

    def _widen(self, request: Fact) -> None:
        """Size the pair again, with more time for each vessel."""
        names = {field: request.text(field) for field in ("hot", "cold")}
        vessels = [self._vessels[name] for name in names.values()]
        hot, cold = (self._with_more_time(vessel.charge) for vessel in vessels)
        alone = without_integration(hot, self._terms), without_integration(cold, self._terms)
        licences = self._session.of_type("scheme-licence")
        schemes = [
            _SCHEMES[f.text("scheme")] for f in licences if _key(f)[:2] == (hot.name, cold.name)
        ]
        ways = [way for scheme in schemes for way in layouts(scheme, hot, cold, self._terms)]
        limits, stated = limits_in_force(self._work)
        if found := best_design(ways, alone, limits):
            before = sum(vessel.charge.window[1] for vessel in vessels)
            extra = hot.window[1] + cold.window[1] - before
            result = self._work.result(
                "design-with-more-time", found[0], extra=extra, within_limits=found[1], **names
            )
            self._session.calculate("widen-windows", [request, *stated], result)

    def _with_more_time(self, charge: VesselCharge) -> VesselCharge:
        (start, stop), most = charge.window, self._work.knowledge.threshold("trial-extra-time")
        return replace(charge, window=(start, stop + min(most, (stop - start) / 2)))

    def _match(self, request: Fact) -> None:
        """A store takes its vessels from the pairs, so it must earn more than those would."""
        paying, stores = (self._session.of_type(f"paying-{what}") for what in ("scheme", "store"))
        chosen = _best_pairs(paying, ())
        for store in stores:
            members = {fact.text("name") for fact in self._session.of_type("store-member")}
            beside = [store, *_best_pairs(paying, members)]
            chosen = max(chosen, beside, key=lambda facts: sum(f.number("npv") for f in facts))
        results = (
            statement("chosen-store", subject=fact["subject"])
            if fact in stores
            else statement(
                "chosen-scheme", hot=fact["hot"], cold=fact["cold"], scheme=fact["scheme"]
            )
            for fact in chosen
        )
        self._session.calculate("match-vessels", [request, *paying, *stores], *results)

    def designs(self) -> tuple[PairDesign, ...]:
        """List every design that was found, the chosen ones first and then by NPV."""
        chosen = set(map(_key, self._session.of_type("chosen-scheme")))
        marked = (
            structs.replace(each, chosen=key in chosen) for key, each in self._designs.items()
        )
        return tuple(sorted(marked, key=lambda design: (not design.chosen, -design.npv)))


def _best_pairs(paying: list[Fact], taken: Collection[str]) -> list[Fact]:
    graph: nx.Graph[str] = nx.Graph()
    for fact in sorted(paying, key=lambda fact: fact.number("npv")):
        if fact["hot"] not in taken and fact["cold"] not in taken:
            graph.add_edge(fact.text("hot"), fact.text("cold"), weight=fact["npv"], fact=fact)
    chosen = {graph.edges[edge]["fact"] for edge in nx.max_weight_matching(graph)}
    return [fact for fact in paying if fact in chosen]


def _key(fact: Fact) -> tuple[str, str, str]:
    return fact.text("hot"), fact.text("cold"), fact.text("scheme")

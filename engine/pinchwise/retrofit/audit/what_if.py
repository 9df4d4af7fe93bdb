"""Topic: the engineer's own retrofit, priced by the same model as ours."""

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.network import Network
from pinchwise.retrofit.audit.proposal_facts import ProposalFacts
from pinchwise.retrofit.audit.search import Retrofitting
from pinchwise.retrofit.proposals.differences import structural_changes
from pinchwise.retrofit.proposals.pricing import (
    CostItem,
    PricedRetrofit,
    approach_faults,
    price_network,
)
from pinchwise.retrofit.sizing.terms import AllowedChanges
from pinchwise.workspace.topic import Topic

OWN_ID = "W1"


class WhatIf(Topic):
    def state_facts(self) -> None:
        if (modification := self.work.options.modification) is None:
            return
        retrofit = self.work.topic(Retrofitting)
        self._retrofit, session = retrofit, self.work.session
        retrofit.state_costs()
        self._terms = retrofit.terms(AllowedChanges())
        network = Network(self.work.case, modification.exchangers, modification.order)
        self._priced = self._price(network)
        given = session.give("own-network", str(modification.place), proposal=OWN_ID)
        changes = (
            statement("own-change", kind=item.kind, subject=item.subject, **self._sides(item))
            for item in self._priced.items
        )
        faults = (
            statement("own-fault", text=text) for text in approach_faults(self._terms, network)
        )
        premises = [given, retrofit.approach_fact, *self.work.orders.values()]
        session.calculate("compare-networks", premises, *changes, *faults)
        session.procedures["price-own-network"] = self._state

    def _price(self, network: Network) -> PricedRetrofit:
        work = []
        for kind, subject in structural_changes(self._retrofit.diagnosis.network, network):
            unit = network.units[subject] if kind in ("new", "repipe") else None
            piping = self._terms.piping(unit.hot, unit.cold) if unit else 0.0
            work.append(CostItem(kind, subject, self._terms.move_cost(kind) + piping))
        return price_network(self._terms, network, work, {})

    def _sides(self, item: CostItem) -> dict[str, str | float]:
        unit = self._priced.network.units.get(item.subject) if item.kind != "split" else None
        hot, cold = (unit.hot, unit.cold) if unit else (item.subject, item.subject)
        return {"hot": hot, "cold": cold, "area": item.area or 0.0}

    def _state(self, request: Fact) -> None:
        retrofit, priced = self._retrofit, self._priced
        taken = {(f["kind"], f["subject"]): f for f in self.work.session.of_type("own-licence")}
        licences = [taken.get((item.kind, item.subject), request) for item in priced.items]
        proposal = ProposalFacts(
            work=self.work,
            economics=retrofit.economics,
            terms=self._terms,
            id=OWN_ID,
            labels=("what-if",),
            priced=priced,
            stages=[priced],
            licences=licences,
            grounds=[],
        )
        retrofit.add(proposal, [request])

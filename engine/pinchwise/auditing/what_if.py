"""Topic: the engineer's own retrofit, priced by the same model as ours."""

from pinchwise.analysis.differences import structural_changes
from pinchwise.auditing.proposals import Dossier
from pinchwise.auditing.retrofitting import Retrofitting
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import statement
from pinchwise.model.modification import Modification
from pinchwise.model.network import Network
from pinchwise.retrofit.pricing import Item, Priced, approach_faults, price_network
from pinchwise.retrofit.terms import Freedom

OWN_ID = "W1"


class WhatIf:
    def __init__(self, retrofit: Retrofitting, modification: Modification) -> None:
        self._retrofit, session = retrofit, retrofit.work.session
        retrofit.state_costs()
        self._terms = retrofit.terms(Freedom())
        network = Network(retrofit.work.case, modification.exchangers, modification.order)
        self._priced = self._price(network)
        given = session.give("own-network", str(modification.place), proposal=OWN_ID)
        changes = (
            statement("own-change", kind=item.kind, subject=item.subject, **self._sides(item))
            for item in self._priced.items
        )
        faults = (
            statement("own-fault", text=text) for text in approach_faults(self._terms, network)
        )
        premises = [given, retrofit.approach_fact, *retrofit.work.orders.values()]
        session.calculate("compare-networks", premises, *changes, *faults)
        session.procedures["price-own-network"] = self._state

    def _price(self, network: Network) -> Priced:
        work = []
        for kind, subject in structural_changes(self._retrofit.diagnosis.network, network):
            unit = network.units[subject] if kind in ("new", "repipe") else None
            piping = self._terms.piping(unit.hot, unit.cold) if unit else 0.0
            work.append(Item(kind, subject, self._terms.move_cost(kind) + piping))
        return price_network(self._terms, network, work, {})

    def _sides(self, item: Item) -> dict[str, str | float]:
        unit = self._priced.network.units.get(item.subject) if item.kind != "split" else None
        hot, cold = (unit.hot, unit.cold) if unit else (item.subject, item.subject)
        return {"hot": hot, "cold": cold, "area": item.area or 0.0}

    def _state(self, request: Fact) -> None:
        retrofit, priced = self._retrofit, self._priced
        taken = {(f["kind"], f["subject"]): f for f in retrofit.work.session.of_type("own-licence")}
        licences = [taken.get((item.kind, item.subject), request) for item in priced.items]
        dossier = Dossier(
            work=retrofit.work,
            economics=retrofit.economics,
            terms=self._terms,
            id=OWN_ID,
            labels=("what-if",),
            priced=priced,
            stages=[priced],
            licences=licences,
            grounds=[],
        )
        retrofit.add(dossier, [request])

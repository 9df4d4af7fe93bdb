"""Topic: the engineer's own retrofit, priced by the same model as ours."""

from collections.abc import Iterator
from dataclasses import replace

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import Exchanger, Upgrade, known
from pinchwise.model.network import Network
from pinchwise.model.problems import InputError, Problem
from pinchwise.model.record.proposals import STREAM_CHANGES
from pinchwise.model.routes import without_units
from pinchwise.retrofit.audit.proposal_facts import ProposalFacts, practice_behind
from pinchwise.retrofit.audit.search import Retrofitting
from pinchwise.retrofit.proposals.breaches import approach_faults, breaches
from pinchwise.retrofit.proposals.differences import structural_changes
from pinchwise.retrofit.proposals.own_hardware import in_each_period, simulated
from pinchwise.retrofit.proposals.pricing import (
    BALANCE_SLACK,
    CostItem,
    price_network,
    working_units,
)
from pinchwise.retrofit.sizing.terms import AllowedChanges, RetrofitTerms
from pinchwise.thermo.rating import rate_unit
from pinchwise.workspace.topic import Topic

OWN_ID = "W1"
_UNITS = {
    "flow": "share",
    "nesting": "count",
    "vessel": "count",
    "vessel-inlet": "°C",
    "firing": "kW",
    "temperature": "°C",
    "growth": "m²",
    "pressure": "bar difference",
}


class WhatIf(Topic):
    def state_facts(self) -> None:
        if (modification := self.work.options.modification) is None:
            return
        self._own, self._retrofit = modification, self.work.topic(Retrofitting)
        self._retrofit.state_costs()
        self._upgrades = {
            unit.name: upgrades
            for unit in modification.exchangers
            if (upgrades := tuple(self._complete_upgrades(unit)))
        }
        session = self.work.session
        session.give("own-network", str(modification.place), proposal=OWN_ID)
        session.procedures |= {"compare-networks": self._compare, "price-own-network": self._state}

    def _complete_upgrades(self, unit: Exchanger) -> Iterator[Upgrade]:
        """What the file leaves out comes from the case's own offer, or else is estimated."""
        today = self.work.whole.exchanger.get(unit.name)
        if today is None or (today.hot, today.cold) != (unit.hot, unit.cold):
            return
        wanted = unit.upgrades or ((Upgrade("enhance"),) if unit.u else ())
        if unit.u and len(wanted) > 1:
            message = f"unit {unit.name} has a new U, a cleaning and an enhancement."
            raise InputError(Problem(unit.place, f"{message} Name the one that brings this U."))
        for upgrade in wanted:
            offer = next((u for u in today.upgrades if u.kind == upgrade.kind), upgrade)
            gain = self._gain_of_new_u(unit) if unit.u else upgrade.gain or offer.gain
            offer = Upgrade(
                upgrade.kind, gain, offer.cost if upgrade.cost is None else upgrade.cost
            )
            if gain is not None and gain <= 0:
                # A lower U, as after more fouling, is no work.
                offer = replace(offer, cost=0.0)
            if (
                whole := self._retrofit.upgrade_estimator.estimate(today, offer, is_asked=False)
            ) is None:
                message = f"unit {unit.name} is idle today, or is not known to be fouled."
                remedy = "Give the 'gain' and 'cost' here, or its 'u_clean' in the case."
                raise InputError(Problem(unit.place, f"{message} {remedy}"))
            yield whole

    def _gain_of_new_u(self, unit: Exchanger) -> float:
        if (rating := self._retrofit.diagnosis.ratings.get(unit.name)) is None:
            message = f"unit {unit.name} is idle today, so it has no U to compare with."
            raise InputError(Problem(unit.place, f"{message} State its 'u' in the case."))
        return known(unit.u) / rating.number("u") - 1

    def _compare(self, request: Fact) -> None:
        retrofit, work = self._retrofit, []
        self._terms = retrofit.terms(AllowedChanges())
        networks = self._networks()
        network = networks[0]
        for kind, subject in structural_changes(Network.existing(self.work.whole), network):
            unit = network.units[subject] if kind in ("new", "repipe") else None
            piping = self._terms.piping(unit.hot, unit.cold) if unit else 0.0
            work.append(CostItem(kind, subject, self._terms.move_cost(kind) + piping))
        self._priced = price_network(self._terms, networks, work, self._upgrades)
        premises = [request, retrofit.approach_fact, *self.work.orders.values()]
        results = (*map(self._change, self._priced.items), *self._faults())
        self.work.session.calculate(
            "compare-networks", [*premises, *retrofit.rules.conclusions()], *results
        )

    def _networks(self) -> list[Network]:
        """Return each period at its duties. Of the idle units, only those for control stay."""
        case, own = self._terms.case, self._own
        surfaces = self._terms.surfaces
        # On a unit that stays where it is, a new U has become an upgrade.
        units = (replace(u, u=None) if u.name in self._upgrades else u for u in own.exchangers)
        own = replace(own, exchangers=tuple(units))
        network = Network(case, own.exchangers, own.order)
        if self._own.is_simulated:
            network, self._terms = simulated(self._terms, own, self._upgrades)
        networks = in_each_period(self._terms, network, self._upgrades)
        idle = network.units.keys() - working_units(networks)
        if useless := [n for n in sorted(idle) if n not in surfaces and network.units[n].area]:
            message = f"unit {useless[0]} would pass no heat where it stands."
            raise InputError(
                Problem(own.place, f"{message} Move it to where its hot side is hotter.")
            )
        idle -= self._terms.practice.control_units
        networks = [_without(each, idle) for each in networks]
        for unit in networks[0].units.values():
            if unit.duty and rate_unit(networks[0], unit).approach <= 0:
                message = f"unit {unit.name} is impossible: its temperatures would meet or cross."
                raise InputError(Problem(own.place, f"{message} Check the duties and the order."))
        return networks

    def _change(self, item: CostItem) -> Statement:
        is_unit = item.kind not in STREAM_CHANGES
        unit = self._priced.network.units.get(item.subject) if is_unit else None
        hot, cold = (unit.hot, unit.cold) if unit else (item.subject, item.subject)
        sides = {"hot": hot, "cold": cold, "role": self.work.whole.role(hot, cold)}
        return statement(
            "own-change", kind=item.kind, subject=item.subject, area=item.area or 0.0, **sides
        )

    def _faults(self) -> Iterator[Statement]:
        terms = self._terms
        yield from (statement("own-fault", text=t) for t in approach_faults(terms, self._priced))
        for breach in breaches(terms, self._priced):
            yield statement("own-breach", unit=_UNITS[breach.kind], **breach._asdict())
        runs = list(zip(terms.periods, self._priced.networks, strict=True))
        for period, network in runs if self._own.is_simulated else runs[1:]:
            yield from _missed_targets(period, network)

    def _state(self, request: Fact) -> None:
        retrofit, priced = self._retrofit, self._priced
        taken = {(f["kind"], f["subject"]): f for f in self.work.session.of_type("own-licence")}
        licences = [
            practice_behind(self.work, item) or taken.get((item.kind, item.subject), request)
            for item in priced.items
        ]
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


def _without(network: Network, idle: set[str]) -> Network:
    order = {name: without_units(route, idle) for name, route in network.order.items()}
    return Network(network.case, (u for u in network.units.values() if u.name not in idle), order)


def _missed_targets(terms: RetrofitTerms, network: Network) -> Iterator[Statement]:
    for name, stream in terms.case.stream.items():
        heat, wanted = network.exchanged(name), terms.exchanged[name]
        if not stream.vented and abs(missed := wanted - heat) > BALANCE_SLACK * wanted:
            outlet = terms.profiles[name].temperature(heat)
            values = {"outlet": outlet, "target": stream.target, "share": missed / stream.duty}
            yield statement("own-outlet", stream=name, heat=missed, **values)

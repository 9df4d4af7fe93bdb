"""A proposal's entry in the record, once the rules have judged it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from pinchwise.economics import money
from pinchwise.inference.facts import Fact
from pinchwise.inference.rules import Rule
from pinchwise.model.case import Kind
from pinchwise.model.network import Network
from pinchwise.model.record.proposals import (
    Bypass,
    Caution,
    Change,
    LoadShift,
    PeriodOperation,
    Proposal,
    Stage,
)
from pinchwise.numerics.sums import summed
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.retrofit.audit.proposal_facts import ProposalFacts
from pinchwise.retrofit.proposals.pricing import PricedRetrofit
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.surfaces import (
    heat_recovered,
    rate_mixers,
    utility_loads,
    utility_use,
    vented_heat,
)
from pinchwise.workspace.reasoning import Reasoning


@dataclass
class ProposalRecorder:
    proposal: ProposalFacts
    structure_limit: float

    def _own(self, fact_type: str) -> list[Fact]:
        return [
            f
            for f in self.proposal.work.session.of_type(fact_type)
            if f["proposal"] == self.proposal.id
        ]

    def _outcome(self, priced: PricedRetrofit, changes: dict[int, Change]) -> dict[str, Any]:
        network, capital = priced.network, priced.capital
        return {
            "exchangers": priced.rated,
            "order": dict(network.order),
            "mixers": rate_mixers(network),
            "changes": tuple(changes[id(item)] for item in priced.items),
            "hot_utility": self._use(priced, "hot"),
            "cold_utility": self._use(priced, "cold"),
            "utility_loads": self.proposal.loads(priced.networks),
            "periods": tuple(self._periods(priced)),
            "capital": capital,
            "saving": priced.saving,
            "payback": money.payback(capital, priced.saving),
            "npv": self.proposal.npv(capital, priced.saving),
        }

    def _use(self, priced: PricedRetrofit, kind: Kind) -> float:
        return self.proposal.mean(priced.networks, partial(utility_use, kind=kind))

    def _periods(self, priced: PricedRetrofit) -> Iterator[PeriodOperation]:
        terms = self.proposal.terms
        runs = zip(terms.plants, terms.periods, priced.networks, priced.ratings, strict=False)
        for plant, period, network, rated in runs:
            yield PeriodOperation(
                name=plant.period.name,
                exchangers=rated,
                order=dict(network.order),
                mixers=rate_mixers(network),
                hot_utility=utility_use(network, "hot"),
                cold_utility=utility_use(network, "cold"),
                utility_loads=utility_loads(network),
                saving=period.present_bill - period.bill(network.units.values()),
            )

    def record(self, diagnosis: Diagnosis, reasoning: Reasoning) -> Proposal:
        priced, economics = self.proposal.priced, self.proposal.economics
        capital, saving, network = priced.capital, priced.saving, priced.network
        worths = {fact["number"]: fact.number("worth") for fact in self._own("change-worth")}
        changes = {
            id(item): Change(
                id=f"{self.proposal.id}.{number}",
                kind=item.kind,
                subject=item.subject,
                step=reasoning.step_of(licence),
                cost=item.cost,
                area=item.area,
                temperature=item.temperature,
                reason=item.reason,
                worth=worths.get(number),
            )
            for number, (item, licence) in enumerate(
                zip(priced.items, self.proposal.licences, strict=True), 1
            )
        }
        valuation = economics.finance.valuation
        swing = self.proposal.work.knowledge.threshold("price-swing")
        (gains,) = self._own("proposal-gains")
        targets = (p.period.weight * p.targets.targets.hot_utility for p in diagnosis.periods)
        return Proposal(
            **self._outcome(priced, changes),
            id=self.proposal.id,
            step=reasoning.step_of(self.proposal.facts[0]),
            labels=self.proposal.labels,
            structural_changes=priced.changes,
            within_limits=not self._own("past-limit"),
            annuity=valuation.saving_factor(),
            irr=valuation.internal_rate(capital, saving),
            co2_avoided=gains.number("co2"),
            exergy_gain=gains.number("exergy"),
            break_even_price=capital / (self.proposal.terms.annuity * saving)
            if saving > 0
            else None,
            gap_to_target=self._use(priced, "hot") - math.fsum(targets),
            structure_limit=self.structure_limit,
            gap_to_structure_limit=self.structure_limit - heat_recovered(network),
            cash_flow=valuation.cash_flow(capital, saving),
            sensitivity=valuation.scenarios(capital, saving, swing),
            stages=tuple(self._stages(changes)),
            load_shifts=tuple(self._load_shifts(reasoning)),
            delivers=not self._own("shortfall"),
            bypasses=tuple(
                Bypass(
                    unit=need.text("unit"),
                    stream=need.text("stream"),
                    fraction=need.number("fraction"),
                    duty_without=need.number("duty_without"),
                )
                for need in self._own("bypass-need")
            ),
            cautions=tuple(self._cautions(reasoning)),
            touched=priced.touched,
            pressure_rises=dict(priced.pressure_rises),
            rated_saving=self._saving("rated-saving"),
            vented=summed(map(self._vented, self.proposal.terms.periods, priced.networks)),
            vessel_inlets={
                f.text("vessel"): f.number("after")
                for f in self._own("vessel-inlet")
                if f["vessel"]
            },
            least_overlap_saving=self._saving("least-overlap"),
        )

    def _vented(self, period: RetrofitTerms, network: Network) -> dict[str, float]:
        return {
            name: period.weight * period.runs(name) * heat
            for name, heat in vented_heat(network).items()
        }

    def _saving(self, fact_type: str) -> float | None:
        return next((fact.number("saving") for fact in self._own(fact_type)), None)

    def _stages(self, changes: dict[int, Change]) -> Iterator[Stage]:
        capital, saving, done = 0.0, 0.0, set()
        for number, stage in enumerate(self.proposal.stages, 1):
            ids = [changes[id(item)].id for item in stage.items]
            yield Stage(
                **self._outcome(stage, changes),
                id=f"{self.proposal.id}.S{number}",
                adds=tuple(name for name in ids if name not in done),
                added_capital=stage.capital - capital,
                added_saving=stage.saving - saving,
            )
            capital, saving = stage.capital, stage.saving
            done.update(ids)

    def _load_shifts(self, reasoning: Reasoning) -> Iterator[LoadShift]:
        explained = {fact["units"]: fact for fact in self._own("explained-shift")}
        for units, fact in self.proposal.shifts:
            route: Any = fact["route"]
            step = reasoning.step_of(explained.get(fact["units"], fact))
            yield LoadShift(route=route, units=units, heat=fact.number("heat"), step=step)

    def _cautions(self, reasoning: Reasoning) -> Iterator[Caution]:
        for number, step in enumerate(self.proposal.work.session.steps, 1):
            for caution in step.concluded("caution"):
                if caution["proposal"] == self.proposal.id and isinstance(step.by, Rule):
                    subject, text = caution.text("subject"), reasoning.text_of(step)
                    yield Caution(rule=step.by.id, subject=subject, step=number, text=text)

"""A proposal's entry in the record, once the rules have judged it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pinchwise.analysis import money
from pinchwise.analysis.surfaces import heat_recovered, rate_mixers, utility_loads, utility_use
from pinchwise.auditing.diagnosis import Diagnosis
from pinchwise.auditing.exergy import exergy_gain
from pinchwise.auditing.proposals import Dossier
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.inference.memory import Fact
from pinchwise.inference.rules import Rule
from pinchwise.model.record.proposals import (
    Bypass,
    Caution,
    Change,
    LoadShift,
    Proposal,
    Scenario,
    Stage,
)
from pinchwise.retrofit.pricing import Priced
from pinchwise.retrofit.recovery import recovery_limit
from pinchwise.retrofit.structure import Structure


@dataclass
class ProposalRecorder:
    dossier: Dossier

    def _own(self, fact_type: str) -> list[Fact]:
        return [
            f
            for f in self.dossier.work.session.of_type(fact_type)
            if f["proposal"] == self.dossier.id
        ]

    def _outcome(self, priced: Priced, changes: dict[int, Change]) -> dict[str, Any]:
        network, capital = priced.network, priced.capital
        return {
            "exchangers": priced.rated,
            "order": dict(network.order),
            "mixers": rate_mixers(network),
            "changes": tuple(changes[id(item)] for item in priced.items),
            "hot_utility": utility_use(network, "hot"),
            "cold_utility": utility_use(network, "cold"),
            "utility_loads": utility_loads(network),
            "capital": capital,
            "saving": priced.saving,
            "payback": money.payback(capital, priced.saving),
            "npv": self.dossier.npv(capital, priced.saving),
        }

    def record(self, diagnosis: Diagnosis, reasoning: Reasoning) -> Proposal:
        priced, economics = self.dossier.priced, self.dossier.economics
        capital, saving, network = priced.capital, priced.saving, priced.network
        changes = {
            id(item): Change(
                id=f"{self.dossier.id}.{number}",
                kind=item.kind,
                subject=item.subject,
                step=reasoning.step_of(licence),
                cost=item.cost,
                area=item.area,
                temperature=item.temperature,
            )
            for number, (item, licence) in enumerate(
                zip(priced.items, self.dossier.licences, strict=True), 1
            )
        }
        limit = recovery_limit(self.dossier.terms, Structure.of(network), explore=False).recovery
        limit = max(limit, heat_recovered(network))
        before, after = utility_loads(diagnosis.network), utility_loads(network)
        # An annual factor alone prices like so many years without interest.
        finance = economics.finance
        interest, years = finance.interest or 0.0, finance.years or finance.annuity
        return Proposal(
            **self._outcome(priced, changes),
            id=self.dossier.id,
            step=reasoning.step_of(self.dossier.facts[0]),
            labels=self.dossier.labels,
            structural_changes=priced.changes,
            within_limits=not self._own("past-limit"),
            annuity=self.dossier.terms.annuity,
            irr=money.internal_rate(capital, saving, years),
            co2_avoided=sum((before[n] - after[n]) * economics.tonnes_per_kw[n] for n in before),
            exergy_gain=exergy_gain(self.dossier.work, diagnosis.network, network),
            break_even_price=capital / (self.dossier.terms.annuity * saving)
            if saving > 0
            else None,
            gap_to_target=utility_use(network, "hot") - diagnosis.targeting.targets.hot_utility,
            structure_limit=limit,
            gap_to_structure_limit=limit - heat_recovered(network),
            cash_flow=money.cash_flow(capital, saving, interest, years),
            sensitivity=tuple(self._scenarios()),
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
        )

    def _scenarios(self) -> Iterator[Scenario]:
        swing = self.dossier.work.knowledge.threshold("price-swing")
        steps = [1 + swing * step for step in (-2, -1, 1, 2)]
        factors = [(1.0, 1.0), *((f, 1.0) for f in steps), *((1.0, f) for f in steps[1:])]
        for energy, cost in [*factors, (1 - swing, 1 + swing)]:
            capital, saving = (
                cost * self.dossier.priced.capital,
                energy * self.dossier.priced.saving,
            )
            payback, npv = money.payback(capital, saving), self.dossier.npv(capital, saving)
            yield Scenario(energy_price=energy, capital_cost=cost, payback=payback, npv=npv)

    def _stages(self, changes: dict[int, Change]) -> Iterator[Stage]:
        capital, saving, done = 0.0, 0.0, set()
        for number, stage in enumerate(self.dossier.stages, 1):
            ids = [changes[id(item)].id for item in stage.items]
            yield Stage(
                **self._outcome(stage, changes),
                id=f"{self.dossier.id}.S{number}",
                adds=tuple(name for name in ids if name not in done),
                added_capital=stage.capital - capital,
                added_saving=stage.saving - saving,
            )
            capital, saving = stage.capital, stage.saving
            done.update(ids)

    def _load_shifts(self, reasoning: Reasoning) -> Iterator[LoadShift]:
        explained = {fact["units"]: fact for fact in self._own("explained-shift")}
        for units, fact in self.dossier.shifts:
            route: Any = fact["route"]
            step = reasoning.step_of(explained.get(fact["units"], fact))
            yield LoadShift(route=route, units=units, heat=fact.number("heat"), step=step)

    def _cautions(self, reasoning: Reasoning) -> Iterator[Caution]:
        for number, step in enumerate(self.dossier.work.session.steps, 1):
            for caution in step.concluded("caution"):
                if caution["proposal"] == self.dossier.id and isinstance(step.by, Rule):
                    subject, text = caution.text("subject"), reasoning.text_of(step)
                    yield Caution(rule=step.by.id, subject=subject, step=number, text=text)

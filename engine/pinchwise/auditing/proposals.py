"""One proposal: its facts for the rules, and then its entry in the record."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from pinchwise.analysis import money
from pinchwise.analysis.as_built import FixedArea, Hardware
from pinchwise.analysis.load_shifts import load_shifts
from pinchwise.analysis.surfaces import heat_recovered, rate_mixers, utility_loads, utility_use
from pinchwise.auditing.diagnosis import Diagnosis
from pinchwise.auditing.exergy import exergy_gain
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.retrofit_terms import Allowance, Economics
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.rules import Rule
from pinchwise.inference.session import Statement, statement
from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.record.proposals import (
    Bypass,
    Caution,
    Change,
    LoadShift,
    Proposal,
    Scenario,
    Stage,
)
from pinchwise.retrofit.designs import Designer
from pinchwise.retrofit.pricing import FREE_EXCESS, Item, Priced, new_unit_names
from pinchwise.retrofit.recovery import recovery_limit
from pinchwise.retrofit.selection import Option
from pinchwise.retrofit.stages import plan_stages
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.survey import grounds_of
from pinchwise.retrofit.terms import Terms


@dataclass
class Dossier:
    """`licences` has one fact for each item of `priced`; `stages` end with `priced` itself."""

    work: Workspace
    economics: Economics
    terms: Terms
    id: str
    labels: tuple[str, ...]
    priced: Priced
    stages: Sequence[Priced]
    licences: Sequence[Fact]
    grounds: Sequence[Fact]
    _facts: list[Fact] = field(default_factory=list)
    _shifts: list[tuple[tuple[str, ...], Fact]] = field(default_factory=list)

    @classmethod
    def of_option(
        cls,
        work: Workspace,
        economics: Economics,
        allowance: Allowance,
        designer: Designer,
        name: str,
        option: Option,
    ) -> "Dossier":
        design, priced, adopt = option.design, option.priced, work.session.adopt
        licences = [adopt(job.licence) for job in design.jobs]
        licences += [allowance.freedoms[i.kind, i.subject] for i in priced.items[len(licences) :]]
        before = work.case.exchanger
        shifted = (
            allowance.freedoms.get(("shift", unit.name))
            for unit in priced.rated
            if unit.name in before and abs(unit.duty - before[unit.name].duty) > 1e-4 * unit.duty
        )
        grounds = [*map(adopt, grounds_of(design)), *filter(None, shifted)]
        stages = plan_stages(designer, design, priced, new_unit_names(designer.terms, design))
        labels = tuple(option.labels)
        return cls(work, economics, designer.terms, name, labels, priced, stages, licences, grounds)

    def _npv(self, capital: float, saving: float) -> float:
        return self.terms.annuity * saving - capital

    def state(self, diagnosis: Diagnosis, premises: Sequence[Fact]) -> None:
        priced, calculate = self.priced, self.work.session.calculate
        capital, saving = priced.capital, priced.saving
        summary = statement(
            "proposal",
            id=self.id,
            changes=priced.changes,
            heat_saved=diagnosis.use.number("hot_utility") - utility_use(priced.network, "hot"),
            capital=capital,
            saving=saving,
            payback=money.payback(capital, saving) or 0.0,
            npv=self._npv(capital, saving),
        )
        if saving <= 0:
            summary = statement("losing-proposal", id=self.id, capital=capital, loss=-saving)
        basis = [*premises, *self.licences, *self.grounds, diagnosis.use, *self.economics.facts]
        self._facts = calculate("price-proposal", basis, summary, *map(self._change, priced.items))
        for shift in load_shifts(diagnosis.network, priced.network):
            values = {"route": shift.route, "units": shift.description}
            result = statement("load-shift", proposal=self.id, heat=shift.heat, **values)
            self._shifts.append(
                (shift.units, calculate("trace-shifts", self._facts[:1], result)[0])
            )
        checks: Iterator[Statement] = (
            result for unit in priced.rated for result in self._as_built(unit)
        )
        checks = chain(checks, self._flow_changes(diagnosis.network))
        self._facts += calculate("rate-as-built", self._facts[:1], *checks)

    def _change(self, item: Item) -> Statement:
        role, surface = "stream", self.terms.surfaces.get(item.subject)
        if item.kind not in ("split", "retarget"):
            unit = surface.unit if surface else self.priced.network.units[item.subject]
            role = self.work.case.role(unit.hot, unit.cold)
        installed = surface.installed_area if surface else 0.0
        return statement(
            "proposal-change",
            proposal=self.id,
            kind=item.kind,
            subject=item.subject,
            role=role,
            hot=next((unit.hot for unit in self.priced.rated if unit.name == item.subject), ""),
            cost=item.cost,
            growth=item.area / installed if item.area and installed else 0.0,
            shells=self._shells_bought(item),
        )

    def _shells_bought(self, item: Item) -> int:
        surface = self.terms.surfaces.get(item.subject)
        counts = (unit.shells or 0 for unit in self.priced.rated if unit.name == item.subject)
        return next(counts) - (surface.shells if surface else 0) if item.area else 0

    def _as_built(self, unit: RatedUnit) -> Iterator[Statement]:
        network, surface = self.priced.network, self.terms.surfaces.get(unit.name)
        area = self.priced.built_areas()[unit.name] * (1 + self.priced.gains.get(unit.name, 0.0))
        own_u = surface.u if surface and surface.serves(unit.hot, unit.cold) else None
        built = FixedArea(
            network, network.units[unit.name], Hardware(area, own_u, unit.shells or 0)
        )
        names = {"proposal": self.id, "unit": unit.name}
        delivered = built.duty()
        excess = float(self.work.session.knowledge.thresholds["bypass-excess"].value)
        if delivered < unit.duty * (1 - 2 * FREE_EXCESS):
            yield statement("shortfall", heat=unit.duty - delivered, **names)
        # A heater or cooler is held to its duty by the utility's valve.
        elif delivered > unit.duty * (1 + excess) and unit.role == "exchanger":
            stream, fraction = built.bypass()
            duties = {"duty": unit.duty, "duty_without": delivered}
            yield statement("bypass-need", stream=stream, fraction=fraction, **duties, **names)
        for name, outlet, sign in ((unit.hot, unit.hot_out, -1), (unit.cold, unit.cold_out, 1)):
            if name in network.case.stream and network.passage(unit.name, name).fraction < 1:
                target = network.case.stream[name].target
                if (beyond := sign * (outlet - target)) > 0:
                    values = {"temperature": outlet, "target": target, "beyond": beyond}
                    yield statement("overshoot", stream=name, **values, **names)

    def _flow_changes(self, today: Network) -> Iterator[Statement]:
        for node, passage in self.priced.network.passages.items():
            before = today.passages.get(node) if node.kind == "side" else None
            if before and not math.isclose(before.fraction, passage.fraction, rel_tol=1e-3):
                shares = {"before": before.fraction, "after": passage.fraction}
                yield statement(
                    "flow-change", proposal=self.id, unit=node.name, stream=node.stream, **shares
                )

    def _own(self, fact_type: str) -> list[Fact]:
        return [f for f in self.work.session.of_type(fact_type) if f["proposal"] == self.id]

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
            "npv": self._npv(capital, priced.saving),
        }

    def record(self, diagnosis: Diagnosis, reasoning: Reasoning) -> Proposal:
        priced, economics = self.priced, self.economics
        capital, saving, network = priced.capital, priced.saving, priced.network
        changes = {
            id(item): Change(
                id=f"{self.id}.{number}",
                kind=item.kind,
                subject=item.subject,
                step=reasoning.step_of(licence),
                cost=item.cost,
                area=item.area,
                temperature=item.temperature,
            )
            for number, (item, licence) in enumerate(
                zip(priced.items, self.licences, strict=True), 1
            )
        }
        limit = recovery_limit(self.terms, Structure.of(network)).recovery
        limit = max(limit, heat_recovered(network))
        before, after = utility_loads(diagnosis.network), utility_loads(network)
        # An annual factor alone prices like so many years without interest.
        finance = economics.finance
        interest, years = finance.interest or 0.0, finance.years or finance.annuity
        return Proposal(
            **self._outcome(priced, changes),
            id=self.id,
            step=reasoning.step_of(self._facts[0]),
            labels=self.labels,
            structural_changes=priced.changes,
            within_limits=not self._own("past-limit"),
            annuity=self.terms.annuity,
            irr=money.internal_rate(capital, saving, years),
            co2_avoided=sum((before[n] - after[n]) * economics.tonnes_per_kw[n] for n in before),
            exergy_gain=exergy_gain(self.work, diagnosis.network, network),
            break_even_price=capital / (self.terms.annuity * saving) if saving > 0 else None,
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
        swing = float(self.work.session.knowledge.thresholds["price-swing"].value)
        steps = [1 + swing * step for step in (-2, -1, 1, 2)]
        factors = [(1.0, 1.0), *((f, 1.0) for f in steps), *((1.0, f) for f in steps[1:])]
        for energy, cost in [*factors, (1 - swing, 1 + swing)]:
            capital, saving = cost * self.priced.capital, energy * self.priced.saving
            payback, npv = money.payback(capital, saving), self._npv(capital, saving)
            yield Scenario(energy_price=energy, capital_cost=cost, payback=payback, npv=npv)

    def _stages(self, changes: dict[int, Change]) -> Iterator[Stage]:
        capital, saving, done = 0.0, 0.0, set()
        for number, stage in enumerate(self.stages, 1):
            ids = [changes[id(item)].id for item in stage.items]
            yield Stage(
                **self._outcome(stage, changes),
                id=f"{self.id}.S{number}",
                adds=tuple(name for name in ids if name not in done),
                added_capital=stage.capital - capital,
                added_saving=stage.saving - saving,
            )
            capital, saving = stage.capital, stage.saving
            done.update(ids)

    def _load_shifts(self, reasoning: Reasoning) -> Iterator[LoadShift]:
        explained = {fact["units"]: fact for fact in self._own("explained-shift")}
        for units, fact in self._shifts:
            route: Any = fact["route"]
            step = reasoning.step_of(explained.get(fact["units"], fact))
            yield LoadShift(route=route, units=units, heat=fact.number("heat"), step=step)

    def _cautions(self, reasoning: Reasoning) -> Iterator[Caution]:
        for number, step in enumerate(self.work.session.steps, 1):
            for caution in step.concluded("caution"):
                if caution["proposal"] == self.id and isinstance(step.by, Rule):
                    subject, text = caution.text("subject"), reasoning.text_of(step)
                    yield Caution(rule=step.by.id, subject=subject, step=number, text=text)

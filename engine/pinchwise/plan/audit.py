"""Topic: the best measures for each proposal, of which the rules choose one plan."""

import math
from dataclasses import asdict
from functools import cached_property

from pinchwise.economics.cost_facts import rests_on_default_price, state_finance, tonnes_per_kw
from pinchwise.economics.limit_facts import limits_in_force
from pinchwise.economics.money import Limits, payback
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import known
from pinchwise.model.network import Network
from pinchwise.model.record.plan import Plan, PlanItem
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.plan import proposal_item
from pinchwise.plan.combinations import MeasureChoice
from pinchwise.plan.heat_left import PeriodLeft, PlantLeft
from pinchwise.plan.items import ELECTRICITY, FixedMeasure, PricedItem, Repricer
from pinchwise.plan.ranges import PlanRange, UncertainItem, simulate
from pinchwise.retrofit.audit.search import Retrofitting
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Topic


class Planning(Topic):
    """Other topics `offer` it the measures that they can price again."""

    def state_facts(self) -> None:
        self._repricers: dict[str, Repricer] = {}
        self._options: dict[str, list[PricedItem]] = {}
        self._chosen: list[PricedItem] = []
        self._inputs = CalculationInputs(self.work)
        self.work.session.procedures |= {
            "combine-items": self._combine,
            "detail-plan": self._detail,
        }

    @cached_property
    def today(self) -> PlantLeft:
        periods = self.work.whole.year if self.work.find(Diagnosis) else ()
        return PlantLeft(tuple(PeriodLeft.of(p, Network.existing(p.case)) for p in periods))

    def offer(self, repricer: Repricer) -> None:
        if self.today.periods:
            self._repricers[repricer.subject] = repricer
            self.work.session.give("repriced-in-plan", "the plan", subject=repricer.subject)

    def saving_in_year(self, subject: str) -> float | None:
        """Return a measure's saving on today's plant over all periods, if it was offered so."""
        repricer = self._repricers.get(subject)
        if repricer is None or not repricer.prices_year:
            return None
        item = repricer.price(self.today, Limits())
        return item.saving if item else 0.0

    def before(self, subject: str) -> PlantLeft:
        """Return the plant as the items before this one leave it."""
        plants = [self.today, *(item.after for item in self._chosen)]
        return plants[[item.subject for item in self._chosen].index(subject)]

    def _measure(self, candidate: Fact) -> Repricer:
        subject = candidate.text("subject")
        tonnes = (f for f in self.work.session.of_type("measure-co2") if f["subject"] == subject)
        co2 = next((fact.number("co2") for fact in tonnes), None)
        figures = candidate.number("capital"), candidate.number("saving")
        return self._repricers.get(subject) or FixedMeasure(subject, *figures, co2)

    def _combine(self, request: Fact) -> None:
        work, session = self.work, self.work.session
        candidates, viable = session.of_type("plan-candidate"), session.of_type("viable")
        exclusions, (limits, stated) = session.of_type("exclusion"), limits_in_force(work)
        pairs = {frozenset((fact["one"], fact["other"])) for fact in exclusions}
        self._finance = finance = state_finance(work)
        changes = (
            f.number("value") for f in session.of_type("search-limit") if f["name"] == "changes"
        )
        choice = MeasureChoice(
            finance.valuation,
            limits,
            min(changes, default=math.inf),
            lambda a, b: frozenset((a, b)) in pairs,
            work.knowledge.threshold("least-part-of-plan"),
        )
        measures = list(map(self._measure, candidates))
        self._options[""] = choice.best(self.today, measures)
        results = [self._option("", choice, 0)] if self._options[""] else []
        for fact in viable:
            name = fact.text("proposal")
            first = proposal_item.proposal_item(
                work.topic(Retrofitting).proposal(name), self.today, self._inputs
            )
            others = [each for each in measures if not choice.excludes(name, each.subject)]
            self._options[name] = [first, *choice.best(first.after, others, [first])]
            results.append(self._option(name, choice, int(fact.number("touched")) - 1))
        premises = [request, *viable, *candidates, *exclusions, *stated, finance.fact]
        session.calculate("combine-items", [*premises, *self._inputs.facts], *results)

    def _option(self, proposal: str, choice: MeasureChoice, further_places: int) -> Statement:
        items = self._options[proposal]
        return statement(
            "plan-option",
            proposal=proposal,
            items=" with ".join(item.subject for item in items[:2])
            + "".join(f" and {item.subject}" for item in items[2:]),
            capital=math.fsum(item.capital for item in items),
            saving=math.fsum(item.saving for item in items),
            npv=choice.npv(items),
            touched=len(items) + further_places,
        )

    def _detail(self, request: Fact) -> None:
        if self._chosen:
            return
        self._chosen, session = self._options[request.text("proposal")], self.work.session
        self._proposal = request.text("proposal")
        self._assumed = list(map(self._has_default_price, self._chosen))
        self._facts = session.calculate(
            "detail-plan", [request], *map(self._item, range(len(self._chosen)))
        )
        self._designs = [
            item.describe([fact]) if item.describe else fact
            for item, fact in zip(self._chosen, self._facts, strict=True)
        ]
        inputs = CalculationInputs(self.work)
        self._range = found = self._simulate(inputs)
        most = found.uncertainties[0]
        result = statement(
            "plan-range",
            low=found.npv[0],
            high=found.npv[1],
            input=most.input,
            swing=most.npv_range[1] - most.npv_range[0],
        )
        (self._range_fact,) = session.calculate(
            "simulate-plan", [*self._facts, *inputs.facts], result
        )

    def _has_default_price(self, item: PricedItem) -> bool:
        if item.subject == self._proposal:
            return proposal_item.has_default_price(
                self.work.topic(Retrofitting).proposal(item.subject)
            )
        costs = self.work.session.of_type("measure-capital")
        return any(
            rests_on_default_price(self.work, f) for f in costs if f["subject"] == item.subject
        )

    def _item(self, at: int) -> Statement:
        item = self._chosen[at]
        return statement(
            "plan-item",
            proposal=self._proposal,
            number=at + 1,
            subject=item.subject,
            capital=item.capital,
            saving=item.saving,
            payback=payback(item.capital, item.saving) or 0.0,
            default_price=self._assumed[at],
        )

    def _simulate(self, inputs: CalculationInputs) -> PlanRange:
        items, readings = [], 0.0
        for item, is_assumed in zip(self._chosen, self._assumed, strict=True):
            power = item.savings.get(ELECTRICITY, 0.0)
            spread = inputs.number("assumed-capital-spread" if is_assumed else "capital-spread")
            uncertain = UncertainItem(item.capital, item.saving - power, power, spread)
            if item.subject == self._proposal:
                proposal = self.work.topic(Retrofitting).proposal(item.subject)
                readings = proposal_item.reading_spread(proposal, inputs)
                uncertain = uncertain._replace(film_slope=proposal_item.film_slope(proposal))
            elif self.work.stated.reading.spreads:
                readings = inputs.number("flow-uncertainty")
            items.append(uncertain._replace(reading_spread=readings))
        films = inputs.number("film-spread") if items[0].film_slope else 0.0
        return simulate(items, self._finance.valuation, inputs.number("price-spread"), films)

    def _co2(self, item: PricedItem) -> float | None:
        tonnes = tonnes_per_kw(self.work) if item.falls else {}
        return (
            None
            if item.co2 is None
            else item.co2 + sum(q * tonnes[n] for n, q in item.falls.items())
        )

    def plan(self, reasoning: Reasoning, ids: dict[str, str]) -> Plan | None:
        """`ids` are those of the measures, by subject."""
        if not self._chosen:
            return None
        valuation = self._finance.valuation
        items = tuple(
            PlanItem(
                id=ids.get(item.subject, item.subject),
                subject=item.subject,
                step=reasoning.step_of(design),
                text=reasoning.says(design),
                capital=item.capital,
                saving=item.saving,
                payback=payback(item.capital, item.saving),
                npv=valuation.npv(item.capital, item.saving),
                co2_avoided=self._co2(item),
                savings=dict(item.savings),
                utility_falls=dict(item.falls),
                has_default_price=is_assumed,
            )
            for item, design, is_assumed in zip(
                self._chosen, self._designs, self._assumed, strict=True
            )
        )
        capital, saving = (
            math.fsum(getattr(i, name) for i in items) for name in ("capital", "saving")
        )
        tonnes = [item.co2_avoided for item in items]
        return Plan(
            items=items,
            step=reasoning.step_of(self._range_fact),
            capital=capital,
            saving=saving,
            payback=payback(capital, saving),
            npv=valuation.npv(capital, saving),
            co2_avoided=None if None in tonnes else math.fsum(map(known, tonnes)),
            npv_range=self._range.npv,
            payback_range=self._range.payback,
            uncertainties=self._range.uncertainties,
            saving_factor=valuation.saving_factor(),
            capital_factor=valuation.capital_factor(),
            valuation=asdict(valuation),
        )

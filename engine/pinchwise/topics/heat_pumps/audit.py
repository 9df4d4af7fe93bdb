"""Topic: heat pumps across the pinch."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import msgspec

from pinchwise.economics.cost_facts import state_finance, tonnes_a_year, tonnes_per_kw
from pinchwise.economics.limit_facts import state_limits
from pinchwise.economics.money import Limits
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.measures.pricing import TargetPricing, YearlySaving, installed_cost
from pinchwise.model.case import known
from pinchwise.plan.audit import Planning
from pinchwise.plan.heat_left import HeatLeft, PlantLeft
from pinchwise.topics.heat_pumps.case import HeatPump
from pinchwise.topics.heat_pumps.method import (
    HeatPumpCycle,
    cycles,
    place_pump,
    widest_scope,
    with_pump,
)
from pinchwise.topics.heat_pumps.on_site import PumpCost, PumpOnSite, SitedPump
from pinchwise.topics.heat_pumps.record import PlacedHeatPump
from pinchwise.workspace.choices import choose, report_no_choice
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

# So many cycles of each kind are put to the rules. To price one, the utilities are placed again.
_SHORTLIST = 12


class HeatPumpAudit(Topic):
    """Places the case's own heat pumps; or finds the scope for one, which a rule may take up."""

    def state_facts(self) -> None:
        self.pricing = pricing = self.work.topic(TargetPricing)
        stated = pricing.case.all_of(HeatPump)
        self._most_lift = self.work.knowledge.threshold("greatest-lift")
        self.placed: list[PlacedHeatPump] = []
        self._planning = self.work.topic(Planning)
        if pricing.electricity:
            state_limits(self.work)
        self.work.session.procedures["propose-heat-pump"] = self._propose
        self.work.session.procedures["site-heat-pump"] = self._site_unasked
        if self._planning.today.periods and pricing.electricity:
            self.work.session.give(
                "steady-running", str(pricing.case.place), plant=pricing.case.name
            )
        for pump in stated:
            self._place(pump, "place-heat-pump", pricing.targets_fact)
        curve = pricing.pocketless.curve
        for pump in stated:
            self.work.session.give("stated-heat-pump", str(pump.place), name=pump.name)
        if not stated and curve.hot_utility and curve.cold_utility:
            self._find_scope()

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"heat_pumps": tuple(self.placed)}

    def _find_scope(self) -> None:
        pricing = self.pricing
        if scope := widest_scope(pricing.pocketless, pricing.dt_min, self._most_lift):
            result = self.work.result("heat-pump-scope", scope)
            self.work.session.calculate("find-heat-pump-scope", [pricing.targets_fact], result)

    def _propose(self, request: Fact) -> None:
        pump = HeatPump(name=request.text("name"), place=self.pricing.case.place)
        self._place(pump, "propose-heat-pump", request)

    def _place(self, pump: HeatPump, calculation: str, cause: Fact) -> None:
        pricing, inputs = self.pricing, CalculationInputs(self.work, pump.name, pump.place)
        inputs.stated("Evaporator", pump.evaporator, "°C")
        inputs.stated("Condenser", pump.condenser, "°C")
        inputs.stated("Heat delivered", pump.duty, "kW")
        inputs.stated("COP", pump.cop, "number")
        if pump.cop is None:
            pump = replace(pump, efficiency=inputs.number("cycle-efficiency", pump.efficiency))
        premises, most_lift = [cause, *inputs.facts], self._most_lift
        found = list(cycles(pricing.pocketless, pricing.dt_min, pump, most_lift))
        is_sited = self._planning.today.periods and pricing.electricity
        saving = self._site(pump, premises) if is_sited else None
        if not found:
            result = statement("no-place-for-heat-pump", name=pump.name, lift=most_lift)
            self.work.session.calculate(calculation, premises, result)
            return
        if (cycle := self._choose(pump, found, premises)) is None:
            report_no_choice(self.work.session, pump.name, "temperatures", pump.place)
            return
        placed = place_pump(pump.name, pricing.table, pricing.pocketless, pricing.dt_min, cycle)
        stated = calculation == "place-heat-pump"
        result = self.work.result("heat-pump", placed, stated=stated, fitting=cycle.fitting)
        own = self.work.session.calculate(calculation, premises, result)
        if cycle.delivered and not is_sited:
            capital = self._cost(pump, inputs).of(cycle.delivered, cycle.condenser)
            own += [fact for fact in inputs.facts if fact not in premises]
            saving = pricing.appraise(pump.name, self._account(cycle), own, capital)
        self.placed.append(msgspec.structs.replace(placed, saving=saving))

    def _cost(self, pump: HeatPump, inputs: CalculationInputs) -> PumpCost:
        if stated := pump.capital:
            installed_cost(stated, 0.0, inputs)
            return PumpCost(stated.fixed, stated.per_kw)
        names = ("fixed-cost", "cost", "cost-per-kelvin", "usual-condenser")
        return PumpCost(*(inputs.number(f"heat-pump-{name}") for name in names))

    def _site_unasked(self, request: Fact) -> None:
        self._site(HeatPump(name=request.text("name"), place=self.pricing.case.place), [request])

    def _site(self, pump: HeatPump, premises: list[Fact]) -> float | None:
        """Size it on what today's network leaves, offer it to the plan, and return its saving."""
        work, today = self.work, self._planning.today
        inputs, threshold = CalculationInputs(work, pump.name, pump.place), work.knowledge.threshold
        if pump.cop is None:
            pump = replace(pump, efficiency=inputs.number("cycle-efficiency", pump.efficiency))
        grid, case = work.stated.power.co2, work.whole
        repricer = PumpOnSite(
            subject=pump.name,
            pump=pump,
            cost=self._cost(pump, inputs),
            valuation=state_finance(work).valuation,
            power_price=known(case.costs.electricity),
            grid_tonnes=None if grid is None else tonnes_a_year(work, grid),
            approach=inputs.take(work.min_approach),
            limits_of_cycle=(
                threshold("coldest-heat-source"),
                threshold("hottest-heat-pump"),
                self._most_lift,
            ),
            is_open=self._is_open,
            forbidden={frozenset(pair) for pair in case.retrofit.forbidden},
            state=partial(self._state_sited, pump.name),
        )
        if (design := repricer.best(today, Limits())) is None:
            return None
        item = repricer.item(today, design)
        fact = self._state_sited(
            pump.name, design, today, [*premises, *inputs.facts, known(self.pricing.electricity)]
        )
        results = [
            statement("sited-saving", subject=pump.name, saving=item.saving, capital=item.capital)
        ]
        if item.co2 is not None:
            tonnes = sum(fall * tonnes_per_kw(work)[name] for name, fall in item.falls.items())
            results.append(statement("measure-co2", subject=pump.name, co2=item.co2 + tonnes))
        work.session.calculate("site-heat-pump", [fact], *results)
        self._planning.offer(repricer)
        return item.saving

    def _is_open(self, heat: HeatLeft) -> bool:
        """A furnace's flue gas is left to its own measures, and what the client keeps is kept."""
        case = self.work.whole
        is_kept = heat.unit in case.retrofit.keep_units or heat.stream in case.retrofit.keep_streams
        return not is_kept and case.stream[heat.stream].medium != "flue gas"

    def _state_sited(
        self, name: str, design: SitedPump, plant: PlantLeft, premises: list[Fact]
    ) -> Fact:
        streams = {heat.unit: heat.stream for period in plant.periods for heat in period.heats}
        pairs = zip(plant.periods, design.delivered, strict=True)
        result = self.work.result(
            "sited-heat-pump",
            design,
            name=name,
            sources=" and ".join(dict.fromkeys(map(streams.__getitem__, design.sources))),
            sinks=" and ".join(dict.fromkeys(map(streams.__getitem__, design.sinks))),
            in_plan=premises[0].type.name == "plan-item",
            mean=sum(period.period.weight * heat for period, heat in pairs),
        )
        return self.work.session.calculate("size-heat-pump-on-site", premises, result)[0]

    def _account(self, cycle: HeatPumpCycle) -> YearlySaving:
        account = self.pricing.of_utilities(with_pump(self.pricing.table, cycle))
        self.pricing.add_power(account, -cycle.power)
        return account

    def _choose(
        self, pump: HeatPump, found: list[HeatPumpCycle], premises: list[Fact]
    ) -> HeatPumpCycle | None:
        """Return the cycle that the rules choose, and add their reason to the premises."""
        pricing, session = self.pricing, self.work.session
        found = sorted(found, key=lambda cycle: -cycle.heat_per_kelvin)
        if len(found) == 1:
            return found[0]
        offers = [
            (cycle, _candidate("cycle-by-lift", pump, cycle, heat_per_kelvin=cycle.heat_per_kelvin))
            for cycle in found[:_SHORTLIST]
        ]
        prices: list[Fact] = []
        if pricing.electricity:
            offers += self._priced(pump, found, prices)
        candidates = [candidate for _, candidate in offers]
        choice = choose(session, "try-heat-pump-cycles", [*premises, *prices], candidates)
        if choice is None:
            return None
        premises += choice.facts
        return offers[choice.position][0]

    def _priced(
        self, pump: HeatPump, found: list[HeatPumpCycle], prices: list[Fact]
    ) -> Iterator[tuple[HeatPumpCycle, Statement]]:
        """Yield the cycles that look best at mean prices, each priced in full if it can be."""
        pricing, per_kw = self.pricing, pump.capital.per_kw if pump.capital else 0.0
        charge = 0.0
        if per_kw:
            finance = state_finance(self.work)
            charge = per_kw / finance.annuity
            prices.append(finance.fact)
        curve, power = pricing.pocketless.curve, known(pricing.case.costs.electricity)
        heating = pricing.bill("hot") / curve.hot_utility
        cooling = pricing.bill("cold") / curve.cold_utility

        def roughly(cycle: HeatPumpCycle) -> float:
            gain = cycle.crossing * (heating + cooling * (1 - 1 / cycle.cop))
            return gain - power * cycle.power - charge * cycle.delivered

        for cycle in sorted(found, key=roughly, reverse=True)[:_SHORTLIST]:
            if not (account := self._account(cycle)).lacks:
                prices += account.premises
                earns = account.saving - charge * cycle.delivered
                yield (
                    cycle,
                    _candidate("priced-cycle", pump, cycle, delivered=cycle.delivered, earns=earns),
                )


def _candidate(fact_type: str, pump: HeatPump, cycle: HeatPumpCycle, **figures: float) -> Statement:
    ends = {"evaporator": cycle.evaporator, "condenser": cycle.condenser}
    return statement(fact_type, pump=pump.name, **ends, **figures)

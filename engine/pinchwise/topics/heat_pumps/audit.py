"""Topic: heat pumps across the pinch."""

from dataclasses import replace

import msgspec

from pinchwise.economics.cost_facts import state_finance
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.measures.pricing import TargetPricing, YearlySaving, installed_cost
from pinchwise.model.case import known
from pinchwise.topics.heat_pumps.case import HeatPump
from pinchwise.topics.heat_pumps.method import (
    HeatPumpCycle,
    cycles,
    place_pump,
    widest_scope,
    with_pump,
)
from pinchwise.topics.heat_pumps.record import PlacedHeatPump
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

# The cycles are ranked at mean prices, and so many of them priced by placing the utilities again.
_SHORTLIST = 12


class HeatPumpAudit(Topic):
    """Places the case's own heat pumps; or finds the scope for one, which a rule may take up."""

    def state_facts(self) -> None:
        self.pricing = pricing = self.work.topic(TargetPricing)
        stated = pricing.case.all_of(HeatPump)
        self._most_lift = self.work.knowledge.threshold("greatest-lift")
        self.placed: list[PlacedHeatPump] = []
        self.work.session.procedures["propose-heat-pump"] = self._propose
        for pump in stated:
            self._place(pump, "place-heat-pump", pricing.targets_fact)
        curve = pricing.pocketless.curve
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
        most_lift = self._most_lift
        cycle = self._choose(
            pump, list(cycles(pricing.pocketless, pricing.dt_min, pump, most_lift))
        )
        premises = [cause, *inputs.facts]
        if cycle is None:
            result = statement("no-place-for-heat-pump", name=pump.name, lift=most_lift)
            self.work.session.calculate(calculation, premises, result)
            return
        placed = place_pump(pump.name, pricing.table, pricing.pocketless, pricing.dt_min, cycle)
        stated = calculation == "place-heat-pump"
        result = self.work.result("heat-pump", placed, stated=stated, fitting=cycle.fitting)
        own = self.work.session.calculate(calculation, premises, result)
        if cycle.delivered:
            capital = installed_cost(pump.capital, cycle.delivered, inputs)
            own += [fact for fact in inputs.facts if fact not in premises]
            saving = pricing.appraise(pump.name, self._account(cycle), own, capital)
            placed = msgspec.structs.replace(placed, saving=saving)
        self.placed.append(placed)

    def _account(self, cycle: HeatPumpCycle) -> YearlySaving:
        account = self.pricing.of_utilities(with_pump(self.pricing.table, cycle))
        self.pricing.add_power(account, -cycle.power)
        return account

    def _choose(self, pump: HeatPump, found: list[HeatPumpCycle]) -> HeatPumpCycle | None:
        """Take the cycle that earns most; if none earns, the most heat for each kelvin of lift."""
        if len(found) < 2:
            return next(iter(found), None)
        found.sort(key=lambda c: -c.crossing / (c.condenser - c.evaporator))
        if self.pricing.electricity is None:
            return found[0]
        per_kw = pump.capital.per_kw if pump.capital else 0.0
        charge = per_kw / state_finance(self.work).annuity if per_kw else 0.0
        curve, power = self.pricing.pocketless.curve, known(self.pricing.case.costs.electricity)
        heating = self.pricing.bill("hot") / curve.hot_utility
        cooling = self.pricing.bill("cold") / curve.cold_utility

        def roughly(c: HeatPumpCycle) -> float:
            gain = c.crossing * (heating + cooling * (1 - 1 / c.cop))
            return gain - power * c.power - charge * c.delivered

        def earned(cycle: HeatPumpCycle) -> float:
            account = self._account(cycle)
            return 0.0 if account.lacks else account.saving - charge * cycle.delivered

        best = max(sorted(found, key=roughly, reverse=True)[:_SHORTLIST], key=earned)
        return best if earned(best) > 0 else found[0]

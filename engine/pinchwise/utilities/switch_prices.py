"""Prices the move of each heater's and cooler's duty to a cheaper utility."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from pinchwise.economics.cost_facts import state_cost_laws, state_finance, tonnes_per_kw
from pinchwise.economics.money import Limits
from pinchwise.inference.session import statement
from pinchwise.model.case import Exchanger, Utility, known
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.plan.audit import Planning
from pinchwise.plan.heat_left import PeriodLeft, PlantLeft
from pinchwise.plan.items import BuildOrder, PricedItem, Repricer
from pinchwise.retrofit.audit.constraints import state_constraints
from pinchwise.retrofit.sizing.terms import Prices, RetrofitTerms
from pinchwise.utilities.level_switches import UtilitySwitch, switch_to
from pinchwise.workspace.workspace import Workspace


def state_level_switches(work: Workspace, diagnosis: Diagnosis) -> None:
    """State every switch that works. Only stated prices are compared."""
    case, least = work.case, work.min_approach.value
    for unit in case.exchangers:
        if unit.duty and (present := case.utility.get(unit.hot) or case.utility.get(unit.cold)):
            for utility in _cheaper(work, present):
                if switch := switch_to(diagnosis.network, unit, utility, least):
                    _state(work, diagnosis, switch, present, least)


def _cheaper(work: Workspace, present: Utility) -> Iterator[Utility]:
    price = work.stated.utility[present.name].price
    for other in work.stated.utilities:
        is_cheaper = price is not None and other.price is not None and other.price < price
        if is_cheaper and other.kind == present.kind:
            yield work.case.utility[other.name]


def _state(
    work: Workspace, diagnosis: Diagnosis, switch: UtilitySwitch, present: Utility, least: float
) -> None:
    unit, cheaper = switch.unit, switch.utility
    material, laws = state_cost_laws(work)
    state_constraints(work)
    prices = Prices(state_finance(work).annuity, material, {})
    terms, tonnes = RetrofitTerms(work.case, diagnosis.surfaces, least, prices), tonnes_per_kw(work)
    match = (cheaper.name, unit.cold) if cheaper.kind == "hot" else (unit.hot, cheaper.name)
    piping, measure = terms.piping(*match), f"{unit.name} on {cheaper.name}"
    results = [
        statement(
            "level-switch",
            measure=measure,
            unit=unit.name,
            hot=match[0],
            cold=match[1],
            resource="heating" if cheaper.kind == "hot" else "cooling",
            present=present.name,
            cheaper=cheaper.name,
            heat=switch.heat,
            area=switch.area,
            capital=terms.area_cost("", match, switch.area) + piping,
            saving=switch.heat * (known(present.price) - known(cheaper.price)),
            co2=switch.heat * (tonnes[present.name] - tonnes[cheaper.name]),
        )
    ]
    premises = [diagnosis.ratings[unit.name], *work.basis_of(present.name, cheaper.name), *laws]
    move = 0.0
    if switch.is_whole:
        costs = work.case.costs
        move, fact = work.number("repipe-cost", costs.repipe, costs.place_of("repipe"))
        capital = move + piping + terms.area_cost(unit.name, match, switch.area)
        results.append(statement("level-repipe", measure=measure, capital=capital))
        premises.append(fact)
    work.session.calculate("switch-level", premises, *results)

    def cost(area: float, is_whole: bool) -> float:
        is_repiped = is_whole and any(
            f["measure"] == measure for f in work.session.of_type("level-repiped")
        )
        own = move + terms.area_cost(unit.name, match, area) if is_repiped else None
        return piping + (terms.area_cost("", match, area) if own is None else own)

    work.topic(Planning).offer(_SwitchInPlan(measure, unit, cheaper.name, least, cost))


@dataclass
class _SwitchInPlan(Repricer):
    """It is sized for the first period, and does no more in another than that area allows."""

    subject: str
    unit: Exchanger
    utility: str
    least: float
    cost: Callable[[float, bool], float]
    order = BuildOrder.LEVELS

    def _switch(self, period: PeriodLeft) -> UtilitySwitch | None:
        unit, own = period.network.units.get(self.unit.name), self.unit
        if not (unit and unit.duty and (unit.hot, unit.cold) == (own.hot, own.cold)):
            return None
        return switch_to(period.network, unit, period.period.case.utility[self.utility], self.least)

    def price(self, plant: PlantLeft, limits: Limits) -> PricedItem | None:
        switches = list(map(self._switch, plant.periods))
        if (first := switches[0]) is None:
            return None
        periods = []
        for period, switch in zip(plant.periods, switches, strict=True):
            heat = next((each for each in period.heats if each.unit == self.unit.name), None)
            if heat and switch and known(switch.utility.price) < heat.price:
                moved = min(switch.heat * min(first.area / switch.area, 1), heat.duty)
                period = period.without({heat: moved}, heat.first(moved, switch.utility))
            periods.append(period)
        after = plant.with_periods(periods, changes=1)
        falls, savings = plant.falls_to(after)
        is_whole = all(s and s.is_whole and s.area <= first.area for s in switches)
        capital = self.cost(first.area, is_whole)
        return PricedItem(
            subject=self.subject, capital=capital, savings=savings, falls=falls, after=after
        )

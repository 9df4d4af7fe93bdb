"""Topic: steam and gas turbines."""

import math
from collections.abc import Iterator
from dataclasses import replace

import msgspec

from pinchwise.economics.cost_facts import state_finance, tonnes_a_year
from pinchwise.inference.session import Statement, statement
from pinchwise.measures.pricing import TargetPricing, YearlySaving, installed_cost
from pinchwise.model.case import known
from pinchwise.pinch.table_edits import HeatLoad, with_loads
from pinchwise.plan.audit import Planning
from pinchwise.plan.items import ELECTRICITY, OTHER
from pinchwise.plan.machines import LoadMachine
from pinchwise.topics.turbines import method
from pinchwise.topics.turbines.case import GasTurbine, SteamTurbine
from pinchwise.topics.turbines.record import PlacedTurbine
from pinchwise.workspace.choices import choose, report_no_choice
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class TurbineAudit(Topic):
    def state_facts(self) -> None:
        case, pricing = self.work.stated, self.work.topic(TargetPricing)
        stated = [each for each in case.topic_data if isinstance(each, SteamTurbine | GasTurbine)]
        if stated and case.power.demand is not None:
            self.work.session.give("power-demand", str(case.power.place), value=case.power.demand)
        self._placed = tuple(filter(None, (_place(pricing, turbine) for turbine in stated)))

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"turbines": self._placed}


def _place(pricing: TargetPricing, turbine: SteamTurbine | GasTurbine) -> PlacedTurbine | None:
    inputs = CalculationInputs(pricing.work, turbine.name, turbine.place)
    if isinstance(turbine, GasTurbine):
        placed, loads = _gas(pricing, turbine, inputs)
        exhaust = [inputs.work.result("gas-exhaust", placed)]
    else:
        efficiency = inputs.number("isentropic-efficiency", turbine.efficiency)
        if (chosen := _steam(pricing, replace(turbine, efficiency=efficiency), inputs)) is None:
            report_no_choice(pricing.work.session, turbine.name, "exhaust pressure", turbine.place)
            return None
        placed, loads = chosen
        exhaust = list(_steam_exhaust(placed, efficiency, inputs))
    premises = [pricing.targets_fact, *inputs.facts]
    fact, *_ = pricing.work.session.calculate(
        f"{placed.kind}-turbine", premises, inputs.work.result("turbine", placed), *exhaust
    )
    if not placed.heat:
        return placed
    account = pricing.of_utilities(with_loads(pricing.table, *loads))
    pricing.add_fuel(account, -placed.fuel, turbine.fuel, inputs)
    pricing.add_power(account, placed.power, generated=True)
    capital = installed_cost(turbine.capital, placed.power, inputs)
    own = [fact, *(each for each in inputs.facts if each not in premises)]
    saving = pricing.appraise(turbine.name, account, own, capital)
    if turbine.capital and saving is not None:
        _offer(pricing, turbine, placed, loads)
    demand, price = pricing.case.power.demand, pricing.case.costs.electricity
    cost = None
    if saving is not None and demand is not None and price is not None:
        cost = pricing.bill("hot") + pricing.bill("cold") + demand * price - saving
    return msgspec.structs.replace(placed, saving=saving, energy_cost=cost)


def _offer(
    pricing: TargetPricing,
    turbine: SteamTurbine | GasTurbine,
    placed: PlacedTurbine,
    loads: list[HeatLoad],
) -> None:
    """In a plan it is sized for the heat that the network really leaves."""
    work, cost = pricing.work, known(turbine.capital)

    def earns(size: float) -> tuple[dict[str, float], float | None]:
        fuel, power = YearlySaving(), YearlySaving()
        pricing.add_fuel(
            fuel,
            -size * placed.fuel,
            turbine.fuel,
            CalculationInputs(work, turbine.name, turbine.place),
        )
        pricing.add_power(power, size * placed.power, generated=True)
        tonnes = None if power.co2 is None else tonnes_a_year(work, power.co2 + known(fuel.co2))
        return {OTHER: fuel.saving, ELECTRICITY: power.saving}, tonnes

    machine = LoadMachine(
        subject=turbine.name,
        loads=loads,
        approach=pricing.dt_min,
        valuation=state_finance(work).valuation,
        earns=earns,
        capital=lambda size: cost.fixed + cost.per_kw * size * placed.power,
        largest=1.0 if isinstance(turbine, GasTurbine) and turbine.air_flow else math.inf,
    )
    work.topic(Planning).offer(machine)


def _gas(
    pricing: TargetPricing, turbine: GasTurbine, inputs: CalculationInputs
) -> method.TurbineAndLoads:
    inputs.stated("Exhaust temperature", turbine.exhaust_temperature, "°C")
    inputs.stated("Air flow", turbine.air_flow, "kg/s")
    complete = replace(
        turbine,
        efficiency=inputs.number("gas-turbine-efficiency", turbine.efficiency),
        stack_temperature=inputs.number("gas-turbine-stack", turbine.stack_temperature),
    )
    ambient = inputs.take(pricing.work.ambient)
    gas_cp = inputs.number("gas-turbine-exhaust-cp")
    return method.gas(pricing.pocketless, pricing.dt_min, complete, ambient, gas_cp)


def _steam(
    pricing: TargetPricing, turbine: SteamTurbine, inputs: CalculationInputs
) -> method.TurbineAndLoads | None:
    inputs.stated("Inlet pressure", turbine.inlet_pressure, "bar")
    inputs.stated("Inlet temperature", turbine.inlet_temperature, "°C")
    inputs.stated("Exhaust pressure", turbine.exhaust_pressure, "bar")
    inputs.stated("Feed water temperature", turbine.feed_temperature, "°C")
    if turbine.kind == "condensing":
        return method.condensing(pricing.pocketless, pricing.dt_min, turbine)
    boiler = inputs.number("boiler-efficiency", turbine.boiler_efficiency)
    complete = replace(turbine, boiler_efficiency=boiler)
    coldest = inputs.work.knowledge.threshold("coldest-heating-steam")
    trials = method.back_pressure(pricing.pocketless, pricing.dt_min, complete, coldest)
    candidates = [
        statement(
            "trial-exhaust",
            turbine=placed.name,
            pressure=known(placed.steam).exhaust_pressure,
            heat=placed.heat,
            power=placed.power,
        )
        for placed, _ in trials
    ]
    premises = [pricing.targets_fact, *inputs.facts]
    choice = choose(pricing.work.session, "try-exhaust-pressures", premises, candidates)
    if choice is None:
        return None
    inputs.facts += choice.facts
    return trials[choice.position]


def _steam_exhaust(
    placed: PlacedTurbine, efficiency: float, inputs: CalculationInputs
) -> Iterator[Statement]:
    steam = known(placed.steam)
    dry = method.driest_exhaust(
        steam, efficiency, inputs.work.knowledge.threshold("turbine-wetness")
    )
    yield inputs.work.result("steam-exhaust", steam, name=placed.name, least_pressure=dry)

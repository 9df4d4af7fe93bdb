"""Topic: steam and gas turbines."""

from collections.abc import Iterator
from dataclasses import replace

import msgspec

from pinchwise.analysis import turbines
from pinchwise.analysis.table_edits import with_stretches
from pinchwise.auditing.inputs import Inputs
from pinchwise.auditing.target_pricing import TargetPricing, installed
from pinchwise.inference.session import Statement
from pinchwise.model.case import known
from pinchwise.model.machines import GasTurbine, SteamTurbine
from pinchwise.model.record.machines import PlacedTurbine


def place_turbines(pricing: TargetPricing) -> tuple[PlacedTurbine, ...]:
    power = pricing.case.power
    if pricing.case.turbines and power.demand is not None:
        pricing.work.session.give("power-demand", str(power.place), value=power.demand)
    return tuple(_place(pricing, turbine) for turbine in pricing.case.turbines)


def _place(pricing: TargetPricing, turbine: SteamTurbine | GasTurbine) -> PlacedTurbine:
    inputs = Inputs(pricing.work, turbine.name, turbine.place)
    if isinstance(turbine, GasTurbine):
        placed, stretches = _gas(pricing, turbine, inputs)
        exhaust = [inputs.work.result("gas-exhaust", placed)]
    else:
        efficiency = inputs.number("isentropic-efficiency", turbine.efficiency)
        placed, stretches = _steam(pricing, replace(turbine, efficiency=efficiency), inputs)
        exhaust = list(_steam_exhaust(placed, efficiency, inputs))
    premises = [pricing.targets_fact, *inputs.facts]
    fact, *_ = pricing.work.session.calculate(
        f"{placed.kind}-turbine", premises, inputs.work.result("turbine", placed), *exhaust
    )
    if not placed.heat:
        return placed
    account = pricing.of_utilities(with_stretches(pricing.table, *stretches))
    pricing.add_fuel(account, -placed.fuel, turbine.fuel, inputs)
    pricing.add_power(account, placed.power, generated=True)
    capital = installed(turbine.capital, placed.power, inputs)
    own = [fact, *(each for each in inputs.facts if each not in premises)]
    saving = pricing.appraise(turbine.name, account, own, capital)
    demand, price = pricing.case.power.demand, pricing.case.costs.electricity
    cost = None
    if saving is not None and demand is not None and price is not None:
        cost = pricing.bill("hot") + pricing.bill("cold") + demand * price - saving
    return msgspec.structs.replace(placed, saving=saving, energy_cost=cost)


def _gas(pricing: TargetPricing, turbine: GasTurbine, inputs: Inputs) -> turbines.Placed:
    inputs.stated("Exhaust temperature", turbine.exhaust_temperature, "°C")
    inputs.stated("Air flow", turbine.air_flow, "kg/s")
    complete = replace(
        turbine,
        efficiency=inputs.number("gas-turbine-efficiency", turbine.efficiency),
        stack_temperature=inputs.number("gas-turbine-stack", turbine.stack_temperature),
    )
    ambient = inputs.take(pricing.work.ambient)
    gas_cp = inputs.number("gas-turbine-exhaust-cp")
    return turbines.gas(pricing.room, pricing.dt_min, complete, ambient, gas_cp)


def _steam(pricing: TargetPricing, turbine: SteamTurbine, inputs: Inputs) -> turbines.Placed:
    inputs.stated("Inlet pressure", turbine.inlet_pressure, "bar")
    inputs.stated("Inlet temperature", turbine.inlet_temperature, "°C")
    inputs.stated("Exhaust pressure", turbine.exhaust_pressure, "bar")
    inputs.stated("Feed water temperature", turbine.feed_temperature, "°C")
    if turbine.kind == "condensing":
        return turbines.condensing(pricing.room, pricing.dt_min, turbine)
    boiler = inputs.number("boiler-efficiency", turbine.boiler_efficiency)
    complete = replace(turbine, boiler_efficiency=boiler)
    coldest = inputs.work.knowledge.threshold("coldest-heating-steam")
    return turbines.back_pressure(pricing.room, pricing.dt_min, complete, coldest)


def _steam_exhaust(placed: PlacedTurbine, efficiency: float, inputs: Inputs) -> Iterator[Statement]:
    steam = known(placed.steam)
    dry = turbines.driest_exhaust(
        steam, efficiency, inputs.work.knowledge.threshold("turbine-wetness")
    )
    yield inputs.work.result("steam-exhaust", steam, name=placed.name, least_pressure=dry)

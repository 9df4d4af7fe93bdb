"""Fills in what a steam heater and its models leave out, and gives them as facts."""

from typing import NamedTuple

from pinchwise.economics.cost_facts import state_cost_laws, state_finance
from pinchwise.economics.running_costs import RunningCosts
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import known
from pinchwise.thermo.fluids import water
from pinchwise.topics.steam_heaters import evaporation
from pinchwise.topics.steam_heaters.evaporator_facts import state_evaporator
from pinchwise.topics.steam_heaters.heat_transfer import Channel, LiquidProperties
from pinchwise.topics.steam_heaters.life_cycle_cost import CompletedModel, HeaterService
from pinchwise.topics.steam_heaters.plant import Evaporator, HeaterModel, SteamHeater
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.workspace import Workspace


class StatedHeater(NamedTuple):
    """For each kW that it takes over from the top-up: the kg/s of live steam and yearly CO2."""

    service: HeaterService
    liquid: LiquidProperties
    steam: float
    co2: float
    facts: list[Fact]


def state_heater(work: Workspace, heater: SteamHeater) -> StatedHeater:
    costs, case = RunningCosts(work, heater.name, heater.place), work.stated
    finance = state_finance(work)
    if heater.effect:
        plant = known(case.one_of(Evaporator))
        costs.facts += state_evaporator(work, plant)
        source = heater.effect - 1 if heater.top_up_effect is None else heater.top_up_effect
        if heater.top_up_effect is None:
            work.defaults.use("top-up-effect", heater.name)
        temperature, own = plant.vapours[heater.effect - 1], costs.tariff(plant.utility)
        steam = evaporation.steam_saved(plant, 1.0, source, heater.effect)
        live_heat = steam * water.latent_heat(case.utility[plant.utility].supply)
        price, co2 = live_heat * own.price, live_heat * own.co2
    else:
        temperature = case.utility[known(heater.utility)].supply
        own = costs.tariff(known(heater.utility))
        dearer = costs.tariff(heater.top_up) if heater.top_up else own
        steam, price, co2 = 0.0, dearer.price - own.price, dearer.co2 - own.co2
    liquid = LiquidProperties(
        heater.flow,
        heater.specific_heat,
        costs.number("heated-density", heater.density),
        costs.number("heated-viscosity", heater.viscosity) / 1e6,
        costs.number("heated-conductivity", heater.conductivity),
    )
    service = HeaterService(
        name=heater.name,
        rate=liquid.rate,
        supply=heater.supply,
        target=temperature if heater.target is None else heater.target,
        steam=temperature,
        latent_heat=water.latent_heat(temperature),
        has_top_up=bool(heater.effect or heater.top_up),
        top_up_price=price * costs.hours,
        loss_price=own.price * costs.hours,
        electricity=costs.electricity * costs.hours,
        pump_efficiency=costs.number("pump-set-efficiency"),
        annuity=finance.annuity,
    )
    given = work.session.give(
        "steam-heater",
        str(heater.place),
        name=heater.name,
        flow=heater.flow,
        specific_heat=heater.specific_heat,
        supply=heater.supply,
        target=min(service.target, temperature),
        steam=temperature,
        effect=heater.effect or 0,
    )
    facts = [given, finance.fact, *costs.facts]
    return StatedHeater(service, liquid, steam, co2 * costs.hours, facts)


def state_model(
    work: Workspace, heater: StatedHeater, model: HeaterModel
) -> tuple[CompletedModel, list[Fact]]:
    """Return a model ready for rating, and its facts, the channel first."""
    inputs, session, liquid = (
        CalculationInputs(work, model.name, model.place),
        work.session,
        heater.liquid,
    )
    diameter = model.diameter / 1000
    implied = liquid.velocity_in(model.tubes, diameter) if model.tubes else known(model.velocity)
    channel = Channel(
        liquid=liquid,
        plates=model.type == "plate",
        diameter=diameter,
        velocity=model.velocity or implied,
        local_loss=inputs.number("heater-passes", model.passes)
        * inputs.number("pass-loss")
        / model.area,
    )
    u = clean = model.u or 0.0
    if not model.u:
        wall = inputs.number("heater-wall") / inputs.number("wall-conductivity")
        clean = 1 / (1 / inputs.number("condensing-film") + wall + 1 / channel.film)
        u = clean
    if scale := (model.scale or 0.0) if model.u else inputs.number("heater-scale", model.scale):
        u = 1 / (1 / clean + scale / inputs.number("scale-conductivity"))
    names = {"heater": heater.service.name, "model": model.name, "type": model.type}
    given = session.give(
        "heater-model", str(model.place), area=model.area, diameter=model.diameter, **names
    )
    result = statement(
        "heater-channel",
        velocity=channel.velocity,
        implied_velocity=implied,
        reynolds=channel.reynolds,
        u=u,
        clean_u=clean,
        **names,
    )
    facts = session.calculate("rate-channel", [given, *heater.facts[:1], *inputs.facts], result)
    inputs.facts.clear()
    build = CompletedModel(
        model=model,
        channel=channel,
        u=u,
        clean_u=clean,
        unit_cost=_unit_cost(work, model, inputs.facts),
        loss_share=inputs.number("heater-heat-loss") if model.heat_loss is None else 0.0,
    )
    return build, [*facts, *inputs.facts]


def _unit_cost(work: Workspace, model: HeaterModel, facts: list[Fact]) -> float:
    cost = model.cost
    if cost is None:
        material, laws = state_cost_laws(work)
        cost = material.new_exchanger.cost(model.area)
        facts += laws
    cost += model.floor_cost or 0.0
    means = f"Cost of one {model.name}, with any floor space"
    facts.append(work.setting("heater-cost", means, cost, "money", model.place).fact)
    return cost

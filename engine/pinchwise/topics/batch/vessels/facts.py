"""Fills in what a batch plant's vessels leave out, and gives them as facts."""

import math
from typing import NamedTuple

from pinchwise.economics.cost_facts import state_cost_laws, state_finance
from pinchwise.economics.running_costs import RunningCosts, Tariff
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import CostLaw, Utility
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.topics.batch.plant import BatchPlant, Vessel
from pinchwise.topics.batch.vessels.correction import (
    BatchTerms,
    UtilityCorrection,
    VesselCharge,
    without_integration,
)
from pinchwise.workspace.choices import choose, report_no_choice
from pinchwise.workspace.workspace import Workspace


class StatedVessel(NamedTuple):
    """`facts` are the vessel and its correction with no integration, which is `alone`."""

    charge: VesselCharge
    alone: UtilityCorrection
    tariff: Tariff
    facts: tuple[Fact, Fact]


def state_terms(work: Workspace, plant: BatchPlant) -> tuple[BatchTerms, Fact, list[Fact]]:
    """Return the terms, the fact of the least approach, and the facts of the rest."""
    costs, finance = RunningCosts(work, place=plant.place), state_finance(work)
    approach, setting = work.min_approach
    material, laws = state_cost_laws(work)

    def law(of: str, stated: CostLaw | None) -> CostLaw:
        terms = (stated.fixed, stated.per_area, stated.exponent) if stated else (None,) * 3
        names = (f"{of}-fixed-cost", f"{of}-size-cost", f"{of}-cost-exponent")
        return CostLaw(*(costs.number(n, t) for n, t in zip(names, terms, strict=True)))

    terms = BatchTerms(
        cycle=plant.cycle,
        batches=costs.hours / plant.cycle,
        annuity=finance.annuity,
        approach=approach,
        u=costs.number("batch-exchanger-u", plant.u),
        electricity=costs.electricity,
        pump_power=costs.number("circulation-power", plant.pump_power),
        fluid_heat=costs.number("agent-specific-heat"),
        max_tank=costs.number("largest-tank", plant.max_tank),
        exchanger=material.new_exchanger,
        pump=law("pump", plant.pump_cost),
        tank=law("tank", plant.tank_cost),
    )
    return terms, setting, [state_cycle(work, plant), finance.fact, *laws, *costs.facts]


def state_vessel(
    work: Workspace, vessel: Vessel, terms: BatchTerms, basis: list[Fact]
) -> StatedVessel | None:
    name, session, costs = vessel.name, work.session, RunningCosts(work, vessel.name, vessel.place)
    given = session.give(
        "vessel",
        str(vessel.place),
        name=name,
        kind=vessel.kind,
        mass=vessel.mass,
        specific_heat=vessel.specific_heat,
        supply=vessel.supply,
        target=vessel.target,
        start=vessel.start,
        stop=vessel.stop,
        confined=vessel.confined,
    )
    if (utility := _utility(vessel, terms.approach, given, costs)) is None:
        report_no_choice(session, name, "utility", vessel.place)
        return None
    tariff = costs.tariff(utility.name)
    charge = _charge(work, vessel, utility, tariff.price, terms, costs)
    before = without_integration(charge, terms)
    result = statement(
        "vessel-alone",
        vessel=name,
        utility=utility.name,
        surface=charge.surface,
        area=float(before.area),
        installed=vessel.area is not None,
        heat=float(before.heat),
        time=float(before.time) / SECONDS_AN_HOUR,
        window=vessel.stop - vessel.start,
        cost=float(before.running),
    )
    (fact,) = session.calculate("correct-vessel", [given, *costs.facts, *basis], result)
    return StatedVessel(charge, before, tariff, (given, fact))


def _utility(vessel: Vessel, approach: float, given: Fact, costs: RunningCosts) -> Utility | None:
    """Return the utility that a vessel names, or else the one that the rules choose."""
    work, wanted = costs.work, vessel.utility_kind
    if vessel.utility:
        return work.stated.utility[vessel.utility]
    work.defaults.use("vessel-utility", vessel.name)
    able = [item for item in work.stated.utilities if item.reach(wanted, vessel.target) > 0]
    candidates = [
        statement(
            "vessel-utility-option",
            vessel=vessel.name,
            utility=item.name,
            approach=min(item.reach(wanted, vessel.target), approach),
            price=work.defaults.price(item),
        )
        for item in able
    ]
    data = work.basis_of(*(item.name for item in able), without=["film"])
    premises = [given, work.min_approach.fact, *data]
    choice = choose(work.session, "list-vessel-utilities", premises, candidates)
    if choice is None:
        return None
    costs.facts += choice.facts
    return able[choice.position]


def _charge(
    work: Workspace,
    vessel: Vessel,
    utility: Utility,
    price: float,
    terms: BatchTerms,
    costs: RunningCosts,
) -> VesselCharge:
    if vessel.surface is None:
        work.defaults.use("vessel-surface", vessel.name)
    if vessel.area is None:
        work.defaults.use("vessel-area", vessel.name)
    rate = math.inf
    if abs(utility.supply - utility.target) > work.knowledge.threshold("condensing-span"):
        rate = terms.fluid_heat * costs.number("vessel-utility-flow", vessel.utility_flow)
    # Confined contents can be given a coil at most, and an old jacket needs no bound.
    is_fixed = vessel.confined and vessel.area is not None
    return VesselCharge(
        name=vessel.name,
        mass=vessel.mass,
        specific_heat=vessel.specific_heat,
        supply=vessel.supply,
        target=vessel.target,
        window=(vessel.start, vessel.stop),
        confined=vessel.confined,
        surface=vessel.surface or "jacket",
        area=vessel.area,
        u=costs.number("vessel-u", vessel.u),
        max_area=vessel.area
        if is_fixed and vessel.area
        else costs.number("largest-area", vessel.max_area),
        max_flow=costs.number("largest-flow", vessel.max_flow),
        utility=utility.name,
        utility_temperature=utility.supply,
        utility_rate=rate,
        price=price,
    )


def state_cycle(work: Workspace, plant: BatchPlant) -> Fact:
    return work.session.give("batch-cycle", str(plant.place), hours=plant.cycle)

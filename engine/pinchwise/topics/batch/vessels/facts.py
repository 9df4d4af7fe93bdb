"""Fills in what a batch plant's vessels leave out, and gives them as facts."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from pinchwise.economics.cost_facts import default_law, state_cost_laws, state_finance
from pinchwise.economics.running_costs import RunningCosts
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import CostLaw, Utility, known
from pinchwise.model.constants import KG_A_TONNE, SECONDS_AN_HOUR
from pinchwise.topics.batch.plant import BatchPlant, Vessel
from pinchwise.topics.batch.vessels.correction import (
    BatchTerms,
    UtilityCorrection,
    VesselCharge,
    VesselUtility,
    without_integration,
)
from pinchwise.workspace.choices import choose, report_no_choice
from pinchwise.workspace.workspace import Workspace


class StatedVessel(NamedTuple):
    """`facts` are the vessel and its correction today. `alone` uses the utilities in turn."""

    charge: VesselCharge
    alone: UtilityCorrection
    facts: tuple[Fact, Fact]


class VesselTerms(NamedTuple):
    """`approach` is the fact of the least approach, and `basis` has those of the other terms."""

    terms: BatchTerms
    approach: Fact
    basis: list[Fact]
    vessels: dict[str, StatedVessel]

    def hours_alone(self, equipment: str) -> float:
        own = (v.alone.time for v in self.vessels.values() if v.charge.equipment == equipment)
        return float(sum(own)) / SECONDS_AN_HOUR


def state_vessels(work: Workspace, plant: BatchPlant) -> VesselTerms:
    terms, approach, basis = _state_terms(work, plant)
    found = (_state_vessel(work, plant, vessel, terms, basis) for vessel in plant.vessels)
    stated = VesselTerms(terms, approach, basis, {v.charge.name: v for v in found if v})
    for name in dict.fromkeys(vessel.charge.equipment for vessel in stated.vessels.values()):
        own = [vessel for vessel in stated.vessels.values() if vessel.charge.equipment == name]
        result = statement(
            "heating-time",
            equipment=name,
            needed=stated.hours_alone(name),
            scheduled=sum(vessel.charge.seconds for vessel in own) / SECONDS_AN_HOUR,
            confined=any(vessel.charge.confined for vessel in own),
        )
        work.session.calculate("add-up-heating", [vessel.facts[1] for vessel in own], result)
    return stated


def time_held(
    stated: VesselTerms, subject: str, scheme: str, extra: Mapping[str, float], cost: float
) -> Iterator[Statement]:
    for name, hours in extra.items():
        before, naming = stated.hours_alone(name), {"subject": subject, "scheme": scheme}
        yield statement(
            "time-held", equipment=name, before=before, after=before + hours, cost=cost, **naming
        )


def _state_terms(work: Workspace, plant: BatchPlant) -> tuple[BatchTerms, Fact, list[Fact]]:
    """Return the terms, the fact of the least approach, and the facts of the rest."""
    costs, finance = RunningCosts(work, place=plant.place), state_finance(work)
    approach, setting = work.min_approach
    if work.stated.costs.new_exchanger:
        material, laws = state_cost_laws(work)
        surfaces = material.new_exchanger
    else:
        surfaces, laws = default_law(work, "vessel-surface")

    def law(of: str, stated: CostLaw | None) -> CostLaw:
        terms = (stated.fixed, stated.per_area, stated.exponent) if stated else (None,) * 3
        names = (f"{of}-fixed-cost", f"{of}-size-cost", f"{of}-cost-exponent")
        return CostLaw(*(costs.number(n, t) for n, t in zip(names, terms, strict=True)))

    terms = BatchTerms(
        cycle=plant.cycle,
        batches=costs.hours / plant.cycle,
        annuity=finance.annuity,
        capital_factor=finance.valuation.capital_factor(),
        approach=approach,
        u=costs.number("batch-exchanger-u", plant.u),
        electricity=costs.electricity,
        pump_power=costs.number("circulation-power", plant.pump_power),
        fluid_heat=costs.number("agent-specific-heat"),
        max_tank=costs.number("largest-tank", plant.max_tank),
        exchanger=surfaces,
        pump=law("pump", plant.pump_cost),
        tank=law("tank", plant.tank_cost),
    )
    if plant.value:
        costs.stated("Value of a batch", plant.value, "money")
        busy = {f.text("equipment"): f.number("hours") for f in work.session.of_type("occupancy")}
        limiting = {name for name, hours in busy.items() if hours == max(busy.values())}
        # Equipment whose steps are not listed may be what limits the cycle.
        limiting |= {known(v.equipment) for v in plant.vessels} - busy.keys()
        hour_cost = plant.value * terms.batches / plant.cycle if limiting else 0.0
        terms = replace(terms, limiting=frozenset(limiting), hour_cost=hour_cost)
    return terms, setting, [state_cycle(work, plant), finance.fact, *laws, *costs.facts]


def _state_vessel(
    work: Workspace, plant: BatchPlant, vessel: Vessel, terms: BatchTerms, basis: list[Fact]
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
        equipment=known(vessel.equipment),
    )
    if (utility := _utility(vessel, terms.approach, given, costs)) is None:
        report_no_choice(session, name, "utility", vessel.place)
        return None
    charge = _charge(work, vessel, utility, terms, costs)
    today = alone = without_integration(charge, terms)
    if vessel.utility and charge.utilities[1:]:
        today = without_integration(replace(charge, utilities=charge.utilities[-1:]), terms)
    result = statement(
        "vessel-alone",
        vessel=name,
        utility=", then ".join(turn.utility.name for turn in today.turns if turn.heat > 0),
        surface=charge.surface,
        area=float(today.area),
        installed=charge.area is not None,
        heat=float(today.heat),
        time=float(today.time) / SECONDS_AN_HOUR,
        window=vessel.stop - vessel.start,
        cost=float(today.running),
    )
    (fact,) = session.calculate("correct-vessel", [given, *costs.facts, *basis], result)
    if today is not alone and alone.running < today.running:
        first, extra = alone.turns[:-1], float(alone.time - today.time) / SECONDS_AN_HOUR
        names = " and ".join(turn.utility.name for turn in first if turn.heat > 0)
        lost = float(terms.cost_of_time({charge.equipment: extra}))
        result = statement(
            "cheaper-utility-first",
            measure=f"Use {names} first in {name}",
            vessel=name,
            first=names,
            utility=utility.name,
            heat=float(sum(turn.heat for turn in first)),
            hours=extra,
            saving=float(today.running - alone.running) - lost,
            capital=costs.number("connection-cost", plant.connection_cost)
            + float(alone.capital - today.capital),
            co2=terms.batches * float(today.co2 - alone.co2),
        )
        session.calculate("use-utilities-in-turn", [fact, *costs.facts], result)
    return StatedVessel(charge, alone, (given, fact))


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


def _in_turn(
    vessel: Vessel, last: Utility, terms: BatchTerms, costs: RunningCosts
) -> tuple[VesselUtility, ...]:
    """Return the cheaper utilities that can start the duty, cheapest first, and then the last."""
    work, kind = costs.work, vessel.utility_kind

    def ready(utility: Utility) -> VesselUtility:
        rate = math.inf
        if abs(utility.supply - utility.target) > work.knowledge.threshold("condensing-span"):
            rate = terms.fluid_heat * costs.number("vessel-utility-flow", vessel.utility_flow)
        return VesselUtility(utility.name, utility.supply, rate, *costs.tariff(utility.name))

    able = (u for u in work.stated.utilities if u.reach(kind, vessel.supply) > terms.approach)
    cheaper = [u for u in able if work.defaults.price(u) < work.defaults.price(last)]
    return tuple(map(ready, (*sorted(cheaper, key=work.defaults.price), last)))


def _charge(
    work: Workspace, vessel: Vessel, utility: Utility, terms: BatchTerms, costs: RunningCosts
) -> VesselCharge:
    area = vessel.area
    if vessel.surface is None:
        work.defaults.use("vessel-surface", vessel.name)
    if area is None and vessel.is_of_recipe:
        area = costs.number("jacket-area") * (vessel.mass / KG_A_TONNE) ** (2 / 3)
    elif area is None:
        work.defaults.use("vessel-area", vessel.name)
    # Confined contents can be given a coil at most, and an old jacket needs no bound.
    fixed = area if vessel.confined else None
    return VesselCharge(
        name=vessel.name,
        equipment=known(vessel.equipment),
        mass=vessel.mass,
        specific_heat=vessel.specific_heat,
        supply=vessel.supply,
        target=vessel.target,
        window=(vessel.start, vessel.stop),
        confined=vessel.confined,
        surface=vessel.surface or "jacket",
        area=area,
        u=costs.number("vessel-u", vessel.u),
        max_area=fixed or costs.number("largest-area", vessel.max_area),
        max_flow=costs.number("largest-flow", vessel.max_flow),
        utilities=_in_turn(vessel, utility, terms, costs),
    )


def state_cycle(work: Workspace, plant: BatchPlant) -> Fact:
    return work.session.give("batch-cycle", str(plant.place), hours=plant.cycle)

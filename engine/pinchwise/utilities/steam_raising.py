"""The steam that waste heat could raise, and its credit."""

from collections.abc import Sequence
from itertools import accumulate

from pinchwise.economics.cost_facts import state_finance, tonnes_a_year
from pinchwise.economics.limit_facts import state_limits
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import Segment, Stream, known
from pinchwise.model.firing import SteamRaising
from pinchwise.model.record.utilities import RaisedSteam
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.cascade import Cascade, SegmentTable, cascade
from pinchwise.pinch.grand_composite import most_steam
from pinchwise.plan.audit import Planning
from pinchwise.plan.items import OTHER
from pinchwise.plan.machines import LoadMachine
from pinchwise.thermo.fluids import water
from pinchwise.thermo.profile import stretch_of
from pinchwise.thermo.rating import side_of
from pinchwise.workspace.workspace import Workspace


def raise_steam(
    work: Workspace, targeting: Targeting, diagnosis: Diagnosis | None
) -> tuple[RaisedSteam, ...]:
    """Each entry has all the waste heat to itself, so the entries are alternatives."""
    dt_min, raised = targeting.targets.dt_min, []
    for steam in work.stated.steam_raising:
        ends = (steam.feed_temperature, steam.temperature)
        stretches = water.heat_per_kg("cold", *ends, steam.pressure, is_steam=True)
        flow = most_steam(cascade(targeting.table, dt_min), stretches, dt_min)
        today = None
        if diagnosis:
            cooled = _cooled_away(work, diagnosis)
            today = most_steam(cooled, stretches, dt_min) if cooled else 0.0
        raised.append(_record(steam, stretches, flow, today, dt_min / 2))
        basis = diagnosis.use if diagnosis else targeting.targets_fact
        _state(work, steam, flow if today is None else today, stretches, basis)
    return tuple(raised)


def _cooled_away(work: Workspace, diagnosis: Diagnosis) -> Cascade | None:
    """Return the cascade of the heat in today's coolers, but for those that earn a credit."""
    network, streams = diagnosis.network, []
    for unit in network.units.values():
        utility = work.case.utility.get(unit.cold)
        if unit.duty and utility and (utility.price or 0) >= 0:
            side, own = side_of(network, unit, "hot"), work.case.stream[unit.hot].dt_contribution
            flow = network.passage(unit.name, unit.hot).fraction
            segments = tuple(stretch_of(side.profile, side.inlet, side.outlet, flow))
            streams.append(Stream(unit.name, "hot", segments, own))
    dt_min = diagnosis.targeting.targets.dt_min
    return cascade(SegmentTable.of(streams), dt_min) if streams else None


def _record(
    steam: SteamRaising,
    stretches: Sequence[Segment],
    flow: float,
    today: float | None,
    shift: float,
) -> RaisedSteam:
    boiling, hottest_first = water.boiling_point(steam.pressure), stretches[::-1]
    heats = accumulate((flow * each.duty for each in hottest_first), initial=0.0)
    temperatures = [steam.temperature, *(each.supply for each in hottest_first)]
    return RaisedSteam(
        name=steam.name,
        boiling_point=boiling,
        flow=flow,
        preheat=flow * sum(each.duty for each in stretches if each.supply < boiling),
        evaporation=flow * sum(each.duty for each in stretches if not each.span),
        superheat=flow * sum(each.duty for each in stretches if each.target > boiling),
        flow_today=today,
        line=tuple((q, t + shift) for q, t in zip(heats, temperatures, strict=True)),
    )


def _state(
    work: Workspace, steam: SteamRaising, flow: float, stretches: Sequence[Segment], basis: Fact
) -> None:
    give, source, name = work.session.give, str(steam.place), steam.name
    temperatures = {"feed": steam.feed_temperature, "leaves": steam.temperature}
    boiling, heat = water.boiling_point(steam.pressure), flow * sum(s.duty for s in stretches)
    wanted = give("steam-wanted", source, name=name, boils=boiling, **temperatures)
    result = statement(
        "steam-raised",
        name=name,
        measure=f"Raising {name}",
        flow=flow,
        heat=heat,
        source="the heat in today's coolers" if work.units else "the surplus below the pinch",
    )
    work.session.calculate("fit-steam", [wanted, basis], result)
    if steam.price is not None:
        carbon = work.case.costs.carbon_price or 0.0
        tonnes = tonnes_a_year(work, work.defaults.number("hot-utility-co2", steam.co2, name))
        give("steam-credit", source, name=name, price=steam.price + carbon * tonnes, co2=tonnes)
        if steam.capital is not None:
            give("steam-plant-cost", source, name=name, capital=steam.capital)
            state_limits(work)
            credit, per_kg = steam.price + carbon * tonnes, sum(s.duty for s in stretches)
            machine = LoadMachine(
                subject=f"Raising {name}",
                loads=[(each.supply, each.target, -each.duty) for each in stretches],
                approach=work.dt_min.value,
                valuation=state_finance(work).valuation,
                earns=lambda flow: ({OTHER: flow * per_kg * credit}, flow * per_kg * tonnes),
                capital=lambda _: known(steam.capital),
            )
            work.topic(Planning).offer(machine)

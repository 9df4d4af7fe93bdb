"""Prices the move of each heater's and cooler's duty to a cheaper utility."""

from collections.abc import Iterator

from pinchwise.economics.cost_facts import state_cost_laws, state_finance, tonnes_per_kw
from pinchwise.inference.session import statement
from pinchwise.model.case import Utility, known
from pinchwise.pinch.audit.diagnosis import Diagnosis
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
    if switch.is_whole:
        costs = work.case.costs
        move, fact = work.number("repipe-cost", costs.repipe, costs.place_of("repipe"))
        capital = move + piping + terms.area_cost(unit.name, match, switch.area)
        results.append(statement("level-repipe", measure=measure, capital=capital))
        premises.append(fact)
    work.session.calculate("switch-level", premises, *results)

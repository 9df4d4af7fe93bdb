"""Finds the duties of the periods that state none, from the hardware that the others show."""

from dataclasses import replace

from pinchwise.model.case import Case, Period
from pinchwise.model.network import Network
from pinchwise.retrofit.audit.practice import PracticeRules
from pinchwise.retrofit.practice.field import FieldPractice
from pinchwise.retrofit.sizing.fixed_hardware import best_operation
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.thermo.fixed_area import Hardware
from pinchwise.thermo.period_surfaces import PeriodPlant
from pinchwise.workspace.workspace import PartAudit, Workspace


def with_rated_periods(case: Case, audit: PartAudit) -> Case:
    """Return the case with every period run as well as today's hardware allows."""
    if not any(period.is_rated for period in case.periods):
        return case
    # The rules say which units are fired, and whether films follow flow.
    work = audit(replace(case.as_written or case, periods=()), ["PracticeRules"])
    idle = replace(case, periods=tuple(map(_without_duties, case.periods)))
    plants = work.topic(PracticeRules).plants(case=work.defaults.complete(idle))
    periods = tuple(
        _rated(work, period, plant) if period.is_rated else period
        for period, plant in zip(case.periods, plants, strict=True)
    )
    first = periods[0].case
    return replace(case, exchangers=first.exchangers, order=first.order, periods=periods)


def _without_duties(period: Period) -> Period:
    units = tuple(replace(unit, duty=0.0) for unit in period.case.exchangers)
    return (
        replace(period, case=replace(period.case, exchangers=units)) if period.is_rated else period
    )


def _rated(work: Workspace, period: Period, plant: PeriodPlant) -> Period:
    """No approach is asked of what stands. A heater or cooler is limited only by a stated size."""
    case, stated = plant.period.case, period.case
    firing = {unit.name: (0.0, unit.capacity) for unit in case.exchangers if unit.capacity}
    terms = RetrofitTerms(
        case,
        plant.surfaces,
        min_approach=0.0,
        thresholds=SizingThresholds.of(work.knowledge.threshold),
        practice=FieldPractice(flows=work.topic(PracticeRules).practice().flows, firing=firing),
        loads=period.loads,
    )
    hardware = {
        name: Hardware(each.installed_area, each, each.shells)
        for name, each in plant.surfaces.items()
        if each.has_area
        and (each.unit.area or case.role(each.unit.hot, each.unit.cold) == "exchanger")
    }
    network = best_operation(terms, Network(case, work.case.exchangers, case.order), hardware)
    units = tuple(replace(unit, duty=network.units[unit.name].duty) for unit in stated.exchangers)
    return replace(period, case=replace(stated, exchangers=units, order=dict(network.order)))

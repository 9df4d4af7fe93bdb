"""Every topic of an audit, in the order in which they rest on each other."""

from collections.abc import Iterator

from pinchwise.auditing.area_diagnosis import AreaDiagnosis
from pinchwise.auditing.batch_cycle import assess_cycle
from pinchwise.auditing.columns import place_columns
from pinchwise.auditing.cost_targeting import CostTargeting
from pinchwise.auditing.data_quality import assess_data
from pinchwise.auditing.designing import Designing
from pinchwise.auditing.diagnosis import Diagnosis
from pinchwise.auditing.emissions import EmissionCount
from pinchwise.auditing.evaporator import assess_evaporator
from pinchwise.auditing.exergy import assess_exergy
from pinchwise.auditing.furnaces import assess_furnaces
from pinchwise.auditing.heat_pumps import HeatPumping
from pinchwise.auditing.measures import Measures
from pinchwise.auditing.network_pinch import NetworkPinch
from pinchwise.auditing.precedents import Precedents
from pinchwise.auditing.process_changes import ProcessChanges
from pinchwise.auditing.refrigeration import target_refrigeration
from pinchwise.auditing.retrofit_targeting import AreaBasis, RetrofitTargeting
from pinchwise.auditing.retrofit_terms import state_limits
from pinchwise.auditing.retrofitting import Retrofitting
from pinchwise.auditing.steam_heaters import SteamHeaters
from pinchwise.auditing.target_limits import state_target_step, state_target_without_kept
from pinchwise.auditing.target_pricing import TargetPricing
from pinchwise.auditing.targeting import Targeting, nominal_targets
from pinchwise.auditing.topic import Settled, Topic
from pinchwise.auditing.total_site import target_site
from pinchwise.auditing.turbines import place_turbines
from pinchwise.auditing.unit_savings import state_unit_savings
from pinchwise.auditing.utility_levels import UtilityLevels
from pinchwise.auditing.vessel_pairs import VesselPairs
from pinchwise.auditing.what_if import WhatIf
from pinchwise.auditing.workspace import Workspace


def start_topics(work: Workspace) -> Iterator[Topic]:
    if work.stated.is_steady:
        yield from _steady_topics(work)
    else:
        yield nominal_targets(work)
        assess_data(work)
    if not work.stated.exchangers:
        state_limits(work)
    yield Settled(batch=assess_cycle(work))
    if work.stated.batch and work.stated.batch.vessels:
        yield VesselPairs(work, work.stated.batch)
    yield Settled(effects=assess_evaporator(work))
    yield SteamHeaters(work)
    yield Measures(work)


def _steady_topics(work: Workspace) -> Iterator[Topic]:
    """These rest on the problem table, and so on streams that all run all the time."""
    yield (targeting := Targeting(work))
    diagnosis = Diagnosis(work, targeting) if work.stated.exchangers else None
    assess_data(work)
    yield Settled(cost_targets=CostTargeting(work, targeting).record)
    state_target_step(work, targeting)
    state_target_without_kept(work, targeting)
    if not diagnosis:
        state_unit_savings(work, targeting)

    retrofit = None
    if diagnosis:
        basis = AreaBasis(work, diagnosis)
        yield RetrofitTargeting(work, diagnosis, basis)
        yield Settled(area_use=AreaDiagnosis(work, diagnosis, basis).record)
        yield NetworkPinch(work, diagnosis)
        yield (retrofit := Retrofitting(work, diagnosis))
        if work.brief.modification:
            WhatIf(retrofit, work.brief.modification)
    elif work.brief.effort != "none":
        yield Designing(work, targeting)

    pricing = TargetPricing(work, targeting)
    yield Settled(turbines=place_turbines(pricing))
    yield HeatPumping(pricing)
    yield Settled(refrigeration=target_refrigeration(pricing))
    yield Settled(site=target_site(pricing))
    yield ProcessChanges(pricing)
    yield Settled(columns=place_columns(pricing))

    levels = UtilityLevels(work, targeting, diagnosis)
    yield Settled(utility_placement=levels.record)
    yield Settled(exergy=assess_exergy(work, levels, diagnosis))
    yield Settled(furnaces=assess_furnaces(work, levels, retrofit))
    yield EmissionCount(work, levels, retrofit)
    yield Precedents(work, targeting)

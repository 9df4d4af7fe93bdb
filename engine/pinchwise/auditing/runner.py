"""One audit: case to facts, facts through rules, and the outcome to a record."""

from importlib.metadata import version

from pinchwise.auditing.area_diagnosis import AreaDiagnosis
from pinchwise.auditing.columns import place_columns
from pinchwise.auditing.cost_targeting import CostTargeting
from pinchwise.auditing.data_quality import assess_data
from pinchwise.auditing.designing import Commission, Designing
from pinchwise.auditing.diagnosis import Diagnosis
from pinchwise.auditing.emissions import EmissionCount
from pinchwise.auditing.exergy import assess_exergy
from pinchwise.auditing.furnaces import assess_furnaces
from pinchwise.auditing.heat_pumps import HeatPumping
from pinchwise.auditing.measures import collect_measures
from pinchwise.auditing.process_changes import ProcessChanges
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.refrigeration import target_refrigeration
from pinchwise.auditing.retrofit_terms import state_limits
from pinchwise.auditing.retrofitting import Retrofitting
from pinchwise.auditing.target_pricing import TargetPricing
from pinchwise.auditing.targeting import Targeting
from pinchwise.auditing.total_site import target_site
from pinchwise.auditing.turbines import place_turbines
from pinchwise.auditing.utility_levels import UtilityLevels
from pinchwise.auditing.what_if import WhatIf
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.session import Session
from pinchwise.model.case import Case
from pinchwise.model.modification import Modification
from pinchwise.model.record.audit import Record
from pinchwise.model.record.plant import StreamData, UtilityData


def run_audit(
    case: Case,
    knowledge: Knowledge,
    *,
    dt_min: float | None,
    effort: str,
    progress: bool,
    modification: Modification | None,
    commission: Commission | None = None,
) -> Record:
    work = Workspace(case, Session.start(knowledge))
    targeting = Targeting(work, dt_min)
    diagnosis = Diagnosis(work, targeting) if case.exchangers else None
    assess_data(work)
    costs = CostTargeting(work, targeting)
    area = AreaDiagnosis(work, diagnosis, searching=effort != "none") if diagnosis else None
    designing = Designing(work, targeting, effort, commission)
    retrofit = Retrofitting(work, diagnosis, effort, progress) if diagnosis else None
    if retrofit and modification:
        WhatIf(retrofit, modification)
    if not retrofit:
        state_limits(work)
    pricing = TargetPricing(work, targeting)
    turbines, heat_pumps = place_turbines(pricing), HeatPumping(pricing)
    refrigeration, site = target_refrigeration(pricing), target_site(pricing)
    changes, columns = ProcessChanges(pricing), place_columns(pricing)
    levels = UtilityLevels(work, targeting, diagnosis)
    exergy, furnaces = assess_exergy(work, levels, diagnosis), assess_furnaces(work, levels)
    emissions = EmissionCount(work, levels, retrofit)

    work.session.run()

    reasoning = Reasoning(work.session, work.currency)
    return Record(
        version=version("pinchwise"),
        name=case.name,
        source=case.source,
        report=case.report,
        currency=work.currency,
        streams=_streams(work.case),
        utilities=_utilities(work.case),
        targets=targeting.targets,
        curves=targeting.curves,
        existing=retrofit.existing() if retrofit else None,
        design=designing.record(reasoning),
        findings=reasoning.findings(),
        proposals=retrofit.proposals(reasoning) if retrofit else (),
        recommended=retrofit.recommended() if retrofit else None,
        search=retrofit.search if retrofit else None,
        measures=collect_measures(work.session, reasoning),
        cost_targets=costs.record,
        retrofit_targets=area.retrofit.record() if area else None,
        area_use=area.record if area else None,
        turbines=turbines,
        heat_pumps=tuple(heat_pumps.placed),
        refrigeration=refrigeration,
        process_changes=changes.ranked(),
        columns=columns,
        site=site,
        exergy=exergy,
        utility_placement=levels.record,
        furnaces=furnaces,
        emissions=emissions.record(),
        assumptions=work.defaults.assumptions(work.currency),
        not_assessed=reasoning.not_assessed(),
        rules=reasoning.rules(),
        calculations=reasoning.calculations(),
        fact_types=reasoning.fact_types(),
        facts=reasoning.facts(),
        trace=reasoning.trace(),
        case=dict(case.document),
    )


def _streams(case: Case) -> tuple[StreamData, ...]:
    return tuple(
        StreamData(
            name=stream.name,
            kind=stream.kind,
            supply=stream.supply,
            target=stream.target,
            duty=stream.duty,
            segments=stream.segments,
            zone=stream.zone,
        )
        for stream in case.streams
    )


def _utilities(case: Case) -> tuple[UtilityData, ...]:
    return tuple(
        UtilityData(name=u.name, kind=u.kind, supply=u.supply, target=u.target, price=u.price)
        for u in case.utilities
    )

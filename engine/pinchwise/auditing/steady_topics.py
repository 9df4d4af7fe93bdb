"""The topics that rest on the problem table, and so on streams that all run all the time."""

from collections.abc import Callable
from functools import partial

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
from pinchwise.auditing.process_changes import ProcessChanges
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.refrigeration import target_refrigeration
from pinchwise.auditing.retrofitting import Retrofitting
from pinchwise.auditing.target_pricing import TargetPricing
from pinchwise.auditing.targeting import Targeting
from pinchwise.auditing.total_site import target_site
from pinchwise.auditing.turbines import place_turbines
from pinchwise.auditing.utility_levels import UtilityLevels
from pinchwise.auditing.what_if import WhatIf
from pinchwise.auditing.workspace import Workspace
from pinchwise.model.modification import Modification
from pinchwise.model.record.audit import Record


def start_steady_topics(
    work: Workspace,
    *,
    dt_min: float | None,
    effort: str,
    progress: bool,
    modification: Modification | None,
    commission: Commission | None,
) -> Callable[[Reasoning], partial[Record]]:
    """State their facts. The result gives their part of the record once the rules have run."""
    targeting = Targeting(work, dt_min)
    diagnosis = Diagnosis(work, targeting) if work.stated.exchangers else None
    assess_data(work)
    costs = CostTargeting(work, targeting)
    area = AreaDiagnosis(work, diagnosis, searching=effort != "none") if diagnosis else None
    designing = Designing(work, targeting, effort, commission)
    retrofit = Retrofitting(work, diagnosis, effort, progress) if diagnosis else None
    if retrofit and modification:
        WhatIf(retrofit, modification)
    pricing = TargetPricing(work, targeting)
    turbines, heat_pumps = place_turbines(pricing), HeatPumping(pricing)
    refrigeration, site = target_refrigeration(pricing), target_site(pricing)
    changes, columns = ProcessChanges(pricing), place_columns(pricing)
    levels = UtilityLevels(work, targeting, diagnosis)
    exergy, furnaces = assess_exergy(work, levels, diagnosis), assess_furnaces(work, levels)
    emissions = EmissionCount(work, levels, retrofit)

    return lambda reasoning: partial(
        Record,
        targets=targeting.targets,
        curves=targeting.curves,
        existing=retrofit.existing() if retrofit else None,
        design=designing.record(reasoning),
        proposals=retrofit.proposals(reasoning) if retrofit else (),
        recommended=retrofit.recommended() if retrofit else None,
        search=retrofit.search if retrofit else None,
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
    )

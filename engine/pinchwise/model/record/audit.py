"""The whole record, as written to audit.json."""

from typing import Any

from pinchwise.model.record.base import Part
from pinchwise.model.record.batch import BatchTargets, PairDesign
from pinchwise.model.record.costs import AreaUse, CostTargets, RetrofitTargets
from pinchwise.model.record.design import Design
from pinchwise.model.record.energy import Curves, Targets
from pinchwise.model.record.exergy import Exergy
from pinchwise.model.record.machines import PlacedHeatPump, PlacedTurbine, RefrigerationTargets
from pinchwise.model.record.measures import Measure
from pinchwise.model.record.plant import Existing, StreamData, UtilityData
from pinchwise.model.record.precedents import Precedent
from pinchwise.model.record.process import ChangeEffect, PlacedColumn
from pinchwise.model.record.proposals import Proposal, Search
from pinchwise.model.record.reasoning import (
    Assumption,
    CalculationEntry,
    FactEntry,
    FactTypeEntry,
    Finding,
    NotAssessed,
    RuleEntry,
    TraceStep,
)
from pinchwise.model.record.site import SiteTargets
from pinchwise.model.record.steam_heating import Effect, HeaterCandidate
from pinchwise.model.record.utilities import Emissions, FurnaceResult, UtilityPlacement
from pinchwise.model.report_details import ReportDetails

RECORD_FORMAT = 1


class Record(Part, frozen=True, kw_only=True):
    """Everything that an audit found, and why. A report is made from this alone."""

    format: int = RECORD_FORMAT
    version: str
    name: str
    source: str | None
    report: ReportDetails
    currency: str
    streams: tuple[StreamData, ...]
    utilities: tuple[UtilityData, ...]
    targets: Targets
    curves: Curves
    existing: Existing | None = None
    design: Design | None = None
    findings: tuple[Finding, ...]
    proposals: tuple[Proposal, ...] = ()
    recommended: str | None = None
    search: Search | None = None
    measures: tuple[Measure, ...] = ()
    exergy: Exergy | None = None
    utility_placement: UtilityPlacement | None = None
    furnaces: tuple[FurnaceResult, ...] = ()
    emissions: Emissions | None = None
    batch: BatchTargets | None = None
    vessel_pairs: tuple[PairDesign, ...] = ()
    steam_heaters: tuple[HeaterCandidate, ...] = ()
    effects: tuple[Effect, ...] = ()
    cost_targets: CostTargets | None = None
    retrofit_targets: RetrofitTargets | None = None
    area_use: AreaUse | None = None
    turbines: tuple[PlacedTurbine, ...] = ()
    heat_pumps: tuple[PlacedHeatPump, ...] = ()
    refrigeration: RefrigerationTargets | None = None
    process_changes: tuple[ChangeEffect, ...] = ()
    columns: tuple[PlacedColumn, ...] = ()
    site: SiteTargets | None = None
    precedents: tuple[Precedent, ...] = ()
    assumptions: tuple[Assumption, ...]
    not_assessed: tuple[NotAssessed, ...]
    rules: dict[str, RuleEntry]
    calculations: dict[str, CalculationEntry]
    fact_types: dict[str, FactTypeEntry]
    facts: tuple[FactEntry, ...]
    trace: tuple[TraceStep, ...]
    case: dict[str, Any]

    @property
    def disabled_rules(self) -> list[str]:
        return [name for name, rule in self.rules.items() if rule.outcome == "disabled"]

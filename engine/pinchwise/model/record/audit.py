"""The part of audit.json that every audit has. Each topic adds fields of its own."""

from typing import Any

from pinchwise.model.case import Practice
from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.costs import AreaUse, CostTargets, RetrofitTargets
from pinchwise.model.record.design import Design
from pinchwise.model.record.energy import Curves, Targets
from pinchwise.model.record.measures import Measure
from pinchwise.model.record.periods import PeriodMeans, PeriodResult
from pinchwise.model.record.plan import Plan
from pinchwise.model.record.plant import ExistingNetwork, StreamData, UtilityData
from pinchwise.model.record.proposals import Proposal, SearchSummary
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
from pinchwise.model.record.utilities import UtilityPlacement
from pinchwise.model.report_details import ReportDetails

RECORD_FORMAT = 1


class CoreRecord(RecordPart, frozen=True, kw_only=True):
    """Everything that an audit found, and why. A report is made from this alone."""

    format: int = RECORD_FORMAT
    version: str
    name: str
    source: str | None
    report: ReportDetails
    currency: str
    practice: Practice = "textbook"
    streams: tuple[StreamData, ...]
    utilities: tuple[UtilityData, ...]
    targets: Targets
    curves: Curves
    existing: ExistingNetwork | None = None
    periods: tuple[PeriodResult, ...] = ()
    means: PeriodMeans | None = None
    design: Design | None = None
    findings: tuple[Finding, ...]
    proposals: tuple[Proposal, ...] = ()
    recommended: str | None = None
    search: SearchSummary | None = None
    measures: tuple[Measure, ...] = ()
    plan: Plan | None = None
    utility_placement: UtilityPlacement | None = None
    cost_targets: CostTargets | None = None
    retrofit_targets: RetrofitTargets | None = None
    area_use: AreaUse | None = None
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

"""The one list of topics. docs/development/architecture.md says what a topic consists of."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any, NamedTuple

from pinchwise.model.case import Case

if TYPE_CHECKING:
    from pinchwise.readers.case_format import CaseFormat
    from pinchwise.report.sheets.rows import SheetGroup
    from pinchwise.workspace.topic import Topic


def any_plant(case: Case) -> bool:
    return True


def steady(case: Case) -> bool:
    return case.is_steady


def unsteady(case: Case) -> bool:
    return not case.is_steady


def rateable(case: Case) -> bool:
    return case.is_steady or case.is_sliced


def with_network(case: Case) -> bool:
    return rateable(case) and bool(case.exchangers)


def with_seasons(case: Case) -> bool:
    return bool(case.periods) and not case.is_sliced


def with_periods(case: Case) -> bool:
    return bool(case.periods)


def without_network(case: Case) -> bool:
    return not case.exchangers


class Registration(NamedTuple):
    """A topic's class, the plants that it applies to, and the topics that it cannot run without.

    The class is named and not imported, so that a command loads only the code that it runs.
    """

    path: str
    applies_to: Callable[[Case], bool]
    needs: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    def load(self) -> "type[Topic]":
        module = import_module(f"pinchwise.{self.path.rpartition('.')[0]}")
        topic: type[Topic] = getattr(module, self.name)
        return topic


def _topic(path: str, applies_to: Callable[[Case], bool], *needs: str) -> Registration:
    return Registration(path, applies_to, needs)


# Topics state their facts in this order, so each stands below those that it needs.
TOPICS = (
    _topic("pinch.audit.targets.Targeting", rateable),
    _topic("pinch.audit.targets.NominalTargeting", unsteady),
    _topic("pinch.audit.diagnosis.Diagnosis", with_network, "Targeting"),
    _topic("data_quality.audit.DataQuality", any_plant),
    _topic("pinch.audit.cost_targets.CostTargeting", steady, "Targeting"),
    _topic("pinch.audit.caveats.TargetCaveats", steady, "Targeting"),
    _topic("pinch.audit.unit_savings.UnitSavings", without_network, "Targeting"),
    _topic("retrofit.audit.area_basis.AreaBasis", steady, "Diagnosis"),
    _topic("retrofit.audit.targets.RetrofitTargeting", steady, "AreaBasis"),
    _topic("retrofit.audit.area_use.AreaDiagnosis", steady, "AreaBasis"),
    _topic("retrofit.audit.practice.PracticeRules", rateable, "Diagnosis"),
    _topic("retrofit.audit.network_pinch.NetworkPinch", rateable, "PracticeRules"),
    _topic("retrofit.audit.search.Retrofitting", rateable, "NetworkPinch"),
    _topic("retrofit.audit.what_if.WhatIf", rateable, "Retrofitting"),
    _topic("plan.audit.Planning", any_plant),
    _topic("periods.audit.PeriodAudit", with_periods, "Targeting"),
    _topic("periods.measures.MeasuresOverPeriods", with_seasons, "Planning"),
    _topic("design.audit.Designing", without_network, "Targeting"),
    _topic("measures.pricing.TargetPricing", steady, "Targeting", "Planning"),
    _topic("topics.turbines.audit.TurbineAudit", steady, "TargetPricing"),
    _topic("topics.heat_pumps.audit.HeatPumpAudit", steady, "TargetPricing"),
    _topic("topics.refrigeration.audit.RefrigerationAudit", steady, "TargetPricing"),
    _topic("topics.site.audit.SiteAudit", steady, "TargetPricing"),
    _topic("topics.process_changes.audit.ProcessChangeAudit", steady, "TargetPricing"),
    _topic("topics.columns.audit.ColumnAudit", steady, "TargetPricing"),
    _topic("utilities.audit.UtilityLevels", steady, "Targeting", "Planning"),
    _topic("topics.exergy.audit.ExergyAudit", steady, "UtilityLevels"),
    _topic("topics.furnaces.audit.FurnaceAudit", steady, "UtilityLevels"),
    _topic("topics.emissions.audit.EmissionAudit", steady, "UtilityLevels"),
    _topic("topics.precedents.audit.PrecedentAudit", steady, "Targeting"),
    _topic("economics.limit_facts.StatedLimits", without_network),
    _topic("topics.batch.audit.BatchAudit", any_plant, "Planning"),
    _topic("topics.steam_heaters.audit.SteamHeaterAudit", any_plant),
    _topic("measures.audit.MeasureList", any_plant, "Planning"),
)


def topics_for(case: Case, wanted: Iterable[str] | None = None) -> list[Registration]:
    """Return the topics that can run on a case; given `wanted`, only those and their needs."""
    names = {topic.name for topic in TOPICS} if wanted is None else set(wanted)
    for topic in reversed(TOPICS):
        names.update(topic.needs if topic.name in names else ())
    running: dict[str, Registration] = {}
    for topic in TOPICS:
        if topic.name in names and topic.applies_to(case) and running.keys() >= set(topic.needs):
            running[topic.name] = topic
    return list(running.values())


def topic_members(module: str, name: str, topics: Iterable[Registration] = TOPICS) -> Iterator[Any]:
    """Yield `name` from that module of each package under topics/ that has one."""
    for topic in topics:
        folder, package, *_ = topic.path.split(".")
        if folder == "topics" and find_spec(path := f"pinchwise.topics.{package}.{module}"):
            yield getattr(import_module(path), name)


@cache
def case_format() -> "CaseFormat":
    from pinchwise.readers.case_format import CaseFormat

    return CaseFormat(tuple(topic_members("case", "SECTION")))


def topic_sheets() -> "list[SheetGroup]":
    return list(topic_members("sheets", "SHEETS"))

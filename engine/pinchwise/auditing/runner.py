"""One audit: case to facts, facts through rules, and the outcome to a record."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from importlib.metadata import version
from typing import Any

from msgspec import structs

from pinchwise.auditing.record import Record
from pinchwise.auditing.registry import TOPICS, case_format, topic_members, topics_for
from pinchwise.inference.knowledge import Knowledge
from pinchwise.model.case import Case, Notice
from pinchwise.model.problems import InputError, Problem
from pinchwise.model.record.plant import StreamData, UtilityData
from pinchwise.readers.sources import case_from_document
from pinchwise.workspace.options import AuditOptions
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Topic
from pinchwise.workspace.workspace import Workspace

# The core's own keys that are rated and priced as if they ran all year.
_STEADY_KEYS = ("exchangers", "power", "furnaces", "steam_raising")


def run_audit(case: Case, knowledge: Knowledge, options: AuditOptions) -> Record:
    if options.design_request and not case.is_steady:
        message = "a new network is designed for streams that all run all the time."
        raise InputError(Problem(case.place, f"{message} Run a plain audit of this case instead."))
    work, topics = start_audit(case, knowledge, options)
    work.session.run()
    return _record(case, work, topics)


def survey(case: Case, knowledge: Knowledge) -> Record:
    """Return the targets and today's network in the first period. No rule fires, so it is quick."""
    from pinchwise.pinch.audit.diagnosis import Diagnosis

    first = replace(case.running, periods=())
    wanted = ("Targeting", "NominalTargeting", "Diagnosis", "DataQuality")
    work, topics = start_audit(first, knowledge, AuditOptions(effort="none"), wanted)
    today = work.find(Diagnosis)
    return structs.replace(
        _record(case, work, topics), existing=today and today.record(today.surfaces)
    )


def _record(case: Case, work: Workspace, topics: Iterable[Topic]) -> Record:
    reasoning = Reasoning(work.session, work.currency)
    entries: dict[str, Any] = {}
    for topic in topics:
        entries |= topic.entries(reasoning)
    return Record(
        version=version("pinchwise"),
        name=case.name,
        source=case.source,
        report=case.report,
        currency=work.currency,
        streams=tuple(map(StreamData.of, work.whole.streams)),
        utilities=tuple(map(UtilityData.of, work.case.utilities)),
        **entries,
        findings=reasoning.findings(),
        assumptions=work.defaults.assumptions(work.currency),
        not_assessed=reasoning.not_assessed(),
        rules=reasoning.rules(),
        calculations=reasoning.calculations(),
        fact_types=reasoning.fact_types(),
        facts=reasoning.facts(),
        trace=reasoning.trace(),
        case=dict(case.document),
    )


def start_audit(
    case: Case, knowledge: Knowledge, options: AuditOptions, wanted: Iterable[str] | None = None
) -> tuple[Workspace, list[Topic]]:
    """Have all topics, or those `wanted`, state their facts. No rule has fired yet."""
    return _started(prepared(case, knowledge, options), knowledge, options, wanted)


def prepared(case: Case, knowledge: Knowledge, options: AuditOptions) -> Case:
    """Return a case as an audit takes it, with the duties of all its periods."""
    case = _without_steady_parts(_sliced(_read_with(case, knowledge), knowledge, options))
    if options.modification and not (case.is_steady or case.is_sliced):
        message = "this case has no network that can be rated, so none can be changed."
        raise InputError(Problem(case.place, f"{message} List its exchangers and utilities."))
    if not case.periods:
        return case
    from pinchwise.periods.flue_gas import with_flue_gas_following
    from pinchwise.periods.rating import with_rated_periods

    return with_flue_gas_following(
        with_rated_periods(case, partial(_audit_part, knowledge, options))
    )


def _audit_part(
    knowledge: Knowledge, options: AuditOptions, case: Case, wanted: Iterable[str] | None
) -> Workspace:
    plain = AuditOptions(dt_min=options.dt_min, effort="none", practice=options.practice)
    work, _ = _started(case, knowledge, plain, wanted)
    work.session.run()
    return work


def _started(
    case: Case, knowledge: Knowledge, options: AuditOptions, wanted: Iterable[str] | None
) -> tuple[Workspace, list[Topic]]:
    work = Workspace(case, knowledge, options, partial(_audit_part, knowledge, options))
    topics = [registration.load()(work) for registration in topics_for(work.stated, wanted)]
    work.topics += topics
    for topic in topics:
        topic.state_facts()
    return work, topics


def _read_with(case: Case, knowledge: Knowledge) -> Case:
    """Read a case again if this knowledge replaces a default that went into it."""
    defaults = {name: default.value for name, default in knowledge.defaults.items()}
    if all(defaults[name] == value for name, value in case.reading.consulted.items()):
        return case
    again = case_from_document(case.document, case_format(), defaults)
    return replace(again, notices=case.notices)


def _sliced(case: Case, knowledge: Knowledge, options: AuditOptions) -> Case:
    if case.is_steady or not case.streams or case.is_sliced:
        return case
    from pinchwise.periods.time_slices import in_slices

    hours, dt_min = (float(knowledge.defaults[name].value) for name in ("hours", "dt-min"))
    stated = (case.retrofit.min_approach, options.dt_min, case.dt_min, dt_min)
    return in_slices(case, case.hours or hours, next(each for each in stated if each is not None))


def _without_steady_parts(case: Case) -> Case:
    """Say what cannot be rated in a batch plant, and take out a network that cannot."""
    if case.is_steady:
        return case
    left_out = topic_members("case", "SECTION", (t for t in TOPICS if not t.applies_to(case)))
    keys = {*_STEADY_KEYS, *(key for section in left_out for key in section.keys)}
    keys -= {"exchangers"} if case.is_sliced else set()
    stated = [f"'{key}'" for key in case_format().keys if key in keys and case.document.get(key)]
    if not stated:
        return case
    text = (
        f"What the case lists under {', '.join(stated)} is not rated, since that needs streams "
        "that all run all the time. Audit the part of the plant that runs steadily on its own."
    )
    case = replace(case, notices=(*case.notices, Notice(case.name, text, case.place)))
    return case if case.is_sliced else replace(case, exchangers=(), order={})

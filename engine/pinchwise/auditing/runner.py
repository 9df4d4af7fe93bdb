"""One audit: case to facts, facts through rules, and the outcome to a record."""

from importlib.metadata import version
from typing import Any

from pinchwise.auditing.batch_cycle import without_steady_parts
from pinchwise.auditing.brief import Brief
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.topics import start_topics
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.knowledge import Knowledge
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError, Problem
from pinchwise.model.record.audit import Record
from pinchwise.model.record.plant import StreamData, UtilityData


def run_audit(case: Case, knowledge: Knowledge, brief: Brief) -> Record:
    if (brief.modification or brief.commission) and not case.is_steady:
        message = "a network is designed and priced for streams that all run all the time."
        raise InputError(Problem(case.place, f"{message} Run a plain audit of this case instead."))
    work = Workspace(without_steady_parts(case), knowledge, brief)
    topics = list(start_topics(work))
    work.session.run()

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
        streams=tuple(map(StreamData.of, work.case.streams)),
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

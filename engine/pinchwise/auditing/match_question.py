"""Sets up just enough of an audit to say why a match was not proposed."""

from dataclasses import replace

from pinchwise.auditing.runner import start_audit
from pinchwise.inference.knowledge import Knowledge
from pinchwise.model.case import Case
from pinchwise.model.quantities import Phrase
from pinchwise.model.record.audit import CoreRecord
from pinchwise.retrofit.audit.match_question import answer_match, hot_and_cold
from pinchwise.workspace.options import AuditOptions


def ask_about_match(
    case: Case, record: CoreRecord, knowledge: Knowledge, names: tuple[str, str]
) -> list[tuple[str, Phrase]]:
    hot, cold = hot_and_cold(case, names)
    options = AuditOptions(dt_min=record.targets.dt_min, effort="quick", practice=record.practice)
    knowledge = replace(knowledge, disabled=frozenset(record.disabled_rules))
    work, _ = start_audit(case, knowledge, options, wanted=["Retrofitting"])
    return answer_match(work, record, hot, cold)

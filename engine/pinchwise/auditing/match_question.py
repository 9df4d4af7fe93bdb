"""Sets up just enough of an audit to say why a match was not proposed."""

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike

from pinchwise.auditing.registry import case_format
from pinchwise.auditing.runner import start_audit
from pinchwise.inference.knowledge import Knowledge, load_knowledge
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.quantities import Phrase
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.report_details import UnitSystem
from pinchwise.readers.sources import stored_case
from pinchwise.report.display import Display
from pinchwise.retrofit.audit.match_question import answer_match, hot_and_cold
from pinchwise.workspace.options import AuditOptions


def explain_match(
    record: CoreRecord,
    hot: str,
    cold: str,
    kb: Iterable[str | PathLike[str]] = (),
    units: UnitSystem = "si",
) -> str:
    """Return the answer, with a line for each rule."""
    case = stored_case(record.case, case_format())
    if not case.is_steady:
        message = "matches are judged only for streams that all run all the time. Ask for an ID."
        raise InputError(Problem(Place("--match"), message))
    answers = ask_about_match(case, record, load_knowledge(kb), (hot, cold))
    display = Display(record.currency, units)
    return "\n".join(f"{display.phrase(parts)} [rule {rule}]" for rule, parts in answers)


def ask_about_match(
    case: Case, record: CoreRecord, knowledge: Knowledge, names: tuple[str, str]
) -> list[tuple[str, Phrase]]:
    hot, cold = hot_and_cold(case, names)
    options = AuditOptions(dt_min=record.targets.dt_min, effort="quick", practice=record.practice)
    knowledge = replace(knowledge, disabled=frozenset(record.disabled_rules))
    work, _ = start_audit(case, knowledge, options, wanted=["Retrofitting"])
    return answer_match(work, record, hot, cold)

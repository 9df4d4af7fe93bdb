"""`pinchwise explain --match`."""

from collections.abc import Iterable
from os import PathLike

from pinchwise.auditing.registry import case_format
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.report_details import UnitSystem
from pinchwise.report.display import Display


def explain_match(
    record: CoreRecord,
    hot: str,
    cold: str,
    kb: Iterable[str | PathLike[str]] = (),
    units: UnitSystem = "si",
) -> str:
    from pinchwise.auditing.match_question import ask_about_match
    from pinchwise.inference.knowledge import load_knowledge
    from pinchwise.readers.sources import stored_case

    case = stored_case(record.case, case_format())
    if not case.is_steady:
        message = "matches are judged only for streams that all run all the time. Ask for an ID."
        raise InputError(Problem(Place("--match"), message))
    answers = ask_about_match(case, record, load_knowledge(kb), (hot, cold))
    display = Display(record.currency, units)
    return "\n".join(f"{display.phrase(parts)} [rule {rule}]" for rule, parts in answers)

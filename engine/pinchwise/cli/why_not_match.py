"""`pinchwise explain --match`."""

from collections.abc import Iterable
from os import PathLike

from pinchwise.model.record.audit import Record


def explain_match(
    record: Record, hot: str, cold: str, kb: Iterable[str | PathLike[str]] = ()
) -> str:
    from pinchwise.auditing.match_inquiry import answer_match
    from pinchwise.inference.knowledge import load_knowledge
    from pinchwise.readers.sources import case_from_document

    answers = answer_match(case_from_document(record.case), record, load_knowledge(kb), (hot, cold))
    return "\n".join(f"{text} [rule {rule}]" for rule, text in answers)

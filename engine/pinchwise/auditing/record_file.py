"""Reads audit.json back."""

from pathlib import Path
from typing import Any

import msgspec

from pinchwise.auditing.record import Record
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.record.audit import RECORD_FORMAT

MAX_RECORD_BYTES = 200_000_000

_REMEDY = "Name the audit.json that `pinchwise audit` wrote, or run the audit again."


def read_record(path: Path) -> Record:
    """Read a record, given its file or the folder of its audit."""
    path = path / "audit.json" if path.is_dir() else path

    def refusal(message: str) -> InputError:
        return InputError(Problem(Place(str(path)), message))

    try:
        with path.open("rb") as file:
            # A pipe or a device tells no size beforehand.
            text = (
                b"" if path.stat().st_size > MAX_RECORD_BYTES else file.read(MAX_RECORD_BYTES + 1)
            )
        if max(len(text), path.stat().st_size) > MAX_RECORD_BYTES:
            raise refusal(f"is larger than the limit of {MAX_RECORD_BYTES // 10**6} MB. {_REMEDY}")
        data: Any = msgspec.json.decode(text)
        stated = data.get("format") if isinstance(data, dict) else None
        if isinstance(stated, int) and stated > RECORD_FORMAT:
            raise refusal(f"is a record of format {stated}, which is too new. Upgrade pinchwise.")
        record = msgspec.convert(data, Record)
    except OSError as error:
        raise refusal(f"cannot be read ({error.strerror}). {_REMEDY}") from None
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise refusal(f"is no audit record ({error}). {_REMEDY}") from None
    if loose := _loose_ends(record):
        raise refusal(f"refers to {min(loose)}, which it does not hold. {_REMEDY}")
    return record


def _loose_ends(record: Record) -> set[str]:
    held = {f"fact {fact.id}" for fact in record.facts}
    held |= {f"step {step.step}" for step in record.trace}
    held |= {f"rule {name}" for name in record.rules}
    held |= {f"calculation {name}" for name in record.calculations}
    cited = {f"step {finding.step}" for finding in record.findings}
    cited |= {f"rule {finding.rule}" for finding in record.findings}
    for step in record.trace:
        cited |= {f"fact {name}" for name in step.premises + step.concludes}
        cited.add(f"rule {step.rule}" if step.rule else f"calculation {step.calculation}")
    for p in record.proposals:
        steps = [p.step, *(change.step for change in p.changes), *(c.step for c in p.cautions)]
        cited |= {f"step {number}" for number in steps}
    return cited - held

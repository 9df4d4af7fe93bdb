"""The long work, as it runs in a worker process."""

import multiprocessing
import os
import signal
import threading
from dataclasses import replace
from typing import Any

from pinchwise.auditing.match_question import explain_match
from pinchwise.auditing.record import Record
from pinchwise.auditing.registry import case_format, topic_sheets
from pinchwise.auditing.runner import prepared, run_audit
from pinchwise.documents.tree import Node
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.model.case import known
from pinchwise.model.problems import Place
from pinchwise.readers.case_base import read_entries
from pinchwise.readers.modification import modification_of
from pinchwise.report.outputs import Outputs, render
from pinchwise.workbench.draft import Draft
from pinchwise.workbench.views import pages_of, record_from
from pinchwise.workspace.options import AuditOptions

# What the server shares with its workers: `progress` and `stop`.
_shared: dict[str, Any] = {}


def start_worker(progress: Any, stop: Any) -> None:
    _shared.update(progress=progress, stop=stop)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_server, daemon=True).start()


def _end_with_server() -> None:
    known(multiprocessing.parent_process()).join()
    os._exit(0)


def _watch(share: float, capital: float, saving: float) -> None:
    _shared["progress"][:] = share, capital, saving
    if _shared["stop"].value:
        raise KeyboardInterrupt


def warm_up() -> None:
    load_knowledge()


def audit(draft: Draft, effort: str) -> str:
    options = AuditOptions(effort=effort, watch=_watch, case_base=read_entries(case_format(), None))
    return run_audit(draft.case(), load_knowledge(), options).to_json()


def why_not(record_json: str, hot: str, cold: str) -> list[str]:
    record = record_from(record_json)
    return explain_match(record, hot, cold, units=record.report.units or "si").splitlines()


def try_own(draft: Draft, change: dict[str, Any]) -> str:
    """Return the record of an audit whose one proposal is the user's own."""
    case, knowledge, options = draft.case(), load_knowledge(), AuditOptions(effort="none")
    own = modification_of(Node.of(change, Place("Your change")), prepared(case, knowledge, options))
    record: Record = run_audit(case, knowledge, replace(options, modification=own))
    return record.to_json()


def files(record_json: str) -> Outputs:
    return render(pages_of(record_from(record_json)), topic_sheets())

"""A finished audit as a case for the auditor's own case base."""

import re
from collections import Counter
from datetime import date
from typing import Any

from pinchwise.documents.yaml_file import yaml_text
from pinchwise.model.case import known
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.measures import Measure
from pinchwise.model.record.proposals import Proposal

_LONGEST_FILE_NAME = 60
_FIRST_KEYS = ("format", "name", "sector", "source")
# Each kind of change in words that name no unit or stream, since other clients will read them.
_WORK = {
    "new": "add {} unit",
    "add_area": "enlarge {} unit",
    "resequence": "move {} unit",
    "repipe": "repipe {} unit",
    "split": "make {} stream split",
    "enhance": "enhance {} unit",
    "clean": "clean {} unit",
    "remove": "retire {} unit",
    "retarget": "change {} outlet temperature",
}
_HOW_TO_NOTE = """\
  # Once the work is done, take out the # of these lines and fill in what you know.
  # built:
  #   work: What was built, in a sentence
  #   year:
  #   heat_saved:   # kW of heating
  #   capital:
  #   saving:       # a year
  #   payback:      # years
"""


def entry_name(title: str) -> str:
    """
    >>> entry_name("Dairy, 12 MW / Молоко")
    'dairy-12-mw-молоко'
    """
    return "-".join(re.findall(r"\w+", title.casefold()))[:_LONGEST_FILE_NAME].strip("-") or "case"


def entry_text(record: CoreRecord, title: str) -> str:
    """Return the audited case under a title, with what the audit proposed and found."""
    case: dict[str, Any] = {**record.case, "name": title}
    case["costs"] = {"currency": record.currency} | case.get("costs", {})
    # The logo stays behind with the audit.
    if report := {key: value for key, value in case.pop("report", {}).items() if key != "logo"}:
        case["report"] = report
    built = case.pop("outcome", {}).get("built")
    findings = sorted({finding.rule for finding in record.findings})
    parts = (("findings", findings), ("proposed", _proposed(record)), ("built", built))
    outcome = {key: part for key, part in parts if part is not None}
    head = {key: case.pop(key) for key in _FIRST_KEYS if key in case} | {"outcome": outcome}
    return f"{yaml_text(head)}{'' if built else _HOW_TO_NOTE}\n{yaml_text(case)}"


def _proposed(record: CoreRecord) -> dict[str, Any] | None:
    """Return the recommended retrofit, or else the best of the recommended measures."""
    proposal = next((each for each in record.proposals if each.id == record.recommended), None)
    measures = (each for each in record.measures if each.recommended)
    measure = max(measures, key=lambda each: each.npv or 0.0, default=None)
    project: dict[str, Any]
    if proposal and record.existing:
        heat_saved = round(
            known((record.means or record.existing).hot_utility) - proposal.hot_utility, 1
        )
        project = {"work": _work(proposal), "heat_saved": heat_saved, **_money(proposal)}
    elif measure:
        project = {"work": f"{record.rules[measure.rule].title}.", **_money(measure)}
    elif record.search:
        project = {"work": "Nothing, since no retrofit paid within the limits."}
    else:
        return None
    if record.report.date:
        project["year"] = date.fromisoformat(record.report.date).year
    return project


def _money(priced: Proposal | Measure) -> dict[str, float]:
    figures = {"capital": priced.capital, "saving": priced.saving, "payback": priced.payback}
    return {
        key: round(value, 2) if key == "payback" else round(value)
        for key, value in figures.items()
        if value is not None
    }


def _work(proposal: Proposal) -> str:
    counts = Counter[str](change.kind for change in proposal.changes)
    items = [
        words.format(counts[kind]) + "s" * (counts[kind] > 1)
        for kind, words in _WORK.items()
        if counts[kind]
    ]
    return f"{', '.join(items) or 'shift load between the existing units'}.".capitalize()

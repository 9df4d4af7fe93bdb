"""Remakes what is generated from the case base: python tests/support/remake_case_base.py"""

import json
import sys
from dataclasses import replace
from pathlib import Path

import msgspec

sys.path.insert(0, str(Path(__file__).parents[1]))

import pinchwise
from pinchwise.readers.case_base import INDEX, entry_of
from pinchwise.readers.sources import case_base
from support.plants import audited
from support.reproduction.page import page

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs" / "reference" / "published-figures.md"
SHIPPED_INDEX = ROOT / "casebase" / INDEX


def index():
    """One case a line, with its numbers rounded so that they are the same on every machine."""
    lines = (
        json.dumps(
            json.loads(msgspec.json.encode(_entry(name)), parse_float=_rounded), ensure_ascii=False
        )
        for name in case_base()
    )
    return "[\n" + ",\n".join(lines) + "\n]\n"


def _rounded(text):
    return round(float(f"{float(text):.10g}"), 3)


def _entry(name):
    case = pinchwise.load(name)
    if case.origin == "plant" and case.exchangers:
        # Only the findings that are compared, so that other new rules leave the index alone.
        record = audited(name, "none")
        compared = {fact.values["rule"] for fact in record.facts if fact.type == "finding-kind"}
        findings = tuple(sorted(compared & {finding.rule for finding in record.findings}))
        case = replace(case, outcome=replace(case.outcome, findings=findings))
    return entry_of(name, case, own=False)


if __name__ == "__main__":
    SHIPPED_INDEX.write_text(index(), encoding="utf-8")
    PAGE.write_text(page(), encoding="utf-8")

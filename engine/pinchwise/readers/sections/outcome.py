"""The `origin` and `outcome` of a case."""

from dataclasses import replace
from typing import get_args

from pinchwise.documents.fields import Fields
from pinchwise.model.case_base import Origin, Project, StudyOutcome
from pinchwise.readers import ranges

OUTCOME_KEYS = ("proposed", "built", "findings")
PROJECT_KEYS = ("work", "year", "heat_saved", "capital", "saving", "payback")

_FIRST_YEAR, _LAST_YEAR = 1900, 2200
# What was built may have made things worse, and a precedent must be able to say so.
_HEAT_SAVED = replace(ranges.DUTY, least=-ranges.DUTY.most, measurable=False)
_SAVING = replace(ranges.MONEY, least=-1e15, bases=("money", "money/year"))
_PAYBACK = replace(ranges.YEARS, least=0)


def read_origin(case: Fields) -> Origin:
    return case.choice("origin", get_args(Origin)) or "plant"


def read_outcome(case: Fields) -> StudyOutcome:
    outcome = case.section("outcome", OUTCOME_KEYS)
    rules = [outcome.text_in(node, "findings") for node in outcome.items("findings")]
    findings = tuple(filter(None, rules)) if "findings" in outcome else None
    return StudyOutcome(_project(outcome, "proposed"), _project(outcome, "built"), findings)


def _project(outcome: Fields, key: str) -> Project | None:
    if key not in outcome:
        return None
    entry = outcome.open(outcome.nodes[key], f"the {key} outcome", PROJECT_KEYS)
    entry.require("work")
    year = entry.count("year")
    if year is not None and not _FIRST_YEAR <= year <= _LAST_YEAR:
        entry.report(f"{year} is no year of a project. Write it in full, as in 2026.", "year")
    return Project(
        work=entry.text("work") or "",
        year=year,
        heat_saved=entry.number("heat_saved", _HEAT_SAVED),
        capital=entry.number("capital", ranges.MONEY),
        saving=entry.number("saving", _SAVING),
        payback=entry.number("payback", _PAYBACK),
    )

"""The `report` section of a case document."""

from datetime import date
from typing import get_args

from pinchwise.documents.fields import Fields
from pinchwise.model.report_details import ReportDetails, UnitSystem

REPORT_KEYS = ("client", "site", "auditor", "date", "logo", "units")


def read_report_details(case: Fields) -> ReportDetails:
    entry = case.section("report", REPORT_KEYS)
    return ReportDetails(
        client=entry.text("client"),
        site=entry.text("site"),
        auditor=entry.text("auditor"),
        date=_date(entry),
        logo=entry.text("logo"),
        units=entry.choice("units", get_args(UnitSystem)),
    )


def _date(entry: Fields) -> str | None:
    text = entry.text("date")
    try:
        return text and date.fromisoformat(text).isoformat()
    except ValueError:
        entry.report(f"'{text}' is no date. Write year, month and day, as in 2026-03-31.", "date")
        return None

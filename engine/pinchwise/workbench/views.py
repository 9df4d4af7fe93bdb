"""What the page shows: the tables as data, and everything else as the report's own HTML."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

import msgspec

from pinchwise.auditing.record import Record
from pinchwise.auditing.runner import survey
from pinchwise.documents.sheet import Sheet, column_letters
from pinchwise.inference.knowledge import Knowledge, load_knowledge
from pinchwise.model.problems import InputError, Place
from pinchwise.model.record.audit import CoreRecord
from pinchwise.readers.tables.cells import cell_text
from pinchwise.report.display import Display
from pinchwise.report.pages import Pages
from pinchwise.report.style import Style, load_style
from pinchwise.workbench.draft import MOST_COLUMNS, MOST_ROWS, Draft
from pinchwise.workbench.opening import empty, guidance, missing_tables

_SPOT = re.compile(r"(?:cell ([A-Z]+)|row )([0-9]+)")
_COLUMNS = {column_letters(at): at for at in range(MOST_COLUMNS)}
_MOST_PROBLEMS = 200


@cache
def shipped_style() -> Style:
    return load_style()


@cache
def _knowledge() -> Knowledge:
    return load_knowledge()


def record_from(text: str) -> Record:
    return msgspec.json.decode(text, type=Record)


def pages_of(record: CoreRecord) -> Pages:
    """No logo is given, since a case must not make the server read a file."""
    return Pages(record, Display(record.currency, record.report.units or "si"), shipped_style())


def draft_view(draft: Draft) -> dict[str, Any]:
    view: dict[str, Any] = {
        "name": draft.file,
        "sheets": [_table(sheet) for sheet in draft.sheets],
        "addable": missing_tables(draft),
        "kept": list(draft.kept),
        "dt_min": draft.dt_min,
        "forbidden": draft.forbidden,
        "keep_units": draft.keep_units,
    }
    try:
        case = draft.case()
        record = survey(case, _knowledge())
    except InputError as error:
        found = () if draft.sheets == empty().sheets else error.problems
        problems = _located(((p.place, p.message) for p in found), draft)
        return view | {"problems": problems, "notices": [], "live": None}
    periods = [period.name for period in case.periods]
    return view | {
        "name": case.name,
        "problems": [],
        "notices": _located(((n.place, n.text) for n in case.notices), draft),
        "live": pages_of(record).render(
            "workbench/live.html.j2", form="short", periods=periods, is_batch=not case.is_steady
        ),
        "targets_at": record.targets.dt_min,
    }


def _table(sheet: Sheet) -> dict[str, Any]:
    rows = [[cell_text(cell) for cell in row[:MOST_COLUMNS]] for row in sheet.rows[:MOST_ROWS]]
    return {
        "name": sheet.name,
        "rows": rows,
        "more": len(sheet.rows) - len(rows),
        "hidden": sheet.hidden,
        "hints": guidance().comments.get(sheet.name, {}),
    }


def _located(messages: Iterable[tuple[Place, str]], draft: Draft) -> list[dict[str, Any]]:
    """Return each message with the sheet, row and column that its place names, if any."""
    found = []
    by_length = sorted(enumerate(draft.sheets), key=lambda pair: -len(pair[1].name))
    for place, text in list(messages)[:_MOST_PROBLEMS]:
        entry: dict[str, Any] = {"place": place.position or place.file, "text": text}
        for index, sheet in by_length:
            if f"{place.position}, ".startswith(start := f"sheet {sheet.name}, "):
                entry["sheet"] = index
                if spot := _SPOT.match(place.position[len(start) :]):
                    entry |= {"row": int(spot[2]) - 1, "column": _COLUMNS.get(spot[1])}
                break
        found.append(entry)
    return found

"""audit.xlsx: writes the rows of `sheets` as unrounded numbers, in the reader's units."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

import xlsxwriter

from pinchwise.model.record.audit import CoreRecord
from pinchwise.report.display import Display
from pinchwise.report.pages import UNPRINTABLE
from pinchwise.report.reasoning.derivations import Derivations
from pinchwise.report.sheets import costs, utilities
from pinchwise.report.sheets.options import option_sheets
from pinchwise.report.sheets.plan import Formula, PlanCell, plan_rows
from pinchwise.report.sheets.plant import plant_sheets
from pinchwise.report.sheets.rows import Row, SheetGroup
from pinchwise.report.style import Style

_FORMATS = {"money": "#,##0", "money/year": "#,##0", "°C": "0.0", "K": "0.0", "m²": "#,##0.0"}
_USUAL_FORMAT = "#,##0.00"
_WIDEST_COLUMN = 70
_INPUT_FILL = "#FFF7DC"


def workbook(
    record: CoreRecord, display: Display, style: Style, topics: Iterable[SheetGroup]
) -> bytes:
    why = Derivations(record, display)
    sheets = plant_sheets(record, why) | option_sheets(record, why, style.wording)
    groups, order = (costs.SHEETS, utilities.SHEETS, *topics), list(style.sections)
    for group in sorted(groups, key=lambda group: order.index(group.section)):
        sheets |= {title: rows_of(record) for title, rows_of in group.sheets.items()}
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"author": "pinchwise"})
        writer = _SheetWriter(book, style.colours["brand"])
        for at, (title, rows) in enumerate(sheets.items()):
            if listed := list(rows):
                writer.table(title, listed, display)
            if at == 0 and record.plan:
                writer.plan(list(plan_rows(record, record.plan)))
    return file.getvalue()


class _SheetWriter:
    def __init__(self, book: Any, colour: str) -> None:
        self._book, self._formats = book, dict[tuple[str, bool], Any]()
        fill = colour if len(colour) == 7 else "#" + "".join(2 * digit for digit in colour[1:])
        look = {"bold": True, "font_color": "#FFFFFF", "bg_color": fill}
        self._head = book.add_format(look | {"text_wrap": True, "valign": "top"})

    def _format(self, code: str, is_input: bool = False) -> Any:
        if (code, is_input) not in self._formats:
            look = {"num_format": code} | ({"bg_color": _INPUT_FILL} if is_input else {})
            self._formats[code, is_input] = self._book.add_format(look)
        return self._formats[code, is_input]

    def _text(self, sheet: Any, row: int, column: int, text: str, look: Any = None) -> None:
        """Written as a string outright, so that a name that starts with = is no formula."""
        sheet.write_string(row, column, UNPRINTABLE.sub("\ufffd", text), look)

    def table(self, title: str, rows: Sequence[Row], display: Display) -> None:
        sheet = self._book.add_worksheet(title)
        for column, (heading, first) in enumerate(rows[0].items()):
            unit, longest = display.unit(first[1]) if isinstance(first, tuple) else "", 0
            self._text(sheet, 0, column, f"{heading} [{unit}]" if unit else heading, self._head)
            for line, value in enumerate((row[heading] for row in rows), 1):
                if isinstance(value, str):
                    self._text(sheet, line, column, value)
                    longest = max(longest, len(value))
                elif isinstance(value, int):
                    sheet.write_number(line, column, value)
                elif value and value[0] is not None:
                    look = self._format(_FORMATS.get(value[1], _USUAL_FORMAT))
                    sheet.write_number(line, column, display.value(value[0], value[1]), look)
            sheet.set_column(column, column, min(max(longest + 2, 15), _WIDEST_COLUMN))
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(rows), len(rows[0]) - 1)

    def plan(self, rows: Sequence[tuple[bool, Sequence[PlanCell]]]) -> None:
        sheet = self._book.add_worksheet("Plan")
        for line, (is_heading, cells) in enumerate(rows):
            for column, cell in enumerate(cells):
                if isinstance(cell, str):
                    self._text(sheet, line, column, cell, self._head if is_heading else None)
                elif isinstance(cell, Formula):
                    sheet.write_formula(
                        line, column, cell.text, self._format(cell.shown), cell.value
                    )
                elif cell is not None:
                    sheet.write_number(line, column, cell.value, self._format(cell.shown, True))
        sheet.set_column(0, 0, 44)
        sheet.set_column(1, max(len(cells) for _, cells in rows), 16)

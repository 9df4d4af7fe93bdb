"""audit.xlsx: writes the rows of `sheets` as unrounded numbers, in the reader's units."""

import io
from collections.abc import Iterable, Sequence

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from pinchwise.documents.yaml_file import CHARACTER_CODE
from pinchwise.model.record.audit import CoreRecord
from pinchwise.report.display import Display
from pinchwise.report.pages import UNPRINTABLE
from pinchwise.report.reasoning.derivations import Derivations
from pinchwise.report.sheets import costs, utilities
from pinchwise.report.sheets.options import option_sheets
from pinchwise.report.sheets.plant import plant_sheets
from pinchwise.report.sheets.rows import Row, SheetGroup
from pinchwise.report.style import Style

_FORMATS = {"money": "#,##0", "money/year": "#,##0", "°C": "0.0", "K": "0.0", "m²": "#,##0.0"}
_WIDEST_COLUMN = 70


def workbook(
    record: CoreRecord, display: Display, style: Style, topics: Iterable[SheetGroup]
) -> bytes:
    why = Derivations(record, display)
    sheets = plant_sheets(record, why) | option_sheets(record, why, style.wording)
    groups, order = (costs.SHEETS, utilities.SHEETS, *topics), list(style.sections)
    for group in sorted(groups, key=lambda group: order.index(group.section)):
        sheets |= {title: rows_of(record) for title, rows_of in group.sheets.items()}
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "pinchwise"
    for title, rows in sheets.items():
        if listed := list(rows):
            _fill(book.create_sheet(title), listed, display, style.colours["brand"])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _fill(sheet: Worksheet, rows: Sequence[Row], display: Display, colour: str) -> None:
    digits = colour[1:] if len(colour) == 7 else "".join(2 * digit for digit in colour[1:])
    for column, (heading, first) in enumerate(rows[0].items(), 1):
        unit = display.unit(first[1]) if isinstance(first, tuple) else ""
        values = [f"{heading} [{unit}]" if unit else heading, *(row[heading] for row in rows)]
        for line, value in enumerate(values, 1):
            cell = sheet.cell(line, column)
            if isinstance(value, tuple):
                cell.value = None if value[0] is None else display.value(value[0], value[1])
                cell.number_format = _FORMATS.get(value[1], "#,##0.00")
            elif isinstance(value, str):
                cell.value = CHARACTER_CODE.sub("_x005F_", UNPRINTABLE.sub("\ufffd", value))
                cell.data_type = "s"  # a name that starts with = is no formula
            else:
                cell.value = value
        head = sheet.cell(1, column)
        head.font, head.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor=digits)
        head.alignment = Alignment(wrap_text=True, vertical="top")
        longest = max((len(value) for value in values[1:] if isinstance(value, str)), default=0)
        width = min(max(longest + 2, 15), _WIDEST_COLUMN)
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions

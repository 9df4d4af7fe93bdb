"""Sheets of cells as an .xlsx file, with a template's comments and drop-down lists."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from pinchwise.documents.sheet import Sheet, column_letters
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.tables.cells import cell_text

_LONGEST_CELL = 32_767
_NARROWEST_COLUMN, _WIDEST_COLUMN = 10, 90
_ROWS_WITH_LISTS = 500
_LISTS = "lists"


@dataclass(frozen=True)
class Guidance:
    """What a template adds: a first sheet of advice, and a comment for each key of each sheet."""

    advice: Sequence[str] = ()
    comments: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    seldom_from: Mapping[str, str] = field(default_factory=dict)
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)


def workbook_bytes(sheets: Sequence[Sheet], guidance: Guidance) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        _fill(page, sheet)
        _head(page, guidance)
    if guidance.choices:
        # A list in a validation itself may have only 255 characters.
        page = book.create_sheet(_LISTS)
        page.sheet_state = "hidden"
        for column, choices in enumerate(guidance.choices.values(), 1):
            for row, choice in enumerate(choices, 1):
                page.cell(row, column, choice)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _head(page: Worksheet, guidance: Guidance) -> None:
    comments, is_seldom = guidance.comments.get(page.title, {}), False
    for at, heading in enumerate(page[1]):
        key, letter = str(heading.value).split(" [")[0], column_letters(at)
        is_seldom |= key == guidance.seldom_from.get(page.title)
        heading.font = Font(bold=not is_seldom)
        heading.fill = PatternFill("solid", fgColor="EEEEEE" if is_seldom else "DDE5EE")
        page.column_dimensions[letter].outlineLevel = int(is_seldom)
        if comment := comments.get(key):
            heading.comment = Comment(comment, "pinchwise", width=280, height=90)
        if key in guidance.choices and (key != "target" or page.title == "streams"):
            source = column_letters(list(guidance.choices).index(key))
            cells = f"{_LISTS}!${source}$1:${source}${len(guidance.choices[key])}"
            choices = DataValidation(type="list", formula1=cells, showErrorMessage=False)
            choices.add(f"{letter}2:{letter}{_ROWS_WITH_LISTS}")
            page.add_data_validation(choices)


def _fill(page: Worksheet, sheet: Sheet) -> None:
    page.freeze_panes = "A2"
    widths: dict[int, int] = {}
    for row, cells in enumerate(sheet.rows):
        for column, value in enumerate(cells):
            length = len(cell_text(value))
            widths[column] = max(widths.get(column, _NARROWEST_COLUMN), length)
            if length > _LONGEST_CELL:
                message = f"a value of {length:,} characters does not fit a cell. Shorten it."
                raise InputError(Problem(Place(f"{sheet.name}, {str(cells[0])[:40]}"), message))
            if length:
                # The type is set outright, so that a name that starts with = is no formula.
                page.cell(row + 1, column + 1, value).data_type = (
                    "s" if isinstance(value, str) else "n"
                )
    for column, width in widths.items():
        page.column_dimensions[column_letters(column)].width = min(width, _WIDEST_COLUMN) + 2

"""Passes over an optional column that holds something other than its header suggests."""

from collections.abc import Iterator, Sequence

from pinchwise.documents.amounts import AmountError, read_amount, split_amount
from pinchwise.documents.fields import FLAG_WORDS
from pinchwise.documents.sheet import Cell, ErrorCell
from pinchwise.documents.units import parse_unit
from pinchwise.model.case import KINDS
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.tables.cells import cell_text, is_blank
from pinchwise.readers.tables.headers import TableColumn
from pinchwise.readers.tables.layout import Table
from pinchwise.readers.tables.vocabulary import LENIENT_COLUMNS, RANGES

_HOURS_A_DAY = 24


def readable_columns(
    table: Table, columns: Sequence[TableColumn], log: ReadingLog
) -> Iterator[TableColumn]:
    for column in columns:
        if column.key in LENIENT_COLUMNS and (fault := _fault(table, column, columns)):
            place = table.sheet.place(table.header.row, column.index)
            text = f"The column '{column.label}' ({place}) is not read as '{column.key}': {fault}."
            log.notice(column.label, f"{text} Correct it if it should count.", place)
        else:
            yield column


def _fault(table: Table, column: TableColumn, columns: Sequence[TableColumn]) -> str | None:
    measure = RANGES.get(column.key)
    if sum(other.key == column.key for other in columns) > 1:
        return "another column has the same meaning"
    if measure and column.unit and not measure.fits(parse_unit(column.unit)):
        return f"its unit is not one like {measure.unit}"
    for row in table.rows:
        cell = table.cell(row, column.index)
        sides = [table.cell(row, other.index) for other in columns if other.key in KINDS]
        if not is_blank(cell) and not _can_be(column, cell, sides):
            return f"it holds '{cell_text(cell)[:40]}'"
    cells = [table.cell(row, column.index) for row in table.rows]
    figures = [split_amount(cell_text(cell)) for cell in cells if not is_blank(cell)]
    is_daily = all(figure and figure[0] <= _HOURS_A_DAY and not figure[1] for figure in figures)
    if column.key == "hours" and not column.unit and is_daily:
        return "its figures look like hours a day, and not a year"
    return None


def _can_be(column: TableColumn, cell: Cell, sides: Sequence[Cell]) -> bool:
    text = cell_text(cell)
    if isinstance(cell, ErrorCell):
        return True  # and is refused where it stands
    if column.key == "tube_side":
        return text.casefold() in KINDS or cell in sides
    if (measure := RANGES.get(column.key)) is None:
        return text.casefold() in FLAG_WORDS
    try:
        # A decimal comma is left for the cell reader to judge.
        return measure.accepts(read_amount(text.replace(",", "."), measure).value)
    except AmountError:
        return False

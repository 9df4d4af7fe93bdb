"""A grid of cells from a CSV file or a workbook, each knowing where it stands."""

from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

from pinchwise.model.problems import InputError, Place, Problem

MAX_ROWS = 200_000
MAX_CELLS = 5_000_000

# Text is trimmed, so an empty cell is the empty text.
Cell: TypeAlias = str | float


@dataclass(frozen=True)
class Sheet:
    """A CSV file has a `separator`, and the line on which each row starts."""

    file: str
    name: str
    rows: list[list[Cell]]
    separator: str | None = None
    lines: list[int] | None = None
    hidden: bool = False

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        if self.lines is not None:
            line = "" if row is None else f"line {self.lines[row]}"
            return Place(self.file, line if column is None else f"{line}, column {column + 1}")
        if row is None:
            return Place(self.file, f"sheet {self.name}")
        spot = f"row {row + 1}" if column is None else f"cell {column_letters(column)}{row + 1}"
        return Place(self.file, f"sheet {self.name}, {spot}")


@cache
def column_letters(index: int) -> str:
    """
    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def check_size(place: Place, rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise InputError(
            Problem(
                place,
                f"a table reaches past the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells. "
                "Delete what is not the plant's data, and any stray cell far from the table.",
            )
        )

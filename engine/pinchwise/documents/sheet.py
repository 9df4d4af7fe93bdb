"""A grid of cells from a CSV file or a workbook, each knowing where it stands."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import TypeAlias

from pinchwise.model.problems import InputError, Place, Problem

MAX_ROWS = 200_000
MAX_CELLS = 5_000_000
MAX_CHARACTERS = 50_000_000

# Text is trimmed, so an empty cell is the empty text.
Cell: TypeAlias = str | float
Position: TypeAlias = tuple[int, int]


class ErrorCell(str):
    """What a spreadsheet shows in place of a result, such as `#REF!`."""

    __slots__ = ()


@dataclass(frozen=True)
class Sheet:
    """A CSV file has a `separator`, and the line on which each row starts.

    `merged` leads from each cell that a merged value covers to that value's own cell.
    """

    file: str
    name: str
    rows: list[list[Cell]]
    separator: str | None = None
    lines: list[int] | None = None
    hidden: bool = False
    merged: Mapping[Position, Position] = field(default_factory=dict)
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    struck_rows: frozenset[int] = frozenset()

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


class TableSize:
    """Counts all the tables of one case, and refuses them once they pass a limit."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self._cells = self._characters = self._merged = 0

    def add(self, *, rows: int = 0, cells: int = 0, characters: int = 0, merged: int = 0) -> None:
        self._cells += cells
        self._characters += characters
        self._merged += merged
        if rows > MAX_ROWS or max(self._cells, self._merged) > MAX_CELLS:
            self._refuse(f"{MAX_ROWS:,} rows in one, or {MAX_CELLS:,} cells in all")
        if self._characters > MAX_CHARACTERS:
            self._refuse(f"{MAX_CHARACTERS:,} characters in all")

    def check_texts(self, count: int) -> None:
        """A workbook lists each text once, so it needs no more of them than it has cells."""
        if count > MAX_CELLS:
            self.add(cells=count)

    def _refuse(self, limit: str) -> None:
        remedy = "Delete what is not the plant's data, and any stray cell far from a table."
        raise InputError(Problem(self.place, f"the tables pass the limit of {limit}. {remedy}"))

"""A case as it is being edited: its sheets, and what was chosen outside them."""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field, replace
from typing import Any

from pinchwise.auditing.registry import case_format
from pinchwise.documents.sheet import Cell, Sheet
from pinchwise.documents.tree import Node
from pinchwise.model.case import Case, Notice
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sources import case_of_sheets

MOST_ROWS, MOST_COLUMNS = 2000, 100  # that can be shown and edited; any further ones are kept
_CHOSEN = Place("the workbench")


@dataclass(frozen=True)
class Draft:
    """`kept` has the keys that no sheet holds. `dt_min` and the limits are chosen on the page."""

    file: str
    name: str
    sheets: tuple[Sheet, ...]
    kept: Mapping[str, Any] = field(default_factory=dict)
    notices: tuple[Notice, ...] = ()
    dt_min: float | None = None
    forbidden: tuple[tuple[str, str], ...] = ()
    keep_units: tuple[str, ...] = ()
    opening: object = field(default_factory=object)  # the same in every edit of one opened case

    def case(self) -> Case:
        """Read it as its workbook would be read, or raise InputError."""
        log = ReadingLog()
        log.notices += self.notices
        return case_of_sheets(self.sheets, self.file, self.name, case_format(), log, self._amended)

    def _amended(self, document: Node) -> Node:
        keys = document.content if isinstance(document.content, dict) else {}
        keys |= {key: Node.of(value, Place(self.file)) for key, value in self.kept.items()}
        if self.dt_min is not None:
            keys["dt_min"] = Node.of(self.dt_min, _CHOSEN)
        for key, chosen in (("forbidden", self.forbidden), ("keep_units", self.keep_units)):
            limits = keys.setdefault("retrofit", Node({}, _CHOSEN)).content if chosen else None
            if isinstance(limits, dict):
                stated = limits.setdefault(key, Node([], _CHOSEN))
                if not isinstance(stated.content, list):
                    stated.content = [copy(stated)] if stated.content else []
                stated.content += [Node.of(item, _CHOSEN) for item in chosen]
        return document

    def with_cells(self, index: int, cells: Iterable[tuple[int, int, str]]) -> "Draft":
        sheet = self._sheet(index)
        rows: list[list[Cell]] = [list(row) for row in sheet.rows]
        for row, column, text in cells:
            if not (0 <= row < MOST_ROWS and 0 <= column < MOST_COLUMNS):
                message = f"only {MOST_ROWS:,} rows of {MOST_COLUMNS} cells can be edited here."
                raise InputError(
                    Problem(sheet.place(), f"{message} Open a larger table as a file.")
                )
            rows += ([] for _ in range(len(rows), row + 1))
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = text.replace("\xa0", " ").strip()
        width = max(map(len, rows), default=0)
        return self._with(index, replace(sheet, rows=[r + [""] * (width - len(r)) for r in rows]))

    def with_row(self, index: int, at: int, *, inserted: bool) -> "Draft":
        """Return the draft with a blank row put in above one, or else with that row taken out."""
        sheet = self._sheet(index)
        if not 0 <= at < len(sheet.rows):
            return self
        blank: list[Cell] = [""] * len(sheet.rows[at])
        rest = [blank, *sheet.rows[at:]] if inserted else sheet.rows[at + 1 :]
        step, gone = (1, None) if inserted else (-1, at)

        def moved(row: int) -> int:
            return row + step if row >= at else row

        merged = {
            (moved(cover[0]), cover[1]): (moved(own[0]), own[1])
            for cover, own in sheet.merged.items()
            if gone not in (cover[0], own[0])
        }
        hidden, struck = (
            frozenset(moved(row) for row in rows if row != gone)
            for rows in (sheet.hidden_rows, sheet.struck_rows)
        )
        rows = sheet.rows[:at] + rest
        return self._with(
            index, replace(sheet, rows=rows, merged=merged, hidden_rows=hidden, struck_rows=struck)
        )

    def _sheet(self, index: int) -> Sheet:
        if not 0 <= index < len(self.sheets):
            raise InputError(Problem(_CHOSEN, "that table is gone. Reload the page."))
        return self.sheets[index]

    def _with(self, index: int, sheet: Sheet) -> "Draft":
        return replace(self, sheets=(*self.sheets[:index], sheet, *self.sheets[index + 1 :]))

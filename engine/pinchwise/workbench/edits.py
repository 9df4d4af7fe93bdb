"""The changes that the page can ask for."""

from dataclasses import replace
from typing import Literal

import msgspec

from pinchwise.workbench import opening
from pinchwise.workbench.draft import Draft


class Edit(msgspec.Struct):
    """One change to the draft. Each action reads only the fields that it needs."""

    action: Literal[
        "cells", "insert", "delete", "table", "dt_min", "forbid", "allow", "keep", "free"
    ]
    sheet: int = 0
    row: int = 0
    cells: tuple[tuple[int, int, str], ...] = ()
    name: str = ""
    match: tuple[str, str] = ("", "")
    dt_min: float | None = None

    def applied_to(self, draft: Draft) -> Draft:
        if self.action == "cells":
            return draft.with_cells(self.sheet, self.cells)
        if self.action in ("insert", "delete"):
            return draft.with_row(self.sheet, self.row, inserted=self.action == "insert")
        if self.action == "table":
            return opening.with_table(draft, self.name)
        if self.action == "dt_min":
            return replace(draft, dt_min=self.dt_min)
        if self.action in ("forbid", "allow"):
            others = tuple(match for match in draft.forbidden if match != self.match)
            return replace(draft, forbidden=others + (self.match,) * (self.action == "forbid"))
        units = tuple(name for name in draft.keep_units if name != self.name)
        return replace(draft, keep_units=units + (self.name,) * (self.action == "keep"))

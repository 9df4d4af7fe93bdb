"""Finds the tables on a sheet, among its titles, footnotes and other matter."""

import re
from dataclasses import dataclass, field

from pinchwise.documents.sheet import Cell, ErrorCell, Sheet
from pinchwise.readers.tables.cells import is_blank
from pinchwise.readers.tables.headers import Header, find_header, has_number, split_label
from pinchwise.readers.tables.vocabulary import LOOSE_SETTINGS, RANGES

_FAULT = re.compile(r"#.*|nan|n/a|-?inf(inity)?", re.IGNORECASE)
_SUBTITLE = re.compile(r"```.*|.*\b(streams|utilit(y|ies)|exchangers|heaters|coolers)\b.*|hot|cold")
_LOOSE_SETTING = re.compile(r"(.{1,60}?)(?:\s*[=:]\s*|\s+(?:is |of )?(?=[0-9]))(.{1,60})")
# A title may hold a year or a number, but not a value.
_STATES_A_FIGURE = re.compile(r"= ?[-+]?[0-9]|[0-9] ?(?:[K%]|°[CF]|[kM]W|hours|h)\b")
_LONGEST_CAPTION = 1000


@dataclass
class Table:
    """`rows` maps the index of each row of data to the last title above it."""

    sheet: Sheet
    header: Header
    rows: dict[int, str] = field(default_factory=dict)

    def cell(self, row: int, column: int) -> Cell:
        cells = self.sheet.rows[row] if row < len(self.sheet.rows) else []
        return cells[column] if column < len(cells) else ""

    def looks_like_data(self, row: int) -> bool:
        columns = [c for c in self.header.columns if c.key in RANGES or c.key.endswith("mcp")]
        cells = [self.cell(row, column.index) for column in columns]
        figures = sum(has_number(cell) or bool(_FAULT.fullmatch(str(cell))) for cell in cells)
        return figures >= (1 if self.header.subject == "exchangers" else min(2, len(cells)))

    def resumes_at(self, row: int) -> bool:
        """Whether the table goes on after a gap. A row with holes counts if a whole one follows."""
        has_figure = any(map(has_number, self.sheet.rows[row]))
        return self.looks_like_data(row) or (has_figure and self.looks_like_data(row + 1))

    def heads_segments(self, row: int, column: int) -> bool:
        """Whether a lone name has rows of figures under it that belong to it."""
        is_name = any(c.index == column and c.key == "name" for c in self.header.columns)
        return is_name and not self.cell(row + 1, column) and self.looks_like_data(row + 1)


@dataclass
class SheetLayout:
    """`settings` holds a row, a key with its unit, and the cells after it; `skipped` holds rows."""

    tables: list[Table] = field(default_factory=list)
    captions: dict[int, str] = field(default_factory=dict)
    settings: list[tuple[int, tuple[str, str], list[Cell]]] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)


def find_layout(sheet: Sheet) -> SheetLayout:
    layout, title = SheetLayout(), ""
    table: Table | None = None
    after_gap = False
    for index, row in enumerate(sheet.rows):
        filled = [at for at, cell in enumerate(row) if not is_blank(cell)]
        if table and index < table.header.first_row:
            continue
        if not filled:
            after_gap = True
        elif header := find_header(sheet, index):
            table, after_gap = Table(sheet, header), False
            layout.tables.append(table)
            # A title counts for a new table only if it stands between the two.
            title = title if index - max(layout.captions, default=-9) <= 3 else ""
        elif setting := _loose_setting([row[at] for at in filled]):
            layout.settings.append((index, *setting))
        elif (
            len(filled) == 1
            and not has_number(row[filled[0]])
            and not (table and table.heads_segments(index, filled[0]))
        ):
            text = layout.captions[index] = str(row[filled[0]])
            if _SUBTITLE.fullmatch(text.casefold()):
                title = text
            elif (table and not after_gap) or _STATES_A_FIGURE.search(text[:_LONGEST_CAPTION]):
                layout.skipped.append(index)
        elif table and (not after_gap or len(filled) == 1 or table.resumes_at(index)):
            table.rows[index], after_gap = title, False
        elif any(has_number(row[at]) for at in filled):
            layout.skipped.append(index)
        else:
            # The header of some other table: its rows are not ours.
            table = None
            text = " ".join(str(row[at]) for at in filled)
            if layout.tables or _STATES_A_FIGURE.search(text[:_LONGEST_CAPTION]):
                layout.skipped.append(index)
            if not layout.tables:
                layout.captions[index] = text
    return layout


def _loose_setting(cells: list[Cell]) -> tuple[tuple[str, str], list[Cell]] | None:
    """Read a row such as `ΔTmin | 10 | K`, or `ΔTmin = 10 K` in one cell."""
    if not isinstance(label := cells[0], str):
        return None
    rest = [cell for cell in cells[1:] if cell not in ("=", ":")]
    if not rest and (found := _LOOSE_SETTING.fullmatch(label.lstrip("# "))):
        label, rest = found[1], [found[2]]
    is_value = rest and (has_number(rest[0]) or isinstance(rest[0], ErrorCell))
    if not is_value or any(map(has_number, rest[1:])):
        return None
    named = split_label(label, LOOSE_SETTINGS)
    return (named, rest) if named else None

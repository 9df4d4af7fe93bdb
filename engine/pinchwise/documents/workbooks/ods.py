"""The appearance of the sheets of an .ods workbook (OpenDocument 1.3, part 3, section 9)."""

import re
from itertools import product

from pinchwise.documents.sheet import TableSize
from pinchwise.documents.workbooks.appearance import (
    NEVER_CALCULATED,
    Appearance,
    CellStyle,
    ShownUnit,
    unit_after,
)
from pinchwise.documents.workbooks.archive import Attributes, WorkbookArchive

_CELLS = ("table:table-cell", "table:covered-table-cell")
_HIDDEN = ("collapse", "filter")
_NUMBER_AND_REST = re.compile(r"[-−+]?([0-9]+(?:[.,\s'][0-9]+)*)(.*)")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:[0-9]+")


def ods_appearances(archive: WorkbookArchive, size: TableSize) -> dict[str, Appearance]:
    scan = _ContentScan(size)
    archive.parse("content.xml", scan.start, scan.end, scan.text)
    return scan.appearances


class _ContentScan:
    """Each cell holds the text that it shows, so no number format needs to be read."""

    def __init__(self, size: TableSize) -> None:
        self.appearances: dict[str, Appearance] = {}
        self._size, self._shown = size, Appearance(size)
        self._rows = self._columns = range(0)
        self._cell: Attributes | None = None
        self._text, self._in_comment = "", False
        self._style, self._struck = "", set[str]()

    def start(self, tag: str, values: Attributes) -> None:
        if tag in _CELLS:
            self._cell, self._text = values, ""
            self._columns = _next(self._columns, values, "columns")
        elif tag == "table:table-row":
            self._rows, self._columns = _next(self._rows, values, "rows"), range(0)
            if values.get("table:visibility") in _HIDDEN:
                self._shown.hidden_rows.append(self._rows)
        elif tag == "table:table-column":
            self._columns = _next(self._columns, values, "columns")
            if values.get("table:visibility") in _HIDDEN:
                self._shown.hidden_columns.append(self._columns)
        elif tag == "table:table":
            self._shown = self.appearances[values.get("table:name", "")] = Appearance(self._size)
            self._rows = self._columns = range(0)
        elif tag == "text:s":
            self._size.add(characters=int(values.get("text:c", 1)) * self._repeats)
        elif tag == "office:annotation":
            self._in_comment = True
        elif tag == "style:style":
            self._style = values.get("style:name", "")
        elif values.get("style:text-line-through-style", "none") != "none":
            self._struck.add(self._style)

    @property
    def _repeats(self) -> int:
        return len(self._rows) * len(self._columns)

    def text(self, content: str) -> None:
        if self._cell is not None and not self._in_comment:
            self._text += content

    def end(self, tag: str) -> None:
        if tag == "office:annotation":
            self._in_comment = False
        elif tag in _CELLS and self._cell is not None:
            self._note_cell(self._cell, self._text.strip())
            self._cell = None

    def _note_cell(self, cell: Attributes, text: str) -> None:
        shown, top, left = self._shown, self._rows[0], self._columns[0]
        high, wide = (int(cell.get(f"table:number-{x}-spanned", 1)) for x in ("rows", "columns"))
        if high * wide > 1:
            shown.merged.append(((top, left), (top + high - 1, left + wide - 1)))
        if not (text or "office:value-type" in cell or "table:formula" in cell):
            return
        shown.reach(self._rows.stop, self._columns.stop)
        style = CellStyle(_unit(cell, text), cell.get("table:style-name") in self._struck)
        fault, length = _fault(cell, text), len(cell.get("office:string-value") or text)
        for at in product(self._rows, self._columns):
            shown.fill(at, style, length)
            if fault:
                shown.faults[at] = fault


def _next(before: range, values: Attributes, lines: str) -> range:
    return range(before.stop, before.stop + int(values.get(f"table:number-{lines}-repeated", 1)))


def _unit(cell: Attributes, text: str) -> ShownUnit | None:
    kind, parts = cell.get("office:value-type"), _NUMBER_AND_REST.fullmatch(text[:100])
    if kind == "percentage":
        return ShownUnit("%", 100)
    if kind != "float" or not parts or not parts[2]:
        return None
    # A format may show the number in thousands or millions. Either mark may be the decimal one.
    stored, digits = abs(float(cell.get("office:value", 0))), re.split(r"\D", parts[1])
    readings = float("".join(digits)), float(f"0{''.join(digits[:-1])}.{digits[-1]}")
    fits = (f for f in (1, 1e-3, 1e-6) if any(abs(stored * f - x) <= 0.5 for x in readings))
    return unit_after(parts[2], next(fits, 1))


def _fault(cell: Attributes, text: str) -> str | None:
    if cell.get("calcext:value-type") == "error":
        return text or "#ERROR"
    if "table:formula" not in cell:
        return None
    if _ERROR.fullmatch(text):
        return text
    has_result = text or any(key.endswith("value") for key in cell)
    return None if has_result else NEVER_CALCULATED

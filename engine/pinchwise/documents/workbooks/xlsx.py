"""The appearance of the sheets of an .xlsx workbook (ECMA-376, part 1, section 18)."""

import re
from functools import cache

from pinchwise.documents.sheet import Position, TableSize
from pinchwise.documents.workbooks.appearance import (
    BUILT_IN_FORMATS,
    NEVER_CALCULATED,
    Appearance,
    CellStyle,
    shown_unit,
)
from pinchwise.documents.workbooks.archive import TRUE, Attributes, WorkbookArchive

_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,9})")


def xlsx_appearances(archive: WorkbookArchive, book: str, size: TableSize) -> dict[str, Appearance]:
    related, sheets, calculation = archive.related(book), {}, {}

    def start(tag: str, values: Attributes) -> None:
        if _local(tag) == "sheet":
            sheets[values["name"]] = next(v for key, v in values.items() if key.endswith(":id"))
        elif _local(tag) == "calcPr":
            calculation.update(values)

    archive.parse(book, start)
    parts = dict(related.values())
    styles = _styles(archive, parts.get("styles", "xl/styles.xml"))
    lengths = _text_lengths(archive, parts.get("sharedStrings", "xl/sharedStrings.xml"), size)
    # Programs that cannot calculate save a zero, and ask the next program to calculate.
    zero_is_unknown = calculation.get("fullCalcOnLoad") in TRUE
    appearances = {}
    for name, key in sheets.items():
        scan = _SheetScan(Appearance(size), styles, lengths, zero_is_unknown)
        archive.parse(related[key][1], scan.start, scan.end, scan.text)
        appearances[name] = scan.shown
    return appearances


@cache
def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _styles(archive: WorkbookArchive, part: str) -> list[CellStyle]:
    formats, struck, styles, lists = dict(BUILT_IN_FORMATS), list[bool](), [], [""]

    def start(tag: str, values: Attributes) -> None:
        match lists[-1], _local(tag):
            case _, ("numFmts" | "fonts" | "cellXfs" | "cellStyleXfs" | "dxfs") as name:
                lists.append(name)
            case "numFmts", "numFmt":
                formats[int(values["numFmtId"])] = values.get("formatCode", "")
            case "fonts", "font":
                struck.append(False)
            case "fonts", "strike":
                struck[-1] = values.get("val", "1") in TRUE
            case "cellXfs", "xf":
                font, code = (int(values.get(key, 0)) for key in ("fontId", "numFmtId"))
                styles.append(CellStyle(shown_unit(formats.get(code, "")), any(struck[font:][:1])))

    archive.parse(part, start)
    return styles


def _text_lengths(archive: WorkbookArchive, part: str, size: TableSize) -> list[int]:
    lengths: list[int] = [0]

    def start(tag: str, _: Attributes) -> None:
        if _local(tag) == "si":
            lengths.append(0)
            size.check_texts(len(lengths))

    def text(content: str) -> None:
        lengths[-1] += len(content)

    archive.parse(part, start, text=text)
    return lengths[1:]


@cache
def _column(letters: str) -> int:
    return sum((ord(c) - 64) * 26**power for power, c in enumerate(letters.upper()[::-1])) - 1


def _position(reference: str) -> Position:
    if not (found := _REFERENCE.fullmatch(reference)):
        raise ValueError(f"'{reference[:20]}' names no cell")
    return int(found[2]) - 1, _column(found[1])


class _SheetScan:
    def __init__(
        self, shown: Appearance, styles: list[CellStyle], lengths: list[int], zero_is_unknown: bool
    ) -> None:
        self.shown, self._styles, self._lengths = shown, styles, lengths
        self._unknown = ("", "0") if zero_is_unknown else ("",)
        self._row = self._column = -1
        self._cell: Attributes = {}
        self._value, self._in_value, self._has_formula = "", False, False

    def start(self, tag: str, values: Attributes) -> None:
        tag = _local(tag)
        if tag == "c":
            self._cell, self._value, self._has_formula = values, "", False
            following = self._row, self._column + 1
            self._row, self._column = _position(values["r"]) if "r" in values else following
        elif tag in ("v", "t"):
            self._in_value = True
        elif tag == "f":
            self._has_formula = True
        elif tag == "row":
            self._row, self._column = int(values.get("r", self._row + 2)) - 1, -1
            if _is_hidden(values, "ht"):
                self.shown.hidden_rows.append(range(self._row, self._row + 1))
        elif tag == "col" and _is_hidden(values, "width"):
            self.shown.hidden_columns.append(range(int(values["min"]) - 1, int(values["max"])))
        elif tag == "mergeCell":
            first, _, last = values["ref"].partition(":")
            self.shown.merged.append((_position(first), _position(last or first)))

    def text(self, content: str) -> None:
        if self._in_value:
            self._value += content

    def end(self, tag: str) -> None:
        self._in_value = False
        if (self._value or self._has_formula) and _local(tag) == "c":
            self._note_cell(self._value.strip(), self._cell.get("t", "n"))

    def _note_cell(self, value: str, kind: str) -> None:
        at, style = (self._row, self._column), int(self._cell.get("s", 0))
        length = self._lengths[int(value)] if kind == "s" and value else len(value)
        self.shown.fill(at, self._styles[style] if style < len(self._styles) else None, length)
        if kind == "e":
            self.shown.faults[at] = value or "#ERROR"
        elif self._has_formula and kind not in ("str", "s", "b") and value in self._unknown:
            self.shown.faults[at] = NEVER_CALCULATED


def _is_hidden(values: Attributes, size: str) -> bool:
    return values.get("hidden") in TRUE or float(values.get(size, 1)) == 0

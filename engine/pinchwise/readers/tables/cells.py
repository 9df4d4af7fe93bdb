"""One cell as a value of a case document, and one value as a cell.

A list or a set of keys stands in a cell as one line of YAML. Text in double quotes is taken to
the letter, so that any text at all can be written.
"""

import json
import re
from collections.abc import Callable, Iterable
from typing import Any

from pinchwise.documents.amounts import PLUS_MINUS, AmountError, split_amount
from pinchwise.documents.csv_file import SPACE
from pinchwise.documents.numerals import Numerals, is_numeric, unmistakable
from pinchwise.documents.sheet import Cell, ErrorCell, Sheet
from pinchwise.documents.tree import Node, RefusedValue, parse_number
from pinchwise.documents.units import parse_unit
from pinchwise.documents.workbooks.appearance import NEVER_CALCULATED
from pinchwise.documents.yaml_file import CHARACTER_CODE, parse_yaml, yaml_text
from pinchwise.model.problems import InputError, Place, Problem

_BLANKS = frozenset(("", "-", "--", "–", "—", "n/a", "N/A", "n.a."))


class QuotedText(Node):
    """Text that stood in quotes: no habit of tables is read into it."""


def is_blank(cell: Cell) -> bool:
    return cell in _BLANKS


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else repr(cell).removesuffix(".0")


class CellReader:
    """`numeric_cells` gives the cells from which the table's decimal mark can be told."""

    def __init__(
        self, sheet: Sheet, numeric_cells: Callable[[], Iterable[Cell]], problems: list[Problem]
    ) -> None:
        self._sheet = sheet
        self._problems = problems
        self._numerals = Numerals(numeric_cells)

    def refused(self, cell: Cell, place: Place, message: str) -> Node:
        self._problems.append(problem := Problem(place, message))
        return RefusedValue(cell_text(cell).replace(",", "."), place, problem=problem)

    def text(self, cell: Cell, place: Place) -> Node:
        if isinstance(cell, ErrorCell):
            return self.refused(cell, place, _error_message(cell))
        return _literal(cell, place) or Node(cell_text(cell), place, quoted=True)

    def value(self, cell: Cell, place: Place, unit: str = "") -> Node:
        """Return a cell's value. A number without a unit of its own gets this one."""
        text = cell_text(cell)
        if isinstance(cell, ErrorCell):
            return self.text(cell, place)
        if isinstance(cell, float) and unit and (known := parse_unit(unit)) and known.currency:
            text = unmistakable(text)
        if isinstance(cell, str) and not cell.isdigit():
            if node := _literal(cell, place) or self._structure(cell, place):
                return node
            if not is_numeric(cell):
                return Node(cell, place)
            separator = self._sheet.separator
            is_usual = separator in (",", SPACE) or (not separator and parse_number(cell) is None)
            try:
                text = self._numerals.plain(cell, point_is_usual=is_usual)
            except AmountError as error:
                return self.refused(cell, place, str(error))
        if unit:
            number, *doubt = PLUS_MINUS.split(text, maxsplit=1)
            if parse_number(number.strip()) is not None and not _has_unit(doubt):
                text = " ± ".join([f"{number.strip()} {unit}", *map(str.strip, doubt)])
        return Node(text, place)

    def _structure(self, text: str, place: Place) -> Node | None:
        if text[0] + text[-1] not in ("[]", "{}"):
            return None
        try:
            return _moved(parse_yaml(text, place.file), place)
        except InputError:
            return None


def _error_message(cell: ErrorCell) -> str:
    if cell == NEVER_CALCULATED:
        remedy = "Open the workbook in a spreadsheet program, calculate it and save it."
        return f"this cell holds a formula never calculated. {remedy}"
    return f"this cell shows the error {cell}. Correct its formula, or type the value."


def _has_unit(doubt: list[str]) -> bool:
    parts = split_amount(doubt[0]) if doubt else None
    return parts is not None and parts[1] not in ("", "%")


def _literal(cell: Cell, place: Place) -> Node | None:
    if isinstance(cell, str) and len(cell) > 1 and cell[0] == cell[-1] == '"':
        try:
            return QuotedText(json.loads(cell), place, quoted=True)
        except ValueError:
            return None
    return None


def _moved(node: Node, place: Place) -> Node:
    node.place = place
    content = node.content
    for child in (
        content.values()
        if isinstance(content, dict)
        else content
        if isinstance(content, list)
        else ()
    ):
        _moved(child, place)
    return node


def quoted(text: str) -> str:
    literal = json.dumps(text, ensure_ascii=not text.replace("\n", "").isprintable())
    return CHARACTER_CODE.sub(r"\\u005f", literal)


def written(value: Any, *, as_text: bool = False) -> Cell:
    """Return the cell that `CellReader` reads back as this value."""
    if isinstance(value, list | dict):
        return yaml_text(value, one_line=True).strip()
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str):
        # A workbook keeps 16 digits of a number.
        return float(value) if float(f"{value:.16g}") == value else repr(value)
    misread = is_blank(value) or value != value.strip() or value[0] == '"'
    misread = (
        misread or not value.replace("\n", "").isprintable() or bool(CHARACTER_CODE.search(value))
    )
    if not as_text and not misread:
        respelled = is_numeric(value) and re.search(r"[,'’−０-９]|\d \d", value)
        misread = bool(respelled) or value[0] in "[{" or value in ("true", "false")
        misread = misread or parse_number(value) is not None
    return quoted(value) if misread else value

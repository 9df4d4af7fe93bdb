"""What a sheet shows beyond the values that python-calamine returns.

That library gives an error or a formula without a result as an empty cell. It tells nothing of
number formats or hidden rows, and knows merged cells only in .xlsx and .xls.
"""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from pinchwise.documents.sheet import Position, TableSize
from pinchwise.documents.units import parse_unit

Rectangle: TypeAlias = tuple[Position, Position]

NEVER_CALCULATED = "#formula never calculated"
# The numbers under which the binary forms store an error.
ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
ERROR_CODES |= {42: "#N/A"}
# The built-in number formats that change what a number means.
BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"}

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_LAST_DIGIT = re.compile(r"[0#?](,*)[^0#?]*$|General", re.IGNORECASE)


class ShownUnit(NamedTuple):
    """A cell shows its stored number times `factor`, and then this unit."""

    unit: str
    factor: float = 1.0


class CellStyle(NamedTuple):
    unit: ShownUnit | None = None
    is_struck_out: bool = False


@dataclass
class Appearance:
    """Rows and columns count from 0. `size` refuses a workbook as soon as it is too large."""

    size: TableSize
    faults: dict[Position, str] = field(default_factory=dict)
    units: dict[Position, ShownUnit] = field(default_factory=dict)
    merged: list[Rectangle] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    struck_rows: set[int] = field(default_factory=set)
    height: int = 0
    width: int = 0

    def fill(self, at: Position, style: CellStyle | None, characters: int = 0) -> None:
        """Note a cell that holds something."""
        row, column = at
        if row >= self.height or column >= self.width:
            self.reach(row + 1, column + 1)
        if characters:
            self.size.add(characters=characters)
        if style and style.unit:
            self.units[at] = style.unit
        if style and style.is_struck_out:
            self.struck_rows.add(row)

    def reach(self, height: int, width: int) -> None:
        before = self.height * self.width
        self.height, self.width = max(self.height, height), max(self.width, width)
        self.size.add(rows=self.height, cells=self.height * self.width - before)


@lru_cache(maxsize=1024)
def shown_unit(number_format: str) -> ShownUnit | None:
    """Return the unit that a number format puts after a number, if it does.

    >>> shown_unit("0.0%"), shown_unit('#,##0.0," MW"'), shown_unit("#,##0.00")
    (ShownUnit(unit='%', factor=100), ShownUnit(unit='MW', factor=0.001), None)
    """
    # Literal text is masked, so that its letters are not taken for codes.
    masked = _LITERAL.sub(lambda found: " " * len(found[0]), number_format).partition(";")[0]
    if "%" in masked:
        return ShownUnit("%", 100)
    if not (digits := _LAST_DIGIT.search(masked)):
        return None
    start = digits.end(1) if digits[1] is not None else digits.end()
    after = _LITERAL.sub(
        lambda found: found[1] or found[2] or "", number_format[start : len(masked)]
    )
    return unit_after(after, 1000.0 ** -len(digits[1] or ""))


def unit_after(text: str, factor: float = 1.0) -> ShownUnit | None:
    """A bare currency, or a letter for thousands, is no unit of the stored number."""
    text = text.strip()
    unit = parse_unit(text) if text else None
    is_only_a_look = unit and (
        (unit.currency and "/" not in text and unit.size == 1) or (factor != 1 and len(text) == 1)
    )
    return ShownUnit(text, factor) if unit and not is_only_a_look else None

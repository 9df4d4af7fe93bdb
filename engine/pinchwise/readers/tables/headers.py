"""Tells a row of headers from any other, and finds each column's key and unit."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from msgspec import Struct

from pinchwise.documents.amounts import split_amount
from pinchwise.documents.sheet import Cell, Sheet
from pinchwise.documents.units import parse_unit
from pinchwise.model.problems import Problem
from pinchwise.readers.tables.vocabulary import (
    EXCHANGER_COLUMNS,
    RANGES,
    STREAM_COLUMNS,
    TEXT_KEYS,
    squeezed,
)

Subject: TypeAlias = Literal["streams", "exchangers"]

_BRACKETED = re.compile(r"(.*?)\s*(?:[\[［](.*)[\]］]|[(（](.*)[)）])\s*", re.DOTALL)
_BREAK = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+")
_LONGEST_HEADER = 100
_MOST_ROWS_UNDER_NAMES = 2
_NO_UNIT = ("", "-", "–", "—", "1")


@dataclass(frozen=True)
class TableColumn:
    index: int
    key: str
    unit: str
    label: str
    fault: Problem | None = None


class Header(Struct, frozen=True):
    """`row` holds the names; the data start at `first_row`. `unknown` is by column."""

    subject: Subject
    row: int
    first_row: int
    columns: tuple[TableColumn, ...]
    unknown: Mapping[int, str]

    @property
    def keys(self) -> set[str]:
        return {column.key for column in self.columns}


def has_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (bool(cell) and split_amount(cell) is not None)


def split_label(label: str, names: Mapping[str, str]) -> tuple[str, str] | None:
    """Return the key and the unit in a label such as `Ts, °C` or `Duty [MW]`."""
    if len(label) > _LONGEST_HEADER:
        return None
    label = label.rstrip(" :*=")
    if bracketed := _BRACKETED.fullmatch(label):
        inside = (bracketed[2] or bracketed[3] or "").strip()
        # Either may be a symbol or a second name, as in `Supply temperature (Ts) [°C]`.
        if (outer := split_label(bracketed[1], names)) and not outer[1]:
            is_name = squeezed(inside) in names and parse_unit(inside) is None
            return outer[0], "" if is_name or inside in _NO_UNIT else inside
    if key := names.get(squeezed(label)):
        return key, ""
    for gap in reversed(list(_BREAK.finditer(label))):
        key, rest = names.get(squeezed(label[: gap.start()])), label[gap.end() :]
        # Many a word spells some unit, as `Dtmin` does, so only a quantity is looked at for one.
        if (
            key
            and key not in TEXT_KEYS
            and rest
            and (unit := parse_unit(rest))
            and (not unit.currency or "price" in key or "." in key)
        ):
            return key, rest
        # A name, its symbol and a unit, as in `Supply temperature Ts, °C`.
        if key and (tail := split_label(rest, names)) and _is_same(tail[0], key):
            return tail
    return None


def _is_same(key: str, other: str) -> bool:
    return key.replace("mcp", "cp") == other.replace("mcp", "cp")


def find_header(sheet: Sheet, index: int) -> Header | None:
    row = sheet.rows[index]
    if any(map(has_number, row)) or sum(map(bool, row)) < 2:
        return None
    above = (
        sheet.rows[index - 1] if index and not any(map(has_number, sheet.rows[index - 1])) else []
    )
    groups = _spread(above, len(row))
    subject: Subject = "exchangers"
    columns = list(_columns(row, groups, EXCHANGER_COLUMNS))
    if len({column.key for column in columns if column.key.startswith(("hot", "cold"))}) < 2:
        subject, columns = "streams", list(_columns(row, groups, STREAM_COLUMNS))
        if len(columns) < 2 or not any(c.key in RANGES or c.key == "mcp" for c in columns):
            return None
    # A row of names without figures is no header for borrowing the labels above its empty cells.
    if sum(bool(row[column.index]) for column in columns) < 2:
        return None
    first_row, names = index + 1, EXCHANGER_COLUMNS if subject == "exchangers" else STREAM_COLUMNS
    for below in sheet.rows[first_row : first_row + _MOST_ROWS_UNDER_NAMES]:
        has_units, groups = _is_row_of_units(below, columns), _spread(row, len(below))
        if not has_units and first_row == index + 1 and _names_more(below, groups, len(columns)):
            return None
        if symbols := _with_symbols(below, columns, names):
            columns = symbols
        elif has_units:
            columns = [_with_unit(column, below) for column in columns]
        else:
            break
        first_row += 1
    known = {column.index for column in columns}
    unknown = {at: str(label) for at, label in enumerate(row) if at not in known}
    return Header(subject, index, first_row, tuple(columns), unknown)


def _names_more(row: Sequence[Cell], groups: Sequence[str], count: int) -> bool:
    """Whether the next row is the header, and this one only groups its columns."""
    if any(map(has_number, row)):
        return False
    return any(
        len(list(_columns(row, groups, names))) > count
        for names in (EXCHANGER_COLUMNS, STREAM_COLUMNS)
    )


def _with_symbols(
    row: Sequence[Cell], columns: Sequence[TableColumn], names: Mapping[str, str]
) -> list[TableColumn] | None:
    """Return the columns with any units of a row that only names their quantities again."""
    labels = {c: str(row[c.index]) for c in columns if c.index < len(row) and row[c.index]}
    found = {c: split_label(label, names) for c, label in labels.items() if c.key not in TEXT_KEYS}
    again = {c: named[1] for c, named in found.items() if named and _is_same(named[0], c.key)}
    if len(again) < max(2, len(found) / 2) or any(map(has_number, row)):
        return None
    return [replace(column, unit=column.unit or again.get(column, "")) for column in columns]


def _spread(row: Sequence[Cell], width: int) -> list[str]:
    """Return the label above each column; one label may span several."""
    groups = [""]
    for index in range(width):
        groups.append(str(row[index]) if index < len(row) and row[index] else groups[-1])
    return groups[1:]


def _columns(
    row: Sequence[Cell], groups: Sequence[str], names: Mapping[str, str]
) -> Iterator[TableColumn]:
    for index, (cell, group) in enumerate(zip(row, groups, strict=True)):
        label = " ".join(str(cell).split())
        bracketed = _BRACKETED.fullmatch(group[:_LONGEST_HEADER])
        title, shared = (bracketed[1], bracketed[2] or bracketed[3]) if bracketed else (group, "")
        alone = split_label(label, names) if label else None
        found = (split_label(f"{title} {label}", names) if title and label else None) or alone
        if not label and group and (index == 0 or groups[index - 1] != group):
            label, found = group, split_label(group, names)
        # `Hot side` may span up to a last column such as the duty or the area.
        if found and alone and alone[0] == "duty" and sum(c == cell for c in row) == 1:
            found = alone
        if found:
            key, unit = found
            if not unit and shared and key in RANGES and RANGES[key].fits(parse_unit(shared)):
                unit = shared
            yield TableColumn(index, key, unit, label)


def _unit_text(cell: Cell) -> str:
    text = str(cell)
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text


def _is_row_of_units(row: Sequence[Cell], columns: Sequence[TableColumn]) -> bool:
    cells = [row[c.index] for c in columns if c.index < len(row) and c.key != "name"]
    if any(has_number(cell) and parse_unit(str(cell)) is None for cell in cells):
        return False
    measured = (c.index for c in columns if c.key in RANGES or c.key.endswith("mcp"))
    return any(row[at] and parse_unit(_unit_text(row[at])) for at in measured if at < len(row))


def _with_unit(column: TableColumn, units: Sequence[Cell]) -> TableColumn:
    unit = _unit_text(units[column.index]) if column.index < len(units) else ""
    # A header that is merged over both rows stands in each.
    is_label = squeezed(unit) == squeezed(column.label)
    if (
        is_label
        or unit in _NO_UNIT
        or (column.unit and parse_unit(column.unit) == parse_unit(unit))
    ):
        return column
    # Two units that differ are no unit, and are refused as such.
    return replace(column, unit=f"{column.unit} or {unit}" if column.unit else unit)

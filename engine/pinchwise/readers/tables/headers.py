"""Tells a row of headers from any other, and finds each column's key and unit."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from pinchwise.documents.amounts import split_amount, unit_remedy
from pinchwise.documents.sheet import Cell, Sheet
from pinchwise.documents.units import parse_unit
from pinchwise.model.problems import Problem
from pinchwise.readers import ranges
from pinchwise.readers.tables.vocabulary import EXCHANGER_COLUMNS, RANGES, STREAM_COLUMNS, squeezed

Subject: TypeAlias = Literal["streams", "exchangers"]

_BRACKETED = re.compile(r"(.*?)\s*(?:[\[［](.*)[\]］]|[(（](.*)[)）])\s*", re.DOTALL)
_BREAK = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+")
_LONGEST_HEADER = 100
_NO_UNIT = ("", "-", "–", "—", "1")


@dataclass(frozen=True)
class TableColumn:
    index: int
    key: str
    unit: str
    label: str


@dataclass(frozen=True)
class Header:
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
        if (
            key
            and rest
            and (unit := parse_unit(rest))
            and (not unit.currency or "price" in key or "." in key)
        ):
            return key, rest
        # A name, its symbol and a unit, as in `Supply temperature Ts, °C`.
        if key and (tail := split_label(rest, names)) and tail[0] == key:
            return tail
    return None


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
    below = sheet.rows[index + 1] if index + 1 < len(sheet.rows) else []
    has_units = _is_row_of_units(below, columns)
    if not has_units and _names_more(below, _spread(row, len(below)), len(columns)):
        return None
    if has_units:
        columns = [_with_unit(column, below) for column in columns]
    known = {column.index for column in columns}
    unknown = {at: str(label) for at, label in enumerate(row) if at not in known}
    return Header(subject, index, index + 1 + has_units, tuple(columns), unknown)


def _names_more(row: Sequence[Cell], groups: Sequence[str], count: int) -> bool:
    """Whether the next row is the header, and this one only groups its columns."""
    if any(map(has_number, row)):
        return False
    return any(
        len(list(_columns(row, groups, names))) > count
        for names in (EXCHANGER_COLUMNS, STREAM_COLUMNS)
    )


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
    if unit in _NO_UNIT or (column.unit and parse_unit(column.unit) == parse_unit(unit)):
        return column
    # Two units that differ are no unit, and are refused as such.
    return replace(column, unit=f"{column.unit} or {unit}" if column.unit else unit)


def settled(
    columns: Sequence[TableColumn], sheet: Sheet, row: int, problems: list[Problem]
) -> list[TableColumn]:
    """Return the columns with their final keys, reporting bad units and doubles."""
    by_key: dict[str, TableColumn] = {}
    for column in columns:
        key, place = _final_key(column, columns), sheet.place(row, column.index)
        if key in RANGES and column.unit and not RANGES[key].fits(parse_unit(column.unit)):
            remedy = unit_remedy(column.unit, RANGES[key])
            problems.append(Problem(place, f"the column '{column.label}' has a bad unit. {remedy}"))
            column = replace(column, unit="")
        if key not in by_key:
            is_flow_rate = column.key.endswith("mcp") and not column.unit
            by_key[key] = replace(column, key=key, unit="kW/K" if is_flow_rate else column.unit)
        elif key in RANGES or key in ("hot", "cold"):
            message = f"the columns '{by_key[key].label}' and '{column.label}' both give '{key}'."
            problems.append(Problem(place, f"{message} Rename the one that is not to be read."))
        elif key == "name" and squeezed(column.label).endswith("name"):
            by_key[key] = column
    for stand_in in ("utility", "number", "notes", "fluid"):
        if "name" not in by_key and stand_in in by_key:
            by_key["name"] = replace(by_key.pop(stand_in), key="name")
    by_key.pop("number", None)
    return list(by_key.values())


def _final_key(column: TableColumn, columns: Sequence[TableColumn]) -> str:
    side = next((word for word in ("hot_", "cold_") if column.key.startswith(word)), "")
    key, unit = column.key.removeprefix(side), parse_unit(column.unit) if column.unit else None
    if key == "mcp":
        return f"{side}cp"
    is_timed = any(other.key == "stop" for other in columns)
    if is_timed and key == "supply" and split_label(column.label, {"start": "start"}):
        return "start"
    if key == "cp" and unit is None:
        keys = [other.key for other in columns]
        # Of `CP` and `cp` side by side, the capitals are the flow rate.
        is_flow_rate = keys.count(column.key) > 1 and "CP" in column.label
        if f"{side}flow" in keys and f"{side}specific_heat" not in keys and not is_flow_rate:
            return f"{side}specific_heat"
    elif key == "cp" and ranges.SPECIFIC_HEAT.fits(unit):
        return f"{side}specific_heat"
    elif key in ("duty", "h") and ranges.LATENT_HEAT.fits(unit):
        return f"{side}latent_heat"
    elif key == "h" and ranges.DUTY.fits(unit):
        return "duty"
    return column.key

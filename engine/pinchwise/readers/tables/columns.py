"""Settles which key each column of a table gives."""

from collections.abc import Sequence
from dataclasses import replace

from pinchwise.documents.amounts import unit_remedy
from pinchwise.documents.units import parse_unit
from pinchwise.model.problems import Problem
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.tables.headers import TableColumn, split_label
from pinchwise.readers.tables.layout import Table
from pinchwise.readers.tables.vocabulary import RANGES, VAGUE_WORDS, squeezed

_PLAIN_WORDS = ("tin", "tout")


def settled(
    table: Table, columns: Sequence[TableColumn], log: ReadingLog, problems: list[Problem]
) -> list[TableColumn]:
    """Return one column for each key, reporting bad units and columns that cannot be told apart."""
    claims: dict[str, list[TableColumn]] = {}
    for column in columns:
        is_flow_rate = column.key.endswith("mcp") and not column.unit
        key, unit = _final_key(column, columns), "kW/K" if is_flow_rate else column.unit
        claims.setdefault(key, []).append(replace(column, key=key, unit=unit))
    by_key = {key: _chosen(table, rivals, log, problems) for key, rivals in claims.items()}
    for stand_in in ("utility", "number", "notes", "fluid"):
        if "name" not in by_key and stand_in in by_key:
            by_key["name"] = replace(by_key.pop(stand_in), key="name")
    by_key.pop("number", None)
    return [_with_unit_checked(table, column, problems) for column in by_key.values()]


def _chosen(
    table: Table, rivals: Sequence[TableColumn], log: ReadingLog, problems: list[Problem]
) -> TableColumn:
    key = rivals[0].key
    if key == "name":
        named = [column for column in rivals[1:] if squeezed(column.label).endswith("name")]
        return named[-1] if named else rivals[0]
    if key not in RANGES and key not in ("hot", "cold"):
        return rivals[0]
    best, *others = sorted(rivals, key=_vagueness)
    for other in others:
        place = table.sheet.place(table.header.row, other.index)
        both = f"columns '{best.label}' and '{other.label}' both give '{key}'"
        if _vagueness(other) == _vagueness(best):
            problems.append(Problem(place, f"the {both}. Rename the one that is not to be read."))
        else:
            text = (
                f"The {both}. The second ({place}) is not read. If it should be, rename the first."
            )
            log.notice(other.label, text, place)
    return best


def _vagueness(column: TableColumn) -> int:
    """The key itself is the plainest name; a name whose unit does not fit is the least so."""
    word = squeezed(column.label).removesuffix(squeezed(column.unit))
    if (
        column.unit
        and column.key in RANGES
        and not RANGES[column.key].fits(parse_unit(column.unit))
    ):
        return 3
    if word == squeezed(column.key):
        return 0
    return 2 if VAGUE_WORDS.fullmatch(word) and word not in _PLAIN_WORDS else 1


def _with_unit_checked(table: Table, column: TableColumn, problems: list[Problem]) -> TableColumn:
    measure = RANGES.get(column.key)
    if not measure or not column.unit or measure.fits(parse_unit(column.unit)):
        return column
    message = f"the column '{column.label}' has a bad unit. {unit_remedy(column.unit, measure)}"
    problems.append(fault := Problem(table.sheet.place(table.header.row, column.index), message))
    return replace(column, fault=fault)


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

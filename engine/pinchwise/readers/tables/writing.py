"""A case document as an .xlsx workbook that reads back as the same document."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from typing import Any

from pinchwise.documents.sheet import Cell, Sheet
from pinchwise.documents.yaml_file import CHARACTER_CODE
from pinchwise.readers.case_format import CaseFormat
from pinchwise.readers.heat import HEAT_KEYS
from pinchwise.readers.tables.cells import quoted, written
from pinchwise.readers.tables.period_sheet import SUBJECTS
from pinchwise.readers.tables.vocabulary import RANGES, TEXT_KEYS, TOTAL, squeezed
from pinchwise.readers.tables.workbook_output import Guidance

_ALWAYS = {
    "streams": ("name", "kind", "supply", "target", "cp", "duty"),
    "utilities": ("name", "kind", "supply", "target", "price"),
    "exchangers": ("name", "hot", "cold", "duty"),
}
_PERIOD_COLUMNS = ("period", "hours", *SUBJECTS.values())


def sheets_of(
    document: Mapping[str, Any], guidance: Guidance, case_format: CaseFormat
) -> list[Sheet]:
    text_keys = TEXT_KEYS | case_format.text_keys
    grids: dict[str, list[list[Cell]]] = {}
    if guidance.advice:
        grids["read me"] = [[line] for line in guidance.advice]
    pairs: dict[str, Cell] = {}
    for key, value in document.items():
        if key == "order" and value:
            routes = ([written(name, as_text=True), _route(route)] for name, route in value.items())
            grids[key] = [["stream", "order"], *routes]
        elif key == "periods" and _is_table(value):
            grids[key] = _grid(
                list(_period_rows(value)), guidance.comments.get(key) or _PERIOD_COLUMNS, True
            )
        elif key not in ("notes", "expected") and _is_table(value):
            grids[key] = _table(key, value, guidance.comments.get(key, {}), text_keys)
        else:
            pairs |= _flattened(key, value, text_keys)
    if "periods" in guidance.comments:
        grids.setdefault("periods", _grid([], guidance.comments["periods"], True))
    comments = guidance.comments.get("settings", {})
    grids["settings"] = [["key", "value", *(["comment"] if comments else [])]]
    for key in dict.fromkeys([*comments, *pairs]):
        grids["settings"].append([key, pairs.get(key, ""), comments.get(key, "")])
    return [Sheet("", name, rows) for name, rows in grids.items()]


def blank_table(name: str, guidance: Guidance, case_format: CaseFormat) -> Sheet:
    """Return one sheet of the template, with its headers and no data."""
    if name == "settings":
        return sheets_of({}, guidance, case_format)[-1]
    columns = ("stream", "order") if name == "order" else guidance.comments[name]
    return Sheet("", name, _grid([], columns, name != "order"))


def _is_table(value: Any) -> bool:
    return (
        isinstance(value, list)
        and bool(value)
        and all(isinstance(e, dict) and "name" in e for e in value)
    )


def _route(route: Any) -> Cell:
    simple = route and all(
        isinstance(x, str) and re.fullmatch(r"[\w-]+", x) and not CHARACTER_CODE.search(x)
        for x in route
    )
    return ", ".join(route) if simple else written(route or [])


def _flattened(path: str, value: Any, text_keys: Set[str]) -> dict[str, Cell]:
    if value is None:
        return {}
    if isinstance(value, dict) and value and all(map(_can_be_in_path, value.items())):
        return {
            k: cell
            for key, item in value.items()
            for k, cell in _flattened(f"{path}.{key}", item, text_keys).items()
        }
    return {path: written(value, as_text=path in text_keys)}


def _can_be_in_path(item: tuple[str, Any]) -> bool:
    key, value = item
    return value is not None and "." not in key and key.isprintable() and key == key.strip() != ""


def _table(
    section: str,
    entries: Sequence[Mapping[str, Any]],
    offered: Mapping[str, str],
    text_keys: Set[str],
) -> list[list[Cell]]:
    rows = (
        list(_stream_rows(entries))
        if section == "streams"
        else [_row(entry, text_keys) for entry in entries]
    )
    return _grid(rows, offered or _ALWAYS.get(section, ()), section in _ALWAYS)


def _grid(
    rows: Sequence[Mapping[str, Cell]], first: Iterable[str], has_units: bool
) -> list[list[Cell]]:
    keys = list(dict.fromkeys([*first, *(key for row in rows for key in row)]))
    header: list[Cell] = [_label(key) if has_units else key for key in keys]
    return [header, *([row.get(key, "") for key in keys] for row in rows)]


def _period_rows(periods: Sequence[Mapping[str, Any]]) -> Iterator[dict[str, Cell]]:
    for period in periods:
        own = _row({key: value for key, value in period.items() if key not in (*SUBJECTS, "order")})
        named = {"period": own.pop("name")}
        yield named | own
        for section, column in SUBJECTS.items():
            for name, values in (period.get(section) or {}).items():
                yield named | {column: written(name, as_text=True)} | _row(values or {})
        for name, route in (period.get("order") or {}).items():
            yield named | {"stream": written(name, as_text=True), "order": written(route)}


def _label(key: str) -> str:
    measure = RANGES.get(key)
    return f"{key} [{measure.unit}]" if measure and measure.unit in measure.bases[:1] else key


def _row(entry: Mapping[str, Any], text_keys: Set[str] = TEXT_KEYS) -> dict[str, Cell]:
    row = {k: written(v, as_text=k in text_keys) for k, v in entry.items() if v is not None}
    if TOTAL.fullmatch(squeezed(str(entry.get("name")))):
        row["name"] = quoted(entry["name"])
    return row


def _stream_rows(streams: Sequence[Mapping[str, Any]]) -> Iterator[dict[str, Cell]]:
    """A stream with segments takes a row for itself, and one without a name for each segment."""
    previous = None
    for stream in streams:
        row = _row({key: value for key, value in stream.items() if key != "segments"})
        is_bare = not any(stream.get(key) for key in (*HEAT_KEYS, "segments"))
        if stream["name"] == previous or (
            is_bare and (len(row) == 1 or row.keys() & {"supply", "pressure"})
        ):
            row["name"] = quoted(stream["name"])
        previous = stream["name"]
        yield row
        yield from map(_row, stream.get("segments") or ())

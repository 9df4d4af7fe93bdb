"""The habits of stream tables: signs, idle rows, segments, and utilities among the streams."""

import re
from collections.abc import Sequence

from pinchwise.documents.amounts import split_amount
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import KINDS
from pinchwise.model.problems import Problem
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.streams import SEGMENT_KEYS
from pinchwise.readers.sections.utilities import UTILITY_KEYS
from pinchwise.readers.tables.row_entries import RowEntry
from pinchwise.readers.tables.vocabulary import squeezed
from pinchwise.readers.utility_names import names_a_utility

_SIZES = ("duty", "cp", "flow")
_KIND = re.compile(
    r"(?:(?P<hot>h|hot|source|горячий)|(?P<cold>c|cold|sink|холодный))?"
    r"(?:(?P<utility>u|utility)|stream|process|processstream)?"
)
_OF_UTILITIES = UTILITY_KEYS | {"period"}
_YES = ("yes", "y", "true", "x", "1", "utility")


def sort_rows(
    records: Sequence[RowEntry], log: ReadingLog, problems: list[Problem], *, of_utilities: bool
) -> tuple[list[Node], list[Node]]:
    """Return the streams and the utilities among a table's rows."""
    streams, utilities = [], []
    for record in records:
        if _is_utility(record, log, problems, of_utilities):
            if extra := [key for key in record.nodes if key not in _OF_UTILITIES]:
                text = f"The utility {record.name} has no use for '{extra[0]}' ({record.place})."
                log.notice(record.name, f"{text} Its load follows from the units.", record.place)
            utilities.append(
                Node({k: n for k, n in record.nodes.items() if k in _OF_UTILITIES}, record.place)
            )
        elif not _is_left_out(record, log):
            streams.append(record)
    _drop_signs(streams, log)
    if streams and not any(record.name for record in streams):
        for number, record in enumerate(streams, 1):
            record.nodes = {"name": Node(f"S{number}", record.place)} | record.nodes
        text = "The streams have no names, so they are called S1, S2 and so on, row by row."
        log.notice("S1", text, streams[0].place)
    return [_stream(rows) for rows in _grouped(streams)], utilities


def doubt_utility_names(streams: Sequence[Node], log: ReadingLog) -> None:
    """A utility that is counted as a process stream makes the targets too small."""
    for stream in streams:
        node = filled(stream).get("name")
        name = str(node.content) if node else ""
        if any(names_a_utility(name, kind, log) for kind in KINDS):
            text = f"{name} ({stream.place}) has a heat load, so it is read as a process stream."
            log.notice(name, f"{text} If it is bought, give its kind as 'utility'.", stream.place)


def _figure(record: RowEntry, key: str) -> float | None:
    content = record.nodes[key].content if key in record.nodes else None
    parts = split_amount(content) if isinstance(content, str) else None
    return parts[0] if parts else None


def _is_utility(record: RowEntry, log: ReadingLog, problems: list[Problem], in_table: bool) -> bool:
    nodes, title = record.nodes, record.title.casefold()
    marked = in_table or ("utilit" in title and "stream" not in title)
    if flag := nodes.pop("utility", None):
        marked = marked or squeezed(str(flag.content)) in _YES
    if (kind := nodes.get("kind")) and (found := _KIND.fullmatch(squeezed(str(kind.content)))):
        marked = marked or bool(found["utility"])
        kind.content = next((word for word in KINDS if found[word]), None)
        if kind.content is None:
            del nodes["kind"]
    if marked or record.is_literal:
        return marked
    has_heat = any(key in nodes and _figure(record, key) != 0 for key in _SIZES)
    if priced := [key for key in ("price", "fuel_price") if key in nodes]:
        if not has_heat and _figure(record, priced[0]) != 0:
            return True
        if _figure(record, priced[0]) != 0:
            message = f"{record.name} has a price like a utility, and a heat load like a stream."
            problems.append(
                Problem(record.place, f"{message} Give its kind as 'utility', or no price.")
            )
        for key in priced:
            del nodes[key]
    is_blank = not any(key in nodes for key in _SIZES) and (
        "supply" in nodes or "pressure" in nodes
    )
    if is_blank and (kinds := [k for k in KINDS if names_a_utility(record.name, k, log)]):
        log.use(f"{kinds[0]}-utility-names", record.name)
        text = f"{record.name} ({record.place}) has no heat load, and is taken as a utility."
        log.notice(record.name, text, record.place)
        return True
    return False


def _is_left_out(record: RowEntry, log: ReadingLog) -> bool:
    nodes, sizes = (
        record.nodes,
        {key: _figure(record, key) for key in _SIZES if key in record.nodes},
    )
    if 0 in sizes.values():
        isothermal = _figure(record, "supply") == _figure(record, "target")
        if not any(size != 0 for key, size in sizes.items() if key == "duty" or not isothermal):
            text = (
                f"{record.name or 'The row'} ({record.place}) has no heat "
                "load, and is left out as idle."
            )
            log.notice(record.name or "idle row", text, record.place)
            return True
        if isothermal and sizes.get("cp") == 0:
            del nodes["cp"]
    if nodes.keys() <= set(_SIZES):
        text = (
            f"The row without name or temperatures ({record.place}) is "
            "taken as a total, and is not read."
        )
        log.notice("total", text, record.place)
        return True
    return False


def _kind_of(record: RowEntry) -> str | None:
    supply, target = _figure(record, "supply"), _figure(record, "target")
    if supply is None or target is None or supply == target:
        return str(record.nodes["kind"].content) if "kind" in record.nodes else None
    return "hot" if supply > target else "cold"


def _drop_signs(records: Sequence[RowEntry], log: ReadingLog) -> None:
    """Read minus signs as a mark of one kind, if all its rows have one and no other row does."""
    for key in ("duty", "cp"):
        if not any(key in r.nodes and str(r.nodes[key].content).startswith("-") for r in records):
            continue
        rows = [(r, _kind_of(r), size < 0) for r in records if (size := _figure(r, key))]
        marked = {kind if negative else _other(kind) for _, kind, negative in rows if kind}
        if len(marked) != 1 or (minus := marked.pop()) not in KINDS:
            continue
        for record, kind, negative in rows:
            node = record.nodes[key]
            node.content = str(node.content).removeprefix("-")
            if kind is None and record.name:
                record.nodes["kind"] = Node(minus if negative else _other(minus), node.place)
        text = f"The table writes the {key} of {minus} streams with a minus sign, which is dropped."
        log.notice(key, text, next(record.place for record, _, negative in rows if negative))


def _other(kind: str) -> str:
    return "cold" if kind == "hot" else "hot"


def _grouped(records: Sequence[RowEntry]) -> list[list[RowEntry]]:
    groups: list[list[RowEntry]] = []
    for record in records:
        if groups and _continues(groups[-1], record):
            groups[-1].append(record)
        else:
            groups.append([record])
    return groups


def _continues(rows: Sequence[RowEntry], record: RowEntry) -> bool:
    first, last = rows[0], rows[-1]
    if record.name and (record.name != first.name or record.is_literal):
        return False
    for key, node in record.nodes.items():
        if (
            key not in (*SEGMENT_KEYS, "notes")
            and first.nodes.get(key, node).content != node.content
        ):
            return False
    if not record.name:
        return True
    kinds = {_kind_of(row) for row in (first, last, record)} - {None}
    start = _figure(record, "supply")
    return start is not None and start == _figure(last, "target") and len(kinds) < 2


def _stream(rows: Sequence[RowEntry]) -> Node:
    first = rows[0]
    if len(rows) == 1:
        return first.node()
    has_head = "supply" not in first.nodes and "target" not in first.nodes
    whole = dict(first.nodes) if has_head else {}
    segments = []
    for row in rows[has_head:]:
        segments.append(Node({k: n for k, n in row.nodes.items() if k in SEGMENT_KEYS}, row.place))
        whole = {k: n for k, n in row.nodes.items() if k not in SEGMENT_KEYS} | whole
    for key in ("h", "flow"):
        # Given on the first row alone, it is meant for the whole stream.
        if not has_head and key in first.nodes and not any(key in row.nodes for row in rows[1:]):
            whole[key] = first.nodes[key]
    return Node(whole | {"segments": Node(segments, first.place)}, first.place)

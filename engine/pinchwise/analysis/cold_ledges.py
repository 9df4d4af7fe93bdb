"""Flat loads that set the work of refrigeration, tried at other pressures (Smith et al., 8.3)."""

from collections.abc import Iterator
from typing import NamedTuple

from pinchwise.analysis.cascade import SegmentTable, cascade
from pinchwise.analysis.curve_room import Room
from pinchwise.analysis.refrigeration import ColdEnd
from pinchwise.analysis.table_edits import altered, rows_by_stream
from pinchwise.model.case import Case
from pinchwise.model.machines import Refrigeration

_LEDGES_TRIED = 20


class Ledge(NamedTuple):
    """A stream or a column, moved by `shift`, and the fall in the least shaft work."""

    subject: str
    streams: tuple[str, ...]
    shift: float
    power_saved: float


def moved_ledges(
    case: Case, dt_min: float, system: Refrigeration, shift: float, flat: float
) -> Iterator[Ledge]:
    """Yield each move that leaves no more of the load too cold for the levels."""
    table, rows = SegmentTable.of(case.streams), rows_by_stream(case.streams)
    now = ColdEnd(Room(cascade(table, dt_min)), dt_min, system)
    for subject, streams, sign in list(_moves(case, system.condenser, flat))[:_LEDGES_TRIED]:
        moved = altered(table, [row for name in streams for row in rows[name]], shift=sign * shift)
        after = ColdEnd(Room(cascade(moved, dt_min)), dt_min, system)
        if after.unserved <= now.unserved + 100 * table.negligible_heat:
            yield Ledge(subject, streams, sign * shift, now.least_power - after.least_power)


def _moves(case: Case, warmest: float, flat: float) -> Iterator[tuple[str, tuple[str, ...], int]]:
    """A column's two ends move together, either way; a lone stream moves the way that can help."""
    for column in case.columns:
        if case.stream[column.condenser].target < warmest:
            yield from ((column.name, (column.reboiler, column.condenser), s) for s in (1, -1))
    ends = {name for column in case.columns for name in (column.reboiler, column.condenser)}
    for stream in sorted(case.streams, key=lambda stream: -stream.duty):
        is_flat = abs(stream.supply - stream.target) <= flat
        if is_flat and stream.target < warmest and stream.name not in ends:
            yield stream.name, (stream.name,), 1 if stream.kind == "hot" else -1

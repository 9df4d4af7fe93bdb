"""Flat loads that set the work of refrigeration, tried at other pressures (Smith et al., 8.3)."""

from collections.abc import Iterator
from typing import NamedTuple

from pinchwise.model.case import Case
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.grand_composite import PocketlessCurve
from pinchwise.pinch.table_edits import altered, rows_by_stream
from pinchwise.topics.refrigeration.case import Refrigeration
from pinchwise.topics.refrigeration.method import RefrigeratedLoad

_MOVES_TRIED = 20


class FlatLoadMove(NamedTuple):
    """A stream or a column, moved by `shift`, and the fall in the least shaft work."""

    subject: str
    streams: tuple[str, ...]
    shift: float
    power_saved: float

    @property
    def way(self) -> str:
        return "hotter" if self.shift > 0 else "colder"


def flat_load_moves(
    case: Case, dt_min: float, system: Refrigeration, shift: float, flat: float
) -> Iterator[FlatLoadMove]:
    """Yield each move that leaves no more of the load too cold for the levels."""
    table, rows = SegmentTable.of(case.streams), rows_by_stream(case.streams)
    now = RefrigeratedLoad(PocketlessCurve(cascade(table, dt_min)), dt_min, system)
    for subject, streams, sign in list(_moves(case, system.condenser, flat))[:_MOVES_TRIED]:
        moved = altered(table, [row for name in streams for row in rows[name]], shift=sign * shift)
        after = RefrigeratedLoad(PocketlessCurve(cascade(moved, dt_min)), dt_min, system)
        if after.unserved <= now.unserved + 100 * table.negligible_heat:
            yield FlatLoadMove(subject, streams, sign * shift, now.least_power - after.least_power)


def _moves(case: Case, warmest: float, flat: float) -> Iterator[tuple[str, tuple[str, ...], int]]:
    """A column's two ends move together, either way; a lone stream moves the way that can help."""
    for name, pair in case.coupled_streams.items():
        if min(case.stream[end].target for end in pair) < warmest:
            yield from ((name, pair, sign) for sign in (1, -1))
    ends = {end for pair in case.coupled_streams.values() for end in pair}
    for stream in sorted(case.streams, key=lambda stream: -stream.duty):
        is_flat = abs(stream.supply - stream.target) <= flat
        if is_flat and stream.target < warmest and stream.name not in ends:
            yield stream.name, (stream.name,), 1 if stream.kind == "hot" else -1

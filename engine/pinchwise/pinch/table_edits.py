"""A stream table with something added or changed, to be targeted again."""

from collections.abc import Iterable, Sequence
from dataclasses import astuple

import numpy as np

from pinchwise.model.case import Stream
from pinchwise.pinch.cascade import Cascade, SegmentTable, cascade

# Two temperatures and a surplus, which is negative where heat is taken from the process.
HeatLoad = tuple[float, float, float]


def table_of(stretches: Iterable[HeatLoad]) -> SegmentTable:
    one, other, surplus = np.array(list(stretches), dtype=float).reshape(-1, 3).T
    common = np.full(len(surplus), np.nan)
    return SegmentTable(np.minimum(one, other), np.maximum(one, other), surplus, common)


def with_loads(table: SegmentTable, *stretches: HeatLoad) -> SegmentTable:
    columns = zip(astuple(table), astuple(table_of(stretches)), strict=True)
    return SegmentTable(*map(np.concatenate, columns))


def rows_by_stream(streams: Sequence[Stream]) -> dict[str, list[int]]:
    """Return the rows that each stream has in the table of these streams."""
    rows, start = {}, 0
    for stream in streams:
        rows[stream.name] = list(range(start, start := start + len(stream.segments)))
    return rows


def altered(
    table: SegmentTable, rows: Sequence[int], *, shift: float = 0.0, factor: float = 1.0
) -> SegmentTable:
    """Return the table with some rows moved in temperature, and their duties multiplied."""
    chosen = np.zeros(len(table.surplus), dtype=bool)
    chosen[list(rows)] = True
    surplus = np.where(chosen, factor * table.surplus, table.surplus)
    return SegmentTable(
        table.low + shift * chosen, table.high + shift * chosen, surplus, table.contribution
    )


def fall_in_targets(before: Cascade, after: SegmentTable, dt_min: float) -> tuple[float, float]:
    """Return by how much the heating and the cooling target fall."""
    curve, noise = cascade(after, dt_min), 100 * after.negligible_heat
    heating = before.hot_utility - curve.hot_utility
    cooling = before.cold_utility - curve.cold_utility
    return heating if abs(heating) > noise else 0.0, cooling if abs(cooling) > noise else 0.0

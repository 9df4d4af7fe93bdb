"""Rows and columns of a grid diagram: hot streams run right, cold streams left.

Units wholly above the pinch come first, then those that reach across it, then those below.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

import networkx as nx

from pinchwise.model.part_names import mixer_of
from pinchwise.model.record.design import DesignedNetwork
from pinchwise.model.record.plant import ExistingNetwork, RatedUnit, StreamData
from pinchwise.model.record.proposals import PricedNetwork
from pinchwise.model.routes import Route

DrawnNetwork: TypeAlias = ExistingNetwork | PricedNetwork | DesignedNetwork
ABOVE, ACROSS, BELOW = range(3)
_AT_PINCH = 0.05  # K


@dataclass(eq=False)
class GridColumn:
    """What takes up one column: a unit's sides on their rows, or one end of a split."""

    rows: list[int]
    unit: RatedUnit | None = None
    zones: set[int] = field(default_factory=set)
    opens: bool = False  # the left end of a split
    zone: int = ABOVE
    column: int = 0


@dataclass(frozen=True)
class SplitRows:
    """The branches of a split, each with its row and its share of the flow."""

    stream: StreamData
    left: GridColumn
    right: GridColumn
    branches: list[tuple[int, float]]
    mixer: str


def rows_of(route: Route) -> int:
    splits = (item for item in route if not isinstance(item, str))
    return max((sum(rows_of(b.path) for b in split.branches) for split in splits), default=1)


def zone_of(ends: tuple[float, float], pinch: float) -> int:
    if min(ends) >= pinch - _AT_PINCH and max(ends) > pinch + _AT_PINCH:
        return ABOVE
    return BELOW if max(ends) <= pinch + _AT_PINCH else ACROSS


class GridLayout:
    """`pinches` gives each stream's pinch temperature; the network may have further streams."""

    def __init__(
        self, network: DrawnNetwork, streams: Sequence[StreamData], pinches: Mapping[str, float]
    ) -> None:
        self.streams = sorted(streams, key=lambda stream: stream.kind != "hot")
        self.pinches = pinches
        self.units = {unit.name: unit for unit in network.exchangers}
        self.first_row: dict[str, int] = {}
        self.sides: dict[str, dict[str, tuple[GridColumn, int]]] = defaultdict(dict)
        self.fans: list[SplitRows] = []
        self.rows = self.hot_rows = 0
        self._order: nx.DiGraph[GridColumn] = nx.DiGraph()
        self._splits: dict[str, int] = defaultdict(int)
        for stream in self.streams:
            route = network.order.get(stream.name, ())
            self.first_row[stream.name] = self.rows
            self._lay(stream, route, self.rows, None)
            self.rows += rows_of(route)
            if stream.kind == "hot":
                self.hot_rows = self.rows
        # A match whose two sides cannot share a column is drawn with two bends.
        self.bent = [name for name in [*self.sides] if not self._align(name)]
        self._assign_zones()
        self.zone_starts = self._assign_columns()
        self.columns = self.zone_starts[-1]

    def _follow(self, stream: StreamData, last: GridColumn | None, stop: GridColumn) -> GridColumn:
        self._order.add_node(stop)
        if last:
            self._order.add_edge(*((last, stop) if stream.kind == "hot" else (stop, last)))
        return stop

    def _lay(
        self, stream: StreamData, route: Route, row: int, last: GridColumn | None
    ) -> GridColumn | None:
        hot = stream.kind == "hot"
        for item in route:
            if isinstance(item, str):
                unit = self.units[item]
                stop = GridColumn([row], unit, self._zones(unit))
                self.sides[item][stream.kind] = (stop, row)
                last = self._follow(stream, last, stop)
                continue
            self._splits[stream.name] += 1
            mixer = mixer_of(stream.name, self._splits[stream.name], self.units)
            span = [row, row + rows_of((item,)) - 1]
            fork, join = (
                self._follow(stream, last, GridColumn(span, opens=hot)),
                GridColumn(span, opens=not hot),
            )
            branches, branch_row = [], row
            for branch in item.branches:
                branches.append((branch_row, branch.fraction))
                self._follow(stream, self._lay(stream, branch.path, branch_row, fork), join)
                branch_row += rows_of(branch.path)
            left, right = (fork, join) if hot else (join, fork)
            self.fans.append(SplitRows(stream, left, right, branches, mixer))
            last = join
        return last

    def _zones(self, unit: RatedUnit) -> set[int]:
        ends = {unit.hot: (unit.hot_in, unit.hot_out), unit.cold: (unit.cold_in, unit.cold_out)}
        return {zone_of(ends[side], self.pinches[side]) for side in ends if side in self.pinches}

    def _align(self, name: str) -> bool:
        sides, order = self.sides[name], self._order
        if len(sides) == 1:
            return True
        (hot, _), (cold, cold_row) = sides["hot"], sides["cold"]
        if nx.has_path(order, hot, cold) or nx.has_path(order, cold, hot):
            hot.rows.append(self.hot_rows)
            cold.rows.append(self.hot_rows - 1)
            return False
        order.add_edges_from([(before, hot) for before in order.pred[cold]])
        order.add_edges_from([(hot, after) for after in order.succ[cold]])
        order.remove_node(cold)
        hot.rows += cold.rows
        sides["cold"] = (hot, cold_row)
        return True

    def _assign_zones(self) -> None:
        """A unit that would stand on the wrong side of a neighbour joins the middle zone."""
        order = self._order
        stops = list(nx.topological_sort(order))
        for stop in stops:
            reached = max((before.zone for before in order.pred[stop]), default=ABOVE)
            own = min(stop.zones, default=reached) if len(stop.zones) < 2 else ACROSS
            stop.zone = ACROSS if own < reached else own
        for stop in reversed(stops):
            ahead = min((after.zone for after in order.succ[stop]), default=BELOW)
            stop.zone = min(stop.zone, max(ahead, ACROSS))
        for stop in stops:
            if stop.unit is None:
                stop.zone = max((before.zone for before in order.pred[stop]), default=ABOVE)
        for stop in reversed(stops):
            if stop.opens:
                stop.zone = min(after.zone for after in order.succ[stop])

    def _assign_columns(self) -> list[int]:
        order = self._order
        taken: dict[int, set[int]] = defaultdict(set)
        stops = list(nx.lexicographical_topological_sort(order, key=_leftness))
        starts = [0]
        for zone in (ABOVE, ACROSS, BELOW):
            placed = [stop for stop in stops if stop.zone == zone]
            for stop in placed:
                stop.column = max([starts[-1], *(s.column + 1 for s in order.pred[stop])])
                while taken[stop.column] & _span(stop):
                    stop.column += 1
                taken[stop.column] |= _span(stop)
            starts.append(max((stop.column + 1 for stop in placed), default=starts[-1]))
        # Coolers line up at the right, and a split opens just before its first unit.
        for stop in reversed(stops):
            if stop.opens or (stop.unit and stop.unit.role == "cooler" and not order.succ[stop]):
                limit = min([starts[stop.zone + 1], *(s.column for s in order.succ[stop])])
                taken[stop.column] -= _span(stop)
                free = (c for c in range(stop.column, limit) if not taken[c] & _span(stop))
                stop.column = max(free)
                taken[stop.column] |= _span(stop)
        return starts


def _span(stop: GridColumn) -> set[int]:
    return set(range(min(stop.rows), max(stop.rows) + 1))


def _leftness(stop: GridColumn) -> tuple[int, bool, float]:
    match = stop.unit is not None and stop.unit.role == "exchanger"
    return stop.zone, match, -stop.unit.hot_in if stop.unit else 0.0

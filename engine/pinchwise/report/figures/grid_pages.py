"""Fits a network's grid diagram to pages, cutting it into parts where it must."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import networkx as nx

from pinchwise.model.case import known
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.energy import Pinch
from pinchwise.model.record.periods import PeriodResult
from pinchwise.model.record.plant import StreamData
from pinchwise.report.display import Display
from pinchwise.report.figures.grid import Grid
from pinchwise.report.figures.grid_layout import DrawnNetwork, GridLayout, rows_of

# What a figure may take of an A4 page, in CSS pixels.
_PORTRAIT, _LANDSCAPE = (658, 840), (986, 565)
# At the least scale, lettering is a little over 5 pt.
_LEAST_SCALE, _MOST_SCALE = 0.76, 0.9


@dataclass(frozen=True)
class GridPage:
    grid: Grid
    scale: float
    landscape: bool


class GridPages:
    def __init__(
        self, record: CoreRecord, pinch: Pinch, display: Display, streams: Sequence[StreamData] = ()
    ) -> None:
        self._record, self._streams, self._display = record, streams or record.streams, display
        self.pinch, half = pinch, record.targets.dt_min / 2
        own = {
            fact.values["stream"]: float(fact.values["dt"])
            for fact in record.facts
            if fact.type == "contribution"
        }
        self._pinches = {
            stream.name: pinch.on_shifted_scale
            + own.get(stream.name, half) * (1 if stream.kind == "hot" else -1)
            for stream in self._streams
        }

    def of_period(self, period: PeriodResult) -> "GridPages":
        pinch = known(period.existing).diagnosis_pinch
        return GridPages(self._record, pinch, self._display, period.streams)

    def whole(self, network: DrawnNetwork, only: Collection[str] | None = None) -> Grid:
        return self._grid(network, [s for s in self._streams if only is None or s.name in only])

    def paged(self, network: DrawnNetwork, only: Collection[str] | None = None) -> list[GridPage]:
        """Return the diagram of all streams, or of some, on as few pages as stay readable."""
        grid = self.whole(network, only)
        if _scale(grid, _PORTRAIT) >= _LEAST_SCALE:
            return [self._sheet(network, grid, _PORTRAIT)]
        return [
            self._sheet(network, piece, _LANDSCAPE)
            for part in self._parts(network, grid.layout.streams, grid.height)
            for piece in self._windows(network, part)
        ]

    def fits_upright(self, network: DrawnNetwork, only: Collection[str] | None) -> bool:
        return _scale(self.whole(network, only), _PORTRAIT) >= _LEAST_SCALE

    def _sheet(self, network: DrawnNetwork, grid: Grid, page: tuple[int, int]) -> GridPage:
        room = page[0] / _scale(grid, page)
        spread = Grid(grid.layout, _mixed(network), self._display, grid.window, room)
        return GridPage(spread, _scale(spread, page), landscape=page == _LANDSCAPE)

    def _grid(self, network: DrawnNetwork, streams: Sequence[StreamData]) -> Grid:
        return Grid(GridLayout(network, streams, self._pinches), _mixed(network), self._display)

    def _parts(self, network: DrawnNetwork, streams: list[StreamData], height: float) -> list[Grid]:
        """Share the streams out so that those which exchange heat mostly stay together."""
        matches: nx.Graph[str] = nx.Graph()
        matches.add_nodes_from(stream.name for stream in streams)
        matches.add_edges_from(
            (u.hot, u.cold) for u in network.exchangers if u.hot in matches and u.cold in matches
        )
        hubs = sorted(matches, key=lambda name: -len(matches[name]))
        walk: dict[str, None] = {}
        for hub in hubs:
            if hub not in walk:
                walk |= dict.fromkeys(nx.dfs_preorder_nodes(matches, hub))
        rows = {name: rows_of(network.order.get(name, ())) for name in walk}
        tallest = _LANDSCAPE[1] / _LEAST_SCALE
        count = math.ceil(height / tallest)
        while True:
            part_of, done = {}, 0.0
            for name in walk:
                part_of[name] = int((done + rows[name] / 2) * count / sum(rows.values()))
                done += rows[name]
            parts = [
                self._grid(network, [s for s in streams if part_of[s.name] == part])
                for part in sorted(set(part_of.values()))
            ]
            if all(part.height <= tallest or len(part.layout.streams) == 1 for part in parts):
                return parts
            count += 1

    def _windows(self, network: DrawnNetwork, grid: Grid) -> Iterator[Grid]:
        widest, columns = _LANDSCAPE[0] / _LEAST_SCALE, grid.layout.columns
        if grid.width <= widest:
            yield grid
            return
        margins = grid.width - sum(grid.column_widths)
        size = math.ceil(columns / math.ceil((grid.width - margins) / (widest - margins)))
        for start in range(0, columns, size):
            window = range(start, min(start + size, columns))
            yield Grid(grid.layout, _mixed(network), self._display, window)


def _mixed(network: DrawnNetwork) -> dict[str, float]:
    return {mixer.name: mixer.outlet for mixer in network.mixers}


def _scale(grid: Grid, room: tuple[int, int]) -> float:
    return min(room[0] / grid.width, room[1] / grid.height, _MOST_SCALE)

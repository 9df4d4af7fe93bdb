"""A grid layout as lines, circles and labels, each with room of its own."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from pinchwise.model.record.plant import RatedUnit, StreamData
from pinchwise.report.display import Display
from pinchwise.report.figures.grid_layout import (
    ABOVE,
    ACROSS,
    BELOW,
    GridLayout,
    SplitRows,
    zone_of,
)
from pinchwise.report.figures.lettering import Anchor, Label, shortened, width_of

_NAME_WIDTH, _STREAM_LABEL_WIDTH = 96, 130
_HEADER, _BEND_GAP, _ZONE_GAP, _SLANT = 20, 7, 20, 7
_LEAST_COLUMN, _MOST_SPREAD, _LEAST_BODY, _RIGHT_MARGIN = 46, 60, 330, 38
# Room above or below a row: for a bare line, and for each line of text.
_BARE_ABOVE, _BARE_BELOW, _TEXT_LINE = 13, 12, 11


@dataclass(frozen=True)
class Symbol:
    """A unit: a circle on each of its streams that is shown, and the line between them."""

    unit: RatedUnit
    circles: list[tuple[float, float]]
    link: str
    labels: list[Label]


@dataclass(frozen=True)
class StreamLine:
    """`leader` joins a stream to its labels; `arrow` is the tip, where the window shows it."""

    stream: StreamData
    path: str
    leader: str = ""
    arrow: tuple[float, float] | None = None


class Grid:
    """`window` is the run of columns to draw, which spread out toward the width `room`.

    `mixed` gives each mixer's outlet temperature.
    """

    def __init__(
        self,
        layout: GridLayout,
        mixed: Mapping[str, float],
        display: Display,
        window: range | None = None,
        room: float = 0.0,
    ) -> None:
        self.layout, self._mixed, self._display = layout, mixed, display
        self.window = range(layout.columns) if window is None else window
        self._place_rows()
        self._place_columns(room)
        self.labels: list[Label] = []
        self.lines = [self._stream(stream) for stream in layout.streams]
        self.lines += [self._fan(fan) for fan in layout.fans]
        self.symbols = [symbol for name in layout.sides if (symbol := self._symbol(name)).circles]
        self.junctions = {
            fan.mixer: (self._x(join.column), self._y[join.rows[0]])
            for fan in layout.fans
            if (join := fan.right if fan.stream.kind == "hot" else fan.left).column in self.window
        }

    def _temperature(self, value: float) -> str:
        return self._display.number(value, "°C", 1)

    def _captions(self, name: str) -> list[str]:
        """Return the duty, and the other stream if that is not in this part of the diagram."""
        unit, sides = self.layout.units[name], self.layout.sides[name]
        captions = [self._display.number(unit.duty, "kW")]
        if unit.role == "exchanger" and len(sides) == 1:
            other = f"to {unit.cold}" if "hot" in sides else f"from {unit.hot}"
            captions.append(shortened(other, _NAME_WIDTH))
        return captions

    def _place_rows(self) -> None:
        layout = self.layout
        above, below = [_BARE_ABOVE] * layout.rows, [_BARE_BELOW] * layout.rows
        for name, sides in layout.sides.items():
            rows = [row for _, row in sides.values()]
            for row in rows if name in layout.bent else [min(rows)]:
                above[row] = _BARE_ABOVE + _TEXT_LINE
            room = _BARE_BELOW + _TEXT_LINE * len(self._captions(name)) - 1
            below[max(rows)] = max(below[max(rows)], room)
        self._y: list[float] = []
        self.height = self._bends = float(_HEADER)
        for row in range(layout.rows):
            if row == layout.hot_rows:
                self._bends = self.height + _BEND_GAP
                self.height += _BEND_GAP * (len(layout.bent) + 1)
            self._y.append(self.height + above[row])
            self.height += above[row] + below[row]

    def _place_columns(self, room: float) -> None:
        layout, window = self.layout, self.window
        self.column_widths = widths = [float(_LEAST_COLUMN)] * layout.columns
        for name, sides in layout.sides.items():
            texts = [shortened(name, _NAME_WIDTH), *self._captions(name)]
            for stop, _ in sides.values():
                needed = max(width_of(text, bold=True) for text in texts) + 6
                widths[stop.column] = max(widths[stop.column], needed)
        names = [shortened(stream.name, _STREAM_LABEL_WIDTH) for stream in layout.streams]
        self.left = max(width_of(name, bold=True) for name in names) + 44
        # The pinch's edges get room of their own, so that no temperature is written over them.
        edges = layout.zone_starts[ACROSS : BELOW + 1]
        body, count = sum(widths[c] for c in window), max(len(window), 1)
        free = room - self.left - body - 7 * _ZONE_GAP - _RIGHT_MARGIN
        spare = max(min(free / count, _MOST_SPREAD), (_LEAST_BODY - body) / count, 0)
        steps = [widths[c] + spare + 2 * _ZONE_GAP * (c + 1 in edges) for c in window]
        first = self.left + _ZONE_GAP * (1 + (window.start in edges))
        starts = [*accumulate(steps, initial=first)]
        self._centres = {c: starts[i] + (widths[c] + spare) / 2 for i, c in enumerate(window)}
        self.right = round(starts[-1] + (0 if window.stop in edges else _ZONE_GAP + 4), 1)
        self.right = max(self.right, self.left + _LEAST_BODY)
        self.width = self.right + _RIGHT_MARGIN
        self.band = tuple(
            round(starts[edge - window.start] - _ZONE_GAP, 1)
            if window.start <= edge <= window.stop
            else self._x(edge)
            for edge in edges
        )
        self.shows_pinch = edges[0] <= window.stop and edges[1] >= window.start

    def _x(self, column: int) -> float:
        if column in self._centres:
            return round(self._centres[column], 1)
        return self.left if column < self.window.start else self.right

    def _stream(self, stream: StreamData) -> StreamLine:
        layout, hot = self.layout, stream.kind == "hot"
        y = self._y[layout.first_row[stream.name]]
        own = zone_of((stream.supply, stream.target), layout.pinches[stream.name])
        zones = {own, *self._zones_on(stream)}
        start, end = self.left, self.right
        if own == BELOW and ABOVE not in zones:
            start = self.band[0 if ACROSS in zones else 1]
        if own == ABOVE and BELOW not in zones:
            end = self.band[1 if ACROSS in zones else 0]
        ends = [self._temperature(t) for t in (stream.supply, stream.target)][:: 1 if hot else -1]
        shown = (self.window.start == 0, self.window.stop == layout.columns)
        name = shortened(stream.name, _STREAM_LABEL_WIDTH)
        self.labels += [
            Label(1, y + 3, name, "start", f"{stream.kind} name"),
            Label(self.left - 4, y + 3, ends[0] if shown[0] else "…", "end", stream.kind),
            Label(self.right + 4, y + 3, ends[1] if shown[1] else "…", "start", stream.kind),
        ]
        arrow = (end if hot else start, y) if shown[hot] and end > start else None
        return StreamLine(stream, f"M{start} {y}H{end}", f"M{self.left} {y}H{self.right}", arrow)

    def _zones_on(self, stream: StreamData) -> Iterator[int]:
        for name, sides in self.layout.sides.items():
            if getattr(self.layout.units[name], stream.kind) == stream.name:
                yield sides[stream.kind][0].zone

    def _downstream(self, x: float, y: float, text: str, hot: bool, role: str = "") -> Label:
        anchor: Anchor = "start" if hot else "end"
        role = role or ("hot" if hot else "cold")
        return Label(round(x + (10 if hot else -10), 1), y, text, anchor, role)

    def _fan(self, fan: SplitRows) -> StreamLine:
        hot, top = fan.stream.kind == "hot", self._y[fan.branches[0][0]]
        left, right = self._x(fan.left.column), self._x(fan.right.column)
        opens, closes = (stop.column in self.window for stop in (fan.left, fan.right))
        path = ""
        for row, fraction in fan.branches:
            y = self._y[row]
            if y != top:
                path += f"M{left} {top}L{left + _SLANT} {y}" if opens else f"M{left} {y}"
                path += f"H{right - _SLANT}L{right} {top}" if closes else f"H{right}"
            if opens if hot else closes:
                share = f"{self._display.number(fraction, 'share', 1)}%"
                self.labels.append(
                    self._downstream(left if hot else right, y + 10, share, hot, "muted")
                )
        if (closes if hot else opens) and fan.mixer in self._mixed:
            outlet = self._temperature(self._mixed[fan.mixer])
            self.labels.append(self._downstream(right if hot else left, top - 4, outlet, hot))
        return StreamLine(fan.stream, path)

    def route(self, units: Sequence[str]) -> list[tuple[float, float]]:
        """Return the corners of a line along a chain of units that starts on a hot stream."""
        corners: list[tuple[float, float]] = []
        for at, name in enumerate(units):
            sides = self.layout.sides.get(name, {})
            if not sides and at == 0 and (taker := self.layout.sides.get(units[1], {}).get("hot")):
                corners.append((self.right, self._y[taker[1]]))  # a vent, or a cooler taken out
            for kind in ("hot", "cold") if at % 2 else ("cold", "hot"):
                if kind in sides:
                    x, y = self._x(sides[kind][0].column), self._y[sides[kind][1]]
                    corners += [(x, corners[-1][1]), (x, y)] if corners else [(x, y)]
        return corners

    def _symbol(self, name: str) -> Symbol:
        unit, sides = self.layout.units[name], self.layout.sides[name]
        points = {k: (self._x(stop.column), self._y[row]) for k, (stop, row) in sides.items()}
        shown = {kind: points[kind] for kind in sides if sides[kind][0].column in self.window}
        link = ""
        if len(points) == 2:
            (hot_x, hot_y), (cold_x, cold_y) = points["hot"], points["cold"]
            link = f"M{hot_x} {hot_y}V{cold_y}"
            if name in self.layout.bent:
                bend = self._bends + _BEND_GAP * self.layout.bent.index(name)
                link = f"M{hot_x} {hot_y if 'hot' in shown else bend}V{bend}H{cold_x}"
                link += f"V{cold_y}" if "cold" in shown else ""
        circles = list(shown.values())
        labels = [
            Label(x, y - 14, shortened(name, _NAME_WIDTH), role="name") for x, y in circles[:1]
        ]
        for x, y in circles[-1:] if max(points.values(), key=lambda p: p[1]) in circles else []:
            captions = enumerate(self._captions(name))
            labels += [Label(x, y + 19 + _TEXT_LINE * line, text) for line, text in captions]
        for kind, (x, y) in shown.items():
            outlet = self._temperature(unit.hot_out if kind == "hot" else unit.cold_out)
            labels.append(self._downstream(x, y - 4, outlet, kind == "hot"))
        return Symbol(unit, circles, link, labels)

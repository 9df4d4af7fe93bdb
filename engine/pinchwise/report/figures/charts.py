"""Axes for any chart of lines and points, in the reader's units."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pinchwise.model.quantities import rounded
from pinchwise.report.display import Display
from pinchwise.report.figures.lettering import FONT_SIZE, Anchor, Label, width_of

ChartPoint = Sequence[float]
_MULTIPLES = ((1e9, "billion "), (1e6, "million "), (1e3, "thousand "))
_LONGEST_TICK = 1e5
_RAY_SPACING = 60
_LABEL_OFFSETS: tuple[tuple[float, float, Anchor], ...] = tuple(
    (side * 8, rise, "start" if side > 0 else "end")
    for rise in (3, -7, 13, -18, 24, -29, 35, -40, 46)
    for side in (1, -1)
)


@dataclass(frozen=True)
class Axis:
    """`ticks` are in the reader's units; `start` and `end` are their outermost positions."""

    display: Display
    unit: str
    ticks: Sequence[float]
    start: float
    end: float

    def at(self, value: float) -> float:
        """Return the position of a value of the record."""
        return self._place(self.display.value(value, self.unit))

    def _place(self, shown: float) -> float:
        share = (shown - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)

    @property
    def _multiple(self) -> tuple[float, str]:
        largest = max(map(abs, self.ticks))
        if largest < _LONGEST_TICK:
            return 1.0, ""
        return next(multiple for multiple in _MULTIPLES if largest >= multiple[0])

    @property
    def caption(self) -> str:
        return self._multiple[1] + self.display.unit(self.unit)

    @property
    def marks(self) -> list[tuple[float, str]]:
        return [(self._place(tick), rounded(tick / self._multiple[0], 6)) for tick in self.ticks]


def round_ticks(values: Iterable[float], most: int) -> list[float]:
    """Return round numbers, evenly spaced, that enclose the values.

    >>> round_ticks([3, 97], 5), round_ticks([], 2)
    ([0, 20, 40, 60, 80, 100], [0.0, 0.5, 1.0])
    """
    ordered = sorted(values) or [0.0]
    low, high = ordered[0], ordered[-1]
    if math.isclose(low, high, abs_tol=1e-6):
        high = low + max(1.0, abs(low) / 10)
    power = 10 ** math.floor(math.log10((high - low) / most))
    step = next(size * power for size in (1, 2, 5, 10, 20) if size * power * most >= high - low)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [index * step for index in range(first, last + 1)]


class Chart:
    """A frame that holds the given points. `units` are the record's, for x and y."""

    def __init__(
        self,
        display: Display,
        points: Iterable[ChartPoint],
        units: tuple[str, str],
        width: float = 320,
        height: float = 195,
        margin: float = 20,
    ) -> None:
        self.width, self.height = width, height
        listed = list(points)
        across, up = ([display.value(p[i], units[i]) for p in listed] for i in (0, 1))
        self.x = Axis(display, units[0], round_ticks(across, int(width / 60)), 46, width - margin)
        self.y = Axis(display, units[1], round_ticks(up, int(height / 28)), height - 34, 24)

    def path(self, points: Iterable[ChartPoint]) -> str:
        placed = dict.fromkeys(f"{self.x.at(x)} {self.y.at(y)}" for x, y in points)
        return f"M{'L'.join(placed)}" if placed else ""

    def rays(self, ratios: Iterable[float]) -> list[tuple[float, ChartPoint]]:
        """Return where lines of these ratios of x to y leave the frame, if there is room to say."""
        x, y = self.x.ticks[-1], self.y.ticks[-1]
        rays: list[tuple[float, ChartPoint]] = []
        last = (self.x.start + _RAY_SPACING, self.y.end)
        for ratio in ratios:
            end = (ratio * y, y) if ratio * y <= x else (x, x / ratio)
            at = (self.x.at(end[0]), self.y.at(end[1]))
            apart = at[0] - last[0] > _RAY_SPACING or at[1] - last[1] > 2 * FONT_SIZE
            if apart and at[1] < self.y.start - FONT_SIZE:
                rays.append((ratio, end))
                last = at
        return rays

    def labels(self, named: Iterable[tuple[str, float, float]], liked: ChartPoint) -> list[Label]:
        """Return a label for each point, clear of the others and near the offset `liked`."""
        offsets = sorted(
            _LABEL_OFFSETS, key=lambda o: 2 * abs(o[1] - liked[1]) + abs(o[0] - liked[0])
        )
        points = [(name, self.x.at(x), self.y.at(y)) for name, x, y in named]
        taken = [(x - 5, x + 5, y + 4) for _, x, y in points]
        labels = []
        for name, x, y in points:
            width = width_of(name, bold=True)
            for across, down, anchor in offsets:
                left = x + across - (width if anchor == "end" else 0)
                inside = self.x.start < left < self.width - width
                inside &= self.y.end + FONT_SIZE < y + down < self.y.start
                if inside and not any(
                    left < end and start < left + width and abs(y + down - line) < FONT_SIZE + 2
                    for start, end, line in taken
                ):
                    break
            taken.append((left, left + width, y + down))
            labels.append(Label(x + across, y + down, name, anchor))
        return labels

"""The part of a curve that a close-up shows."""

from collections.abc import Sequence
from itertools import pairwise


def within(
    curve: Sequence[tuple[float, float]], low: float, high: float
) -> list[tuple[float, float]]:
    """Return a curve whose y only falls, cut to a range of y.

    >>> within([(10, 100), (0, 50), (20, 0)], 25, 75)
    [(5.0, 75), (0, 50), (10.0, 25)]
    """
    points = [point for point in curve[:1] if low <= point[1] <= high]
    for (x0, y0), (x1, y1) in pairwise(curve):
        points += [(x0 + (x1 - x0) * (y - y0) / (y1 - y0), y) for y in (high, low) if y1 < y < y0]
        if low <= y1 <= high:
            points.append((x1, y1))
    return points

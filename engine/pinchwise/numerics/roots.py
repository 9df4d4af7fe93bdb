"""Bisection, which unlike a secant method is safe across kinks and infinities."""

from collections.abc import Callable


def last_true(holds: Callable[[float], bool], low: float, high: float, steps: int = 45) -> float:
    """Return the largest value between two bounds for which a falling condition still holds.

    >>> round(last_true(lambda x: x * x <= 2, 0, 2), 6)
    1.414214
    """
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low

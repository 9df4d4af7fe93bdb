"""Roots between two bounds, which unlike a secant method is safe across kinks."""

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


def falling_root(excess: Callable[[float], float], low: float, high: float, step: float) -> float:
    """Return where a falling function passes zero, to within `step`, or else the nearer bound.

    It is the Illinois form of false position, which needs far fewer trials than bisection.

    >>> round(falling_root(lambda x: 2 - x * x, 0, 2, 1e-9), 6)
    1.414214
    """
    above, below, last = excess(low), excess(high), 0
    if above <= 0 or below >= 0:
        return low if above <= 0 else high
    for _ in range(100):
        middle = (low * below - high * above) / (below - above)
        value = excess(middle)
        if value == 0 or high - low <= step:
            return middle
        if value > 0:
            low, above, below, last = middle, value, below / 2 if last > 0 else below, 1
        else:
            high, below, above, last = middle, value, above / 2 if last < 0 else above, -1
    return low

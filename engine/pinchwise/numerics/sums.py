"""Sums of figures that are kept by name."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import repeat


def summed(
    parts: Iterable[Mapping[str, float]], weights: Iterable[float] | None = None
) -> dict[str, float]:
    """Add up the figures of each name.

    >>> summed([{"steam": 100}, {"steam": 60, "water": 8}], [0.75, 0.25])
    {'steam': 90.0, 'water': 2.0}
    """
    terms = defaultdict(list)
    for part, weight in zip(parts, weights or repeat(1.0), strict=False):
        for name, value in part.items():
            terms[name].append(weight * value)
    return {name: math.fsum(each) for name, each in terms.items()}

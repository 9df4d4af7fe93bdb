"""The capital of an area shared evenly among units, in several materials (Smith et al., 4.4)."""

from collections.abc import Sequence

from pinchwise.model.case import CostLaw


def weighted_area(areas: Sequence[float], laws: Sequence[CostLaw], units: float) -> float:
    """Return the area in the dominant material that costs as much as these, each by its law.

    >>> round(weighted_area([100, 10], [CostLaw(0, 500, 1), CostLaw(0, 1100, 1)], 3), 6)
    122.0
    """
    size, base = sum(areas) / units, _dominant(areas, laws, units)
    if base.per_area == 0:
        return sum(areas)
    return float(
        sum(
            area
            * (law.per_area / base.per_area) ** (1 / base.exponent)
            * size ** (law.exponent / base.exponent - 1)
            for area, law in zip(areas, laws, strict=True)
        )
    )


def capital_target(areas: Sequence[float], laws: Sequence[CostLaw], units: float) -> float:
    """Return the cost of so many equal units, which share an area in each material.

    The book's materials share one fixed cost. Where they differ, each counts by its area.

    >>> capital_target([7410], [CostLaw(40_000, 500, 1)], 7)
    3985000.0
    """
    total = sum(areas)
    if total <= 0 or units <= 0:
        return 0.0
    base = _dominant(areas, laws, units)
    fixed = sum(area / total * law.fixed for area, law in zip(areas, laws, strict=True))
    size = weighted_area(areas, laws, units) / units
    return units * CostLaw(fixed, base.per_area, base.exponent).cost(size)


def _dominant(areas: Sequence[float], laws: Sequence[CostLaw], units: float) -> CostLaw:
    size = sum(areas) / units
    pairs = zip(areas, laws, strict=True)
    return max(pairs, key=lambda pair: pair[0] * pair[1].per_area * size ** pair[1].exponent)[1]

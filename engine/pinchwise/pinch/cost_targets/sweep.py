"""Total annual cost against ΔTmin: optimum, flat range and topologies (Smith et al., 4.5).

Cost steps wherever the units or a phase change do, so it is searched on round values of ΔTmin
and never assumed smooth.
"""

import heapq
import math
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from pinchwise.model.record.costs import CostPoint, TopologyRange

# Up to each ΔTmin, the step between round values, both in tenths of a kelvin.
_STEPS = ((20, 1), (200, 5), (600, 10), (1500, 50), (5000, 250), (100_000, 1000))
_COARSE_POINTS = 6
_TIE_SHARE = 1e-9


def round_dt_mins(widest: float) -> list[float]:
    """Return round values of ΔTmin, up to the first that reaches the widest.

    >>> round_dt_mins(3.2)[-5:]
    [1.9, 2.0, 2.5, 3.0, 3.5]
    """
    tenths = [0]
    for limit, step in _STEPS:
        while tenths[-1] < min(limit, max(10 * widest, 1)):
            tenths.append(tenths[-1] + step)
    return [value / 10 for value in tenths[1:]]


def total_of(point: CostPoint) -> float:
    return math.inf if point.total_annual_cost is None else point.total_annual_cost


def cheapest(points: Sequence[CostPoint]) -> CostPoint:
    """Return the point of least cost; of equal ones, as under a threshold, the widest."""
    least = min(map(total_of, points))
    ties = (point for point in points if total_of(point) <= least + _TIE_SHARE * abs(least))
    return max(ties, key=lambda point: point.dt_min)


def find_optimum(at: Callable[[float], CostPoint], dt_mins: Sequence[float]) -> CostPoint | None:
    """Return the cheapest of these rising ΔTmins, halving only the gaps that could hide it."""
    last = len(dt_mins) - 1
    seen: dict[int, CostPoint] = {}
    for index in sorted({last * look // _COARSE_POINTS for look in range(_COARSE_POINTS + 1)}):
        seen[index] = at(dt_mins[index])
        best = min(map(total_of, seen.values()))
        if (seen[index].energy_cost or -math.inf) > best:
            break
    gaps = sorted((_floor(seen[low], seen[high]), low, high) for low, high in pairwise(seen))
    while gaps and gaps[0][0] <= best < math.inf:
        _, low, high = heapq.heappop(gaps)
        if high - low > 1:
            middle = (low + high) // 2
            seen[middle] = at(dt_mins[middle])
            best = min(best, total_of(seen[middle]))
            heapq.heappush(gaps, (_floor(seen[low], seen[middle]), low, middle))
            heapq.heappush(gaps, (_floor(seen[middle], seen[high]), middle, high))
    return cheapest(list(seen.values())) if best < math.inf else None


def _floor(tight: CostPoint, wide: CostPoint) -> float:
    """Return the least cost to expect between two points.

    Energy costs no less than at either, and capital dips by about the cost of one unit.
    """
    priced = [point for point in (tight, wide) if point.annual_capital is not None]
    if not priced:
        return math.inf
    bills = [point.energy_cost for point in priced if point.energy_cost is not None]
    capital = min((p.annual_capital or 0) * (1 - 1 / max(p.units, 1)) for p in priced)
    return min(bills, default=0.0) + capital if len(priced) == 2 else -math.inf


def flat_range(sweep: Sequence[CostPoint], optimum: CostPoint, share: float) -> tuple[float, float]:
    """Return the unbroken range of ΔTmin round the optimum that costs at most a share more."""
    limit = total_of(optimum) + share * abs(total_of(optimum))
    runs = (list(run) for _, run in groupby(sweep, lambda point: total_of(point) <= limit))
    run = next(run for run in runs if optimum in run)
    return run[0].dt_min, run[-1].dt_min


def topology_ranges(sweep: Sequence[CostPoint]) -> tuple[TopologyRange, ...]:
    """Return the ranges of ΔTmin over which the units target holds, each with its least cost."""
    priced = (point for point in sweep if point.total_annual_cost is not None)
    runs = (list(run) for _, run in groupby(priced, lambda point: point.units))
    return tuple(
        TopologyRange(
            lowest=run[0].dt_min,
            highest=run[-1].dt_min,
            units=run[0].units,
            best_dt_min=cheapest(run).dt_min,
            total_annual_cost=total_of(cheapest(run)),
        )
        for run in runs
    )

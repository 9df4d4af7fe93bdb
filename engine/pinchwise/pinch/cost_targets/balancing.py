"""The utility loads that balance the composite curves, for area and unit targets.

A utility that cannot keep ΔTmin still takes its load here, as in Smith et al. 2000, section 4.5:
the area target then pays for the closer approach.
"""

from msgspec import Struct

from pinchwise.model.case import KINDS, Case, Kind, Utility
from pinchwise.pinch.cascade import Cascade, SegmentTable, cascade
from pinchwise.pinch.utility_placement import place_utilities, shifted_range


class BalancingUtilities(Struct, frozen=True):
    """`loads` is None if a kind of utility is needed and none is listed.

    `segments` are the working utilities on the shifted scale, as (low, high, surplus).
    """

    hot_utility: float
    cold_utility: float
    loads: dict[str, float] | None
    segments: list[tuple[float, float, float]]


def balancing_utilities(case: Case, table: SegmentTable, dt_min: float) -> BalancingUtilities:
    flows = cascade(table, dt_min)
    placed: dict[str, float] = {}
    rest, excess = {"hot": flows.hot_utility, "cold": flows.cold_utility}, 0.0
    if _needs_placing(case, flows, dt_min):
        placement = place_utilities(table, case.utilities, dt_min)
        placed, excess = placement.loads, placement.excess
        rest = {"hot": placement.unserved_heating, "cold": placement.unserved_cooling}
    loads: dict[str, float] = {}
    segments, complete = [], True
    for kind in KINDS:
        sign = 1.0 if kind == "hot" else -1.0
        # Of utilities that reach equally far, the cheapest comes last, whatever their rows.
        own = sorted(
            (u for u in case.utilities if u.kind == kind),
            key=lambda u: (sign * u.supply, -(u.price or 0.0), u.name),
        )
        working = {u: placed[u.name] for u in own if placed.get(u.name)}
        if own and rest[kind]:
            working[own[-1]] = working.get(own[-1], 0.0) + rest[kind]
        loads |= {utility.name: load for utility, load in working.items()}
        complete &= bool(own) or not rest[kind]
        # Put beyond all streams, the last utility makes no pinch of its own.
        beyond = rest[kind]
        if working and (rest[kind] or (len(working) == 1 and not excess)):
            beyond = working.popitem()[1]
        segments += [(*shifted_range(u, dt_min), sign * load) for u, load in working.items()]
        if beyond:
            end = _beyond(kind, flows, case, dt_min)
            segments.append((end, end, sign * beyond))
    heating, cooling = flows.hot_utility + excess, flows.cold_utility + excess
    return BalancingUtilities(heating, cooling, loads if complete else None, segments)


def _needs_placing(case: Case, flows: Cascade, dt_min: float) -> bool:
    """One utility of each kind, each on its own side of the pinch, simply takes its target."""
    pinches = flows.temperature[flows.flow == 0]

    def straddles(utility: Utility) -> bool:
        low, high = shifted_range(utility, dt_min)
        return bool(low < pinches[0 if utility.kind == "hot" else -1] < high)

    kinds = {utility.kind for utility in case.utilities}
    return len(kinds) < len(case.utilities) or any(map(straddles, case.utilities))


def _beyond(kind: Kind, flows: Cascade, case: Case, dt_min: float) -> float:
    ends = [float(flows.temperature[0]), float(flows.temperature[-1])]
    ends += [end for utility in case.utilities for end in shifted_range(utility, dt_min)]
    return max(ends) + 1 if kind == "hot" else min(ends) - 1

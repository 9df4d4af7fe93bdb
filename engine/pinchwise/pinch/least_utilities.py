"""The least that any retrofit of a network could buy. No plan beats it without a machine."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from pinchwise.model.case import Case, Segment, Stream
from pinchwise.model.record.plant import RatedUnit
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.utility_placement import place_utilities
from pinchwise.pinch.vents import without_spare_vents
from pinchwise.thermo.profile import contribution, least_approach


def closest_contributions(
    case: Case, units: Iterable[RatedUnit], approach: float
) -> dict[str, float]:
    """Return each side's share of the approach. A unit that runs closer today may stay so close."""
    shares = {side.name: contribution(side, approach) for side in case.streams}
    shares |= {side.name: contribution(side, approach) for side in case.utilities}
    closest = dict(shares)
    for unit in (unit for unit in units if unit.duty):
        asked = least_approach(case, approach, unit.hot, unit.cold)
        for name in (unit.hot, unit.cold) if unit.approach < asked - 1e-6 else ():
            closest[name] = min(closest[name], shares[name] * max(unit.approach, 0.0) / asked)
    return closest


def least_loads(
    case: Case, shares: Mapping[str, float], weights: Mapping[str, float]
) -> dict[str, float]:
    """Return the loads whose sum is least, with each times its weight, such as its price."""
    streams = [
        replace(part, dt_contribution=shares[stream.name])
        for stream in case.streams
        for part in _at_softest(stream)
    ]
    utilities = [
        replace(utility, dt_contribution=shares[utility.name], price=weights[utility.name])
        for utility in case.utilities
    ]
    table = SegmentTable.of(without_spare_vents(streams, 0.0))
    loads = place_utilities(table, utilities, 0.0).loads
    # A cold stream that may end warmer can spare that much of the dearest cooling.
    room = sum(_soft_heat(stream) for stream in case.streams if stream.kind == "cold")
    dear = (u for u in utilities if u.kind == "cold" and weights[u.name] > 0)
    for utility in sorted(dear, key=lambda utility: -weights[utility.name]):
        spared = min(room, loads[utility.name])
        loads[utility.name], room = loads[utility.name] - spared, room - spared
    return loads


def _soft_heat(stream: Stream) -> float:
    last, (low, high) = stream.segments[-1], stream.soft_target or (0.0, 0.0)
    return last.duty / last.span * (high - low) if stream.soft_target else 0.0


def _at_softest(stream: Stream) -> Iterator[Stream]:
    """Yield a stream up to its nearest soft target; beyond that, a hot one's heat is optional."""
    if not stream.soft_target:
        yield stream
        return
    *firm, last = stream.segments
    far, near = stream.soft_target if stream.kind == "hot" else stream.soft_target[::-1]
    duty = last.duty / last.span * abs(last.supply - near)
    yield replace(stream, segments=(*firm, replace(last, target=near, duty=duty)))
    if stream.kind == "hot" and near > far:
        optional = (Segment(near, far, _soft_heat(stream)),)
        yield replace(stream, name=f"{stream.name}, optional", segments=optional, vented=True)

"""The order of a stream's units, with branches and bypasses, from their temperatures.

Temperatures here rise along the stream: a hot stream's are negated.
"""

import math
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from msgspec import Struct

from pinchwise.model.routes import Branch, Route, Split

# How far down the stream a branch's next unit is looked for.
_LOOK_AHEAD = 50


class UnitPass(Struct, frozen=True):
    """A stream's way through one unit. `capacity` is in kW/K; `metered` says it was measured."""

    unit: str
    inlet: float | None
    outlet: float | None
    capacity: float | None = None
    metered: bool = False

    @property
    def is_isothermal(self) -> bool:
        return self.inlet is not None and self.inlet == self.outlet


class Tolerances(NamedTuple):
    """Two temperatures within `kelvin` may be one point, and two CPs within `share` one flow."""

    kelvin: float
    share: float


def derive_route(legs: Sequence[UnitPass], whole: UnitPass, alike: Tolerances) -> Route:
    """Return the route. `whole` is what is known of the stream; legs with no reading go last."""

    tolerance = alike.kelvin

    def position(leg: UnitPass) -> tuple[float, float, str]:
        if leg.inlet is None:
            return math.inf if leg.outlet is None else leg.outlet - tolerance, 0.0, leg.unit
        return leg.inlet, math.inf if leg.outlet is None else leg.outlet, leg.unit

    pending = sorted(legs, key=position)
    route: list[str | Split] = []
    while pending:
        branches = [[leg] for leg in _starters(pending, tolerance)]
        for (leg,) in branches:
            pending.remove(leg)
        while len(branches) > 1 and _extend(branches, pending, alike):
            pass
        following = _starters(pending, tolerance) if pending else []
        route.append(_block(branches, _share_through(branches, following, whole, alike)))
    return tuple(route)


def _starters(pending: Sequence[UnitPass], tolerance: float) -> list[UnitPass]:
    """Return the next leg, and those that leave from the same point."""
    first = pending[0]
    group = [first]
    if first.inlet is None:
        return group
    for leg in islice(pending, 1, None):
        if leg.inlet is None or leg.inlet - first.inlet > tolerance:
            break
        if leg.is_isothermal and not first.is_isothermal and not _follows(leg, first):
            return [leg]
        if not leg.is_isothermal and not any(_follows(leg, other) for other in group):
            group.append(leg)
    return group


def _follows(leg: UnitPass, other: UnitPass) -> bool:
    if leg.inlet is None or other.inlet is None or other.outlet is None:
        return False
    return abs(leg.inlet - other.outlet) <= abs(leg.inlet - other.inlet)


def _capacity(branch: Sequence[UnitPass]) -> float | None:
    known = [leg.capacity for leg in branch if leg.capacity]
    return sum(known) / len(known) if known else None


def _shares(branches: Sequence[Sequence[UnitPass]]) -> list[float]:
    capacities = [capacity for branch in branches if (capacity := _capacity(branch))]
    if len(capacities) < len(branches):
        capacities = [1.0] * len(branches)
    total = sum(capacities)
    return [capacity / total for capacity in capacities]


def _mixed(branches: Sequence[Sequence[UnitPass]]) -> float | None:
    ends = [end for branch in branches if (end := branch[-1].outlet) is not None]
    if len(ends) < len(branches):
        return None
    return sum(share * end for share, end in zip(_shares(branches), ends, strict=True))


def _extend(branches: list[list[UnitPass]], pending: list[UnitPass], alike: Tolerances) -> bool:
    """Move one leg onto the branch that it continues, if there is one."""
    mixed, tolerance, options = _mixed(branches), alike.kelvin, []
    for rank, leg in enumerate(pending[:_LOOK_AHEAD]):
        for index, branch in enumerate(branches):
            end, capacity = branch[-1].outlet, _capacity(branch)
            if leg.inlet is None or end is None or abs(leg.inlet - end) > tolerance:
                continue
            gap = abs(leg.inlet - end) / tolerance
            if leg.capacity and capacity:
                misfit = abs(math.log(leg.capacity / capacity)) / alike.share
                if misfit < 1:
                    options.append((False, gap**2 + misfit**2, rank, index))
            if rank == 0 and mixed is not None and abs(leg.inlet - mixed) > tolerance:
                total = sum(_capacity(other) or 0.0 for other in branches)
                if not (leg.capacity and capacity) or leg.capacity**2 < capacity * total:
                    options.append((True, gap, rank, index))
    if options:
        *_, rank, index = min(options)
        branches[index].append(pending.pop(rank))
    return bool(options)


def _share_through(
    branches: Sequence[Sequence[UnitPass]],
    following: Sequence[UnitPass],
    whole: UnitPass,
    alike: Tolerances,
) -> float:
    """Return the share of the stream that passes these branches; the rest is a bypass."""
    start, mixed = branches[0][0].inlet, _mixed(branches)
    after = following[0].inlet if following else whole.outlet
    if start is None or mixed is None or after is None or not start < after < mixed - alike.kelvin:
        return 1.0
    if all(branch[0].metered for branch in branches):
        # A meter that shows the whole flow puts the blame on a thermometer.
        full = whole.capacity or sum(leg.capacity or 0.0 for leg in following)
        if sum(branch[0].capacity or 0.0 for branch in branches) > (1 - alike.share) * full:
            return 1.0
    return (after - start) / (mixed - start)


def _block(branches: Sequence[Sequence[UnitPass]], through: float) -> str | Split:
    if len(branches) == 1 and through == 1:
        return branches[0][0].unit
    paths = [
        Branch(share * through, tuple(leg.unit for leg in branch))
        for share, branch in zip(_shares(branches), branches, strict=True)
    ]
    paths.sort(key=lambda branch: str(branch.path[0]))
    return Split((*paths, Branch(1 - through, ())) if through < 1 else tuple(paths))

"""The shares of a stream that its units may carry, and so the shares of its branches."""

import math
from collections.abc import Callable, Iterator
from typing import TypeAlias

from msgspec import Struct

from pinchwise.model.routes import Branch, Route, Split, flow_shares, without_bypasses
from pinchwise.thermo.surfaces import InstalledSurface

Range: TypeAlias = tuple[float, float]
_ROUNDING = 1e-9


class FlowLimits(Struct, frozen=True):
    """`kept` and `strict` are shares of a unit's flow today, and `other` of a whole stream."""

    kept: Range
    strict: float
    other: float

    def of_side(
        self, surface: InstalledSurface | None, stream: str, today: Route, *, is_free: bool
    ) -> Range:
        """Return a flowing side's range. A unit that `is_free` is neither fired nor repiped."""
        if surface is None or stream not in surface.shares:
            return self.other, math.inf
        share, (low, high) = surface.shares[stream], self.kept
        unbypassed = flow_shares(without_bypasses(today))[surface.unit.name]
        return share * (low if is_free else max(low, self.strict)), max(share * high, unbypassed)


def line_range(route: Route, of_unit: Callable[[str], Range]) -> Range | None:
    """Return the shares of the stream that a line can carry; None if its units cannot agree."""
    low, high = 0.0, 1.0
    for item in route:
        if isinstance(item, str):
            least, most = of_unit(item)
        else:
            branches = [line_range(branch.path, of_unit) for branch in item.branches]
            if None in branches:
                return None
            least, most = map(sum, zip(*filter(None, branches), strict=True))
        low, high = max(low, least), min(high, most)
    return (min(low, high), high) if low <= high + _ROUNDING else None


def can_carry_all(route: Route, of_unit: Callable[[str], Range]) -> bool:
    ends = line_range(route, of_unit)
    return ends is not None and ends[1] >= 1 - _ROUNDING


def within_ranges(route: Route, of_unit: Callable[[str], Range], share: float = 1.0) -> Route:
    """Return a route that can carry its stream, with its fractions moved into their ranges."""
    return tuple(
        item if isinstance(item, str) else Split(tuple(_branches(item, of_unit, share)))
        for item in route
    )


def _branches(split: Split, of_unit: Callable[[str], Range], total: float) -> Iterator[Branch]:
    ranges = [line_range(branch.path, of_unit) or (0.0, 1.0) for branch in split.branches]
    pairs = zip(split.branches, ranges, strict=True)
    shares = [min(max(total * branch.fraction, low), high) for branch, (low, high) in pairs]
    # What the ranges add or take away is spread over the branches by the room that each has.
    gap = total - sum(shares)
    rooms = [ends[gap > 0] - share for ends, share in zip(ranges, shares, strict=True)]
    for branch, share, room in zip(split.branches, shares, rooms, strict=True):
        moved = max(share + (gap * room / sum(rooms) if sum(rooms) else 0.0), 1e-12)
        yield Branch(moved / total, within_ranges(branch.path, of_unit, moved))

"""The pressure that a stream loses in its units."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain, product
from typing import NamedTuple

from pinchwise.model.routes import Route, flow_shares
from pinchwise.thermo.surfaces import InstalledSurface


class SideDrop(NamedTuple):
    """A side loses `bar` with the `share` of its stream, times any growth of `area`."""

    bar: float
    share: float = 1.0
    exponent: float = 0.0
    area: float = 0.0

    def at(self, share: float, built_area: float) -> float:
        growth = built_area / self.area if self.area else 1.0
        return float(self.bar * growth * (share / self.share) ** self.exponent)


@dataclass(frozen=True)
class PressureDrops:
    """`today` is in bar, by unit and stream; `new` is what a new or repiped unit loses."""

    exponent: float
    today: Mapping[tuple[str, str], float]
    new: float

    def of_side(
        self, surface: InstalledSurface | None, match: tuple[str, str], stream: str
    ) -> SideDrop:
        if surface is None or not surface.serves(*match):
            return SideDrop(self.new)
        bar = self.today[surface.unit.name, stream]
        return SideDrop(bar, surface.shares[stream], self.exponent, surface.installed_area)

    def total_today(self, stream: str, route: Route) -> float:
        return total_drop(route, {unit: self.today[unit, stream] for unit in flow_shares(route)})


def total_drop(route: Route, drops: Mapping[str, float]) -> float:
    """Drops add in series, and a split loses as much as its worst branch."""
    return sum(
        drops[item]
        if isinstance(item, str)
        else max(total_drop(branch.path, drops) for branch in item.branches)
        for item in route
    )


def ways_through(route: Route) -> list[tuple[str, ...]]:
    """Return the units on each way from a stream's supply to its target."""
    choices = [
        [(item,)]
        if isinstance(item, str)
        else [way for branch in item.branches for way in ways_through(branch.path)]
        for item in route
    ]
    return [tuple(chain(*parts)) for parts in product(*choices)]

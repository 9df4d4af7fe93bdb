"""The pressure that a stream loses in its units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import chain, product
from typing import NamedTuple

from pinchwise.model.routes import Route, units_on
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
    """Bar at the flows of the case as written: `today` by unit and stream, and in a `new` unit."""

    exponent: float
    today: Mapping[tuple[str, str], float]
    new: float
    new_on_gas: Mapping[str, float] = field(default_factory=dict)

    def of_side(
        self, surface: InstalledSurface | None, match: tuple[str, str], stream: str, load: float
    ) -> SideDrop:
        if surface is None or not surface.serves(*match):
            return SideDrop(self.new_on_gas.get(stream, self.new) * load**self.exponent)
        bar = self._today_in(surface, stream)
        return SideDrop(bar, surface.shares[stream], self.exponent, surface.installed_area)

    def _today_in(self, surface: InstalledSurface, stream: str) -> float:
        ratio = surface.flow_ratios.get(stream, 1.0)
        return float(self.today[surface.unit.name, stream] * ratio**self.exponent)

    def total_today(
        self, surfaces: Mapping[str, InstalledSurface], stream: str, route: Route
    ) -> float:
        return total_drop(route, {u: self._today_in(surfaces[u], stream) for u in units_on(route)})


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

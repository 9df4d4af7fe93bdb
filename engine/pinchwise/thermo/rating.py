"""The exact model of a counter-current unit, zone by zone. Every reported area comes from here."""

import math
from itertools import pairwise
from typing import NamedTuple

from msgspec import Struct

from pinchwise.model.case import Exchanger, Kind, Utility
from pinchwise.model.network import FlowNode, Network
from pinchwise.thermo.profile import Profile
from pinchwise.thermo.shells import shell_performance


def log_mean_difference(one_end: float, other_end: float) -> float:
    """Return the log-mean of two positive temperature differences (Smith et al. 2000, 4.2).

    >>> round(log_mean_difference(40.0, 20.0), 2), log_mean_difference(15.0, 15.0)
    (28.85, 15.0)
    """
    narrow, wide = sorted((one_end, other_end))
    if not 0 < narrow <= wide < math.inf:
        raise ValueError(f"Differences must be positive and finite; got {narrow:g} and {wide:g} K.")
    # log1p keeps its precision when the two almost match.
    return narrow if wide == narrow else (wide - narrow) / math.log1p((wide - narrow) / narrow)


class UnitSide(Struct, frozen=True):
    """One side of a unit: the part of a profile that it covers."""

    profile: Profile
    inlet: float
    outlet: float

    @classmethod
    def of_utility(cls, utility: Utility) -> "UnitSide":
        """A utility goes from its supply to its target in every unit, whatever the duty."""
        return cls(Profile.of_utility(utility), 0.0, 1.0)

    def heat(self, share: float) -> float:
        return self.inlet + share * (self.outlet - self.inlet)

    def kinks(self) -> list[float]:
        """Return the shares of the duty at which this side enters another segment."""
        inside = (start for start in self.profile.starts if self.inlet < start < self.outlet)
        return [(start - self.inlet) / (self.outlet - self.inlet) for start in inside]

    def film(self, share: float) -> float | None:
        return self.profile.segments[self.profile.index(self.heat(share))].h


class RatingPoint(NamedTuple):
    """Both temperatures, so many kW from the hot end."""

    heat: float
    hot: float
    cold: float

    @property
    def gap(self) -> float:
        return self.hot - self.cold


class Rating(Struct, frozen=True):
    """`ua` is infinite where temperatures meet; `film_area` is None without film coefficients."""

    points: tuple[RatingPoint, ...]
    ua: float
    film_area: float | None

    @property
    def closest(self) -> RatingPoint:
        return min(self.points, key=lambda point: point.gap)

    @property
    def approach(self) -> float:
        return self.closest.gap

    @property
    def terminals(self) -> tuple[float, float, float]:
        """The hot side's fall, the cold side's rise, and the gap at the cold end."""
        hot_end, cold_end = self.points[0], self.points[-1]
        return hot_end.hot - cold_end.hot, hot_end.cold - cold_end.cold, cold_end.gap

    def correction_factor(self, shells: int) -> float:
        """Return F_T of so many 1-2 shells, from the terminal temperatures; 1 for none."""
        return float(shell_performance(*self.terminals, shells)[0]) if shells else 1.0


def rate(hot: UnitSide, cold: UnitSide, duty: float) -> Rating:
    cuts = sorted({0.0, 1.0, *hot.kinks(), *(1 - share for share in cold.kinks())})
    points = tuple(
        RatingPoint(
            duty * cut,
            hot.profile.temperature(hot.heat(cut)),
            cold.profile.temperature(cold.heat(1 - cut)),
        )
        for cut in cuts
    )
    if min(point.gap for point in points) <= 0:
        return Rating(points, math.inf, math.inf)
    ua = 0.0
    area: float | None = 0.0
    for (start, first), (end, last) in pairwise(zip(cuts, points, strict=True)):
        zone_ua = duty * (end - start) / log_mean_difference(first.gap, last.gap)
        hot_film, cold_film = hot.film((start + end) / 2), cold.film(1 - (start + end) / 2)
        ua += zone_ua
        if area is not None and hot_film and cold_film:
            area += zone_ua * (1 / hot_film + 1 / cold_film)
        else:
            area = None
    return Rating(points, ua, area)


def side_of(network: Network, unit: Exchanger, kind: Kind) -> UnitSide:
    name = unit.side(kind)
    if name in network.case.utility:
        return UnitSide.of_utility(network.case.utility[name])
    passage = network.passages[node := FlowNode("side", name, unit.name)]
    return UnitSide(Profile(kind, network.segments_at(node)), passage.inlet, passage.outlet)


def rate_unit(network: Network, unit: Exchanger) -> Rating:
    return rate(side_of(network, unit, "hot"), side_of(network, unit, "cold"), unit.duty)

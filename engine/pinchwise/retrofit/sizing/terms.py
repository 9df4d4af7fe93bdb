"""The terms of a search: prices, limits, and what the rules leave free."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pinchwise.model.case import Case, Construction, CostLaw, Material, known
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.thermo.profile import Profile
from pinchwise.thermo.shells import ShellLimits
from pinchwise.thermo.surfaces import InstalledSurface, duties_on

# Dearer is judged at a middling size, since two laws may cross.
_REFERENCE_AREA = 100.0


@dataclass(frozen=True)
class AllowedChanges:
    """What may happen to existing units without a move. By default, anything."""

    fixed_duty: frozenset[str] = frozenset()
    kept_in_service: frozenset[str] = frozenset()
    area_caps: Mapping[str, float] = field(default_factory=dict)
    soft_streams: frozenset[str] = frozenset()
    flames: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Prices:
    """`annuity` is the present value of 1 a year; `moves` is the cost of each kind of pipework."""

    annuity: float
    material: Material
    moves: Mapping[str, float]


class Purchase(NamedTuple):
    """A unit has `area` for the price `lump`, and any more costs by `law`."""

    area: float
    lump: float
    law: CostLaw


@dataclass(frozen=True, eq=False)
class RetrofitTerms:
    """Without `prices`, area is free and the aim is the most heat recovery.

    `prebuilt` are units that are already bought at a given area. Sizing needs a `practice`;
    pricing does not.
    """

    case: Case
    surfaces: Mapping[str, InstalledSurface]
    min_approach: float
    prices: Prices | None = None
    freedom: AllowedChanges = AllowedChanges()
    prebuilt: Mapping[str, float] = field(default_factory=dict)
    shell_limits: ShellLimits | None = None
    thresholds: SizingThresholds | None = None

    @cached_property
    def profiles(self) -> dict[str, Profile]:
        streams = {stream.name: Profile.of_stream(stream) for stream in self.case.streams}
        return streams | {item.name: Profile.of_utility(item) for item in self.case.utilities}

    @cached_property
    def exchanged(self) -> dict[str, float]:
        """Each stream's duty as its units do it today, so that rounding is no saving."""
        return duties_on(self.case.stream, self.case.exchangers)

    @cached_property
    def unit_prices(self) -> dict[str, float]:
        """What a kW of each utility costs in a year."""
        if self.prices is None:
            return {item.name: float(item.kind == "hot") for item in self.case.utilities}
        return {item.name: known(item.price) for item in self.case.utilities}

    @cached_property
    def present_bill(self) -> float:
        return math.fsum(u.duty * self.price(u.hot, u.cold) for u in self.case.exchangers)

    @property
    def annuity(self) -> float:
        return self.prices.annuity if self.prices else 1.0

    @property
    def closest_approach(self) -> float:
        """Area is infinite at no approach, so a priced design keeps clear of that."""
        return known(self.thresholds).least_priced_approach if self.prices else 0.0

    @cached_property
    def heat_worth(self) -> float:
        """The most that a kW can be worth over the project, which scales the penalties."""
        return 2 * self.annuity * (max(map(abs, self.unit_prices.values()), default=0.0) or 1.0)

    def price(self, hot: str, cold: str) -> float:
        return self.unit_prices.get(hot, 0.0) + self.unit_prices.get(cold, 0.0)

    def duty_range(self, stream: str) -> tuple[float, float]:
        soft, heat = self.case.stream[stream].soft_target, self.exchanged[stream]
        if soft is None or stream not in self.freedom.soft_streams:
            return heat, heat
        ends = [heat, *map(self.profiles[stream].heat_at, soft)]
        return min(ends), max(ends)

    def least_approach(self, unit: str, hot: str, cold: str) -> float:
        """A unit that already runs closer than the minimum may stay that close."""
        surface = self.surfaces.get(unit)
        if surface and surface.approach is not None and surface.serves(hot, cold):
            return min(self.min_approach, surface.approach)
        return self.min_approach

    def materials(self, hot: str, cold: str) -> set[str]:
        streams = (self.case.stream.get(name) for name in (hot, cold))
        return {stream.material for stream in streams if stream and stream.material}

    def construction(self, unit: str) -> Construction:
        surface = self.surfaces.get(unit)
        return surface.unit.construction if surface else self.case.retrofit.construction

    def _material(self, unit: str, hot: str, cold: str) -> Material:
        if self.prices is None:
            return Material(CostLaw(0.0, 0.0, 1.0), CostLaw(0.0, 0.0, 1.0))
        costs = self.case.costs
        special = [costs.materials[name] for name in sorted(self.materials(hot, cold))]
        special += [costs.plate] if costs.plate and self.construction(unit) == "plate" else []
        return max(
            special or [self.prices.material], key=lambda m: m.new_exchanger.cost(_REFERENCE_AREA)
        )

    def purchase(self, unit: str, match: tuple[str, str], shells: int = 0) -> Purchase:
        """Each shell of a new unit is priced by itself; an old unit gets more like those it has."""
        material, surface = self._material(unit, *match), self.surfaces.get(unit)
        if surface is None:
            law, count = material.new_exchanger, max(shells, 1)
            per_area = law.per_area * count ** (1 - law.exponent)
            return Purchase(0.0, 0.0, CostLaw(count * law.fixed, per_area, law.exponent))
        extra, size = (
            max(shells - surface.shells, 0),
            surface.installed_area / max(surface.shells, 1),
        )
        lump = extra * material.new_exchanger.cost(size)
        return Purchase(surface.installed_area + extra * size, lump, material.added_area)

    def area_cost(self, unit: str, match: tuple[str, str], area: float) -> float:
        """Return the cost of bringing a new or an existing unit to an area, shells aside."""
        purchase = self.purchase(unit, match)
        return purchase.law.cost(area - purchase.area) if area > purchase.area else 0.0

    def may_be_repiped(self, unit: str, match: tuple[str, str]) -> bool:
        """A unit cannot take a flame, or a stream that needs a material which it lacks."""
        surface = self.surfaces[unit]
        made_of = self.materials(surface.unit.hot, surface.unit.cold)
        suits = self.materials(*match) <= made_of and match[0] not in self.freedom.flames
        return suits and not surface.serves(*match)

    def piping(self, hot: str, cold: str) -> float:
        """Return the cost of pipes for a new match; a pair's own cost goes before its zones'."""
        streams = (self.case.stream.get(name) for name in (hot, cold))
        zones = [stream.zone if stream else None for stream in streams]
        for pair in ({hot, cold}, {hot, zones[1]}, {zones[0], cold}, set(zones)):
            for piping in self.case.costs.piping:
                if set(piping.between) == pair:
                    return piping.cost
        return 0.0

    def move_cost(self, kind: str) -> float:
        return known(self.prices).moves.get(kind, 0.0)

"""The terms of a search: prices, limits, and what the rules leave free."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from typing import Concatenate, ParamSpec, TypeVar, cast

from pinchwise.model.case import Case, Construction, CostLaw, Exchanger, Material, Upgrade, known
from pinchwise.model.routes import Route, nested_splits, units_on
from pinchwise.retrofit.practice.area import (
    AreaOption,
    enlargements,
    first_that_fits,
    with_upgrades,
)
from pinchwise.retrofit.practice.field import FieldPractice
from pinchwise.retrofit.practice.flows import Range, can_carry_all
from pinchwise.retrofit.practice.pressure import SideDrop
from pinchwise.retrofit.practice.vessels import VesselPoint
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.thermo.films import flows
from pinchwise.thermo.period_surfaces import PeriodPlant
from pinchwise.thermo.profile import BALANCE_TOLERANCE, Profile
from pinchwise.thermo.shells import ShellLimits
from pinchwise.thermo.surfaces import InstalledSurface, duties_on, trim_duties

# Dearer is judged at a middling size, since two laws may cross.
_REFERENCE_AREA = 100.0

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def _remembered(
    method: Callable[Concatenate["RetrofitTerms", _Arguments], _Result],
) -> "cached_property[Callable[_Arguments, _Result]]":
    """A search asks the same of its terms many thousand times."""

    def bound(terms: "RetrofitTerms") -> Callable[_Arguments, _Result]:
        return cast("Callable[_Arguments, _Result]", cache(partial(method, terms)))

    return cached_property(bound)


@dataclass(frozen=True)
class AllowedChanges:
    """What may happen to existing units without a move. By default, anything but an upgrade.

    `fittings` lists the only bypasses and pumps that may be bought, by kind and subject.
    """

    fixed_duty: frozenset[str] = frozenset()
    kept_in_service: frozenset[str] = frozenset()
    area_caps: Mapping[str, float] = field(default_factory=dict)
    soft_streams: frozenset[str] = frozenset()
    flames: frozenset[str] = frozenset()
    upgrades: Mapping[str, tuple[Upgrade, ...]] = field(default_factory=dict)
    untouched: frozenset[str] = frozenset()
    fittings: frozenset[tuple[str, str]] | None = None


@dataclass(frozen=True)
class Prices:
    """`annuity` is the present value of 1 a year; `moves` prices each kind of fixed work."""

    annuity: float
    material: Material
    moves: Mapping[str, float]


@dataclass(frozen=True, eq=False)
class RetrofitTerms:
    """Without `prices`, area is free and the aim is the most heat recovery.

    Units that are `ordered` have only these options for their area. Sizing needs `thresholds`;
    pricing does not.

    The terms of a plant with several `plants`, one for each period, give the whole year's money
    and the hardware. Each of its `periods` gives how that one runs, and knows its `year`.
    """

    case: Case
    surfaces: Mapping[str, InstalledSurface]
    min_approach: float
    prices: Prices | None = None
    freedom: AllowedChanges = AllowedChanges()
    ordered: Mapping[str, tuple[AreaOption, ...]] = field(default_factory=dict)
    shell_limits: ShellLimits | None = None
    thresholds: SizingThresholds | None = None
    practice: FieldPractice = field(default_factory=FieldPractice)
    plants: Sequence[PeriodPlant] = ()
    weight: float = 1.0
    loads: Mapping[str, float] = field(default_factory=dict)
    year: "RetrofitTerms | None" = None

    @cached_property
    def periods(self) -> "tuple[RetrofitTerms, ...]":
        return tuple(map(self._of_period, self.plants)) or (self,)

    def _of_period(self, plant: PeriodPlant) -> "RetrofitTerms":
        period = plant.period
        alone = replace(self, case=period.case, surfaces=plant.surfaces, plants=(), year=self)
        return replace(alone, weight=period.weight, loads=period.loads)

    def runs(self, *names: str) -> bool:
        return all(self.loads.get(name, 1.0) for name in names)

    @cached_property
    def profiles(self) -> dict[str, Profile]:
        streams = {stream.name: Profile.of_stream(stream) for stream in self.case.streams}
        return streams | {item.name: Profile.of_utility(item) for item in self.case.utilities}

    @cached_property
    def exchanged(self) -> dict[str, float]:
        """Each stream's duty, in its largest period. So that rounding is no saving, it is what the
        units do today, unless they fall short."""
        if self.plants:
            return {n: max(each.exchanged[n] for each in self.periods) for n in self.case.stream}
        duties = duties_on(self.case.stream, self.case.exchangers)
        for name, stream in self.case.stream.items():
            if stream.vented or abs(duties[name] / stream.duty - 1) > BALANCE_TOLERANCE:
                duties[name] = stream.duty * self.runs(name)
        return duties

    @cached_property
    def unit_prices(self) -> dict[str, float]:
        """What a kW of each utility costs in a year, or in this period's share of it."""
        if self.plants:
            names = self.case.utility
            return {n: math.fsum(each.unit_prices[n] for each in self.periods) for n in names}
        if self.prices is None:
            return {item.name: float(item.kind == "hot") for item in self.case.utilities}
        return {item.name: self.weight * known(item.price) for item in self.case.utilities}

    def bill(self, units: Iterable[Exchanger]) -> float:
        return math.fsum(unit.duty * self.price(unit.hot, unit.cold) for unit in units)

    @cached_property
    def present_bill(self) -> float:
        return math.fsum(each.bill(each.case.exchangers) for each in self.periods)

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
        if self.year:
            return self.year.heat_worth
        return 2 * self.annuity * (max(map(abs, self.unit_prices.values()), default=0.0) or 1.0)

    def price(self, hot: str, cold: str) -> float:
        return self.unit_prices.get(hot, 0.0) + self.unit_prices.get(cold, 0.0)

    def duty_range(self, stream: str) -> tuple[float, float]:
        soft, heat = self.case.stream[stream].soft_target, self.exchanged[stream]
        if self.case.stream[stream].vented:
            return 0.0, heat
        if soft is None or stream not in self.freedom.soft_streams or not heat:
            return heat, heat
        ends = [heat, *map(self.profiles[stream].heat_at, soft)]
        return min(ends), max(ends)

    def profile_in(self, name: str, route: Route, unit: str) -> Profile:
        """Return the curve that a stream or utility follows in a unit."""
        if (stream := self.case.stream.get(name)) is None or not stream.vessels:
            return self.profiles[name]
        sections = enumerate(stream.sections(route))
        return Profile(
            stream.kind, next(stream.curves[at] for at, s in sections if unit in units_on(s))
        )

    def profile_before(self, point: VesselPoint) -> Profile:
        return self.profile_in(point.stream, self.case.order[point.stream], point.after)

    def inlet_today(self, point: VesselPoint) -> float:
        heat = math.fsum(self.case.exchanger[name].duty for name in point.upstream)
        return self.profile_before(point).temperature(heat)

    def inlet_range(self, point: VesselPoint) -> Range:
        """A stream that arrives outside its stated range today may go on doing so."""
        today = self.inlet_today(point)
        low, high = point.allowed or (today - point.colder, today + point.hotter)
        return min(low, today), max(high, today)

    def heat_range(self, point: VesselPoint) -> Range:
        """Return the heat that a stream may have exchanged on reaching a vessel."""
        profile, most = self.profile_before(point), self.duty_range(point.stream)[1]
        first, last = self.inlet_range(point)[:: 1 if profile.kind == "cold" else -1]
        return min(profile.heat_at(first), most), min(
            profile.heat_at(last, after_phase_change=True), most
        )

    def least_approach(self, unit: str, hot: str, cold: str) -> float:
        """A unit that already runs closer than the minimum may stay that close."""
        surface = self.surfaces.get(unit)
        if surface and surface.approach is not None and surface.serves(hot, cold):
            return min(self.min_approach, surface.approach)
        return self.min_approach

    def materials(self, hot: str, cold: str) -> set[str]:
        streams = (self.case.stream.get(name) for name in (hot, cold))
        return {stream.material for stream in streams if stream and stream.material}

    @_remembered
    def construction(self, unit: str) -> Construction:
        surface = self.surfaces.get(unit)
        return surface.construction if surface else self.case.retrofit.construction

    def _material(self, unit: str, hot: str, cold: str) -> Material:
        if self.prices is None:
            return Material(CostLaw(0.0, 0.0, 1.0), CostLaw(0.0, 0.0, 1.0))
        costs = self.case.costs
        special = [costs.materials[name] for name in sorted(self.materials(hot, cold))]
        is_new = unit not in self.surfaces
        build = self.case.retrofit.construction_of(hot, cold) if is_new else self.construction(unit)
        special += [costs.plate] if costs.plate and build == "plate" else []
        material = max(
            special or [self.prices.material], key=lambda m: m.new_exchanger.cost(_REFERENCE_AREA)
        )
        factor, law = (
            self.practice.barriers.get((hot, cold), 1.0) if is_new else 1.0,
            material.new_exchanger,
        )
        dearer = CostLaw(factor * law.fixed, factor * law.per_area, law.exponent)
        return material if factor == 1 else replace(material, new_exchanger=dearer)

    def area_options(self, unit: str, match: tuple[str, str], shells: int = 0) -> list[AreaOption]:
        """Return the ways to have a unit's area, the least first.

        Each shell of a new unit is priced by itself; an old unit gets more like those it has.
        """
        material, surface = self._material(unit, *match), self.surfaces.get(unit)
        if unit in self.ordered:
            least = surface.installed_area if surface and shells > surface.shells else -1.0
            ordered = self.ordered[unit]
            return [option for option in ordered if option.area > least] or list(ordered)
        if surface is None:
            law, count = material.new_exchanger, max(shells, 1)
            per_area = law.per_area * count ** (1 - law.exponent)
            return [AreaOption(0.0, 0.0, CostLaw(count * law.fixed, per_area, law.exponent))]
        installed, extra = surface.installed_area, max(shells - surface.shells, 0)
        size = installed / max(surface.shells, 1)
        lump = extra * material.new_exchanger.cost(size)
        standing = AreaOption(installed + extra * size, lump, material.added_area, most=0.0)
        cap = self.freedom.area_caps.get(unit, math.inf) if surface.has_area else 0.0
        options = list(enlargements(standing, installed, material, self.practice.pieces, cap))
        # A repiped unit is rated by the film coefficients, which no upgrade of today's U raises.
        offers = self.freedom.upgrades.get(unit, ()) if surface.serves(*match) else ()
        return with_upgrades(options, offers) if offers else options

    def area_cost(self, unit: str, match: tuple[str, str], area: float) -> float:
        """Return the cost of bringing a unit to an area, shells and upgrades aside."""
        option = first_that_fits(self._plain_options(unit, match), area)
        return option.cost_for(area) if option else math.inf

    @_remembered
    def _plain_options(self, unit: str, match: tuple[str, str]) -> list[AreaOption]:
        return [option for option in self.area_options(unit, match) if not option.upgrades]

    def reuse_cost(self, unit: str, match: tuple[str, str], area: float) -> float:
        """Guess what a unit costs for an area: with a bypass if too large, as new if too small."""
        cost = self.area_cost(unit, match, area)
        if (surface := self.surfaces.get(unit)) is None:
            return cost
        if math.isinf(cost):
            return self.area_cost("", match, area)
        is_large = area < self.least_area_use(unit, match) * surface.installed_area
        return cost + known(self.prices).moves["bypass"] if is_large else cost

    def most_added_area(self, unit: str) -> float:
        surface, pieces = self.surfaces[unit], self.practice.pieces
        if unit in self.ordered:
            return max(option.area for option in self.ordered[unit]) - surface.installed_area
        cap = self.freedom.area_caps.get(unit, math.inf)
        return min(cap, pieces.most * surface.installed_area) if pieces else cap

    @_remembered
    def may_be_repiped(self, unit: str, match: tuple[str, str]) -> bool:
        """A unit cannot take a flame, air, or a stream that needs a material which it lacks."""
        surface, role = self.surfaces[unit], self.case.role
        old = surface.unit.hot, surface.unit.cold
        if unit in self.practice.control_units and (
            role(*match) != role(*old) or surface.shares.keys().isdisjoint(match)
        ):
            return False
        suits = self.materials(*match) <= self.materials(*old)
        is_barred = match[0] in self.freedom.flames or match[1] in self.practice.air
        return suits and not is_barred and match != old and match not in self.practice.barriers

    @_remembered
    def hottest_inlet(self, unit: str, match: tuple[str, str]) -> float:
        """A unit that already runs past its design temperature may stay that hot."""
        if (surface := self.surfaces.get(unit)) is None:
            return math.inf
        if (design := self.practice.design_temperatures.get(unit)) is not None:
            return max(design, surface.hot_inlet) if surface.serves(*match) else design
        return surface.hot_inlet + (
            math.inf if surface.serves(*match) else self.practice.repipe_margin
        )

    def share_range(self, stream: str, matches: Mapping[str, tuple[str, str]], unit: str) -> Range:
        """Return the least and the most of a stream that may pass through a unit."""
        return self._share_range(stream, unit, matches[unit])

    @_remembered
    def _share_range(self, stream: str, unit: str, match: tuple[str, str]) -> Range:
        limits, surface = known(self.practice.flows), self.surfaces.get(unit)
        if not flows(self.case, stream):
            return min(limits.other, surface.shares.get(stream, 1) if surface else 1), math.inf
        is_free = bool(surface and surface.has_area and surface.serves(*match))
        return limits.of_side(surface, stream, self.case.order.get(stream, ()), is_free=is_free)

    def nests_a_split(self, stream: str, route: Route) -> bool:
        today = self.case.order.get(stream, ())
        return not self.practice.nested_splits and nested_splits(route) > nested_splits(today)

    def allows(self, stream: str, route: Route, matches: Mapping[str, tuple[str, str]]) -> bool:
        """Whether a stream may be piped in this way, at some fractions."""
        vessels = (point for point in self.practice.vessels if point.stream == stream)
        if self.nests_a_split(stream, route) or any(v.before(route) is None for v in vessels):
            return False
        return self.practice.flows is None or all(
            can_carry_all(route, partial(each.share_range, stream, matches))
            for each in self.periods
        )

    @_remembered
    def least_area_use(self, unit: str, match: tuple[str, str]) -> float:
        """Return the share of its area that a unit must use if it is to do without a bypass."""
        surface, least = self.surfaces.get(unit), self.practice.least_area_use
        if surface and surface.serves(*match):
            least *= surface.used_area >= least * surface.installed_area
        is_watched = self.case.role(*match) == "exchanger" and self.runs(*match)
        return least if is_watched and not self.has_bypass(unit) else 0.0

    def has_bypass(self, unit: str) -> bool:
        return unit in self.surfaces and self.surfaces[unit].unit.has_bypass

    @cached_property
    def least_trim(self) -> dict[str, float]:
        """The duty that each stream's heaters or coolers must keep, or else it needs a bypass."""
        if (trim := self.practice.trim) is None:
            return {}
        return {
            name: min(trim.of_duty * self.case.stream[name].duty, trim.of_today * today)
            for name, today in trim_duties(self.case, self.case.exchangers).items()
            if today
        }

    @_remembered
    def side_drop(self, unit: str, match: tuple[str, str], stream: str) -> SideDrop:
        load = self.loads.get(stream, 1.0)
        return known(self.practice.pressure).of_side(self.surfaces.get(unit), match, stream, load)

    @cached_property
    def pressure_drops_today(self) -> dict[str, float]:
        """What each stream loses in its worst period."""
        drops = self.practice.pressure
        return {
            name: max(drops.total_today(p.surfaces, name, p.case.order[name]) for p in self.periods)
            for name in self.case.order
            if drops
        }

    @cached_property
    def most_pressure_drop(self) -> dict[str, float]:
        """What each stream that states its spare pressure may lose without a new pump."""
        spare = {stream.name: stream.spare_pressure for stream in self.case.streams}
        drops = self.pressure_drops_today.items()
        return {name: drop + more for name, drop in drops if (more := spare[name]) is not None}

    @_remembered
    def fitting_cost(self, kind: str, subject: str) -> float:
        """Return the price of a bypass or a pump; infinite if it cannot be had."""
        allowed = self.freedom.fittings
        is_barred = (kind == "bypass" and subject in self.freedom.untouched) or (
            allowed is not None and (kind, subject) not in allowed
        )
        return math.inf if is_barred else known(self.prices).moves.get(kind, math.inf)

    @_remembered
    def piping(self, hot: str, cold: str) -> float:
        """Return the cost of pipes for a new match; a pair's own cost goes before its zones'."""
        if not self.case.costs.piping:
            return 0.0
        streams = (self.case.stream.get(name) for name in (hot, cold))
        zones = [stream.zone if stream else None for stream in streams]
        for pair in ({hot, cold}, {hot, zones[1]}, {zones[0], cold}, set(zones)):
            for piping in self.case.costs.piping:
                if set(piping.between) == pair:
                    return piping.cost
        return 0.0

    def move_cost(self, kind: str) -> float:
        return known(self.prices).moves.get(kind, 0.0)

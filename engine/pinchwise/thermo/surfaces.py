"""Installed and required areas of whole networks. Only shell-and-tube units need `limits`."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from pinchwise.model.case import Case, Construction, Exchanger, Kind, known
from pinchwise.model.network import Network
from pinchwise.model.record.plant import Mixer, RatedUnit
from pinchwise.thermo.films import FlowingFilm, film_resistance
from pinchwise.thermo.profile import Profile
from pinchwise.thermo.rating import Rating, rate_unit
from pinchwise.thermo.shells import ShellLimits, least_shells, shell_loading, shell_performance

_LOADING_TOLERANCE = 2e-5


@dataclass(frozen=True)
class InstalledSurface:
    """An existing unit's hardware, and how it runs today in one period.

    `u` holds on its present streams at today's flows; None: use the film coefficients. `shares`
    are those of its streams that pass through it. Without `films`, U is the same at any flow.
    """

    unit: Exchanger
    u: float | None
    installed_area: float
    used_area: float
    approach: float | None  # None while the unit stands idle
    hot_inlet: float
    shares: Mapping[str, float]
    construction: Construction
    shells: int = 0
    loading: float = 0.0
    films: tuple[FlowingFilm, ...] = ()
    has_area: bool = True  # a fired heater is rated by its duty alone
    flow_ratios: Mapping[str, float] = field(default_factory=dict)  # over the case as written

    def serves(self, hot: str, cold: str) -> bool:
        return (self.unit.hot, self.unit.cold) == (hot, cold)

    def own_u(self, hot: str, cold: str, shares: Mapping[str, float] | None = None) -> float | None:
        """Return U with these shares of its streams, or with today's."""
        if self.u is None or not self.serves(hot, cold):
            return None
        if shares is None or not self.films:
            return self.u
        rises = (
            film.resistance
            * ((self.shares[film.stream] / shares[film.stream]) ** film.exponent - 1)
            for film in self.films
        )
        return 1 / (1 / self.u + sum(rises))

    def allowed_loading(self, hot: str, cold: str) -> float:
        """Shells that already work past their limits may stay there, but go no further."""
        return max(self.loading, 1.0) if self.serves(hot, cold) else 1.0


def surface_of(network: Network, unit: Exchanger, limits: ShellLimits | None) -> InstalledSurface:
    """A stated area fixes U, so fouling counts and no area is invented."""
    shelled, rating = unit.construction == "shell-and-tube", rate_unit(network, unit)
    idle = InstalledSurface(
        unit=unit,
        u=unit.u,
        installed_area=unit.area or 0.0,
        used_area=0.0,
        approach=None,
        hot_inlet=rating.points[0].hot,
        shares=network.shares_through(unit),
        construction=unit.construction or "counter-current",
        shells=unit.shells or int(shelled),
    )
    if unit.duty == 0:
        return idle
    shells = unit.shells or (least_shells(*rating.terminals, known(limits)) if shelled else 0)
    worked = (
        shell_loading(*shell_performance(*rating.terminals, shells), known(limits)) if shells else 0
    )
    u = unit.u or (required_area(rating, 1.0, shells) / unit.area if unit.area else None)
    used = required_area(rating, u, shells)
    return replace(
        idle,
        u=u,
        installed_area=max(idle.installed_area, used),
        used_area=used,
        approach=rating.approach,
        shells=shells,
        loading=float(worked),
    )


def required_area(rating: Rating, u: float | None, shells: int = 0) -> float:
    if math.isinf(rating.ua) or (factor := rating.correction_factor(shells)) == 0:
        return math.inf
    return (rating.ua / u if u else known(rating.film_area)) / factor


def rate_network(
    network: Network,
    surfaces: Mapping[str, InstalledSurface],
    gains: Mapping[str, float] | None = None,
    limits: ShellLimits | None = None,
) -> tuple[RatedUnit, ...]:
    """Rate every unit. `gains` are the shares by which upgrades raise a unit's U."""
    return tuple(
        _rated(network, unit, surfaces.get(unit.name), (gains or {}).get(unit.name, 0.0), limits)
        for unit in network.units.values()
    )


def _rated(
    network: Network,
    unit: Exchanger,
    surface: InstalledSurface | None,
    gain: float,
    limits: ShellLimits | None,
) -> RatedUnit:
    rating, case = rate_unit(network, unit), network.case
    construction = (
        surface.construction if surface else case.retrofit.construction_of(unit.hot, unit.cold)
    )
    shells = max(surface.shells if surface else 0, unit.shells or 0)
    if construction == "shell-and-tube" and unit.duty:
        allowed = surface.allowed_loading(unit.hot, unit.cold) if surface else 1.0
        needed = least_shells(*rating.terminals, known(limits), allowed + _LOADING_TOLERANCE)
        shells = max(shells, needed)
    u = surface.own_u(unit.hot, unit.cold, network.shares_through(unit)) if surface else None
    u = u or unit.u
    if surface and not surface.has_area:
        area, u = 0.0, 0.0
    elif unit.duty:
        area = required_area(rating, u, shells) / (1 + gain)
        u = required_area(rating, 1.0, shells) / area
    else:
        area, u = 0.0, u or 1 / (film_resistance(case, unit.hot) + film_resistance(case, unit.cold))
    hot_end, cold_end = rating.points[0], rating.points[-1]
    return RatedUnit(
        name=unit.name,
        hot=unit.hot,
        cold=unit.cold,
        role=case.role(unit.hot, unit.cold),
        duty=unit.duty,
        u=u,
        required_area=area,
        installed_area=surface.installed_area if surface else 0.0,
        hot_in=hot_end.hot,
        hot_out=cold_end.hot,
        cold_in=cold_end.cold,
        cold_out=hot_end.cold,
        approach=rating.approach,
        construction=construction,
        shells=shells or None,
        correction_factor=rating.correction_factor(shells) if unit.duty else 1.0,
    )


def rate_mixers(network: Network) -> tuple[Mixer, ...]:
    mixers = []
    for node in network.mixers():
        profile = Profile(network.case.stream[node.stream].kind, network.segments_at(node))
        inlets = tuple(profile.temperature(heat) for _, heat in network.mixer_feeds(node))
        outlet = profile.temperature(network.passages[node].outlet)
        mixers.append(Mixer(name=node.name, stream=node.stream, inlets=inlets, outlet=outlet))
    return tuple(mixers)


def duties_on(names: Iterable[str], units: Iterable[Exchanger]) -> dict[str, float]:
    """Return the duty that the units do on each of the named streams or utilities."""
    duties: dict[str, list[float]] = {name: [] for name in names}
    for unit in units:
        for name in (unit.hot, unit.cold):
            duties.get(name, []).append(unit.duty)
    # An exact sum is the same in any order of rows, and its last digit can turn the search.
    return {name: math.fsum(each) for name, each in duties.items()}


def trim_duties(case: Case, units: Iterable[Exchanger]) -> dict[str, float]:
    """Return the duty of each stream's heaters or coolers."""
    return duties_on(case.stream, (u for u in units if case.role(u.hot, u.cold) != "exchanger"))


def utility_loads(network: Network) -> dict[str, float]:
    return duties_on(network.case.utility, network.units.values())


def utility_use(network: Network, kind: Kind) -> float:
    utilities = network.case.utility
    loads = utility_loads(network).items()
    return sum((load for name, load in loads if utilities[name].kind == kind), 0.0)


def utility_bill(network: Network, kind: Kind | None = None) -> float:
    """Return the yearly cost of the hot or the cold utilities, or of both."""
    utilities = network.case.utility
    return math.fsum(
        (
            load * known(utilities[name].price)
            for name, load in utility_loads(network).items()
            if load and kind in (None, utilities[name].kind)
        )
    )


def heat_recovered(network: Network) -> float:
    role = network.case.role
    return sum((u.duty for u in network.units.values() if role(u.hot, u.cold) == "exchanger"), 0.0)


def vented_heat(network: Network) -> dict[str, float]:
    """Return what each vented stream still holds above its lowest temperature."""
    vented = (stream for stream in network.case.streams if stream.vented)
    return {s.name: max(s.duty - network.exchanged(s.name), 0.0) for s in vented}

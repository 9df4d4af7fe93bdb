"""One set of hardware that accounts for today's duties in every period."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from pinchwise.model.case import Case, Period, known
from pinchwise.model.network import Network
from pinchwise.numerics.roots import last_true
from pinchwise.thermo.films import FilmExponents, film_resistance, flowing_films
from pinchwise.thermo.rating import Rating, rate_unit
from pinchwise.thermo.shells import ShellLimits
from pinchwise.thermo.surfaces import InstalledSurface, required_area, surface_of

_Value = TypeVar("_Value")
_RATING_TOLERANCE = 1e-3


class PeriodPlant(NamedTuple):
    """A period, with its film coefficients at its flows, and the surfaces as they run in it."""

    period: Period
    surfaces: Mapping[str, InstalledSurface]


def period_plants(
    case: Case, limits: ShellLimits | None, exponents: FilmExponents | None
) -> list[PeriodPlant]:
    """With `exponents`, films follow flow. The case as written is one more known way to run."""
    periods, written = case.year, case.as_written
    points = [replace(periods[0], case=written, loads={}, is_rated=False)] if written else []
    points += (_with_films(period, exponents) for period in periods)
    networks = [Network.existing(point.case) for point in points]
    surfaces = {
        name: _fitted(name, points, networks, limits, exponents) for name in networks[0].units
    }
    return [
        PeriodPlant(point, {name: each[at] for name, each in surfaces.items()})
        for at, point in enumerate(points)
    ][-len(periods) :]


def _with_films(period: Period, exponents: FilmExponents | None) -> Period:
    streams = []
    for stream in period.case.streams:
        load = period.loads.get(stream.name) or 1.0
        follows = not stream.changes_phase and stream.name not in period.own_films
        factor = load**exponents.either if exponents and follows else 1.0
        segments = tuple(replace(each, h=factor * known(each.h)) for each in stream.segments)
        streams.append(replace(stream, segments=segments))
    return replace(period, case=replace(period.case, streams=tuple(streams)))


def _fitted(
    name: str,
    points: Sequence[Period],
    networks: Sequence[Network],
    limits: ShellLimits | None,
    exponents: FilmExponents | None,
) -> list[InstalledSurface]:
    """Return a unit's surface at each point. Its stated area just does the hardest of them."""
    own = [surface_of(network, network.units[name], limits) for network in networks]
    shells = max(each.shells for each in _stated(own, points))
    if any(each.shells != shells for each in own):
        own = [surface_of(net, replace(net.units[name], shells=shells), limits) for net in networks]
    for at, point in enumerate(points):
        shares = own[at].shares.items()
        ratios = {s: point.loads.get(s, 1.0) * share / own[0].shares[s] for s, share in shares}
        own[at] = replace(own[at], flow_ratios=ratios)
    ratings = [
        rate_unit(net, each.unit) if each.unit.duty else None
        for net, each in zip(networks, own, strict=True)
    ]

    def with_resistance(resistance: float | None) -> list[InstalledSurface]:
        surfaces = (_at_flows(points[0].case, each, resistance, exponents) for each in own)
        return [
            replace(each, used_area=required_area(rating, each.u, shells) if rating else 0.0)
            for each, rating in zip(surfaces, ratings, strict=True)
        ]

    resistance = _first_resistance(points[0].case, _stated(own, points), ratings[0], exponents)
    unit = own[0].unit
    if unit.area and not unit.u and any(_stated(ratings, points)) and exponents and len(points) > 1:

        def fits(trial: float) -> bool:
            surfaces = _stated(with_resistance(trial), points)
            return max(each.used_area for each in surfaces) <= known(unit.area)

        low, high = 0.0, known(resistance)
        while fits(high):
            low, high = high, 2 * high
        resistance = last_true(fits, low, high, 40)
    fitted = with_resistance(resistance)
    installed = max(unit.area or 0.0, *(each.used_area for each in _stated(fitted, points)))
    if (needed := max(each.used_area for each in fitted)) > installed * (1 + _RATING_TOLERANCE):
        installed = needed
    loading = max(each.loading for each in fitted)
    running = (s for s, point in zip(fitted, points, strict=True) if unit.hot not in point.off)
    hottest = max((each.hot_inlet for each in running), default=own[0].hot_inlet)
    return [
        replace(each, hot_inlet=hottest, installed_area=installed, loading=loading)
        for each in fitted
    ]


def _stated(values: Sequence[_Value], points: Sequence[Period]) -> list[_Value]:
    """A period that was rated from the hardware says nothing new of it."""
    return [value for value, point in zip(values, points, strict=True) if not point.is_rated]


def _first_resistance(
    case: Case,
    own: Sequence[InstalledSurface],
    first: Rating | None,
    exponents: FilmExponents | None,
) -> float | None:
    """Return 1/U at the first point's flows, were it the same at all; None to use the films."""
    if stated := [each.u for each in own if each.u]:
        return 1 / max(stated)
    if exponents is None:
        return None
    unit = own[0].unit
    by_films = film_resistance(case, unit.hot) + film_resistance(case, unit.cold)
    return known(first.film_area) / first.ua if first else by_films


def _at_flows(
    case: Case, surface: InstalledSurface, resistance: float | None, exponents: FilmExponents | None
) -> InstalledSurface:
    if resistance is None or exponents is None:
        return replace(surface, u=resistance and 1 / resistance)
    films, total = [], resistance
    for film in flowing_films(case, surface.unit, resistance, exponents):
        ratio = surface.flow_ratios[film.stream] or 1.0
        films.append(film._replace(resistance=film.resistance * ratio**-film.exponent))
        total += films[-1].resistance - film.resistance
    return replace(surface, u=1 / total, films=tuple(films))

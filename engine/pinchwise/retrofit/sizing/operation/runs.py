"""What is known of a run, however it is piped.

A search tries the same units in many orders, so each run is worked out once, as the kernel's bytes.
"""

import math
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from pinchwise.model.case import known
from pinchwise.model.routes import Route
from pinchwise.retrofit.sizing.kernel.library import packed
from pinchwise.retrofit.sizing.operation.ranges import duty_range
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.profile import Profile, has_firm_end
from pinchwise.thermo.surfaces import InstalledSurface

_Value = TypeVar("_Value")


class RunData(NamedTuple, Generic[_Value]):
    """One unit's values in one period, or an array of each. A utility side has no heat."""

    hot_heat: _Value
    cold_heat: _Value
    largest_duty: _Value
    lower_bound: _Value
    upper_bound: _Value
    price: _Value
    approach: _Value
    least_gap: _Value  # K, at which area is taken where temperatures come closer
    own_resistance: _Value  # 1/U, or zero where the film coefficients apply
    has_area: _Value
    may_idle: _Value
    hottest_inlet: _Value
    narrowest_span: _Value  # K, of any segment of its streams that is no phase change
    firm_hot_end: _Value
    firm_cold_end: _Value
    hot_film_weight: _Value  # that film's share of 1/U today, if it follows the flow
    cold_film_weight: _Value
    hot_film_exponent: _Value
    cold_film_exponent: _Value
    hot_share_today: _Value
    cold_share_today: _Value


class CompiledRun(NamedTuple):
    """`duties` are its least, the highest to start from, and its most.

    `cuts` counts its two ends and the kinks of its `curves`.
    """

    data: RunData[float]
    duties: tuple[float, float, float]
    row: bytes
    curves: bytes
    cuts: int


@lru_cache(maxsize=16384)
def compiled_run(
    terms: RetrofitTerms,
    unit: str,
    match: tuple[str, str],
    is_out: bool,
    routes: tuple[Route, ...],
) -> CompiledRun:
    """The `routes` of its two sides matter only on a stream that has vessels."""
    data = _run_data(terms, unit, match, is_out)
    sides = [terms.profile_in(name, route, unit) for name, route in zip(match, routes, strict=True)]
    highest_start = min(data.upper_bound, max(data.largest_duty, data.lower_bound))
    return CompiledRun(
        data,
        (data.lower_bound, highest_start, data.upper_bound),
        packed(data),
        b"".join(map(_curve, sides)),
        sum(len(side.segments) for side in sides),
    )


def _run_data(
    terms: RetrofitTerms, unit: str, match: tuple[str, str], is_out: bool
) -> RunData[float]:
    surface, streams = terms.surfaces.get(unit), terms.case.stream
    hot_heat, cold_heat = (
        (terms.duty_range(name)[1] or streams[name].duty) if name in streams else 0.0
        for name in match
    )
    most = min(heat for heat in (hot_heat, cold_heat) if heat)
    lower, upper = duty_range(terms, unit, is_out or not terms.runs(*match), most)
    may_go_out = unit in terms.practice.firing and unit not in terms.freedom.kept_in_service
    own_u = surface.own_u(*match) if surface else None
    spans = (part.span for name in match if name in streams for part in streams[name].segments)
    approach = terms.least_approach(unit, *match)
    if approach >= terms.min_approach:
        approach = max(approach, terms.closest_approach)
    firm_hot_end, firm_cold_end = (n in streams and has_firm_end(streams[n]) for n in match)
    hot_film, cold_film = (_film(surface, match, name) for name in match)
    return RunData(
        hot_heat=hot_heat,
        cold_heat=cold_heat,
        largest_duty=most,
        lower_bound=lower,
        upper_bound=upper,
        price=terms.price(*match),
        approach=approach,
        least_gap=max(approach / 2, 1e-3),
        own_resistance=1 / own_u if own_u else 0.0,
        has_area=surface is None or surface.has_area,
        may_idle=lower == 0 or may_go_out,
        hottest_inlet=terms.hottest_inlet(unit, match),
        narrowest_span=min([math.inf, *filter(None, spans)]),
        firm_hot_end=firm_hot_end,
        firm_cold_end=firm_cold_end,
        hot_film_weight=hot_film[0],
        cold_film_weight=cold_film[0],
        hot_film_exponent=hot_film[1],
        cold_film_exponent=cold_film[1],
        hot_share_today=hot_film[2],
        cold_share_today=cold_film[2],
    )


def _film(
    surface: InstalledSurface | None, match: tuple[str, str], stream: str
) -> tuple[float, float, float]:
    for film in surface.films if surface and surface.films and surface.serves(*match) else ():
        if surface and film.stream == stream:
            return film.resistance * known(surface.u), film.exponent, surface.shares[stream]
    return 0.0, 0.0, 0.0


@lru_cache(maxsize=4096)
def _curve(profile: Profile) -> bytes:
    """Return a profile in the form that kernel.h describes."""
    numbers, before = [len(profile.segments), profile.segments[0].supply], (0.0, 0.0)
    for start, part in zip(profile.starts, profile.segments, strict=True):
        slope, resistance = (part.target - part.supply) / part.duty, 1 / known(part.h)
        numbers += start, slope - before[0], resistance - before[1]
        before = slope, resistance
    return packed(numbers)

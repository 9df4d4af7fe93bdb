"""Where each duty and fraction of one period starts, and how far it may go."""

import math
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Generic, NamedTuple, TypeVar

from pinchwise.model.case import known
from pinchwise.model.routes import Route, Split
from pinchwise.retrofit.practice.flows import Range, line_range, within_ranges
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms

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
    own_resistance: _Value  # 1/U, or zero where the film coefficients apply
    has_area: _Value
    may_idle: _Value
    hottest_inlet: _Value
    narrowest_span: _Value  # K, of any segment of its streams that is no phase change


@lru_cache(maxsize=4096)
def run_data(
    terms: RetrofitTerms, unit: str, match: tuple[str, str], is_out: bool
) -> RunData[float]:
    surface, streams = terms.surfaces.get(unit), terms.case.stream
    hot_heat, cold_heat = (
        (terms.duty_range(name)[1] or streams[name].duty) if name in streams else 0.0
        for name in match
    )
    most = min(heat for heat in (hot_heat, cold_heat) if heat)
    lower, upper = _duty_range(terms, unit, is_out or not terms.runs(*match), most)
    may_go_out = unit in terms.practice.firing and unit not in terms.freedom.kept_in_service
    own_u = surface.own_u(*match) if surface else None
    spans = (part.span for name in match if name in streams for part in streams[name].segments)
    return RunData(
        hot_heat=hot_heat,
        cold_heat=cold_heat,
        largest_duty=most,
        lower_bound=lower,
        upper_bound=upper,
        price=terms.price(*match),
        approach=terms.least_approach(unit, *match),
        own_resistance=1 / own_u if own_u else 0.0,
        has_area=surface is None or surface.has_area,
        may_idle=lower == 0 or may_go_out,
        hottest_inlet=terms.hottest_inlet(unit, match),
        narrowest_span=min([math.inf, *filter(None, spans)]),
    )


def _duty_range(terms: RetrofitTerms, unit: str, is_out: bool, most: float) -> Range:
    surface = terms.surfaces.get(unit)
    today = surface.unit.duty if surface else 0.0
    if unit in terms.freedom.fixed_duty:
        return today, today
    if is_out:
        return 0.0, 0.0
    is_kept = unit in terms.freedom.kept_in_service
    least = known(terms.thresholds).least_service_share * is_kept * min(today, most)
    # The balances bound each duty; a bound as tight would make their duals arbitrary.
    return terms.practice.firing.get(unit) or (least, 2 * most)


def branch_data(
    terms: RetrofitTerms, period: int, structure: Structure, stream: str
) -> Iterator[tuple[float, float, float]]:
    """Yield each branch's share of its stream, and the least and the most that it may be."""
    of_unit = partial(terms.share_range, stream, structure.matches)

    def walk(route: Route, above: float) -> Iterator[tuple[float, float, float]]:
        for branch in (b for item in route if isinstance(item, Split) for b in item.branches):
            share = above * branch.fraction
            thinnest = min(share, known(terms.thresholds).least_branch_share) * bool(branch.path)
            low, high = known(line_range(branch.path, of_unit)) if terms.practice.flows else (0, 1)
            yield share, max(low, thinnest), high
            yield from walk(branch.path, share)

    route = structure.route_in(period, stream)
    return walk(within_ranges(route, of_unit) if terms.practice.flows else route, 1.0)

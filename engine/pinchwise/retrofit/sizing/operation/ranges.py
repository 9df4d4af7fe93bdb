"""Where each duty and fraction of one period starts, and how far it may go."""

from collections.abc import Iterator
from functools import partial

from pinchwise.model.case import known
from pinchwise.model.routes import Route, Split
from pinchwise.retrofit.practice.flows import Range, line_range, within_ranges
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms


def duty_range(terms: RetrofitTerms, unit: str, is_out: bool, most: float) -> Range:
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

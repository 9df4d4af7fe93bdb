"""What a proposal saves if streams with hours of their own run together as little as they can."""

import math
from collections import defaultdict

from pinchwise.retrofit.proposals.pricing import PricedRetrofit
from pinchwise.retrofit.sizing.terms import RetrofitTerms


def least_overlap(one: float, other: float, year: float) -> float:
    """Return the fewest hours for which two streams must run together.

    >>> least_overlap(6000, 2500, 7000), least_overlap(3000, 2500, 7000)
    (1500, 0)
    """
    return max(one + other - year, 0)


def least_overlap_saving(terms: RetrofitTerms, priced: PricedRetrofit) -> float | None:
    """Return None if no stream has hours of its own.

    Each match earns in proportion to the heat that it gains, and only while both streams run.
    Streams that exchange heat today are known to run together.
    """
    case, periods = terms.case, [plant.period for plant in terms.plants]
    if not any(stream.hours for stream in case.streams):
        return None
    gains: dict[tuple[str, str], float] = defaultdict(float)
    for period, network in zip(periods, priced.networks, strict=True):
        for sign, units in ((1, network.units.values()), (-1, period.case.exchangers)):
            for unit in (unit for unit in units if case.role(unit.hot, unit.cold) == "exchanger"):
                gains[unit.hot, unit.cold] += sign * period.weight * unit.duty

    def hours(*streams: str) -> float:
        return math.fsum(period.hours for period in periods if period.off.isdisjoint(streams))

    def share_kept(hot: str, cold: str) -> float:
        is_known = any((unit.hot, unit.cold) == (hot, cold) for unit in case.exchangers)
        if is_known or not (case.stream[hot].hours or case.stream[cold].hours):
            return 1.0
        return min(least_overlap(hours(hot), hours(cold), hours()) / hours(hot, cold), 1.0)

    gained = {match: heat for match, heat in gains.items() if heat > 0}
    kept = math.fsum(heat * share_kept(*match) for match, heat in gained.items())
    return priced.saving * kept / math.fsum(gained.values()) if gained else priced.saving

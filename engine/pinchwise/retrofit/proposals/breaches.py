"""The limits on operation that a rated network breaks."""

import math
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.routes import flow_shares, nested_splits, units_on
from pinchwise.retrofit.practice.vessels import VesselPoint
from pinchwise.retrofit.proposals.fittings import LIMIT_SLACK
from pinchwise.retrofit.proposals.pricing import PricedRetrofit
from pinchwise.retrofit.sizing.terms import RetrofitTerms

_KELVIN_SLACK = 2e-3


class Breach(NamedTuple):
    """`subject` has the `value` where the limit is `limit`. `stream` is that of a flow."""

    kind: Literal[
        "flow", "nesting", "vessel", "vessel-inlet", "firing", "temperature", "growth", "pressure"
    ]
    subject: str
    value: float
    limit: float
    stream: str = ""


def approach_faults(terms: RetrofitTerms, priced: PricedRetrofit) -> Iterator[str]:
    for period, rated in zip(terms.periods, priced.ratings, strict=True):
        for unit in (unit for unit in rated if unit.duty):
            least = period.least_approach(unit.name, unit.hot, unit.cold)
            if unit.approach <= 0 or unit.approach < least - _KELVIN_SLACK:
                has = f"{unit.name} has an approach of {unit.approach:.3g} K"
                yield f"{has}, but needs {least:.3g} K"


def breaches(terms: RetrofitTerms, priced: PricedRetrofit) -> Iterator[Breach]:
    for period, network, rated in zip(terms.periods, priced.networks, priced.ratings, strict=True):
        yield from _flow_breaches(period, network)
        yield from _vessel_breaches(period, network)
        yield from _unit_breaches(period, rated)
    for item in priced.unmet:
        if item.kind == "pump":
            spare = terms.case.stream[item.subject].spare_pressure or 0.0
            yield Breach("pressure", item.subject, priced.pressure_rises[item.subject], spare)
    for item in priced.items:
        if (pieces := terms.practice.pieces) and item.kind == "add_area":
            most = pieces.most * terms.surfaces[item.subject].installed_area
            yield from _outside(Breach("growth", item.subject, item.area or 0.0, 0.0), (0.0, most))


def vessel_inlet(terms: RetrofitTerms, network: Network, point: VesselPoint) -> float | None:
    """Return the temperature at a vessel; None if a unit or a branch has crossed it."""
    if (route := point.before(network.order[point.stream])) is None:
        return None
    heat = math.fsum(network.units[name].duty for name in units_on(route))
    return terms.profile_before(point).temperature(heat)


def _vessel_breaches(terms: RetrofitTerms, network: Network) -> Iterator[Breach]:
    for point in terms.practice.vessels:
        if (inlet := vessel_inlet(terms, network, point)) is None:
            yield Breach("vessel", point.after, 1, 0, point.stream)
        elif (
            abs((nearest := sorted((inlet, *terms.inlet_range(point)))[1]) - inlet) > _KELVIN_SLACK
        ):
            yield Breach("vessel-inlet", point.after, inlet, nearest, point.stream)


def _unit_breaches(terms: RetrofitTerms, rated: Iterable[RatedUnit]) -> Iterator[Breach]:
    for unit in (unit for unit in rated if unit.duty):
        hottest = terms.hottest_inlet(unit.name, (unit.hot, unit.cold))
        if unit.hot_in > hottest + _KELVIN_SLACK:
            yield Breach("temperature", unit.name, unit.hot_in, hottest)
        if firing := terms.practice.firing.get(unit.name):
            yield from _outside(Breach("firing", unit.name, unit.duty, 0.0), firing)


def _flow_breaches(terms: RetrofitTerms, network: Network) -> Iterator[Breach]:
    units = network.units
    matches = {name: (unit.hot, unit.cold) for name, unit in units.items()}
    for stream, route in network.order.items():
        if terms.nests_a_split(stream, route):
            today = nested_splits(terms.case.order[stream])
            yield Breach("nesting", stream, nested_splits(route), today)
        for unit, share in flow_shares(route).items() if terms.practice.flows else ():
            if units[unit].duty:
                allowed = terms.share_range(stream, matches, unit)
                yield from _outside(Breach("flow", unit, share, 0.0, stream), allowed)


def _outside(breach: Breach, allowed: tuple[float, float]) -> Iterator[Breach]:
    nearest = min(max(breach.value, allowed[0]), allowed[1])
    if abs(breach.value - nearest) > LIMIT_SLACK * nearest:
        yield breach._replace(limit=nearest)

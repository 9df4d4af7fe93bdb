"""The bypasses and pumps that a rated network needs."""

import math
from collections.abc import Mapping, Sequence

from pinchwise.model.case import known
from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.record.proposals import ChangeReason
from pinchwise.model.routes import flow_shares, units_on
from pinchwise.retrofit.practice.bypasses import fewest_bypasses
from pinchwise.retrofit.practice.pressure import total_drop
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.surfaces import trim_duties

# The share by which rounding may pass a limit. The optimiser's own tolerance is less.
LIMIT_SLACK = 5e-4


def bypasses_needed(
    terms: RetrofitTerms, network: Network, rated: Sequence[RatedUnit]
) -> dict[str, ChangeReason]:
    working = {unit.name: unit for unit in rated if unit.role == "exchanger" and unit.duty}
    surplus = [
        name
        for name, unit in sorted(working.items())
        if unit.required_area * (1 + LIMIT_SLACK)
        < terms.least_area_use(name, (unit.hot, unit.cold)) * known(unit.built_area)
    ]
    wanted, trims = [[name] for name in surplus], trim_duties(network.case, network.units.values())
    for stream, least in sorted(terms.least_trim.items()):
        units = [name for name in units_on(network.order[stream]) if name in working]
        is_lost = trims[stream] * (1 + LIMIT_SLACK) < least
        if is_lost and units and not any(map(terms.has_bypass, units)):
            wanted.append([u for u in units if terms.fitting_cost("bypass", u) < math.inf] or units)
    return {u: "surplus-area" if u in surplus else "control" for u in fewest_bypasses(wanted)}


def pressure_rises(
    terms: RetrofitTerms, network: Network, rated: Sequence[RatedUnit]
) -> dict[str, float]:
    """Return the bar by which the drop rises, on each stream where it does."""
    if (drops := terms.practice.pressure) is None:
        return {}
    units = {unit.name: unit for unit in rated}
    rises: dict[str, float] = {}
    for stream, route in network.order.items():
        sides = {}
        for name, share in flow_shares(route).items():
            unit = units[name]
            side = drops.of_side(terms.surfaces.get(name), (unit.hot, unit.cold), stream)
            sides[name] = side.at(share, known(unit.built_area))
        rise = total_drop(route, sides) - drops.total_today(stream, terms.case.order[stream])
        rises |= {stream: rise} if rise > 1e-6 else {}
    return rises


def pumps_needed(terms: RetrofitTerms, rises: Mapping[str, float]) -> list[str]:
    return [
        name
        for name, most in sorted(terms.most_pressure_drop.items())
        if rises.get(name, 0.0) > known(terms.case.stream[name].spare_pressure) + LIMIT_SLACK * most
    ]

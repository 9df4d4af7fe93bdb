"""The bypasses and pumps that a rated network needs."""

import math
from collections.abc import Mapping, Sequence
from functools import partial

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
    terms: RetrofitTerms, networks: Sequence[Network], ratings: Sequence[Sequence[RatedUnit]]
) -> dict[str, ChangeReason]:
    exchangers = {unit.name for unit in ratings[0] if unit.role == "exchanger"}
    surplus = {
        unit.name
        for period, rated in zip(terms.periods, ratings, strict=True)
        for unit in rated
        if unit.required_area * (1 + LIMIT_SLACK)
        < period.least_area_use(unit.name, (unit.hot, unit.cold)) * known(unit.built_area)
    }
    untrimmed = {
        stream
        for period, network in zip(terms.periods, networks, strict=True)
        for stream, trim in trim_duties(network.case, network.units.values()).items()
        if trim * (1 + LIMIT_SLACK) < period.least_trim.get(stream, 0.0)
    }
    wanted = [[name] for name in sorted(surplus)]
    for stream in sorted(untrimmed):
        units = [name for name in units_on(networks[0].order[stream]) if name in exchangers]
        if units and not any(map(terms.has_bypass, units)):
            wanted.append([u for u in units if terms.fitting_cost("bypass", u) < math.inf] or units)
    return {u: "surplus-area" if u in surplus else "control" for u in fewest_bypasses(wanted)}


def pressure_rises(
    terms: RetrofitTerms, networks: Sequence[Network], built: Mapping[str, float]
) -> dict[str, float]:
    """Return the bar by which the worst period's drop rises, on each stream where it does."""

    def drop(period: RetrofitTerms, network: Network, stream: str) -> float:
        sides = {}
        for name, share in flow_shares(network.order[stream]).items():
            match = network.units[name].hot, network.units[name].cold
            sides[name] = period.side_drop(name, match, stream).at(share, built[name])
        return total_drop(network.order[stream], sides)

    rises = {
        stream: max(map(partial(drop, stream=stream), terms.periods, networks)) - today
        for stream, today in terms.pressure_drops_today.items()
    }
    return {stream: rise for stream, rise in rises.items() if rise > 1e-6}


def pumps_needed(terms: RetrofitTerms, rises: Mapping[str, float]) -> list[str]:
    return [
        name
        for name, most in sorted(terms.most_pressure_drop.items())
        if rises.get(name, 0.0) > known(terms.case.stream[name].spare_pressure) + LIMIT_SLACK * most
    ]

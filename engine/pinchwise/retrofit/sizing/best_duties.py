"""Finds a subnetwork's best duties and fractions, at three depths of effort."""

import math
from enum import IntEnum

from msgspec import Struct, field

from pinchwise.model.case import Upgrade
from pinchwise.model.routes import Route
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.descent import Descent, MoneyBound
from pinchwise.retrofit.sizing.hardware.area_table import AreaTable
from pinchwise.retrofit.sizing.hardware_choice import (
    HardwareChoice,
    in_shells,
    refined,
    with_best_firing,
    with_best_idling,
)
from pinchwise.retrofit.sizing.kernel.library import IMBALANCE_PENALTY
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms


class SizingDepth(IntEnum):
    SCREEN = 1
    REFINE = 2
    FINISH = 3


# An estimate waives most of the fixed charge for a limit that is passed by less than this share,
# since finishing will take that excess away.
_LEEWAY = {SizingDepth.SCREEN: 0.2, SizingDepth.REFINE: 0.05}


class SizedSubnetwork(Struct, frozen=True, eq=False):
    """Below FINISH the figures are estimates. `duties` and `areas` are the highest of any period.

    `heat_prices` is what a stream's last kW costs.

    `worth_of_saving` is the capital that saving 1 a year justifies, given the limits.
    """

    streams: tuple[str, ...]
    depth: SizingDepth
    duties: dict[str, float]
    areas: dict[str, float]
    routes: dict[str, Route]
    bill: float
    capital: float
    penalty: float
    feasible: bool
    heat_prices: dict[str, float]
    worth_of_saving: float = 0.0
    upgrades: dict[str, tuple[Upgrade, ...]] = field(default_factory=dict)
    enlarged: int = 0
    hot_inlets: dict[str, float] = field(default_factory=dict)
    period_duties: dict[str, tuple[float, ...]] = field(default_factory=dict)
    period_routes: dict[str, tuple[Route, ...]] = field(default_factory=dict)

    def put_into(self, structure: Structure) -> None:
        structure.routes |= self.routes
        structure.duties |= self.duties
        structure.period_duties |= self.period_duties
        structure.period_routes |= self.period_routes


def size_subnetwork(
    solver: LinearSolver,
    terms: RetrofitTerms,
    structure: Structure,
    streams: tuple[str, ...],
    depth: SizingDepth,
    bounds: tuple[MoneyBound, ...] = (),
    most_enlarged: float = math.inf,
) -> SizedSubnetwork:
    if not any(structure.routes[name] for name in streams):
        return _unserved(terms, streams)
    network = Subnetwork(terms, structure, streams)
    table = AreaTable(network)
    descent = Descent(solver, network, table.relaxed(), bounds)
    if depth == SizingDepth.SCREEN:
        descent = with_best_firing(_screen(descent), _screen)
    elif depth == SizingDepth.REFINE or most_enlarged < math.inf:
        descent = with_best_idling(with_best_firing(refined(descent, table), _screen), _screen)
    if network.shells:
        descent, table = in_shells(descent, network.shells_at(descent.point))
        if not (descent.feasible or descent.blocked):
            descent = refined(descent, table)
    choice, estimate = HardwareChoice(table, most_enlarged), None
    if depth == SizingDepth.FINISH:
        descent, table = choice.with_best_shells(descent)
        options = descent.costs.choice
    else:
        descent = choice.roughly_within_count(descent)
        options = table.cheapest(descent.areas, _LEEWAY[depth] / 4)
        estimate = table.estimate(descent.areas, _LEEWAY[depth])
        estimate += descent.fittings_estimate(_LEEWAY[depth])
    bill, capital, penalty = descent.appraise(estimate)
    point, units = descent.point, network.units
    duties, duals = point[: network.count], descent.heat_duals
    routes = [network.routes_at(point, at) for at in range(network.periods)]
    period_duties, period_routes = {}, {}
    if network.periods > 1:
        period_duties = dict(
            zip(units, map(tuple, network.by_period(duties).T.tolist()), strict=True)
        )
        period_routes = {name: tuple(each[name] for each in routes) for name in streams}
        duties, duals = network.hardest(duties), network.by_period(duals).sum(axis=0)
    chosen = zip(units, table.options, options.tolist(), strict=True)
    return SizedSubnetwork(
        streams=streams,
        depth=depth,
        duties=dict(zip(units, duties.tolist(), strict=True)),
        areas=dict(zip(units, descent.areas.tolist(), strict=True)),
        routes=routes[0],
        bill=bill,
        capital=capital,
        penalty=penalty,
        feasible=descent.feasible,
        heat_prices=dict(zip(streams, duals.tolist(), strict=False)),
        worth_of_saving=_worth_of_saving(descent) if bounds else terms.annuity,
        upgrades={unit: found for unit, each, at in chosen if (found := each[at].upgrades)},
        enlarged=table.count_enlarged(options),
        hot_inlets=dict(zip(network.units, descent.hot_inlets.tolist(), strict=True)),
        period_duties=period_duties,
        period_routes=period_routes,
    )


def _worth_of_saving(descent: Descent) -> float:
    duals = descent.limit_duals.tolist()
    raised = sum(dual * bound.weight for dual, bound in zip(duals, descent.bounds, strict=False))
    return float((descent.network.terms.annuity + raised) / (1 + sum(duals)))


def _unserved(terms: RetrofitTerms, streams: tuple[str, ...]) -> SizedSubnetwork:
    price = IMBALANCE_PENALTY * terms.heat_worth
    penalty = price * sum(each.duty_range(name)[0] for each in terms.periods for name in streams)
    routes: dict[str, Route] = dict.fromkeys(streams, ())
    prices = dict.fromkeys(streams, price if penalty else 0.0)
    return SizedSubnetwork(
        streams, SizingDepth.FINISH, {}, {}, routes, 0.0, 0.0, penalty, not penalty, prices
    )


def _screen(descent: Descent) -> Descent:
    """One programme, and up to four more while there are splits to settle or kinks to pass."""
    tolerance = descent.money / 20
    has_splits = descent.network.size > descent.network.count
    for _ in range(5):
        if not descent.step(tolerance):
            break
        penalty = descent.appraise()[2]
        is_sound = penalty < tolerance and descent.radius > 0.3
        if not has_splits and (descent.blocked or is_sound):
            break
    return descent

"""Finds a subnetwork's best duties and fractions, at three depths of effort."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.model.routes import Route
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.area_costs import AreaCosts
from pinchwise.retrofit.sizing.descent import Descent
from pinchwise.retrofit.sizing.programme import IMBALANCE_PENALTY, MoneyBound
from pinchwise.retrofit.sizing.shells import ShellCounts
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.terms import RetrofitTerms


class SizingDepth(IntEnum):
    SCREEN = 1
    REFINE = 2
    FINISH = 3


# An estimate waives most of the fixed charge on a unit that is enlarged by less than this share,
# since finishing will take that excess away.
_UNCHARGED_GROWTH = {SizingDepth.SCREEN: 0.2, SizingDepth.REFINE: 0.05}
_SLIGHT_SHARE = 2e-3
_NEGLIGIBLE_DUTY_SHARE = 1e-4
_AT_SHELL_LIMIT = 0.5


@dataclass(frozen=True, slots=True, eq=False)
class SizedSubnetwork:
    """Below FINISH the figures are estimates. `heat_prices` is what a stream's last kW costs.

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


def size_subnetwork(
    solver: LinearSolver,
    terms: RetrofitTerms,
    structure: Structure,
    streams: tuple[str, ...],
    depth: SizingDepth,
    bounds: tuple[MoneyBound, ...] = (),
) -> SizedSubnetwork:
    if not any(structure.routes[name] for name in streams):
        return _unserved(terms, streams)
    network = Subnetwork(terms, structure, streams)
    costs = AreaCosts.of(network)
    descent = Descent(solver, network, costs.relaxed(costs.typical), bounds)
    if depth == SizingDepth.SCREEN:
        descent = _screen(descent)
    elif depth == SizingDepth.REFINE:
        descent = _refine(descent, costs)
    if network.shells:
        descent, costs = _in_shells(descent, network.shells_at(descent.point))
        if not (descent.feasible or descent.blocked):
            descent = _refine(descent, costs)
    if depth == SizingDepth.FINISH:
        descent = _with_best_shells(_finish(descent, costs))
    judged = (
        descent.costs
        if depth == SizingDepth.FINISH
        else costs.relaxed(_UNCHARGED_GROWTH[depth] * costs.typical)
    )
    bill, capital, penalty = (float(part[0]) for part in descent.appraise(descent.here, judged))
    duals = descent.solution.heat_duals.tolist() if descent.solution else []
    return SizedSubnetwork(
        streams=streams,
        depth=depth,
        duties=dict(zip(network.units, descent.point.tolist(), strict=False)),
        areas=dict(zip(network.units, descent.areas.tolist(), strict=True)),
        routes=network.routes_at(descent.point),
        bill=bill,
        capital=capital,
        penalty=penalty,
        feasible=descent.feasible,
        heat_prices=dict(zip(streams, duals, strict=False)),
        worth_of_saving=_worth_of_saving(descent),
    )


def _worth_of_saving(descent: Descent) -> float:
    duals = descent.solution.limit_duals.tolist() if descent.solution else []
    raised = sum(dual * bound.weight for dual, bound in zip(duals, descent.bounds, strict=False))
    return float((descent.network.terms.annuity + raised) / (1 + sum(duals)))


def _unserved(terms: RetrofitTerms, streams: tuple[str, ...]) -> SizedSubnetwork:
    price = IMBALANCE_PENALTY * terms.heat_worth
    penalty = price * sum(terms.duty_range(name)[0] for name in streams)
    routes: dict[str, Route] = dict.fromkeys(streams, ())
    prices = dict.fromkeys(streams, price)
    return SizedSubnetwork(
        streams, SizingDepth.FINISH, {}, {}, routes, 0.0, 0.0, penalty, False, prices
    )


def _screen(descent: Descent) -> Descent:
    """One programme, and up to two more while kinks or splits leave the point unsound."""
    tolerance = descent.programme.money / 20
    for _ in range(3):
        if not descent.step(tolerance):
            break
        penalty = descent.appraise(descent.here, descent.costs)[2][0]
        if descent.blocked and descent.network.size == descent.network.count:
            break
        if penalty < tolerance and descent.radius > 0.3:
            break
    return descent


def _refine(descent: Descent, costs: AreaCosts) -> Descent:
    """Rescale the secants through the present areas, so that small enlargements die out."""
    tolerance = descent.programme.money / 50
    for knee, steps in ((1.3, 2), (0.7, 4)):
        added = costs.added(descent.areas)
        knees = np.where(added > _SLIGHT_SHARE * costs.typical, knee * added, costs.typical)
        descent = descent.under(costs.relaxed(np.maximum(knees, 0.02 * costs.typical)))
        descent.run(steps, tolerance)
    return descent


def _finish(descent: Descent, costs: AreaCosts) -> Descent:
    """Decide which units to enlarge, try each decision the other way, and converge."""
    rough, fine = descent.programme.money / 200, descent.programme.money / 5000

    def enlarged(at: Descent) -> NDArray[np.bool_]:
        return costs.added(at.areas) > _SLIGHT_SHARE * costs.typical

    best = descent.under(costs.decided(enlarged(descent))).run(8, rough)
    if best.blocked:
        opened = _refine(descent, costs)
        best = opened.under(costs.decided(costs.added(opened.areas) > 0)).run(8, rough)
    tried: set[int] = set()
    while (unit := _next_to_toggle(best, costs, tried)) is not None:
        tried.add(unit)
        flags = best.costs.paid.copy()
        flags[unit] = not flags[unit]
        trial = best.under(costs.decided(flags)).run(6, rough, beat=best.merit)
        if trial.merit < best.merit - rough and not trial.blocked:
            best = trial
    best = best.under(costs.decided(best.costs.paid & (costs.added(best.areas) > 0)), 0.2)
    best.run(25, fine)
    return _without_negligible_duties(best, fine).made_feasible()


def _in_shells(descent: Descent, shells: ShellCounts) -> tuple[Descent, AreaCosts]:
    """Return a descent from the same point with so many shells, and their costs."""
    network = descent.network.with_shells(shells, descent.point)
    costs = AreaCosts.of(network)
    other = Descent(descent.programme.solver, network, costs.relaxed(costs.typical), descent.bounds)
    other.solution, other.rows = descent.solution, descent.rows
    return other, costs


def _with_best_shells(best: Descent) -> Descent:
    """Try a shell less in each unit, and a shell more in each that is at its limits."""
    for unit in range(best.network.count if best.network.shells else 0):
        for step in (-1, 1):
            while shells := known(best.network.shells).changed(unit, step):
                margins = best.network.rate(best.network.states(best.point[None])).margins
                if step > 0 and margins[0, unit, -1] > _AT_SHELL_LIMIT:
                    break
                trial, costs = _in_shells(best, shells)
                trial = _finish(_refine(trial, costs), costs)
                if not trial.feasible or (best.feasible and trial.merit >= best.merit):
                    break
                best = trial
    return best


def _next_to_toggle(descent: Descent, costs: AreaCosts, tried: set[int]) -> int | None:
    """Return the least enlarged unit, or else the closed one whose area is worth most."""
    paid, growth = descent.costs.paid, costs.added(descent.areas) / costs.typical
    value = descent.duals_by_unit()[1] * costs.typical / np.maximum(costs.full(costs.typical), 1e-9)
    closable = [unit for unit in np.argsort(growth, kind="stable") if paid[unit]]
    openable = [
        unit
        for unit in np.argsort(-value, kind="stable")
        if not paid[unit] and costs.cap[unit] > 0 and value[unit] > 0.6
    ]
    units = (int(unit) for unit in (*closable, *openable) if not costs.new[unit])
    return next((unit for unit in units if unit not in tried), None)


def _without_negligible_duties(descent: Descent, tolerance: float) -> Descent:
    """Take out of service the units that are left with next to no duty."""
    network = descent.network
    duties = descent.point[: network.count]
    negligible = (
        network.may_idle & (duties > 0) & (duties < _NEGLIGIBLE_DUTY_SHARE * network.largest_duty)
    )
    if not negligible.any():
        return descent
    trial = descent.under(descent.costs, 0.01)
    trial.upper = network.upper.copy()
    trial.upper[: network.count][negligible] = 0.0
    trial.run(4, tolerance)
    return trial if trial.feasible and trial.merit < descent.merit + 100 * tolerance else descent

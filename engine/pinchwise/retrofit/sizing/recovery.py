"""The network pinch: the most heat that a structure can recover (Smith et al. 2000, 7.4.2)."""

from dataclasses import replace

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from pinchwise.model.routes import without_bypasses
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.descent import Descent
from pinchwise.retrofit.sizing.hardware.area_table import AreaTable
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms

_STEPS, _FRESH_STARTS = 40, 4
_SHORT_STEP_RADIUS = 0.02
_APPROACH_RELIEF = 0.05  # kelvin
# How many sets of binding units, and then how many single units, a subnetwork is tried without.
_MOST_TRIALS, _MOST_EXPLORED = 12, 24
_MOST_STARTS = 12
_CROSSING = 40.0  # kelvin


class RecoveryLimit(Struct, frozen=True):
    """`pinching` gives the kW that each bottleneck would release for a kelvin less approach.

    The limit is reached with the units `retired` out of service, and `in_service` with none.
    """

    recovery: float
    pinching: dict[str, float]
    retired: tuple[str, ...]
    in_service: float


class _RecoveryTrial(Struct, frozen=True):
    """`recovery` is minus infinity if the subnetwork cannot work without the `retired` units."""

    retired: frozenset[str]
    recovery: float
    descent: Descent


def recovery_limit(
    terms: RetrofitTerms, structure: Structure, *, explore: bool = True
) -> RecoveryLimit:
    """Free all duties and fractions, and ignore area. Without kinks or splits it is one LP.

    To take a unit out of service is no change of structure, so that is free too. Kinks and splits
    make local optima; to `explore` is to look for others, at several times the work.
    """
    first = terms.periods[0]
    terms = RetrofitTerms(
        first.case,
        first.surfaces,
        terms.min_approach,
        thresholds=terms.thresholds,
        loads=first.loads,
    )
    solver, recovery, in_service = LinearSolver(), 0.0, 0.0
    pinching: dict[str, float] = {}
    retired: list[str] = []
    # A bypass can only narrow an approach, and its fraction would slow the descent.
    routes = {name: without_bypasses(route) for name, route in structure.routes.items()}
    structure = replace(structure, routes=routes)
    working = frozenset(unit for unit, duty in structure.duties.items() if duty)
    for streams in (part for part in structure.parts(structure.routes) if len(part) > 1):
        whole = _most_recovery(solver, Subnetwork(terms, structure, streams), frozenset())
        whole = _best_of_other_starts(whole) if explore else whole
        best = _explored(whole) if explore else _best_out_of_service(whole)
        if out_of_service := working & (best.retired | _idled_units(best.descent)):
            whole = _in_service(replace(structure, placed=working), best)
        if whole.recovery >= best.recovery - _gain(whole):
            best, out_of_service = whole, frozenset()
        # A structure that cannot keep its approaches at any duties recovers nothing within them.
        recovery += max(best.recovery, 0.0)
        in_service += max(whole.recovery, 0.0)
        pinching |= _bottlenecks(best.descent)
        retired += sorted(out_of_service)
    return RecoveryLimit(recovery, pinching, tuple(retired), in_service)


def _in_service(held: Structure, best: _RecoveryTrial) -> _RecoveryTrial:
    """Return the most recovery with all units at work, from today's and from the best duties."""
    network, point = best.descent.network, best.descent.point
    near = held.copy()
    near.duties |= dict.fromkeys(best.retired, 0.0)
    near.duties |= zip(network.units, point.tolist(), strict=False)
    for name, route in network.routes_at(point).items():
        if best.retired.isdisjoint(held.units_of([name])):
            near.routes[name] = route
    starts = (Subnetwork(network.terms, start, network.streams) for start in (held, near))
    trials = (_most_recovery(best.descent.solver, s, frozenset()) for s in starts)
    return max(trials, key=lambda trial: trial.recovery)


def _has_local_optima(network: Subnetwork) -> bool:
    kinked = any(len(network.terms.profiles[name].segments) > 1 for name in network.streams)
    return kinked or network.size > network.count


def _best_of_other_starts(best: _RecoveryTrial) -> _RecoveryTrial:
    """Start beyond the kinks: with temperatures crossed, and with each exchanger at its most."""
    network, solver = best.descent.network, best.descent.solver
    if not _has_local_optima(network):
        return best
    crossed = network.eased(_CROSSING, network.start)
    starts = [_most_recovery(solver, crossed, best.retired).descent.point]
    most = network.heats.min(axis=0)
    for unit in np.argsort(-most, kind="stable")[: min((most > 0).sum(), _MOST_STARTS)]:
        starts.append(network.start.copy())
        starts[-1][: network.count] = most * (network.hardware == unit)
    for start in starts:
        trial = _most_recovery(solver, network.starting_at(start), best.retired)
        best = trial if trial.recovery > best.recovery + _gain(best) else best
    return best


def _explored(whole: _RecoveryTrial) -> _RecoveryTrial:
    """Once some units are out of service others may block, so go on from each gain."""
    while (best := _without_one_more(whole, _best_out_of_service(whole))) is not whole:
        whole = _best_of_other_starts(best)
    return whole


def _without_one_more(whole: _RecoveryTrial, best: _RecoveryTrial) -> _RecoveryTrial:
    """Try without each of the largest units: in a phase change, one can block and yet not bind."""
    network, solver = whole.descent.network, whole.descent.solver
    structure = network.structure
    if _has_local_optima(network) or _idled_units(whole.descent):
        units = sorted(filter(structure.can_spare, network.units), key=structure.duties.__getitem__)
        for unit in units[::-1][:_MOST_EXPLORED]:
            rest = Subnetwork(network.terms, structure.without(unit), network.streams)
            trial = _most_recovery(solver, rest, whole.retired | {unit})
            best = trial if trial.recovery > best.recovery + _gain(whole) else best
    return best


def _idled_units(descent: Descent) -> set[str]:
    """Return the units that sizing has left idle where they could not keep their approach."""
    network = descent.network
    idle = descent.point[: network.count] <= 1e-9 * network.data.largest_duty
    return {network.units[index] for index in (idle & (descent.margins < -1e-3)).nonzero()[0]}


def _gain(trial: _RecoveryTrial) -> float:
    """Return the least recovery that is more than rounding."""
    # A heater or cooler, which may be far larger than any exchanger, has no heat on one side.
    return 1e-5 * float(trial.descent.network.heats.min(axis=0).max())


def _most_recovery(
    solver: LinearSolver, network: Subnetwork, retired: frozenset[str]
) -> _RecoveryTrial:
    """A descent's cuts can hold it short at a kink, so it starts afresh while that gains."""
    costs = AreaTable(network).opened()
    best = _descended(Descent(solver, network, costs), retired)
    if not best.descent.feasible and best.recovery > -np.inf:
        # A long first step can cross a kink to where no tangent leads back.
        careful = _descended(
            Descent(solver, network, costs).under(costs, _SHORT_STEP_RADIUS), retired
        )
        best = careful if careful.recovery > best.recovery else best
    for _ in range(_FRESH_STARTS):
        trial = _descended(best.descent.afresh(), retired)
        if trial.recovery <= best.recovery + _gain(best):
            break
        best = trial
    return best


def _descended(descent: Descent, retired: frozenset[str]) -> _RecoveryTrial:
    network, best, moved = descent.network, -np.inf, True
    process = (network.heats > 0).all(axis=0)
    for step in range(_STEPS + 1):
        if descent.feasible:
            best = max(best, float(descent.point[: network.count] @ process))
        if not moved or step == _STEPS:
            break
        moved = descent.step(descent.money * 1e-6)
    return _RecoveryTrial(retired, best, descent)


def _best_out_of_service(whole: _RecoveryTrial) -> _RecoveryTrial:
    """Retire units whose approach or least branch flow binds, following the best trial first."""
    network, solver = whole.descent.network, whole.descent.solver
    best, waiting, tried = whole, [whole], {whole.retired}
    while waiting:
        parent = waiting.pop()
        structure = parent.descent.network.structure
        for index in (_binding(parent.descent) | _at_least_flow(parent.descent)).nonzero()[0]:
            unit = parent.descent.network.units[index]
            retired = parent.retired | {unit}
            if retired not in tried and len(tried) <= _MOST_TRIALS and structure.can_spare(unit):
                tried.add(retired)
                rest = Subnetwork(network.terms, structure.without(unit), network.streams)
                waiting.append(trial := _most_recovery(solver, rest, retired))
                best = trial if trial.recovery > best.recovery + _gain(whole) else best
        waiting.sort(key=lambda trial: trial.recovery)
    return best


def _at_least_flow(descent: Descent) -> NDArray[np.bool_]:
    """Return the units whose branch is held at its least flow, which the others would take."""
    count = descent.network.count
    thinnest = descent.point[count:] <= descent.network.lower[count:] * (1 + 1e-3)
    hot, cold = np.append(False, thinnest)[descent.network.lines]
    at_least: NDArray[np.bool_] = hot | cold
    return at_least


def _binding(descent: Descent) -> NDArray[np.bool_]:
    return descent.margin_duals > 1e-6 * descent.money


def _bottlenecks(descent: Descent) -> dict[str, float]:
    """A unit that is tight only by chance may have a dual too, so each is put to the test."""
    network, noise = descent.network, 1e-6 * descent.money
    suspects = _binding(descent)

    def heating(eased: NDArray[np.bool_]) -> float:
        relieved = network.eased(_APPROACH_RELIEF * eased.astype(float), descent.point)
        trial = Descent(descent.solver, relieved, descent.costs)
        trial.solve()
        point = trial.proposed if trial.is_solved else descent.point
        return float(network.data.price @ point[: network.count])

    least = heating(suspects) if suspects.any() else 0.0
    others = np.arange(network.count)
    gains = {
        u: (heating(suspects & (others != u)) - least) / _APPROACH_RELIEF
        for u in suspects.nonzero()[0]
    }
    return {network.units[unit]: gain for unit, gain in gains.items() if gain > noise}

"""The network pinch: the most heat that a structure can recover (Smith et al. 2000, 7.4.2)."""

from dataclasses import dataclass

from pinchwise.retrofit.area_costs import AreaCosts
from pinchwise.retrofit.descent import Descent
from pinchwise.retrofit.programme import Solver
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.subnetwork import Subnetwork
from pinchwise.retrofit.terms import Terms

_STEPS = 40


@dataclass(frozen=True)
class RecoveryLimit:
    """`pinching` gives the kW that each bottleneck would release for a kelvin less approach."""

    recovery: float
    pinching: dict[str, float]


def recovery_limit(terms: Terms, structure: Structure) -> RecoveryLimit:
    """Free all duties and fractions, and ignore area. Without kinks or splits it is one LP."""
    terms = Terms(terms.case, terms.surfaces, terms.min_approach)
    solver, recovery = Solver(), 0.0
    pinching: dict[str, float] = {}
    for streams in structure.parts(structure.routes):
        network = Subnetwork(terms, structure, streams)
        process = (network.heats > 0).all(axis=0)
        if not process.any():
            continue
        descent = Descent(solver, network, AreaCosts.of(network))
        best = float(descent.point[: network.count] @ process)
        for _ in range(_STEPS):
            moved = descent.step(descent.programme.money * 1e-6)
            if descent.feasible:
                best = max(best, float(descent.point[: network.count] @ process))
            if not moved:
                break
        recovery += best
        # A unit that is tight only by chance has no dual.
        duals = zip(network.units, descent.duals_by_unit()[0].tolist(), strict=True)
        pinching |= {unit: dual for unit, dual in duals if dual > 1e-6 * descent.programme.money}
    return RecoveryLimit(recovery, pinching)

"""The network pinch: the most heat that a structure can recover (Smith et al. 2000, 7.4.2)."""

import copy
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pinchwise.retrofit.area_costs import AreaCosts
from pinchwise.retrofit.descent import Descent
from pinchwise.retrofit.programme import Solver
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.subnetwork import Subnetwork
from pinchwise.retrofit.terms import Terms

_STEPS = 40
_EASING = 0.05  # kelvin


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
        pinching |= _bottlenecks(descent)
    return RecoveryLimit(recovery, pinching)


def _bottlenecks(descent: Descent) -> dict[str, float]:
    """A unit that is tight only by chance may have a dual too, so each is put to the test."""
    network, noise = descent.network, 1e-6 * descent.programme.money
    suspects = descent.duals_by_unit()[0] > noise

    def heating(eased: NDArray[np.bool_]) -> float:
        trial = copy.copy(network)
        trial.approach, trial.start = network.approach - _EASING * eased, descent.point
        solution = Descent(descent.programme.solver, trial, descent.costs).solve()
        return float(network.price @ (solution or descent).point[: network.count])

    least = heating(suspects) if suspects.any() else 0.0
    others = np.arange(network.count)
    gains = {
        u: (heating(suspects & (others != u)) - least) / _EASING for u in suspects.nonzero()[0]
    }
    return {network.units[unit]: gain for unit, gain in gains.items() if gain > noise}

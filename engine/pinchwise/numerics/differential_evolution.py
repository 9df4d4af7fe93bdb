"""Differential evolution over the unit cube, a whole generation to each call of the function."""

from collections.abc import Callable

import numpy as np

from pinchwise.numerics.arrays import Floats

_POPULATION, _ELITE, _MOST_GENERATIONS, _CROSSOVER, _CONVERGED_SPREAD = 120, 24, 400, 0.9, 1e-7


def minimise(rate: Callable[[Floats], tuple[Floats, Floats]], size: int) -> Floats:
    """Return the cheapest point with no violation, or failing that the least violation.

    `rate` takes one row for each variable and returns the costs and violations of the columns.
    The seed is fixed, so an audit repeats.
    """
    rng = np.random.default_rng(0)
    points = rng.random((size, _POPULATION))
    cost, violation = rate(points)
    for _ in range(_MOST_GENERATIONS):
        elite = np.lexsort((cost, violation))[rng.integers(_ELITE, size=_POPULATION)]
        one, other = rng.integers(_POPULATION, size=(2, _POPULATION))
        step = points[:, elite] - points + points[:, one] - points[:, other]
        step *= rng.uniform(0.5, 1.0, _POPULATION) * (rng.random(points.shape) < _CROSSOVER)
        trial = np.clip(points + step, 0.0, 1.0)
        new_cost, new_violation = rate(trial)
        better = (new_violation < violation) | ((new_violation == violation) & (new_cost <= cost))
        points = np.where(better, trial, points)
        cost = np.where(better, new_cost, cost)
        violation = np.where(better, new_violation, violation)
        spread = violation if violation.any() else cost
        if np.ptp(spread) <= _CONVERGED_SPREAD * np.abs(spread).max():
            break
    return points[:, np.lexsort((cost, violation))[0]]

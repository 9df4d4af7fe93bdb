"""A global search over the unit cube, by SciPy's differential evolution."""

from collections.abc import Callable

import numpy as np

from pinchwise.numerics.arrays import Floats

_POPULATION, _MOST_GENERATIONS, _CROSSOVER, _CONVERGED_SPREAD = 120, 400, 0.9, 1e-7
_ABOVE_ANY_COST = 1e18


def minimise(rate: Callable[[Floats], tuple[Floats, Floats]], size: int) -> Floats:
    """Return the cheapest point with no violation, or failing that the least violation.

    `rate` takes one row for each variable and returns the costs and violations of the columns.
    The seed is fixed, so an audit repeats.
    """
    from scipy.optimize import differential_evolution

    def merit(points: Floats) -> Floats:
        # The cube is searched a little beyond its faces, since many optima lie on them.
        cost, violation = rate(points.clip(0.0, 1.0))
        return np.where(violation > 0, _ABOVE_ANY_COST * (1e-3 + violation), cost)

    rng = np.random.default_rng(0)
    found = differential_evolution(
        merit,
        [(-0.1, 1.1)] * size,
        strategy="randtobest1bin",
        maxiter=_MOST_GENERATIONS,
        tol=_CONVERGED_SPREAD,
        recombination=_CROSSOVER,
        rng=rng,
        polish=False,
        init=rng.random((_POPULATION, size)),
        updating="deferred",
        vectorized=True,
    )
    point: Floats = found.x.clip(0.0, 1.0)
    return point

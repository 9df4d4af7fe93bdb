"""The fewest 1-2 shells, and the area that their F_T asks for (Smith et al. 2000, 4.3)."""

import math

import numpy as np
from msgspec import Struct

from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cost_targets.area import EnthalpyIntervals
from pinchwise.pinch.cost_targets.units import Regions
from pinchwise.thermo.shells import ShellLimits, shell_performance, shells_needed

_ROUNDING = 1e-6
_LARGEST_SHELL_FACTOR = 16.0
_BISECTIONS = 20


class ShellTarget(Struct, frozen=True):
    """`unrounded` is for each region, coldest first; `areas` are as those of the intervals."""

    shells: int
    unrounded: Floats
    areas: Floats


def shell_target(
    cut: EnthalpyIntervals, parts: Regions, limits: ShellLimits, largest_shell: float = math.inf
) -> ShellTarget:
    """Add up unrounded shells over the intervals, and round up once in each region."""
    fall, rise = np.abs(cut.hot[1] - cut.hot[0]), np.abs(cut.cold[1] - cut.cold[0])
    cold_end, count = cut.hot[0] - cut.cold[0], len(parts.units)
    in_series = _shells_in_series(fall, rise, cold_end, limits)
    middles = np.cumsum(cut.heat) - cut.heat / 2
    region = np.minimum(np.searchsorted(np.cumsum(parts.heat), middles), count - 1)
    unrounded = np.bincount(region, in_series * (cut.streams - 1), count).astype(float)
    shells = np.maximum(np.ceil(unrounded - _ROUNDING), parts.units)
    # The shells that rounding adds are built too, and they raise F_T.
    built = np.maximum(in_series * (shells / np.maximum(unrounded, _ROUNDING))[region], _ROUNDING)
    factor, _ = shell_performance(fall, rise, cold_end, built)
    areas = cut.areas / np.maximum(factor, limits.ft or _ROUNDING)
    by_size = np.ceil(np.bincount(region, areas.sum(axis=0), count) / largest_shell - _ROUNDING)
    return ShellTarget(int(np.fmax(shells, by_size).sum()), unrounded, areas)


def _shells_in_series(fall: Floats, rise: Floats, cold_end: Floats, limits: ShellLimits) -> Floats:
    """Return the unrounded shells of one match in each interval, within both limits."""
    # The count is the same with the sides swapped, which keeps R finite beside a phase change.
    larger, smaller = np.maximum(fall, rise), np.minimum(fall, rise)
    p, r = larger / (cold_end + fall), smaller / np.maximum(larger, 1e-100)
    pairs = zip(p.tolist(), r.tolist(), strict=True)
    shells = np.array([shells_needed(*pair, limits.xp) for pair in pairs])

    factor, _ = shell_performance(fall, rise, cold_end, np.maximum(shells, 1e-100))
    poor = np.flatnonzero(factor < limits.ft)
    few, many = shells[poor], _LARGEST_SHELL_FACTOR * shells[poor]
    for _ in range(_BISECTIONS if len(poor) else 0):
        middle = (few + many) / 2
        trial = shell_performance(fall[poor], rise[poor], cold_end[poor], middle)[0]
        few, many = np.where(trial < limits.ft, (middle, many), (few, middle))
    shells[poor] = many
    return shells

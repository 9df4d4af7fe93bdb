"""1-2 shell-and-tube units in series (Smith et al. 2000, section 4.3).

P is the cold rise over the difference of the inlets, and R is the hot fall over the cold rise.
The formulas are rearranged so that R = 1 and a phase change are no special cases.
"""

import math

import numpy as np
from msgspec import Struct
from numpy.typing import ArrayLike

from pinchwise.model.case import MOST_SHELLS
from pinchwise.numerics.arrays import Floats


class ShellLimits(Struct, frozen=True):
    """`xp` is the share of the greatest possible P that a shell may use; `ft` the least F_T.

    From an F_T of `harmless_ft`, as beside a phase change, being near the greatest P does no harm.
    """

    xp: float
    ft: float
    harmless_ft: float


# Shells that are given are rated as they stand, however low their F_T.
ANY_LOADING = ShellLimits(xp=math.inf, ft=0.0, harmless_ft=0.0)


def shell_performance(
    hot_fall: ArrayLike, cold_rise: ArrayLike, cold_end: ArrayLike, shells: ArrayLike
) -> tuple[Floats, Floats]:
    """Return F_T, and each shell's P as a share of the greatest possible.

    `cold_end` is the hot outlet less the cold inlet. F_T is zero if the duty is impossible.
    """
    fall, rise = np.maximum(hot_fall, 0.0), np.maximum(cold_rise, 0.0)
    growth = np.maximum((fall - rise) / cold_end, -1 + 1e-12)
    growth = np.where(np.abs(growth) < 1e-100, 1e-100, growth)
    spread = np.maximum(np.hypot(fall, rise), 1e-100)
    # Half of each shell's NTU·|1 - R| and of its NTU·√(1 + R²), were it counter-current.
    skew = np.log1p(growth) / (2 * np.asarray(shells))
    size = spread * skew / (growth * cold_end)
    closeness = size * np.tanh(skew) / skew
    factor = np.where(closeness < 1, size / np.arctanh(np.minimum(closeness, 1 - 1e-16)), 0.0)
    factor = np.where(np.minimum(fall, rise) > 0, np.minimum(factor, 1.0), 1.0)
    width = (fall + rise) / spread
    return factor, (width + 1) / (1 / closeness + width)


def shell_loading(factor: Floats, used: Floats, limits: ShellLimits) -> Floats:
    """Return how hard shells are worked: they are enough up to 1."""
    factor = np.maximum(factor, 1e-3)
    return np.maximum(np.minimum(used / limits.xp, limits.harmless_ft / factor), limits.ft / factor)


def least_shells(
    hot_fall: float, cold_rise: float, cold_end: float, limits: ShellLimits, allowed: float = 1.0
) -> int:
    counts = np.arange(1, MOST_SHELLS + 1)
    enough = (
        shell_loading(*shell_performance(hot_fall, cold_rise, cold_end, counts), limits) <= allowed
    )
    return int(counts[enough.argmax()]) if enough.any() else MOST_SHELLS


def shells_needed(p: float, r: float, xp: float) -> float:
    """Return the unrounded number of shells at which each uses the share `xp` of its greatest P.

    >>> round(shells_needed(360 / 410, 300 / 360, 0.9), 2)
    3.89
    """
    per_shell = 2 * xp / (r + 1 + math.hypot(r, 1))
    if math.isclose(r, 1, rel_tol=1e-9):
        return p / (1 - p) * (1 - per_shell) / per_shell
    return math.log1p(p * (1 - r) / (1 - p)) / math.log1p(per_shell * (1 - r) / (1 - per_shell))

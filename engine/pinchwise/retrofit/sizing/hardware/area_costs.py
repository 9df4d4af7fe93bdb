"""What area costs, in forms that a linear programme can follow.

The true cost jumps from one of a unit's options to the next, where no tangent sees it. So a unit
is either `paid` (the charge is sunk), closed (`cap` is zero), or relaxed: up to a knee, it pays
along the secant through the cost at that knee. Areas are those needed without any upgrade.
"""

import numpy as np
from numpy.typing import NDArray

from pinchwise.numerics.arrays import Floats

# AreaCost in kernel.h. `choice` is a unit's option, and `factor` its gain from upgrades. Past
# `bend_at` of added area, each m² costs `bend_rise` more than along the secant.
_FIELDS = (
    *("installed", "lump", "fixed", "per_area", "exponent", "least", "cap", "factor", "typical"),
    *("choice", "paid", "secant", "bend_at", "bend_rise"),
)


class AreaCosts:
    """A table by unit, which the kernel fills."""

    __slots__ = ("table",)

    def __init__(self, units: int) -> None:
        self.table = np.zeros((units, len(_FIELDS)))

    @property
    def installed(self) -> Floats:
        return self.table[:, _FIELDS.index("installed")]

    @property
    def fixed(self) -> Floats:
        return self.table[:, _FIELDS.index("fixed")]

    @property
    def choice(self) -> NDArray[np.intp]:
        return self.table[:, _FIELDS.index("choice")].astype(np.intp)

"""What area costs, in forms that a linear programme can follow.

The true cost jumps from one of a unit's options to the next, where no tangent sees it. So a unit
is either `paid` (the charge is sunk), closed (`cap` is zero), or relaxed: up to a knee, it pays
along the secant through the cost at that knee. Areas are those needed without any upgrade.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from pinchwise.numerics.arrays import Floats


@dataclass(frozen=True, slots=True)
class Bend:
    """Past so much added area, each m² costs `rise` more than before it."""

    at: Floats
    rise: Floats

    def cost(self, added: Floats) -> Floats:
        return self.rise * np.maximum(added - self.at, 0.0)


@dataclass(frozen=True)
class AreaCosts:
    """Arrays by unit. `choice` is each unit's option, and `factor` its gain from upgrades."""

    installed: Floats
    lump: Floats
    fixed: Floats
    per_area: Floats
    exponent: Floats
    least: Floats
    cap: Floats
    factor: Floats
    typical: Floats
    choice: NDArray[np.intp]
    paid: NDArray[np.bool_]
    secant: Floats
    bend: Bend | None = None

    def added(self, areas: Floats) -> Floats:
        return np.maximum(areas - self.installed, 0.0)

    def bought(self, areas: Floats) -> Floats:
        """Area past its cap is a violation, and is not bought."""
        return np.minimum(np.maximum(areas - self.installed, self.least), self.cap)

    def full(self, added: Floats) -> Floats:
        return self.fixed + self.per_area * added**self.exponent

    @cached_property
    def of_typical(self) -> Floats:
        return self.full(self.typical)

    @cached_property
    def dear_price(self) -> Floats:
        """Three times the price of a m² in a small addition."""
        return 3 * self.full(self.typical / 3) / (self.typical / 3)

    def _along_secant(self, added: Floats) -> Floats:
        return self.secant * added + self.bend.cost(added) if self.bend else self.secant * added

    def capital(self, areas: Floats) -> Floats:
        added = self.bought(areas)
        full = self.full(added)
        return self.lump + np.where(self.paid, full, np.minimum(full, self._along_secant(added)))

    def slopes(self, areas: Floats) -> tuple[Floats, Bend | None]:
        """Return the price of a m² near these areas, and where it rises."""
        added = np.maximum(areas - self.installed, self.least)
        at = np.where(added > 1e-3 * self.typical, added, self.typical / 2)
        marginal = self.per_area * self.exponent * at ** (self.exponent - 1)
        by_law = self.paid | (self.full(added) < self._along_secant(added))
        bend = Bend(self.bend.at, np.where(by_law, 0.0, self.bend.rise)) if self.bend else None
        return np.where(by_law, marginal, self.secant), bend

"""What added area costs, in forms that a linear programme can follow.

The true cost jumps by a fixed charge at the installed area, where no tangent sees it. So a unit
is either `paid` (the charge is sunk), closed (`cap` is zero), or relaxed: up to a knee, it pays
along the secant through the cost at that knee.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.subnetwork import Subnetwork

# Before a unit has any area, its slope is taken at this share of its largest duty, at this U·ΔT.
_TYPICAL_SHARE = 0.3
_TYPICAL_FLUX = 8.0


@dataclass(frozen=True, slots=True)
class AreaCosts:
    installed: Floats
    lump: Floats
    typical: Floats
    fixed: Floats
    per_area: Floats
    exponent: Floats
    cap: Floats
    new: NDArray[np.bool_]
    paid: NDArray[np.bool_]
    secant: Floats

    @classmethod
    def of(cls, network: Subnetwork) -> "AreaCosts":
        terms, rows = network.terms, []
        counts = network.shells.counts if network.shells else np.zeros(network.count)
        for unit, match, shells in zip(network.units, network.matches, counts, strict=True):
            area, lump, law = terms.purchase(unit, match, int(shells))
            surface, cap = terms.surfaces.get(unit), terms.freedom.area_caps.get(unit, np.inf)
            if unit in terms.prebuilt:
                area, cap = terms.prebuilt[unit], 0.0
            elif surface:
                cap = max(cap - (area - surface.installed_area), 0.0)
            new = surface is None and unit not in terms.prebuilt
            rows.append((area, lump, law.fixed, law.per_area, law.exponent, cap, new))
        installed, lump, fixed, per_area, exponent, cap, new = np.array(rows, dtype=float).T
        guess = _TYPICAL_SHARE * network.largest_duty / _TYPICAL_FLUX
        typical = np.where(installed > 0, installed, guess)
        return cls(
            installed, lump, typical, fixed, per_area, exponent, cap, new > 0, new > 0, 0 * fixed
        )

    def added(self, areas: Floats) -> Floats:
        return np.maximum(areas - self.installed, 0.0)

    def full(self, added: Floats) -> Floats:
        return self.fixed + self.per_area * added**self.exponent

    def capital(self, areas: Floats) -> Floats:
        """Return each unit's cost. Area past its cap is a violation, and is not priced."""
        added = np.minimum(self.added(areas), self.cap)
        full = self.full(added)
        return self.lump + np.where(self.paid, full, np.minimum(full, self.secant * added))

    def slopes(self, areas: Floats) -> Floats:
        added = self.added(areas)
        at = np.where(added > 1e-3 * self.typical, added, self.typical / 2)
        marginal = self.per_area * self.exponent * at ** (self.exponent - 1)
        return np.where(self.paid | (self.full(added) < self.secant * added), marginal, self.secant)

    def relaxed(self, knees: Floats) -> "AreaCosts":
        return replace(self, paid=self.new, secant=self.full(knees) / knees)

    def decided(self, enlarged: NDArray[np.bool_]) -> "AreaCosts":
        """Return the costs with these units enlarged and all other existing ones closed."""
        paid = self.new | (enlarged & (self.cap > 0))
        return replace(self, paid=paid, cap=np.where(paid, self.cap, 0.0), secant=0 * self.secant)

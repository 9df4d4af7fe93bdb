"""1-2 shells in the optimiser: how many each unit has, and may have."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pinchwise.model.case import known
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.shells import ShellLimits, least_shells


@dataclass(frozen=True)
class ShellCounts:
    """Arrays by unit; a count of zero is a unit of another construction.

    Unless they are `strict`, counts may be too few, and F_T is then taken at its limit.
    """

    limits: ShellLimits
    counts: Floats
    fewest: Floats
    most: Floats
    allowed: Floats
    strict: bool = False

    @classmethod
    def of(
        cls, terms: RetrofitTerms, units: Sequence[str], matches: Sequence[tuple[str, str]]
    ) -> "ShellCounts | None":
        if terms.prices is None or "shell-and-tube" not in map(terms.construction, units):
            return None
        rows = []
        for unit, match in zip(units, matches, strict=True):
            surface = terms.surfaces.get(unit)
            cap = terms.most_added_area(unit) if surface else np.inf
            fewest = (
                surface.shells if surface else int(terms.construction(unit) == "shell-and-tube")
            )
            size = surface.installed_area / fewest if surface and fewest else 0.0
            most = (
                fewest + np.floor(cap / size + 1e-9) if size else np.inf * fewest if fewest else 0
            )
            rows.append((fewest, most, surface.allowed_loading(*match) if surface else 1.0))
        least, greatest, allowed = np.array(rows, dtype=float).T
        return cls(known(terms.shell_limits), least, least, greatest, allowed)

    def enough_for(self, fall: Floats, rise: Floats, cold_end: Floats) -> "ShellCounts":
        """Return strict shells, as few as allow these temperatures, given by period and unit."""
        needed = [
            max(
                least_shells(a, b, end, self.limits, allowed)
                for a, b, end in zip(*ends, strict=True)
            )
            for allowed, *ends in zip(
                self.allowed * (1 + 1e-9), fall.T, rise.T, cold_end.T, strict=True
            )
        ]
        return replace(self, counts=np.clip(needed, self.fewest, self.most), strict=True)

    def changed(self, unit: int, step: int) -> "ShellCounts | None":
        counts = self.counts.copy()
        counts[unit] += step
        fits = self.fewest[unit] <= counts[unit] <= self.most[unit]
        return replace(self, counts=counts) if fits else None

"""1-2 shells in the optimiser: their F_T, and how near they are to their limits."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pinchwise.model.case import known
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.shells import ShellLimits, least_shells, shell_loading, shell_performance

# A shell's loading is treated as one more approach, at so many kelvin for a loading of 1.
_KELVIN_PER_LOADING = 100.0
# The optimiser stays this far inside a limit, so that the exact count is the same.
_LOADING_MARGIN = 1e-4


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
        if terms.prices is None or all(
            terms.construction(unit) != "shell-and-tube" for unit in units
        ):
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

    def rate(self, fall: Floats, rise: Floats, cold_end: Floats) -> tuple[Floats, Floats]:
        """Return F_T, and the margin to the limits in kelvin."""
        factor, used = shell_performance(fall, rise, cold_end, np.maximum(self.counts, 1))
        floor = (0.9 if self.strict else 1) * self.limits.ft / self.allowed
        # F_T collapses to zero, whereas X_P keeps a slope that leads back.
        collapsed = np.maximum(used / self.limits.xp, self.allowed + used / 100)
        spare = self.allowed - np.where(
            factor < floor, collapsed, shell_loading(factor, used, self.limits)
        )
        spare -= _LOADING_MARGIN * (self.allowed == 1)
        margin = _KELVIN_PER_LOADING * np.where(self.strict & (self.counts > 0), spare, 1.0)
        return np.where(self.counts > 0, np.maximum(factor, floor), 1.0), margin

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

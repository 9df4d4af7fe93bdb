"""The films that follow flow, as arrays for the optimiser. thermo/films.py has the equation."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.numerics.arrays import Floats
from pinchwise.thermo.surfaces import InstalledSurface


@dataclass(frozen=True, slots=True)
class FilmArrays:
    """Arrays by side and run. A `weight` is that film's share of 1/U today."""

    weight: Floats
    exponent: Floats
    share_today: Floats

    @classmethod
    def of(
        cls,
        runs: Sequence[tuple[InstalledSurface | None, tuple[str, str]]],
        lines: NDArray[np.intp],
    ) -> "FilmArrays | None":
        """Return None if every run keeps the flows that it has today."""
        arrays = np.zeros((3, *lines.shape))
        for index, (surface, match) in enumerate(runs):
            if surface and surface.films and surface.serves(*match):
                for film in surface.films:
                    side, share = match.index(film.stream), surface.shares[film.stream]
                    if lines[side, index] or share < 1:
                        weight = film.resistance * known(surface.u)
                        arrays[:, side, index] = weight, film.exponent, share
        return cls(*arrays) if arrays.any() else None

    def factors(self, shares: Floats) -> Floats:
        """Return each unit's 1/U over today's, given shares as (points, 2, units)."""
        rises: Floats = self.weight * ((self.share_today / shares) ** self.exponent - 1)
        return 1 + rises[:, 0] + rises[:, 1]

    def slopes(self, shares: Floats) -> Floats:
        """Return how those factors vary with each side's share, as (2, units)."""
        return -self.weight * self.exponent * (self.share_today / shares) ** self.exponent / shares

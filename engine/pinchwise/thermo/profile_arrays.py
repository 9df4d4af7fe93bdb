"""Many profiles as arrays, so that an optimiser can read all of them at many heats at once."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from pinchwise.model.case import known
from pinchwise.numerics.arrays import Floats
from pinchwise.thermo.profile import Profile

# A profile with fewer kinks than the others is padded with kinks at this heat.
_NEVER_REACHED = 1e30


@lru_cache(maxsize=4096)
def _steps(profile: Profile, count: int) -> Floats:
    """Return where each segment starts, and by how much the slope and 1/h change there."""
    slopes = [(part.target - part.supply) / part.duty for part in profile.segments]
    resistances = [1 / known(part.h) for part in profile.segments]
    padding = count - len(slopes)
    return np.array(
        (
            [*profile.starts, *[_NEVER_REACHED] * padding],
            [*np.diff(slopes, prepend=0.0), *[0.0] * padding],
            [*np.diff(resistances, prepend=0.0), *[0.0] * padding],
        )
    )


class ProfileArrays:
    """Arrays by profile. Where `uses_films` is 0, a profile's film resistance counts as 0."""

    def __init__(self, profiles: Sequence[Profile], uses_films: Floats) -> None:
        count = max(len(profile.segments) for profile in profiles)
        heat, slope, resistance = np.array([_steps(p, count) for p in profiles]).swapaxes(0, 1)
        resistance = resistance * uses_films[:, None]
        self.supply = np.array([[profile.segments[0].supply] for profile in profiles])
        self.kinks: Floats = heat[:, 1:]
        self._slope, self._slope_steps = slope[:, :1], slope[:, 1:]
        self._resistance: Floats = resistance[:, :1]
        self._resistance_steps = resistance[:, 1:]
        self._films_vary = bool(self._resistance_steps.any())

    def temperature(self, heat: Floats) -> Floats:
        temperature: Floats = self.supply + self._slope * heat
        for kink, step in zip(self.kinks.T, self._slope_steps.T, strict=True):
            temperature += step[:, None] * np.maximum(heat - kink[:, None], 0.0)
        return temperature

    def resistance(self, heat: Floats) -> Floats:
        """Return 1/h between each heat and the next."""
        if not self._films_vary:
            return self._resistance
        middle = (heat[..., 1:] + heat[..., :-1]) / 2
        passed = middle[..., None] > self.kinks[:, None, :]
        steps: Floats = (passed * self._resistance_steps[:, None, :]).sum(axis=-1)
        return self._resistance + steps

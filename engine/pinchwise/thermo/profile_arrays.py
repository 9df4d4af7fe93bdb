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
    """The profiles are the last axis. Where `uses_films` is 0, a film's resistance counts as 0."""

    def __init__(self, profiles: Sequence[Profile], uses_films: Floats) -> None:
        count = max(len(profile.segments) for profile in profiles)
        steps = np.array([_steps(profile, count) for profile in profiles])
        heat, slope, resistance = steps.transpose(1, 2, 0).copy()
        resistance *= uses_films
        self._supply = np.array([profile.segments[0].supply for profile in profiles])
        self.kinks: Floats = heat[1:]
        self._slope, self._resistance = slope[0], resistance[0]
        self._slope_steps = [*zip(self.kinks, slope[1:], strict=True)]
        by_kink = zip(self.kinks, resistance[1:], strict=True)
        self._resistance_steps = [(kink, step) for kink, step in by_kink if step.any()]

    def temperature(self, heat: Floats) -> Floats:
        temperature: Floats = self._supply + self._slope * heat
        for kink, step in self._slope_steps:
            temperature += step * np.maximum(heat - kink, 0.0)
        return temperature

    def resistance(self, heat: Floats) -> Floats:
        """Return 1/h between each heat and the next along the first axis."""
        resistance: Floats = self._resistance
        if self._resistance_steps:
            middle = (heat[1:] + heat[:-1]) / 2
            for kink, step in self._resistance_steps:
                resistance = resistance + step * (middle > kink)
        return resistance

"""Rates all units of a subnetwork at many points at once, for the optimiser alone.

Reported figures never come from here, but from analysis/rating.py.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from pinchwise.analysis.cascade import Floats
from pinchwise.analysis.profile import Profile
from pinchwise.model.case import known

_FAR = 1e30


@lru_cache(maxsize=4096)
def _hinges(profile: Profile, count: int) -> tuple[float, ...]:
    """Return supply, slope and resistance, then each kink with the steps in both, padded."""
    slopes = [(part.target - part.supply) / part.duty for part in profile.segments]
    films = [1 / known(part.h) for part in profile.segments]
    values = [profile.segments[0].supply, slopes[0], films[0]]
    for index, start in enumerate(profile.starts[1:]):
        values += (start, slopes[index + 1] - slopes[index], films[index + 1] - films[index])
    return (*values, *(_FAR, 0.0, 0.0) * (count - len(slopes)))


class _Sides:
    """The hot or the cold side of every unit."""

    def __init__(self, profiles: Sequence[Profile], uses_films: Floats) -> None:
        count = max(len(profile.segments) for profile in profiles)
        table: Floats = np.array([_hinges(profile, count) for profile in profiles])
        self.supply, self.slope = table[:, 0:1], table[:, 1:2]
        self.kinks, self.bends = table[:, 3::3], table[:, 4::3]
        self.film: Floats = table[:, 2:3] * uses_films[:, None]
        self.film_steps = table[:, 5::3] * uses_films[:, None]
        self.films_vary = bool(self.film_steps.any())

    def temperature(self, heat: Floats) -> Floats:
        temperature: Floats = self.supply + self.slope * heat
        for kink, bend in zip(self.kinks.T, self.bends.T, strict=True):
            temperature += bend[:, None] * np.maximum(heat - kink[:, None], 0.0)
        return temperature

    def resistance(self, heat: Floats) -> Floats:
        if not self.films_vary:
            return self.film
        middle = (heat[..., 1:] + heat[..., :-1]) / 2
        passed = middle[..., None] > self.kinks[:, None, :]
        steps: Floats = (passed * self.film_steps[:, None, :]).sum(axis=-1)
        return self.film + steps


class FastRating:
    """`own_resistance` is 1/U where a unit has its own, and zero where the films apply."""

    def __init__(
        self,
        hot: Sequence[Profile],
        cold: Sequence[Profile],
        own_resistance: Floats,
        least_gap: Floats,
    ) -> None:
        uses_films = (own_resistance == 0).astype(float)
        self._hot, self._cold = _Sides(hot, uses_films), _Sides(cold, uses_films)
        self._own = own_resistance[:, None]
        self._least_gap = least_gap[:, None]
        self._kinked = bool(self._hot.kinks.size or self._cold.kinks.size)

    def __call__(self, states: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Return cuts (shares of duty from the hot end), both temperatures there, and m² per kW.

        `states` is (points, 4, units): hot inlet, hot outlet, cold inlet, cold outlet. Where
        temperatures cross, area is that of a small positive gap, so that it stays finite.
        """
        hot_in, cold_out = states[:, 0, :, None], states[:, 3, :, None]
        hot_span, cold_span = states[:, 1, :, None] - hot_in, cold_out - states[:, 2, :, None]
        cuts = np.zeros((*hot_in.shape[:2], 2))
        cuts[..., 1] = 1.0
        if self._kinked:
            on_hot = (self._hot.kinks - hot_in) / np.maximum(hot_span, 1e-12)
            on_cold = (cold_out - self._cold.kinks) / np.maximum(cold_span, 1e-12)
            cuts = np.concatenate((cuts, on_hot, on_cold), axis=-1)
            cuts = np.minimum(np.maximum(cuts, 0.0), 1.0)
            cuts.sort(axis=-1)
        hot, cold = hot_in + cuts * hot_span, cold_out - cuts * cold_span
        hot_degrees, cold_degrees = self._hot.temperature(hot), self._cold.temperature(cold)
        safe = np.maximum(hot_degrees - cold_degrees, self._least_gap)
        first = safe[..., :-1]
        growth = (safe[..., 1:] - first) / first
        growth[growth == 0] = 1e-300
        resistance = self._own + self._hot.resistance(hot) + self._cold.resistance(cold)
        zones = (cuts[..., 1:] - cuts[..., :-1]) * resistance * np.log1p(growth) / growth / first
        return cuts, hot_degrees, cold_degrees, zones.sum(axis=-1)

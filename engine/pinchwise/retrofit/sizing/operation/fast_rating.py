"""Rates all units of a subnetwork at many points at once, for the optimiser alone.

Reported figures never come from here, but from thermo/rating.py.
"""

from collections.abc import Sequence

import numpy as np

from pinchwise.numerics.arrays import Floats
from pinchwise.thermo.profile import Profile
from pinchwise.thermo.profile_arrays import ProfileArrays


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
        self._hot, self._cold = ProfileArrays(hot, uses_films), ProfileArrays(cold, uses_films)
        self._own, self._least_gap = own_resistance, least_gap
        self._kinked = bool(self._hot.kinks.size or self._cold.kinks.size)

    def __call__(self, states: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Return cuts (shares of duty from the hot end), both temperatures there, and m² per kW.

        `states` is (points, 4, units): hot inlet, hot outlet, cold inlet, cold outlet. Where
        temperatures cross, area is that of a small positive gap, so that it stays finite.
        """
        hot_in, hot_out, cold_in, cold_out = states.swapaxes(0, 1).copy()
        hot_span, cold_span = hot_out - hot_in, cold_out - cold_in
        # The cuts are the first axis in here, since NumPy is slow along a short last one.
        on_hot, on_cold = len(self._hot.kinks), len(self._cold.kinks)
        cuts = np.zeros((2 + on_hot + on_cold, *hot_in.shape))
        cuts[-1] = 1.0
        if self._kinked:
            inner = cuts[1:-1]
            inner[:on_hot] = (self._hot.kinks[:, None] - hot_in) / np.maximum(hot_span, 1e-12)
            inner[on_hot:] = (cold_out - self._cold.kinks[:, None]) / np.maximum(cold_span, 1e-12)
            np.minimum(np.maximum(inner, 0.0), 1.0, out=inner)
            if len(inner) > 1:
                inner.sort(axis=0)
        hot, cold = hot_in + cuts * hot_span, cold_out - cuts * cold_span
        hot_degrees, cold_degrees = self._hot.temperature(hot), self._cold.temperature(cold)
        safe = np.maximum(hot_degrees - cold_degrees, self._least_gap)
        first = safe[:-1]
        growth = (safe[1:] - first) / first
        growth[growth == 0] = 1e-300
        resistance = self._own + self._hot.resistance(hot) + self._cold.resistance(cold)
        zones = (cuts[1:] - cuts[:-1]) * resistance * np.log1p(growth) / growth / first
        last = 1, 2, 0
        area = zones.sum(axis=0)
        return cuts.transpose(last), hot_degrees.transpose(last), cold_degrees.transpose(last), area

"""The least fuel for a site's boilers and furnaces, by a flue-gas line (Smith et al. 2000, 9.1)."""

import numpy as np
from msgspec import Struct

from pinchwise.pinch.cascade import Cascade, flows_at
from pinchwise.thermo.combustion import FurnaceFiring
from pinchwise.thermo.fluids import water


class FlueGasLine(Struct, frozen=True):
    """Flue gas cools from `flame`, and stays `approach` above all that it heats."""

    flame: float
    dew_point: float
    approach: float
    feed_water: float
    ambient: float

    def fit(
        self, steam: float, boiling: float, sink: Cascade, top_main: float
    ) -> FurnaceFiring | None:
        """Raise `steam` kW from feed water, and serve the sink profile above the highest main.

        None if there is nothing to heat, or the flame is too cold for it.
        """
        feed = min(self.feed_water, boiling)
        levels = np.union1d(sink.temperature, [feed, boiling, top_main])
        fired = sink.hot_utility - flows_at(sink, np.round([top_main], 9))[0].item()
        needed = np.minimum(sink.hot_utility - flows_at(sink, levels)[1], fired)
        if steam:
            warming = water.liquid_specific_heat(feed, boiling) * np.maximum(
                boiling - np.maximum(levels, feed), 0.0
            )
            per_kg = np.where(levels <= boiling, water.latent_heat(boiling) + warming, 0.0)
            needed = needed + steam * per_kg / per_kg[0]
        duty = steam + fired
        # Below the coldest user the need grows no more, so those levels never set the slope.
        heat = np.append(needed[needed > 0], duty)
        drop = self.flame - np.append(levels[needed > 0] + self.approach, self.dew_point)
        if duty <= 0 or drop.min() <= 0:
            return None
        stack = self.flame - duty / float((heat / drop).max())
        return FurnaceFiring.tight(duty, self.flame, stack, self.ambient)

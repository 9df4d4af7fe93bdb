"""The problem table and the composite curves, by plain sums over temperature intervals."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq


class Load(NamedTuple):
    """One segment of a stream or utility. `sign` is 1 if it is hot, and -1 if it is cold."""

    name: str
    sign: int
    supply: float
    target: float
    duty: float
    h: float | None = None

    def above(self, level, dt_min=0.0, at_level=False):
        """Return its heat above a shifted temperature. A phase change there counts `at_level`."""
        low, high = sorted(round(t - self.sign * dt_min / 2, 9) for t in self[2:4])
        if low == high:
            return self.duty * (low > level or (at_level and low == level))
        return self.duty * min(max((high - level) / (high - low), 0), 1)


def loads_of(stream, duty=None):
    """Return the segments of a stream, or of a utility at a duty."""
    parts = stream.get("segments", [stream])
    kind = stream.get("kind") or ("hot" if parts[0]["supply"] > parts[-1]["target"] else "cold")
    return [
        Load(
            stream["name"],
            1 if kind == "hot" else -1,
            part["supply"],
            part["target"],
            part.get("duty", part.get("cp", 0) * abs(part["supply"] - part["target"]))
            if duty is None
            else duty,
            part.get("h", stream.get("h")),
        )
        for part in parts
    ]


def grand_composite(loads, dt_min):
    """Return (shifted °C, kW) from the top down; a phase change has two points."""
    levels = {round(t - load.sign * dt_min / 2, 9) for load in loads for t in load[2:4]}
    points = {
        (level, sum(load.sign * load.above(level, dt_min, at_level) for load in loads)): None
        for level in sorted(levels, reverse=True)
        for at_level in (False, True)
    }
    least, noise = min(flow for _, flow in points), 1e-10 * sum(load.duty for load in loads)
    return [(level, flow - least if flow - least > noise else 0.0) for level, flow in points]


def least_heating(loads, dt_min):
    return grand_composite(loads, dt_min)[0][1]


def dt_min_at(loads, heating):
    """Return the largest ΔTmin at which so much heating is enough."""
    return brentq(lambda dt: least_heating(loads, dt) - heating * (1 + 1e-9) - 1e-7, -1, 1000)


def flow_at(curve, level):
    temperatures, flows = np.array(curve[::-1]).T
    return float(np.interp(level, temperatures, flows))


def takes(curve, level):
    """Return the most heat that the process can use at a shifted temperature."""
    return min([flow_at(curve, level + 1e-9), *(flow for at, flow in curve if at > level)])


def gives(curve, level):
    """Return the most heat that the process can spare at a shifted temperature."""
    return min([flow_at(curve, level - 1e-9), *(flow for at, flow in curve if at < level)])


def log_mean(one, other):
    return one if math.isclose(one, other) else (one - other) / math.log(one / other)


@dataclass
class Interval:
    """A vertical slice of the composite curves. Temperatures are at its cold end, then hot end."""

    hot_ends: tuple
    cold_ends: tuple
    over_h: dict  # each load's duty here, over its film coefficient

    @property
    def lmtd(self):
        return log_mean(*np.subtract(self.hot_ends, self.cold_ends))

    @property
    def hot(self):
        return sum(value for load, value in self.over_h.items() if load.sign > 0)

    @property
    def cold(self):
        return sum(value for load, value in self.over_h.items() if load.sign < 0)

    @property
    def area(self):
        return (self.hot + self.cold) / self.lmtd


def vertical_intervals(loads, cooling=0.0):
    """Slice the overlap of the composite curves, hottest first. No load may be isothermal."""
    sides = [[load for load in loads if load.sign == sign] for sign in (1, -1)]
    curves = []
    for side, start in zip(sides, (0.0, cooling), strict=True):
        levels = sorted({t for load in side for t in load[2:4]})
        heats = [start + sum(load.duty - load.above(t) for load in side) for t in levels]
        curves.append((heats, levels))
    end = min(heats[-1] for heats, _ in curves)
    cuts = sorted({round(min(max(q, cooling), end), 6) for heats, _ in curves for q in heats})
    intervals = []
    for first, last in pairwise(cuts):
        # Just inside the slice, since a curve jumps where no stream covers it.
        ends = [tuple(np.interp([first + 1e-5, last - 1e-5], *curve)) for curve in curves]
        over_h = {
            load: heat / load.h
            for side, (low, high) in zip(sides, ends, strict=True)
            for load in side
            if (heat := load.above(low) - load.above(high)) > 1e-3
        }
        intervals.append(Interval(*ends, over_h))
    return intervals[::-1]

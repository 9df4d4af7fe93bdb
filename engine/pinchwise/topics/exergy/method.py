"""The exergy balance of a whole plant, and its curves (Smith et al. 2000, section 8.1)."""

from collections.abc import Mapping

import numpy as np

from pinchwise.model.case import Case, Segment, Utility
from pinchwise.model.constants import KELVIN
from pinchwise.numerics.arrays import Floats
from pinchwise.thermo.exergy import ExergyBalance, balance_of

_CURVE_STEPS = 60
# Shifting can take a cryogenic stream past absolute zero, where the Carnot factor has a pole.
_COLDEST_DRAWN = -272.0


def utility_balance(utility: Utility, load: float, ambient: float) -> ExergyBalance:
    return balance_of(utility.kind, [Segment(utility.supply, utility.target, load)], ambient)


def plant_balance(case: Case, loads: Mapping[str, float], ambient: float) -> ExergyBalance:
    """Return the balance of all streams, and of the utilities at these loads."""
    streams = (balance_of(stream.kind, stream.segments, ambient) for stream in case.streams)
    utilities = (utility_balance(case.utility[name], q, ambient) for name, q in loads.items())
    return sum((*streams, *utilities), ExergyBalance())


def carnot_curve(heat: Floats, temperature: Floats, ambient: float) -> list[tuple[float, float]]:
    """Return a curve as (kW, Carnot factor), with points added where a straight line bends."""
    if not len(heat):
        return []
    step = float(np.ptp(temperature)) / _CURVE_STEPS or 1.0
    pieces = np.ceil(np.abs(np.diff(temperature)) / step).clip(1)
    counted = np.concatenate(([0], np.cumsum(pieces)))
    at = np.arange(counted[-1] + 1)
    kelvin = np.interp(at, counted, temperature).clip(_COLDEST_DRAWN) + KELVIN
    factors = (1 - (ambient + KELVIN) / kelvin).round(6)
    return list(zip(np.interp(at, counted, heat).round(6).tolist(), factors.tolist(), strict=True))

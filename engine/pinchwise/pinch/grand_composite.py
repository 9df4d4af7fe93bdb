"""How much heat a grand composite curve can spare or take at each temperature."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from pinchwise.model.case import Segment
from pinchwise.model.record.energy import Curve, PinchPosition
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import Cascade, SegmentTable, cascade, flows_at
from pinchwise.pinch.table_edits import table_of
from pinchwise.thermo.profile import TEMPERATURE_DECIMALS


class PocketlessCurve:
    """A grand composite with its pockets cut off: a sink above the pinch, and a source below.

    Every temperature is on the curve's own scale.
    """

    def __init__(self, curve: Cascade) -> None:
        self.curve = curve
        self.sink = Cascade(*_running_least(curve.temperature, curve.flow))
        temperature, flow = _running_least(curve.temperature[::-1], curve.flow[::-1])
        self.source = Cascade(temperature[::-1], flow[::-1])

    def takes(self, temperature: ArrayLike) -> Floats:
        """Return the most heat that is of use at each temperature."""
        return flows_at(self.sink, _levels(temperature))[0]

    def gives(self, temperature: ArrayLike) -> Floats:
        """Return the most heat that can be spared at each temperature."""
        return flows_at(self.source, _levels(temperature))[1]

    def position(self, high: float, low: float) -> PinchPosition:
        """Say where a machine stands that takes heat at `high` and gives it back at `low`."""
        if low >= self.sink.temperature[-1] and self.curve.hot_utility > 0:
            return "above"
        if high <= self.source.temperature[0] and self.curve.cold_utility > 0:
            return "below"
        return "across"


def _levels(temperature: ArrayLike) -> Floats:
    return np.round(np.atleast_1d(np.asarray(temperature, dtype=float)), TEMPERATURE_DECIMALS)


def _running_least(temperature: Floats, flow: Floats) -> tuple[Floats, Floats]:
    points = [(float(temperature[0]), float(flow[0]))]
    for (start, before), (end, after) in pairwise(zip(temperature, flow, strict=True)):
        if after < (least := points[-1][1]):
            leaving = start + (end - start) * (before - least) / (before - after)
            points += [(round(leaving, TEMPERATURE_DECIMALS), least), (end, after)]
    temperatures, flows = np.array(list(dict.fromkeys(points))).T
    return temperatures, flows


def trial_levels(curve: Cascade, low: float, high: float, steps: int) -> Floats:
    """Return rising temperatures between two bounds: an even grid, and the sharpest corners."""
    inside = (low <= curve.temperature) & (curve.temperature <= high)
    gain = np.abs(np.diff(curve.flow))
    weight = np.maximum(np.append(gain, 0), np.insert(gain, 0, 0))[inside]
    corners = curve.temperature[inside][np.argsort(-weight, kind="stable")[:steps]]
    grid = np.linspace(low, high, steps) if low <= high else np.empty(0)
    return np.unique(_levels(np.concatenate((corners, grid))))


def largest_multiple(curve: Cascade, unit: SegmentTable, dt_min: float) -> float:
    """Return how many times some cold segments fit under the curve without more heating."""
    own = cascade(unit, dt_min)
    levels = np.union1d(curve.temperature, own.temperature)
    spare = np.concatenate(flows_at(curve, levels))
    drawn = own.hot_utility - np.concatenate(flows_at(own, levels))
    counts = drawn > unit.negligible_heat
    return float((spare[counts] / drawn[counts]).min())


def most_steam(curve: Cascade, per_kg: Iterable[Segment], dt_min: float) -> float:
    """Return the most kg/s that can be raised under a curve; each duty is in kJ/kg."""
    return largest_multiple(curve, table_of((s.supply, s.target, -s.duty) for s in per_kg), dt_min)


def level_line(heat: float, temperature: float, start: float = 0.0) -> Curve:
    return (start, temperature), (start + heat, temperature)

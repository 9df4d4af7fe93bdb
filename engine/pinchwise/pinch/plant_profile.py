"""A plant's composite curves in a few numbers, which a case base keeps of each plant."""

import numpy as np

from pinchwise.model.case_base import PlantProfile
from pinchwise.pinch.cascade import SegmentTable, composite

_SLICES, _SAMPLES_A_SLICE = 10, 100


def profile_of(table: SegmentTable) -> PlantProfile:
    """It holds no ΔTmin, so that the auditor's choice of one does not change a plant's shape."""
    shares = (np.arange(_SLICES * _SAMPLES_A_SLICE) + 0.5) / (_SLICES * _SAMPLES_A_SLICE)

    def side(*, hot: bool) -> tuple[float, tuple[float, ...]]:
        temperature, heat = composite(table, hot=hot)
        if not len(heat):
            return 0.0, ()
        samples = np.interp(shares * heat[-1], heat, temperature).reshape(_SLICES, -1)
        return float(heat[-1]), tuple(samples.mean(axis=1).tolist())

    (hot_duty, hot), (cold_duty, cold) = side(hot=True), side(hot=False)
    return PlantProfile(hot_duty=hot_duty, cold_duty=cold_duty, hot_curve=hot, cold_curve=cold)

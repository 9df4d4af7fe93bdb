"""Energy targets, and how they vary with ΔTmin."""

from collections.abc import Iterable

import numpy as np

from pinchwise.model.record.energy import Curves, Pinch, SweepPoint, Targets
from pinchwise.numerics.roots import last_true
from pinchwise.pinch.cascade import SegmentTable, as_points, cascade, composite

_DT_MIN_DECIMALS = 6
_SWEEP_POINTS = 41


def energy_targets(table: SegmentTable, dt_min: float) -> Targets:
    flows = cascade(table, dt_min)
    shifted = [float(flows.temperature[point]) for point in flows.pinch_points()]
    recovery = table.hot_duty - flows.cold_utility
    return Targets(
        dt_min=dt_min,
        hot_utility=flows.hot_utility,
        cold_utility=flows.cold_utility,
        recovery=recovery if recovery > table.negligible_heat else 0.0,
        pinches=tuple(pinch_at(table, temperature, dt_min) for temperature in shifted),
        threshold=min(flows.hot_utility, flows.cold_utility) == 0,
        threshold_dt_min=threshold_dt_min(table),
    )


def pinch_at(table: SegmentTable, shifted: float, dt_min: float) -> Pinch:
    hot, cold = (_contribution_at(table, sign, shifted, dt_min) for sign in (1, -1))
    level = None if hot == cold else round(shifted, 8)
    return Pinch(round(shifted + hot, 8), round(shifted - cold, 8), level)


def _contribution_at(table: SegmentTable, sign: int, shifted: float, dt_min: float) -> float:
    """Return half of ΔTmin if a stream of this kind uses it, or else that of the nearest stream.

    Of several that are as near, one that starts there sets the pinch.
    """
    rows = sign * table.surplus > 0
    own = table.contribution[rows]
    if not own.size or np.isnan(own).any():
        return dt_min / 2
    low, high, real = table.low[rows], table.high[rows], shifted + sign * own
    distance = np.maximum(np.maximum(low - real, real - high), 0).round(6)
    from_start = np.abs((high if sign > 0 else low) - real).round(6)
    return float(own[np.lexsort((own, from_start, distance))[0]])


def threshold_dt_min(table: SegmentTable) -> float | None:
    """Return the largest ΔTmin at which one utility is not needed, if there is a largest."""
    return equivalent_dt_min(table, max(0.0, -float(table.surplus.sum())))


def equivalent_dt_min(table: SegmentTable, hot_utility: float) -> float | None:
    """Return the largest ΔTmin whose hot target is within a given use.

    None if even a ΔTmin of zero needs more, or if no ΔTmin does.
    """
    if np.isnan(table.contribution).all():
        gap = _least_composite_gap(table, hot_utility)
    else:
        gap = _bisect_dt_min(table, hot_utility)
    return None if gap is None or gap < -1e-6 else max(round(gap, _DT_MIN_DECIMALS), 0.0)


def _least_composite_gap(table: SegmentTable, hot_utility: float) -> float | None:
    """Place the composite curves for this use, and measure how close they come."""
    cold_utility = hot_utility + float(table.surplus.sum())
    slack = table.negligible_heat
    start, end = cold_utility + slack, table.hot_duty - slack
    if min(hot_utility, cold_utility) < -slack or end <= start:
        return None
    hot, cold = composite(table, hot=True), composite(table, hot=False)
    # A curve jumps where no stream covers a range, so look just beside each kink.
    kinks = np.concatenate((hot[1], cold[1] + cold_utility))
    heat = np.clip(np.concatenate((kinks - slack, kinks + slack)), start, end)
    gaps = np.interp(heat, hot[1], hot[0]) - np.interp(heat - cold_utility, cold[1], cold[0])
    return float(gaps.min())


def _bisect_dt_min(table: SegmentTable, hot_utility: float) -> float | None:
    """Streams with their own contribution do not move with ΔTmin, so no closed form holds."""

    def within(dt_min: float) -> bool:
        return cascade(table, dt_min).hot_utility <= hot_utility + table.negligible_heat

    widest = 2 * float(table.high.max() - table.low.min()) + 1
    if not within(0.0) or within(widest):
        return None
    return last_true(within, 0.0, widest, steps=32)


def sweep(table: SegmentTable, dt_mins: Iterable[float]) -> tuple[SweepPoint, ...]:
    cascades = ((float(dt_min), cascade(table, dt_min)) for dt_min in dt_mins)
    return tuple(SweepPoint(dt, flows.hot_utility, flows.cold_utility) for dt, flows in cascades)


def curves(table: SegmentTable, targets: Targets, widest_dt_min: float) -> Curves:
    """Return the curves at the targets' ΔTmin, and a sweep from zero to the widest."""
    flows = cascade(table, targets.dt_min)
    hot, cold = composite(table, hot=True), composite(table, hot=False)
    dt_mins = {targets.dt_min, *np.linspace(0, widest_dt_min, _SWEEP_POINTS).round(6).tolist()}
    if targets.threshold_dt_min is not None and targets.threshold_dt_min < widest_dt_min:
        dt_mins.add(targets.threshold_dt_min)
    return Curves(
        hot_composite=as_points(hot[1], hot[0]),
        cold_composite=as_points(cold[1] + targets.cold_utility, cold[0]),
        grand_composite=as_points(flows.flow, flows.temperature),
        sweep=sweep(table, sorted(dt_mins)),
    )

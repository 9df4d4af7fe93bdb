"""What a retrofit could be worth, before any search (Smith et al. 2000, 7.1 and appendix Г7.1)."""

import math
from collections.abc import Callable, Sequence
from functools import cache

from msgspec import Struct

from pinchwise.economics.money import payback
from pinchwise.model.case import CostLaw
from pinchwise.model.record.costs import AreaPath, RetrofitPoint
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.roots import last_true
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.cost_targets.area import ProcessCurves
from pinchwise.pinch.cost_targets.capital import capital_target
from pinchwise.pinch.cost_targets.sweep import round_dt_mins

_NOISE_SHARE = 1e-6
_BISECTIONS = 20


class PresentNetwork(Struct, frozen=True):
    """The process exchangers as they stand. `target_area` would do their recovery vertically."""

    recovery: float
    installed_area: float
    target_area: float
    heat_value: float
    unit_size: float

    @property
    def area_efficiency(self) -> float | None:
        return self.target_area / self.installed_area if self.target_area else None


class RetrofitCurves:
    """`laws` price new area, one for each material of the curves; None leaves it unpriced."""

    def __init__(
        self,
        table: SegmentTable,
        curves: ProcessCurves,
        today: PresentNetwork,
        laws: Sequence[CostLaw] | None,
    ) -> None:
        self.table, self.curves, self.today, self.laws = table, curves, today, laws
        self._target = cache(self._target_at)

    def _target_at(self, dt_min: float) -> tuple[float, float, Floats] | None:
        flows = cascade(self.table, dt_min)
        recovery = self.table.hot_duty - flows.cold_utility
        saved = recovery - self.today.recovery
        cut = self.curves.recovering(recovery)
        if cut is None or not cut.area or saved <= _NOISE_SHARE * self.table.hot_duty:
            return None
        return flows.hot_utility, saved, cut.areas.sum(axis=1)

    def at(self, dt_min: float, path: AreaPath) -> RetrofitPoint | None:
        """Return the retrofit to a ΔTmin; None if it saves nothing or no area is enough."""
        if (target := self._target(dt_min)) is None:
            return None
        today, (hot_utility, saved, areas) = self.today, target
        area = float(areas.sum())
        added = max(area - today.target_area, 0.0)
        if path == "constant":
            added /= today.area_efficiency or 1.0
        investment = None
        if self.laws:
            units = max(added / today.unit_size, 1.0)
            investment = capital_target((areas * added / area).tolist(), self.laws, units)
        saving = saved * today.heat_value
        return RetrofitPoint(
            dt_min=dt_min,
            hot_utility=hot_utility,
            heat_saved=saved,
            target_area=area,
            added_area=added,
            saving=saving,
            investment=investment,
            payback=None if investment is None else payback(investment, saving),
        )

    def path(self, path: AreaPath, tightest: float, *marks: float) -> tuple[RetrofitPoint, ...]:
        """Return the retrofits at falling ΔTmin, each of which saves more than the one before."""
        span = float(self.table.high.max() - self.table.low.min())
        dt_mins = sorted({*round_dt_mins(span), tightest, *marks}, reverse=True)
        points: list[RetrofitPoint] = []
        for dt_min in dt_mins:
            point = self.at(dt_min, path) if dt_min >= tightest else None
            least = points[-1].heat_saved * (1 + _NOISE_SHARE) if points else 0.0
            if point and point.heat_saved > least:
                points.append(point)
        return tuple(points)

    def deepest(
        self,
        path: AreaPath,
        points: Sequence[RetrofitPoint],
        allowed: Callable[[RetrofitPoint], bool],
    ) -> RetrofitPoint | None:
        """Return the retrofit that saves most of those allowed, also between the points.

        The fixed cost makes the smallest retrofits pay back slowly, so the scan starts deep.
        """
        index = next((i for i in reversed(range(len(points))) if allowed(points[i])), None)
        if index is None or index == len(points) - 1:
            return None if index is None else points[index]

        def holds(negated: float) -> bool:
            point = self.at(-negated, path)
            return point is not None and allowed(point)

        wide, tight = points[index].dt_min, points[index + 1].dt_min
        return self.at(-last_true(holds, -wide, -tight, _BISECTIONS), path)


def within(field: str, limit: float) -> Callable[[RetrofitPoint], bool]:
    """Return the test that a point's `payback` or `investment` is known and keeps a limit."""

    def allowed(point: RetrofitPoint) -> bool:
        value = getattr(point, field)
        return bool((math.inf if value is None else value) <= limit)

    return allowed

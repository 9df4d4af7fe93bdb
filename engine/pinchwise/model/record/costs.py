"""What a new network would cost, what a retrofit could be worth, and how today's area is used."""

from typing import Literal, TypeAlias

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve

AreaPath: TypeAlias = Literal["constant", "incremental"]
Criterion: TypeAlias = Literal["dt-min", "payback", "investment"]


class CostPoint(RecordPart, frozen=True, kw_only=True):
    """A new network at one ΔTmin. Costs other than `capital` are yearly."""

    dt_min: float
    hot_utility: float
    cold_utility: float
    units: int
    area: float | None = None
    capital: float | None = None
    energy_cost: float | None = None
    annual_capital: float | None = None
    total_annual_cost: float | None = None


class TopologyRange(RecordPart, frozen=True, kw_only=True):
    """A range of ΔTmin with one units target, and the least cost in it."""

    lowest: float
    highest: float
    units: int
    best_dt_min: float
    total_annual_cost: float


class ShellTargets(RecordPart, frozen=True, kw_only=True):
    """The same network built of 1-2 shells."""

    shells: int
    area: float | None
    capital: float | None


class CostTargets(RecordPart, frozen=True, kw_only=True):
    """`design` is at the case's ΔTmin. The curves, (kW, °C), include the utilities."""

    design: CostPoint
    in_shells: ShellTargets
    weighted_area: float | None  # with mixed materials
    hot_composite: Curve
    cold_composite: Curve
    optimum: CostPoint | None = None
    flat_range: tuple[float, float] | None = None
    topology_ranges: tuple[TopologyRange, ...] = ()
    sweep: tuple[CostPoint, ...] = ()


class RetrofitPoint(RecordPart, frozen=True, kw_only=True):
    """A retrofit to one ΔTmin. Areas are of process exchangers; `saving` is yearly."""

    dt_min: float
    hot_utility: float
    heat_saved: float
    target_area: float
    added_area: float
    saving: float
    investment: float | None
    payback: float | None


class RetrofitGoal(RecordPart, frozen=True, kw_only=True):
    """The deepest retrofit on a path that meets a criterion; `point` is None if none does."""

    criterion: Criterion
    limit: float
    path: AreaPath
    point: RetrofitPoint | None


class RetrofitTargets(RecordPart, frozen=True, kw_only=True):
    """Each path runs from today's use to ever tighter approaches. Rules choose `path`."""

    installed_area: float
    target_area: float
    area_efficiency: float | None  # None where no heat is recovered today
    film_factor: float | None  # fits assumed film coefficients to today's exchangers
    path: AreaPath | None
    constant: tuple[RetrofitPoint, ...]
    incremental: tuple[RetrofitPoint, ...]
    goals: tuple[RetrofitGoal, ...]


class UnitUse(RecordPart, frozen=True, kw_only=True):
    """How well one unit is placed. Of a heater or cooler, only the energy penalty is known."""

    name: str
    energy_penalty: float
    area_penalty: float | None = None
    driving_force: tuple[tuple[float, float], ...] = ()  # (°C of the cold side, K)
    driving_force_ratio: float | None = None
    cp_ratio: float | None = None  # hot over cold, of a match at the pinch
    composite_cp_ratio: float | None = None


class AreaUse(RecordPart, frozen=True, kw_only=True):
    """`driving_force` is that of vertical heat transfer at today's recovery, as (°C, K)."""

    driving_force: Curve
    units: tuple[UnitUse, ...]

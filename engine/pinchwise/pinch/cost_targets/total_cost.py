"""Units, area and cost of a new network at any ΔTmin, from what the case itself states."""

import math
from functools import cache, cached_property

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from pinchwise.economics.money import annuity
from pinchwise.model.case import KINDS, Case, CostLaw, Costs
from pinchwise.model.record.costs import CostPoint, ShellTargets
from pinchwise.model.record.energy import Targets
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import SegmentTable, shifts
from pinchwise.pinch.cost_targets.area import (
    Composite,
    CompositeBuilder,
    EnthalpyIntervals,
    Films,
    intervals,
)
from pinchwise.pinch.cost_targets.balancing import BalancingUtilities, balancing_utilities
from pinchwise.pinch.cost_targets.capital import capital_target
from pinchwise.pinch.cost_targets.shells import shell_target
from pinchwise.pinch.cost_targets.sweep import find_optimum, round_dt_mins
from pinchwise.pinch.cost_targets.units import Regions, regions, segment_owners
from pinchwise.thermo.shells import ShellLimits


def with_cost_targets(targets: Targets, model: "CostModel") -> Targets:
    """Return energy targets with `units`, `area`, `capital` and `optimum_dt_min` filled in."""
    point, optimum = model.at(targets.dt_min), model.optimum(targets.threshold_dt_min)
    return replace(
        targets,
        units=point.units,
        area=point.area,
        capital=point.capital,
        optimum_dt_min=optimum.dt_min if optimum else None,
    )


class BalancedStreams(Struct, frozen=True):
    """The streams with the utilities that balance them at one ΔTmin."""

    service: BalancingUtilities
    regions: Regions


class CostModel:
    """Whatever the case lacks the data for is None, and takes no time."""

    def __init__(self, case: Case, table: SegmentTable) -> None:
        self.case, self.table = case, table
        self._owner = segment_owners(case.streams)
        self._has_films = all(part.h for stream in case.streams for part in stream.segments)
        self._annuity = _stated_annuity(case.costs)
        self.at, self.optimum = cache(self._at), cache(self._optimum)

    @cached_property
    def films(self) -> Films:
        return Films.of(self.case.streams)

    @cached_property
    def laws(self) -> list[CostLaw] | None:
        ordinary = self.case.costs.new_exchanger
        return material_laws(self.films, self.case.costs, ordinary) if ordinary else None

    @cached_property
    def _builders(self) -> list[CompositeBuilder]:
        return [CompositeBuilder(k, self.table, self.films, self.case.utilities) for k in KINDS]

    def balance(self, dt_min: float) -> BalancedStreams:
        table, service = self.table, balancing_utilities(self.case, self.table, dt_min)
        shift = shifts(table, dt_min)
        low, high, surplus = np.array(service.segments).reshape(-1, 3).T
        parts = regions(
            np.append(table.low + shift, low),
            np.append(table.high + shift, high),
            np.append(table.surplus, surplus),
            np.append(self._owner, len(self.case.streams) + np.arange(len(low))),
        )
        return BalancedStreams(service, parts)

    def curves(self, balance: BalancedStreams) -> tuple[Composite, Composite] | None:
        """Return the balanced composite curves, if the case names the utilities that they need."""
        if (loads := balance.service.loads) is None:
            return None
        return self._builders[0].curve(loads), self._builders[1].curve(loads)

    def cut(self, balance: BalancedStreams) -> EnthalpyIntervals | None:
        curves = self.curves(balance)
        return intervals(*curves) if curves else None

    def in_shells(
        self,
        balance: BalancedStreams,
        cut: EnthalpyIntervals,
        limits: ShellLimits,
        largest_shell: float,
    ) -> ShellTargets:
        target = shell_target(cut, balance.regions, limits, largest_shell)
        area, capital = self._priced(target.areas, target.shells)
        return ShellTargets(shells=target.shells, area=area, capital=capital)

    def _priced(self, areas: Floats, units: int) -> tuple[float | None, float | None]:
        by_material = areas.sum(axis=1).tolist()
        if not self._has_films or math.isnan(area := sum(by_material)):
            return None, None
        return area, capital_target(by_material, self.laws, units) if self.laws else None

    def _at(self, dt_min: float) -> CostPoint:
        balance = self.balance(dt_min)
        units, bill = int(balance.regions.units.sum()), self._bill(balance.service)
        cut = self.cut(balance) if self._has_films else None
        area, capital = self._priced(cut.areas, units) if cut else (None, None)
        annual = capital / self._annuity if capital is not None and self._annuity else None
        return CostPoint(
            dt_min=dt_min,
            hot_utility=balance.service.hot_utility,
            cold_utility=balance.service.cold_utility,
            units=units,
            area=area,
            capital=capital,
            energy_cost=bill,
            annual_capital=annual,
            total_annual_cost=None if annual is None or bill is None else annual + bill,
        )

    def _bill(self, service: BalancingUtilities) -> float | None:
        if service.loads is None:
            return None
        priced = [(load, self.case.utility[name].price) for name, load in service.loads.items()]
        costs = [load * price for load, price in priced if price is not None]
        return sum(costs, 0.0) if len(costs) == len(priced) else None

    def dt_mins(self, threshold: float | None) -> list[float]:
        """Return the ΔTmins worth pricing; none if cost is unknown or does not depend on it."""
        case, table = self.case, self.table
        stated = all(u.h and u.price is not None for u in case.utilities)
        if not (self._has_films and stated and self._annuity and case.utilities and self.laws):
            return []
        hot = table.surplus > 0
        if hot.all() or not hot.any() or not np.isnan(table.contribution).any():
            return []
        # A stream with its own contribution stays put, and leaves all of the widening to others.
        pace = 1 if np.isnan(table.contribution).all() else 2
        widest = pace * float(table.high[hot].max() - table.low[~hot].min())
        marks = [threshold] if threshold else []
        return sorted({*round_dt_mins(widest), *marks}) if widest > 0 else []

    def _optimum(self, threshold: float | None) -> CostPoint | None:
        dt_mins = self.dt_mins(threshold)
        return find_optimum(self.at, dt_mins) if dt_mins else None


def material_laws(films: Films, costs: Costs, ordinary: CostLaw) -> list[CostLaw]:
    return [costs.materials[name].new_exchanger if name else ordinary for name in films.materials]


def _stated_annuity(costs: Costs) -> float | None:
    if costs.annual_factor:
        return 1 / costs.annual_factor
    if costs.interest is None or costs.years is None:
        return None
    return annuity(costs.interest, costs.years)

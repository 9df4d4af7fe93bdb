"""Topic: the units, area and cost of a new network, and the ΔTmin at which it costs least."""

from collections.abc import Iterator

import numpy as np
from msgspec.structs import replace

from pinchwise.economics.cost_facts import state_cost_laws, state_finance
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import known
from pinchwise.model.record.costs import CostPoint, CostTargets, ShellTargets
from pinchwise.pinch.audit.diagnosis import shell_limits
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.cascade import as_points
from pinchwise.pinch.cost_targets.area import Composite, EnthalpyIntervals, intervals
from pinchwise.pinch.cost_targets.capital import weighted_area
from pinchwise.pinch.cost_targets.sweep import flat_range, topology_ranges, total_of
from pinchwise.pinch.cost_targets.total_cost import BalancedStreams
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class CostTargeting(Topic):
    """It uses no default, so the audit's targets are those of `pinchwise targets`."""

    def state_facts(self) -> None:
        work = self.work
        self.targeting = targeting = work.topic(Targeting)
        self.model = targeting.cost_model
        self.design = self.model.at(targeting.targets.dt_min)
        self._names = (*work.stated.stream, *work.stated.utility)
        balance = self.model.balance(self.design.dt_min)
        self._units = self._state_units(balance)
        self._priced: list[Fact] = []
        self._record = self._assess(balance)

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"cost_targets": self._record}

    def _state_units(self, balance: BalancedStreams) -> Fact:
        result = statement(
            "units-target", units=self.design.units, regions=len(balance.regions.units)
        )
        data = self.work.data_of(*self._names, without=["film", "price"])
        premises = [self.targeting.targets_fact, *data]
        return self.work.session.calculate("count-units", premises, result)[0]

    def _assess(self, balance: BalancedStreams) -> CostTargets | None:
        if (curves := self.model.curves(balance)) is None:
            return None
        if (cut := intervals(*curves)) is None:
            result = statement("curves-touch", dt_min=self.design.dt_min)
            self.work.session.calculate("target-area", [self._units], result)
            return None
        if self.design.area is not None:
            self._state_area_and_capital(self.design.area)
        record = CostTargets(
            design=self.design,
            in_shells=self._state_shells(balance, cut),
            weighted_area=self._weighted_area(cut),
            hot_composite=_points(curves[0]),
            cold_composite=_points(curves[1]),
        )
        optimum = self.model.optimum(self.targeting.targets.threshold_dt_min)
        return self._with_sweep(record, optimum) if optimum else record

    def _state_area_and_capital(self, area: float) -> None:
        session, films = self.work.session, 1 / self.model.films.resistance
        result = statement("area-target", area=area, poorest=films.min(), best=films.max())
        data = self.work.data_of(*self._names, without=["price"])
        premises = [self.targeting.targets_fact, *data]
        self._priced = session.calculate("target-area", premises, result)
        if self.design.capital is not None:
            premises = [*self._priced, self._units, *state_cost_laws(self.work)[1]]
            result = statement("capital-target", capital=self.design.capital)
            self._priced += session.calculate("target-capital", premises, result)

    def _weighted_area(self, cut: EnthalpyIntervals) -> float | None:
        laws = self.model.laws
        if self.design.capital is None or not laws or len(laws) == 1:
            return None
        return weighted_area(cut.areas.sum(axis=1).tolist(), laws, self.design.units)

    def _state_shells(self, balance: BalancedStreams, cut: EnthalpyIntervals) -> ShellTargets:
        largest = self.work.knowledge.threshold("target-shell-area")
        target = self.model.in_shells(balance, cut, shell_limits(self.work), largest)
        if target.area is not None:
            result = statement("shell-target", shells=target.shells, area=target.area)
            premises = [self._units, *self._priced[:1]]
            self.work.session.calculate("target-shells", premises, result)
        return target

    def _with_sweep(self, record: CostTargets, optimum: CostPoint) -> CostTargets:
        dt_mins = self.model.dt_mins(self.targeting.targets.threshold_dt_min)
        sweep = tuple(map(self.model.at, sorted({*dt_mins, self.design.dt_min})))
        flat = self.work.knowledge.threshold("flat-cost-share")
        record = replace(
            record,
            optimum=optimum,
            flat_range=flat_range(sweep, optimum, flat),
            topology_ranges=topology_ranges(sweep),
            sweep=sweep,
        )
        prices = self.work.session.of_type("price")
        premises = [*self._priced, *prices, state_finance(self.work).fact]
        self.work.session.calculate("sweep-dt-min", premises, *_sweep_results(record))
        return record


def _sweep_results(record: CostTargets) -> Iterator[Statement]:
    design, optimum, flat = record.design, known(record.optimum), known(record.flat_range)
    yield statement(
        "cost-optimum",
        dt_min=optimum.dt_min,
        cost=total_of(optimum),
        hot_utility=optimum.hot_utility,
        units=optimum.units,
        flat_from=flat[0],
        flat_to=flat[1],
    )
    if design.total_annual_cost is not None:
        extra = design.total_annual_cost - total_of(optimum)
        yield statement("design-cost", dt_min=design.dt_min, extra=extra, units=design.units)
    others = [r for r in record.topology_ranges if not r.lowest <= optimum.dt_min <= r.highest]
    # Only two of the other ranges matter: the one that the case is in, and the cheapest.
    rival = min(others, key=lambda other: other.total_annual_cost, default=None)
    for other in others:
        if (designed := other.lowest <= design.dt_min <= other.highest) or other is rival:
            yield statement(
                "other-topology",
                lowest=other.lowest,
                highest=other.highest,
                units=other.units,
                best_dt_min=other.best_dt_min,
                extra=max(other.total_annual_cost - total_of(optimum), 0.0),
                designed=designed,
            )


def _points(curve: Composite) -> tuple[tuple[float, float], ...]:
    """Leave out the ends that only an idle utility reaches."""
    used = np.flatnonzero(curve.heat)
    part = slice(used[0] - 1, used[-1] + 1)
    return as_points(np.cumsum(curve.heat)[part], curve.temperature[part])

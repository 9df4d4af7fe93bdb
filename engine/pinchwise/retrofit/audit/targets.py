"""Topic: the area efficiency of today's exchangers, and what a retrofit could be worth."""

from collections.abc import Iterator
from typing import cast, get_args

from pinchwise.economics.cost_facts import state_cost_laws
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import known
from pinchwise.model.record.costs import AreaPath, Criterion, RetrofitGoal, RetrofitTargets
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.cost_targets.total_cost import material_laws
from pinchwise.retrofit.audit.area_basis import AreaBasis
from pinchwise.retrofit.targets.curves import PresentNetwork, RetrofitCurves, within
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic
from pinchwise.workspace.workspace import Workspace

PATHS: tuple[AreaPath, ...] = get_args(AreaPath)
# Area grows without bound as the approach nears zero, so the paths stop here at the latest.
_LEAST_DT_MIN = 1.0


class RetrofitTargeting(Topic):
    """New area is priced if the case has a cost law, or if a search assumes one anyway."""

    def state_facts(self) -> None:
        work = self.work
        diagnosis, basis = work.topic(Diagnosis), work.topic(AreaBasis)
        self.dt_min = diagnosis.targeting.targets.dt_min
        self._film_factor = 1 / basis.scale if basis.assumed else None
        self._curves: RetrofitCurves | None = None
        if basis.vertical is None:
            return
        laws, self._premises = None, [*basis.facts, *work.session.of_type("heat-value")]
        if work.options.effort != "none" or work.case.costs.new_exchanger:
            material, facts = state_cost_laws(work)
            laws = material_laws(basis.films, work.case.costs, material.new_exchanger)
            self._premises += facts
        size = _unit_size(work, diagnosis, basis)
        today = PresentNetwork(
            basis.recovery, basis.installed, basis.vertical.area, diagnosis.heat_value, size
        )
        self._curves = curves = RetrofitCurves(diagnosis.targeting.table, basis.curves, today, laws)
        tightest = max(work.case.retrofit.min_approach or 0.0, min(_LEAST_DT_MIN, self.dt_min or 1))
        marks = (self.dt_min, diagnosis.targeting.targets.threshold_dt_min or self.dt_min)
        self._paths = {path: curves.path(path, tightest, *marks) for path in PATHS}
        self._goals = tuple(goal for path in PATHS for goal in self._goals_on(curves, path))
        self._scope = work.session.calculate(
            "target-retrofit", [*self._premises, *self._limit_facts()], *self._results(today)
        )
        work.session.procedures["benchmark-proposal"] = self._benchmark

    def _limits(self) -> Iterator[tuple[Criterion, float, str]]:
        limits = self.work.case.retrofit
        if known(self._curves).laws and self._paths["constant"]:
            if limits.max_payback is not None:
                yield "payback", limits.max_payback, "years"
            if limits.max_investment is not None:
                yield "investment", limits.max_investment, "money"

    def _limit_facts(self) -> list[Fact]:
        give, place_of = self.work.session.give, self.work.case.retrofit.place_of
        return [
            give(
                "retrofit-criterion",
                str(place_of(f"max_{name}")),
                name=name,
                value=value,
                unit=unit,
            )
            for name, value, unit in self._limits()
        ]

    def _goals_on(self, curves: RetrofitCurves, path: AreaPath) -> Iterator[RetrofitGoal]:
        if point := curves.at(self.dt_min, path):
            yield RetrofitGoal(criterion="dt-min", limit=self.dt_min, path=path, point=point)
        for name, limit, _ in self._limits():
            point = curves.deepest(path, self._paths[path], within(name, limit))
            yield RetrofitGoal(criterion=name, limit=limit, path=path, point=point)

    def _results(self, today: PresentNetwork) -> Iterator[Statement]:
        if points := self._paths["constant"]:
            yield statement(
                "retrofit-scope",
                efficiency=today.area_efficiency or 0.0,
                heat=points[-1].heat_saved,
                dt_min=points[-1].dt_min,
            )
        for goal in self._goals:
            names = {"criterion": goal.criterion, "path": goal.path}
            if goal.point is None:
                yield statement("missed-goal", **names)
            elif goal.point.payback is not None:
                yield self.work.result("retrofit-goal", goal.point, **names)

    def _benchmark(self, request: Fact) -> None:
        path, capital = cast(AreaPath, request["path"]), request.number("capital")
        point = known(self._curves).deepest(path, self._paths[path], within("investment", capital))
        if point:
            result = statement(
                "benchmark", proposal=request["proposal"], saving=point.saving, dt_min=point.dt_min
            )
            self.work.session.calculate("benchmark-proposal", [request, *self._scope[:1]], result)

    def entries(self, reasoning: Reasoning) -> Entries:
        if self._curves is None:
            return {}
        today, chosen = self._curves.today, self.work.session.of_type("area-path")
        targets = RetrofitTargets(
            installed_area=today.installed_area,
            target_area=today.target_area,
            area_efficiency=today.area_efficiency,
            film_factor=self._film_factor,
            path=cast(AreaPath, chosen[0]["path"]) if chosen else None,
            constant=self._paths["constant"],
            incremental=self._paths["incremental"],
            goals=self._goals,
        )
        return {"retrofit_targets": targets}


def _unit_size(work: Workspace, diagnosis: Diagnosis, basis: AreaBasis) -> float:
    """New area comes in units of today's mean size, or else in one unit for each match needed."""
    if basis.exchangers:
        return basis.installed / len(basis.exchangers)
    cut = basis.curves.recovering(diagnosis.targeting.targets.recovery)
    matches = max(len(work.case.streams) - 1, 1)
    return cut.area / matches if cut and cut.area else float("inf")

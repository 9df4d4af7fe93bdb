"""Topic: the area efficiency of today's exchangers, and what a retrofit could be worth."""

from collections.abc import Iterator
from typing import cast, get_args

from pinchwise.analysis.area_targets import Films, Intervals, ProcessCurves
from pinchwise.analysis.cost_targets import material_laws
from pinchwise.analysis.rating import rate_unit
from pinchwise.analysis.retrofit_targets import RetrofitCurves, Today, within
from pinchwise.auditing.diagnosis import Diagnosis
from pinchwise.auditing.economics import state_cost_laws
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.topic import Entries
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import known
from pinchwise.model.record.costs import AreaPath, Criterion, RetrofitGoal, RetrofitTargets

PATHS: tuple[AreaPath, ...] = get_args(AreaPath)
# Area grows without bound as the approach nears zero, so the paths stop here at the latest.
_TIGHTEST = 1.0


class AreaBasis:
    """Today's process exchangers, and the area that vertical heat transfer would need instead."""

    def __init__(self, work: Workspace, diagnosis: Diagnosis) -> None:
        case, network = work.case, diagnosis.network
        self.exchangers = [unit for unit in diagnosis.rated if unit.role == "exchanger"]
        self.ratings = {u.name: rate_unit(network, network.units[u.name]) for u in self.exchangers}
        self.installed = sum(
            surface.installed_area
            for surface in diagnosis.surfaces.values()
            if case.role(surface.unit.hot, surface.unit.cold) == "exchanger"
        )
        # Assumed film coefficients say nothing of this plant, but its exchangers do.
        self.scale = 1.0
        self.assumed = not all(part.h for s in work.stated.streams for part in s.segments)
        by_films = sum(known(rating.film_area) for rating in self.ratings.values())
        if self.exchangers and self.assumed:
            self.scale = sum(unit.required_area for unit in self.exchangers) / by_films
        self.films = Films.of(case.streams).scaled(self.scale)
        self.curves = ProcessCurves(diagnosis.targeting.table, self.films)
        self.recovery = diagnosis.use.number("recovery")
        self.vertical: Intervals | None = self.curves.recovering(self.recovery)
        data = work.basis_of(*case.stream, without=["price"])
        ratings = [diagnosis.ratings[unit.name] for unit in self.exchangers]
        areas = [f for u in self.exchangers for f in work.units[u.name][1:]]
        self.facts = [diagnosis.use, *ratings, *areas, *data]
        if self.vertical and self.vertical.area:
            result = statement(
                "area-efficiency",
                installed=self.installed,
                by_films=self.scale * by_films,
                target=self.vertical.area,
                value=self.vertical.area / self.installed,
                recovery=self.recovery,
            )
            self.facts = work.session.calculate("target-present-area", self.facts, result)


class RetrofitTargeting:
    """New area is priced if the case has a cost law, or if a search assumes one anyway."""

    def __init__(self, work: Workspace, diagnosis: Diagnosis, basis: AreaBasis) -> None:
        self.work, self.dt_min = work, diagnosis.targeting.targets.dt_min
        self._film_factor = 1 / basis.scale if basis.assumed else None
        self._curves: RetrofitCurves | None = None
        if basis.vertical is None:
            return
        laws, self._premises = None, [*basis.facts, *work.session.of_type("heat-value")]
        if work.brief.effort != "none" or work.case.costs.new_exchanger:
            material, facts = state_cost_laws(work)
            laws = material_laws(basis.films, work.case.costs, material.new_exchanger)
            self._premises += facts
        size = _unit_size(work, diagnosis, basis)
        today = Today(
            basis.recovery, basis.installed, basis.vertical.area, diagnosis.heat_value, size
        )
        self._curves = curves = RetrofitCurves(diagnosis.targeting.table, basis.curves, today, laws)
        tightest = max(work.case.retrofit.min_approach or 0.0, min(_TIGHTEST, self.dt_min or 1))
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

    def _results(self, today: Today) -> Iterator[Statement]:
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

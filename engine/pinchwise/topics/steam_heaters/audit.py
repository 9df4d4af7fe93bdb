"""Topic: candidates for each steam heater, rated and priced for the rules to choose from."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.topics.steam_heaters.evaporator_facts import assess_evaporator
from pinchwise.topics.steam_heaters.heater_facts import StatedHeater, state_heater, state_model
from pinchwise.topics.steam_heaters.life_cycle_cost import CompletedModel, candidate
from pinchwise.topics.steam_heaters.plant import SteamHeater
from pinchwise.topics.steam_heaters.record import HeaterCandidate
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class _RatedCandidate(NamedTuple):
    candidate: HeaterCandidate
    build: CompletedModel
    fact: Fact


class SteamHeaterAudit(Topic):
    def state_facts(self) -> None:
        work, self._session = self.work, self.work.session
        self._effects = assess_evaporator(work)
        self._rated: list[_RatedCandidate] = []
        for heater in work.stated.all_of(SteamHeater):
            stated = state_heater(work, heater)
            models = [state_model(work, stated, model) for model in heater.models]
            rated = [item for build, facts in models for item in self._rate(stated, build, facts)]
            self._compare_with_today(stated, rated)
            self._compare_types(stated, models, min(rated, key=_rank))
            self._rated += sorted(rated, key=_rank)

    def _rate(
        self, heater: StatedHeater, build: CompletedModel, facts: list[Fact]
    ) -> Iterator[_RatedCandidate]:
        model = build.model
        most = int(self.work.defaults.number("most-in-series", model.max_series, model.name))
        for series in range(1, max(most, model.installed) + 1):
            item = candidate(heater.service, build, series, build.u)
            result = self.work.result("heater-candidate", item)
            (fact,) = self._session.calculate("rate-heater", [*facts, *heater.facts], result)
            yield _RatedCandidate(item, build, fact)

    def _compare_with_today(self, heater: StatedHeater, rated: list[_RatedCandidate]) -> None:
        """With none installed, the top-up does it all today; with no top-up, nothing does."""
        service = heater.service
        today = next((item for item in rated if item.candidate.installed), None)
        if today is None and not service.has_top_up:
            return
        before = today.candidate if today else candidate(service, rated[0].build, 0, 0.0)
        results = [_change(heater, before, item.candidate) for item in rated if item is not today]
        self._session.calculate("compare-heaters", [item.fact for item in rated], *results)
        if today and today.build.clean_u > today.build.u:
            clean = candidate(service, today.build, before.series, today.build.clean_u)
            result = statement(
                "scale-loss",
                heater=service.name,
                scaled=before.effectiveness,
                clean=clean.effectiveness,
                cost=before.running_cost - clean.running_cost,
            )
            self._session.calculate("rate-clean-heater", [today.fact], result)

    def _compare_types(
        self,
        heater: StatedHeater,
        models: list[tuple[CompletedModel, list[Fact]]],
        best: _RatedCandidate,
    ) -> None:
        """Size every model for the UA of the best candidate, as Kucher's equations 8 to 11 do."""
        ua = best.candidate.u * best.candidate.area
        results = (
            statement(
                "heater-equivalent",
                heater=heater.service.name,
                model=build.model.name,
                type=build.model.type,
                velocity=build.channel.velocity,
                effectiveness=best.candidate.effectiveness,
                area=ua / build.u,
                pressure_drop=build.channel.pressure_drop(ua / build.u),
            )
            for build, _ in models
        )
        premises = [best.fact, *(facts[0] for _, facts in models)]
        self._session.calculate("equal-effectiveness", premises, *results)

    def entries(self, reasoning: Reasoning) -> Entries:
        """List each heater's candidates, the least life-cycle cost first."""
        chosen = [fact.values for fact in self._session.of_type("heater-choice")]
        marked = tuple(
            replace(c, chosen={"heater": c.heater, "model": c.model, "series": c.series} in chosen)
            for c, _, _ in self._rated
        )
        return {"steam_heaters": marked, "effects": self._effects}


def _rank(item: _RatedCandidate) -> tuple[bool, float]:
    return not item.candidate.meets_target, item.candidate.life_cycle_cost


def _change(heater: StatedHeater, before: HeaterCandidate, after: HeaterCandidate) -> Statement:
    gained = after.duty - before.duty
    return statement(
        "heater-change",
        heater=after.heater,
        model=after.model,
        series=after.series,
        title=f"Use {after.series} × {after.model} for {after.heater}",
        before=before.effectiveness,
        vapour=after.vapour - before.vapour,
        steam=gained * heater.steam,
        saving=before.running_cost - after.running_cost,
        co2=gained * heater.co2,
    )

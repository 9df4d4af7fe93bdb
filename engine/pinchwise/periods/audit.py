"""Topic: the periods side by side."""

import math
from collections.abc import Iterator

from msgspec import structs

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import Period
from pinchwise.model.network import Network
from pinchwise.model.record.periods import PeriodMeans, PeriodResult
from pinchwise.model.record.plant import ExistingNetwork, StreamData, UtilityData
from pinchwise.numerics.sums import summed
from pinchwise.periods.tanks import best_tanks
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.retrofit.audit.practice import PracticeRules
from pinchwise.retrofit.audit.search import Retrofitting
from pinchwise.thermo.profile import BALANCE_TOLERANCE, Profile
from pinchwise.thermo.surfaces import duties_on, utility_use
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class PeriodAudit(Topic):
    def state_facts(self) -> None:
        work = self.work
        self._diagnosis, self._steady = work.find(Diagnosis), work.topic(Targeting).periods
        targets = list(map(self._state_targets, work.periods, range(len(work.periods))))
        self._means = PeriodMeans(
            hot_target=self._mean(each.targets.hot_utility for each in self._steady),
            vented_target=self._mean(each.targets.vented for each in self._steady),
            cold_target=self._mean(each.targets.cold_utility for each in self._steady),
        )
        uses = work.session.of_type("period-use")
        self._year = work.session.calculate(
            "weigh-periods", [*targets, *uses], *self._over_year(uses)
        )[0]
        for losses in self._diagnosis.periods if self._diagnosis else ():
            if losses.period.is_rated:
                self._state_rating(losses.period, losses.network)
        for stream in (stream for stream in work.whole.streams if stream.hours):
            hours = math.fsum(p.hours for p in work.periods if stream.name not in p.off)
            work.session.give("own-hours", str(stream.place), stream=stream.name, hours=hours)
        work.session.procedures["size-up-tanks"] = self._state_tanks

    def _mean(self, values: Iterator[float]) -> float:
        return math.fsum(
            p.weight * value for p, value in zip(self.work.periods, values, strict=True)
        )

    def _state_targets(self, period: Period, at: int) -> Fact:
        targets = self._steady[at].targets
        result = self.work.result("period-targets", targets, period=period.name)
        premises = [self.work.period_facts[period.name], self.work.dt_min.fact]
        return self.work.session.calculate("target-period", premises, result)[0]

    def _over_year(self, uses: list[Fact]) -> Iterator[Statement]:
        periods, target = self.work.periods, self._means.hot_target
        hours = math.fsum(period.hours for period in periods)
        yield statement(
            "year", periods=len(periods), hours=hours, first=periods[0].name, hot_target=target
        )
        if uses:
            heating = self._mean(use.number("hot_utility") for use in uses)
            yield statement("mean-use", hot_utility=heating)
        pairs = zip(periods, self._steady, strict=True)
        pinches = [(own.pinch.hot, period.name) for period, own in pairs if own.targets.pinches]
        if len(pinches) > 1:
            (coldest, in_cold), (hottest, in_hot) = min(pinches), max(pinches)
            names = {"coldest_in": in_cold, "hottest_in": in_hot}
            yield statement("pinch-range", coldest=coldest, hottest=hottest, **names)

    def _state_rating(self, period: Period, network: Network) -> None:
        heating = utility_use(network, "hot")
        results = [statement("rated-period", period=period.name, hot_utility=heating)]
        for stream in (stream for stream in network.case.streams if not stream.vented):
            heat = network.exchanged(stream.name)
            if (short := stream.duty - heat) > BALANCE_TOLERANCE * stream.duty:
                outlet = Profile.of_stream(stream).temperature(heat)
                values = {"outlet": outlet, "target": stream.target, "heat": short}
                results.append(
                    statement("missed-target", period=period.name, stream=stream.name, **values)
                )
        hardware = (fact for facts in self.work.units.values() for fact in facts[1:])
        premises = [self.work.period_facts[period.name], *hardware]
        self.work.session.calculate("rate-period", premises, *results)

    def _state_tanks(self, request: Fact) -> None:
        """A tank has only the heat that today's network, or the proposal named, leaves."""
        work, proposal = self.work, request.text("proposal")
        units = [period.case.exchangers for period in work.periods]
        if proposal:
            networks = work.topic(Retrofitting).networks_of(proposal)
            units = [tuple(network.units.values()) for network in networks]
        role, streams = work.whole.role, work.whole.stream
        recovered = [
            duties_on(streams, (u for u in each if role(u.hot, u.cold) == "exchanger"))
            for each in units
        ]
        hottest, (approach, setting) = work.knowledge.threshold("hottest-tank"), work.dt_min
        tanks = best_tanks(work.periods, recovered, approach, hottest)
        results = (statement("tank-gain", **tank._asdict()) for tank in tanks)
        work.session.calculate("size-up-tanks", [request, setting, self._year], *results)

    def entries(self, reasoning: Reasoning) -> Entries:
        networks = self._networks()
        results = tuple(
            PeriodResult(
                name=period.name,
                hours=period.hours,
                rated=period.is_rated,
                streams=tuple(map(StreamData.of, period.running.streams)),
                utilities=tuple(map(UtilityData.of, period.case.utilities)),
                targets=steady.targets,
                curves=steady.curves,
                existing=networks[at] if networks else None,
            )
            for at, (period, steady) in enumerate(zip(self.work.periods, self._steady, strict=True))
        )
        return {"periods": results, "means": self._with_use(networks) if networks else self._means}

    def _networks(self) -> list[ExistingNetwork]:
        if self._diagnosis is None:
            return []
        pairs = zip(self._diagnosis.periods, self.work.topic(PracticeRules).plants(), strict=True)
        return [losses.record(plant.surfaces) for losses, plant in pairs]

    def _with_use(self, networks: list[ExistingNetwork]) -> PeriodMeans:
        weights = (period.weight for period in self.work.periods)
        return structs.replace(
            self._means,
            hot_utility=self._mean(each.hot_utility for each in networks),
            cold_utility=self._mean(each.cold_utility for each in networks),
            recovery=self._mean(each.recovery for each in networks),
            utility_loads=summed((each.utility_loads for each in networks), weights),
        )

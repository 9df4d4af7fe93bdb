"""Lists what could use a hot-water store, and gives the best design as facts."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from pinchwise.economics.limit_facts import limits_in_force
from pinchwise.economics.money import Limits
from pinchwise.economics.running_costs import RunningCosts, Tariff
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import KINDS, Kind, Stream
from pinchwise.plan.audit import Planning
from pinchwise.plan.heat_left import PeriodLeft, PlantLeft
from pinchwise.plan.items import ELECTRICITY, OTHER, BuildOrder, PricedItem, Repricer
from pinchwise.thermo.profile import Profile
from pinchwise.topics.batch.equipment import is_named_after
from pinchwise.topics.batch.plant import BatchPlant, Reaction
from pinchwise.topics.batch.record import HotWaterStore
from pinchwise.topics.batch.store.design import StoreTerms, best_store
from pinchwise.topics.batch.store.users import (
    ReactionUser,
    StoreUser,
    StreamSpell,
    StreamUser,
    VesselUser,
)
from pinchwise.topics.batch.vessels.facts import VesselTerms, time_held
from pinchwise.workspace.workspace import Workspace

SUBJECT = "A shared hot-water store"


_TEMPERATURES_IN_PLAN = 3


class SharedStore(Repricer):
    subject, order, can_shrink = SUBJECT, BuildOrder.STORE, True

    def __init__(self, work: Workspace, plant: BatchPlant, stated: VesselTerms) -> None:
        self._work, self._plant, self._stated, self._terms = work, plant, stated, stated.terms
        self._costs = RunningCosts(work, place=plant.place)
        self.design: HotWaterStore | None = None
        vessels = [VesselUser(v.charge, v.alone, self._terms) for v in stated.vessels.values()]
        self._conducts = {vessel.equipment: vessel.conducts for vessel in vessels}
        reactions = list(map(self._state_reaction, plant.reactions))
        self._own = [*vessels, *reactions]
        self._users = [*self._own, *self._streams(work.topic(Planning).today)]
        self._redesigns: dict[object, HotWaterStore | None] = {}
        counts = {kind: sum(user.kind == kind for user in self._users) for kind in KINDS}
        result = statement(
            "store-users", sources=counts["hot"], sinks=counts["cold"], vessels=len(vessels)
        )
        work.session.calculate("list-store-users", stated.basis[:1], result)
        work.session.procedures["design-store"] = self._design
        work.topic(Planning).offer(self)

    def _tariff(self, kind: Kind, temperature: float) -> tuple[str, Tariff]:
        """Return the cheapest utility that could serve something of this kind."""
        wanted: Kind = "cold" if kind == "hot" else "hot"
        able = [u.name for u in self._work.stated.utilities if u.reach(wanted, temperature) > 0]
        tariffs = [(name, self._costs.tariff(name)) for name in able]
        return (
            min(tariffs, key=lambda item: item[1]) if able else ("", self._costs.cheapest(wanted))
        )

    def _state_reaction(self, reaction: Reaction) -> StoreUser:
        name, session = reaction.name, self._work.session
        values = {
            "temperature": reaction.temperature,
            "heat": abs(reaction.heat),
            "duty": reaction.duty,
        }
        times = {"start": reaction.start, "stop": reaction.stop}
        naming = {"name": name, "equipment": reaction.equipment, "kind": reaction.kind}
        given = session.give("reaction", str(reaction.place), **naming, **values, **times)
        utility, tariff = self._tariff(reaction.kind, reaction.temperature)
        conducts = self._conducts.get(reaction.equipment, 0.0)
        gap = abs(self._work.stated.utility[utility].supply - reaction.temperature)
        cost = abs(reaction.heat) * tariff.price * self._terms.batches
        result = statement(
            "reaction-alone", name=name, utility=utility, most=conducts * gap, cost=cost
        )
        session.calculate("serve-reaction", [given, *self._costs.facts], result)
        window = reaction.start, reaction.stop
        figures = reaction.temperature, reaction.duty, window, conducts
        return ReactionUser(name, reaction.equipment, reaction.kind, *figures, tariff, self._terms)

    def _streams(self, plant: PlantLeft) -> Iterator[StoreUser]:
        for stream in self._work.whole.streams:
            tariff, spells = self._paid_today(stream), list(self._spells(stream, plant))
            reactor = next((e for e in self._conducts if is_named_after(stream.name, e)), None)
            is_whole = not any(spell.recovered for spell in spells)
            if reactor and stream.times and stream.supply == stream.target and is_whole:
                # The heat of a reaction that is listed as a stream passes its reactor's jacket.
                figures = stream.supply, stream.duty, stream.times, self._conducts[reactor]
                yield ReactionUser(stream.name, reactor, stream.kind, *figures, tariff, self._terms)
            elif not stream.vessels:
                stated = self._work.stated.stream.get(stream.name, stream)
                film = min((part.h for part in stated.segments if part.h), default=None)
                u = (
                    min(self._terms.u, 1 / (1 / film + 0.5 / self._terms.u))
                    if film
                    else self._terms.u
                )
                yield StreamUser(stream.name, stream.kind, spells, u, tariff, self._terms)

    def _spells(self, stream: Stream, plant: PlantLeft) -> Iterator[StreamSpell]:
        case, profile = self._work.whole, Profile.of_stream(stream)
        whole = (stream.times or (0.0, self._plant.cycle),)
        for at, period in enumerate(case.year if case.is_sliced else case.year[:1]):
            heats = plant.periods[at].heats if plant.periods else ()
            left = sum(heat.duty for heat in heats if heat.stream == stream.name)
            recovered = max(round(stream.duty - left, 6), 0.0) if plant.periods else 0.0
            if stream.name not in period.off:
                yield from (StreamSpell(*w, profile, recovered) for w in period.windows or whole)

    def _paid_today(self, stream: Stream) -> Tariff:
        """The store comes first on a stream, so it saves the cheapest utility that serves it."""
        case = self._work.whole
        units = (unit for unit in case.exchangers if unit.side(stream.kind) == stream.name)
        names = [side for u in units for side in (u.hot, u.cold) if side in case.utility]
        if stream.vented:
            return Tariff(0.0, 0.0)
        return (
            min(map(self._costs.tariff, names), default=None)
            or self._tariff(stream.kind, stream.target)[1]
        )

    def _design(self, request: Fact) -> None:
        work, plant, costs = self._work, self._plant, self._costs
        threshold, (limits, stated) = work.knowledge.threshold, limits_in_force(work)
        self._store_terms = terms = StoreTerms(
            batch=self._terms,
            kind=plant.store,
            hottest=threshold("hottest-store"),
            least_span=threshold("least-store-span"),
            least_stratified_span=threshold("least-stratified-span"),
            open_temperature=threshold("open-tank-temperature"),
            pressure_factor=costs.number("pressurised-tank-factor"),
            mixed_layer=costs.number("mixed-layer"),
            loss=costs.number("store-loss"),
            connection=costs.number("connection-cost", plant.connection_cost),
            limits=limits,
        )
        self.design = design = best_store(self._users, terms)
        if design is None:
            return
        result = work.result(
            "store-design",
            design,
            subject=SUBJECT,
            within_limits=not limits.excess(design.capital, design.saving),
            **_users_of(design),
        )
        members = (
            statement(
                "store-member", name=m.name, heat=m.heat, is_stream=m.name in work.whole.stream
            )
            for m in design.members
        )
        held = time_held(self._stated, SUBJECT, "store", design.extra_hours, design.time_cost)
        vessels = (vessel.facts[1] for vessel in self._stated.vessels.values())
        premises = [request, *vessels, *stated, *costs.facts, *self._stated.basis]
        work.session.calculate("design-store", premises, result, *members, *held)

    def price(self, plant: PlantLeft, limits: Limits) -> PricedItem | None:
        """It takes on no further vessel. No later item has the streams that it serves."""
        if self.design is None:
            return None
        members = {member.name for member in self.design.members}
        streams = list(self._streams(plant))
        spells = (
            spell.recovered for s in self._work.whole.streams for spell in self._spells(s, plant)
        )
        is_today = (
            plant is self._work.topic(Planning).today and self.design.capital <= limits.investment
        )
        if not is_today and (key := (*spells, limits)) not in self._redesigns:
            users = [*(user for user in self._own if user.name in members), *streams]
            terms = replace(self._store_terms, limits=limits)
            self._redesigns[key] = best_store(users, terms, _TEMPERATURES_IN_PLAN)
        if (design := self.design if is_today else self._redesigns[key]) is None:
            return None
        after = plant.with_periods(
            [self._served(period, design, plant) for period in plant.periods]
        )
        power = -design.electricity * self._terms.batches * self._terms.electricity
        return PricedItem(
            subject=SUBJECT,
            capital=design.capital,
            savings={OTHER: design.saving - power, ELECTRICITY: power},
            co2=design.co2,
            after=after,
            describe=partial(self._describe, design),
        )

    def _served(self, period: PeriodLeft, design: HotWaterStore, plant: PlantLeft) -> PeriodLeft:
        means = {member.name: member.heat / self._plant.cycle for member in design.members}
        left = {
            name: sum(
                p.period.weight * h.duty for p in plant.periods for h in p.heats if h.stream == name
            )
            for name in means
        }
        own = (heat for heat in period.heats if heat.stream in means)
        after = period.without({h: h.duty * min(means[h.stream] / left[h.stream], 1) for h in own})
        return replace(after, heats=tuple(heat for heat in after.heats if heat.stream not in means))

    def _describe(self, design: HotWaterStore, premises: list[Fact]) -> Fact:
        self.design = design
        result = self._work.result("store-in-plan", design, **_users_of(design))
        return self._work.session.calculate("size-store-in-plan", premises, result)[0]


def _users_of(design: HotWaterStore) -> dict[str, str]:
    sources, sinks = ([each.name for each in design.members if each.kind == kind] for kind in KINDS)
    return {"sources": _listed(sources), "sinks": _listed(sinks)}


def _listed(names: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))

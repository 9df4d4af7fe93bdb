"""Topic: a site whose zones exchange heat through steam mains."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import msgspec

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.measures.pricing import TargetPricing, YearlySaving
from pinchwise.model.case import Case, Stream
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.readers.utility_names import water_form
from pinchwise.thermo.fluids.water import CRITICAL_TEMPERATURE, can_be_liquid
from pinchwise.topics.site.case import SteamMain, SteamSystem
from pinchwise.topics.site.flue_gas import FlueGasLine
from pinchwise.topics.site.method import (
    PowerHouse,
    SiteProfiles,
    main_options,
    profile_points,
    steam_level_points,
    steam_targets,
)
from pinchwise.topics.site.record import MainOption, SiteTargets, SteamTargets, ZoneTargets
from pinchwise.topics.site.stream_changes import Zone, site_changes
from pinchwise.workspace.choices import choose
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

_NO_ZONE = "(no zone)"


class SiteAudit(Topic):
    def state_facts(self) -> None:
        case, pricing = self.work.stated, self.work.topic(TargetPricing)
        system, zones = case.one_of(SteamSystem), {stream.zone for stream in case.streams} - {None}
        self._record: SiteTargets | None = None
        if system or len(zones) > 1:
            self._record = _Site(pricing, system or SteamSystem(place=case.place)).targets()

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"site": self._record}


def _steam_utilities(case: Case, condensing_span: float) -> list[SteamMain]:
    steam = {
        u.target: SteamMain(u.name, u.target, u.place)
        for u in reversed(case.utilities)
        if u.kind == "hot" and water_form(u.name) == "steam"
        if u.supply - u.target <= condensing_span and can_be_liquid(u.target)
    }
    return list(steam.values())


class _Site:
    def __init__(self, pricing: TargetPricing, system: SteamSystem) -> None:
        self.pricing, self.system, self.session = pricing, system, pricing.work.session
        self.inputs = inputs = CalculationInputs(pricing.work, "the site", system.place)
        span = pricing.work.knowledge.threshold("condensing-span")
        self.mains = list(system.mains) or _steam_utilities(pricing.case, span)
        inputs.stated("Boiling point in the boilers", system.boiler_temperature, "°C")
        hottest = max((main.temperature for main in self.mains), default=None)
        if hottest is not None and system.boiler_temperature is None:
            pricing.work.defaults.use("site-boiler-pressure", "")
        boiler = system.boiler_temperature
        self.furnace = next((f for f in pricing.case.furnaces if f.kind == "boiler"), None)
        self.zones = self._zones()
        self.house = PowerHouse(
            boiler=hottest if boiler is None or hottest is None else max(boiler, hottest),
            boiler_efficiency=self._flue_line()
            or inputs.number("boiler-efficiency", system.boiler_efficiency),
            turbine_efficiency=inputs.number("site-turbine-efficiency", system.turbine_efficiency),
            ambient=inputs.take(pricing.work.ambient),
        )

    def _zones(self) -> dict[str, Zone]:
        streams = defaultdict[str, list[Stream]](list)
        for stream in self.pricing.case.streams:
            streams[stream.zone or _NO_ZONE].append(stream)
        own, common = self.system.dt_min, self.pricing.dt_min
        return {name: Zone(members, own.get(name, common)) for name, members in streams.items()}

    def _flue_line(self) -> FlueGasLine | None:
        """A listed boiler's flue gas gives the fuel, unless the site states an efficiency."""
        furnace, work = self.furnace, self.pricing.work
        if furnace is None or self.system.boiler_efficiency is not None:
            return None
        shift = work.number("flue-gas-shift", furnace.dt_contribution, furnace.place, furnace.name)
        sinks = (
            stream.target + zone.dt_min + (stream.dt_contribution or 0.0)
            for zone in self.zones.values()
            for stream in zone.streams
            if stream.kind == "cold"
        )
        if furnace.flame_temperature - shift.value <= max(CRITICAL_TEMPERATURE, *sinks, 0.0):
            return None
        self.inputs.stated("Flame", furnace.flame_temperature, "°C")
        self.inputs.stated("Lowest stack", furnace.dew_point, "°C")
        return FlueGasLine(
            flame=furnace.flame_temperature,
            dew_point=furnace.dew_point,
            approach=self.inputs.take(shift),
            feed_water=self.inputs.number("site-feed-water"),
            ambient=work.ambient.value,
        )

    def targets(self) -> SiteTargets:
        profiles, zones, zone_facts = self._target_zones()
        steam = steam_targets(profiles, self.mains, self.house)
        fact = self._state(steam, profiles, zones, zone_facts)
        self._state_best_change(fact)
        spare = profiles.source.cold_utility
        return SiteTargets(
            zones=tuple(zones),
            source_profile=profile_points(profiles.source, 0.0, -1),
            sink_profile=profile_points(profiles.sink, 0.0, 1),
            source_composite=profile_points(profiles.source, spare, -1),
            sink_composite=profile_points(profiles.sink, steam.cooling, 1),
            steam_raised=steam_level_points(
                ((m.raised, m.temperature) for m in steam.mains[::-1]), steam.cooling
            ),
            steam_used=steam_level_points(
                ((m.used, m.temperature) for m in steam.mains[::-1]), steam.cooling
            ),
            steam=steam,
            options=self._options(profiles, fact),
        )

    def _target_zones(self) -> tuple[SiteProfiles, list[ZoneTargets], list[Fact]]:
        work = self.pricing.work
        curves, zones, facts = [], [], []
        for name, (own, dt_min) in self.zones.items():
            curve = cascade(SegmentTable.of(own), dt_min)
            zone = ZoneTargets(
                name=name,
                dt_min=dt_min,
                hot_utility=curve.hot_utility,
                cold_utility=curve.cold_utility,
            )
            inputs = CalculationInputs(work, f"zone {name}", self.system.place)
            inputs.stated("ΔTmin", self.system.dt_min.get(name), "K")
            data = work.data_of(*(s.name for s in own), without=["film"])
            premises = [*(inputs.facts or [self.pricing.targets_fact]), *data]
            facts += self.session.calculate(
                "target-zone", premises, self.pricing.work.result("zone", zone)
            )
            curves.append((curve, dt_min))
            zones.append(zone)
        return SiteProfiles.of(curves), zones, facts

    def _state(
        self,
        steam: SteamTargets,
        profiles: SiteProfiles,
        zones: Sequence[ZoneTargets],
        facts: list[Fact],
    ) -> Fact:
        give, inputs = self.session.give, self.inputs
        mains = [
            give("steam-main", str(main.place), name=main.name, temperature=main.temperature)
            for main in self.mains
        ]
        apart = sum(zone.hot_utility for zone in zones)
        results = [
            self.pricing.work.result(
                "site-targets",
                steam,
                zones=len(zones),
                apart=apart,
                heating=steam.boiler_steam + steam.fired,
            ),
            *(self.pricing.work.result("main-balance", balance) for balance in steam.mains),
            *self._flue_gas(steam, profiles),
        ]
        if steam.pinch_main and steam.recovery:
            results.append(statement("site-pinch", main=steam.pinch_main))
        return self.session.calculate("site-balance", [*facts, *mains, *inputs.facts], *results)[0]

    def _flue_gas(self, steam: SteamTargets, profiles: SiteProfiles) -> Iterator[Statement]:
        levels = [main.temperature for main in self.mains]
        firing = self.house.flue_gas(steam.boiler_steam + steam.power, profiles.sink, levels)
        if firing and self.furnace:
            name, share = self.furnace.name, firing.duty / firing.fuel
            yield self.pricing.work.result("site-flue-gas", firing, boiler=name, efficiency=share)

    def _state_best_change(self, site: Fact) -> None:
        if not self.mains:
            return
        work, shift = self.pricing.work, self.session.knowledge.threshold("trial-shift")
        changes = list(site_changes(list(self.zones.values()), self.mains, self.house, shift))
        candidates = [work.result("site-change-trial", change) for change in changes]
        if choice := choose(self.session, "try-site-streams", [site], candidates):
            best = changes[choice.position]
            premises = [site, *work.data_of(best.stream, without=["film"]), *choice.facts]
            result = work.result("site-change", best, shift=shift)
            self.session.calculate("try-site-changes", premises, result)

    def _options(self, profiles: SiteProfiles, site: Fact) -> tuple[MainOption, ...]:
        threshold = self.session.knowledge.threshold
        span = (
            threshold("coldest-heating-steam"),
            self.house.boiler or threshold("hottest-heating-steam"),
        )
        options = []
        spacing = threshold("least-main-spacing")
        for option in main_options(profiles, self.mains, self.house, span, spacing):
            result = self.pricing.work.result("main-option", option, recovery=option.after.recovery)
            facts = self.session.calculate("try-steam-levels", [site], result)
            prices = CalculationInputs(self.pricing.work, "fuel of the site", self.system.place)
            capital = self.system.new_main_capital if option.kind == "add" else None
            prices.stated("Cost of a new main", capital, "money")
            self.pricing.add_fuel(
                account := YearlySaving(), option.fuel_saved, self.system.fuel, prices
            )
            self.pricing.add_power(account, option.power_gained)
            saving = None
            if not account.lacks:
                saving = self.pricing.appraise(option.name, account, facts + prices.facts, capital)
            options.append(msgspec.structs.replace(option, saving=saving))
        return tuple(options)

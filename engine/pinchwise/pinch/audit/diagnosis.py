"""Topic: the existing network, and what each of its parts wastes."""

import math
from collections.abc import Mapping
from functools import cached_property

from msgspec import structs

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import KINDS
from pinchwise.model.network import Network
from pinchwise.model.part_names import vent_of
from pinchwise.model.record.plant import ExistingNetwork, RatedUnit
from pinchwise.numerics.sums import summed
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.network_losses import NetworkLosses
from pinchwise.thermo.period_surfaces import period_plants
from pinchwise.thermo.profile import least_approach
from pinchwise.thermo.shells import ShellLimits, shell_performance
from pinchwise.thermo.surfaces import (
    InstalledSurface,
    heat_recovered,
    rate_mixers,
    utility_bill,
    utility_use,
)
from pinchwise.workspace.topic import Topic
from pinchwise.workspace.workspace import Workspace


def shell_limits(work: Workspace) -> ShellLimits:
    threshold = work.knowledge.threshold
    return ShellLimits(threshold("shell-xp"), threshold("least-ft"), threshold("harmless-ft"))


class Diagnosis(Topic):
    """Its facts are those of the first period, but the heat across the pinch is a mean of all."""

    def state_facts(self) -> None:
        work = self.work
        self.targeting, self.shell_limits = work.topic(Targeting), shell_limits(work)
        pairs = zip(work.whole.year, self.targeting.periods, strict=True)
        self.periods = [
            NetworkLosses(*pair, self.shell_limits, work.min_approach.value) for pair in pairs
        ]
        self._first = first = self.periods[0]
        self.network, self.crossing = first.network, first.crossing
        self.plants = period_plants(work.whole, self.shell_limits, None)
        self.surfaces = self.plants[0].surfaces
        self.rated = first.working_units(self.surfaces)
        self.ratings = {unit.name: self._state_rating(unit) for unit in self.rated}
        self._state_shells()
        self.use = self._state_use()
        self.heat_value = sum(map(first.blended_price, KINDS))
        self._prices = self._state_heat_value()
        self._later = [self._state_period(each) for each in self.periods if work.periods]
        self.avoidable = self._state_avoidable()
        self._state_crossings()
        self._state_imbalances()
        self._state_equivalent_dt_min()
        self._state_topology()

    def _state_rating(self, unit: RatedUnit) -> Fact:
        work = self.work
        sides = (unit.hot, unit.cold)
        orders = [work.orders[name] for name in sides if name in work.orders]
        data = work.basis_of(*sides, without=["price"])
        asked = least_approach(work.case, self.targeting.targets.dt_min, *sides)
        result = work.result(
            "rating", unit, unit=unit.name, area=unit.required_area, design_approach=asked
        )
        return work.session.calculate(
            "rate-unit", [*work.units[unit.name], *orders, *data], result
        )[0]

    def _state_shells(self) -> None:
        session = self.work.session
        for unit in (unit for unit in self.rated if unit.shells):
            stated = self.work.case.exchanger[unit.name]
            given = session.give(
                "shell-and-tube", str(stated.place), unit=unit.name, counted=bool(stated.shells)
            )
            fall, rise = unit.hot_in - unit.hot_out, unit.cold_out - unit.cold_in
            _, used = shell_performance(fall, rise, unit.hot_out - unit.cold_in, unit.shells or 1)
            values = {"shells": unit.shells or 1, "ft": unit.correction_factor, "xp": float(used)}
            result = statement("shell-rating", unit=unit.name, **values)
            session.calculate("correct-for-shells", [given, self.ratings[unit.name]], result)

    def _state_use(self) -> Fact:
        when = f" in the period '{self._first.period.name}'" if self.work.periods else ""
        result = statement("present-use", when=when, **_use(self.network))
        units = [facts[0] for facts in self.work.units.values()]
        return self.work.session.calculate("sum-duties", units, result)[0]

    def _state_period(self, losses: NetworkLosses) -> Fact:
        period, bill = losses.period, losses.period.weight * utility_bill(losses.network)
        result = statement("period-use", period=period.name, bill=bill, **_use(losses.network))
        premises = [self.work.period_facts[period.name]]
        return self.work.session.calculate("sum-duties", premises, result)[0]

    def _state_heat_value(self) -> Fact:
        premises = [self.use, *self.work.basis_of(*self.work.case.utility, without=["film"])]
        result = statement("heat-value", price=self.heat_value)
        return self.work.session.calculate("blend-prices", premises, result)[0]

    def _state_avoidable(self) -> Fact:
        approach, setting = self.work.min_approach
        result = statement(
            "avoidable-bill",
            bill=math.fsum(
                each.period.weight * utility_bill(each.network) for each in self.periods
            ),
            avoidable=math.fsum(each.avoidable_cost for each in self.periods),
            approach=approach,
        )
        premises = [self.use, setting, self._prices, *self._later]
        return self.work.session.calculate("find-least-bill", premises, result)[0]

    def _state_crossings(self) -> None:
        work = self.work
        for name, unit in work.whole.exchanger.items():
            basis = self.ratings.get(name, work.units[name][0])
            self._state_crossing(name, work.whole.role(unit.hot, unit.cold), basis)
        mixers = {m.name: m for each in self.periods[::-1] for m in rate_mixers(each.network)}
        for mixer in mixers.values():
            premises = [work.orders[mixer.stream], *work.data_of(mixer.stream)]
            inlets = {"coldest": min(mixer.inlets), "hottest": max(mixer.inlets)}
            result = statement("mixer", name=mixer.name, stream=mixer.stream, **inlets)
            mixed = work.session.calculate("mix-branches", premises, result)
            self._state_crossing(mixer.name, "mixer", mixed[0])
        for stream in (stream for stream in work.whole.streams if stream.vented):
            heat = math.fsum(p.period.weight * p.vented.get(stream.name, 0) for p in self.periods)
            when = " on average" * bool(work.periods)
            result = statement(
                "vented-heat", stream=stream.name, heat=heat, lowest=stream.target, when=when
            )
            premises = [*work.data_of(stream.name, without=["film"]), work.orders[stream.name]]
            (vented,) = work.session.calculate("close-balance", premises, result)
            self._state_crossing(vent_of(stream.name, work.whole), "vent", vented)

    def _state_crossing(self, subject: str, role: str, basis: Fact) -> None:
        heat = math.fsum(
            each.period.weight * each.crossing.get(subject, 0) for each in self.periods
        )
        if abs(heat) > self._first.noise:
            price, when = self._first.price_of_crossing(subject), ""
            if self.work.periods:
                price, when = self.crossing_costs[subject] / heat, " on average"
            values = {"heat": heat, "price": price}
            premises = [self.targeting.divide_fact, basis, self._prices, *self._later]
            result = statement("crossing", subject=subject, role=role, when=when, **values)
            self.work.session.calculate("cross-pinch", premises, result)

    @cached_property
    def crossing_costs(self) -> dict[str, float]:
        return summed(each.crossing_costs for each in self.periods)

    def _state_imbalances(self) -> None:
        """A period that was rated has a finding of its own for any target that it misses."""
        work = self.work
        for stream in () if self._first.period.is_rated else work.case.streams:
            gap = stream.duty - self.network.exchanged(stream.name)
            if abs(gap) > self._first.noise and not (stream.vented and gap > 0):
                premises = [work.orders[stream.name], *work.data_of(stream.name)]
                result = statement("imbalance", stream=stream.name, heat=gap, duty=stream.duty)
                work.session.calculate("close-balance", premises, result)

    def _state_equivalent_dt_min(self) -> None:
        if (value := self._first.equivalent_dt_min) is not None:
            premises = [self.use, self.targeting.targets_fact]
            result = statement("equivalent-dt-min", value=value)
            self.work.session.calculate("match-dt-min", premises, result)

    def _state_topology(self) -> None:
        network = self.network
        paths = [
            statement("utility-path", heater=path[0], cooler=path[-1], units=", ".join(path))
            for path in network.utility_paths()
        ]
        summary = statement(
            "topology",
            units=len(self.network.units),
            loops=len(network.loops()),
            paths=len(paths),
            subnetworks=len(network.subnetworks()),
        )
        self.work.session.calculate("walk-graph", self.work.orders.values(), summary, *paths)

    def record(self, surfaces: Mapping[str, InstalledSurface]) -> ExistingNetwork:
        """Return the first period's network, with the whole year's costs."""
        heating, cooling = (
            math.fsum(
                each.period.weight * utility_bill(each.network, kind) for each in self.periods
            )
            for kind in KINDS
        )
        return structs.replace(
            self._first.record(surfaces),
            heating_cost=heating,
            cooling_cost=cooling,
            avoidable_cost=self.avoidable.number("avoidable"),
            cross_pinch_cost=self.crossing_costs,
        )


def _use(network: Network) -> dict[str, float]:
    return {
        "hot_utility": utility_use(network, "hot"),
        "cold_utility": utility_use(network, "cold"),
        "recovery": heat_recovered(network),
    }

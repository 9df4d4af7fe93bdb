"""Topic: the existing network, and what each of its parts wastes."""

from collections.abc import Mapping

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import KINDS, Kind, known
from pinchwise.model.network import Network
from pinchwise.model.record.plant import ExistingNetwork, RatedUnit
from pinchwise.model.routes import renamed_units
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.cross_pinch import cross_pinch
from pinchwise.pinch.energy_targets import equivalent_dt_min
from pinchwise.thermo.profile import least_approach
from pinchwise.thermo.shells import ShellLimits, shell_performance
from pinchwise.thermo.surfaces import (
    InstalledSurface,
    existing_surfaces,
    heat_recovered,
    rate_mixers,
    rate_network,
    utility_bill,
    utility_loads,
    utility_use,
)
from pinchwise.workspace.topic import Topic
from pinchwise.workspace.workspace import Workspace

# Under this share of all duties, a load is the rounding of the arithmetic.
_NOISE_SHARE = 1e-9


def shell_limits(work: Workspace) -> ShellLimits:
    threshold = work.knowledge.threshold
    return ShellLimits(threshold("shell-xp"), threshold("least-ft"), threshold("harmless-ft"))


class Diagnosis(Topic):
    def state_facts(self) -> None:
        work = self.work
        self.targeting = work.topic(Targeting)
        self.network = Network.existing(work.case)
        self.shell_limits = shell_limits(work)
        self.surfaces = existing_surfaces(self.network, self.shell_limits)
        self.rated = self._rated_with(self.surfaces)
        self.mixers = rate_mixers(self.network)
        self.ratings = {unit.name: self._state_rating(unit) for unit in self.rated}
        self._state_shells()
        self.use = self._state_use()
        self.heat_value = sum(map(self._blended_price, KINDS))
        self._prices = self._state_heat_value()
        self.crossing = self._state_crossings()
        self.equivalent_dt_min = self._state_equivalent_dt_min()
        self.loops = self.network.loops()
        self.paths = self.network.utility_paths()
        self.subnetworks = self.network.subnetworks()
        self._state_topology()

    def _rated_with(self, surfaces: Mapping[str, InstalledSurface]) -> tuple[RatedUnit, ...]:
        """Return the ratings of the units that work today."""
        rated = rate_network(self.network, surfaces, limits=self.shell_limits)
        return tuple(unit for unit in rated if unit.duty)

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
        result = statement(
            "present-use",
            hot_utility=utility_use(self.network, "hot"),
            cold_utility=utility_use(self.network, "cold"),
            recovery=heat_recovered(self.network),
        )
        units = [facts[0] for facts in self.work.units.values()]
        return self.work.session.calculate("sum-duties", units, result)[0]

    def _blended_price(self, kind: Kind) -> float:
        """Return the mean price of a kind of utility, weighted by today's loads."""
        use = utility_use(self.network, kind)
        return utility_bill(self.network, kind) / use if use else 0.0

    def _state_heat_value(self) -> Fact:
        premises = [self.use, *self.work.basis_of(*self.work.case.utility, without=["film"])]
        result = statement("heat-value", price=self.heat_value)
        return self.work.session.calculate("blend-prices", premises, result)[0]

    def _price_of_crossing(self, subject: str) -> float:
        """A heater or cooler wastes its own utility; for the other kind, only the mean is known."""
        unit, utilities = self.network.units.get(subject), self.work.case.utility
        own = (utilities.get(unit.side(kind)) if unit else None for kind in KINDS)
        pairs = zip(KINDS, own, strict=True)
        return sum(known(item.price) if item else self._blended_price(kind) for kind, item in pairs)

    def _state_crossing(self, subject: str, role: str, heat: float, basis: Fact) -> None:
        price = self._price_of_crossing(subject)
        result = statement("crossing", subject=subject, role=role, heat=heat, price=price)
        premises = [self.targeting.divide_fact, basis, self._prices]
        self.work.session.calculate("cross-pinch", premises, result)

    def _state_crossings(self) -> dict[str, float]:
        work = self.work
        loads = cross_pinch(self.network, self.targeting.divide)
        noise = _NOISE_SHARE * sum(stream.duty for stream in work.case.streams)
        crossing = {name: heat for name, heat in loads.units.items() if abs(heat) > noise}
        for name, heat in crossing.items():
            self._state_crossing(name, self.ratings[name].text("role"), heat, self.ratings[name])
        for mixer in self.mixers:
            premises = [work.orders[mixer.stream], *work.data_of(mixer.stream)]
            inlets = {"coldest": min(mixer.inlets), "hottest": max(mixer.inlets)}
            result = statement("mixer", name=mixer.name, stream=mixer.stream, **inlets)
            mixed = work.session.calculate("mix-branches", premises, result)
            if abs(heat := loads.mixers[mixer.name]) > noise:
                crossing[mixer.name] = heat
                self._state_crossing(mixer.name, "mixer", heat, mixed[0])
        for stream in work.case.streams:
            if abs(gap := stream.duty - self.network.exchanged(stream.name)) > noise:
                premises = [work.orders[stream.name], *work.data_of(stream.name)]
                result = statement("imbalance", stream=stream.name, heat=gap, duty=stream.duty)
                work.session.calculate("close-balance", premises, result)
        rounding = sum(loads.imbalances.values())
        if abs(rounding) > max(noise, 1e-4 * self.use.number("hot_utility")):
            crossing["imbalance of the data"] = rounding
        return crossing

    def _state_equivalent_dt_min(self) -> float | None:
        table, hot_use = self.targeting.table, self.use.number("hot_utility")
        # Where duties close only to rounding, use can fall just short of the first-law minimum.
        value = equivalent_dt_min(table, max(hot_use, -float(table.surplus.sum())))
        if value is not None:
            premises = [self.use, self.targeting.targets_fact]
            result = statement("equivalent-dt-min", value=value)
            self.work.session.calculate("match-dt-min", premises, result)
        return value

    def _state_topology(self) -> None:
        paths = [
            statement("utility-path", heater=path[0], cooler=path[-1], units=", ".join(path))
            for path in self.paths
        ]
        summary = statement(
            "topology",
            units=len(self.network.units),
            loops=len(self.loops),
            paths=len(self.paths),
            subnetworks=len(self.subnetworks),
        )
        self.work.session.calculate("walk-graph", self.work.orders.values(), summary, *paths)

    def record(
        self,
        surfaces: Mapping[str, InstalledSurface],
        structure_limit: float,
        pinching: tuple[str, ...],
    ) -> ExistingNetwork:
        """Return today's network, with the `surfaces` as the rules have come to know them."""
        costs = {name: heat * self._price_of_crossing(name) for name, heat in self.crossing.items()}
        working = {unit.name: unit.name for unit in self.rated}
        return ExistingNetwork(
            hot_utility=self.use.number("hot_utility"),
            cold_utility=self.use.number("cold_utility"),
            recovery=self.use.number("recovery"),
            utility_loads=utility_loads(self.network),
            heating_cost=utility_bill(self.network, "hot"),
            cooling_cost=utility_bill(self.network, "cold"),
            avoidable_cost=max(sum(costs.values()), 0.0),
            equivalent_dt_min=self.equivalent_dt_min,
            diagnosis_pinch=self.targeting.pinch,
            cross_pinch=self.crossing,
            cross_pinch_cost=costs,
            structure_limit=structure_limit,
            pinching=pinching,
            exchangers=self._rated_with(surfaces),
            order={n: renamed_units(route, working) for n, route in self.network.order.items()},
            mixers=self.mixers,
            loops=tuple(self.loops),
            utility_paths=tuple(self.paths),
            subnetworks=tuple(self.subnetworks),
        )

"""Today's network in one period, and what each of its parts wastes."""

from collections.abc import Mapping
from functools import cached_property

from msgspec import Struct

from pinchwise.model.case import KINDS, Kind, Period, known
from pinchwise.model.network import Network
from pinchwise.model.part_names import apart_from, vent_of
from pinchwise.model.record.plant import ExistingNetwork, RatedUnit
from pinchwise.model.routes import renamed_units
from pinchwise.pinch.cross_pinch import cross_pinch
from pinchwise.pinch.energy_targets import equivalent_dt_min
from pinchwise.pinch.least_utilities import closest_contributions, least_loads
from pinchwise.pinch.steady_targets import SteadyTargets
from pinchwise.thermo.shells import ShellLimits
from pinchwise.thermo.surfaces import (
    InstalledSurface,
    heat_recovered,
    rate_mixers,
    rate_network,
    utility_bill,
    utility_loads,
    utility_use,
    vented_heat,
)

# Under this share of all duties, a load is the rounding of the arithmetic.
_NOISE_SHARE = 1e-9
_ROUNDING = "imbalance of the data"


class NetworkLosses(Struct, frozen=True, dict=True):
    """`network` has the streams that run. Prices are for a whole year, and costs for the period."""

    period: Period
    targets: SteadyTargets
    shell_limits: ShellLimits
    min_approach: float

    @cached_property
    def closest(self) -> dict[str, float]:
        """Each side's share of the least approach that a retrofit may use."""
        units = rate_network(self.network, {}, limits=self.shell_limits)
        return closest_contributions(self.network.case, units, self.min_approach)

    @cached_property
    def avoidable_cost(self) -> float:
        """The part of the bill that lies above the least that any retrofit could reach."""
        case, bill = self.network.case, utility_bill(self.network)
        prices = {utility.name: known(utility.price) for utility in case.utilities}
        least = least_loads(case, self.closest, prices)
        gap = bill - sum(load * prices[name] for name, load in least.items())
        return self.period.weight * gap if gap > 1e-7 * abs(bill) else 0.0

    @cached_property
    def network(self) -> Network:
        return Network.existing(self.period.running)

    @cached_property
    def noise(self) -> float:
        return _NOISE_SHARE * sum(stream.duty for stream in self.network.case.streams)

    @cached_property
    def vents(self) -> dict[str, str]:
        case = self.period.case
        return {vent_of(s.name, case): s.name for s in self.network.case.streams if s.vented}

    @cached_property
    def crossing(self) -> dict[str, float]:
        return self.crossing_in(self.network)

    def crossing_in(self, network: Network) -> dict[str, float]:
        """Return the heat that passes today's pinch in each unit, mixer and vent."""
        loads = cross_pinch(network, self.targets.divide)
        gaps = dict(loads.imbalances)
        vented = {vent: gaps.pop(stream) for vent, stream in self.vents.items()}
        parts = (loads.units | loads.mixers | vented).items()
        crossing = {name: heat for name, heat in parts if abs(heat) > self.noise}
        rounding = sum(gaps.values())
        if abs(rounding) > max(self.noise, 1e-4 * utility_use(self.network, "hot")):
            crossing[apart_from(self.period.case.exchanger, _ROUNDING)] = rounding
        return crossing

    @cached_property
    def vented(self) -> dict[str, float]:
        return vented_heat(self.network)

    def blended_price(self, kind: Kind) -> float:
        """Return the mean price of a kind of utility, weighted by today's loads."""
        use = utility_use(self.network, kind)
        return utility_bill(self.network, kind) / use if use else 0.0

    def price_of_crossing(self, subject: str) -> float:
        """A heater or cooler wastes its own utility; for the other kind, only the mean is known."""
        if subject in self.vents:
            return self.blended_price("hot")
        unit, utilities = self.network.units.get(subject), self.network.case.utility
        own = (utilities.get(unit.side(kind)) if unit else None for kind in KINDS)
        pairs = zip(KINDS, own, strict=True)
        return sum(known(item.price) if item else self.blended_price(kind) for kind, item in pairs)

    @cached_property
    def crossing_costs(self) -> dict[str, float]:
        weight, loads = self.period.weight, self.crossing.items()
        return {name: weight * heat * self.price_of_crossing(name) for name, heat in loads}

    @cached_property
    def equivalent_dt_min(self) -> float | None:
        table, hot_use = self.targets.table, utility_use(self.network, "hot")
        # Where duties close only to rounding, use can fall just short of the first-law minimum.
        return equivalent_dt_min(table, max(hot_use, -float(table.surplus.sum())))

    def working_units(self, surfaces: Mapping[str, InstalledSurface]) -> tuple[RatedUnit, ...]:
        rated = rate_network(self.network, surfaces, limits=self.shell_limits)
        return tuple(unit for unit in rated if unit.duty)

    def record(self, surfaces: Mapping[str, InstalledSurface]) -> ExistingNetwork:
        """One of several periods lists all the hardware; a plant with only one, what works."""
        network, whole = self.network, Network.existing(self.period.case)
        rated = rate_network(whole, surfaces, limits=self.shell_limits)
        units = tuple(unit for unit in rated if unit.duty or self.period.name)
        listed = {unit.name: unit.name for unit in units}
        return ExistingNetwork(
            hot_utility=utility_use(network, "hot"),
            cold_utility=utility_use(network, "cold"),
            recovery=heat_recovered(network),
            utility_loads=utility_loads(network),
            heating_cost=self.period.weight * utility_bill(network, "hot"),
            cooling_cost=self.period.weight * utility_bill(network, "cold"),
            avoidable_cost=self.avoidable_cost,
            equivalent_dt_min=self.equivalent_dt_min,
            diagnosis_pinch=self.targets.pinch,
            cross_pinch=self.crossing,
            cross_pinch_cost=self.crossing_costs,
            exchangers=units,
            vented=self.vented,
            order={name: renamed_units(route, listed) for name, route in whole.order.items()},
            mixers=rate_mixers(whole),
            loops=tuple(network.loops()),
            utility_paths=tuple(network.utility_paths()),
            subnetworks=tuple(network.subnetworks()),
        )

"""Prices a machine or a process change by what it does to the bill at the energy target."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from pinchwise.economics.cost_facts import (
    co2_per_kwh,
    electricity_price,
    state_finance,
    tonnes_a_year,
)
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import KINDS, Kind, Utility, known
from pinchwise.model.constants import KELVIN
from pinchwise.model.machines import FuelRates, MachineCost
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.grand_composite import PocketlessCurve
from pinchwise.pinch.utility_placement import PlacedUtilities, place_utilities
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.topic import Topic

# Where a case lists no utility of a kind, one stands in that reaches every stream.
_STAND_INS: dict[Kind, Utility] = {
    "hot": Utility("any heating", "hot", 1e5, 1e5),
    "cold": Utility("any cooling", "cold", -1e5 - KELVIN, -1e5 - KELVIN),
}


@dataclass
class YearlySaving:
    """A yearly saving as it is added up. `co2` is in kg an hour, or None if a part is unknown."""

    saving: float = 0.0
    co2: float | None = 0.0
    lacks: list[str] = field(default_factory=list)
    premises: list[Fact] = field(default_factory=list)

    def add(self, money: float, co2: float | None) -> None:
        self.saving += money
        self.co2 = None if co2 is None or self.co2 is None else self.co2 + co2


def installed_cost(
    capital: MachineCost | None, size: float, inputs: CalculationInputs
) -> float | None:
    if capital is None:
        return None
    inputs.stated("Fixed cost", capital.fixed or None, "money")
    inputs.stated("Cost of each kW", capital.per_kw or None, "money")
    return capital.fixed + capital.per_kw * size


class Compression(NamedTuple):
    """The fall in compressors' power and in the load that they cannot reach, with its basis."""

    power_saved: float
    unserved_fall: float
    facts: list[Fact]


class CompressedCooling(Topic):
    """A topic whose cooling is paid for as power, and so enters the price of other measures."""

    def compression(self, after: SegmentTable) -> Compression | None:
        """Return what changes for these streams; None if the case has no such cooling."""
        raise NotImplementedError


class TargetPricing(Topic):
    """Uses no default, and does no work, until something is to be priced."""

    def state_facts(self) -> None:
        work, targeting = self.work, self.work.topic(Targeting)
        self.case = work.stated
        self.table, self.dt_min = targeting.table, targeting.targets.dt_min
        self.targets_fact, self._vented = targeting.targets_fact, targeting.targets.vented
        self.electricity = electricity_price(work)

    @cached_property
    def pocketless(self) -> PocketlessCurve:
        return PocketlessCurve(cascade(self.table, self.dt_min))

    @cached_property
    def _utilities(self) -> list[Utility]:
        listed = self.case.utilities
        absent = [_STAND_INS[kind] for kind in KINDS if all(u.kind != kind for u in listed)]
        return [
            replace(u, price=self.work.defaults.price(u))
            for u in (*listed, *map(self._charged, absent))
        ]

    def _charged(self, stand_in: Utility) -> Utility:
        if not self.case.costs.carbon_price:
            return stand_in
        return replace(stand_in, carbon_cost=self._carbon_cost(co2_per_kwh(self.work, stand_in)))

    def _carbon_cost(self, kg_an_hour: float) -> float:
        price = self.case.costs.carbon_price
        return price * tonnes_a_year(self.work, kg_an_hour) if price else 0.0

    @cached_property
    def _placement(self) -> PlacedUtilities:
        return place_utilities(self.table, self._utilities, self.dt_min)

    def bill(self, kind: Kind) -> float:
        """Return what heating or cooling costs in a year at the target."""
        loads = self._placement.loads
        return sum(known(u.price) * loads[u.name] for u in self._utilities if u.kind == kind)

    def of_utilities(self, after: SegmentTable) -> YearlySaving:
        """Open an account with the fall in the least-cost bill of heating and cooling."""
        before, placed = self._placement, place_utilities(after, self._utilities, self.dt_min)
        account, noise = YearlySaving(), 1e4 * self.table.negligible_heat
        vented = self._vented
        for utility in self._utilities:
            name = utility.name
            fall = before.loads[name] - placed.loads[name]
            if utility.kind == "cold" and fall > 0:
                # Heat that would have been vented saves no cooling.
                fall, vented = max(fall - vented, 0.0), max(vented - fall, 0.0)
            if abs(fall) > noise:
                account.add(fall * known(utility.price), fall * co2_per_kwh(self.work, utility))
                if name in self.case.utility:
                    account.premises += self.work.data_of(name, without=["film"])
                account.premises += self.work.defaults.facts(name)
        if abs(before.unserved_heating - placed.unserved_heating) > noise:
            account.lacks.append("a utility that is hot enough")
        unserved = self._add_shaft_work(account, after, noise)
        if unserved is None:
            unserved = before.unserved_cooling - placed.unserved_cooling
        if abs(unserved) > noise:
            account.lacks.append("a utility that is cold enough")
        return account

    def _add_shaft_work(
        self, account: YearlySaving, after: SegmentTable, noise: float
    ) -> float | None:
        """Add the compressors' power, and return the fall in the load that no level reaches.

        None without refrigeration, or where a listed refrigerant has that power in its price.
        """
        chilled = self.work.knowledge.threshold("warmest-refrigerant")
        listed = any(u.kind == "cold" and u.supply < chilled for u in self.case.utilities)
        cooling = None if listed else self.work.find(CompressedCooling)
        if (change := cooling.compression(after) if cooling else None) is None:
            return None
        if abs(change.power_saved) > noise:
            self.add_power(account, change.power_saved)
            account.premises += change.facts
        return change.unserved_fall

    def add_power(self, account: YearlySaving, saved: float, *, generated: bool = False) -> None:
        """Add power that need not be bought. Generation beyond the plant's demand is exported."""
        if not saved:
            return
        if self.electricity is None:
            account.lacks.append("the price of electricity (costs.electricity)")
            return
        use = self.case.power
        inputs, exported = CalculationInputs(self.work, "power", use.place), 0.0
        if generated and use.demand is None:
            self.work.defaults.use("power-demand", "")
        elif generated:
            inputs.stated("Demand", use.demand, "kW")
            exported = max(saved - known(use.demand), 0.0)
        money = (saved - exported) * self.electricity.number("value")
        if exported:
            money += exported * inputs.number("export-price", use.export_price)
        inputs.stated("CO2 from the grid", use.co2, "kg/kWh")
        account.add(money, None if use.co2 is None else saved * use.co2)
        account.premises += [self.electricity, *inputs.facts]

    def add_fuel(
        self, account: YearlySaving, saved: float, fuel: FuelRates, inputs: CalculationInputs
    ) -> None:
        if not saved:
            return
        if fuel.price is None:
            account.lacks.append("the price of its fuel (fuel_price)")
            return
        inputs.stated("Price of fuel", fuel.price, "money/(kW year)")
        inputs.stated("Price of a tonne of CO2", self.case.costs.carbon_price, "money")
        co2 = saved * inputs.number("power-house-fuel-co2", fuel.co2)
        account.add(saved * fuel.price + self._carbon_cost(co2), co2)

    def appraise(
        self,
        subject: str,
        account: YearlySaving,
        premises: list[Fact],
        capital: float | None = None,
    ) -> float | None:
        """State an account, for the rules to judge, and return its saving if that is known."""
        results = [statement("appraisal", subject=subject, saving=account.saving)]
        if account.lacks:
            results = [statement("unpriced", subject=subject, lacks=" and ".join(account.lacks))]
        else:
            if capital is not None:
                state_finance(self.work)
                results.append(statement("measure-capital", subject=subject, capital=capital))
            if account.co2 is not None:
                tonnes = tonnes_a_year(self.work, account.co2)
                results.append(statement("measure-co2", subject=subject, co2=tonnes))
        self.work.session.calculate("price-at-target", [*premises, *account.premises], *results)
        return None if account.lacks else account.saving

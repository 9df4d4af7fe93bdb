"""Prices by the kWh, with the facts that they rest on."""

from functools import cached_property
from typing import NamedTuple

from pinchwise.economics.cost_facts import electricity_price, utility_price
from pinchwise.model.case import Kind
from pinchwise.model.constants import KG_A_TONNE
from pinchwise.workspace.inputs import CalculationInputs


class Tariff(NamedTuple):
    """The money and the tonnes of CO2 in a kWh."""

    price: float
    co2: float


class RunningCosts(CalculationInputs):
    """Make one for each calculation, so that its `facts` are that calculation's alone."""

    @cached_property
    def hours(self) -> float:
        return self.take(self.work.hours)

    @cached_property
    def electricity(self) -> float:
        if fact := electricity_price(self.work):
            self.facts.append(fact)
            return fact.number("value") / self.hours
        return self.number("pumping-price")

    def tariff(self, name: str) -> Tariff:
        utility = self.work.stated.utility[name]
        price, facts = utility_price(self.work, name)
        self.facts += facts
        default = f"{utility.kind}-utility-co2"
        co2 = self.take(self.work.number(default, utility.co2, utility.place, name))
        return Tariff(price / self.hours, co2 / KG_A_TONNE)

    def cheapest(self, kind: Kind) -> Tariff:
        names = [item.name for item in self.work.stated.utilities if item.kind == kind]
        if names:
            return min(map(self.tariff, names))
        price, co2 = (self.number(f"{kind}-utility-{what}") for what in ("price", "co2"))
        return Tariff(price / self.hours, co2 / KG_A_TONNE)

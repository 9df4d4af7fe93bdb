"""Prices by the kWh and values that may be defaults, with the facts that they rest on."""

from functools import cached_property
from typing import NamedTuple

from pinchwise.auditing.economics import utility_price
from pinchwise.auditing.electricity import electricity_price
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.model.case import Kind
from pinchwise.model.problems import Place


class Tariff(NamedTuple):
    """The money and the tonnes of CO2 in a kWh."""

    price: float
    co2: float


class RunningCosts:
    """`facts` grows with every value that is asked for; make one for each calculation."""

    def __init__(self, work: Workspace) -> None:
        self._work = work
        self.facts: list[Fact] = []

    def value(
        self, name: str, stated: float | None = None, place: Place | None = None, subject: str = ""
    ) -> float:
        """Return a stated value, or else the default of this name."""
        work = self._work
        if stated is None:
            value = work.defaults.number(name, None, subject)
            self.facts.append(work.defaults.fact(name, subject))
            return value
        default = work.session.knowledge.defaults[name]
        means = f"{default.means} ({subject})" if subject else default.means
        source = str(place or work.stated.place)
        self.facts.append(work.setting(name, means, stated, default.unit, source))
        return stated

    @cached_property
    def hours(self) -> float:
        return self.value("hours", self._work.stated.hours)

    @cached_property
    def electricity(self) -> float:
        if fact := electricity_price(self._work):
            self.facts.append(fact)
            return fact.number("value") / self.hours
        return self.value("pumping-price")

    def tariff(self, name: str) -> Tariff:
        utility = self._work.stated.utility[name]
        price, facts = utility_price(self._work, name)
        self.facts += facts
        co2 = self.value(f"{utility.kind}-utility-co2", utility.co2, utility.place, name)
        return Tariff(price / self.hours, co2 / 1000)

    def cheapest(self, kind: Kind) -> Tariff:
        names = [item.name for item in self._work.stated.utilities if item.kind == kind]
        if names:
            return min(map(self.tariff, names))
        price, co2 = (self.value(f"{kind}-utility-{what}") for what in ("price", "co2"))
        return Tariff(price / self.hours, co2 / 1000)

"""Reads other prices for a case, such as `steam=300`, `steam=+20%` or `steam=25 EUR/t`."""

import copy
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from pinchwise.documents.tree import parse_number
from pinchwise.economics.money import price_in_period
from pinchwise.model.case import Case, known
from pinchwise.model.problems import InputError, Place, Problem, suggestion

ELECTRICITY = "electricity"
_PLACE = Place("--price")


@dataclass(frozen=True)
class EnergyPrices:
    """Prices per kW and year, carbon included. Those `of_fuel` were given for a utility's fuel."""

    utilities: Mapping[str, float]
    electricity: float | None
    of_fuel: frozenset[str] = frozenset()

    def applied_to(self, case: Case, changed: Collection[str]) -> Case:
        def repriced(plant: Case) -> Case:
            new = {
                name: price_in_period(self.utilities[name], case.utility[name].price, own.price)
                for name, own in plant.utility.items()
                if name in changed
            }
            utilities = (replace(u, price=new.get(u.name, u.price)) for u in plant.utilities)
            return replace(
                plant,
                utilities=tuple(utilities),
                costs=replace(plant.costs, electricity=self.electricity),
                periods=tuple(replace(each, case=repriced(each.case)) for each in plant.periods),
            )

        return repriced(case)


class PriceReader:
    """A price with a unit is put into the case's document, so it means what it would mean there."""

    def __init__(self, document: Mapping[str, Any], read: Callable[[Mapping[str, Any]], Case]):
        self._document, self._read = document, read

    def changed(
        self, prices: EnergyPrices, names: list[str], changes: Iterable[str]
    ) -> EnergyPrices:
        """Return the prices after the changes. `names` are those of all utilities."""
        problems: list[Problem] = []
        for change in changes:
            try:
                prices = self._with_change(prices, names, change)
            except InputError as error:
                problems += (Problem(_PLACE, problem.message) for problem in error.problems)
        if problems:
            raise InputError(*problems)
        return prices

    def _with_change(self, prices: EnergyPrices, names: list[str], change: str) -> EnergyPrices:
        name, _, text = (part.strip() for part in change.rpartition("="))
        is_relative, number = text.endswith("%"), parse_number(text.removesuffix("%").strip())
        is_unsigned = is_relative and (number is None or text[0] not in "+-")
        if not name or not text or is_unsigned or abs(number or 0.0) > 1e15:
            forms = "UTILITY=300 (per kW and year), UTILITY=+20% or 'UTILITY=40 EUR/MWh'"
            raise InputError(Problem(_PLACE, f"'{change}' is no price. Write {forms}."))
        if name not in (*names, ELECTRICITY):
            hint = suggestion(name, [*names, ELECTRICITY])
            raise InputError(Problem(_PLACE, f"'{name}' is no utility. {hint}"))
        today = prices.utilities.get(name) if name in names else prices.electricity
        if is_relative and today is None:
            message = f"the case has no price of {name} to change by {text}."
            raise InputError(Problem(_PLACE, f"{message} Give a price with its unit."))
        price = known(today) * (1 + known(number) / 100) if is_relative else number
        if name not in names:
            return self._with_power(
                prices, known(price if is_relative else self._electricity(text))
            )
        of_fuel = prices.of_fuel - {name}
        if price is None:
            price, key = self._utility(name, text)
            of_fuel |= {name} if key == "fuel_price" else set()
        return EnergyPrices({**prices.utilities, name: price}, prices.electricity, of_fuel)

    def _with_power(self, prices: EnergyPrices, power: float) -> EnergyPrices:
        chillers = (item for item in self._read(self._document).utilities if item.cop)
        own = {item.name: power / known(item.cop) + item.carbon_cost for item in chillers}
        return replace(prices, utilities={**prices.utilities, **own}, electricity=power)

    def _electricity(self, text: str) -> float | None:
        costs = {**(self._document.get("costs") or {}), ELECTRICITY: text}
        return self._read({**self._document, "costs": costs}).costs.electricity

    def _utility(self, name: str, text: str) -> tuple[float, str]:
        entries = copy.deepcopy(self._document.get("utilities") or [])
        if all(entry["name"] != name for entry in entries):
            entries.append({"name": name})
        entry = next(entry for entry in entries if entry["name"] == name)
        key = "price" if entry.get("fuel_price") is None else "fuel_price"
        entry[key] = text
        return known(self._read({**self._document, "utilities": entries}).utility[name].price), key

"""Puts a carbon price into the utilities' prices, so that every saving and payback holds it."""

from dataclasses import replace

from pinchwise.model.case import Case, Utility
from pinchwise.model.constants import KG_A_TONNE
from pinchwise.readers.log import ReadingLog, entered, worked_out


def with_carbon_cost(case: Case, log: ReadingLog) -> Case:
    if not (per_tonne := case.costs.carbon_price):
        return case
    return replace(case, utilities=tuple(_charged(u, per_tonne, case, log) for u in case.utilities))


def _charged(utility: Utility, per_tonne: float, case: Case, log: ReadingLog) -> Utility:
    name = utility.name
    co2 = log.default(f"{utility.kind}-utility-co2", name, utility.co2)
    if not co2:
        return utility
    hours = log.default("hours", name, case.hours)
    cost = per_tonne * co2 * hours / KG_A_TONNE
    stated = entered("CO2", "price", f"{per_tonne:,g} a tonne", case.costs.place_of("carbon_price"))
    basis = f"{co2:.3g} kg/kWh, {hours:,g} hours a year and {per_tonne:,g} a tonne"
    result = worked_out(name, "carbon cost within the price", cost, "money/(kW year)", basis)
    log.derive("carbon-cost", name, [stated], [result])
    price = None if utility.price is None else utility.price + cost
    return replace(utility, price=price, carbon_cost=cost)

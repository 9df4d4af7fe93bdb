"""A price of power or fuel, brought to money per kW and year."""

from pinchwise.documents.fields import Fields, Measure
from pinchwise.readers import heat, measures
from pinchwise.readers.log import ReadingLog, worked_out

_PRICE = Measure("money per kW and year", 0, bases=("money/kW/year", "money/kWh"))


def read_energy_price(
    case: Fields, entry: Fields, key: str, subject: str, log: ReadingLog
) -> float | None:
    """The unit is required: a bare 0.1 or 100 is as likely to be per kWh or MWh as per kW-year."""
    price, unit = entry.number(key, _PRICE), entry.unit(key)
    if price is None:
        return None
    if unit is None:
        remedy = "Add one, as in 100 EUR/MWh or 800 EUR/kW-year."
        entry.report(f"the price of {subject} is {price:g}, without a unit. {remedy}", key)
        return None
    if unit.convert(1, "money/kWh") is None:
        return price
    hours = log.default("hours", subject, case.number("hours", measures.HOURS))
    price = float(f"{price * hours:.12g}")
    basis = f"{entry.nodes[key].content}, {hours:,g} hours a year"
    result = worked_out(subject, "price", price, "money/(kW year)", basis)
    log.derive("yearly-price", subject, heat.entries(entry, subject, key), [result])
    return price

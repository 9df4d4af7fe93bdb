"""A price of heat, power or fuel, brought to money per kW and year."""

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.model.machines import FuelRates
from pinchwise.readers import heat, ranges
from pinchwise.readers.log import ReadingLog, worked_out

FUEL_RATE_KEYS = ("fuel_price", "fuel_co2")
_YEARLY = "money/kW/year"
_BY_ENERGY = ValueRange("money per kW and year", 0, bases=(_YEARLY, "money/kWh"))


class YearlyPrice:
    """Converts the price under one key step by step, and logs what it rests on."""

    def __init__(self, entry: Fields, key: str, price: float, of: str = "") -> None:
        self._entry, self._key, self._price = entry, key, price
        unit, bases = entry.unit(key), ranges.PRICE.bases
        self.base = next((base for base in bases if unit and unit.convert(1, base)), _YEARLY)
        self._basis = [f"{entry.nodes[key].content}{of}"]

    @property
    def is_by_amount(self) -> bool:
        return self.base in ("money/kg", "money/m3")

    def per_heat(self, content: float) -> None:
        """Turn a price by amount into one by the kWh, given the kJ in that amount."""
        self._price *= SECONDS_AN_HOUR / content
        amount = self.base.removeprefix("money/").replace("3", "³")
        self._basis.append(f"{content:,.0f} kJ/{amount}")

    def per_heat_delivered(self, efficiency: float) -> None:
        self._price /= efficiency
        self._basis.append(f"an efficiency of {100 * efficiency:.4g} %")

    def finish(
        self, case: Fields, subject: str, log: ReadingLog, what: str = "price", *also: str
    ) -> float:
        """Return the price per kW and year. `also` are further keys that went into it."""
        price, basis = self._price, self._basis
        if self.base != _YEARLY:
            hours = log.default("hours", subject, case.number("hours", ranges.HOURS))
            price, basis = price * hours, [*basis, f"{hours:,g} hours a year"]
        price = float(f"{price:.12g}")
        if len(basis) > 1:
            result = worked_out(subject, what, price, "money/(kW year)", ", ".join(basis))
            inputs = heat.entries(self._entry, subject, self._key, *also)
            log.derive("yearly-price", subject, inputs, [result])
        return price


def read_energy_price(
    case: Fields, entry: Fields, key: str, subject: str, log: ReadingLog
) -> float | None:
    """The unit is required: a bare 0.1 or 100 is as likely to be per kWh or MWh as per kW-year."""
    price = entry.number(key, _BY_ENERGY)
    if price is None:
        return None
    if entry.unit(key) is None:
        remedy = "Add one, as in 100 EUR/MWh or 800 EUR/kW-year."
        entry.report(f"the price of {subject} is {price:g}, without a unit. {remedy}", key)
        return None
    return YearlyPrice(entry, key, price).finish(case, subject, log)


def read_fuel_rates(case: Fields, entry: Fields, subject: str, log: ReadingLog) -> FuelRates:
    price = read_energy_price(case, entry, "fuel_price", f"fuel of {subject}", log)
    return FuelRates(price, entry.number("fuel_co2", ranges.EMISSION_FACTOR))

"""Numbers with their units, rounded to what plant data can support."""

import math
from collections.abc import Iterable
from typing import TypeAlias

import msgspec

# The units that a fact's field may have, with the significant digits shown.
DIGITS_BY_FACT_UNIT = {
    "°C": 4,
    "K": 3,
    "kW": 4,
    "kW/K": 4,
    "kWh": 4,
    "m²": 3,
    "kW/(m² K)": 3,
    "m² K/kW": 3,
    "kJ/(kg K)": 3,
    "kg/s": 4,
    "bar": 3,
    "bar difference": 2,
    "kg/kWh": 3,
    "kJ/kg": 4,
    "g/GJ": 3,
    "t/year": 3,
    "kg": 3,
    "kPa": 3,
    "m/s": 3,
    "mm": 3,
    "mm²/s": 3,
    "kg/m³": 4,
    "W/(m K)": 3,
    "kW per kg/s": 3,
    "money/kWh": 3,
    "hours": 4,
    "years": 2,
    "money": 3,
    "money/year": 3,
    "money/(kW year)": 3,
    "share": 2,
    "count": 12,
    "number": 3,
}
_SUFFIXES = {
    "money": "{currency}",
    "money/year": "{currency} a year",
    "money/(kW year)": "{currency} per kW and year",
    "money/kWh": "{currency} per kWh",
    "t/year": "t a year",
    "bar difference": "bar",
    "share": "%",
    "count": "",
    "number": "",
}
_SHORTEST_IN_MONTHS, _NEARLY_A_YEAR = 0.16, 0.958  # years


class Quantity(msgspec.Struct, frozen=True):
    value: float
    unit: str


# A sentence whose numbers keep their units, so that a report can show them in others.
Phrase: TypeAlias = tuple[str | Quantity, ...]


def rounded(value: float, digits: int, most_decimals: int = 6) -> str:
    """Return a number to so many significant digits, with thousands separated.

    >>> rounded(409873.22, 3), rounded(0.04567, 2), rounded(-0.0, 3), rounded(12.0, 4)
    ('410,000', '0.046', '0', '12')
    """
    if value == 0:
        return "0"
    decimals = min(digits - 1 - math.floor(math.log10(abs(value))), most_decimals)
    text = f"{round(value, decimals) + 0.0:,.{max(decimals, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def show(quantity: Quantity, currency: str = "") -> str:
    """Return a quantity as it reads in a sentence.

    >>> show(Quantity(409873.22, "money/year"), "EUR"), show(Quantity(0.253, "share"))
    ('410,000 EUR a year', '25 %')
    >>> [show(Quantity(years, "years")) for years in (0.049, 0.59, 1.02)]
    ['3 weeks', '7 months', '1 year']
    """
    value, unit = quantity.value, quantity.unit
    number = rounded(
        100 * value if unit == "share" else value,
        DIGITS_BY_FACT_UNIT.get(unit, 3),
        most_decimals=2 if unit in ("°C", "K") else 6,
    )
    if unit == "years" and 0 < value < _NEARLY_A_YEAR:
        unit, count = ("months", 12) if value > _SHORTEST_IN_MONTHS else ("weeks", 52)
        number = str(max(round(value * count), 1))
    elif unit == "years" and _NEARLY_A_YEAR <= value < 1:
        number = "1"
    if number == "1" and unit in ("hours", "weeks", "years"):
        return f"1 {unit[:-1]}"
    return " ".join(f"{number} {_SUFFIXES.get(unit, unit).format(currency=currency)}".split())


def spell(phrase: Iterable[str | Quantity], currency: str = "") -> str:
    return "".join(part if isinstance(part, str) else show(part, currency) for part in phrase)

"""The record's bare numbers in the units that the reader works in."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from pinchwise.model.constants import BTU, FOOT, KCAL, POUND, PSI, SECONDS_AN_HOUR
from pinchwise.model.quantities import DIGITS_BY_FACT_UNIT, Phrase, Quantity, rounded, show
from pinchwise.model.report_details import UnitSystem

_GCAL_H, _MMBTU_H = 1e6 * KCAL / SECONDS_AN_HOUR, 1e6 * BTU / SECONDS_AN_HOUR
_HORSEPOWER = 0.7456998716  # kW
_MOST_DECIMALS = {"°C": 2, "K": 2, "money": 2, "money/year": 2}


class _Shown(NamedTuple):
    label: str
    factor: float = 1.0
    offset: float = 0.0


_SYSTEMS: dict[UnitSystem, dict[str, _Shown]] = {
    "si": {},
    "metric": {
        "kW": _Shown("Gcal/h", 1 / _GCAL_H),
        "kWh": _Shown("Gcal", 1 / _GCAL_H),
        "kW/K": _Shown("Mcal/(h K)", 1e3 / _GCAL_H),
        "kW/(m² K)": _Shown("kcal/(h m² K)", SECONDS_AN_HOUR / KCAL),
        "kJ/(kg K)": _Shown("kcal/(kg K)", 1 / KCAL),
        "kg/s": _Shown("t/h", SECONDS_AN_HOUR / 1e3),
        "kJ/kg": _Shown("kcal/kg", 1 / KCAL),
        "g/GJ": _Shown("g/Gcal", KCAL),
        "kg/kWh": _Shown("kg/Gcal", _GCAL_H),
        "money/(kW year)": _Shown("{currency} per Gcal/h and year", _GCAL_H),
    },
    "us": {
        "°C": _Shown("°F", 1.8, 32),
        "K": _Shown("°F", 1.8),
        "bar": _Shown("psia", 1 / PSI),
        "bar difference": _Shown("psi", 1 / PSI),
        "m² K/kW": _Shown("h ft² °F/Btu", BTU / SECONDS_AN_HOUR * 1.8 / FOOT**2),
        "kW": _Shown("MMBtu/h", 1 / _MMBTU_H),
        "kWh": _Shown("MMBtu", 1 / _MMBTU_H),
        "kW/K": _Shown("Btu/(h °F)", SECONDS_AN_HOUR / BTU / 1.8),
        "m²": _Shown("ft²", 1 / FOOT**2),
        "kW/(m² K)": _Shown("Btu/(h ft² °F)", SECONDS_AN_HOUR / BTU / 1.8 * FOOT**2),
        "kJ/(kg K)": _Shown("Btu/(lb °F)", 1 / KCAL),
        "kg": _Shown("lb", 1 / POUND),
        "kPa": _Shown("psi", 0.01 / PSI),
        "m/s": _Shown("ft/s", 1 / FOOT),
        "mm": _Shown("in", 1 / 25.4),
        "mm²/s": _Shown("cSt"),
        "kg/m³": _Shown("lb/ft³", FOOT**3 / POUND),
        "W/(m K)": _Shown("Btu/(h ft °F)", SECONDS_AN_HOUR / BTU / 1e3 / 1.8 * FOOT),
        "kW per kg/s": _Shown("hp per lb/s", POUND / _HORSEPOWER),
        "money/kWh": _Shown("{currency} per MWh", 1e3),
        "kWe": _Shown("hp", 1 / _HORSEPOWER),
        "kg/s": _Shown("lb/h", SECONDS_AN_HOUR / POUND),
        "kJ/kg": _Shown("Btu/lb", POUND / BTU),
        "g/GJ": _Shown("lb/MMBtu", BTU / POUND / 1e3),
        "kg/kWh": _Shown("lb/MMBtu", _MMBTU_H / POUND),
        "money/(kW year)": _Shown("{currency} per MMBtu/h and year", _MMBTU_H),
    },
}


@dataclass(frozen=True)
class Display:
    """Every `unit` argument is the record's own: `°C` is a temperature, `K` a difference."""

    currency: str
    system: UnitSystem = "si"

    def value(self, value: float, unit: str) -> float:
        if shown := _SYSTEMS[self.system].get(unit):
            return value * shown.factor + shown.offset
        return 100 * value if unit == "share" else value

    def unit(self, unit: str) -> str:
        if shown := _SYSTEMS[self.system].get(unit):
            return shown.label.format(currency=self.currency)
        return show(Quantity(0, unit), self.currency).removeprefix("0").strip()

    def number(self, value: float, unit: str, most_decimals: int = 6) -> str:
        decimals = min(most_decimals, _MOST_DECIMALS.get(unit, 6))
        return rounded(self.value(value, unit), DIGITS_BY_FACT_UNIT.get(unit, 3), decimals)

    def quantity(self, value: float, unit: str) -> str:
        """Return a number with its unit.

        >>> Display("USD", "us").quantity(10, "°C"), Display("USD", "us").quantity(10, "K")
        ('50 °F', '18 °F')
        """
        if unit not in _SYSTEMS[self.system]:
            return show(Quantity(value, unit), self.currency)
        return f"{self.number(value, unit)} {self.unit(unit)}"

    def cost_law(self, parts: Phrase, exponent: float) -> str:
        """Return the sentence of a cost law, whose last sum of money multiplies a power of m².

        >>> law = ("It is ", Quantity(1000, "money"), " times the area in m² to the power 0.5.")
        >>> Display("USD", "us").cost_law(law, 0.5)
        'It is 305 USD times the area in ft² to the power 0.5.'
        """
        shown = [p.replace("m²", self.unit("m²")) if isinstance(p, str) else p for p in parts]
        sums = [(i, p) for i, p in enumerate(parts) if not isinstance(p, str) and p.unit == "money"]
        for index, price in sums[-1:]:
            shown[index] = Quantity(price.value / self.value(1, "m²") ** exponent, "money")
        return self.phrase(shown)

    def phrase(self, parts: Iterable[str | Quantity]) -> str:
        return "".join(p if isinstance(p, str) else self.quantity(p.value, p.unit) for p in parts)

"""A number with its unit and its uncertainty, such as `12 t/h ± 3 %`."""

import re
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from pinchwise.documents.tree import parse_number
from pinchwise.documents.units import Unit, ambiguity, parse_unit

PLUS_MINUS = re.compile(r"±|\+/?-")
_AMOUNT = re.compile(r"([$€£¥₹]?) ?([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?) *(.*)")
_MARK_IN_NUMBER = re.compile(r"(?<=[0-9])[.,'’ ](?=[0-9])")
_LONGEST_AMOUNT = 120


@dataclass(frozen=True)
class ValueRange:
    """The unit of a bare number, and the range in which it can be true.

    A number may carry any unit of the same kind as one of `bases`. A level is a temperature or a
    pressure, as against a difference. What is `measurable` may carry an uncertainty. What
    `is_coarse` is never known to three decimals.
    """

    unit: str = ""
    least: float = -1e15
    most: float = 1e15
    least_allowed: bool = True
    bases: tuple[str, ...] = ()
    is_level: bool = False
    measurable: bool = False
    is_coarse: bool = False

    def accepts(self, number: float) -> bool:
        above = number >= self.least if self.least_allowed else number > self.least
        return above and number <= self.most

    def expectation(self, number: float) -> str:
        if number > self.most:
            return f"at most {self.most:g} {self.unit}".strip()
        return f"{'at least' if self.least_allowed else 'above'} {self.least:g} {self.unit}".strip()

    def convert(self, number: float, unit: Unit, *, as_difference: bool = False) -> float | None:
        for base in self.bases:
            value = unit.convert(number, base, is_level=self.is_level and not as_difference)
            if value is not None:
                return value
        return None

    def fits(self, unit: Unit | None) -> bool:
        return unit is not None and self.convert(1.0, unit) is not None


class AmountError(ValueError):
    """Its text is the remedy."""


class Amount(NamedTuple):
    value: float
    spread: float | None = None
    currency: str = ""


def split_amount(text: str) -> tuple[float, str] | None:
    """Return the number and the unit that a text starts with, whatever its uncertainty.

    >>> split_amount("3.2MW ± 5 %"), split_amount("$45/MWh"), split_amount("about 3")
    ((3.2, 'MW'), (45.0, '$/MWh'), None)
    """
    text = PLUS_MINUS.split(text[:_LONGEST_AMOUNT])[0].replace("º", "°").replace("−", "-")
    match = _AMOUNT.fullmatch(unicodedata.normalize("NFKC", text).strip())
    number = parse_number(match[2]) if match else None
    return None if match is None or number is None else (number, match[1] + match[3])


def unit_in(text: str) -> Unit | None:
    """Return the unit of an amount, if it has one that is known."""
    parts = split_amount(_MARK_IN_NUMBER.sub("", text[:_LONGEST_AMOUNT]))
    return parse_unit(parts[1]) if parts and parts[1] else None


def read_amount(text: str, measure: ValueRange) -> Amount:
    """Return an amount in the measure's unit, or raise AmountError."""
    stated, *doubts = PLUS_MINUS.split(text, maxsplit=1)
    parts = split_amount(stated) if len(text) <= _LONGEST_AMOUNT else None
    doubt = split_amount(doubts[0]) if doubts else None
    if parts is None:
        raise AmountError(f"Write a finite number{f' in {measure.unit}' if measure.unit else ''}.")
    number, written = parts
    if doubts and not measure.measurable:
        raise AmountError("Only measured temperatures, flows and duties take a ±. Leave it out.")
    if doubts and (doubt is None or doubt[0] <= 0):
        raise AmountError("Write an uncertainty above zero after the ±, such as 150 ± 0.5.")
    if doubt and doubt[1] != "%":
        written = written or doubt[1]
    value = _converted(number, written, measure)
    currency = unit.currency if written and (unit := parse_unit(written)) else ""
    if doubt is None:
        return Amount(value, None, currency)
    if doubt[1] != "%":
        return Amount(value, _converted(doubt[0], doubt[1] or written, measure, difference=True))
    if measure.is_level:
        raise AmountError("Give a temperature's uncertainty in degrees, such as 150 ± 0.5.")
    return Amount(value, abs(value) * doubt[0] / 100)


def _converted(number: float, written: str, measure: ValueRange, difference: bool = False) -> float:
    if not written:
        return number
    if re.match(r"[,.' ]?[0-9]", written):
        raise AmountError("Write a decimal point and no separator of thousands, as in 1234.5.")
    unit = parse_unit(written)
    value = measure.convert(number, unit, as_difference=difference) if unit else None
    if value is None:
        raise AmountError(unit_remedy(written, measure))
    return value


def unit_remedy(written: str, measure: ValueRange) -> str:
    if not measure.bases:
        return "Write a plain number, without a unit."
    wanted = measure.bases[0].replace("money", "EUR") or "%"
    if doubt := ambiguity(written):
        return doubt
    if not (unit := parse_unit(written)):
        return f"'{written}' is no known unit. Correct the typing, or give the value in {wanted}."
    if wanted == "kg/s" and unit.convert(1, "m3/s") is not None:
        return "That is a flow by volume. Multiply it by the density, and give it in t/h or kg/s."
    return f"The unit '{written}' does not measure the same thing as {wanted}. Convert the value."

"""Numbers as people type them, with either decimal mark and any separator of thousands.

One rule holds wherever a number comes from. `1,200` and `1.200` are settled by the other numbers
of their table or file, or else by its form. What is then a decimal but looks like thousands is
queried.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property

from pinchwise.documents.amounts import PLUS_MINUS, AmountError, ValueRange, split_amount
from pinchwise.documents.units import parse_unit

_NUMERAL = re.compile(r"(?<![\w.,^/])[0-9]+(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))+")
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark} '’][0-9]{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}
_NUMERIC = re.compile(r"([$€£¥₹]? ?[-+−]?[\d.,'’\s]+(?:[eE][-+]?\d+)?)(.*)", re.DOTALL)
_RESPELLED = re.compile(r"[0-9][,'’ ][0-9]|\.[0-9]+\.|[^\x00-\x7f]")
_THREE_DECIMALS = re.compile(r"([$€£¥₹]? ?[-+]?)([1-9][0-9]{0,2}\.[0-9]{3})(?![0-9.,]|[eE][-+]?\d)")
_PADDED = re.compile(r"(0|[0-9]{4,})\.[0-9]{2}0")
_LONGEST = 200


def is_numeric(text: str) -> bool:
    """Whether a text is a number, with or without a unit."""
    found = _NUMERIC.fullmatch(PLUS_MINUS.split(text[:_LONGEST])[0])
    return found is not None and (not found[2] or parse_unit(found[2]) is not None)


def unmistakable(text: str) -> str:
    """Return an amount whose point is known to be decimal, so that nothing queries it.

    >>> unmistakable("1.234 MW"), unmistakable("12.5")
    ('1.2340 MW', '12.5')
    """
    found = _THREE_DECIMALS.match(text)
    return f"{found[0]}0{text[found.end() :]}" if found else text


def _readings(numeral: str) -> dict[str, str]:
    """Return what a numeral means under each decimal mark that makes sense of it."""
    readings = {}
    for mark in ".,":
        whole, _, decimals = numeral.partition(mark)
        if (whole.isdigit() or _GROUPED[_OTHER[mark]].fullmatch(whole)) and (
            decimals.isdigit() or not decimals
        ):
            readings[mark] = re.sub(r"\D", "", whole) + (f".{decimals}" if decimals else "")
    return readings


class Numerals:
    """`texts` gives the other values of the table or file, if they are needed."""

    def __init__(self, texts: Callable[[], Iterable[object]] = tuple) -> None:
        self._texts = texts

    @cached_property
    def _others(self) -> set[str]:
        texts = {text for text in self._texts() if isinstance(text, str) and not text.isdigit()}
        return {
            found for text in texts if is_numeric(text) for found in _NUMERAL.findall(_tidy(text))
        }

    @cached_property
    def _marks(self) -> set[str]:
        return {mark for each in map(_readings, self._others) if len(each) == 1 for mark in each}

    @cached_property
    def _pads_decimals(self) -> bool:
        return any(map(_PADDED.fullmatch, self._others))

    def plain(self, text: str, *, point_is_usual: bool) -> str:
        """Return a text with its numbers as YAML has them, or raise AmountError.

        >>> Numerals(lambda: ["0,5"]).plain("1.200 kW ± 2,5 %", point_is_usual=True)
        '1200 kW ± 2.5 %'
        """
        return _NUMERAL.sub(lambda found: self._settled(found[0], point_is_usual), _tidy(text))

    def respelled(self, text: str) -> str:
        """Return `plain` of a text that is not written as YAML has it, and any other as it is."""
        if not (_RESPELLED.search(text) and is_numeric(text)) or _THREE_DECIMALS.match(text):
            return text
        # The marks are counted now, since the caller may write the result back among `texts`.
        return self.plain(text, point_is_usual=self._marks != {","})

    def _settled(self, numeral: str, point_is_usual: bool) -> str:
        readings = _readings(numeral)
        if len(set(readings.values())) < 2:
            return next(iter(readings.values()), numeral)
        if len(self._marks) == 1:
            return readings[next(iter(self._marks))]
        if point_is_usual and not self._marks and "." in numeral:
            return numeral
        small, large = sorted(readings.values(), key=float)
        small = f"{float(small):g}"
        raise AmountError(
            f"'{numeral}' may mean {large} or {small}, and no other number beside it settles "
            f"its decimal mark. Write {large} or {unmistakable(small)}."
        )

    def query(self, text: str, value: float, measure: ValueRange) -> str | None:
        """Return a doubt about an amount that was read with three decimals, if there is one.

        Raise AmountError where nobody writes three decimals, as in a sum of money.
        """
        if not (found := _THREE_DECIMALS.match(text)):
            return None
        numeral, parts = found[2], split_amount(text)
        is_round, large, small = numeral.endswith("0"), numeral.replace(".", ""), float(numeral)
        if measure.is_coarse and (is_round or (parts and parts[1])):
            decimal = unmistakable(f"{small:g}")
            raise AmountError(f"'{numeral}' may mean {large} or {decimal}. Write one of these.")
        looks_grouped = (is_round and not self._pads_decimals) or self._marks == {","}
        if looks_grouped and measure.accepts(1000 * value):
            return f"'{numeral}' is read as {small:g}. If it means {large}, leave out the point."
        return None


def _tidy(text: str) -> str:
    if text.isascii():
        return text
    # Only digits and spaces: a full normalisation would turn 10² into 102.
    return re.sub(
        r"[\s０-９．，＋－]", lambda c: unicodedata.normalize("NFKC", c[0]), text
    ).replace("−", "-")

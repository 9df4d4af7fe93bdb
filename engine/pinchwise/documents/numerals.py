"""Numbers in a table's text, with either decimal mark and any separator of thousands."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property

_NUMERAL = re.compile(r"(?<![\w.,^/])[0-9]+(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))+")
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark} '’][0-9]{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


class AmbiguousNumeralError(ValueError):
    """Its text is the cause and the remedy."""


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
    """`1,234` is settled by the table's other numbers, which `texts` gives if they are needed."""

    def __init__(self, texts: Callable[[], Iterable[str]]) -> None:
        self._texts = texts

    @cached_property
    def _marks(self) -> set[str]:
        numerals = (found for text in self._texts() for found in _NUMERAL.findall(_tidy(text)))
        return {mark for each in map(_readings, numerals) if len(each) == 1 for mark in each}

    def plain(self, text: str, *, point_is_usual: bool) -> str:
        """Return a text with its numbers as YAML has them.

        >>> Numerals(lambda: ["0,5"]).plain("1.200 kW ± 2,5 %", point_is_usual=True)
        '1200 kW ± 2.5 %'
        """
        return _NUMERAL.sub(lambda found: self._settled(found[0], point_is_usual), _tidy(text))

    def _settled(self, numeral: str, point_is_usual: bool) -> str:
        readings = _readings(numeral)
        if len(set(readings.values())) < 2:
            return next(iter(readings.values()), numeral)
        if len(self._marks) == 1:
            return readings[next(iter(self._marks))]
        if point_is_usual and not self._marks and "." in numeral:
            return numeral
        small, large = sorted(readings.values(), key=float)
        raise AmbiguousNumeralError(
            f"'{numeral}' may mean {large} or {small}, and no other number in the table settles "
            f"its decimal mark. Write {large} or {numeral}0."
        )


def _tidy(text: str) -> str:
    if text.isascii():
        return text
    # Only digits and spaces: a full normalisation would turn 10² into 102.
    return re.sub(
        r"[\s０-９．，＋－]", lambda c: unicodedata.normalize("NFKC", c[0]), text
    ).replace("−", "-")

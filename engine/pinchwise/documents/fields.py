"""Typed reading from a located tree, collecting every problem instead of stopping at one."""

import copy
import unicodedata
from collections.abc import Collection, Sequence
from typing import TypeVar

from pinchwise.documents.amounts import PLUS_MINUS, AmountError, ValueRange, read_amount, unit_in
from pinchwise.documents.numerals import Numerals
from pinchwise.documents.tree import Node, RefusedValue, parse_number, scalars
from pinchwise.documents.units import Unit
from pinchwise.model.problems import InputError, Place, Problem, suggestion

_Choice = TypeVar("_Choice", bound=str)
FLAG_WORDS = ("true", "false", "yes", "no")
MAX_NAME, MAX_TEXT = 1000, 30_000
MAX_ENTRIES = 200_000

_LONGEST_QUOTED = 100
_CUT_AT_COMMA = "Inside brackets a comma ends a value. Write the number without one, as in 1234.5."


def _is_cut_off(key: str, item: Node) -> bool:
    return key[:1].isdigit() and item.content is None


class Fields:
    """The keys of one mapping. A getter returns None for what is absent or has been reported."""

    def __init__(self, node: Node, what: str, keys: Collection[str], problems: list[Problem]):
        self.place = node.place
        self.what = what
        self.problems = problems
        # Each currency that a value of the document names, and where it first does.
        self.currencies: dict[str, Place] = {}
        self.numerals = Numerals(lambda: scalars(node))
        # Each number of the document that may have been meant otherwise.
        self.doubts: dict[Problem, str] = {}
        self._problems_before = len(problems)
        self.is_mapping = isinstance(node.content, dict)
        content = node.content if isinstance(node.content, dict) else {}
        self.nodes = {key: item for key, item in content.items() if item.content is not None}
        if not self.is_mapping:
            self.report(f"{what} must be written as `key: value` pairs, not {node.describe()}.")
        for key, item in content.items():
            if key not in keys:
                hint = _CUT_AT_COMMA if _is_cut_off(key, item) else suggestion(key, keys)
                message = f"unknown key '{key[:_LONGEST_QUOTED]}' in {what}. {hint}"
                problems.append(Problem(item.place, message))

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    @property
    def is_valid(self) -> bool:
        """Whether nothing has been reported since this mapping was opened."""
        return len(self.problems) == self._problems_before

    def place_of(self, key: str) -> Place:
        return self.nodes[key].place.at(key) if key in self.nodes else self.place

    @property
    def places(self) -> dict[str, Place]:
        return {key: self.place_of(key) for key in self.nodes}

    def report(self, message: str, key: str = "") -> None:
        self.problems.append(Problem(self.place_of(key), message))

    def require(self, *keys: str) -> None:
        for key in keys:
            if key not in self.nodes and self.is_mapping:
                self.report(f"{self.what} has no '{key}'. Add it.")

    def text(self, key: str) -> str | None:
        return self.text_in(self.nodes[key], key) if key in self.nodes else None

    def text_in(self, node: Node, key: str) -> str | None:
        if isinstance(node, RefusedValue):
            self.problems.append(node.problem)
            return None
        limit = MAX_NAME if key == "name" else MAX_TEXT
        if isinstance(node.content, str) and len(node.content) > limit:
            message = f"this text has {len(node.content):,} characters, but the limit is {limit:,}."
            # Other messages would quote it.
            raise InputError(Problem(node.place.at(key), f"{message} Shorten it."))
        if isinstance(node.content, str) and node.content.strip():
            # A name such as 1.10 must not turn into a number when the tree is written out.
            node.quoted = True
            return node.content.strip()
        message = f"{self.what} needs text here, not {node.describe()}."
        self.problems.append(Problem(node.place.at(key), message))
        return None

    def number(self, key: str, measure: ValueRange) -> float | None:
        return self.number_in(self.nodes[key], key, measure) if key in self.nodes else None

    def number_in(self, node: Node, key: str, measure: ValueRange) -> float | None:
        if isinstance(node, RefusedValue):
            self.problems.append(node.problem)
            return None
        text = node.content.strip() if isinstance(node.content, str) else ""
        number = parse_number(text)
        try:
            if number is None and (plain := self.numerals.respelled(text)) != text:
                text = node.content = plain
                number = parse_number(text)
            if number is None:
                number, _, currency = read_amount(text, measure)
                if currency:
                    self.currencies.setdefault(currency, node.place.at(key))
            else:
                node.quoted = False
            if doubt := self.numerals.query(text, number, measure):
                self.doubts[Problem(node.place.at(key), doubt)] = self.what
            if measure.accepts(number):
                return number
            expected = measure.expectation(number)
            message = f"{self.what} has {text} here, but it must be {expected}. Correct it."
        except AmountError as remedy:
            message = f"{self.what} has {node.describe()} here. {remedy}"
        self.problems.append(Problem(node.place.at(key), message))
        return None

    def unit(self, key: str) -> Unit | None:
        """Return the unit that a value carries, if it does."""
        content = self.nodes[key].content if key in self.nodes else None
        return unit_in(content) if isinstance(content, str) else None

    def spread(self, key: str, measure: ValueRange) -> float | None:
        """Return the uncertainty that a value carries after a ±, if it does."""
        content = self.nodes[key].content if key in self.nodes else None
        has_spread = isinstance(content, str) and PLUS_MINUS.search(content)
        if has_spread and self.number(key, measure) is not None:
            return read_amount(str(self.nodes[key].content), measure).spread
        return None

    def count(self, key: str) -> int | None:
        number = self.number(key, ValueRange(least=0))
        if number is not None and not number.is_integer():
            self.report(f"{self.what} has {number:g} here. Write a whole number.", key)
        return None if number is None else int(number)

    def choice(self, key: str, choices: Sequence[_Choice]) -> _Choice | None:
        text = self.text(key)
        if text is None:
            return None
        word = unicodedata.normalize("NFKC", text).casefold().rstrip(".")
        chosen = next((choice for choice in choices if choice == word), None)
        if chosen is None:
            self.report(f"{self.what} has '{text}' here. {suggestion(text, choices)}", key)
        else:
            self.nodes[key].content = chosen
        return chosen

    def flag(self, key: str) -> bool:
        """Return whether a key says `true` or `yes`."""
        if (word := self.choice(key, FLAG_WORDS)) is None:
            return False
        is_set, node = word in ("true", "yes"), self.nodes[key]
        node.content, node.quoted = str(is_set).lower(), False
        return is_set

    def items(self, key: str) -> list[Node]:
        return self.items_in(self.nodes[key], key) if key in self.nodes else []

    def items_in(self, node: Node, key: str) -> list[Node]:
        if isinstance(node.content, list) and len(node.content) > MAX_ENTRIES:
            message = f"this list has {len(node.content):,} entries; the limit is {MAX_ENTRIES:,}."
            raise InputError(Problem(node.place.at(key), f"{message} Audit the site in parts."))
        if isinstance(node.content, list):
            return node.content
        if node.content is not None:
            message = f"{self.what} needs a list here, such as [a, b], not {node.describe()}."
            self.problems.append(Problem(node.place.at(key), message))
        return []

    def entries(self, key: str) -> dict[str, Node]:
        """Return a mapping whose keys are the user's own names."""
        if key not in self.nodes:
            return {}
        node = self.nodes[key]
        if isinstance(node.content, dict):
            return {name.strip(): item for name, item in node.content.items()}
        self.report(f"{self.what} needs `name: value` pairs here, not {node.describe()}.", key)
        return {}

    def open(self, node: Node, what: str, keys: Collection[str]) -> "Fields":
        """Return the fields of a nested mapping, called by its name if it has one."""
        if isinstance(node.content, dict) and (name := node.content.get("name")):
            what = f"{what} {name.content[:MAX_NAME]}" if isinstance(name.content, str) else what
        fields = Fields(node, what, keys, self.problems)
        fields.currencies, fields.doubts = self.currencies, self.doubts
        fields.numerals = self.numerals
        return fields

    def reopened(self) -> "Fields":
        """Return the same fields, counting as sound until something more is reported."""
        fields = copy.copy(self)
        fields._problems_before = len(self.problems)
        return fields

    def section(self, key: str, keys: Collection[str]) -> "Fields":
        """Return the fields under a key; all are absent if the key is."""
        return self.open(self.nodes.get(key, Node({}, self.place)), key, keys)

    def check_format(self, newest: int) -> None:
        stated = self.count("format")
        if stated is not None and not 1 <= stated <= newest:
            message = f"format {stated} is unknown; this release reads up to format {newest}."
            self.report(f"{message} Correct it, or upgrade pinchwise.", "format")

"""A document as nested text, each piece knowing where it stands."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

from msgspec import Struct

from pinchwise.model.problems import Place, Problem

Content: TypeAlias = "str | list[Node] | dict[str, Node] | None"

MAX_DEPTH = 60

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_INTEGER = re.compile(r"-?[0-9]{1,15}")
_LEADING_ZERO = re.compile(r"0[0-9]")
_FLAGS = {"true": True, "false": False}
_LONGEST_QUOTE = 60


class Node(Struct):
    """Scalars stay text until a field says what they are, so a stream may be named `NO` or `01`."""

    content: Content
    place: Place
    quoted: bool = False

    def describe(self) -> str:
        """Return the content as an error message quotes it."""
        if isinstance(self.content, str):
            return repr(self.content[:_LONGEST_QUOTE])
        if self.content is None:
            return "nothing"
        return "a list" if isinstance(self.content, list) else "a set of keys"

    def plain(self) -> Any:
        """Return the content as ordinary data, with numbers where they read back the same."""
        content = self.content
        if isinstance(content, list):
            return [item.plain() for item in content]
        if isinstance(content, dict):
            return {key: item.plain() for key, item in content.items()}
        if content is None or self.quoted:
            return content
        number = parse_number(content)
        if number is None or _LEADING_ZERO.match(content):
            return _FLAGS.get(content, content)
        return int(content) if _INTEGER.fullmatch(content) else number

    @classmethod
    def of(cls, data: Any, place: Place) -> "Node":
        """Return ordinary data as a tree; the inverse of `plain`."""
        if isinstance(data, Mapping):
            return cls({str(key): cls.of(item, place) for key, item in data.items()}, place)
        if isinstance(data, list | tuple):
            return cls([cls.of(item, place) for item in data], place)
        if data is None or isinstance(data, str):
            return cls(data, place, quoted=True)
        return cls(str(data).lower(), place)


class RefusedValue(Node, kw_only=True):
    """A value that is known to be bad. Reading it repeats its problem, and so adds no other."""

    problem: Problem


def scalars(node: Node) -> Iterator[str]:
    """Yield every text in a tree."""
    waiting = [node]
    while waiting:
        content = waiting.pop().content
        if isinstance(content, str):
            yield content
        elif content:
            waiting += content.values() if isinstance(content, dict) else content


def filled(node: Node) -> dict[str, Node]:
    """Return the keys of an entry that have a value."""
    content = node.content if isinstance(node.content, dict) else {}
    return {key: item for key, item in content.items() if item.content is not None}


def parse_number(text: str) -> float | None:
    """Return the finite number that a text spells, if it does.

    >>> parse_number("1e3"), parse_number("nan"), parse_number("1e999")
    (1000.0, None, None)
    """
    if not _NUMBER.fullmatch(text):
        return None
    number = float(text)
    return number if math.isfinite(number) else None

"""Recognises the usual names of utilities, which the knowledge base lists."""

import re
from functools import cache

from pinchwise.model.case import Kind
from pinchwise.readers.log import ReadingLog

# What tells one level of a utility from another, as in `HP steam` or `steam 10 barg`.
_LEVEL = re.compile(
    r"\b(v?[hmli]p|(high|medium|low)( pressure)?|saturated|"
    r"[0-9.,]* ?(bar|psi|mpa|kpa)[ag]?)\b|[0-9.,#]"
)


def names_a_utility(name: str, kind: Kind, log: ReadingLog) -> bool:
    bare = " ".join(_LEVEL.sub(" ", re.sub(r"[-_()]", " ", name.casefold())).split())
    return bare in _names(str(log.peek(f"{kind}-utility-names")))


@cache
def _names(listed: str) -> frozenset[str]:
    return frozenset(name.strip().casefold() for name in listed.split(","))

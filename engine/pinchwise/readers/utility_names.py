"""Recognises the usual names of utilities, which the knowledge base lists, and of water."""

import re
from functools import cache

from pinchwise.model.case import Kind
from pinchwise.readers.log import ReadingLog

# What tells one level of a utility from another, as in `HP steam` or `steam 10 barg`.
_LEVEL = re.compile(
    r"\b(v?[hmli]p|(high|medium|low)( pressure)?|saturated|"
    r"[0-9.,]* ?(bar|psi|mpa|kpa)[ag]?)\b|[0-9.,#]"
)
_CONDENSATES = ("condensate", "steam condensate")


def names_a_utility(name: str, kind: Kind, log: ReadingLog) -> bool:
    return bare_name(name) in _names(str(log.peek(f"{kind}-utility-names")))


def water_form(*names: str | None) -> str | None:
    """Return `steam` or `water` if the first name given calls a fluid that.

    >>> water_form("LP steam 3 barg"), water_form("steam cracker feed")
    ('steam', None)
    """
    bare = bare_name(next((name for name in names if name), ""))
    last = bare.rpartition(" ")[2]
    if last in ("water", "feedwater", "bfw", "cw", "вода") or bare in _CONDENSATES:
        return "water"
    return "steam" if last in ("steam", "пар") else None


def bare_name(name: str) -> str:
    return " ".join(_LEVEL.sub(" ", re.sub(r"[-_()]", " ", name.casefold())).split())


@cache
def _names(listed: str) -> frozenset[str]:
    return frozenset(name.strip().casefold() for name in listed.split(","))

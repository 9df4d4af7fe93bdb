"""What a matcher is asked: positive joins over facts. Negation is the session's work."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol, TypeAlias

from msgspec import Struct

from pinchwise.inference.expressions import Expression
from pinchwise.inference.rules import Pattern
from pinchwise.inference.schema import Reference, Value, Values

_MIRRORED = {"==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}
_MAX_JOINS = 28  # durable-rules takes 29, and its adapter adds one


class Check(NamedTuple):
    field: str
    comparison: str
    value: Value


class Join(NamedTuple):
    """Compares a field with a field of the fact at an earlier position."""

    field: str
    comparison: str
    position: int
    other_field: str


class QueryPattern(Struct, frozen=True):
    type: str
    checks: list[Check]
    joins: list[Join]


Query: TypeAlias = tuple[QueryPattern, ...]
# The index of a query, and the number of the fact in each of its slots.
Match: TypeAlias = tuple[int, tuple[int, ...]]


class Matcher(Protocol):
    """Finds every way to fill a query's slots with different facts, each way once."""

    def add(self, number: int, fact_type: str, values: Values) -> None: ...

    def new_matches(self) -> Iterable[Match]: ...

    def close(self) -> None: ...


def compile_queries(patterns: Sequence[Pattern], where: Sequence[Expression]) -> list[Query]:
    """Return queries that between them find all matches, though some perhaps twice.

    An `or` of joins gets a query for each, since one query would have to find every pair of facts.
    """
    for condition in where:
        if condition.alternatives and all(map(_is_join, condition.alternatives)):
            return [compile_query(patterns, (*where, each)) for each in condition.alternatives]
    return [compile_query(patterns, where)]


def _is_join(condition: Expression) -> bool:
    match condition.comparison:
        case (Reference() as left, "==", Reference() as right):
            return left.alias != right.alias
    return False


def compile_query(patterns: Sequence[Pattern], where: Iterable[Expression]) -> Query:
    """Return the query for some patterns, with the conditions that are simple comparisons."""
    position = {pattern.alias: index for index, pattern in enumerate(patterns)}
    slots = tuple(QueryPattern(pattern.type.name, [], []) for pattern in patterns)

    def rank(side: Reference | Value) -> int:
        return position[side.alias] if isinstance(side, Reference) else -1

    def place(left: Reference | Value, comparison: str, right: Reference | Value) -> None:
        if rank(left) < rank(right):
            left, comparison, right = right, _MIRRORED[comparison], left
        if not isinstance(left, Reference) or rank(left) == rank(right):
            return
        slot = slots[rank(left)]
        if not isinstance(right, Reference):
            slot.checks.append(Check(left.field, comparison, right))
        elif len(slot.joins) < _MAX_JOINS:
            slot.joins.append(Join(left.field, comparison, rank(right), right.field))

    for pattern in patterns:
        for field, expression in pattern.equals.items():
            if expression.simple is not None:
                own = Reference(pattern.alias, field, pattern.type.fields[field])
                place(own, "==", expression.simple)
    for condition in where:
        if condition.comparison:
            place(*condition.comparison)
    return slots

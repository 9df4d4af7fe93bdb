"""A loaded rule."""

from collections.abc import Mapping

from msgspec import Struct

from pinchwise.documents.tree import Node
from pinchwise.inference.expressions import Expression
from pinchwise.inference.schema import THRESHOLD, FactType, Reference, Sentence, Value
from pinchwise.model.problems import Place


def _constants(fields: Mapping[str, Expression]) -> dict[str, Value]:
    return {
        name: expression.simple
        for name, expression in fields.items()
        if expression.simple is not None and not isinstance(expression.simple, Reference)
    }


class Pattern(Struct, frozen=True):
    """A fact to find: each field in `equals` is a constant or a field of an earlier fact."""

    alias: str
    type: FactType
    equals: Mapping[str, Expression]

    @property
    def constants(self) -> dict[str, Value]:
        return _constants(self.equals)


class Blocker(Struct, frozen=True):
    """A fact whose presence stops the rule."""

    pattern: Pattern
    where: tuple[Expression, ...]


class Conclusion(Struct, frozen=True):
    type: FactType
    fields: Mapping[str, Expression]

    @property
    def constants(self) -> dict[str, Value]:
        return _constants(self.fields)


class Rule(Struct, frozen=True, eq=False):
    """No two aliases of a rule ever bind the same fact."""

    id: str
    title: str
    why: str
    remedy: str | None
    source: str
    topic: str
    when: tuple[Pattern, ...]
    where: tuple[Expression, ...]
    unless: tuple[Blocker, ...]
    then: tuple[Conclusion, ...]
    says: Sentence
    examples: tuple[Node, ...]
    place: Place

    @property
    def patterns(self) -> tuple[Pattern, ...]:
        return (*self.when, *(blocker.pattern for blocker in self.unless))

    @property
    def thresholds(self) -> list[str]:
        """The names of the thresholds that it reads."""
        named = (p.constants.get("name") for p in self.patterns if p.type.name == THRESHOLD)
        return [name for name in named if isinstance(name, str)]

    @property
    def in_search(self) -> bool:
        return any(pattern.type.in_search for pattern in self.patterns)

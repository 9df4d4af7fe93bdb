"""A rule's YAML to a checked Rule."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.inference.expressions import (
    Aliases,
    Expression,
    check_choice,
    constant,
    parse_conditions,
    parse_expression,
    parse_sentence,
)
from pinchwise.inference.rules import Blocker, Conclusion, Pattern, Rule
from pinchwise.inference.schema import FactType, FieldType, RuleError, Sentence, Value
from pinchwise.model.problems import Place, Problem, suggestion

RULE_KEYS = (
    *("id", "title", "why", "remedy", "source"),
    *("when", "where", "unless", "then", "says", "examples"),
)
# durable-rules takes 16 patterns to a rule, and a blocker is one more.
MAX_PATTERNS = 15

_REFERENCE = re.compile(r"[a-z_][a-z0-9_]*\.[a-z_][a-z0-9_]*")


def read_rule(file: Fields, node: Node, topic: str, types: Mapping[str, FactType]) -> Rule | None:
    named = node.content.get("id") if isinstance(node.content, dict) else None
    entry = file.open(node, f"rule {named.content}" if named else "a rule", RULE_KEYS)
    return _RuleReader(entry, types).read(topic)


def field_expression(node: Node, field: FieldType, aliases: Aliases) -> Expression:
    """Read a field's value. Text stands for itself unless it is an unquoted `alias.field`."""
    if not isinstance(node.content, str):
        raise RuleError(f"a value is needed here, not {node.describe()}.")
    if field.kind == "text" and (node.quoted or not _REFERENCE.fullmatch(node.content)):
        check_choice(field, node.content)
        return constant(node.content)
    return parse_expression(node.content, aliases, field.kind)


def read_fields(
    content: Mapping[str, Node], fact_type: FactType, aliases: Aliases
) -> dict[str, Expression]:
    for name in content:
        if name not in fact_type.fields:
            hint = suggestion(name, fact_type.fields)
            raise RuleError(f"a '{fact_type.name}' fact has no field '{name}'. {hint}")
    return {
        name: field_expression(content[name], field, aliases)
        for name, field in fact_type.fields.items()
        if name in content
    }


def typed_entry(node: Node, types: Mapping[str, FactType]) -> tuple[FactType, dict[str, Node]]:
    """Return the type that a `{fact: type, ...}` entry names, and its other keys."""
    content = dict(node.content) if isinstance(node.content, dict) else {}
    name = content.pop("fact", Node(None, node.place)).content
    if not isinstance(name, str):
        raise RuleError("write this as {fact: TYPE, field: value, ...}.")
    if name not in types:
        raise RuleError(f"'{name}' is no fact type. {suggestion(name, types)}")
    return types[name], content


def whole_fact(node: Node, types: Mapping[str, FactType], aliases: Aliases) -> Conclusion:
    fact_type, content = typed_entry(node, types)
    fields = {name: constant(value) for name, value in fact_type.defaults.items()}
    fields |= read_fields(content, fact_type, aliases)
    if missing := [name for name in fact_type.fields if name not in fields]:
        raise RuleError(f"a '{fact_type.name}' fact also needs: {', '.join(missing)}. Add it.")
    return Conclusion(fact_type, {name: fields[name] for name in fact_type.fields})


def constant_values(fields: Mapping[str, Expression]) -> dict[str, Value]:
    """Return the values of fields that refer to no other fact."""
    try:
        return {name: expression.evaluate({}) for name, expression in fields.items()}
    except (ArithmeticError, ValueError) as error:
        raise RuleError(f"a value cannot be worked out ({error}).") from None


@contextmanager
def reported(entry: Fields, place: Place) -> Iterator[None]:
    try:
        yield
    except RuleError as error:
        entry.problems.append(Problem(place, f"in {entry.what}, {error}"))


class _RuleReader:
    def __init__(self, entry: Fields, types: Mapping[str, FactType]) -> None:
        self.entry = entry
        self.types = types
        self.aliases: dict[str, Mapping[str, FieldType]] = {}

    def read(self, topic: str) -> Rule | None:
        entry = self.entry
        entry.require("id", "title", "why", "when", "then", "says")
        when = self.when()
        if not entry.is_valid:
            return None
        where: tuple[Expression, ...] = ()
        with reported(entry, entry.place_of("where")):
            where = self.conditions(entry.nodes.get("where"), self.aliases)
        unless, then = tuple(self.unless()), tuple(self.then())
        rule = Rule(
            id=entry.text("id") or "",
            title=entry.text("title") or "",
            why=entry.text("why") or "",
            remedy=entry.text("remedy"),
            source=entry.text("source") or "",
            topic=topic,
            when=when,
            where=where,
            unless=unless,
            then=then,
            says=self.says(then),
            examples=tuple(entry.items("examples")),
            place=entry.place,
        )
        if entry.is_valid and any(made.type.in_search != rule.in_search for made in then):
            message = "must both read and conclude facts of the search, or do neither."
            entry.report(f"{entry.what} {message} See `pinchwise rules facts`.", "then")
        return rule if entry.is_valid else None

    def when(self) -> tuple[Pattern, ...]:
        patterns = []
        entries = self.entry.entries("when")
        if "when" in self.entry and not 1 <= len(entries) <= MAX_PATTERNS:
            self.entry.report(f"{self.entry.what} must match 1 to {MAX_PATTERNS} facts.", "when")
        for alias, node in entries.items():
            with reported(self.entry, node.place):
                patterns.append(self.pattern(alias, *typed_entry(node, self.types)))
                self.aliases[alias] = patterns[-1].type.fields
        return tuple(patterns)

    def pattern(self, alias: str, fact_type: FactType, content: dict[str, Node]) -> Pattern:
        if not alias.isidentifier() or alias == "then" or alias in self.aliases:
            raise RuleError(f"'{alias}' cannot name a fact here. Use one new word.")
        equals = read_fields(content, fact_type, self.aliases)
        for expression in equals.values():
            if expression.simple is None:
                raise RuleError(f"'{expression.text}' needs working out. Move it to 'where'.")
        return Pattern(alias, fact_type, equals)

    def conditions(self, node: Node | None, aliases: Aliases) -> tuple[Expression, ...]:
        text = self.entry.text_in(node, "where") if node else None
        return parse_conditions(text, aliases) if text else ()

    def unless(self) -> Iterator[Blocker]:
        for alias, node in self.entry.entries("unless").items():
            with reported(self.entry, node.place):
                fact_type, content = typed_entry(node, self.types)
                where = content.pop("where", None)
                pattern = self.pattern(alias, fact_type, content)
                aliases = {**self.aliases, alias: fact_type.fields}
                yield Blocker(pattern, self.conditions(where, aliases))

    def then(self) -> Iterator[Conclusion]:
        stated = self.entry.nodes["then"]
        if not stated.content:
            self.entry.report(f"{self.entry.what} concludes nothing. Add a fact.", "then")
        for node in stated.content if isinstance(stated.content, list) else [stated]:
            with reported(self.entry, node.place):
                yield whole_fact(node, self.types, self.aliases)

    def says(self, then: tuple[Conclusion, ...]) -> Sentence:
        if self.entry.is_valid:
            with reported(self.entry, self.entry.place_of("says")):
                aliases = {**self.aliases, "then": then[0].type.fields}
                return parse_sentence(self.entry.text("says") or "", aliases)
        return Sentence(())

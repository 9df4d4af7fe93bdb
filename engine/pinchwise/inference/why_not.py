"""Replays a rule against a list of facts, to find the first condition that nothing meets."""

import ast
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias

import msgspec
from msgspec import Struct

from pinchwise.inference.expressions import Expression, parse_expression
from pinchwise.inference.rules import Pattern, Rule
from pinchwise.inference.schema import FactType, Reference, RuleError, Value, Values
from pinchwise.model.record.reasoning import FactEntry

Binding: TypeAlias = Mapping[str, FactEntry]


class Miss(Struct, frozen=True):
    """Facts that got this far. `culprit` is the fact that did not fit, or that blocked them."""

    binding: Binding
    culprit: FactEntry | None = None


class Obstacle(Struct, frozen=True):
    """What stopped every remaining binding. The nearest misses come first."""

    kind: Literal["no fact", "condition", "blocked"]
    misses: Sequence[Miss]
    pattern: Pattern | None = None
    condition: Expression | None = None


def mentions(fact: FactEntry, subject: str) -> bool:
    return subject in fact.values.values()


def completed(facts: Iterable[FactEntry], types: Mapping[str, FactType]) -> list[FactEntry]:
    """Give the facts of an older record the fields that their types have gained since."""
    return [
        msgspec.structs.replace(fact, values=types[fact.type].defaults | fact.values)
        if fact.type in types
        else fact
        for fact in facts
    ]


def find_obstacle(
    rule: Rule, facts: Iterable[FactEntry], subject: str | None = None
) -> Obstacle | None:
    """Return why the rule matches nothing, or nothing that names the subject; None if it does."""
    by_type: dict[str, list[FactEntry]] = defaultdict(list)
    for fact in facts:
        by_type[fact.type].append(fact)
    anchor = _anchor(rule, by_type, subject) if subject else None
    bindings: list[Binding] = [{}]
    pending, bound = list(rule.where), set()
    for pattern in rule.when:
        candidates = by_type[pattern.type.name]
        if subject and pattern is anchor:
            candidates = [fact for fact in candidates if mentions(fact, subject)]
        extended = _extended(bindings, pattern, candidates)
        if not extended:
            return Obstacle("no fact", _nearest_facts(bindings[0], pattern, candidates), pattern)
        bindings = extended
        bound.add(pattern.alias)
        for condition in [c for c in pending if {alias for alias, _ in _reads(c)} <= bound]:
            pending.remove(condition)
            if not (kept := [b for b in bindings if _result(condition, b)]):
                return Obstacle("condition", _nearest(rule, condition, bindings), None, condition)
            bindings = kept
    blocked = [Miss(binding, _blocker(rule, binding, by_type)) for binding in bindings]
    return Obstacle("blocked", blocked) if all(miss.culprit for miss in blocked) else None


def fields_read(rule: Rule, condition: Expression) -> list[Reference]:
    fields = {pattern.alias: pattern.type.fields for pattern in rule.patterns}
    return [Reference(alias, name, fields[alias][name]) for alias, name in _reads(condition)]


def wanted(pattern: Pattern, binding: Binding) -> dict[str, Value]:
    """Return the values that a pattern asks of a fact, after the facts bound so far."""
    return {name: _result(expression, binding) for name, expression in pattern.equals.items()}


def _anchor(rule: Rule, by_type: Mapping[str, list[FactEntry]], subject: str) -> Pattern:
    """Return the pattern that must name the subject: the first that does, or else that could."""
    able = (p for p in rule.when if any(mentions(f, subject) for f in by_type[p.type.name]))
    return next(able, None) or next(filter(_takes_a_name, rule.when), rule.when[0])


def _takes_a_name(pattern: Pattern) -> bool:
    free = (field for name, field in pattern.type.fields.items() if name not in pattern.equals)
    return any(field.kind == "text" and not field.choices for field in free)


def _reads(condition: Expression) -> list[tuple[str, str]]:
    nodes = [n for n in ast.walk(ast.parse(condition.text)) if isinstance(n, ast.Attribute)]
    nodes.sort(key=lambda node: node.col_offset)
    return list(dict.fromkeys((ast.unparse(node.value), node.attr) for node in nodes))


def _result(expression: Expression, binding: Binding) -> Any:
    values: dict[str, Values] = {alias: fact.values for alias, fact in binding.items()}
    try:
        return expression.evaluate(values)
    except (ArithmeticError, ValueError):
        return None


def _extended(
    bindings: Iterable[Binding], pattern: Pattern, candidates: Iterable[FactEntry]
) -> list[Binding]:
    index: dict[tuple[Value, ...], list[FactEntry]] = defaultdict(list)
    for fact in candidates:
        index[tuple(fact.values[name] for name in pattern.equals)].append(fact)
    return [
        {**binding, pattern.alias: fact}
        for binding in bindings
        for fact in index.get(tuple(wanted(pattern, binding).values()), ())
        if all(fact is not other for other in binding.values())
    ]


def _blocker(
    rule: Rule, binding: Binding, by_type: Mapping[str, list[FactEntry]]
) -> FactEntry | None:
    for blocker in rule.unless:
        pattern = blocker.pattern
        for extended in _extended([binding], pattern, by_type[pattern.type.name]):
            if all(_result(condition, extended) for condition in blocker.where):
                return extended[pattern.alias]
    return None


def _nearest_facts(binding: Binding, pattern: Pattern, facts: Iterable[FactEntry]) -> list[Miss]:
    asked = wanted(pattern, binding).items()
    nearest = sorted(facts, key=lambda fact: len(asked - fact.values.items()))
    return [Miss(binding, fact) for fact in nearest] or [Miss(binding)]


def _nearest(rule: Rule, condition: Expression, bindings: Iterable[Binding]) -> list[Miss]:
    """Where the condition compares two numbers, rank by how far apart they are."""
    node = ast.parse(condition.text, mode="eval").body
    aliases = {pattern.alias: pattern.type.fields for pattern in rule.when}
    sides = [node.left, node.comparators[0]] if isinstance(node, ast.Compare) else []
    try:
        numbers = [parse_expression(ast.unparse(side), aliases, "number") for side in sides]
    except RuleError:
        numbers = []

    def gap(binding: Binding) -> float:
        results = [_result(number, binding) for number in numbers]
        return abs(results[0] - results[1]) if results and None not in results else math.inf

    return [Miss(binding) for binding in sorted(bindings, key=gap)]

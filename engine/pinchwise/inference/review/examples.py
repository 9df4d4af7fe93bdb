"""Runs the examples that stand beside a rule."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.inference.facts import Step
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.program import MatcherFactory
from pinchwise.inference.rule_reader import constant_values, read_fields, reported
from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import FactType, RuleError, Value
from pinchwise.inference.session import Session
from pinchwise.model.problems import Problem, suggestion

_EXAMPLE_KEYS = ("given", "change", "expect")


def example_problems(
    rule: Rule, knowledge: Knowledge, matcher: MatcherFactory | None = None
) -> list[Problem]:
    """Return how the rule, run alone, departs from its examples."""
    problems: list[Problem] = []
    alone = replace(knowledge, rules={rule.id: rule}, calculations={}, disabled=frozenset())
    given: dict[str, dict[str, Value]] = {}
    for node in rule.examples:
        example = Fields(node, f"an example of rule {rule.id}", _EXAMPLE_KEYS, problems)
        example.require("expect")
        with reported(example, node.place):
            if "given" in example:
                given = dict(_facts(rule, example, "given"))
            facts = dict(given)
            for alias, values in _facts(rule, example, "change"):
                facts[alias] = facts.get(alias, {}) | values
            if example.is_valid:
                _compare(rule, _firings(rule, alone, facts, matcher), example.nodes["expect"])
    return problems


def missing_examples(rules: Iterable[Rule]) -> Iterator[Problem]:
    for rule in rules:
        expected = (e.content.get("expect") for e in rule.examples if isinstance(e.content, dict))
        silent = {node.content == "nothing" for node in expected if node}
        if not silent:
            lack = "examples. Add one in which it fires, and one with `expect: nothing`."
        elif silent == {True}:
            lack = "example in which it fires. Add one."
        elif silent == {False}:
            lack = "example in which it stays silent. Add one with `expect: nothing`."
        else:
            continue
        yield Problem(rule.place, f"rule {rule.id} has no {lack}")


def _facts(rule: Rule, example: Fields, key: str) -> Iterator[tuple[str, dict[str, Value]]]:
    types = {pattern.alias: pattern.type for pattern in rule.patterns}
    for alias, node in example.entries(key).items():
        if alias not in types:
            raise RuleError(f"'{alias}' names no fact of the rule. {suggestion(alias, types)}")
        yield alias, _values(node, types[alias])


def _values(node: Node, fact_type: FactType) -> dict[str, Value]:
    if not isinstance(node.content, dict):
        raise RuleError(f"{{field: value}} is needed here, not {node.describe()}.")
    return constant_values(read_fields(node.content, fact_type, {}))


def _firings(
    rule: Rule,
    knowledge: Knowledge,
    facts: dict[str, dict[str, Value]],
    matcher: MatcherFactory | None,
) -> list[Step]:
    session = Session.start(knowledge, matcher)
    session = session.branch() if rule.in_search else session
    for pattern in rule.patterns:
        if pattern.alias in facts:
            blanks = {name: field.blank for name, field in pattern.type.fields.items()}
            session.give(pattern.type.name, "an example", **(blanks | facts[pattern.alias]))
    session.run()
    return session.steps


def _compare(rule: Rule, firings: list[Step], expect: Node) -> None:
    if expect.content == "nothing":
        if firings:
            raise RuleError("the rule fires, but nothing is expected.")
        return
    if not firings:
        raise RuleError("the rule does not fire.")
    concluded = firings[0].concludes[0]
    for name, expected in _values(expect, rule.then[0].type).items():
        actual = concluded[name]
        if isinstance(expected, float) and isinstance(actual, float):
            actual = expected if math.isclose(actual, expected, rel_tol=1e-3) else actual
        if actual != expected:
            raise RuleError(f"'{name}' is {actual!r}, but {expected!r} is expected.")

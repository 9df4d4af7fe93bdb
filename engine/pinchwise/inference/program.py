"""Rules compiled for a matcher, once for all the sessions that run them."""

import os
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TypeAlias

from msgspec import Struct

from pinchwise.inference.expressions import Expression
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.matching.indexed_matcher import IndexedMatcher
from pinchwise.inference.matching.queries import Matcher, Query, compile_queries
from pinchwise.inference.rules import Pattern, Rule
from pinchwise.inference.strata import stratify
from pinchwise.model.problems import InputError, Place, Problem

MatcherFactory: TypeAlias = Callable[[Sequence[Query]], Matcher]
MATCHER_VARIABLE = "PINCHWISE_MATCHER"


def available_matchers() -> dict[str, MatcherFactory]:
    """Return the matchers that work here, the preferred one first."""
    try:
        from pinchwise.inference.matching.durable_matcher import DurableMatcher
    except ImportError:
        return {"indexed": IndexedMatcher}
    return {"durable": DurableMatcher, "indexed": IndexedMatcher}


def chosen_matcher() -> MatcherFactory:
    matchers = available_matchers()
    name = os.environ.get(MATCHER_VARIABLE) or next(iter(matchers))
    if name not in matchers:
        message = f"'{name}' is no matcher here. Unset it, or use: {', '.join(matchers)}."
        raise InputError(Problem(Place(MATCHER_VARIABLE), message))
    return matchers[name]


class Clause(Struct, frozen=True):
    """A rule's patterns, or those and one blocker: the engine's own negation is unsound."""

    rule: Rule
    rank: int
    patterns: tuple[Pattern, ...]
    where: tuple[Expression, ...]

    @property
    def blocks(self) -> bool:
        return len(self.patterns) > len(self.rule.when)


class Program:
    """Either the rules about the plant, or those about one network of a search."""

    def __init__(self, knowledge: Knowledge, *, in_search: bool, matcher: MatcherFactory) -> None:
        self.knowledge = knowledge
        self.matcher = matcher
        self.strata = stratify(knowledge)
        clauses: list[Clause] = []
        for rank, rule in enumerate(knowledge.active_rules):
            if rule.in_search == in_search:
                clauses.append(Clause(rule, rank, rule.when, rule.where))
                clauses += [
                    Clause(rule, rank, (*rule.when, blocker.pattern), rule.where + blocker.where)
                    for blocker in rule.unless
                ]
        pairs = [(c, query) for c in clauses for query in compile_queries(c.patterns, c.where)]
        self.clauses, self.queries = [c for c, _ in pairs], [query for _, query in pairs]
        self.types_read = {slot.type for query in self.queries for slot in query}


@lru_cache(maxsize=8)
def compiled(knowledge: Knowledge, matcher: MatcherFactory, *, in_search: bool) -> Program:
    return Program(knowledge, in_search=in_search, matcher=matcher)

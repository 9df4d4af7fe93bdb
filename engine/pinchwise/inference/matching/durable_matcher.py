"""durable-rules as a positive-join matcher.

The library's Python layer leaks timer threads and swallows errors, so its C engine is called
directly. Each comment below marks a way in which that engine crashes or matches wrongly.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import durable_rules_engine as engine
from msgspec import json

from pinchwise.inference.matching.queries import Match, Query, QueryPattern
from pinchwise.inference.schema import Value, Values

# More sibling tests than this in one ruleset raise, hang or crash.
_PATTERNS_PER_RULESET = 59
_STORED, _DUPLICATE = 0, 2
_OPERATORS = {"!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_WARM_UP = "warm-up"


class _Codes:
    """Spells every value as a float in one notation, and every field by a short safe name.

    The engine misreads some exponents, tells 10 from 10.0, and compares text unreliably.
    """

    def __init__(self) -> None:
        self._texts: dict[str, int] = {}
        self._fields: dict[str, str] = {}
        self.value = cache(self._spelled)

    def _spelled(self, value: Value) -> str:
        number = (
            self._texts.setdefault(value, len(self._texts)) if isinstance(value, str) else value
        )
        return f"{float(number) + 0.0:.17e}"

    def field(self, name: str) -> str:
        return self._fields.setdefault(name, f"f{len(self._fields)}")


class _Ruleset:
    def __init__(self, queries: dict[int, Query], codes: _Codes) -> None:
        self._codes = codes
        # A join on a missing field raises; a field that nothing reads only costs time.
        self.fields: dict[str, dict[str, str]] = defaultdict(dict)
        # Sending a fact costs far more than seeing that no pattern's constants fit it.
        self.wanted: dict[str, dict[str | None, set[Value]]] = defaultdict(dict)
        rules = [f'"q{index}":{self._rule(query)}' for index, query in queries.items()]
        rules.append(f'"warm":{self._rule((QueryPattern(_WARM_UP, [], []),))}')
        self._handle = engine.create_ruleset("pinchwise", "{" + ",".join(rules) + "}")
        self._count = 0
        self._state: Any = None
        # Deleting the state before anything has fired frees uninitialised pointers.
        self._add(0, _WARM_UP, {})
        list(self._drain())

    def _use(self, slot: QueryPattern, name: str) -> str:
        return self.fields[slot.type].setdefault(name, self._codes.field(name))

    def _rule(self, query: Query) -> str:
        patterns = []
        for position, slot in enumerate(query):
            equal = ((name, value) for name, test, value in slot.checks if test == "==")
            field, wanted = next(equal, (None, ""))
            self.wanted[slot.type].setdefault(field, set()).add(wanted)
            tests = [_test("==", "t", self._codes.value(slot.type))]
            for name, comparison, value in slot.checks:
                tests.append(_test(comparison, self._use(slot, name), self._codes.value(value)))
            for name, comparison, earlier, other in slot.joins:
                operand = f'{{"p{earlier}":"{self._use(query[earlier], other)}"}}'
                tests.append(_test(comparison, self._use(slot, name), operand))
            if position:
                # When the last join test is false, the engine reads past the end of an array.
                tests.append(_test(">=", "one", '{"p0":"one"}'))
            patterns.append(f'{{"p{position}":{{"$and":[{",".join(tests)}]}}}}')
        return f'{{"all":[{",".join(patterns)}]}}'

    def offer(self, number: int, fact_type: str, values: Values) -> None:
        for field, wanted in self.wanted[fact_type].items():
            if field is None or values[field] in wanted:
                self._add(number, fact_type, values)
                break

    def _add(self, number: int, fact_type: str, values: Values) -> None:
        code = self._codes.value
        fields = "".join(
            f',"{short}":{code(values[name])}' for name, short in self.fields[fact_type].items()
        )
        # Automatic ids are 32-bit hashes that collide; a batch drops facts after a bad one.
        self._count += 1
        head = f'"id":"{self._count}","n":{code(number)},"one":{code(1.0)},"t":{code(fact_type)}'
        outcome, state = engine.assert_fact(self._handle, f"{{{head}{fields}}}")
        if outcome == _DUPLICATE:
            raise RuntimeError(f"durable-rules took fact {number} for one that it already held.")
        if outcome == _STORED:
            self._state = state

    def _drain(self) -> Iterator[tuple[str, dict[str, Any]]]:
        state, self._state = self._state, None
        started = None if state is None else engine.start_action_for_state(self._handle, state)
        message = started and started[1]
        while message:
            yield from json.decode(message).items()
            message = engine.complete_and_start_action(self._handle, state)

    def new_matches(self) -> Iterator[Match]:
        for rule, bound in self._drain():
            numbers = tuple(int(bound[f"p{position}"]["n"]) for position in range(len(bound)))
            if len(set(numbers)) == len(numbers):
                yield int(rule[1:]), numbers

    def close(self) -> None:
        engine.delete_state(self._handle, None)
        engine.delete_ruleset(self._handle)


def _test(comparison: str, field: str, operand: str) -> str:
    # One key to a dictionary: further keys are silently ignored.
    test = f'{{"{field}":{operand}}}'
    return test if comparison == "==" else f'{{"{_OPERATORS[comparison]}":{test}}}'


class DurableMatcher:
    """A query goes to the engine only once there are facts of all its types. Most never do."""

    def __init__(self, queries: Sequence[Query]) -> None:
        self._queries, self._codes = queries, _Codes()
        self._missing = [{slot.type for slot in query} for query in queries]
        self._waiting: dict[str, list[int]] = defaultdict(list)
        for index, types in enumerate(self._missing):
            for fact_type in types:
                self._waiting[fact_type].append(index)
        self._ready: list[int] = []
        self._facts: dict[str, list[tuple[int, Values]]] = defaultdict(list)
        self._rulesets: list[_Ruleset] = []
        self._readers: dict[str, list[_Ruleset]] = defaultdict(list)

    def add(self, number: int, fact_type: str, values: Values) -> None:
        self._facts[fact_type].append((number, values))
        for ruleset in self._readers[fact_type]:
            ruleset.offer(number, fact_type, values)
        for index in self._waiting.pop(fact_type, ()):
            self._missing[index].remove(fact_type)
            if not self._missing[index]:
                self._ready.append(index)

    def new_matches(self) -> list[Match]:
        ready, self._ready = sorted(self._ready), []
        for group in _groups({index: self._queries[index] for index in ready}):
            self._rulesets.append(ruleset := _Ruleset(group, self._codes))
            for fact_type in ruleset.wanted:
                self._readers[fact_type].append(ruleset)
                for number, values in self._facts[fact_type]:
                    ruleset.offer(number, fact_type, values)
        return [match for ruleset in self._rulesets for match in ruleset.new_matches()]

    def close(self) -> None:
        self._readers.clear()
        while self._rulesets:
            self._rulesets.pop().close()


def _groups(queries: dict[int, Query]) -> list[dict[int, Query]]:
    groups: list[dict[int, Query]] = []
    for index, query in queries.items():
        if not groups or sum(map(len, groups[-1].values())) + len(query) > _PATTERNS_PER_RULESET:
            groups.append({})
        groups[-1][index] = query
    return groups

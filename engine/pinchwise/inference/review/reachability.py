"""Finds the rules that no case could fire."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import TypeAlias

from pinchwise.inference.expressions import COMPARISONS
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.matching.queries import Check, QueryPattern, compile_query
from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import THRESHOLD, Value, Values

# For each fact type, the ways in which it can come about, by the fields that each way fixes.
_Supply: TypeAlias = dict[str, list[Values]]


def unreachable(knowledge: Knowledge, engine: Knowledge) -> dict[Rule, str]:
    """Return such rules, with the reason. Only the facts that `engine` declares are given."""
    supply: _Supply = defaultdict(list)
    for name, fact_type in engine.types.items():
        if fact_type.given and name != THRESHOLD:
            supply[name].append({})
    supply[THRESHOLD] += ({"name": t.name, "value": t.value} for t in knowledge.thresholds.values())
    for fact in knowledge.standing:
        supply[fact.type].append(fact.values)

    rules, calculations = list(knowledge.rules.values()), list(engine.calculations.values())
    while True:
        reasons = {rule: reason for rule in rules if (reason := _obstacle(rule, supply))}
        ready = [item for item in calculations if not item.asked_by or supply[item.asked_by]]
        if len(reasons) == len(rules) and not ready:
            return reasons
        for name in (name for item in ready for name in item.yields):
            supply[name].append({})
        for made in (made for rule in rules if rule not in reasons for made in rule.then):
            supply[made.type.name].append(made.constants)
        rules, calculations = list(reasons), [item for item in calculations if item not in ready]


def _obstacle(rule: Rule, supply: _Supply) -> str | None:
    if any(condition.simple is False for condition in rule.where):
        return "its condition is always false"
    for pattern, slot in zip(rule.when, compile_query(rule.when, rule.where), strict=True):
        for field in dict.fromkeys(check.field for check in slot.checks):
            checks = [check for check in slot.checks if check.field == field]
            trials = pattern.type.fields[field].choices or _telling_values(checks)
            if not any(_passes({field: value}, checks) for value in trials):
                return f"no {pattern.alias}.{field} can be {_spelt(checks, named=False)}"
        if not any(_passes(values, slot.checks) for values in supply[slot.type]):
            return _lack(slot, supply)
    return None


def _lack(slot: QueryPattern, supply: _Supply) -> str:
    which = f" with {_spelt(slot.checks, named=True)}" if supply[slot.type] else ""
    return f"nothing that can happen makes a '{slot.type}' fact{which}"


def _passes(known: Mapping[str, Value], checks: Iterable[Check]) -> bool:
    return all(COMPARISONS[test](known[f], value) for f, test, value in checks if f in known)


def _telling_values(checks: list[Check]) -> Iterator[Value]:
    """Yield values of which one passes all the checks of a field, if any value does."""
    values = [check.value for check in checks]
    yield from values
    if isinstance(values[0], bool):
        yield not values[0]
    elif isinstance(values[0], str):
        yield "".join(map(str, values)) + " and more"
    else:
        numbers = sorted(map(float, values))
        yield from (float("-inf"), float("inf"))
        yield from ((low + high) / 2 for low, high in pairwise(numbers))


def _spelt(checks: Iterable[Check], *, named: bool) -> str:
    def shown(value: Value) -> str:
        return f"{value:g}" if isinstance(value, float) else repr(value)

    return " and ".join(
        f"{field if named else ''} {test} {shown(value)}".strip() for field, test, value in checks
    )

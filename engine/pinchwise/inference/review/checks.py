"""Everything that `pinchwise rules check` finds wrong with a knowledge base that loads."""

from collections.abc import Iterator
from difflib import get_close_matches

from pinchwise.inference.knowledge import Knowledge, missing_sources
from pinchwise.inference.review.duplicates import duplicates
from pinchwise.inference.review.examples import example_problems, missing_examples
from pinchwise.inference.review.reachability import unreachable
from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import Reference
from pinchwise.inference.strata import stratify
from pinchwise.model.problems import InputError, Problem, suggestion


def review(knowledge: Knowledge, engine: Knowledge) -> Iterator[Problem]:
    """`engine` is the shipped knowledge, which alone says what Python gives and acts on."""
    rules = knowledge.rules.values()
    yield from missing_sources(rules)
    yield from missing_examples(rules)
    for rule, original in duplicates(rules):
        message = f"rule {rule.id} is a duplicate of {original.id} ({original.place})."
        yield Problem(rule.place, f"{message} Remove it, or use that id to replace the other.")
    for rule, reason in unreachable(knowledge, engine).items():
        message = f"rule {rule.id} is unreachable: {reason}."
        yield Problem(rule.place, f"{message} Correct its conditions, or remove it.")
    yield from _unused_facts(knowledge, engine)
    yield from _unused_constants(knowledge, engine)
    try:
        stratify(knowledge)
        for rule in rules:
            yield from example_problems(rule, knowledge)
    except InputError as error:
        yield from error.problems


def _types_read(rule: Rule) -> Iterator[str]:
    yield from (pattern.type.name for pattern in rule.patterns)
    if any(isinstance(part, Reference) and part.alias == "then" for part in rule.says.parts):
        yield rule.then[0].type.name


def _unused_facts(knowledge: Knowledge, engine: Knowledge) -> Iterator[Problem]:
    # A shipped type that only a replaced rule read is no fault of the user's.
    rules = (*knowledge.rules.values(), *engine.rules.values())
    used: set[str | None] = {name for rule in rules for name in _types_read(rule)}
    used |= {name for name, fact_type in engine.types.items() if fact_type.effect}
    used |= {name for item in engine.calculations.values() for name in (item.asked_by, *item.reads)}
    for name, fact_type in knowledge.types.items():
        if name not in used:
            message = f"the fact type '{name}' is unused: no rule or calculation reads it."
            yield Problem(fact_type.place, f"{message} Match it in a rule, or remove it.")


def _unused_constants(knowledge: Knowledge, engine: Knowledge) -> Iterator[Problem]:
    rules = (*knowledge.rules.values(), *engine.rules.values())
    read = {name for rule in rules for name in rule.thresholds}
    read |= {name for item in engine.calculations.values() for name in item.thresholds}
    for kind, constants, used, remedy in (
        ("threshold", knowledge.thresholds, read, "Match it in a rule, or remove it."),
        ("default", knowledge.defaults, set(engine.defaults), "Make it a threshold, or remove it."),
    ):
        for name, constant in constants.items():
            if name not in used:
                hint = (
                    suggestion(name, used) if get_close_matches(name, used, cutoff=0.8) else remedy
                )
                yield Problem(constant.place, f"the {kind} '{name}' is unused. {hint}")

"""Tells the rules that could not run from those that had nothing to say."""

from collections import defaultdict
from collections.abc import Iterator

from pinchwise.inference.rules import Rule
from pinchwise.inference.session import Session


def missing_data(session: Session) -> dict[str, list[str]]:
    """Return the missing data of each rule that they kept from firing, directly or not."""
    rules = [r for r in session.knowledge.active_rules if not session.firings[r.id]]
    needs = {rule.id: list(dict.fromkeys(_lacking(session, rule))) for rule in rules}
    makers: dict[str, list[str]] = defaultdict(list)
    for rule in session.knowledge.active_rules:
        for conclusion in rule.then:
            makers[conclusion.type.name].append(rule.id)
    for _ in rules:
        inherited = {
            rule.id: needs[made_by[0]]
            for rule in rules
            for pattern in rule.when
            if not needs[rule.id]
            and (made_by := makers[pattern.type.name])
            and all(needs.get(maker) for maker in made_by)
        }
        if not inherited:
            break
        needs |= inherited
    return needs


def _lacking(session: Session, rule: Rule) -> Iterator[str]:
    knowledge = session.knowledge
    searches = [c for c in knowledge.calculations.values() if c.searches]
    for pattern in rule.when:
        fact_type = pattern.type
        makers = [c for c in knowledge.calculations.values() if fact_type.name in c.yields]
        if fact_type.in_search:
            # A type belongs to the search that is declared beside it, if there is one.
            beside = [c for c in searches if c.place.file == fact_type.place.file]
            makers = beside or makers or searches
        asked = [c.asked_by for c in makers if c.asked_by]
        wanted = [knowledge.types[name] for name in (fact_type.name, *asked)]
        if not session.of_type(fact_type.name):
            lacking = (kind for kind in wanted if not session.of_type(kind.name))
            yield from (kind.needs for kind in lacking if kind.needs)

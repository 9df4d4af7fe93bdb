"""A finished session as the reasoning of the record: facts, trace, findings, rule outcomes."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal

from pinchwise.inference.memory import Fact, Step
from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import Calculation
from pinchwise.inference.session import Session
from pinchwise.model.quantities import spell
from pinchwise.model.record.reasoning import (
    CalculationEntry,
    FactEntry,
    FactTypeEntry,
    Finding,
    NotAssessed,
    RuleEntry,
    TraceStep,
)


class Reasoning:
    def __init__(self, session: Session, currency: str) -> None:
        self._session = session
        self._currency = currency
        self._steps = {step: number for number, step in enumerate(session.steps, 1)}
        self._ids = {fact: f"f{number}" for number, fact in enumerate(session.facts, 1)}

    def step_of(self, fact: Fact) -> int:
        """Return the number of the step that concluded a fact."""
        if isinstance(fact.origin, str):
            raise LookupError(f"A '{fact.type.name}' fact was given, not concluded.")
        return self._steps[fact.origin]

    def text_of(self, step: Step) -> str:
        return spell(step.phrase(), self._currency)

    def facts(self) -> tuple[FactEntry, ...]:
        return tuple(
            FactEntry(
                id=name,
                type=fact.type.name,
                given=isinstance(fact.origin, str),
                source=fact.origin if isinstance(fact.origin, str) else None,
                values=dict(fact.values),
                text=spell(fact.phrase(), self._currency),
                parts=fact.phrase(),
            )
            for fact, name in self._ids.items()
        )

    def trace(self) -> tuple[TraceStep, ...]:
        return tuple(
            TraceStep(
                step=number,
                rule=step.by.id if isinstance(step.by, Rule) else None,
                calculation=step.by.name if isinstance(step.by, Calculation) else None,
                premises=tuple(self._ids[fact] for fact in step.premises),
                concludes=tuple(self._ids[fact] for fact in step.concludes),
                text=self.text_of(step),
                parts=step.phrase(),
            )
            for step, number in self._steps.items()
        )

    def findings(self) -> tuple[Finding, ...]:
        """Return the findings, priced losses first and by cost, then by kind."""
        kinds = self._session.knowledge.types["finding"].fields["kind"].choices
        found = [
            (step, step.by, finding, next(step.concluded("loss"), None))
            for step in self._steps
            if isinstance(step.by, Rule)
            for finding in step.concluded("finding")
        ]
        found.sort(key=lambda f: (-f[3].number("cost") if f[3] else 0, kinds.index(f[2]["kind"])))
        return tuple(
            Finding(
                id=f"F{number}",
                rule=rule.id,
                subject=finding.text("subject"),
                step=self._steps[step],
                text=self.text_of(step),
                kind=finding.text("kind"),
                heat=loss.number("heat") if loss else None,
                cost=loss.number("cost") if loss else None,
            )
            for number, (step, rule, finding, loss) in enumerate(found, 1)
        )

    def _lacking(self, rule: Rule) -> Iterator[str]:
        knowledge = self._session.knowledge
        for pattern in rule.when:
            fact_type = pattern.type
            makers = (c for c in knowledge.calculations.values() if fact_type.name in c.yields)
            searches = [c for c in knowledge.calculations.values() if c.searches]
            # A type belongs to the search that is declared beside it, if there is one.
            searches = [c for c in searches if c.place.file == fact_type.place.file] or searches
            asked = [
                c.asked_by for c in (searches if fact_type.in_search else makers) if c.asked_by
            ]
            wanted = [knowledge.types[name] for name in (fact_type.name, *asked)]
            if not self._session.of_type(fact_type.name):
                lacking = (kind for kind in wanted if not self._session.of_type(kind.name))
                yield from (kind.needs for kind in lacking if kind.needs)

    def _needs(self) -> dict[str, list[str]]:
        """Return the missing data of each rule that they kept from firing, directly or not."""
        rules = [r for r in self._session.knowledge.active_rules if not self._session.firings[r.id]]
        needs = {rule.id: list(dict.fromkeys(self._lacking(rule))) for rule in rules}
        makers: dict[str, list[str]] = defaultdict(list)
        for rule in self._session.knowledge.active_rules:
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

    def rules(self) -> dict[str, RuleEntry]:
        needs, knowledge = self._needs(), self._session.knowledge

        def outcome(rule: Rule) -> Literal["fired", "not fired", "not assessed", "disabled"]:
            if rule.id in knowledge.disabled:
                return "disabled"
            if rule.id not in needs:
                return "fired"
            return "not assessed" if needs[rule.id] else "not fired"

        return {
            rule.id: RuleEntry(
                title=rule.title,
                why=rule.why,
                remedy=rule.remedy,
                source=rule.source,
                topic=rule.topic,
                outcome=outcome(rule),
            )
            for rule in knowledge.rules.values()
        }

    def not_assessed(self) -> tuple[NotAssessed, ...]:
        rules: dict[str, list[str]] = defaultdict(list)
        for rule, needs in self._needs().items():
            if needs:
                rules[needs[0]].append(rule)
        return tuple(NotAssessed(needs=need, rules=tuple(names)) for need, names in rules.items())

    def calculations(self) -> dict[str, CalculationEntry]:
        made = (step.by for step in self._steps if isinstance(step.by, Calculation))
        return {item.name: CalculationEntry(title=item.title, source=item.source) for item in made}

    def fact_types(self) -> dict[str, FactTypeEntry]:
        return {
            kind.name: FactTypeEntry(
                means=kind.means,
                units={name: field.unit for name, field in kind.fields.items() if field.unit},
            )
            for kind in dict.fromkeys(fact.type for fact in self._ids)
        }

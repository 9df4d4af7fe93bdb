"""A finished session as the reasoning of the record: facts, trace, findings, rule outcomes."""

from collections import defaultdict
from typing import Literal

from pinchwise.inference.facts import Fact, Step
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
from pinchwise.workspace.missing_data import missing_data


class Reasoning:
    def __init__(self, session: Session, currency: str) -> None:
        self._session = session
        self._currency = currency
        self._steps = {step: number for number, step in enumerate(session.steps, 1)}
        self._needs = missing_data(session)
        self._ids = {fact: f"f{number}" for number, fact in enumerate(session.facts, 1)}

    def step_of(self, fact: Fact) -> int:
        """Return the number of the step that concluded a fact."""
        if isinstance(fact.origin, str):
            raise LookupError(f"A '{fact.type.name}' fact was given, not concluded.")
        return self._steps[fact.origin]

    def text_of(self, step: Step) -> str:
        return spell(step.phrase(), self._currency)

    def says(self, fact: Fact) -> str:
        return spell(fact.phrase(), self._currency)

    def facts(self) -> tuple[FactEntry, ...]:
        return tuple(
            FactEntry(
                id=name,
                type=fact.type.name,
                given=isinstance(fact.origin, str),
                source=fact.origin if isinstance(fact.origin, str) else None,
                values=dict(fact.values),
                text=self.says(fact),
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
        """Return priced losses by cost, then the rest by kind, with each rule's together."""
        kinds = self._session.knowledge.types["finding"].fields["kind"].choices
        found = [
            (step, step.by, finding, next(step.concluded("loss"), None))
            for step in self._steps
            if isinstance(step.by, Rule)
            for finding in step.concluded("finding")
        ]
        # What rests on the earliest calculations is the most basic, and so comes first.
        grounds, rank = self._last_calculations(), dict[Rule, tuple[int, int]]()
        for step, rule, _, _ in found:
            rank.setdefault(rule, (grounds[step], self._steps[step]))
        found.sort(
            key=lambda f: (
                -f[3].number("cost") if f[3] else 0,
                kinds.index(f[2]["kind"]),
                rank[f[1]],
            )
        )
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

    def _last_calculations(self) -> dict[Step | str, int]:
        """Return for each step the number of the last calculation that it rests on."""
        last: dict[Step | str, int] = {}
        for step, number in self._steps.items():
            behind = (last.get(fact.origin, 0) for fact in step.premises)
            last[step] = max(behind, default=0) if isinstance(step.by, Rule) else number
        return last

    def rules(self) -> dict[str, RuleEntry]:
        needs, knowledge = self._needs, self._session.knowledge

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
        for rule, needs in self._needs.items():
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

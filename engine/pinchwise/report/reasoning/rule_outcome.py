"""Whether a rule fired in an audit, and if not, the condition that it stopped at."""

from collections.abc import Iterable
from dataclasses import dataclass

from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.rules import Rule
from pinchwise.inference.why_not import (
    Miss,
    completed,
    fields_read,
    find_obstacle,
    mentions,
    wanted,
)
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.reasoning import FactEntry
from pinchwise.report.display import Display


@dataclass(frozen=True)
class FactSource:
    """A rule or calculation that could have concluded a missing fact."""

    name: str
    outcome: str


class RuleOutcome:
    """With a subject, only what concerns that unit, stream or proposal counts."""

    def __init__(
        self,
        record: CoreRecord,
        knowledge: Knowledge,
        display: Display,
        name: str,
        subject: str | None,
    ) -> None:
        self.name, self.subject, self.entry = name, subject, record.rules[name]
        self._record, self._knowledge, self._display = record, knowledge, display
        _check_subject(record, subject)
        about = {f.id for f in record.facts if subject is None or mentions(f, subject)}
        self.firings = [
            step.step
            for step in record.trace
            if step.rule == name and about.intersection(step.premises + step.concludes)
        ]
        self.rule, self.obstacle = None, None
        if not self.firings and self.entry.outcome != "disabled":
            facts = completed(record.facts, knowledge.types)
            self.rule = self._loaded_rule(facts)
            self.obstacle = find_obstacle(self.rule, facts, subject)

    def _loaded_rule(self, facts: Iterable[FactEntry]) -> Rule:
        rule = self._knowledge.rules.get(self.name)
        fields = {fact.type: fact.values.keys() for fact in facts}
        if rule is None or any(
            p.type.name in fields and not p.type.fields.keys() <= fields[p.type.name]
            for p in rule.patterns
        ):
            message = f"the audit's rule '{self.name}' is not among the rules loaded now."
            remedy = "Give the same --kb folders as for the audit, or run the audit again."
            raise InputError(Problem(Place("--kb"), f"{message} {remedy}"))
        return rule

    @property
    def needs(self) -> list[str]:
        return [gap.needs for gap in self._record.not_assessed if self.name in gap.rules]

    def wanted(self) -> list[str]:
        """Return what the missing fact should have held."""
        if not (self.obstacle and self.obstacle.pattern):
            return []
        values = wanted(self.obstacle.pattern, self.obstacle.misses[0].binding)
        shown = {name: f"{v:g}" if isinstance(v, float) else v for name, v in values.items()}
        return [f"{name} = {value}" for name, value in shown.items()]

    def makers(self) -> list[FactSource]:
        if not (self.obstacle and self.obstacle.pattern):
            return []
        missing, record = self.obstacle.pattern.type, self._record
        rules = [
            FactSource(f"rule {rule.id}", record.rules[rule.id].outcome)
            for rule in self._knowledge.rules.values()
            if rule.id in record.rules and any(made.type is missing for made in rule.then)
        ]
        return rules + [
            FactSource(
                f"calculation {item.name}",
                "ran" if item.name in record.calculations else "no result",
            )
            for item in self._knowledge.calculations.values()
            if missing.name in item.yields
        ]

    def readings(self, miss: Miss) -> dict[str, str]:
        """Return the values that the failed condition read."""
        if not (self.rule and self.obstacle and self.obstacle.condition):
            return {}
        return {
            f"{field.alias}.{field.field}": self._display.phrase(
                [field.shown(miss.binding[field.alias].values)]
            )
            for field in fields_read(self.rule, self.obstacle.condition)
        }

    def facts_of(self, miss: Miss) -> list[FactEntry]:
        """Return the facts that the failed condition read, or all if one blocked them."""
        read = {name.partition(".")[0] for name in self.readings(miss)}
        return [fact for alias, fact in miss.binding.items() if alias in read or not read]


def _check_subject(record: CoreRecord, subject: str | None) -> None:
    if subject is not None and not any(mentions(fact, subject) for fact in record.facts):
        units = record.existing.exchangers if record.existing else ()
        names = [unit.name for unit in units] + [stream.name for stream in record.streams]
        hint = suggestion(subject, [*names, *(proposal.id for proposal in record.proposals)])
        message = f"'{subject}' is no unit, stream or proposal of this audit. {hint}"
        raise InputError(Problem(Place("explain"), message))

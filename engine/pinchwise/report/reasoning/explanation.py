"""What an id in a record stands for, and the steps that explain it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.measures import Measure
from pinchwise.model.record.proposals import Change, Proposal
from pinchwise.report.reasoning.derivations import Derivations


@dataclass(frozen=True)
class Explanation:
    """The chain leads to `step`; a given fact has a `source` instead. `related` are other steps."""

    title: str
    step: int | None
    related: Sequence[int] = ()
    source: str | None = None
    proposal: Proposal | None = None
    change: Change | None = None
    measure: Measure | None = None


def find_explanation(
    record: CoreRecord, why: Derivations, wording: Mapping[str, str], name: str
) -> Explanation:
    named = dict(_named(record, why, wording))
    if name in named:
        return named[name]
    if fact := why.facts.get(name):
        twin = f" (for the finding, ask for {name.upper()})" if name.upper() in named else ""
        return Explanation(
            f"Fact {name}{twin}: {why.text(fact)}", why.origins.get(name), source=fact.source
        )
    if number := {str(number): number for number in why.steps}.get(name):
        return Explanation(f"Step {number}: {why.says(number)}", number)
    message = (
        f"'{name}' is no finding, proposal, change, measure, unit, rule, "
        f"step (1 to {len(record.trace)}) or fact (f1 to f{len(record.facts)}) of this audit."
    )
    hint = suggestion(name, [*named, *record.rules])
    raise InputError(Problem(Place("explain"), f"{message} {hint}"))


def _named(
    record: CoreRecord, why: Derivations, wording: Mapping[str, str]
) -> Iterator[tuple[str, Explanation]]:
    """Units come first, so that the record's own ids win where a unit is named like one."""
    for unit in record.existing.exchangers if record.existing else ():
        if steps := why.steps_on_unit(unit.name):
            yield (
                unit.name,
                Explanation(f"Unit {unit.name}: {why.says(steps[0])}", steps[0], steps[1:]),
            )
    for finding in record.findings:
        yield (
            finding.id,
            Explanation(f"Finding {finding.id}: {why.says(finding.step)}", finding.step),
        )
    for measure in record.measures:
        title = f"Measure {measure.id}, {measure.subject}: {why.says(measure.step)}"
        yield (
            measure.id,
            Explanation(title, measure.step, _steps_on_measure(record, measure), measure=measure),
        )
    for proposal in record.proposals:
        priced = why.find("proposal", id=proposal.id)
        title = f"Proposal {proposal.id}: {why.text(priced or why.steps[proposal.step])}"
        topic = Explanation(title, proposal.step, _verdicts(record, proposal), proposal=proposal)
        yield proposal.id, topic
        yield from ((stage.id, topic) for stage in proposal.stages)
        for change in proposal.changes:
            title = f"Change {change.id}: {wording[f'work_{change.kind}']} {change.subject}."
            cautions = [c.step for c in proposal.cautions if c.subject == change.subject]
            yield (
                change.id,
                Explanation(title, change.step, [proposal.step, *cautions], None, proposal, change),
            )


def _verdicts(record: CoreRecord, proposal: Proposal) -> list[int]:
    """Return the rule firings that judge a proposal after it was priced."""
    about = {f.id for f in record.facts if proposal.id in map(f.values.get, ("proposal", "id"))}
    return [step.step for step in record.trace if step.rule and about & set(step.premises)]


def _steps_on_measure(record: CoreRecord, measure: Measure) -> list[int]:
    """Return the other steps that price a measure, judge it, or name its rivals."""
    about = {
        fact.id
        for fact in record.facts
        if (fact.type.startswith("measure-") and fact.values.get("subject") == measure.subject)
        or (fact.type == "rivalry" and fact.values["one"] == measure.subject)
    }
    steps = (step for step in record.trace if about & set(step.concludes))
    return [step.step for step in steps if step.step != measure.step]

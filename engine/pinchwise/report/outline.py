"""What the body of a report shows, of all that the record holds."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.measures import Measure
from pinchwise.model.record.plan import PlanItem
from pinchwise.model.record.proposals import Caution, Proposal
from pinchwise.model.record.reasoning import Finding, NotAssessed
from pinchwise.report.reasoning.derivations import Derivations

_MOST_FINDINGS, _MOST_OPTIONS = 10, 3
_TO_ACT_ON = ("waste", "opportunity", "advice")


@dataclass(frozen=True)
class PlanProject:
    """`figures` are those in the plan; a record of release 0.1.0 has only the work's own."""

    figures: PlanItem | Proposal | Measure
    proposal: Proposal | None
    measure: Measure | None


class Outline:
    def __init__(self, record: CoreRecord, why: Derivations) -> None:
        self._record, self._why = record, why
        self._roles = defaultdict[str, set[str]](set)
        for fact in why.of_type("headline"):
            self._roles[str(fact.values["role"])].add(str(fact.values["rule"]))

    def headlines(self, role: str) -> list[Finding]:
        return [finding for finding in self._record.findings if finding.rule in self._roles[role]]

    @cached_property
    def projects(self) -> list[PlanProject]:
        record = self._record
        proposals, measures = (
            {p.id: p for p in record.proposals},
            {m.id: m for m in record.measures},
        )
        own: list[Proposal | Measure] = [p for p in record.proposals if p.id == record.recommended]
        items = (
            record.plan.items
            if record.plan
            else own or [m for m in record.measures if m.recommended][:1]
        )
        return [PlanProject(item, proposals.get(item.id), measures.get(item.id)) for item in items]

    @cached_property
    def causes(self) -> list[list[Finding]]:
        """The findings of the body, those of one rule together, and the dearest first."""
        groups = defaultdict[str, list[Finding]](list)
        for finding in self._record.findings:
            is_key = finding.cost or finding.rule in self._roles["key"]
            is_aside = finding.rule in self._roles["background"] | self._roles["money-doubt"]
            if is_key or (finding.kind in _TO_ACT_ON and not is_aside):
                groups[finding.rule].append(finding)

        def rank(group: list[Finding]) -> tuple[float, bool]:
            return -sum(f.cost or 0.0 for f in group), group[0].rule not in self._roles["key"]

        return sorted(groups.values(), key=rank)[:_MOST_FINDINGS]

    @cached_property
    def options(self) -> list[Proposal]:
        """The recommended proposal, the reader's own, the quick win, and then by NPV."""

        def rank(proposal: Proposal) -> tuple[bool | float, ...]:
            firsts = (proposal.id == self._record.recommended, "what-if" in proposal.labels)
            seconds = ("quick-win" in proposal.labels, proposal.within_limits, proposal.npv)
            return *firsts, *seconds

        return sorted(self._record.proposals, key=rank, reverse=True)[:_MOST_OPTIONS]

    def arguments(self, proposal: Proposal, part: str) -> list[list[int]]:
        """Return the steps of one part of a proposal's case, those of one number together."""
        steps = defaultdict[float, list[int]](list)
        for fact in self._why.of_type("argument"):
            if (fact.values["proposal"], fact.values["part"]) == (proposal.id, part):
                steps[float(fact.values["number"])].append(self._why.origins[fact.id])
        return [sorted(steps[number]) for number in sorted(steps)]

    def arguments_on(self, proposal: Proposal, unit: str | None) -> list[list[int]]:
        """Return the paths that pass a unit, and why it is enlarged; or all, for no unit."""
        paths, areas = (self.arguments(proposal, part) for part in ("path", "area"))
        if unit is None:
            return paths + areas
        numbers = sorted({number for number, units in self.chains(proposal) if unit in units})
        own = self._why.step_of("argument", proposal=proposal.id, part="area", subject=unit)
        return [*([[own]] if own else []), *(paths[number - 1] for number in numbers)]

    def chains(self, proposal: Proposal) -> list[tuple[int, tuple[str, ...]]]:
        """Return the units along each path that is told, with the path's number."""
        told = {
            f.values["number"] for f in self._why.of_type("argument") if f.values["part"] == "path"
        }
        paths = (f.values for f in self._why.of_type("heat-path"))
        return [
            (int(path["number"]), shift.units)
            for path in paths
            if path["proposal"] == proposal.id and path["number"] in told
            for shift in proposal.load_shifts
            if (shift.units[0], shift.units[-1]) == (path["cooler"], path["heater"])
            and all(name in str(path["carriers"]) for name in shift.units[1::2])
        ]

    def decisive(self, proposal: Proposal) -> list[list[Caution]]:
        groups = defaultdict[str, list[Caution]](list)
        for caution in (c for c in proposal.cautions if c.rule in self._roles["decisive"]):
            groups[caution.rule].append(caution)
        return list(groups.values())

    @property
    def worth_measuring(self) -> list[NotAssessed]:
        wanted = self._roles["worth-measuring"]
        return [gap for gap in self._record.not_assessed if wanted.intersection(gap.rules)]

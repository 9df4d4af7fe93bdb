"""Topic: the plants of the case base that are like this one, and what was done there."""

from collections.abc import Iterable, Set
from typing import NamedTuple

from pinchwise.inference.facts import Fact
from pinchwise.inference.rules import Rule
from pinchwise.inference.session import statement
from pinchwise.model.case_base import CaseBaseEntry
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.plant_profile import profile_of
from pinchwise.topics.precedents.method import (
    LikenessScales,
    PlantTraits,
    are_one_plant,
    curve_gap,
    likeness,
    size_ratio,
)
from pinchwise.topics.precedents.record import Likeness, Precedent
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class _Candidate(NamedTuple):
    entry: CaseBaseEntry
    traits: PlantTraits
    likeness: Likeness


class PrecedentAudit(Topic):
    """Until a rule admits a plant, the trace knows it by its rank alone: it may be a client's."""

    def state_facts(self) -> None:
        work, session, targeting = self.work, self.work.session, self.work.topic(Targeting)
        self._here = PlantTraits(profile_of(targeting.table), work.stated.sector, None)
        self._kinds = {f.text("rule"): f.text("kind") for f in session.of_type("finding-kind")}
        self._ranked: list[_Candidate] = []
        if plants := sum(entry.profile is not None for entry in work.options.case_base):
            session.give("case-base", "the case base", plants=plants)
        session.procedures["compare-plants"] = self._compare
        session.procedures["recall-precedent"] = self._recall

    def _compare(self, request: Fact) -> None:
        work, session = self.work, self.work.session
        found = {
            step.by.id: finding
            for step in session.steps
            if isinstance(step.by, Rule) and step.by.id in self._kinds
            for finding in step.concluded("finding")
        }
        # Every kind is a finding on a network, so without one they are unknown, not absent.
        if work.stated.exchangers:
            self._here = self._here._replace(findings=self._kinds_of(found))
        ranked = sorted(self._candidates(), key=lambda each: -each.likeness.overall)
        self._ranked = ranked[: max(int(work.knowledge.threshold("precedent-shortlist")), 0)]
        results = (
            statement(
                "likeness",
                rank=rank,
                overall=each.likeness.overall,
                shape=each.likeness.shape,
                has_outcome=bool(each.entry.outcome.proposed or each.entry.outcome.built),
            )
            for rank, each in enumerate(self._ranked, 1)
        )
        streams = work.data_of(*work.stated.stream)
        premises = [request, *session.of_type("sector"), *streams, *found.values()]
        session.calculate("compare-plants", premises, *results)

    def _kinds_of(self, rules: Iterable[str]) -> Set[str]:
        return {self._kinds[rule] for rule in rules if rule in self._kinds}

    def _candidates(self) -> Iterable[_Candidate]:
        threshold = self.work.knowledge.threshold
        families = self.work.session.of_type("sector-family")
        scales = LikenessScales(
            weights={
                "sector": threshold("precedent-sector-weight"),
                "size": threshold("precedent-size-weight"),
                "shape": threshold("precedent-shape-weight"),
                "findings": threshold("precedent-findings-weight"),
            },
            size_ratio=threshold("unlike-size-ratio"),
            curve_gap=threshold("unlike-curve-gap"),
            related_sector=min(max(threshold("related-sector-likeness"), 0.0), 1.0),
            families={f.text("sector").casefold(): f.text("family").casefold() for f in families},
        )
        sameness = threshold("same-plant-duty"), threshold("same-plant-curve-gap")
        seen = [self._here.profile]
        # Of two files of one plant, the one that says what was built counts.
        for entry in sorted(self.work.options.case_base, key=lambda e: e.outcome.built is None):
            if entry.profile and not any(are_one_plant(p, entry.profile, *sameness) for p in seen):
                seen.append(entry.profile)
                rules = entry.outcome.findings if entry.units else None
                kinds = None if rules is None else self._kinds_of(rules)
                there = PlantTraits(entry.profile, entry.sector, kinds)
                yield _Candidate(entry, there, likeness(self._here, there, scales))

    def _candidate(self, fact: Fact) -> _Candidate:
        return self._ranked[int(fact.number("rank")) - 1]

    def _admitted(self, fact_type: str) -> list[Fact]:
        """A user's rule can state any rank, but only those of the shortlist are plants."""
        facts = self.work.session.of_type(fact_type)
        ranks = range(1, len(self._ranked) + 1)
        return sorted((f for f in facts if f["rank"] in ranks), key=lambda f: f.number("rank"))

    def _recall(self, precedent: Fact) -> None:
        if precedent not in self._admitted("precedent"):
            return
        entry = self._candidate(precedent).entry
        projects = (("proposed", entry.outcome.proposed), ("built", entry.outcome.built))
        results = (
            statement("precedent-work", name=entry.name, status=status, work=project.work)
            for status, project in projects
            if project
        )
        self.work.session.calculate("recall-precedent", [precedent], *results)

    def entries(self, reasoning: Reasoning) -> Entries:
        facts = self._admitted("alike-plant" if self.work.options.every_alike else "precedent")
        return {"precedents": tuple(self._record(fact, reasoning.step_of(fact)) for fact in facts)}

    def _record(self, fact: Fact, step: int) -> Precedent:
        entry, there, score = self._candidate(fact)
        compared = score.findings is not None
        ours, theirs = (
            set(each.findings or () if compared else ()) for each in (self._here, there)
        )
        return Precedent(
            id=entry.id,
            name=entry.name,
            own=entry.own,
            sector=entry.sector,
            source=entry.source,
            step=step,
            likeness=score,
            size_ratio=size_ratio(self._here.profile, there.profile),
            curve_gap=curve_gap(self._here.profile, there.profile),
            shared_findings=tuple(sorted(ours & theirs)),
            findings_only_here=tuple(sorted(ours - theirs)),
            findings_only_there=tuple(sorted(theirs - ours)),
            currency=entry.currency,
            proposed=entry.outcome.proposed,
            built=entry.outcome.built,
        )

"""The trace laid out for reading: chains under the conclusions, then the steps that are left."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.reasoning import FactEntry, TraceStep
from pinchwise.report.reasoning.derivations import Derivations

# How many steps a chain takes in beyond the premises of its conclusion, where money hangs on it.
_EXTRA_STEPS_IF_PRICED = 2


@dataclass(frozen=True)
class ChainLine:
    """`ids` are what the step concludes. At its `home`, a step is printed whole and linked to."""

    step: TraceStep
    text: str
    ids: tuple[str, ...]
    home: bool


@dataclass
class Chain:
    """The way to neighbouring conclusions of one rule, of which `first` is one."""

    first: TraceStep
    ids: list[str] = field(default_factory=list)
    data: dict[str, FactEntry] = field(default_factory=dict)
    lines: list[ChainLine] = field(default_factory=list)


def _plan_steps(why: Derivations) -> list[int]:
    """Return the steps that choose the plan, say why it works and value its changes."""
    facts = why.of_type("recommended", "chosen-plan", "plan-item", "plan-range", "argument")
    return sorted({why.origins[fact.id] for fact in facts if fact.id in why.origins})


class Chains:
    """Only the chain to a priced conclusion repeats steps; the others cite them by number."""

    def __init__(self, record: CoreRecord, why: Derivations) -> None:
        self._why = why
        self._said: set[str] = set()
        self._at_home: set[int] = set()
        priced = {f.step for f in record.findings if f.cost or f.kind == "recommendation"}
        self._priced = priced | {measure.step for measure in record.measures}
        changes = [change for proposal in record.proposals for change in proposal.changes]
        self.plan = self._chains((step, "") for step in _plan_steps(why))
        self.findings = self._chains((f.step, f.id) for f in record.findings)
        self.measures = self._chains((m.step, m.id) for m in record.measures)
        changes.sort(key=lambda change: why.steps[change.step].rule or "")
        self.changes = self._chains(((c.step, c.id) for c in changes), _EXTRA_STEPS_IF_PRICED)

    def rest(self) -> list[list[TraceStep]]:
        """Return the steps that no chain prints whole, those of one method together."""
        groups: dict[tuple[str | None, str | None], list[TraceStep]] = defaultdict(list)
        for step in self._why.steps.values():
            if step.step not in self._at_home:
                groups[step.rule, step.calculation].append(step)
        return list(groups.values())

    def _chains(self, conclusions: Iterable[tuple[int, str]], further: int = 0) -> list[Chain]:
        ids: dict[int, list[str]] = defaultdict(list)
        for number, name in conclusions:
            ids[number] += [name] if name else []
        chains: list[Chain] = []
        for number, names in ids.items():
            step = self._why.steps[number]
            if not chains or self._why.method(chains[-1].first) is not self._why.method(step):
                chains.append(Chain(step))
            self._extend(chains[-1], step, tuple(names), further)
        return chains

    def _extend(self, chain: Chain, last: TraceStep, ids: tuple[str, ...], further: int) -> None:
        why, is_priced = self._why, last.step in self._priced
        chain.ids += ids
        chain.data |= {fact.id: fact for fact in why.given(last) if fact.type != "plant"}
        for link in why.chain(last.step, _EXTRA_STEPS_IF_PRICED if is_priced else further):
            step = link.step
            if step is last or link.text not in self._said or (is_priced and not chain.ids[1:]):
                home = step.step not in self._at_home and not why.results(step)
                text = why.outcome(step, 1) if home and step.concludes else link.text
                chain.lines.append(ChainLine(step, text, ids if step is last else (), home))
                self._said.add(link.text)
                self._at_home |= {step.step} if home else set()

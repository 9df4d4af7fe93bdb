"""The trace read backwards: from a conclusion to the data behind it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.reasoning import CalculationEntry, FactEntry, RuleEntry, TraceStep
from pinchwise.report.display import Display

_MOST_PLACES = 4


@dataclass(frozen=True)
class Link:
    """One step of a chain, worded for what the chain takes from it."""

    step: TraceStep
    text: str


def _each_sheet_once(positions: Iterable[str]) -> Iterator[str]:
    """
    >>> [*_each_sheet_once(["sheet a, row 2", "sheet a, row 3", "sheet b, row 2"])]
    ['sheet a, row 2', 'row 3', 'sheet b, row 2']
    """
    last = ""
    for position in positions:
        yield position.removeprefix(f"{last}, ") if last.startswith("sheet ") else position
        last = position.partition(", ")[0]


class Derivations:
    def __init__(self, record: CoreRecord, display: Display) -> None:
        self._record = record
        self._display = display
        self.facts = {fact.id: fact for fact in record.facts}
        self.steps = {step.step: step for step in record.trace}
        self._by_type: dict[str, list[FactEntry]] = defaultdict(list)
        for fact in record.facts:
            self._by_type[fact.type].append(fact)
        self.origins: dict[str, int] = {}
        for step in record.trace:
            for name in step.concludes:
                if not self.facts[name].given:
                    self.origins.setdefault(name, step.step)

    def text(self, item: FactEntry | TraceStep) -> str:
        if isinstance(item, FactEntry) and item.type == "cost-law":
            return self._display.cost_law(item.parts, float(item.values["exponent"]))
        return self._display.phrase(item.parts)

    def says(self, step: int) -> str:
        return self.text(self.steps[step])

    def figures(self, step: int) -> list[str]:
        """Return the quantities in a step's text."""
        return [self._display.phrase([p]) for p in self.steps[step].parts if not isinstance(p, str)]

    def method(self, step: TraceStep) -> RuleEntry | CalculationEntry:
        if step.rule:
            return self._record.rules[step.rule]
        return self._record.calculations[step.calculation or ""]

    def premises(self, step: TraceStep) -> list[FactEntry]:
        return [self.facts[name] for name in step.premises]

    def given(self, step: TraceStep) -> list[FactEntry]:
        return [fact for fact in self.premises(step) if fact.given]

    def earlier(self, step: TraceStep) -> list[int]:
        """Return the steps that a step rests on directly."""
        return sorted({self.origins[name] for name in step.premises if name in self.origins})

    def results(self, step: TraceStep) -> list[str]:
        """Return what a step concludes that its own text leaves unsaid."""
        unsaid = step.concludes if step.calculation and len(step.concludes) > 1 else ()
        return [self.text(self.facts[name]) for name in unsaid]

    def outcome(self, step: TraceStep, most: int) -> str:
        """Return a step's text without the title of its calculation, with some of its results."""
        results = [self.text(self.facts[name]) for name in step.concludes[:most]]
        more = [f"And {len(step.concludes) - most} more."] if step.concludes[most:] else []
        return self.text(step) if step.rule else " ".join(results + more)

    def places(self, step: TraceStep) -> str:
        """Return where the data of a step stand, file by file."""
        positions: dict[str, dict[str, None]] = defaultdict(dict)
        for fact in self.given(step):
            file, _, position = (fact.source or "").partition(": ")[0].partition(", ")
            positions[file][position] = None
        places = []
        for file, found in positions.items():
            named = [position for position in found if position]
            more = [f"{len(named) - _MOST_PLACES} more"] if named[_MOST_PLACES:] else []
            places.append(", ".join([file, *_each_sheet_once(named[:_MOST_PLACES]), *more]))
        return "; ".join(places)

    def chain(self, last: int, further: int | None = None) -> list[Link]:
        """Return the steps that lead to one, in order; or its premises and so many further ones."""
        most = None if further is None else 1 + len(self.earlier(self.steps[last])) + further
        used: dict[int, dict[str, None]] = {last: {}}
        queue = [last]
        for number in queue:
            for name in self.steps[number].premises:
                origin = self.origins.get(name)
                if origin is not None and origin not in used and len(used) != most:
                    used[origin] = {}
                    queue.append(origin)
                if origin in used:
                    used[origin][name] = None
        return [self._link(self.steps[number], [*used[number]]) for number in sorted(used)]

    def _link(self, step: TraceStep, used: list[str]) -> Link:
        results = [self.text(self.facts[name]) for name in used] if self.results(step) else []
        return Link(step, " ".join([self.text(step), *results]))

    def of_type(self, *fact_types: str) -> list[FactEntry]:
        return [fact for name in fact_types for fact in self._by_type[name]]

    def find(self, fact_type: str, **values: str | float) -> FactEntry | None:
        """Return the first fact of a type that has these values."""
        of_type = self._by_type[fact_type]
        return next((fact for fact in of_type if values.items() <= fact.values.items()), None)

    def step_of(self, fact_type: str, **values: str | float) -> int | None:
        fact = self.find(fact_type, **values)
        return self.origins.get(fact.id) if fact else None

    def steps_on_unit(self, name: str) -> list[int]:
        """Return the findings on an existing unit, then its rating."""
        found = [finding.step for finding in self._record.findings if finding.subject == name]
        rating = self.step_of("rating", unit=name)
        return [*found, rating] if rating else found

"""Facts and the steps that conclude them. Each fact holds its own derivation."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import Calculation, FactType, Value, Values
from pinchwise.model.quantities import Phrase


@dataclass(eq=False, slots=True)
class Fact:
    """`origin` is the step that first concluded it, or for a given fact where it came from."""

    type: FactType
    values: Values
    origin: "Step | str"

    def __getitem__(self, name: str) -> Value:
        return self.values[name]

    def text(self, name: str) -> str:
        return str(self.values[name])

    def number(self, name: str) -> float:
        return float(self.values[name])

    def phrase(self) -> Phrase:
        return self.type.says.fill({"": self.values})


@dataclass(eq=False, slots=True)
class Step:
    by: Rule | Calculation
    premises: tuple[Fact, ...]
    concludes: list[Fact] = field(default_factory=list)

    def phrase(self) -> Phrase:
        if isinstance(self.by, Calculation):
            sentence = self.concludes[0].phrase() if len(self.concludes) == 1 else ()
            return (f"{self.by.title}.", *((" ", *sentence) if sentence else ()))
        pairs = zip(self.by.when, self.premises, strict=True)
        bound = {pattern.alias: fact.values for pattern, fact in pairs}
        return self.by.says.fill({**bound, "then": self.concludes[0].values})

    def concluded(self, fact_type: str) -> Iterator[Fact]:
        return (fact for fact in self.concludes if fact.type.name == fact_type)

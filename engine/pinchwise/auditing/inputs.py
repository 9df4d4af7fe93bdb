"""The numbers behind one calculation as its premises, and a part of the record as a fact."""

from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.schema import Value
from pinchwise.inference.session import Statement
from pinchwise.model.problems import Place


class Inputs:
    """Collects what is stated or assumed of one subject."""

    def __init__(self, work: Workspace, subject: str, place: Place) -> None:
        self.work, self.subject, self.place = work, subject, place
        self._facts: list[Fact] = []

    @property
    def facts(self) -> list[Fact]:
        return [*self._facts, *self.work.defaults.facts(self.subject)]

    def stated(self, means: str, value: float | None, unit: str) -> None:
        if value is not None:
            name, means = "-".join(means.casefold().split()), f"{means} ({self.subject})"
            self._facts.append(self.work.setting(name, means, value, unit, str(self.place)))

    def number(self, default: str, stated: float | None = None) -> float:
        """Return the stated value, or else the default of that name."""
        constant = self.work.session.knowledge.defaults[default]
        self.stated(constant.means, stated, constant.unit)
        return self.work.defaults.number(default, stated, self.subject)

    def threshold(self, name: str) -> float:
        fact = next(f for f in self.work.session.of_type("threshold") if f["name"] == name)
        self._facts.append(fact)
        return fact.number("value")

    def result(self, fact_type: str, part: object, /, **others: Value) -> Statement:
        """Return a fact whose fields are `others`, and else the like-named fields of `part`."""
        fields = self.work.session.knowledge.types[fact_type].fields
        return fact_type, {n: others[n] if n in others else getattr(part, n) for n in fields}

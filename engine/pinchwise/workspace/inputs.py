"""The numbers behind one calculation, collected as its premises."""

from pinchwise.inference.facts import Fact
from pinchwise.model.problems import Place
from pinchwise.workspace.workspace import Setting, Workspace


class CalculationInputs:
    """What is stated or assumed of one subject. `facts` grows with each number asked for."""

    def __init__(self, work: Workspace, subject: str = "", place: Place | None = None) -> None:
        self.work, self.subject, self.place = work, subject, place or work.stated.place
        self.facts: list[Fact] = []

    def take(self, setting: Setting) -> float:
        self.facts.append(setting.fact)
        return setting.value

    def number(self, default: str, stated: float | None = None) -> float:
        """Return the stated value, or else the default of that name."""
        return self.take(self.work.number(default, stated, self.place, self.subject))

    def stated(self, means: str, value: float | None, unit: str) -> None:
        """Note a number that has no default, if it is stated."""
        if value is not None:
            name, means = "-".join(means.casefold().split()), f"{means} ({self.subject})"
            self.take(self.work.setting(name, means, value, unit, self.place))

"""Collects what the readers derive, assume and notice."""

from collections.abc import Iterable, Mapping
from functools import cache

from pinchwise.documents.shipped import shipped_folder
from pinchwise.documents.yaml_file import read_yaml
from pinchwise.model.case import Notice
from pinchwise.model.problems import Place, Problem
from pinchwise.model.reading import Derivation, ReaderFact, ReaderTrace

DefaultValues = Mapping[str, float | str]
_FILES_OF_DEFAULTS = (
    "workspace/data.yaml",
    "readers/data.yaml",
    "readers/fuels.yaml",
    "economics/data.yaml",
    "fluids/data.yaml",
)


@cache
def _shipped(file: str) -> DefaultValues:
    entries = read_yaml(shipped_folder("kb") / file).plain()["defaults"]
    return {name: entry["value"] for name, entry in entries.items()}


def shipped_default(name: str) -> float | str:
    """Read the value alone: loading the rules would slow every command's start."""
    files = map(_shipped, _FILES_OF_DEFAULTS)
    return next(values[name] for values in files if name in values)


class ReadingLog:
    """`defaults` stand in place of the shipped ones, as a user's knowledge base may ask."""

    def __init__(self, defaults: DefaultValues | None = None) -> None:
        self._defaults = defaults
        self._consulted: dict[str, float | str] = {}
        self._used: dict[tuple[str, str], float | str] = {}
        self._derivations: dict[str, Derivation] = {}
        self.notices: list[Notice] = []
        self.unread: list[Problem] = []
        self.spreads: dict[tuple[str, float], float] = {}

    def peek(self, name: str) -> float | str:
        """Return a default without counting it as used."""
        value = self._defaults[name] if self._defaults else shipped_default(name)
        return self._consulted.setdefault(name, value)

    def use(self, name: str, subject: str) -> None:
        self._used[name, subject] = self.peek(name)

    def default(self, name: str, subject: str, stated: float | None = None) -> float:
        """Return the stated value, or else the default, which then counts as used."""
        if stated is not None:
            return stated
        self.use(name, subject)
        return float(self.peek(name))

    def notice(self, subject: str, text: str, place: Place) -> None:
        self.notices.append(Notice(subject, text, place))

    def reread(self, subject: str, text: str, place: Place) -> None:
        """Notice a value that may have been meant otherwise, and so may cause a refusal."""
        self.notices.append(Notice(subject, text, place, is_rereading=True))

    def causes_of(self, problems: Iterable[Problem]) -> list[Problem]:
        """Return what was read otherwise of anything that these problems name."""
        told = "\n".join(problem.message for problem in problems)
        causes = (each for each in self.notices if each.is_rereading and each.subject in told)
        return [Problem(each.place, each.text) for each in causes]

    def derive(
        self,
        calculation: str,
        subject: str,
        inputs: Iterable[ReaderFact],
        results: Iterable[ReaderFact],
    ) -> None:
        derivation = Derivation(calculation, subject, tuple(inputs), tuple(results))
        if derivation.results:
            # A stream that is reconciled is read twice.
            self._derivations[repr(derivation)] = derivation

    def for_period(self) -> "ReadingLog":
        return ReadingLog(self._defaults)

    def take_from(self, other: "ReadingLog", period: str) -> None:
        """Add what reading a period brought that is new, under that period's name."""
        self._consulted |= other._consulted
        self._used |= other._used
        for notice in (notice for notice in other.notices if notice not in self.notices):
            self.notice(f"{notice.subject} ({period})", f"{period}: {notice.text}", notice.place)
        for step in (
            step for key, step in other._derivations.items() if key not in self._derivations
        ):
            # The case as written says where the vessels are and what the order is.
            results = (
                r
                for r in step.results
                if r.fact not in ("temperature-step", "derived-order", "dew-point")
            )
            inputs = (_in_period(fact, period) for fact in step.inputs)
            self.derive(
                step.calculation, step.subject, inputs, (_in_period(r, period) for r in results)
            )

    def reading(self) -> ReaderTrace:
        return ReaderTrace(
            tuple(self._derivations.values()),
            dict(self._used),
            dict(self.spreads),
            dict(self._consulted),
        )


def _in_period(fact: ReaderFact, period: str) -> ReaderFact:
    key = next(key for key in ("subject", "name", "stream", "unit") if key in fact.values)
    return ReaderFact(fact.fact, {**fact.values, key: f"{fact.values[key]} ({period})"}, fact.place)


def entered(subject: str, what: str, text: object, place: Place) -> ReaderFact:
    """Return a value as the auditor wrote it."""
    return ReaderFact("entry", {"subject": subject, "what": what, "text": str(text)}, place)


def worked_out(subject: str, what: str, value: float, unit: str, basis: str) -> ReaderFact:
    values = {"subject": subject, "what": what, "unit": unit, "basis": basis}
    return ReaderFact("derived-value", {**values, "value": value})

"""Collects what the readers derive, assume and notice."""

from collections.abc import Iterable, Mapping
from functools import cache

from pinchwise.documents.shipped import shipped_folder
from pinchwise.documents.yaml_file import read_yaml
from pinchwise.model.case import Notice
from pinchwise.model.problems import Place
from pinchwise.model.reading import Derivation, Reading, Remark

Defaults = Mapping[str, float | str]


@cache
def _shipped_defaults() -> Defaults:
    """Read the values alone: loading the rules would slow every command's start."""
    files = (
        shipped_folder("kb") / "data" / name
        for name in ("defaults.yaml", "reading.yaml", "fuels.yaml")
    )
    return {
        name: entry["value"]
        for path in files
        for name, entry in read_yaml(path).plain()["defaults"].items()
    }


class ReadingLog:
    """`defaults` stand in place of the shipped ones, as a user's knowledge base may ask."""

    def __init__(self, defaults: Defaults | None = None) -> None:
        self._defaults = defaults
        self._used: dict[tuple[str, str], float | str] = {}
        self._derivations: dict[str, Derivation] = {}
        self.notices: list[Notice] = []
        self.spreads: dict[tuple[str, float], float] = {}

    def peek(self, name: str) -> float | str:
        """Return a default without counting it as used."""
        return (self._defaults or _shipped_defaults())[name]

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

    def derive(
        self, calculation: str, subject: str, inputs: Iterable[Remark], results: Iterable[Remark]
    ) -> None:
        derivation = Derivation(calculation, subject, tuple(inputs), tuple(results))
        if derivation.results:
            # A stream that is reconciled is read twice.
            self._derivations[repr(derivation)] = derivation

    def reading(self) -> Reading:
        return Reading(tuple(self._derivations.values()), dict(self._used), dict(self.spreads))


def entered(subject: str, what: str, text: object, place: Place) -> Remark:
    """Return a value as the auditor wrote it."""
    return Remark("entry", {"subject": subject, "what": what, "text": str(text)}, place)


def worked_out(subject: str, what: str, value: float, unit: str, basis: str) -> Remark:
    values = {"subject": subject, "what": what, "unit": unit, "basis": basis}
    return Remark("derived-value", {**values, "value": value})

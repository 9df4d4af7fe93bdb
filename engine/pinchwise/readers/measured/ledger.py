"""The balances of a survey, with what each variable, reading and assumption stands for."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from pinchwise.analysis.balances import Balances, Equation, Measurement
from pinchwise.model.problems import Place
from pinchwise.readers.measured.figures import Figure

_SMALL_SHARE = 0.05


class Label(NamedTuple):
    """A quantity without which there is no audit."""

    subject: str
    what: str
    unit: str
    place: Place


@dataclass(frozen=True)
class Passage:
    """The variables of one side of a unit. `fraction` is of the whole stream."""

    duty: int
    fraction: int
    inlet: int
    outlet: int


class Ledger:
    def __init__(self) -> None:
        self.balances = Balances()
        self.one = self.constant(1.0)
        self.figures: dict[Measurement, list[Figure]] = {}
        self.labels: dict[int, Label] = {}
        self.assumptions: dict[Equation, tuple[str, str]] = {}
        self.duties: dict[str, int] = {}
        self.passages: dict[tuple[str, str], Passage] = {}
        self._read: set[int] = set()
        self._readings: dict[tuple[int, float], Measurement] = {}

    def constant(self, value: float) -> int:
        return self.balances.variable(value, 0.0)

    def temperature(self, guess: float) -> int:
        return self.balances.variable(guess, 1.0)

    def amount(self, guess: float, typical: float | None = None) -> int:
        return self.balances.variable(guess, _SMALL_SHARE * abs(typical or guess))

    def guess(self, variable: int) -> float:
        return self.balances.guesses[variable]

    def is_read(self, variable: int) -> bool:
        return variable in self._read

    def read(self, variable: int, figure: Figure | None) -> None:
        """Add a reading. The same figure on two rows is one instrument, and counts once."""
        if figure is None:
            return
        reading = self._readings.get((variable, figure.value))
        if reading is None:
            reading = Measurement(variable, figure.value, figure.spread)
            self._readings[variable, figure.value] = reading
            self._read.add(variable)
            self.balances.measurements.append(reading)
            self.balances.guesses[variable] = figure.value
        self.figures.setdefault(reading, []).append(figure)

    def measured(self, figure: Figure) -> int:
        variable = self.balances.variable(figure.value, figure.spread)
        self.read(variable, figure)
        return variable

    def assume(
        self, subject: str, text: str, residual: Callable[..., float], *variables: int
    ) -> None:
        """Offer an equation to fill a gap. Earlier offers are preferred."""
        equation = Equation(variables, residual)
        self.balances.fallbacks.append(equation)
        self.assumptions[equation] = subject, text

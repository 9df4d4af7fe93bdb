"""The balances of a survey, with what each variable, reading and assumption stands for."""

from collections.abc import Callable
from typing import NamedTuple

from msgspec import Struct

from pinchwise.model.problems import Place
from pinchwise.numerics.equations import Equation, EquationSystem, Measurement
from pinchwise.readers.measurements.readings import InstrumentReading

_SMALL_SHARE = 0.05


class RequiredValue(NamedTuple):
    """A quantity without which there is no audit."""

    subject: str
    what: str
    unit: str
    place: Place


class SideVariables(Struct, frozen=True):
    """The variables of one side of a unit. `fraction` is of the whole stream."""

    duty: int
    fraction: int
    inlet: int
    outlet: int


class SurveyVariables:
    def __init__(self) -> None:
        self.balances = EquationSystem()
        self.one = self.constant(1.0)
        self.figures: dict[Measurement, list[InstrumentReading]] = {}
        self.labels: dict[int, RequiredValue] = {}
        self.assumptions: dict[Equation, tuple[str, str]] = {}
        self.duties: dict[str, int] = {}
        self.passages: dict[tuple[str, str], SideVariables] = {}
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

    def read(self, variable: int, figure: InstrumentReading | None) -> None:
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

    def measured(self, figure: InstrumentReading) -> int:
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

"""Quantities, the readings of some of them, and the equations that tie them together."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import networkx as nx
from msgspec import Struct


class Measurement(Struct, frozen=True, eq=False):
    """One instrument's reading of a variable. `spread` is a standard deviation."""

    variable: int
    value: float
    spread: float


class Equation(Struct, frozen=True, eq=False):
    """`residual` takes the values of `variables`, and is zero where the equation holds."""

    variables: tuple[int, ...]
    residual: Callable[..., float]

    def at(self, values: Sequence[float]) -> float:
        return self.residual(*[values[variable] for variable in self.variables])


@dataclass
class EquationGroup:
    """Variables that no equation ties to any other."""

    variables: list[int] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)
    equations: list[Equation] = field(default_factory=list)
    fallbacks: list[Equation] = field(default_factory=list)


class EquationSystem:
    """`fallbacks` are assumptions, best first. They may fill a gap, but never move a reading."""

    def __init__(self) -> None:
        self.guesses: list[float] = []
        self.steps: list[float] = []
        self.measurements: list[Measurement] = []
        self.equations: list[Equation] = []
        self.fallbacks: list[Equation] = []

    def variable(self, guess: float, step: float) -> int:
        """Add a variable. `step` is a small change in it; zero makes it a constant."""
        self.guesses.append(guess)
        self.steps.append(step)
        return len(self.guesses) - 1

    def require(self, residual: Callable[..., float], *variables: int) -> None:
        self.equations.append(Equation(variables, residual))

    def groups(self) -> Iterator[EquationGroup]:
        measured = {measurement.variable for measurement in self.measurements}
        fallbacks = [
            equation
            for equation in self.fallbacks
            if any(self.steps[v] and v not in measured for v in equation.variables)
        ]
        linked: nx.utils.UnionFind[int] = nx.utils.UnionFind()
        for equation in (*self.equations, *fallbacks):
            linked.union(*(v for v in equation.variables if self.steps[v]))
        groups: dict[int, EquationGroup] = {}
        for variable, step in enumerate(self.steps):
            if step:
                groups.setdefault(linked[variable], EquationGroup()).variables.append(variable)
        for measurement in self.measurements:
            groups[linked[measurement.variable]].measurements.append(measurement)
        for equations, is_fallback in ((self.equations, False), (fallbacks, True)):
            for equation in equations:
                group = groups[linked[next(v for v in equation.variables if self.steps[v])]]
                (group.fallbacks if is_fallback else group.equations).append(equation)
        return iter(groups.values())

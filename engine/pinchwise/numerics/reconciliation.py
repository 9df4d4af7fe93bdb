"""Reconciles readings by weighted least squares, setting gross errors aside one at a time."""

import math
from dataclasses import dataclass, field
from statistics import NormalDist

from msgspec import Struct

from pinchwise.numerics.equations import Equation, EquationGroup, EquationSystem, Measurement
from pinchwise.numerics.least_squares import WeightedFit

MAX_EQUATIONS = 20_000

# Differences of squared scores, which are twice the log of a likelihood ratio.
_INDISTINGUISHABLE = 0.5
_WORTH_NAMING = 4.0


class GrossError(Struct, frozen=True):
    """`score` is the reading's miss in standard deviations; `rivals` explain it nearly as well."""

    reading: Measurement
    score: float
    rivals: tuple[Measurement, ...]


@dataclass
class Reconciliation:
    """The values hold only if all the lists after `assumed` are empty."""

    values: list[float]
    spreads: dict[int, float] = field(default_factory=dict)
    faults: list[GrossError] = field(default_factory=list)
    assumed: list[Equation] = field(default_factory=list)
    undetermined: list[int] = field(default_factory=list)
    # Gross errors that any one of several readings would explain.
    deadlocks: list[GrossError] = field(default_factory=list)
    # The suspects of each group that has too many of them, or no solution.
    hopeless: list[list[Measurement]] = field(default_factory=list)
    too_large: list[EquationGroup] = field(default_factory=list)


def reconcile(balances: EquationSystem, confidence: float, most_faulty: float) -> Reconciliation:
    """`confidence` is the chance that sound readings pass; the share `most_faulty` may fail."""
    outcome = Reconciliation(list(balances.guesses))
    groups = list(balances.groups())
    # Sidak's correction: the more readings are tested, the larger a miss that is mere chance.
    tests = max(len(balances.measurements), 1)
    limit = NormalDist().inv_cdf((1 + confidence ** (1 / tests)) / 2)
    for group in groups:
        if len(group.equations) + len(group.fallbacks) > MAX_EQUATIONS:
            outcome.too_large.append(group)
        elif len(group.measurements) == len(group.variables) == 1 and not group.equations:
            (only,) = group.measurements
            outcome.values[only.variable] = only.value
            outcome.spreads[only.variable] = only.spread
        else:
            _settle(group, balances, outcome, limit, most_faulty)
    return outcome


def _settle(
    group: EquationGroup,
    balances: EquationSystem,
    outcome: Reconciliation,
    limit: float,
    most_faulty: float,
) -> None:
    trusted, equations = list(group.measurements), list(group.equations)
    faults: list[GrossError] = []

    def fitted() -> WeightedFit:
        for variable in group.variables:
            outcome.values[variable] = balances.guesses[variable]
        for item in reversed(trusted):
            outcome.values[item.variable] = item.value
        return WeightedFit(group.variables, trusted, equations, outcome.values, balances.steps)

    fit = fitted()
    if fit.converged and fit.undetermined() and (assumed := fit.gap_fillers(group.fallbacks)):
        equations += assumed
        outcome.assumed += assumed
        fit = fitted()
    while fit.converged:
        spreads = fit.spreads()
        scores = {item: _score(item, outcome.values, spreads) for item in trusted}
        ranked = sorted(trusted, key=lambda item: -scores[item])
        if not ranked or (worst := scores[ranked[0]]) <= limit:
            outcome.spreads |= spreads
            outcome.faults += faults
            outcome.undetermined += fit.undetermined()
            return
        rivals = [item for item in ranked[1:] if worst**2 - scores[item] ** 2 < _WORTH_NAMING]
        faults.append(GrossError(ranked[0], worst, tuple(rivals)))
        if rivals and worst**2 - scores[rivals[0]] ** 2 < _INDISTINGUISHABLE:
            outcome.deadlocks.append(faults[-1])
            return
        if len(faults) > max(1, most_faulty * len(group.measurements)):
            break
        trusted.remove(ranked[0])
        fit = fitted()
    outcome.hopeless.append([fault.reading for fault in faults] or group.measurements)


def _score(reading: Measurement, values: list[float], spreads: dict[int, float]) -> float:
    """Return an adjustment in units of its own standard deviation; zero if nothing checks it."""
    variance = reading.spread**2 - spreads[reading.variable] ** 2
    if variance < 1e-8 * reading.spread**2:
        return 0.0
    return abs(values[reading.variable] - reading.value) / math.sqrt(variance)

"""The least weighted change to readings that satisfies nonlinear equations.

Each step linearises the equations, and takes the shortest adjustment, in standard deviations,
that closes them.
"""

from collections.abc import Sequence

import numpy as np

from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.equations import Equation, Measurement
from pinchwise.numerics.linear_steps import RANK_TOLERANCE, SparseRows, linear_step

# Equations that repeat each other only at the answer look barely independent on the way there,
# which can throw the steps off. A fit that fails is tried again with a coarser view of rank.
_CHECK_TOLERANCES = (RANK_TOLERANCE, 1e-3, 2e-2)
_CONVERGED = 1e-7
_DERIVATIVE_STEP = 1e-3
_MOST_STEPS = 80
_UNDAMPED_STEPS = 25


class WeightedFit:
    """Fits on construction, and leaves the result in `values`."""

    def __init__(
        self,
        variables: Sequence[int],
        measurements: Sequence[Measurement],
        equations: Sequence[Equation],
        values: list[float],
        steps: Sequence[float],
    ) -> None:
        weights: dict[int, float] = {}
        sums: dict[int, float] = {}
        for item in measurements:
            weights[item.variable] = weights.get(item.variable, 0.0) + item.spread**-2
            sums[item.variable] = sums.get(item.variable, 0.0) + item.value * item.spread**-2
        self._values = values
        self._equations = equations
        self._measured = list(weights)
        self._unmeasured = [variable for variable in variables if variable not in weights]
        self._columns = {v: index for index, v in enumerate(self._measured + self._unmeasured)}
        self._means = np.array([sums[v] / weights[v] for v in self._measured])
        self._scales = np.array(
            [weights[v] ** -0.5 for v in self._measured] + [steps[v] for v in self._unmeasured]
        )
        with np.errstate(all="ignore"):
            start = {variable: values[variable] for variable in self._columns}
            self.converged = any(self._iterate(start, least) for least in _CHECK_TOLERANCES)

    def _iterate(self, start: dict[int, float], tolerance: float) -> bool:
        for variable, value in start.items():
            self._values[variable] = value
        quiet = 0
        for count in range(_MOST_STEPS):
            try:
                change, gap = self._step(1.0 if count < _UNDAMPED_STEPS else 0.3, tolerance)
            except (ArithmeticError, np.linalg.LinAlgError):
                return False
            # Twice, since equations that repeat each other can hold up one step.
            quiet = quiet + 1 if max(change, gap) < _CONVERGED else 0
            if quiet == 2 or (quiet and count == 0):
                return True
        # At a kink of a stream's profile the steps rock for ever, within a hair of the answer.
        return max(change, gap) < 0.05

    def _step(self, damping: float, tolerance: float) -> tuple[float, float]:
        split = len(self._measured)
        rows, residuals = self._linearise(self._equations)
        now = np.array([self._values[variable] for variable in self._columns])
        adjusted = np.zeros(len(now))
        adjusted[:split] = (now[:split] - self._means) / self._scales[:split]
        self._last = linear_step(rows, split, tolerance)
        change = self._last.solve(rows.times(adjusted) - residuals) - adjusted
        if not np.isfinite(change).all():
            raise ArithmeticError
        moved = now + damping * change * self._scales
        for variable, value in zip(self._columns, moved.tolist(), strict=True):
            self._values[variable] = value
        return float(np.abs(change).max()), float(np.abs(residuals).max(initial=0.0))

    def _linearise(self, equations: Sequence[Equation]) -> tuple[SparseRows, Floats]:
        """Return the rows, each of length one, and their residuals."""
        values, scales = self._values, self._scales.tolist()
        rows, columns, slopes = list[int](), list[int](), list[float]()
        for row, equation in enumerate(equations):
            for variable in dict.fromkeys(equation.variables):
                if (column := self._columns.get(variable)) is not None:
                    middle, step = values[variable], _DERIVATIVE_STEP * scales[column]
                    values[variable] = middle + step
                    above = equation.at(values)
                    values[variable] = middle - step
                    slopes.append((above - equation.at(values)) / (2 * _DERIVATIVE_STEP))
                    values[variable] = middle
                    rows.append(row)
                    columns.append(column)
        entries, shape = np.array(slopes), (len(equations), len(self._columns))
        lengths = np.sqrt(np.bincount(rows, entries**2, len(equations)))
        lengths[lengths == 0] = 1.0
        residuals = np.array([item.at(values) for item in equations]) / lengths
        return SparseRows(rows, columns, entries / lengths[rows], shape), residuals

    def undetermined(self) -> list[int]:
        shares = self._last.free_shares()
        return [variable for variable, free in zip(self._unmeasured, shares, strict=True) if free]

    def gap_fillers(self, candidates: Sequence[Equation]) -> list[Equation]:
        """Return the candidates, first come, that each fix something still undetermined."""
        fixed, chosen = np.zeros((0, len(self._unmeasured))), []
        for equation in candidates:
            row = self._linearise([equation])[0].dense()[0]
            part = self._last.free_part(row[len(self._measured) :])
            part = part - fixed.T @ (fixed @ part)
            if (length := np.linalg.norm(part)) > 100 * RANK_TOLERANCE:
                fixed = np.vstack([fixed, part / length])
                chosen.append(equation)
        return chosen

    def spreads(self) -> dict[int, float]:
        """Return the standard deviation that each variable has after the fit."""
        spreads = np.sqrt(self._last.variances().clip(0)) * self._scales
        return dict(zip(self._columns, spreads.tolist(), strict=True))

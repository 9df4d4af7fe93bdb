"""The least weighted change to readings that satisfies nonlinear equations.

Each step linearises the equations, projects out the unmeasured variables, and takes the shortest
adjustment, in standard deviations, that closes what remains.
"""

from collections.abc import Sequence

import numpy as np

from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.equations import Equation, Measurement

# Rows have length one and columns count in steps, so these are relative.
_RANK_TOLERANCE = 1e-6
# Equations that repeat each other only at the answer look barely independent on the way there,
# which can throw the steps off. A fit that fails is tried again with a coarser view of rank.
_CHECK_TOLERANCES = (_RANK_TOLERANCE, 1e-3, 2e-2)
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
        known, unknown = rows[:, :split], rows[:, split:]
        now = np.array([self._values[variable] for variable in self._columns])
        adjusted = (now[:split] - self._means) / self._scales[:split]
        wanted = known @ adjusted - residuals

        left, sizes, right = _decompose(unknown)
        self._determined = right
        self._solve_unknown = (right.T / sizes) @ left.T
        self._known = known
        reduced = known - left @ (left.T @ known)
        left, sizes, self._checked = _decompose(reduced, tolerance)
        adjustment = self._checked.T @ (left.T @ wanted / sizes)
        filled = self._solve_unknown @ (wanted - known @ adjustment)

        change = np.concatenate([adjustment - adjusted, filled])
        if not np.isfinite(change).all():
            raise ArithmeticError
        moved = now + damping * change * self._scales
        for variable, value in zip(self._columns, moved.tolist(), strict=True):
            self._values[variable] = value
        return float(np.abs(change).max()), float(np.abs(residuals).max(initial=0.0))

    def _linearise(self, equations: Sequence[Equation]) -> tuple[Floats, Floats]:
        values = self._values
        rows = np.zeros((len(equations), len(self._columns)))
        for row, equation in zip(rows, equations, strict=True):
            for variable in equation.variables:
                if (column := self._columns.get(variable)) is not None:
                    middle, step = values[variable], _DERIVATIVE_STEP * float(self._scales[column])
                    values[variable] = middle + step
                    above = equation.at(values)
                    values[variable] = middle - step
                    row[column] = (above - equation.at(values)) / (2 * _DERIVATIVE_STEP)
                    values[variable] = middle
        lengths = np.linalg.norm(rows, axis=1)
        lengths[lengths == 0] = 1.0
        return rows / lengths[:, None], np.array([item.at(values) for item in equations]) / lengths

    def undetermined(self) -> list[int]:
        fixed = (self._determined**2).sum(axis=0)
        return [v for v, share in zip(self._unmeasured, fixed, strict=True) if share < 1 - 1e-8]

    def gap_fillers(self, candidates: Sequence[Equation]) -> list[Equation]:
        """Return the candidates, first come, that each fix something still undetermined."""
        basis, chosen = self._determined, []
        for equation, row in zip(candidates, self._linearise(candidates)[0], strict=True):
            part = row[len(self._measured) :]
            part = part - basis.T @ (basis @ part)
            if (length := np.linalg.norm(part)) > 100 * _RANK_TOLERANCE:
                basis = np.vstack([basis, part / length])
                chosen.append(equation)
        return chosen

    def spreads(self) -> dict[int, float]:
        """Return the standard deviation that each variable has after the fit."""
        left = np.eye(len(self._measured)) - self._checked.T @ self._checked
        passed_on = self._solve_unknown @ self._known @ left
        shares = np.concatenate([np.diag(left).clip(0), (passed_on**2).sum(axis=1)])
        return dict(zip(self._columns, (np.sqrt(shares) * self._scales).tolist(), strict=True))


def _decompose(matrix: Floats, tolerance: float = _RANK_TOLERANCE) -> tuple[Floats, Floats, Floats]:
    """Return the singular value decomposition, cut to the matrix's rank."""
    if not matrix.size:
        return np.zeros((len(matrix), 0)), np.zeros(0), np.zeros((0, matrix.shape[1]))
    left, sizes, right = np.linalg.svd(matrix, full_matrices=False)
    kept = sizes > tolerance
    return left[:, kept], sizes[kept], right[kept]

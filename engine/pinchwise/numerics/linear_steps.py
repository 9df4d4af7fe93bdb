"""One linearised step of a weighted fit: dense for a few equations, and sparse for many.

The unknowns are the adjustments of the readings, in standard deviations, and then the changes of
the unmeasured variables. A step takes the shortest adjustment that meets the equations.
"""

from typing import NamedTuple, Protocol

import numpy as np

from pinchwise.numerics.arrays import Floats

# Rows have length one and columns count in steps, so this is relative.
RANK_TOLERANCE = 1e-6
_MOST_DENSE_ROWS = 150  # beyond this, sparse solving repays the import of SciPy
_UNMEASURED_WEIGHT = 1e-11
_COLUMNS_AT_ONCE = 128


class SparseRows(NamedTuple):
    """A matrix by its entries."""

    rows: list[int]
    columns: list[int]
    entries: Floats
    shape: tuple[int, int]

    def dense(self) -> Floats:
        matrix = np.zeros(self.shape)
        matrix[self.rows, self.columns] = self.entries
        return matrix

    def times(self, vector: Floats) -> Floats:
        products = self.entries * vector[self.columns]
        return np.bincount(self.rows, products, self.shape[0]).astype(float)


class LinearStep(Protocol):
    def solve(self, wanted: Floats) -> Floats:
        """Return the unknowns at which the rows give `wanted`."""

    def variances(self) -> Floats:
        """Return those of the unknowns after the fit."""

    def free_shares(self) -> Floats:
        """Return how much of each unmeasured variable no equation fixes."""

    def free_part(self, direction: Floats) -> Floats:
        """Return the part of a change of the unmeasured variables that no equation notices."""


def linear_step(matrix: SparseRows, measured: int, tolerance: float) -> LinearStep:
    """Equations that are independent by less than `tolerance` are taken to repeat each other."""
    kind = _SparseStep if matrix.shape[0] > _MOST_DENSE_ROWS else _DenseStep
    return kind(matrix, measured, tolerance)


class _DenseStep:
    """It projects the unmeasured variables out."""

    def __init__(self, matrix: SparseRows, measured: int, tolerance: float) -> None:
        self._known, unknown = np.hsplit(matrix.dense(), [measured])
        left, sizes, self._determined = _decompose(unknown, RANK_TOLERANCE)
        self._solve_unknown = (self._determined.T / sizes) @ left.T
        reduced = self._known - left @ (left.T @ self._known)
        self._left, self._sizes, self._checked = _decompose(reduced, tolerance)

    def solve(self, wanted: Floats) -> Floats:
        adjustment = self._checked.T @ (self._left.T @ wanted / self._sizes)
        filled = self._solve_unknown @ (wanted - self._known @ adjustment)
        return np.concatenate([adjustment, filled])

    def variances(self) -> Floats:
        left = np.eye(self._known.shape[1]) - self._checked.T @ self._checked
        passed_on = self._solve_unknown @ self._known @ left
        return np.concatenate([np.diag(left), (passed_on**2).sum(axis=1)])

    def free_shares(self) -> Floats:
        shares: Floats = 1 - (self._determined**2).sum(axis=0)
        return shares * (shares > 1e-8)

    def free_part(self, direction: Floats) -> Floats:
        part: Floats = direction - self._determined.T @ (self._determined @ direction)
        return part


def _decompose(matrix: Floats, tolerance: float) -> tuple[Floats, Floats, Floats]:
    """Return the singular value decomposition, cut to the matrix's rank."""
    if not matrix.size:
        return np.zeros((len(matrix), 0)), np.zeros(0), np.zeros((0, matrix.shape[1]))
    try:
        left, sizes, right = np.linalg.svd(matrix, full_matrices=False)
    except np.linalg.LinAlgError:
        # On some processors, LAPACK's quick method fails where many singular values are equal.
        from scipy.linalg import svd

        if not np.isfinite(matrix).all():
            raise
        left, sizes, right = svd(matrix, full_matrices=False, lapack_driver="gesvd")
    kept = sizes > tolerance
    return left[:, kept], sizes[kept], right[kept]


class _SparseStep:
    """It factors the conditions of optimality, whose inverse holds the covariances.

    Two slight weights keep that matrix regular where variables are free or equations repeat.
    """

    def __init__(self, matrix: SparseRows, measured: int, tolerance: float) -> None:
        from scipy import sparse
        from scipy.sparse.linalg import splu

        if not np.isfinite(matrix.entries).all():
            raise ArithmeticError
        (height, self._size), self._measured = matrix.shape, measured
        rows = sparse.csr_array((matrix.entries, (matrix.rows, matrix.columns)), matrix.shape)
        weights = np.where(np.arange(self._size) < measured, 1.0, _UNMEASURED_WEIGHT)
        slack = sparse.diags_array(np.full(height, -(tolerance**2)))
        blocks = [[sparse.diags_array(weights), rows.T], [rows, slack]]
        try:
            self._factors = splu(sparse.block_array(blocks, format="csc"))
        except RuntimeError:
            raise ArithmeticError from None
        self._variances: Floats | None = None

    def _solved(self, on_unknowns: Floats) -> Floats:
        right = np.zeros((self._factors.shape[0], *on_unknowns.shape[1:]), order="F")
        right[: self._size] = on_unknowns
        solution: Floats = self._factors.solve(right)[: self._size]
        return solution

    def solve(self, wanted: Floats) -> Floats:
        solution: Floats = self._factors.solve(np.concatenate([np.zeros(self._size), wanted]))
        return solution[: self._size]

    def variances(self) -> Floats:
        if self._variances is None:
            size, parts = self._size, []
            for start in range(0, size, _COLUMNS_AT_ONCE):
                units = np.eye(size, min(_COLUMNS_AT_ONCE, size - start), -start)
                parts.append(np.diagonal(self._solved(units), -start).copy())
            self._variances = np.concatenate(parts)
        return self._variances

    def free_shares(self) -> Floats:
        shares = _UNMEASURED_WEIGHT * self.variances()[self._measured :]
        return shares * (shares > 1e-5)

    def free_part(self, direction: Floats) -> Floats:
        solution = self._solved(np.concatenate([np.zeros(self._measured), direction]))
        return _UNMEASURED_WEIGHT * solution[self._measured :]

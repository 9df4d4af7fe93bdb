"""Solves small dense linear programmes with HiGHS, and counts them."""

import highspy
import numpy as np

from pinchwise.analysis.cascade import Floats


class Solver:
    """One HiGHS instance, and the count of its work by which a search is budgeted."""

    def __init__(self) -> None:
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in (("output_flag", False), ("presolve", "off"), ("threads", 1)):
            self._highs.setOptionValue(option, value)
        self.programmes = 0
        self.units_solved = 0

    def minimise(
        self, cost: Floats, lower: Floats, upper: Floats, matrix: Floats, row_bounds: Floats
    ) -> tuple[Floats, Floats] | None:
        """Return the columns and the row duals; None if HiGHS finds no optimum."""
        rows, columns = matrix.nonzero()
        height, width = matrix.shape
        self.programmes += 1
        self._highs.passModel(
            *(width, height, len(rows), int(highspy.MatrixFormat.kRowwise), 1, 0.0),
            *(cost, lower, upper, row_bounds[0], row_bounds[1]),
            np.searchsorted(rows, np.arange(height)).astype(np.int32),
            columns.astype(np.int32),
            matrix[rows, columns],
            np.zeros(width, dtype=np.int32),
        )
        self._highs.run()
        # run() reports success even for an infeasible model.
        if self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        solution = self._highs.getSolution()
        return np.array(solution.col_value), np.array(solution.row_dual)

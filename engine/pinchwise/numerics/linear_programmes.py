"""The one wrapper of HiGHS, for small dense linear programmes."""

from collections.abc import Sequence

import highspy
import numpy as np

from pinchwise.numerics.arrays import Floats

_ROW_TOLERANCE = 1e-10
_ROW_WISE = int(highspy.MatrixFormat.kRowwise)
# On programmes this small, presolve and steepest-edge pricing cost more than they save.
_OPTIONS: dict[str, bool | int | str] = {
    "output_flag": False,
    "presolve": "off",
    "threads": 1,
    "simplex_dual_edge_weight_strategy": 1,
}


class LinearSolver:
    """One HiGHS instance, and the count of its work by which a search is budgeted."""

    def __init__(self) -> None:
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in _OPTIONS.items():
            self._highs.setOptionValue(option, value)
        self.programmes = 0
        self.units_solved = 0

    def minimise(
        self, cost: Floats, lower: Floats, upper: Floats, matrix: Floats, row_bounds: Floats
    ) -> tuple[Floats, Floats] | None:
        """Return the columns and the row duals; None if HiGHS finds no optimum."""
        (height, width), filled = matrix.shape, (matrix != 0).ravel().nonzero()[0]
        self._highs.passModel(
            *(width, height, len(filled), _ROW_WISE, 1, 0.0),
            *(cost, lower, upper, row_bounds[0], row_bounds[1]),
            filled.searchsorted(np.arange(0, matrix.size, width)).astype(np.int32),
            (filled % width).astype(np.int32),
            matrix.take(filled),
            np.zeros(width, dtype=np.int32),
        )
        if (solution := self._solve()) is None:
            return None
        return np.array(solution.col_value), np.array(solution.row_dual)

    @classmethod
    def minimise_in_turn(cls, aims: Sequence[Floats], rows: Floats, least: Floats) -> Floats:
        """Return x in [0, 1] with rows @ x >= least; each aim gives up nothing of earlier ones.

        Few rows ever bind, so a row goes to the solver only once it has been broken.
        """
        solver = cls()
        highs, count = solver._highs, rows.shape[1]
        highs.setOptionValue("primal_feasibility_tolerance", _ROW_TOLERANCE)
        columns, point = np.arange(count, dtype=np.int32), np.zeros(count)
        highs.addVars(count, point, np.ones(count))
        waiting = np.ones(len(rows), dtype=bool)
        best = None
        for aim in (aim / np.abs(aim).max() for aim in aims if aim.any()):
            highs.changeColsCost(count, columns, aim)
            while True:
                if (solution := solver._solve()) is None and best is not None:
                    # Rounding has closed the little room that the earlier aims left.
                    return best
                if solution is None:
                    raise ArithmeticError("A linear programme that must have an optimum has none.")
                point = np.array(solution.col_value)
                shortfall = (least - rows @ point) * waiting
                worst = int(shortfall.argmax())
                if shortfall[worst] <= _ROW_TOLERANCE:
                    break
                waiting[worst] = False
                highs.addRow(least[worst], np.inf, count, columns, rows[worst])
            best = point
            highs.addRow(-np.inf, float(aim @ point), count, columns, aim)
        return point

    def _solve(self) -> highspy.HighsSolution | None:
        self.programmes += 1
        self._highs.run()
        # run() reports success even for an infeasible model.
        if self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        return self._highs.getSolution()

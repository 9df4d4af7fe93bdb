"""The one wrapper of HiGHS, which is loaded when it is first needed."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from pinchwise.numerics.arrays import Floats

if TYPE_CHECKING:
    import highspy

_ROW_TOLERANCE = 1e-10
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
        self.programmes = 0
        self.work = 0

    @cached_property
    def _highs(self) -> "highspy.Highs":
        import highspy

        highs = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in _OPTIONS.items():
            highs.setOptionValue(option, value)
        return highs

    def minimise(
        self, cost: Floats, lower: Floats, upper: Floats, matrix: Floats, row_bounds: Floats
    ) -> tuple[Floats, Floats] | None:
        """Return the columns and the row duals; None if HiGHS finds no optimum."""
        width, filled = matrix.shape[1], (matrix != 0).ravel().nonzero()[0]
        starts = filled.searchsorted(np.arange(0, matrix.size, width))
        by_rows = starts, filled % width, matrix.take(filled)
        return self.minimise_sparse(cost, np.array((lower, upper)), row_bounds, by_rows)

    def minimise_sparse(
        self, cost: Floats, bounds: Floats, row_bounds: Floats, by_rows: Sequence[NDArray[Any]]
    ) -> tuple[Floats, Floats] | None:
        """Do the same, given where each row starts, and the column and value of each entry."""
        import highspy

        starts, columns, entries = by_rows
        self._highs.passModel(
            *(len(cost), len(starts), len(entries), int(highspy.MatrixFormat.kRowwise), 1, 0.0),
            *(cost, bounds[0], bounds[1], row_bounds[0], row_bounds[1]),
            *(starts.astype(np.int32), columns.astype(np.int32), entries),
            np.zeros(len(cost), dtype=np.int32),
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

    def _solve(self) -> "highspy.HighsSolution | None":
        import highspy

        self.programmes += 1
        self._highs.run()
        # run() reports success even for an infeasible model.
        if self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        return self._highs.getSolution()

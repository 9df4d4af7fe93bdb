"""A linear programme with few unknowns, many rows, and several aims in order of importance."""

from collections.abc import Sequence

import numpy as np

from pinchwise.analysis.cascade import Floats

_TOLERANCE = 1e-10


def minimise_in_turn(aims: Sequence[Floats], rows: Floats, least: Floats) -> Floats:
    """Return x in [0, 1] with rows @ x >= least; each aim gives up nothing of those before it.

    Few rows ever bind, so a row goes to the solver only once it has been broken.
    """
    import highspy

    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    solver.setOptionValue("threads", 1)
    solver.setOptionValue("primal_feasibility_tolerance", _TOLERANCE)
    count = rows.shape[1]
    columns, point = np.arange(count, dtype=np.int32), np.zeros(count)
    solver.addVars(count, point, np.ones(count))
    waiting = np.ones(len(rows), dtype=bool)
    for aim in (aim / np.abs(aim).max() for aim in aims if aim.any()):
        solver.changeColsCost(count, columns, aim)
        while True:
            solver.run()
            if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
                raise ArithmeticError("A linear programme that must have an optimum has none.")
            point = np.array(solver.getSolution().col_value)
            shortfall = (least - rows @ point) * waiting
            worst = int(shortfall.argmax())
            if shortfall[worst] <= _TOLERANCE:
                break
            waiting[worst] = False
            solver.addRow(least[worst], np.inf, count, columns, rows[worst])
        solver.addRow(-np.inf, float(aim @ point), count, columns, aim)
    return point

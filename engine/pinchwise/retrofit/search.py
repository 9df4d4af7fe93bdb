"""Runs the search within a budget that counts work, not seconds, so that results repeat."""

from collections.abc import Callable
from dataclasses import replace

from pinchwise.model.case import known
from pinchwise.retrofit.beam import Beam, Effort
from pinchwise.retrofit.designs import Design, Designer
from pinchwise.retrofit.sizing import Depth
from pinchwise.retrofit.survey import Surveyor
from pinchwise.retrofit.terms import Limits

EFFORTS = {
    "quick": Effort(budget=0.25, width=1, trials=24, patience=1),
    "normal": Effort(budget=1.0, width=2, trials=40, patience=4),
    "deep": Effort(budget=6.0, width=3, trials=80, patience=12),
}
# Limits that lower the worth of a saving by less than this share need no scouting.
_SLIGHT_LIMIT = 0.05
_SCOUTING_SHARE = 0.6


class Search:
    def __init__(
        self,
        designer: Designer,
        surveyor: Surveyor,
        limits: Limits,
        max_changes: int,
        effort: Effort,
    ) -> None:
        self._designer, self._surveyor, self._effort = designer, surveyor, effort
        self._limits, self._max_changes = limits, max_changes
        units = max(len(designer.today.matches), 10)
        self._budget = effort.budget * 260 * min(max(max_changes, 1), 6) * units**0.69
        self._report: Callable[[float], None] = lambda _: None
        self._beam = self._new_beam(designer, limits)
        self.pool = self._beam.pool

    def _new_beam(self, designer: Designer, limits: Limits) -> Beam:
        affordable = self._limits.investment
        return Beam(
            designer,
            self._surveyor,
            limits,
            affordable,
            self._max_changes,
            self._effort,
            self._spent,
        )

    def _spent(self) -> float:
        """Return and report the share of the budget used. A unit of work is about a millisecond."""
        solver = self._designer.solver
        work = 0.8 * solver.programmes + 0.07 * solver.units_solved + 0.15 * self._surveyor.facts
        self._report(min(share := float(work / self._budget), 1.0))
        return share

    def run(self, report: Callable[[float], None]) -> None:
        """Search until the budget or the patience ends, reporting the share of the budget spent."""
        self._report = report
        self._start()
        leaders = self._beam.leaders()
        best = max(leaders, key=lambda design: design.score, default=None)
        if (
            best
            and best.bounded
            and best.bounded.worth_of_saving < (1 - _SLIGHT_LIMIT) * self._designer.terms.annuity
        ):
            self._scout(best.bounded.worth_of_saving)
        self._beam.go_on(until=1.0)

    def _start(self) -> None:
        """Go deep before going wide: a narrow beam soon has good designs for the rest to beat."""
        narrow = EFFORTS["quick"]
        self._beam.work_at(narrow)
        self._beam.start()
        if self._effort != narrow:
            self._beam.go_on(until=narrow.budget / self._effort.budget)
        self._beam.work_at(self._effort)

    def _scout(self, worth_of_saving: float) -> None:
        """Search with the limits priced in by their duals, and hand the best designs over.

        Designs are screened at their own best size, which misleads when a limit is far tighter.
        """
        terms = self._designer.terms
        prices = replace(known(terms.prices), annuity=worth_of_saving)
        scout = self._new_beam(
            Designer(replace(terms, prices=prices), self._designer.solver), Limits()
        )
        spent = self._spent()
        scout.start()
        scout.go_on(until=spent + _SCOUTING_SHARE * max(1 - spent, 0.5))
        for changes in range(1, self._max_changes + 1):
            found: list[Design] = scout.pool.best(
                changes, (Depth.REFINE, Depth.FINISH), 2 + self._effort.width, most_alike=1
            )
            for design in found:
                if own := self._designer.from_today(design.moves):
                    self.pool.offer(own, design.pieces)
            self._beam.race(changes)

    def wind_up(self) -> None:
        """After an interruption, finish the best of what has been screened."""
        for changes in range(self._max_changes + 1):
            self.pool.race(changes, refined=2, finished=1)

"""Runs the search within a budget that counts work, not seconds, so that results repeat."""

from collections.abc import Callable
from dataclasses import replace

from pinchwise.economics.money import Limits
from pinchwise.model.case import known
from pinchwise.retrofit.search.beam import Beam, SearchEffort
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.licensing import MoveLicenser
from pinchwise.retrofit.sizing.best_duties import SizingDepth

EFFORTS = {
    "quick": SearchEffort(budget=0.2, width=1, trials=24, patience=1),
    "normal": SearchEffort(budget=1.0, width=2, trials=40, patience=2),
    "deep": SearchEffort(budget=20.0, width=4, trials=100, patience=20),
}
# Limits that lower the worth of a saving by less than this share need no search of their own.
_SLIGHT_LIMIT = 0.05
_PRICED_LIMITS_SHARE = 0.6


class RetrofitSearch:
    def __init__(
        self,
        designer: RetrofitDesigner,
        licenser: MoveLicenser,
        limits: Limits,
        max_changes: int,
        effort: SearchEffort,
    ) -> None:
        self._designer, self._licenser, self._effort = designer, licenser, effort
        self._limits, self._max_changes = limits, max_changes
        units = max(len(designer.today.matches), 10)
        self._budget = effort.budget * 1275 * min(max(max_changes, 1), 6) * (units / 10) ** 0.75
        # A programme over several periods is larger, so as many of them take more work.
        self._budget *= len(designer.terms.periods) ** 0.6
        self._report: Callable[[float], None] = lambda _: None
        self._beam = self._new_beam(designer, limits)
        self.pool = self._beam.pool

    def _new_beam(self, designer: RetrofitDesigner, limits: Limits) -> Beam:
        affordable = self._limits.investment
        return Beam(
            designer,
            self._licenser,
            limits,
            affordable,
            self._max_changes,
            self._effort,
            self._spent,
        )

    def _spent(self) -> float:
        """Return and report the share of the budget that sizing and the rules have used."""
        work = 0.02 * self._designer.solver.work + 0.15 * self._licenser.facts
        self._report(min(share := float(work / self._budget), 1.0))
        return share

    def run(self, report: Callable[[float], None]) -> None:
        """Search until the budget or the patience ends, reporting the share of the budget spent."""
        self._report = report
        with self._designer.sizings.helped():
            self._search()

    def _search(self) -> None:
        self._start()
        leaders = self._beam.leaders()
        best = max(leaders, key=lambda design: design.score, default=None)
        if (
            best
            and best.bounded
            and best.bounded.worth_of_saving < (1 - _SLIGHT_LIMIT) * self._designer.terms.annuity
        ):
            self._search_with_priced_limits(best.bounded.worth_of_saving)
        self._beam.go_on(until=1.0)

    def _start(self) -> None:
        """Go deep before going wide: a narrow beam soon has good designs for the rest to beat."""
        narrow = EFFORTS["quick"]
        self._beam.work_at(narrow)
        self._beam.start()
        if self._effort != narrow:
            self._beam.go_on(until=narrow.budget / self._effort.budget)
        self._beam.work_at(self._effort)

    def _search_with_priced_limits(self, worth_of_saving: float) -> None:
        """Search with the limits priced in by their duals, and hand the best designs over.

        Designs are screened at their own best size, which misleads when a limit is far tighter.
        """
        terms = self._designer.terms
        prices = replace(known(terms.prices), annuity=worth_of_saving)
        designer = RetrofitDesigner(replace(terms, prices=prices), self._designer.solver)
        priced_beam = self._new_beam(designer, Limits(enlarged=self._limits.enlarged))
        spent = self._spent()
        with designer.sizings.helped():
            priced_beam.start()
            priced_beam.go_on(until=spent + _PRICED_LIMITS_SHARE * max(1 - spent, 0.5))
        for changes in range(1, self._max_changes + 1):
            found: list[RetrofitDesign] = priced_beam.pool.best(
                changes,
                (SizingDepth.REFINE, SizingDepth.FINISH),
                2 + self._effort.width,
                most_alike=1,
            )
            for design in found:
                if own := self._designer.from_today(design.moves):
                    self.pool.offer(own, design.pieces)
            self._beam.refine_best(changes)

    def wind_up(self) -> None:
        """After an interruption, finish the best of what has been screened."""
        for changes in range(self._max_changes + 1):
            self.pool.refine_best(changes, refined=2, finished=1)

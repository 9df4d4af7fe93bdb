"""The beam search. Its budget counts work, not seconds, so every run gives the same result."""

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from itertools import combinations

from pinchwise.retrofit.designs import Design, Designer
from pinchwise.retrofit.expansion import Expander
from pinchwise.retrofit.housing import Housing
from pinchwise.retrofit.pool import Pool
from pinchwise.retrofit.sizing import Depth
from pinchwise.retrofit.survey import Surveyor
from pinchwise.retrofit.terms import Limits


@dataclass(frozen=True)
class Effort:
    """`trials` new moves are screened from each network; `patience` rounds may find nothing."""

    budget: float
    width: int
    trials: int
    patience: int


EFFORTS = {
    "quick": Effort(budget=0.25, width=1, trials=24, patience=1),
    "normal": Effort(budget=1.0, width=2, trials=40, patience=4),
    "deep": Effort(budget=6.0, width=3, trials=80, patience=12),
}
_SIZED = (Depth.REFINE, Depth.FINISH)
# How far behind a design may lie and still be grown, as a share of the best NPV so far.
_BEAM_REACH = 0.3
_ENABLER_REACH = 0.1


class Search:
    def __init__(
        self,
        designer: Designer,
        surveyor: Surveyor,
        limits: Limits,
        max_changes: int,
        effort: Effort,
    ) -> None:
        self.pool = Pool(designer, limits)
        self._designer, self._surveyor, self._effort = designer, surveyor, effort
        self._expander = Expander(designer, limits.investment, effort.trials)
        self._housing = Housing(designer, {})
        self._max_changes = max_changes
        units = max(len(designer.today.matches), 10)
        self._budget = effort.budget * 200 * min(max(max_changes, 1), 6) * units**0.8
        self._expanded: set[Hashable] = set()
        self._rehoused: set[Hashable] = set()
        self._exchanged: set[Hashable] = set()
        self._ideas_expanded: Counter[Hashable] = Counter()
        self._report: Callable[[float], None] = lambda _: None

    @property
    def _spent(self) -> float:
        """The share of the budget used. The weights make work roughly milliseconds."""
        solver = self._designer.solver
        work = 0.8 * solver.programmes + 0.06 * solver.units_solved + 0.15 * self._surveyor.facts
        return float(work / self._budget)

    def run(self, report: Callable[[float], None]) -> None:
        """Search until the budget or the patience ends, reporting the share of the budget spent."""
        self._report = report
        if today := self._designer.from_today(()):
            self.pool.deepen(today, Depth.FINISH)
        fruitless = 0
        while fruitless < self._effort.patience and (self._spent < 1 or not self._expanded):
            before = self._standing()
            self._sweep()
            self._exchange()
            fruitless = 0 if self._standing() > before * 1.0001 else fruitless + 1

    def wind_up(self) -> None:
        """After an interruption, finish the best of what has been screened."""
        for changes in range(self._max_changes + 1):
            self.pool.race(changes, refined=2, finished=1)

    def _leaders(self) -> list[Design]:
        return [leader for n in range(self._max_changes + 1) if (leader := self.pool.leader(n))]

    def _standing(self) -> float:
        return sum(max(leader.score, 0.0) for leader in self._leaders())

    def _best_score(self, most_changes: int) -> float:
        return max((d.score for d in self._leaders() if d.changes <= most_changes), default=0.0)

    def _race(self, changes: int) -> None:
        width = self._effort.width
        self.pool.race(changes, refined=3 + 3 * width, finished=width)
        for design in self.pool.best(changes, _SIZED, width, most_alike=1):
            self._rehouse(design)

    def _rehouse(self, design: Design) -> None:
        while design.key not in self._rehoused:
            self._rehoused.add(design.key)
            others = [self.pool.deepen(d, Depth.REFINE) for d in self._housing.improvements(design)]
            best = max(others, key=lambda other: other.score, default=design)
            if best is not design and best.score > design.score - 0.01 * abs(design.score):
                best = self.pool.deepen(best, Depth.FINISH)
                design = best if best.score > design.score else design

    def _sweep(self) -> None:
        """Grow the best designs not yet grown, one change after another."""
        first = not self._expanded
        for changes in range(self._max_changes):
            self._race(changes)
            for rank, parent in enumerate(self._beam(changes)):
                # The first sweep always reaches the last change.
                if self._spent < 1 - 0.1 * (self._max_changes - changes) or (
                    rank == 0 and (first or self._spent < 1)
                ):
                    self._expand(parent)
        self._race(self._max_changes)
        if last := self.pool.leader(self._max_changes):
            self._expand(last)
            self._race(self._max_changes)

    def _beam(self, changes: int) -> list[Design]:
        scale = abs(self._best_score(self._max_changes))

        def fresh(design: Design) -> bool:
            return design.key not in self._expanded and self._ideas_expanded[design.ideas] < 2

        beam = self.pool.best(changes, _SIZED, self._effort.width, fresh, most_alike=1)
        if scale:
            least = self._best_score(changes) - _BEAM_REACH * scale
            beam = [d for d in beam if d.score > least - sum(job.cost for job in d.jobs)]
        # A split or a resequence often saves nothing until the next move, so one is grown
        # although it only costs.
        kind = ("split", "resequence")[len(self._expanded) % 2]

        def enables(design: Design) -> bool:
            return fresh(design) and design not in beam and design.moves[-1].kind == kind

        for design in self.pool.best(changes, tuple(Depth), 1, enables) if changes else []:
            least = self._best_score(changes - 1) - _ENABLER_REACH * scale
            if design.score + design.jobs[-1].cost >= least - 1e-6:
                beam.append(self.pool.deepen(design, Depth.REFINE))
        return beam

    def _exchange(self) -> None:
        """Take a move out of a good design and put another in, for as long as that helps."""
        while self._spent < 1:
            designs = [
                design
                for changes in range(1, self._max_changes + 1)
                for design in self.pool.best(changes, _SIZED, 1, self._unexchanged)
            ]
            if not designs:
                return
            design = max(designs, key=lambda design: design.score)
            self._exchanged.add(design.ideas)
            before = self._best_score(self._max_changes)
            self._expand(design)
            for moves in combinations(design.moves, len(design.moves) - 1):
                reduced = self._designer.from_today(moves)
                if reduced and not reduced.feasible:
                    reduced = self._housing.standalone(design, moves) or reduced
                if reduced and self._spent < 1:
                    self._expand(self.pool.deepen(reduced, Depth.REFINE))
            for changes in range(max(design.changes - 2, 0), self._max_changes + 1):
                self._race(changes)
            if self._best_score(self._max_changes) <= before:
                return

    def _unexchanged(self, design: Design) -> bool:
        return design.ideas not in self._exchanged

    def _expand(self, parent: Design) -> None:
        if parent.key in self._expanded:
            return
        self._expanded.add(parent.key)
        self._ideas_expanded[parent.ideas] += 1
        parent, left = self._designer.unlimited(parent), self._max_changes - parent.changes
        survey = self._surveyor.survey(parent, left)
        if not parent.moves:
            donors = {unit: f for (move, unit), f in survey.licences.items() if move == "repipe"}
            self._housing = Housing(self._designer, donors)
        for child in self._expander.children(parent, survey, left):
            self.pool.add(child)
        self._report(min(self._spent, 1.0))

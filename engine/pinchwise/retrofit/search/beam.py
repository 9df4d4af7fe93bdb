"""Grows good designs one change at a time, and exchanges the moves of the best."""

import math
from collections import Counter
from collections.abc import Callable, Hashable
from itertools import combinations

from msgspec import Struct

from pinchwise.economics.money import Limits
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.licensing import LicensedMoves, MoveLicenser
from pinchwise.retrofit.search.moves import UnitPlacement
from pinchwise.retrofit.search.neighbours import NeighbourFinder
from pinchwise.retrofit.search.pool import DesignPool
from pinchwise.retrofit.search.unit_reuse import UnitReuse
from pinchwise.retrofit.sizing.best_duties import SizingDepth

_SIZED = (SizingDepth.REFINE, SizingDepth.FINISH)
# How far behind a design may lie and still be grown, as a share of the best NPV so far.
_LARGEST_NPV_LAG = 0.3
_LARGEST_ENABLING_LAG = 0.1


class SearchEffort(Struct, frozen=True):
    """`trials` new moves are screened from each network; `patience` rounds may find nothing."""

    budget: float
    width: int
    trials: int
    patience: int


class Beam:
    """`affordable` is the most that moves may cost; `spent` gives the share of the budget used."""

    def __init__(
        self,
        designer: RetrofitDesigner,
        licenser: MoveLicenser,
        limits: Limits,
        affordable: float,
        max_changes: int,
        effort: SearchEffort,
        spent: Callable[[], float],
    ) -> None:
        self.pool = DesignPool(designer, limits)
        self._designer, self._licenser, self._effort = designer, licenser, effort
        self._neighbours = NeighbourFinder(designer, affordable, self._trials())
        self._reuse = UnitReuse(designer, {})
        self._max_changes, self._spent = max_changes, spent
        self._until = 1.0
        self._surveys: dict[Hashable, tuple[RetrofitDesign, LicensedMoves]] = {}
        self._affordable = affordable
        self._grown: set[Hashable] = set()
        self._swapped: set[Hashable] = set()
        self._exchanged: set[Hashable] = set()
        self._ideas_grown: Counter[Hashable] = Counter()

    def _trials(self) -> int:
        size = max(len(self._designer.today.routes) / 10, 1)
        return round(self._effort.trials * math.pow(size, 0.4))

    def work_at(self, effort: SearchEffort) -> None:
        self._effort = effort
        self._neighbours.trials = self._trials()

    def start(self) -> None:
        """Sweep once to the last change, whatever the budget."""
        if today := self._designer.from_today(()):
            self.pool.deepen(today, SizingDepth.FINISH)
        self._sweep(first=True)

    def go_on(self, until: float) -> None:
        self._until, fruitless = until, 0
        while fruitless < self._effort.patience and self._left() > 0:
            before = self._standing()
            self._exchange()
            self._sweep(first=False)
            fruitless = 0 if self._standing() > before * 1.0001 else fruitless + 1

    def _left(self) -> float:
        return self._until - self._spent()

    def leaders(self) -> list[RetrofitDesign]:
        return [leader for n in range(self._max_changes + 1) if (leader := self.pool.leader(n))]

    def _standing(self) -> float:
        return sum(max(leader.score, 0.0) for leader in self.leaders())

    def _best_score(self, most_changes: int) -> float:
        return max((d.score for d in self.leaders() if d.changes <= most_changes), default=0.0)

    def refine_best(self, changes: int) -> None:
        width = self._effort.width
        self.pool.refine_best(changes, refined=3 + 3 * width, finished=width)
        for design in self.pool.best(changes, _SIZED, width, most_alike=1):
            self._swap_units(design)

    def _swap_units(self, design: RetrofitDesign) -> None:
        while design.key not in self._swapped:
            self._swapped.add(design.key)
            improved = [*self._reuse.improvements(design, self._max_changes - design.changes)]
            self._designer.deepen_each(improved, SizingDepth.REFINE)
            others = [self.pool.deepen(other, SizingDepth.REFINE) for other in improved]
            best = max(others, key=lambda other: other.score, default=design)
            if best is not design and best.score > design.score - 0.01 * abs(design.score):
                best = self.pool.deepen(best, SizingDepth.FINISH)
                design = best if best.score > design.score else design

    def _sweep(self, *, first: bool) -> None:
        if not first and self._left() <= 0:
            return
        for changes in range(self._max_changes):
            self.refine_best(changes)
            parents = self._parents(changes)
            if not first and (leader := self.pool.leader(changes)):
                # The leader's untried moves are as promising as a lesser design's best.
                parents.insert(1, leader)
            # Something is kept back, so that the sweep reaches the last change.
            reserve = 0.06 * (self._max_changes - changes - 1)
            for rank, parent in enumerate(parents):
                if self._left() > (reserve if rank else 0) or (first and rank == 0):
                    self._grow(parent)
        self.refine_best(self._max_changes)
        if (last := self.pool.leader(self._max_changes)) and last.key not in self._surveys:
            self._grow(last)
            self.refine_best(self._max_changes)

    def _parents(self, changes: int) -> list[RetrofitDesign]:
        scale = abs(self._best_score(self._max_changes))

        def fresh(design: RetrofitDesign) -> bool:
            return design.key not in self._grown and self._ideas_grown[design.ideas] < 2

        beam = self.pool.best(changes, _SIZED, self._effort.width, fresh, most_alike=1)
        if scale:
            least = self._best_score(changes) - _LARGEST_NPV_LAG * scale
            beam = [d for d in beam if d.score > least - sum(job.cost for job in d.jobs)]
        # A split or a resequence often saves nothing until the next move, so one is grown
        # although it only costs.
        kind = ("split", "resequence")[len(self._surveys) % 2]

        def enables(design: RetrofitDesign) -> bool:
            return fresh(design) and design not in beam and design.moves[-1].kind == kind

        for design in self.pool.best(changes, tuple(SizingDepth), 1, enables) if changes else []:
            least = self._best_score(changes - 1) - _LARGEST_ENABLING_LAG * scale
            if design.score + design.jobs[-1].cost >= least - 1e-6:
                beam.append(self.pool.deepen(design, SizingDepth.REFINE))
        return beam

    def _exchange(self) -> None:
        """Take a move out of a good design and put another in, for as long as that helps."""
        while self._left() > 0:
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
            self._grow(design)
            for moves in combinations(design.moves, len(design.moves) - 1):
                reduced = self._reuse.with_new_units(design, moves)
                if reduced and self._left() > 0:
                    self._grow(self.pool.deepen(reduced, SizingDepth.REFINE))
            for changes in range(max(design.changes - 2, 0), self._max_changes + 1):
                self.refine_best(changes)
            if self._best_score(self._max_changes) <= before:
                return

    def _unexchanged(self, design: RetrofitDesign) -> bool:
        return design.ideas not in self._exchanged

    def _grow(self, design: RetrofitDesign) -> None:
        """Try the next moves from a design; the first time, survey it for its licences."""
        left, children = self._max_changes - design.changes, []
        self._grown.add(design.key)
        self._ideas_grown[design.ideas] += 1
        if (
            left
            and math.isinf(self._affordable)
            and any(isinstance(m, UnitPlacement) and m.spare for m in design.moves)
        ):
            plain = self._reuse.with_new_units(design, design.moves)
            design = self._designer.deepened(plain, SizingDepth.REFINE) if plain else design
        self._grown.add(design.key)
        if design.key not in self._surveys:
            design = self._designer.unlimited(design)
            survey = self._licenser.survey(self._designer, design, left)
            self._surveys[design.key] = design, survey
            if not design.moves:
                self._reuse = UnitReuse(self._designer, survey.licences)
            children = self._neighbours.reduced(design, survey)
        if left:
            children += self._neighbours.changed(*self._surveys[design.key], left)
        for child in children:
            self.pool.add(child)

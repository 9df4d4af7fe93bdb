"""Grows good designs one change at a time, and exchanges the moves of the best."""

import math
from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from itertools import combinations

from pinchwise.retrofit.designs import Design, Designer
from pinchwise.retrofit.expansion import Expander
from pinchwise.retrofit.housing import Housing
from pinchwise.retrofit.moves import Placement
from pinchwise.retrofit.pool import Pool
from pinchwise.retrofit.sizing import Depth
from pinchwise.retrofit.survey import Survey, Surveyor
from pinchwise.retrofit.terms import Limits

_SIZED = (Depth.REFINE, Depth.FINISH)
# How far behind a design may lie and still be grown, as a share of the best NPV so far.
_BEAM_REACH = 0.3
_ENABLER_REACH = 0.1


@dataclass(frozen=True)
class Effort:
    """`trials` new moves are screened from each network; `patience` rounds may find nothing."""

    budget: float
    width: int
    trials: int
    patience: int


class Beam:
    """`affordable` is the most that moves may cost; `spent` gives the share of the budget used."""

    def __init__(
        self,
        designer: Designer,
        surveyor: Surveyor,
        limits: Limits,
        affordable: float,
        max_changes: int,
        effort: Effort,
        spent: Callable[[], float],
    ) -> None:
        self.pool = Pool(designer, limits)
        self._designer, self._surveyor, self._effort = designer, surveyor, effort
        self._expander = Expander(designer, affordable, self._trials())
        self._housing = Housing(designer, {})
        self._max_changes, self._spent = max_changes, spent
        self._until = 1.0
        self._surveys: dict[Hashable, tuple[Design, Survey]] = {}
        self._affordable = affordable
        self._grown: set[Hashable] = set()
        self._rehoused: set[Hashable] = set()
        self._exchanged: set[Hashable] = set()
        self._ideas_grown: Counter[Hashable] = Counter()

    def _trials(self) -> int:
        size = max(len(self._designer.today.routes) / 10, 1)
        return round(self._effort.trials * math.pow(size, 0.4))

    def work_at(self, effort: Effort) -> None:
        self._effort = effort
        self._expander.trials = self._trials()

    def start(self) -> None:
        """Sweep once to the last change, whatever the budget."""
        if today := self._designer.from_today(()):
            self.pool.deepen(today, Depth.FINISH)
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

    def leaders(self) -> list[Design]:
        return [leader for n in range(self._max_changes + 1) if (leader := self.pool.leader(n))]

    def _standing(self) -> float:
        return sum(max(leader.score, 0.0) for leader in self.leaders())

    def _best_score(self, most_changes: int) -> float:
        return max((d.score for d in self.leaders() if d.changes <= most_changes), default=0.0)

    def race(self, changes: int) -> None:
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

    def _sweep(self, *, first: bool) -> None:
        if not first and self._left() <= 0:
            return
        for changes in range(self._max_changes):
            self.race(changes)
            parents = self._parents(changes)
            if not first and (leader := self.pool.leader(changes)):
                # The leader's untried moves are as promising as a lesser design's best.
                parents.insert(1, leader)
            # Something is kept back, so that the sweep reaches the last change.
            reserve = 0.06 * (self._max_changes - changes - 1)
            for rank, parent in enumerate(parents):
                if self._left() > (reserve if rank else 0) or (first and rank == 0):
                    self._grow(parent)
        self.race(self._max_changes)
        if (last := self.pool.leader(self._max_changes)) and last.key not in self._surveys:
            self._grow(last)
            self.race(self._max_changes)

    def _parents(self, changes: int) -> list[Design]:
        scale = abs(self._best_score(self._max_changes))

        def fresh(design: Design) -> bool:
            return design.key not in self._grown and self._ideas_grown[design.ideas] < 2

        beam = self.pool.best(changes, _SIZED, self._effort.width, fresh, most_alike=1)
        if scale:
            least = self._best_score(changes) - _BEAM_REACH * scale
            beam = [d for d in beam if d.score > least - sum(job.cost for job in d.jobs)]
        # A split or a resequence often saves nothing until the next move, so one is grown
        # although it only costs.
        kind = ("split", "resequence")[len(self._surveys) % 2]

        def enables(design: Design) -> bool:
            return fresh(design) and design not in beam and design.moves[-1].kind == kind

        for design in self.pool.best(changes, tuple(Depth), 1, enables) if changes else []:
            least = self._best_score(changes - 1) - _ENABLER_REACH * scale
            if design.score + design.jobs[-1].cost >= least - 1e-6:
                beam.append(self.pool.deepen(design, Depth.REFINE))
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
                reduced = self._housing.with_new_units(design, moves)
                if reduced and self._left() > 0:
                    self._grow(self.pool.deepen(reduced, Depth.REFINE))
            for changes in range(max(design.changes - 2, 0), self._max_changes + 1):
                self.race(changes)
            if self._best_score(self._max_changes) <= before:
                return

    def _unexchanged(self, design: Design) -> bool:
        return design.ideas not in self._exchanged

    def _grow(self, design: Design) -> None:
        """Try the next moves from a design; the first time, survey it for its licences."""
        left, children = self._max_changes - design.changes, []
        self._grown.add(design.key)
        self._ideas_grown[design.ideas] += 1
        if (
            left
            and math.isinf(self._affordable)
            and any(isinstance(m, Placement) and m.spare for m in design.moves)
        ):
            plain = self._housing.with_new_units(design, design.moves)
            design = self._designer.deepened(plain, Depth.REFINE) if plain else design
        self._grown.add(design.key)
        if design.key not in self._surveys:
            design = self._designer.unlimited(design)
            survey = self._surveyor.survey(self._designer, design, left)
            self._surveys[design.key] = design, survey
            if not design.moves:
                donors = {
                    u: fact for (move, u), fact in survey.licences.items() if move == "repipe"
                }
                self._housing = Housing(self._designer, donors)
            children = self._expander.refitted(design, survey)
        if left:
            children += self._expander.changed(*self._surveys[design.key], left)
        for child in children:
            self.pool.add(child)

"""The beam search. Its budget counts work, not seconds, so every run gives the same result."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from itertools import combinations

from pinchwise.retrofit.candidates import Candidates
from pinchwise.retrofit.designs import Design, Designer
from pinchwise.retrofit.moves import Division, Placement
from pinchwise.retrofit.pool import Pool
from pinchwise.retrofit.sizing import Depth
from pinchwise.retrofit.survey import Surveyor
from pinchwise.retrofit.terms import Limits


@dataclass(frozen=True)
class Effort:
    """`patience` is the number of sweeps in a row that may find nothing better."""

    budget: float
    width: int
    trials: int
    patience: int


EFFORTS = {
    "quick": Effort(budget=0.25, width=1, trials=25, patience=1),
    "normal": Effort(budget=1.0, width=2, trials=40, patience=3),
    "deep": Effort(budget=6.0, width=4, trials=80, patience=8),
}
_SIZED = (Depth.REFINE, Depth.FINISH)
_KNOWN_MOVES_KEPT = 20


class Search:
    def __init__(
        self,
        designer: Designer,
        surveyor: Surveyor,
        limits: Limits,
        max_changes: int,
        effort: Effort,
    ) -> None:
        self.designer, self.surveyor, self.effort = designer, surveyor, effort
        self.pool = Pool(designer, limits)
        self.limits, self.max_changes = limits, max_changes
        units = len(designer.today.matches)
        self.budget = effort.budget * 220 * min(max(max_changes, 1), 6) * max(units, 8) ** 0.85
        self._expanded: set[Hashable] = set()
        self._ideas_expanded: Counter[Hashable] = Counter()
        # What a move gained on the subnetworks that it touches, whatever stood elsewhere.
        self._gains: dict[Hashable, float] = {}
        self._report: Callable[[float], None] = lambda _: None

    @property
    def work(self) -> float:
        """Roughly milliseconds, from counts alone."""
        solver = self.designer.solver
        return 0.8 * solver.programmes + 0.045 * solver.units_solved + 0.12 * self.surveyor.facts

    def run(self, report: Callable[[float], None]) -> None:
        """Sweep until the budget or patience ends, reporting the share of the budget spent."""
        self._report = report
        if today := self.designer.from_today(()):
            self.pool.deepen(today, Depth.FINISH)
        fruitless = 0
        while fruitless < self.effort.patience and self.work < self.budget:
            before = self._standing()
            self._sweep()
            self._exchange()
            fruitless = 0 if self._standing() > before + 1e-4 * abs(before) else fruitless + 1

    def wind_up(self) -> None:
        """After an interruption, finish the best of what has been screened."""
        for changes in range(self.max_changes + 1):
            self.pool.race(changes, refined=2, finished=1)

    def _leaders(self) -> list[Design]:
        return [leader for n in range(self.max_changes + 1) if (leader := self.pool.leader(n))]

    def _standing(self) -> float:
        return sum(max(leader.score, 0.0) for leader in self._leaders())

    def _race(self, changes: int) -> None:
        self.pool.race(changes, 4 + 4 * self.effort.width, 1 + self.effort.width)

    def _sweep(self) -> None:
        """Grow the best designs not yet grown, one change after another."""
        first = not self._expanded
        for changes in range(self.max_changes + 1):
            self._race(changes)
            for rank, parent in enumerate(self._beam(changes)):
                # The first sweep always reaches the last change.
                if self.work < self.budget or (first and rank == 0):
                    self._expand(parent)
        self._race(self.max_changes)

    def _beam(self, changes: int) -> list[Design]:
        def fresh(design: Design) -> bool:
            return design.key not in self._expanded and self._ideas_expanded[design.ideas] < 2

        if changes == self.max_changes:
            return [leader] if (leader := self.pool.leader(changes)) else []
        beam = self.pool.best(changes, _SIZED, self.effort.width, fresh, most_alike=1)
        # A split or a resequence often saves nothing until the next move, so one of them is
        # grown whatever its score.
        kind = ("split", "resequence")[len(self._expanded) % 2]
        enablers = self.pool.best(
            changes,
            tuple(Depth),
            1,
            lambda d: fresh(d) and d not in beam and bool(d.moves) and d.moves[-1].kind == kind,
        )
        return [*beam, *(self.pool.deepen(design, Depth.REFINE) for design in enablers)]

    def _exchange(self) -> None:
        """Take moves out of the best design and put others in, for as long as that helps."""
        while self.work < self.budget and (leaders := self._leaders()):
            best = max(leaders, key=lambda leader: leader.score)
            for moves in combinations(best.moves, max(len(best.moves) - 1, 0)):
                if self.work < self.budget and (reduced := self.designer.from_today(moves)):
                    self._expand(self.pool.deepen(reduced, Depth.REFINE))
            for changes in range(max(best.changes - 2, 0), self.max_changes + 1):
                self._race(changes)
            if max(leader.score for leader in self._leaders()) <= best.score:
                return

    def _expand(self, parent: Design) -> None:
        if parent.key in self._expanded:
            return
        self._expanded.add(parent.key)
        self._ideas_expanded[parent.ideas] += 1
        parent = self.designer.unlimited(parent)
        left = self.max_changes - parent.changes
        candidates = Candidates(self.designer.terms, self.surveyor.survey(parent, left), left)
        if left:
            self._try_changes(parent, candidates)
        free = parent.score
        for refit in candidates.refits():
            child = self.designer.extended(parent, [refit])
            if child and child.score > free - 0.02 * abs(free):
                child = self.designer.deepened(child, Depth.REFINE)
                if child.score > free + 1e-3 * abs(free):
                    self.pool.add(child)
        self._report(min(self.work / self.budget, 1.0))

    def _try_changes(self, parent: Design, candidates: Candidates) -> None:
        trials = self.effort.trials
        placed = self._screen(parent, (move for move, _ in candidates.new_units()), trials)
        tried: list[tuple[Placement | Division, Design]] = [*placed]
        tried += self._screen(parent, candidates.resequences(), trials // 2)
        tried += self._screen(parent, candidates.divisions(), trials // 4)

        placed.sort(key=lambda entry: -entry[1].score)
        matches: Counter[Hashable] = Counter()
        reuses: list[Placement] = []
        for move, child in placed:
            matches[move.idea] += 1
            if matches[move.idea] <= 2 and isinstance(move, Placement):
                reuses += candidates.reuses(move, child)
        tried += self._screen(parent, reuses[:trials], trials // 2)

        pairs = [
            (child.score + sum(part.penalty for part in child.parts.values()) + gain, move, relief)
            for move, child in tried
            if child.changes < self.max_changes and _licensed(child)
            for relief, gain in candidates.reliefs(move, child)
        ]
        for _, move, relief in sorted(pairs, key=lambda pair: -pair[0])[: trials // 5]:
            if pair := self.designer.extended(parent, [move, relief]):
                self.pool.add(pair)

    def _screen(
        self, parent: Design, moves: Iterable[Placement | Division], trials: int
    ) -> list[tuple[Placement | Division, Design]]:
        """Try so many unknown moves, and the best of those that are known from other networks."""
        terms, matches = self.designer.terms, self.designer.today.matches
        part_of = {name: number for number, part in parent.parts.items() for name in part.streams}
        spent = sum(job.cost for job in parent.jobs)
        unknown: list[tuple[Hashable, Placement | Division]] = []
        known: list[tuple[Hashable, Placement | Division]] = []
        for move in moves:
            if spent + sum(job.cost for job in move.jobs(terms)) > self.limits.investment:
                continue
            names = (
                [move.stream]
                if isinstance(move, Division)
                else [*move.match, *matches.get(move.unit, ())]
            )
            key = move, frozenset(part_of[name] for name in names if name in part_of)
            if key in self._gains:
                known.append((key, move))
            elif len(unknown) < trials:
                unknown.append((key, move))
        known.sort(key=lambda entry: -self._gains[entry[0]])
        children = []
        for key, move in (*unknown, *known[:_KNOWN_MOVES_KEPT]):
            if child := self.designer.extended(parent, [move]):
                self._gains[key] = child.score - parent.score
                children.append((move, child))
                if _licensed(child):
                    self.pool.add(child)
        return children


def _licensed(design: Design) -> bool:
    return all(job.licence.type.name != "promising-match" for job in design.jobs)

"""Grows one design by every move that the rules license from it, as far as the trials reach."""

from collections import Counter
from collections.abc import Hashable, Iterable
from itertools import chain

from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.licensing import LicensedMoves
from pinchwise.retrofit.search.move_finder import MoveFinder
from pinchwise.retrofit.search.move_history import MoveHistory, Moves, MoveTrial
from pinchwise.retrofit.search.moves import UnitPlacement
from pinchwise.retrofit.sizing.best_duties import SizingDepth

_KNOWN_MOVES_KEPT = 20
_PLACES_PER_MATCH = 2


class NeighbourFinder:
    def __init__(self, designer: RetrofitDesigner, budget: float, trials: int) -> None:
        self._designer, self._budget, self.trials = designer, budget, trials
        self._history = MoveHistory()

    def changed(
        self, parent: RetrofitDesign, survey: LicensedMoves, changes_left: int
    ) -> list[RetrofitDesign]:
        """Return children with structural changes. A second call goes on to further moves."""
        candidates = MoveFinder(self._designer.terms, survey, changes_left)
        tried = self._tried(parent, candidates)
        with_changes_left = [
            p for p in tried if p[1].changes - parent.changes < changes_left and _licensed(p[1])
        ]
        paired = self._screen(parent, candidates, candidates.takeovers(), self.trials // 4)
        children = [child for _, child in (*tried, *paired) if _licensed(child)]
        return children + self._with_trim_units(parent, candidates, with_changes_left)

    def reduced(self, parent: RetrofitDesign, survey: LicensedMoves) -> list[RetrofitDesign]:
        """A removal counts as no change, so each must gain or they would flood the search."""
        candidates = MoveFinder(self._designer.terms, survey, 0)
        screened = self._designer.extended_by_each(parent, [*zip(candidates.removals())])
        children = [c for c in screened if c and c.score > parent.score - 0.02 * abs(parent.score)]
        for depth in (SizingDepth.REFINE, SizingDepth.FINISH):
            if children:
                self._designer.deepen_each([parent, *children], depth)
                before = self._designer.deepened(parent, depth).score
                deeper = (self._designer.deepened(child, depth) for child in children)
                children = [child for child in deeper if child.score > before + 1e-3 * abs(before)]
        return children

    def _tried(
        self, parent: RetrofitDesign, candidates: MoveFinder
    ) -> list[tuple[Moves, RetrofitDesign]]:
        trials = self.trials
        new_units = dict.fromkeys(chain(candidates.in_series(parent), candidates.new_units()))
        placed = self._screen(parent, candidates, zip(new_units), trials)
        placed.sort(key=lambda pair: -pair[1].score)
        matches: Counter[Hashable] = Counter()
        reuses: list[UnitPlacement] = []
        for (move,), child in placed:
            matches[move.idea] += 1
            wanted = matches[move.idea] <= _PLACES_PER_MATCH and len(reuses) < trials
            if wanted and isinstance(move, UnitPlacement):
                reuses += candidates.reuses(move, child)
        return [
            *placed,
            *self._screen(parent, candidates, zip(reuses), trials // 2),
            *self._screen(parent, candidates, zip(candidates.resequences()), trials // 3),
            *self._screen(parent, candidates, zip(candidates.divisions()), trials // 2),
        ]

    def _with_trim_units(
        self,
        parent: RetrofitDesign,
        candidates: MoveFinder,
        tried: list[tuple[Moves, RetrofitDesign]],
    ) -> list[RetrofitDesign]:
        """Pair moves with the heater or cooler that they lack, which alone would save nothing."""
        pairs = [
            (child.score + sum(part.penalty for part in child.parts.values()) + gain, move, trim)
            for (move,), child in tried
            for trim, gain in candidates.trim_units(move, child)
        ]
        best = sorted(pairs, key=lambda pair: -pair[0])[: self.trials // 5]
        both = [(move, trim) for _, move, trim in best]
        return list(filter(None, self._designer.extended_by_each(parent, both)))

    def _screen(
        self, parent: RetrofitDesign, candidates: MoveFinder, options: Iterable[Moves], trials: int
    ) -> list[tuple[Moves, RetrofitDesign]]:
        """Try so many unknown moves, and the best of those that are known from other networks."""
        part_of = {name: number for number, part in parent.parts.items() for name in part.streams}
        affordable = self._budget - sum(job.cost for job in parent.jobs)
        history = self._history
        unknown, further, known = list[MoveTrial](), list[MoveTrial](), list[MoveTrial]()
        for moves in options:
            touched = (name for move in moves for name in move.touches(candidates.structure))
            trial = MoveTrial(
                moves, frozenset(part_of[name] for name in touched if name in part_of)
            )
            if trial in history.gains:
                known.append(trial)
            elif len(unknown) < trials and self._cost(moves) <= affordable:
                unknown += [trial] if self._designer.allows(parent, moves) else []
            elif history.has_gained(trial) and self._cost(moves) <= affordable:
                further.append(trial)
        known.sort(key=lambda trial: -history.gains[trial])
        chosen = history.worth_trying(unknown, trials)
        chosen += history.proven(further, [*chosen, *known], trials) + known[:_KNOWN_MOVES_KEPT]
        screened = self._designer.extended_by_each(parent, [trial.moves for trial in chosen])
        children = {trial: child for trial, child in zip(chosen, screened, strict=True) if child}
        history.note({trial: child.score - parent.score for trial, child in children.items()})
        return [(t.moves, c) for t, c in children.items() if c.parts.keys() != parent.parts.keys()]

    def _cost(self, moves: Moves) -> float:
        return sum(job.cost for move in moves for job in move.jobs(self._designer.terms))


def _licensed(design: RetrofitDesign) -> bool:
    return all(job.licence.type.name != "promising-match" for job in design.jobs)

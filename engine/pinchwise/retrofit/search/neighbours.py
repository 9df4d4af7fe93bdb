"""Grows one design by every move that the rules license from it, as far as the trials reach."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from typing import TypeAlias

from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.licensing import LicensedMoves
from pinchwise.retrofit.search.move_finder import MoveFinder
from pinchwise.retrofit.search.moves import StreamSplit, UnitPlacement
from pinchwise.retrofit.sizing.best_duties import SizingDepth

# One move, or a pair that is tried together.
Moves: TypeAlias = tuple[UnitPlacement | StreamSplit, ...]
# Moves, and the subnetworks that they touch.
_Trial: TypeAlias = tuple[Moves, frozenset[int]]
_KNOWN_MOVES_KEPT = 20
_TRIALS_TO_JUDGE = 2
_RETRIED_SHARE = 0.2
_FIRST_SHARE = 0.15
_PLACES_PER_MATCH = 2


class NeighbourFinder:
    def __init__(self, designer: RetrofitDesigner, budget: float, trials: int) -> None:
        self._designer, self._budget, self.trials = designer, budget, trials
        # What a move gained on the subnetworks that it touches, whatever stood elsewhere.
        self._gains: dict[_Trial, float] = {}
        # What it gained on other subnetworks, which foretells well what it will gain next.
        self._past: defaultdict[Moves, list[float]] = defaultdict(list)
        self._put_off: set[_Trial] = set()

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
        placed = self._screen(parent, candidates, zip(candidates.new_units()), trials)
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
        unknown: list[_Trial] = []
        known: list[_Trial] = []
        for moves in options:
            touched = (name for move in moves for name in move.touches(candidates.structure))
            key = moves, frozenset(part_of[name] for name in touched if name in part_of)
            if key in self._gains:
                known.append(key)
            elif len(unknown) < trials and self._cost(moves) <= affordable:
                unknown += [key] if self._designer.allows(parent, moves) else []
        known.sort(key=lambda key: -self._gains[key])
        children, unknown = [], self._worth_trying(unknown, trials)
        keys = [*unknown, *known[:_KNOWN_MOVES_KEPT]]
        screened = self._designer.extended_by_each(parent, [moves for moves, _ in keys])
        for key, child in zip(keys, screened, strict=True):
            if child:
                if key not in self._gains:
                    self._past[key[0]].append(child.score - parent.score)
                self._gains[key] = child.score - parent.score
                if child.parts.keys() != parent.parts.keys():
                    children.append((key[0], child))
        return children

    def _worth_trying(self, unknown: list[_Trial], trials: int) -> list[_Trial]:
        """Of the moves that have been judged elsewhere, only the best are tried at a first call."""
        judged = {
            key: max(past)
            for key in unknown[round(_FIRST_SHARE * trials) :]
            if len(past := self._past[key[0]]) >= _TRIALS_TO_JUDGE and key not in self._put_off
        }
        best = sorted(judged, key=judged.__getitem__)[::-1][: round(_RETRIED_SHARE * trials)]
        put_off = judged.keys() - {key for key in best if judged[key] > 0}
        self._put_off |= put_off
        return [key for key in unknown if key not in put_off]

    def _cost(self, moves: Moves) -> float:
        return sum(job.cost for move in moves for job in move.jobs(self._designer.terms))


def _licensed(design: RetrofitDesign) -> bool:
    return all(job.licence.type.name != "promising-match" for job in design.jobs)

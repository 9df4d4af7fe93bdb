"""What moves have gained on other networks, which foretells well what they will gain next."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from pinchwise.retrofit.search.moves import StreamSplit, UnitPlacement

# One move, or a pair that is tried together.
Moves: TypeAlias = tuple[UnitPlacement | StreamSplit, ...]
_TRIALS_TO_JUDGE = 2
# Shares of a network's trials: for the first moves, whatever their past; for the best of those
# that have been judged; and for ideas that have lately gained, but that are ranked low.
_FIRST_SHARE, _RETRIED_SHARE, _PROVEN_SHARE = 0.15, 0.2, 0.2


class MoveTrial(NamedTuple):
    """Moves, and the subnetworks that they touch. What stands elsewhere changes nothing."""

    moves: Moves
    parts: frozenset[int]

    @property
    def ideas(self) -> Hashable:
        return tuple(move.idea for move in self.moves)


class MoveHistory:
    def __init__(self) -> None:
        self.gains: dict[MoveTrial, float] = {}
        self._past: defaultdict[Moves, list[float]] = defaultdict(list)
        self._latest: dict[Hashable, float] = {}
        self._put_off: set[MoveTrial] = set()

    def note(self, gains: Mapping[MoveTrial, float]) -> None:
        for trial, gain in sorted(gains.items(), key=lambda item: item[1]):
            if trial not in self.gains:
                self._past[trial.moves].append(gain)
            self.gains[trial] = self._latest[trial.ideas] = gain

    def worth_trying(self, ranked: Sequence[MoveTrial], count: int) -> list[MoveTrial]:
        """Leave out what has done poorly elsewhere, but only the first time that it is offered."""
        judged = {
            trial: max(past)
            for trial in ranked[round(_FIRST_SHARE * count) :]
            if len(past := self._past[trial.moves]) >= _TRIALS_TO_JUDGE
            and trial not in self._put_off
        }
        best = sorted(judged, key=judged.__getitem__)[::-1][: round(_RETRIED_SHARE * count)]
        put_off = judged.keys() - {trial for trial in best if judged[trial] > 0}
        self._put_off |= put_off
        return [trial for trial in ranked if trial not in put_off]

    def has_gained(self, trial: MoveTrial) -> bool:
        return self._latest.get(trial.ideas, 0.0) > 0

    def proven(
        self, further: Iterable[MoveTrial], chosen: Iterable[MoveTrial], count: int
    ) -> list[MoveTrial]:
        """Return the first trial of each of the best ideas that are not yet among the chosen."""
        present, firsts = {trial.ideas for trial in chosen}, dict[Hashable, MoveTrial]()
        for trial in further:
            firsts.setdefault(trial.ideas, trial)
        missing = sorted((i for i in firsts if i not in present), key=lambda i: -self._latest[i])
        return [firsts[ideas] for ideas in missing[: round(_PROVEN_SHARE * count)]]

"""Chooses the hardware for each placed match: a new unit, or one that the design leaves idle."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from pinchwise.inference.memory import Fact
from pinchwise.retrofit.designs import Design, Designer
from pinchwise.retrofit.moves import Move, Placement, Refit, new_unit_name

# A unit with less than this share of a placed unit's duty can be spared for it.
IDLE_SHARE = 0.02
_TRIALS = 3

# The index of a move, and the placement that takes its stead.
Rehousing = dict[int, Placement]


class Housing:
    """`donors` holds the licence to repipe each existing unit that may be reused."""

    def __init__(self, designer: Designer, donors: Mapping[str, Fact]) -> None:
        self._designer, self._terms, self._donors = designer, designer.terms, donors

    def improvements(self, design: Design) -> Iterator[Design]:
        """Yield the design with other hardware, where that looks cheaper at its present areas."""
        areas = {unit: area for piece in design.pieces for unit, area in piece.areas.items()}

        def saved(rehousing: Rehousing) -> float:
            pairs = ((old, rehousing[at]) for at, old in _placed(design.moves) if at in rehousing)
            return sum(
                self._cost(a, areas[a.unit]) - self._cost(b, areas[a.unit]) for a, b in pairs
            )

        ranked = sorted(self._rehousings(design), key=saved, reverse=True)
        for rehousing in ranked[:_TRIALS]:
            if saved(rehousing) > 0 and (other := self._rehoused(design, design.moves, rehousing)):
                yield other

    def with_new_units(self, design: Design, moves: Sequence[Move]) -> Design | None:
        """Return some of a design's moves, with new units in place of spare ones.

        Designs that differ only in hardware then share their subnetworks, and no move depends on
        another for its unit.
        """
        rehousing: Rehousing = {}
        for at, move in _placed(moves):
            if move.spare and (fresh := self._as_new(move, [*moves, *rehousing.values()])):
                rehousing[at] = fresh
        return self._rehoused(design, moves, rehousing)

    def _cost(self, move: Placement, area: float) -> float:
        return self._terms.move_cost(move.kind) + self._terms.area_cost(move.unit, move.match, area)

    def _rehousings(self, design: Design) -> Iterator[Rehousing]:
        duties = {unit: duty for piece in design.pieces for unit, duty in piece.duties.items()}
        placed = list(_placed(design.moves))
        moved = {job.subject for job in design.jobs if job.kind not in ("split", "remove")}
        for at, move in placed:
            if fresh := self._as_new(move, design.moves):
                yield {at: fresh}
            for unit in self._donors:
                spare = (
                    unit not in moved and duties.get(unit, 0.0) <= IDLE_SHARE * duties[move.unit]
                )
                if spare and (reused := self._as_reused(move, unit)):
                    yield {at: reused}
        for (one_at, one), (other_at, other) in combinations(placed, 2):
            first, second = (
                self._housed_like(one, other, design),
                self._housed_like(other, one, design),
            )
            if first and second:
                yield {one_at: first, other_at: second}

    def _housed_like(self, move: Placement, other: Placement, design: Design) -> Placement | None:
        if other.kind == "new":
            return self._as_new(move, design.moves)
        return self._as_reused(move, other.unit)

    def _as_new(self, move: Placement, beside: Sequence[Move]) -> Placement | None:
        if move.kind == "new" or move.new_licence is None:
            return None
        taken = {*self._terms.surfaces, *(other.unit for _, other in _placed(beside))}
        return replace(
            move, kind="new", unit=new_unit_name(move.match, taken), licence=move.new_licence
        )

    def _as_reused(self, move: Placement, unit: str) -> Placement | None:
        if unit not in self._donors or not self._terms.may_be_repiped(unit, move.match):
            return None
        return replace(move, kind="repipe", unit=unit, licence=self._donors[unit], spare=True)

    def _rehoused(
        self, design: Design, moves: Sequence[Move], rehousing: Rehousing
    ) -> Design | None:
        duties = {unit: duty for piece in design.pieces for unit, duty in piece.duties.items()}
        start, names = dict(duties), dict[str, str]()
        reused = {placement.unit for placement in rehousing.values()}
        for at, old in _placed(moves):
            if at in rehousing and old.unit not in reused:
                start[old.unit] = 0.0
        rehoused = []
        for at, move in enumerate(moves):
            if isinstance(move, Refit) and move.unit in reused:
                continue
            rehoused.append(rehousing.get(at, move).referring_to(names))
            if at in rehousing and isinstance(move, Placement):
                names[move.unit] = rehousing[at].unit
                start[rehousing[at].unit] = duties[move.unit]
        return self._designer.from_today(rehoused, start)


def _placed(moves: Sequence[Move]) -> Iterator[tuple[int, Placement]]:
    for at, move in enumerate(moves):
        if isinstance(move, Placement) and move.kind != "resequence":
            yield at, move

"""Chooses the hardware for each placed match: a new unit, an idle one, or one that is replaced."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from pinchwise.inference.facts import Fact
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.moves import Move, UnitPlacement, UnitRemoval, new_unit_name
from pinchwise.retrofit.sizing.route_edits import Slot

# A unit with less than this share of a placed unit's duty can be spared for it.
IDLE_SHARE = 0.02
_TRIALS = 3

# The index of a move, and the placement that takes its stead.
UnitSwaps = dict[int, UnitPlacement]


class UnitReuse:
    """`licences` are those of today's network, by move and subject."""

    def __init__(
        self, designer: RetrofitDesigner, licences: Mapping[tuple[str, str], Fact]
    ) -> None:
        self._designer, self._terms, self._licences = designer, designer.terms, licences
        self._reusable = {unit: fact for (move, unit), fact in licences.items() if move == "repipe"}

    def improvements(self, design: RetrofitDesign, changes_left: int) -> Iterator[RetrofitDesign]:
        """Yield the design with other hardware, where that looks cheaper at its present areas."""
        areas = {unit: area for piece in design.pieces for unit, area in piece.areas.items()}

        def saved(swaps: UnitSwaps) -> float:
            pairs = ((old, swaps[at]) for at, old in _placed(design.moves) if at in swaps)
            return sum(
                self._cost(a, areas[a.unit]) - self._cost(b, areas[a.unit]) for a, b in pairs
            )

        ranked = sorted(self._possible_swaps(design), key=saved, reverse=True)
        for swaps in ranked[:_TRIALS]:
            if saved(swaps) > 0 and (other := self._swapped(design, design.moves, swaps)):
                yield other
        if changes_left:
            yield from self._with_replacement(design, areas)

    def _with_replacement(
        self, design: RetrofitDesign, areas: Mapping[str, float]
    ) -> Iterator[RetrofitDesign]:
        """Give a new match to a working unit, and that unit's place to a new one that fits it."""
        terms, today, ranked = self._terms, self._designer.today, []
        moved = {job.subject for job in design.jobs}
        inlets = {unit: t for piece in design.pieces for unit, t in piece.hot_inlets.items()}
        for at, move in _placed(design.moves):
            for unit in self._reusable if move.kind == "new" else ():
                licence = self._licences.get(("replace", unit))
                fits = inlets[move.unit] <= terms.hottest_inlet(unit, move.match)
                if (
                    licence
                    and fits
                    and unit not in moved
                    and (reused := self._as_reused(move, unit))
                ):
                    match, area = today.matches[unit], areas[unit]
                    before = self._cost(move, areas[move.unit]) + terms.reuse_cost(
                        unit, match, area
                    )
                    after = self._cost(reused, areas[move.unit]) + terms.area_cost("", match, area)
                    ranked.append((before - after - terms.piping(*match), at, reused, licence))
        for saved, at, reused, licence in sorted(ranked, key=lambda entry: -entry[0])[:_TRIALS]:
            if saved > 0 and (other := self._replaced(design, at, reused, licence)):
                yield other

    def _replaced(
        self, design: RetrofitDesign, at: int, reused: UnitPlacement, licence: Fact
    ) -> RetrofitDesign | None:
        unit, match = reused.unit, self._designer.today.matches[reused.unit]
        name = new_unit_name(match, {*self._terms.surfaces, *(job.subject for job in design.jobs)})
        slots = tuple(Slot(stream, frozenset([unit]), frozenset([unit])) for stream in match)
        moves: list[Move] = [UnitPlacement("new", name, match, slots, licence, new_licence=licence)]
        names = {
            unit: name,
            next(m.unit for index, m in _placed(design.moves) if index == at): unit,
        }
        for index, move in enumerate(design.moves):
            moves.append(
                (replace(reused, spare=False) if index == at else move).referring_to(names)
            )
        duties = (item for piece in design.pieces for item in piece.duties.items())
        return self._designer.from_today(moves, {names.get(u, u): duty for u, duty in duties})

    def with_new_units(
        self, design: RetrofitDesign, moves: Sequence[Move]
    ) -> RetrofitDesign | None:
        """Return some of a design's moves, with new units in place of spare ones.

        Designs that differ only in hardware then share their subnetworks, and no move depends on
        another for its unit.
        """
        swaps: UnitSwaps = {}
        for at, move in _placed(moves):
            if move.spare and (fresh := self._as_new(move, [*moves, *swaps.values()])):
                swaps[at] = fresh
        return self._swapped(design, moves, swaps)

    def _cost(self, move: UnitPlacement, area: float) -> float:
        return self._terms.move_cost(move.kind) + self._terms.reuse_cost(
            move.unit, move.match, area
        )

    def _possible_swaps(self, design: RetrofitDesign) -> Iterator[UnitSwaps]:
        duties = {unit: duty for piece in design.pieces for unit, duty in piece.duties.items()}
        placed = list(_placed(design.moves))
        moved = {
            job.subject for job in design.jobs if job.kind not in ("split", "remove", "standby")
        }
        for at, move in placed:
            if fresh := self._as_new(move, design.moves):
                yield {at: fresh}
            for unit in self._reusable:
                spare = (
                    unit not in moved and duties.get(unit, 0.0) <= IDLE_SHARE * duties[move.unit]
                )
                if spare and (reused := self._as_reused(move, unit)):
                    yield {at: reused}
        for (one_at, one), (other_at, other) in combinations(placed, 2):
            first, second = (
                self._with_unit_of(one, other, design),
                self._with_unit_of(other, one, design),
            )
            if first and second:
                yield {one_at: first, other_at: second}

    def _with_unit_of(
        self, move: UnitPlacement, other: UnitPlacement, design: RetrofitDesign
    ) -> UnitPlacement | None:
        if other.kind == "new":
            return self._as_new(move, design.moves)
        return self._as_reused(move, other.unit)

    def _as_new(self, move: UnitPlacement, beside: Sequence[Move]) -> UnitPlacement | None:
        if move.kind == "new" or move.new_licence is None:
            return None
        taken = {*self._terms.surfaces, *(other.unit for _, other in _placed(beside))}
        return replace(
            move, kind="new", unit=new_unit_name(move.match, taken), licence=move.new_licence
        )

    def _as_reused(self, move: UnitPlacement, unit: str) -> UnitPlacement | None:
        if unit not in self._reusable or not self._terms.may_be_repiped(unit, move.match):
            return None
        return replace(move, kind="repipe", unit=unit, licence=self._reusable[unit], spare=True)

    def _swapped(
        self, design: RetrofitDesign, moves: Sequence[Move], swaps: UnitSwaps
    ) -> RetrofitDesign | None:
        duties = {unit: duty for piece in design.pieces for unit, duty in piece.duties.items()}
        start, names = dict(duties), dict[str, str]()
        reused = {placement.unit for placement in swaps.values()}
        for at, old in _placed(moves):
            if at in swaps and old.unit not in reused:
                start[old.unit] = 0.0
        swapped = []
        for at, move in enumerate(moves):
            if isinstance(move, UnitRemoval) and move.unit in reused:
                continue
            swapped.append(swaps.get(at, move).referring_to(names))
            if at in swaps and isinstance(move, UnitPlacement):
                names[move.unit] = swaps[at].unit
                start[swaps[at].unit] = duties[move.unit]
        return self._designer.from_today(swapped, start)


def _placed(moves: Sequence[Move]) -> Iterator[tuple[int, UnitPlacement]]:
    for at, move in enumerate(moves):
        if isinstance(move, UnitPlacement) and move.kind != "resequence":
            yield at, move

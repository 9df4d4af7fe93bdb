"""Candidate networks, sized part by part. A part that was met before is never sized again."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from pinchwise.economics.money import Limits
from pinchwise.model.network import Network
from pinchwise.model.record.proposals import STRUCTURAL
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.numerics.shared_work import SharedWork
from pinchwise.retrofit.search.moves import FixedCostJob, Move, UnitPlacement
from pinchwise.retrofit.sizing.best_duties import SizedSubnetwork, SizingDepth, size_subnetwork
from pinchwise.retrofit.sizing.descent import MoneyBound
from pinchwise.retrofit.sizing.kernel.library import LIMIT_PENALTY
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms

# The optimiser aims just inside a limit, so that the exact figures keep it too.
_LIMIT_MARGIN = 2e-4


@dataclass(frozen=True, eq=False)
class RetrofitDesign:
    """Today's network after some moves.

    `parts` holds each subnetwork at its own best. If together they pass a limit, `bounded` holds
    all that invest, sized jointly within it.
    """

    moves: tuple[Move, ...]
    jobs: tuple[FixedCostJob, ...]
    key: Hashable
    parts: dict[int, SizedSubnetwork]
    saving: float
    capital: float
    score: float
    bounded: SizedSubnetwork | None = None

    @property
    def changes(self) -> int:
        return sum(job.kind in STRUCTURAL for job in self.jobs)

    @property
    def depth(self) -> SizingDepth:
        return min(part.depth for part in self.parts.values())

    @property
    def ideas(self) -> frozenset[Hashable]:
        """What the moves do, wherever exactly they do it."""
        return frozenset(move.idea for move in self.moves)

    @property
    def pieces(self) -> list[SizedSubnetwork]:
        """The sizings that hold for the design as it would be built."""
        joint = set(self.bounded.streams) if self.bounded else set()
        apart = [part for part in self.parts.values() if part.streams[0] not in joint]
        return [*apart, self.bounded] if self.bounded else apart

    @property
    def has_idle_placement(self) -> bool:
        """Whether a unit was placed only to do nothing, which a simpler design does for less."""
        placed = {move.unit for move in self.moves if isinstance(move, UnitPlacement)}
        return any(part.duties.get(unit) == 0 for part in self.pieces for unit in placed)

    @property
    def feasible(self) -> bool:
        return all(piece.feasible for piece in self.pieces)


_Sizing: TypeAlias = tuple[Structure, tuple[str, ...], SizingDepth]


class RetrofitDesigner:
    def __init__(self, terms: RetrofitTerms, solver: LinearSolver) -> None:
        self.terms, self.solver = terms, solver
        self.today = Structure.of(*(Network.existing(each.case) for each in terms.periods))
        self._numbers: dict[Hashable, int] = {}
        self._sized: dict[int, SizedSubnetwork] = {}
        self._bounded: dict[Hashable, SizedSubnetwork] = {}
        self._base: tuple[RetrofitDesign, Structure] | None = None
        self.structures_tried = 0
        self.sizings = SharedWork(self._size)

    def structure(
        self, design: RetrofitDesign, pieces: Iterable[SizedSubnetwork] | None = None
    ) -> Structure:
        """Return a design's structure, with the duties and fractions of its parts."""
        structure = self.today.copy()
        for move in design.moves:
            move.apply(structure)
        for piece in design.parts.values() if pieces is None else pieces:
            piece.put_into(structure)
        return structure

    def from_today(
        self, moves: Sequence[Move], duties: Mapping[str, float] | None = None
    ) -> RetrofitDesign | None:
        """Return the screened design of some moves; None if one needs another that is left out."""
        structure = self.today.copy()
        if any(move.apply(structure) is None for move in moves):
            return None
        if not self._can_be_piped(structure, structure.routes):
            return None
        structure.duties |= duties or {}
        return self._design(tuple(moves), structure, {}, structure.routes, SizingDepth.SCREEN)

    def extended(self, parent: RetrofitDesign, moves: Sequence[Move]) -> RetrofitDesign | None:
        """Return a design with further moves, screened where they touch it."""
        return self.extended_by_each(parent, [moves])[0]

    def extended_by_each(
        self, parent: RetrofitDesign, options: Sequence[Sequence[Move]]
    ) -> list[RetrofitDesign | None]:
        """Return the same for several options, which are sized side by side."""
        wanted: dict[int, _Sizing] = {}
        numbers: list[tuple[list[int], list[int]] | None] = []
        for moves in options:
            if (moved := self._moved(parent, moves)) is None:
                numbers.append(None)
                continue
            structure, touched = moved
            kept = [key for key, part in parent.parts.items() if touched.isdisjoint(part.streams)]
            changed = [n for k, part in parent.parts.items() if k not in kept for n in part.streams]
            own = {self._number(structure, part): part for part in structure.parts(changed)}
            for number, part in own.items():
                if number not in self._sized:
                    wanted.setdefault(number, (structure, part, SizingDepth.SCREEN))
            numbers.append((kept, [*own]))
        self.structures_tried += len(wanted)
        self._size_all(wanted)
        children: list[RetrofitDesign | None] = []
        for moves, found in zip(options, numbers, strict=True):
            if found:
                parts = {n: parent.parts[n] for n in found[0]} | {
                    n: self._sized[n] for n in found[1]
                }
            children.append(self._assembled(moves, parts, parent) if found else None)
        return children

    def deepen_each(self, designs: Sequence[RetrofitDesign], depth: SizingDepth) -> None:
        """Size side by side what `deepened` would size in turn."""
        for deeper in (each for each in (SizingDepth.REFINE, SizingDepth.FINISH) if each <= depth):
            wanted: dict[int, _Sizing] = {}
            for design in designs:
                for number in design.parts.keys() - wanted.keys():
                    if (part := self._sized[number]).depth < deeper:
                        wanted[number] = self.structure(design, [part]), part.streams, deeper
            self._size_all(wanted)

    def _size_all(self, wanted: Mapping[int, _Sizing]) -> None:
        """The work is counted alike wherever it was done, since the search's budget rests on it."""
        solver = self.solver
        programmes, work = solver.programmes, solver.work
        for number, found in zip(wanted, self.sizings.map([*wanted.values()]), strict=True):
            self._sized[number] = found[0]
            programmes, work = programmes + found[1], work + found[2]
        solver.programmes, solver.work = programmes, work

    def _size(self, sizing: _Sizing) -> tuple[SizedSubnetwork, int, int]:
        solver = self.solver
        programmes, work = solver.programmes, solver.work
        sized = size_subnetwork(solver, self.terms, *sizing)
        return sized, solver.programmes - programmes, solver.work - work

    def _number(self, structure: Structure, streams: tuple[str, ...]) -> int:
        return self._numbers.setdefault(structure.key(streams), len(self._numbers))

    def allows(self, parent: RetrofitDesign, moves: Sequence[Move]) -> bool:
        """Whether the rules on flows and splits let further moves be tried."""
        return not self.terms.practice.limits_piping or bool(self._moved(parent, moves))

    def _can_be_piped(self, structure: Structure, streams: Iterable[str]) -> bool:
        return all(self.terms.allows(n, structure.routes[n], structure.matches) for n in streams)

    def _moved(
        self, parent: RetrofitDesign, moves: Sequence[Move]
    ) -> tuple[Structure, set[str]] | None:
        if self._base is None or self._base[0] is not parent:
            self._base = parent, self.structure(parent)
        structure, touched = self._base[1].copy(), set()
        for move in moves:
            if (streams := move.apply(structure)) is None:
                return None
            touched.update(streams)
        return (structure, touched) if self._can_be_piped(structure, touched) else None

    def deepened(self, design: RetrofitDesign, depth: SizingDepth) -> RetrofitDesign:
        kept = {key: self._sized[key] for key in design.parts if self._sized[key].depth >= depth}
        shallow = [self._sized[key] for key in design.parts if key not in kept]
        streams = [name for part in shallow for name in part.streams]
        return self._design(design.moves, self.structure(design, shallow), kept, streams, depth)

    def _design(
        self,
        moves: tuple[Move, ...],
        structure: Structure,
        kept: dict[int, SizedSubnetwork],
        streams: Iterable[str],
        depth: SizingDepth,
    ) -> RetrofitDesign:
        parts = dict(kept)
        for part in structure.parts(streams):
            number = self._number(structure, part)
            parts[number] = self._part(number, structure, part, depth)
        return self._assembled(moves, parts)

    def _assembled(
        self,
        moves: Sequence[Move],
        parts: dict[int, SizedSubnetwork],
        parent: RetrofitDesign | None = None,
    ) -> RetrofitDesign:
        """The moves follow those of any `parent`."""
        jobs = [job for move in moves for job in move.jobs(self.terms)]
        if parent:
            moves, jobs = [*parent.moves, *moves], [*parent.jobs, *jobs]
        key = tuple(sorted(parts)), tuple(sorted([job[:2] for job in jobs]))
        figures = self._figures(jobs, [*parts.values()])
        return RetrofitDesign(tuple(moves), tuple(jobs), key, parts, *figures)

    def _part(
        self, key: int, structure: Structure, streams: tuple[str, ...], depth: SizingDepth
    ) -> SizedSubnetwork:
        known = self._sized.get(key)
        self.structures_tried += known is None
        while known is None or known.depth < depth:
            if known:
                known.put_into(structure)
            deeper = SizingDepth(known.depth + 1) if known else SizingDepth.SCREEN
            known = self._sized[key] = size_subnetwork(
                self.solver, self.terms, structure, streams, deeper
            )
        return known

    def _figures(
        self, jobs: Sequence[FixedCostJob], pieces: list[SizedSubnetwork]
    ) -> tuple[float, float, float]:
        """Return the saving, the capital and the score."""
        # Exact sums do not depend on the order of the parts, so ties stay ties.
        saving = self.terms.present_bill - math.fsum([piece.bill for piece in pieces])
        capital = math.fsum([job.cost for job in jobs] + [piece.capital for piece in pieces])
        penalty = math.fsum([piece.penalty for piece in pieces])
        return saving, capital, self.terms.annuity * saving - capital - penalty

    def _scored(self, design: RetrofitDesign) -> RetrofitDesign:
        saving, capital, score = self._figures(design.jobs, design.pieces)
        return replace(design, saving=saving, capital=capital, score=score)

    def unlimited(self, design: RetrofitDesign) -> RetrofitDesign:
        return self._scored(replace(design, bounded=None))

    def within(
        self, design: RetrofitDesign, limits: Limits, start: Sequence[SizedSubnetwork] = ()
    ) -> RetrofitDesign:
        """Return a design sized to keep the limits, at the depth that it has, from any `start`."""
        investing = [part for part in design.parts.values() if part.capital or part.enlarged]
        too_many = sum(part.enlarged for part in investing) > limits.enlarged
        if design.bounded or not (too_many or limits.excess(design.capital, design.saving)):
            return design
        if not investing:
            excess = limits.excess(design.capital, design.saving)
            return replace(design, score=self.unlimited(design).score - LIMIT_PENALTY * excess)
        capital = design.capital - math.fsum(part.capital for part in investing)
        bill = design.saving + math.fsum(part.bill for part in investing)
        bounds = []
        if math.isfinite(limits.investment):
            bounds.append(MoneyBound(0.0, limits.investment * (1 - _LIMIT_MARGIN) - capital))
        if math.isfinite(limits.payback):
            years = limits.payback * (1 - _LIMIT_MARGIN)
            bounds.append(MoneyBound(years, years * bill - capital))
        streams = tuple(sorted(name for part in investing for name in part.streams))
        known = None if start else self._bounded.get((design.key, limits))
        while known is None or known.depth < design.depth or known.streams != streams:
            resumed = known if known and known.streams == streams else None
            structure = self.structure(design, [resumed] if resumed else start or investing)
            depth = (
                SizingDepth(resumed.depth + 1) if resumed else min(design.depth, SizingDepth.REFINE)
            )
            known = size_subnetwork(
                self.solver, self.terms, structure, streams, depth, tuple(bounds), limits.enlarged
            )
            self._bounded[design.key, limits] = known
        return self._scored(replace(design, bounded=known))

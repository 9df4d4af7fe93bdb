"""The changes that a search can make to a structure. Each carries the facts that license it."""

from collections.abc import Container, Hashable, Mapping
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Literal, NamedTuple, TypeAlias

from pinchwise.inference.facts import Fact
from pinchwise.model.record.proposals import ChangeKind
from pinchwise.model.routes import without_units
from pinchwise.retrofit.sizing.route_edits import Slot, divided, inserted
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms


class FixedCostJob(NamedTuple):
    """A piece of work whose cost does not depend on duties."""

    kind: ChangeKind
    subject: str
    licence: Fact
    cost: float


# Never changed, but not frozen: a search makes very many, and freezing trebles the cost.
@dataclass(unsafe_hash=True, slots=True)
class UnitPlacement:
    """Puts a unit between two streams. On a side without a slot, it stays where it is.

    `branches` holds the licence for each slot that needs a new branch, and `shares` a first
    guess of the flow through it. `grounds` are further facts that the move rests on, and
    `new_licence` allows a new unit here, whichever unit the move now uses. A `spare`
    unit was idle, so that only the cost tells it from a new one.
    """

    kind: Literal["new", "resequence", "repipe"]
    unit: str
    match: tuple[str, str]
    slots: tuple[Slot, ...]
    licence: Fact = field(compare=False)
    grounds: tuple[Fact, ...] = field(default=(), compare=False)
    branches: tuple[Fact, ...] = field(default=(), compare=False)
    shares: tuple[float, ...] = field(default=(0.5, 0.5), compare=False)
    new_licence: Fact | None = field(default=None, compare=False)
    spare: bool = field(default=False, compare=False)

    @property
    def idea(self) -> Hashable:
        return self.match if self.kind != "resequence" else (self.kind, self.unit)

    def touches(self, structure: Structure) -> set[str]:
        return {*self.match, *structure.matches.get(self.unit, ())}

    def referring_to(self, names: Mapping[str, str]) -> "UnitPlacement":
        """Return the same move among units that have been renamed."""
        slots = tuple(
            Slot(slot.stream, *(_renamed(g, names) for g in (slot.after, slot.within, slot.beside)))
            for slot in self.slots
        )
        return replace(self, slots=slots)

    def jobs(self, terms: RetrofitTerms) -> list[FixedCostJob]:
        piping = 0.0 if self.kind == "resequence" else terms.piping(*self.match)
        jobs = [
            FixedCostJob(self.kind, self.unit, self.licence, terms.move_cost(self.kind) + piping)
        ]
        if self.branches:
            branched = (slot.stream for slot in self.slots if slot.beside)
            for stream, licence in zip(branched, self.branches, strict=True):
                jobs.append(FixedCostJob("split", stream, licence, terms.move_cost("split")))
        return jobs

    def apply(self, structure: Structure) -> list[str] | None:
        """Change a structure and return the streams touched; None if the move no longer fits."""
        if (self.unit in structure.matches) == (
            self.kind == "new"
        ) or self.unit in structure.standby:
            return None
        slotted = [slot.stream for slot in self.slots]
        left = [] if self.kind == "new" else structure.streams_of(self.unit)
        for name in left:
            if name in slotted or name not in self.match:
                structure.routes[name] = without_units(structure.routes[name], [self.unit])
        for slot, share in zip(self.slots, self.shares, strict=False):
            route = inserted(structure.routes[slot.stream], slot, self.unit, share)
            if route is None:
                return None
            structure.routes[slot.stream] = route
        structure.matches[self.unit] = self.match
        structure.placed |= {self.unit}
        if self.kind != "resequence":
            structure.duties[self.unit] = 0.0
        return [*left, *slotted]


@dataclass(frozen=True)
class StreamSplit:
    """Splits a stream so that two groups of neighbouring units run in parallel."""

    stream: str
    one: frozenset[str]
    other: frozenset[str]
    licence: Fact = field(compare=False)
    grounds: tuple[Fact, ...] = ()
    kind: Literal["split"] = "split"

    @property
    def idea(self) -> Hashable:
        return self.kind, self.stream

    def touches(self, structure: Structure) -> set[str]:
        return {self.stream}

    def referring_to(self, names: Mapping[str, str]) -> "StreamSplit":
        return replace(self, one=_renamed(self.one, names), other=_renamed(self.other, names))

    def jobs(self, terms: RetrofitTerms) -> list[FixedCostJob]:
        return [FixedCostJob(self.kind, self.stream, self.licence, terms.move_cost(self.kind))]

    def apply(self, structure: Structure) -> list[str] | None:
        one, other = (
            sum(structure.duties.get(unit, 0.0) for unit in sorted(group)) + 1e-9
            for group in (self.one, self.other)
        )
        share = min(max(one / (one + other), 0.15), 0.85)
        route = divided(structure.routes[self.stream], self.one, self.other, share)
        if route is None:
            return None
        structure.routes[self.stream] = route
        return [self.stream]


@dataclass(frozen=True)
class UnitRemoval:
    """Takes a unit out of service. One on `standby` keeps its place."""

    kind: Literal["remove", "standby"]
    unit: str
    licence: Fact = field(compare=False)
    grounds: tuple[Fact, ...] = ()

    @property
    def idea(self) -> Hashable:
        return self.kind, self.unit

    def referring_to(self, names: Mapping[str, str]) -> "UnitRemoval":
        return self

    def jobs(self, terms: RetrofitTerms) -> list[FixedCostJob]:
        return [FixedCostJob(self.kind, self.unit, self.licence, 0.0)]

    def apply(self, structure: Structure) -> list[str] | None:
        if self.unit not in structure.matches or self.unit in structure.standby:
            return None
        streams = structure.streams_of(self.unit)
        if self.kind == "standby":
            structure.standby |= {self.unit}
        else:
            structure.remove(self.unit)
        return streams


Move: TypeAlias = UnitPlacement | StreamSplit | UnitRemoval


def new_unit_name(match: tuple[str, str], taken: Container[str]) -> str:
    """Name a new unit by its match, so that the same structure is known again however reached."""
    name = base = f"new {match[0]}–{match[1]}"
    numbers = count(2)
    while name in taken:
        name = f"{base} ({next(numbers)})"
    return name


def _renamed(units: frozenset[str], names: Mapping[str, str]) -> frozenset[str]:
    return frozenset(names.get(unit, unit) for unit in units)

"""A proposal's network set beside today's."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.plant import ExistingNetwork, RatedUnit
from pinchwise.model.record.proposals import STREAM_CHANGES, STRUCTURAL, Change, Proposal
from pinchwise.model.routes import Route, units_on

# Smaller changes of duty than this share do not show in four digits.
_VISIBLE_SHARE = 5e-4
_VISIBLE_KELVIN = 0.05


@dataclass(frozen=True)
class Neighbours:
    """A unit's neighbours on a stream. Several are the branches of a split; none is the end."""

    stream: str
    after: tuple[str, ...]
    before: tuple[str, ...]
    fraction: float


@dataclass(frozen=True)
class UnitPair:
    name: str
    before: RatedUnit | None
    after: RatedUnit | None

    @property
    def duty_changes(self) -> bool:
        old, new = (unit.duty if unit else 0.0 for unit in (self.before, self.after))
        return abs(new - old) > _VISIBLE_SHARE * max(old, new)

    @property
    def changes(self) -> bool:
        """Whether its duty or any of its temperatures does."""
        if self.duty_changes or self.before is None or self.after is None:
            return self.duty_changes
        shifts = self.after.hot_in - self.before.hot_in, self.after.cold_in - self.before.cold_in
        return max(map(abs, shifts)) > _VISIBLE_KELVIN


@dataclass(frozen=True)
class WorkItem:
    """`unit` is the subject in its hardest period, or as it stood if it is taken out."""

    change: Change
    unit: RatedUnit | None
    positions: tuple[Neighbours, ...]


class Comparison:
    def __init__(self, existing: ExistingNetwork, proposal: Proposal) -> None:
        self.proposal = proposal
        self.beats_target = -proposal.gap_to_target > _VISIBLE_SHARE * proposal.hot_utility + 1e-3
        old, new = ({unit.name: unit for unit in n.exchangers} for n in (existing, proposal))
        self.units = {name: UnitPair(name, old.get(name), new.get(name)) for name in old | new}
        self.work = [self._item(change) for change in proposal.changes]
        self.worked_on = {item.unit.name for item in self.work if item.unit}
        self.placed = {i.unit.name for i in self.work if i.unit and i.change.kind in STRUCTURAL}

    def _item(self, change: Change) -> WorkItem:
        pair = None if change.kind in STREAM_CHANGES else self.units.get(change.subject)
        if pair is None:
            return WorkItem(change, None, ())
        positions = (
            position
            for stream, route in self.proposal.order.items()
            for position in _positions(pair.name, route, Neighbours(stream, (), (), 1.0))
        )
        runs = (u for each in self.proposal.periods for u in each.exchangers if u.name == pair.name)
        hardest = max(runs, key=lambda unit: unit.required_area, default=pair.after)
        return WorkItem(change, hardest or pair.before, tuple(positions))

    def steps_on(self, name: str) -> list[int]:
        """Return the steps that license the work on a unit, move its load, or caution of it."""
        steps = [item.change.step for item in self.work if item.unit and item.unit.name == name]
        steps += [shift.step for shift in self.proposal.load_shifts if name in shift.units]
        steps += [caution.step for caution in self.proposal.cautions if caution.subject == name]
        return list(dict.fromkeys(steps))

    @property
    def affected(self) -> list[UnitPair]:
        """The units that are worked on, or whose duty changes."""
        return [p for p in self.units.values() if p.duty_changes or p.name in self.worked_on]

    @property
    def touched_streams(self) -> set[str]:
        units = [unit for pair in self.affected for unit in (pair.before, pair.after) if unit]
        return self.worked_streams | {side for unit in units for side in (unit.hot, unit.cold)}

    @property
    def worked_streams(self) -> set[str]:
        return _streams_of(self.work)

    @property
    def rerouted_streams(self) -> set[str]:
        return _streams_of(item for item in self.work if item.change.kind in STRUCTURAL)


def comparisons(record: CoreRecord) -> dict[str, Comparison]:
    today = record.existing
    return {p.id: Comparison(today, p) for p in record.proposals} if today else {}


def _streams_of(work: Iterable[WorkItem]) -> set[str]:
    sides = ((i.unit.hot, i.unit.cold) if i.unit else (i.change.subject,) for i in work)
    return {name for names in sides for name in names}


def _positions(unit: str, route: Route, around: Neighbours) -> Iterator[Neighbours]:
    for index, item in enumerate(route):
        after = tuple(units_on(route[:index][-1:])) or around.after
        before = tuple(units_on(route[index + 1 : index + 2])) or around.before
        if item == unit:
            yield Neighbours(around.stream, after, before, around.fraction)
        elif not isinstance(item, str):
            for branch in item.branches:
                share = around.fraction * branch.fraction
                yield from _positions(
                    unit, branch.path, Neighbours(around.stream, after, before, share)
                )

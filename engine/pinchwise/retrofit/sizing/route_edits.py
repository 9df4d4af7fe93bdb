"""Edits to one stream's route. Positions are named by units, so they outlast other edits."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from pinchwise.model.routes import Branch, Route, Split, parallel, units_on

Shape: TypeAlias = "tuple[str | frozenset[Shape], ...]"

_LONGEST_SPAN = 4


class Slot(NamedTuple):
    """A place for a unit: after some units, or on a new branch `beside` some.

    `within` names the branch by its units, and is empty on the main line.
    """

    stream: str
    after: frozenset[str] = frozenset()
    within: frozenset[str] = frozenset()
    beside: frozenset[str] = frozenset()


@lru_cache(maxsize=4096)
def shape(route: Route) -> Shape:
    """Return a route without its fractions and with its branches in no order."""
    return tuple(
        item if isinstance(item, str) else frozenset(shape(b.path) for b in item.branches)
        for item in route
    )


def lines(
    route: Route, within: frozenset[str] = frozenset()
) -> Iterator[tuple[Route, frozenset[str]]]:
    """Yield the main line and every branch that has units, each with the units that name it."""
    yield route, within
    for item in route:
        if isinstance(item, Split):
            for branch in item.branches:
                if branch.path:
                    yield from lines(branch.path, frozenset(units_on(branch.path)))


def serial_slots(stream: str, route: Route) -> Iterator[Slot]:
    for line, within in lines(route):
        for index in range(len(line) + 1):
            yield Slot(stream, frozenset(units_on(line[:index])), within)


def next_to(stream: str, route: Route, unit: str) -> tuple[Slot, Slot]:
    """Return the slots just before and just after a unit."""
    line, within = next(found for found in lines(route) if unit in found[0])
    before = frozenset(units_on(line[: line.index(unit)]))
    return Slot(stream, before, within), Slot(stream, before | {unit}, within)


def spans(line: Route) -> Iterator[tuple[int, int]]:
    """Yield the short runs of neighbours on a line, as slice bounds."""
    for start in range(len(line)):
        for end in range(start + 1, min(start + _LONGEST_SPAN, len(line)) + 1):
            yield start, end


def inserted(route: Route, slot: Slot, unit: str, share: float) -> Route | None:
    """Put a unit in a slot; None if the units that it should run beside are gone."""
    present = frozenset(units_on(route))
    if slot.beside:

        def branch_off(span: Route) -> list[Branch]:
            return [Branch(1 - share, span), Branch(share, (unit,))]

        return _forked(route, slot.beside & present, branch_off)

    def insert(line: Route) -> Route:
        index = max(_holding(line, slot.after), default=-1) + 1
        return (*line[:index], unit, *line[index:])

    return _edit_line(route, slot.within & present, insert)


def divided(route: Route, one: frozenset[str], other: frozenset[str], share: float) -> Route | None:
    """Put two groups of neighbours in parallel, each in its order; None if either is gone."""
    present = frozenset(units_on(route))
    if not (one & present and other & present):
        return None

    def divide(span: Route) -> list[Branch]:
        first = set(_holding(span, one))
        return [
            Branch(share, tuple(item for index, item in enumerate(span) if index in first)),
            Branch(1 - share, tuple(item for index, item in enumerate(span) if index not in first)),
        ]

    return _forked(route, (one | other) & present, divide)


def _forked(
    route: Route, units: frozenset[str], fork: Callable[[Route], list[Branch]]
) -> Route | None:
    def edit(line: Route) -> Route:
        held = _holding(line, units)
        start, end = held[0], held[-1] + 1
        return (*line[:start], *parallel(fork(line[start:end])), *line[end:])

    return _edit_line(route, units, edit) if units else None


def _holding(line: Route, units: frozenset[str]) -> list[int]:
    return [index for index, item in enumerate(line) if not units.isdisjoint(units_on((item,)))]


def _edit_line(route: Route, units: frozenset[str], edit: Callable[[Route], Route]) -> Route:
    """Apply an edit to the innermost line that holds all of some units."""
    for index, item in enumerate(route):
        if units and isinstance(item, Split):
            for holder in item.branches:
                if units.issubset(units_on(holder.path)):
                    edited = Branch(holder.fraction, _edit_line(holder.path, units, edit))
                    branches = [edited if b is holder else b for b in item.branches]
                    return (*route[:index], *parallel(branches), *route[index + 1 :])
    return edit(route)

"""Random changes to the structure of a network, for the search for least annual cost."""

from collections.abc import Iterator
from random import Random

from pinchwise.design.terms import DesignTerms
from pinchwise.model.case import KINDS, Kind
from pinchwise.model.routes import Route, units_on
from pinchwise.retrofit.sizing.route_edits import Slot, divided, inserted, lines, spans
from pinchwise.retrofit.sizing.structure import Structure

_DRAWS = 30
# How often a new unit goes on a new branch, and how often a utility goes last on its stream.
_NEW_BRANCH_CHANCE, _UTILITY_LAST_CHANCE = 0.3, 0.8


class Mutations:
    def __init__(self, terms: DesignTerms, chance: Random) -> None:
        self._terms, self._chance = terms, chance
        sides = terms.profiles.items()
        self._names = {kind: [name for name, side in sides if side.kind == kind] for kind in KINDS}
        self._made = 0

    def of(self, structure: Structure) -> Structure | None:
        """Return a neighbour: a unit added, taken out, moved, repiped or replaced, or a split."""
        move = self._chance.choices(
            ("add", "remove", "move", "repipe", "replace", "split"), (30, 12, 15, 25, 12, 6)
        )[0]
        if move == "add":
            return self._added(structure, {}, None)
        if move == "split":
            return self._split(structure)
        unit = self._chance.choice(list(structure.matches))
        rest, duty = structure.without(unit), structure.duties[unit]
        sides: dict[Kind, str] = dict(zip(KINDS, structure.matches[unit], strict=True))
        if move == "repipe":
            del sides[self._chance.choice(KINDS)]
        if move == "replace":
            return self._added(rest, {}, None)
        return rest if move == "remove" else self._added(rest, sides, duty)

    def _added(
        self, structure: Structure, sides: dict[Kind, str], duty: float | None
    ) -> Structure | None:
        terms, chance = self._terms, self._chance
        for _ in range(_DRAWS):
            hot, cold = (sides.get(kind) or chance.choice(self._names[kind]) for kind in KINDS)
            streams = [name for name in (hot, cold) if name in structure.routes]
            drawn = {name: self._slot(structure, name, len(streams) == 1) for name in streams}
            inlets = [
                terms.profiles[name].temperature(drawn[name][1] if name in drawn else 0.0)
                for name in (hot, cold)
            ]
            if streams and inlets[0] - inlets[1] > terms.least_approach("", hot, cold):
                most = min(terms.exchanged[name] for name in streams)
                slots = [slot for slot, _ in drawn.values()]
                return self._with(structure, (hot, cold), slots, min(duty or most / 10, most))
        return None

    def _with(
        self, structure: Structure, match: tuple[str, str], slots: list[Slot], duty: float
    ) -> Structure:
        self._made += 1
        unit, grown = f"new {self._made}", structure.copy()
        for slot in slots:
            beside = sum(structure.duties[name] for name in sorted(slot.beside))
            share = min(max(duty / (duty + beside), 0.2), 0.8)
            grown.routes[slot.stream] = inserted(grown.routes[slot.stream], slot, unit, share) or ()
        grown.matches[unit], grown.duties[unit], grown.placed = match, duty, frozenset({unit})
        return grown

    def _slot(self, structure: Structure, stream: str, for_utility: bool) -> tuple[Slot, float]:
        """Draw a place on a stream, with the heat that the stream has exchanged before it."""
        route, chance = structure.routes[stream], self._chance
        if for_utility and chance.random() < _UTILITY_LAST_CHANCE:
            # Other units will give up load to the new one, so its inlet is not yet known.
            return Slot(stream, frozenset(units_on(route))), 0.0
        places = list(_places(structure, stream, route, 0.0, 1.0, frozenset()))
        beside = bool(route) and chance.random() < _NEW_BRANCH_CHANCE
        return chance.choice([place for place in places if bool(place[0].beside) == beside])

    def _split(self, structure: Structure) -> Structure | None:
        runs = [
            (stream, line[start:end])
            for stream, route in structure.routes.items()
            for line, _ in lines(route)
            for start, end in spans(line)
            if end - start > 1
        ]
        if not runs:
            return None
        stream, run = self._chance.choice(runs)
        one = frozenset(units_on((self._chance.choice(run),)))
        other = frozenset(units_on(run)) - one
        duties = [sum(structure.duties[unit] for unit in sorted(side)) for side in (one, other)]
        forked = structure.copy()
        share = duties[0] / sum(duties)
        forked.routes[stream] = divided(structure.routes[stream], one, other, share) or ()
        return forked


def _places(
    structure: Structure, stream: str, line: Route, heat: float, flow: float, within: frozenset[str]
) -> Iterator[tuple[Slot, float]]:
    runs = list(spans(line))
    for index, item in enumerate(line):
        yield Slot(stream, frozenset(units_on(line[:index])), within), heat
        for start, end in runs:
            if start == index:
                yield Slot(stream, beside=frozenset(units_on(line[start:end]))), heat
        for branch in () if isinstance(item, str) else item.branches:
            units = frozenset(units_on(branch.path))
            yield from _places(structure, stream, branch.path, heat, flow * branch.fraction, units)
        heat += sum(structure.duties[unit] for unit in units_on((item,))) / flow
    yield Slot(stream, frozenset(units_on(line)), within), heat

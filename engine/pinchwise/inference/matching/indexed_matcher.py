"""A matcher in plain Python, for wherever durable-rules cannot be installed."""

from collections import defaultdict
from collections.abc import Sequence

from pinchwise.inference.expressions import COMPARISONS
from pinchwise.inference.matching.queries import Match, Query, QueryPattern
from pinchwise.inference.schema import Value, Values


class _JoinIndex:
    """Facts for one slot, and the partial matches waiting for it, hashed on the equality joins."""

    def __init__(self, query: int, slot: QueryPattern, following: "_JoinIndex | None") -> None:
        self.query = query
        self.slot = slot
        self.following = following
        self.keys = [join for join in slot.joins if join.comparison == "=="]
        self.others = [join for join in slot.joins if join.comparison != "=="]
        self.facts: dict[tuple[Value, ...], list[int]] = defaultdict(list)
        self.waiting: dict[tuple[Value, ...], list[tuple[int, ...]]] = defaultdict(list)


class IndexedMatcher:
    def __init__(self, queries: Sequence[Query]) -> None:
        self._values: dict[int, Values] = {}
        self._found: list[Match] = []
        self._junctions: dict[str, list[_JoinIndex]] = defaultdict(list)
        for index, query in enumerate(queries):
            junction = None
            for slot in reversed(query):
                junction = _JoinIndex(index, slot, junction)
                self._junctions[slot.type].append(junction)
            if junction:
                junction.waiting[()].append(())

    def add(self, number: int, fact_type: str, values: Values) -> None:
        self._values[number] = values
        for junction in self._junctions[fact_type]:
            checks = junction.slot.checks
            if all(COMPARISONS[test](values[field], value) for field, test, value in checks):
                key = tuple(values[join.field] for join in junction.keys)
                junction.facts[key].append(number)
                for partial in junction.waiting.get(key, ()):
                    self._extend(junction, partial, number)

    def _extend(self, junction: _JoinIndex, partial: tuple[int, ...], number: int) -> None:
        values = self._values
        if number in partial or not all(
            COMPARISONS[test](values[number][field], values[partial[position]][other])
            for field, test, position, other in junction.others
        ):
            return
        partial = (*partial, number)
        following = junction.following
        if following is None:
            self._found.append((junction.query, partial))
            return
        key = tuple(values[partial[join.position]][join.other_field] for join in following.keys)
        following.waiting[key].append(partial)
        for candidate in following.facts.get(key, ()):
            self._extend(following, partial, candidate)

    def new_matches(self) -> list[Match]:
        found, self._found = self._found, []
        return found

    def close(self) -> None:
        self._junctions.clear()

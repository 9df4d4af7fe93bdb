"""The structural changes that turn one network into another."""

from collections import Counter
from collections.abc import Iterator

from pinchwise.model.network import Network
from pinchwise.model.record.proposals import ChangeKind
from pinchwise.model.routes import Route, Split, extra_branches, units_on


def structural_changes(before: Network, after: Network) -> Iterator[tuple[ChangeKind, str]]:
    placed = set()
    for name, unit in after.units.items():
        old = before.units.get(name)
        if old is None or (old.hot, old.cold) != (unit.hot, unit.cold):
            placed.add(name)
            yield "new" if old is None else "repipe", name
    streams = before.case.stream
    was = {name: _upstream_pairs(before.order[name]) for name in streams}
    now = {name: _upstream_pairs(after.order[name]) for name in streams}
    overtaken = sorted(p for name in streams for p in now[name] - was[name] if placed.isdisjoint(p))
    # Taking the unit of the most overtakings first moves few units, if not always the fewest.
    while overtaken:
        ((moved, _),) = Counter(unit for pair in overtaken for unit in pair).most_common(1)
        overtaken = [pair for pair in overtaken if moved not in pair]
        placed.add(moved)
        yield "resequence", moved
    stayed = after.units.keys() - placed
    for name in streams:
        parted = any(stayed.issuperset(pair) for pair in was[name] - now[name])
        branches = extra_branches(after.order[name]) - extra_branches(before.order[name])
        for _ in range(max(branches, parted)):
            yield "split", name


def _upstream_pairs(route: Route) -> set[tuple[str, str]]:
    pairs: set[tuple[str, str]] = set()
    passed: list[str] = []
    for item in route:
        pairs.update((earlier, unit) for unit in units_on((item,)) for earlier in passed)
        for branch in item.branches if isinstance(item, Split) else ():
            pairs |= _upstream_pairs(branch.path)
        passed += units_on((item,))
    return pairs

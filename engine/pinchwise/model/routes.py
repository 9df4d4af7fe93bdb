"""The order in which a stream meets its units, with splits and bypasses."""

from collections.abc import Container, Mapping
from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True, slots=True)
class Branch:
    """A share of the flow that enters a split. An empty path is a bypass."""

    fraction: float
    path: "tuple[str | Split, ...]"

    def __reduce__(self) -> tuple[object, ...]:
        """A search sends many routes to other cores, and the default is several times slower."""
        return Branch, (self.fraction, self.path)


@dataclass(frozen=True, slots=True)
class Split:
    """Parallel branches that mix again. The field is named as in case files and records."""

    split: tuple[Branch, ...]

    @property
    def branches(self) -> tuple[Branch, ...]:
        return self.split

    def __reduce__(self) -> tuple[object, ...]:
        return Split, (self.split,)


Route: TypeAlias = tuple[str | Split, ...]
Order: TypeAlias = Mapping[str, Route]


def units_on(route: Route) -> tuple[str, ...]:
    """Return the units on a route from supply to target, branch by branch."""
    units: list[str] = []
    for item in route:
        if isinstance(item, str):
            units.append(item)
        else:
            for branch in item.split:
                units += units_on(branch.path)
    return tuple(units)


def reach_of(route: Route, units: Container[str]) -> int:
    """Return how many items of a route it takes to pass all of these units that are on it."""
    ends = (at for at, item in enumerate(route, 1) if any(u in units for u in units_on((item,))))
    return max(ends, default=0)


def extra_branches(route: Route) -> int:
    """Return how many branches a route has beyond a single line."""
    return sum(
        len(item.branches) - 1 + sum(extra_branches(branch.path) for branch in item.branches)
        for item in route
        if isinstance(item, Split)
    )


def flow_shares(route: Route, share: float = 1.0) -> dict[str, float]:
    """Return the share of a stream's flow that passes through each of its units."""
    shares = {}
    for item in route:
        if isinstance(item, str):
            shares[item] = share
        else:
            for branch in item.branches:
                shares |= flow_shares(branch.path, share * branch.fraction)
    return shares


def piping_of(route: Route) -> tuple[object, ...]:
    """Return a route without its fractions."""
    return tuple(
        item if isinstance(item, str) else tuple(piping_of(b.path) for b in item.branches)
        for item in route
    )


def nested_splits(route: Route, inside: bool = False) -> int:
    """Return how many splits lie on a branch of another."""
    return sum(
        inside + sum(nested_splits(branch.path, True) for branch in item.branches)
        for item in route
        if isinstance(item, Split)
    )


def parallel(branches: list[Branch]) -> Route:
    """Return branches as a route: flattened, with one bypass at most and fractions adding to 1."""
    flat: list[Branch] = []
    for branch in branches:
        if len(branch.path) == 1 and isinstance(inner := branch.path[0], Split):
            flat += [Branch(branch.fraction * b.fraction, b.path) for b in inner.branches]
        else:
            flat.append(branch)
    bypassed = sum(branch.fraction for branch in flat if not branch.path)
    flat = [branch for branch in flat if branch.path]
    if flat and bypassed > 0:
        flat.append(Branch(bypassed, ()))
    if len(flat) < 2:
        return flat[0].path if flat else ()
    total = sum(branch.fraction for branch in flat)
    return (Split(tuple(Branch(branch.fraction / total, branch.path) for branch in flat)),)


def without_units(route: Route, units: Container[str]) -> Route:
    """Take units out. A branch that this empties is closed, and the others share its flow."""
    items: list[str | Split] = []
    for item in route:
        if isinstance(item, Split):
            pairs = [(branch, without_units(branch.path, units)) for branch in item.branches]
            items += parallel([Branch(b.fraction, path) for b, path in pairs if path or not b.path])
        elif item not in units:
            items.append(item)
    return tuple(items)


def renamed_units(route: Route, names: Mapping[str, str]) -> Route:
    """Rename units. One without a name goes, and its branch keeps its flow, as a bypass."""
    items: list[str | Split] = []
    for item in route:
        if isinstance(item, Split):
            branches = (Branch(b.fraction, renamed_units(b.path, names)) for b in item.branches)
            items.append(Split(tuple(branches)))
        elif item in names:
            items.append(names[item])
    return tuple(items)


def without_bypasses(route: Route, up_to: float = 1.0) -> Route:
    """Close the bypasses that carry up to some share of their split, and join the others."""
    items: list[str | Split] = []
    for item in route:
        if isinstance(item, Split):
            branches = (Branch(b.fraction, without_bypasses(b.path, up_to)) for b in item.branches)
            items += parallel([b for b in branches if b.path or b.fraction > up_to])
        else:
            items.append(item)
    return tuple(items)

"""The order in which a stream meets its units, with splits and bypasses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True, slots=True)
class Branch:
    """A share of the flow that enters a split. An empty path is a bypass."""

    fraction: float
    path: "tuple[str | Split, ...]"


@dataclass(frozen=True, slots=True)
class Split:
    """Parallel branches that mix again. The field is named as in case files and records."""

    split: tuple[Branch, ...]

    @property
    def branches(self) -> tuple[Branch, ...]:
        return self.split


Route: TypeAlias = tuple[str | Split, ...]
Order: TypeAlias = Mapping[str, Route]


def units_on(route: Route) -> Iterator[str]:
    """Yield the units on a route from supply to target, branch by branch."""
    for item in route:
        if isinstance(item, str):
            yield item
        else:
            for branch in item.branches:
                yield from units_on(branch.path)


def extra_branches(route: Route) -> int:
    """Return how many branches a route has beyond a single line."""
    return sum(
        len(item.branches) - 1 + sum(extra_branches(branch.path) for branch in item.branches)
        for item in route
        if isinstance(item, Split)
    )

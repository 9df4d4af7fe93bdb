"""Points on a stream that its whole flow must pass, with today's units on either side."""

from typing import NamedTuple

from pinchwise.model.routes import Route, units_on


class VesselPoint(NamedTuple):
    """The stream may arrive so many kelvin `colder` or `hotter` than it does today."""

    stream: str
    after: str
    upstream: frozenset[str]
    downstream: frozenset[str]
    colder: float
    hotter: float

    def before(self, route: Route) -> Route | None:
        """Return a route as far as its last upstream unit; None if it crosses the point."""
        ends = (i + 1 for i, item in enumerate(route) if self.upstream & set(units_on((item,))))
        before = route[: max(ends, default=0)]
        return before if self.downstream.isdisjoint(units_on(before)) else None


def sides_of(route: Route, after: str) -> tuple[frozenset[str], frozenset[str]]:
    """Return the units before and beyond the point on the main line that follows a unit."""
    at = next(index + 1 for index, item in enumerate(route) if after in units_on((item,)))
    return frozenset(units_on(route[:at])), frozenset(units_on(route[at:]))

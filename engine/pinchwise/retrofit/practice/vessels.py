"""Points on a stream that its whole flow must pass, with today's units on either side."""

from typing import NamedTuple

from pinchwise.model.routes import Route, reach_of, units_on


class VesselPoint(NamedTuple):
    """The stream may arrive within `allowed`, or else so much `colder` or `hotter` than today.

    One that the case states has a `name`; a rule may infer others.
    """

    stream: str
    after: str
    upstream: frozenset[str]
    downstream: frozenset[str]
    colder: float
    hotter: float
    name: str = ""
    allowed: tuple[float, float] | None = None

    def before(self, route: Route) -> Route | None:
        """Return a route as far as its last upstream unit; None if it crosses the point."""
        before = route[: reach_of(route, self.upstream)]
        return before if self.downstream.isdisjoint(units_on(before)) else None


def sides_of(route: Route, after: str) -> tuple[frozenset[str], frozenset[str]]:
    """Return the units before and beyond the point on the main line that follows a unit."""
    at = reach_of(route, (after,))
    return frozenset(units_on(route[:at])), frozenset(units_on(route[at:]))

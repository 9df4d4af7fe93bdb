"""A network as the search holds it: cheap to copy, and in independent parts."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial

from pinchwise.model.network import Network
from pinchwise.model.routes import Route, piping_of, units_on, without_units
from pinchwise.retrofit.sizing.route_edits import shape


@dataclass(slots=True)
class Structure:
    """Matches and routes. The duties and fractions are where sizing starts from.

    Over several periods, `duties` are the highest, and the last two fields say how they vary.
    """

    matches: dict[str, tuple[str, str]]
    routes: dict[str, Route]
    duties: dict[str, float]
    # Units that were placed to do something, and so may not stand idle to evade their approach.
    placed: frozenset[str] = frozenset()
    # Heaters and coolers that keep their place, but do nothing.
    standby: frozenset[str] = frozenset()
    period_duties: dict[str, tuple[float, ...]] = field(default_factory=dict)
    period_routes: dict[str, tuple[Route, ...]] = field(default_factory=dict)

    @classmethod
    def of(cls, network: Network, *later: Network) -> "Structure":
        matches = {name: (unit.hot, unit.cold) for name, unit in network.units.items()}
        duties = {name: unit.duty for name, unit in network.units.items()}
        structure = cls(matches, {n: network.order[n] for n in sorted(network.order)}, duties)
        if later:
            every = (network, *later)
            structure.period_duties = {u: tuple(n.units[u].duty for n in every) for u in matches}
            structure.period_routes = {s: tuple(n.order[s] for n in every) for s in network.order}
            structure.duties = {unit: max(each) for unit, each in structure.period_duties.items()}
        return structure

    def duty_in(self, period: int, unit: str) -> float:
        """A unit whose duty has been set anew varies over the periods as it did before."""
        duties = self.period_duties.get(unit)
        return self.duties[unit] * (duties[period] / max(duties) if duties and any(duties) else 1.0)

    def duties_in(self, period: int, units: Iterable[str]) -> Iterator[float]:
        duty_of = partial(self.duty_in, period) if self.period_duties else self.duties.__getitem__
        return map(duty_of, units)

    def route_in(self, period: int, stream: str) -> Route:
        """A route that has been changed has the same fractions in all periods."""
        route, routes = self.routes[stream], self.period_routes.get(stream)
        return routes[period] if routes and piping_of(routes[0]) == piping_of(route) else route

    def in_period(self, period: int) -> "Structure":
        if not self.period_duties:
            return self
        routes = {stream: self.route_in(period, stream) for stream in self.routes}
        return Structure(self.matches, routes, {u: self.duty_in(period, u) for u in self.matches})

    def copy(self) -> "Structure":
        return Structure(
            dict(self.matches),
            dict(self.routes),
            dict(self.duties),
            self.placed,
            self.standby,
            dict(self.period_duties),
            dict(self.period_routes),
        )

    def remove(self, unit: str) -> None:
        for name in self.streams_of(unit):
            self.routes[name] = without_units(self.routes[name], (unit,))
        del self.matches[unit], self.duties[unit]

    def without(self, *units: str) -> "Structure":
        rest = self.copy()
        for unit in units:
            rest.remove(unit)
        return rest

    def can_spare(self, unit: str) -> bool:
        """Whether each of a unit's streams has another that can work."""
        gone = self.standby | {unit}
        return not any(gone.issuperset(self.units_of([name])) for name in self.streams_of(unit))

    def streams_of(self, unit: str) -> list[str]:
        return [name for name in self.matches[unit] if name in self.routes]

    def units_of(self, streams: Iterable[str]) -> list[str]:
        return sorted({unit for name in streams for unit in units_on(self.routes[name])})

    def utility_duty(self, stream: str) -> float:
        units = self.units_of([stream])
        return sum(self.duties[unit] for unit in units if len(self.streams_of(unit)) == 1)

    def parts(self, streams: Iterable[str]) -> Iterator[tuple[str, ...]]:
        """Yield the subnetworks that hold these streams, as Network.subnetworks would, but fast."""
        seen: set[str] = set()
        for first in sorted(streams):
            if first not in seen:
                seen.add(first)
                part = [first]
                for name in part:
                    for unit in units_on(self.routes[name]):
                        for other in self.matches[unit]:
                            if other not in seen and other in self.routes:
                                seen.add(other)
                                part.append(other)
                yield tuple(sorted(part))

    def key(self, streams: tuple[str, ...]) -> Hashable:
        """Return what makes a subnetwork the same problem as another."""
        routes, units = map(self.routes.__getitem__, streams), self.units_of(streams)
        matches = tuple(map(self.matches.__getitem__, units))
        return streams, tuple(map(shape, routes)), matches, self.standby.intersection(units)

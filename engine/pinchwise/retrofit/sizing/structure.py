"""A network as the search holds it: cheap to copy, and in independent parts."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass

from pinchwise.model.network import Network
from pinchwise.model.routes import Route, units_on, without_units
from pinchwise.retrofit.sizing.route_edits import shape


@dataclass(slots=True)
class Structure:
    """Matches and routes. The duties and fractions are where sizing starts from."""

    matches: dict[str, tuple[str, str]]
    routes: dict[str, Route]
    duties: dict[str, float]
    # Units that were placed to do something, and so may not stand idle to evade their approach.
    placed: frozenset[str] = frozenset()
    # Heaters and coolers that keep their place, but do nothing.
    standby: frozenset[str] = frozenset()

    @classmethod
    def of(cls, network: Network) -> "Structure":
        matches = {name: (unit.hot, unit.cold) for name, unit in network.units.items()}
        duties = {name: unit.duty for name, unit in network.units.items()}
        return cls(matches, {name: network.order[name] for name in sorted(network.order)}, duties)

    def copy(self) -> "Structure":
        return Structure(
            dict(self.matches),
            dict(self.routes),
            dict(self.duties),
            self.placed,
            self.standby,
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
        units = self.units_of(streams)
        return (
            streams,
            tuple(shape(self.routes[name]) for name in streams),
            tuple((self.matches[unit], unit in self.standby) for unit in units),
        )

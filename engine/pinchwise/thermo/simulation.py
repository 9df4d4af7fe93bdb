"""The duties at which a whole network settles when its exchangers run at fixed areas."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from pinchwise.model.case import Exchanger
from pinchwise.model.network import Network
from pinchwise.model.routes import units_on
from pinchwise.thermo.fixed_area import FixedAreaRating, Hardware

_MOST_ROUNDS = 2000
_LEAST_REACH = 0.2
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Simulation:
    """Exchangers with `hardware` run free, up to any duty at which a bypass `holds` them.

    The `trims` are the heaters and coolers that bring each stream to its `heat`. An exchanger that
    would take a stream past that is throttled. Every other unit keeps its duty.
    """

    hardware: Mapping[str, Hardware]
    trims: Collection[str]
    heat: Mapping[str, float]
    holds: Mapping[str, float] = field(default_factory=dict)

    def settled(self, start: Network, precision: float) -> Network | None:
        """Return the network once no duty moves by more than this share; None if they keep on."""
        network, reach, last = self._trimmed(start, start, {}), 1.0, math.inf
        ratings: dict[str, tuple[tuple[float, ...], float]] = {}
        for _ in range(_MOST_ROUNDS):
            rated, worst = {}, 0.0
            for unit in map(network.units.__getitem__, self.hardware):
                streams, most = network.shares_through(unit), self._room(network, unit)
                state = (most, *(network.passage(unit.name, name).inlet for name in streams))
                if unit.name not in ratings or ratings[unit.name][0] != state:
                    rating = FixedAreaRating(network, unit, self.hardware[unit.name])
                    ratings[unit.name] = state, rating.duty(most)
                rated[unit.name] = duty = ratings[unit.name][1]
                worst = max(worst, abs(duty - unit.duty) / min(map(self.heat.__getitem__, streams)))
            if worst <= precision:
                return self._trimmed(start, network, rated)
            # In a long train each unit overcorrects for those before it, so the steps shorten.
            reach, last = max(0.7 * reach, _LEAST_REACH) if worst > 0.95 * last else reach, worst
            now = {name: network.units[name].duty for name in rated}
            moved = {name: duty + reach * (rated[name] - duty) for name, duty in now.items()}
            network = self._trimmed(start, network, moved)
        return None

    def _room(self, network: Network, unit: Exchanger) -> float:
        """Return the most that a unit may do, after those before it and those that are fixed."""
        most = self.holds.get(unit.name, math.inf)
        for stream in network.shares_through(unit):
            names = [name for name in units_on(network.order[stream]) if name not in self.trims]
            at = names.index(unit.name)
            others = (*names[:at], *(name for name in names[at:] if name not in self.hardware))
            most = min(most, self.heat[stream] - sum(network.units[name].duty for name in others))
        return most

    def _trimmed(self, start: Network, network: Network, duties: dict[str, float]) -> Network:
        """Return a network with these duties, whose trims depart least from the start's."""
        duties = {name: unit.duty for name, unit in network.units.items()} | duties
        duties |= {name: start.units[name].duty for name in self.trims}
        for stream, route in network.order.items():
            gap = self.heat[stream] - sum(duties[name] for name in units_on(route))
            gap = min(gap, 0.0) if network.case.stream[stream].vented else gap
            for name in reversed([name for name in units_on(route) if name in self.trims]):
                duty = (
                    duties[name] + gap if duties[name] + gap > _ROUNDING * self.heat[stream] else 0
                )
                duties[name], gap = duty, gap - (duty - duties[name])
        units = (replace(unit, duty=duties[name]) for name, unit in network.units.items())
        return Network(network.case, units, network.order)

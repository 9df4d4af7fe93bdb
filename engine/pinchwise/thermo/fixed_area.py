"""Rating at fixed areas: what a unit does with the area that it has."""

import math
from dataclasses import dataclass

from pinchwise.model.case import KINDS, Exchanger, Kind
from pinchwise.model.network import Network
from pinchwise.numerics.roots import falling_root, last_true
from pinchwise.thermo.profile import passes_firm_end
from pinchwise.thermo.rating import UnitSide, rate, side_of
from pinchwise.thermo.surfaces import InstalledSurface, required_area

_BISECTIONS = 22
_LEAST_FLOW_SHARE = 1e-3
_DUTY_PRECISION = 1e-10


@dataclass(frozen=True)
class Hardware:
    """A unit's area, and its surface if it exists today. An upgrade counts as more area."""

    area: float
    surface: InstalledSurface | None
    shells: int = 0


class FixedAreaRating:
    """One unit at the inlet temperatures that it has in a network."""

    def __init__(self, network: Network, unit: Exchanger, hardware: Hardware) -> None:
        self.network, self.unit, self.hardware = network, unit, hardware
        self.sides = {kind: side_of(network, unit, kind) for kind in KINDS}
        self._shares = network.shares_through(unit)

    def _area_for(self, duty: float, throttled: Kind | None = None, through: float = 1.0) -> float:
        """Return the area that a duty needs, with only a share of one side's flow."""
        unit, surface, shares, sides = self.unit, self.hardware.surface, dict(self._shares), []
        for kind, side in self.sides.items():
            if stream := self.network.case.stream.get(unit.side(kind)):
                shares[stream.name] *= through if kind == throttled else 1.0
                side = UnitSide(side.profile, side.inlet, side.inlet + duty / shares[stream.name])
                if passes_firm_end(stream, side.outlet):
                    return math.inf
            sides.append(side)
        u = (surface.own_u(unit.hot, unit.cold, shares) if surface else None) or unit.u
        return required_area(rate(sides[0], sides[1], duty), u, self.hardware.shells)

    def duty(self, most: float) -> float:
        """Return the duty that the unit settles at, uncontrolled, but no more than `most`."""
        if most <= 0:
            return 0.0
        least = _DUTY_PRECISION * most

        def excess(duty: float) -> float:
            return duty * (self.hardware.area / self._area_for(duty) - 1)

        duty = falling_root(excess, least, most, least)
        return duty if duty > least else 0.0

    def bypass(self) -> tuple[str, float]:
        """Return the stream, and the least share of it to lead round, for the intended duty."""

        def fraction(kind: Kind) -> float:
            def enough(bypassed: float) -> bool:
                return self._area_for(self.unit.duty, kind, 1 - bypassed) <= self.hardware.area

            return last_true(enough, 0.0, 1 - _LEAST_FLOW_SHARE, _BISECTIONS)

        kinds = [kind for kind in KINDS if self.unit.side(kind) in self.network.case.stream]
        share, kind = min((fraction(kind), kind) for kind in kinds)
        return self.unit.side(kind), share

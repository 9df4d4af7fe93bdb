"""Rating at fixed areas: what a unit does with the area that it has."""

from dataclasses import dataclass

from pinchwise.model.case import KINDS, Exchanger, Kind
from pinchwise.model.network import Network
from pinchwise.numerics.roots import last_true
from pinchwise.thermo.profile import passes_phase_change
from pinchwise.thermo.rating import UnitSide, rate, side_of
from pinchwise.thermo.surfaces import required_area

_BISECTIONS = 22
_LEAST_FLOW_SHARE = 1e-3


@dataclass(frozen=True)
class Hardware:
    """A unit's area, and its own U if it has one. An upgrade counts as more area."""

    area: float
    u: float | None
    shells: int = 0


class FixedAreaRating:
    """One unit at the inlet temperatures that it has in a network."""

    def __init__(self, network: Network, unit: Exchanger, hardware: Hardware) -> None:
        self.network, self.unit, self.hardware = network, unit, hardware
        self.sides = {kind: side_of(network, unit, kind) for kind in KINDS}

    def _manages(self, duty: float, throttled: Kind | None = None, through: float = 1.0) -> bool:
        """Whether the area is enough for a duty, with only a share of one side's flow."""
        sides = []
        for kind, side in self.sides.items():
            stream = self.network.case.stream.get(self.unit.side(kind))
            if stream:
                stretch = duty / self.unit.duty / (through if kind == throttled else 1.0)
                side = UnitSide(side.profile, side.inlet, side.heat(stretch))
                if passes_phase_change(stream, side.outlet):
                    return False
            sides.append(side)
        rating = rate(sides[0], sides[1], duty)
        return required_area(rating, self.hardware.u, self.hardware.shells) <= self.hardware.area

    def duty(self) -> float:
        """Return the duty that the unit settles at, uncontrolled."""
        most = 2 * self.unit.duty
        while self._manages(most):
            most *= 4
        return last_true(self._manages, 0.0, most, _BISECTIONS)

    def bypass(self) -> tuple[str, float]:
        """Return the stream, and the least share of it to lead round, for the intended duty."""

        def fraction(kind: Kind) -> float:
            def enough(bypassed: float) -> bool:
                return self._manages(self.unit.duty, kind, 1 - bypassed)

            return last_true(enough, 0.0, 1 - _LEAST_FLOW_SHARE, _BISECTIONS)

        kinds = [kind for kind in KINDS if self.unit.side(kind) in self.network.case.stream]
        share, kind = min((fraction(kind), kind) for kind in kinds)
        return self.unit.side(kind), share

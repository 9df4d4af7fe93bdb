"""Effectiveness, pressure drop and pumping power of steam heaters (Kucher, equations 1 to 11)."""

import math
from typing import NamedTuple

from msgspec import Struct

_LAMINAR_REYNOLDS, _LAMINAR_NUSSELT = 2300, 3.66


class LiquidProperties(NamedTuple):
    """Flow in kg/s and specific heat in kJ/(kg K); the rest in SI, the viscosity kinematic."""

    flow: float
    specific_heat: float
    density: float
    viscosity: float
    conductivity: float

    @property
    def rate(self) -> float:
        return self.flow * self.specific_heat

    @property
    def prandtl(self) -> float:
        return 1000 * self.specific_heat * self.density * self.viscosity / self.conductivity

    def velocity_in(self, tubes: int, diameter: float) -> float:
        return self.flow / (self.density * tubes * math.pi * diameter**2 / 4)

    def pump_power(self, pressure_drop: float, efficiency: float) -> float:
        """Return kW for a drop in kPa."""
        return pressure_drop * self.flow / (self.density * efficiency)


class Channel(Struct, frozen=True, kw_only=True):
    """A liquid in tubes or between plates. `local_loss` is velocity heads for each m² of area."""

    liquid: LiquidProperties
    plates: bool
    diameter: float  # m
    velocity: float
    local_loss: float

    @property
    def reynolds(self) -> float:
        return self.velocity * self.diameter / self.liquid.viscosity

    @property
    def film(self) -> float:
        """The liquid's film coefficient, in kW/(m² K)."""
        reynolds, prandtl = self.reynolds, self.liquid.prandtl
        if self.plates:
            nusselt = 0.2 * reynolds**0.67 * prandtl**0.4
        elif reynolds < _LAMINAR_REYNOLDS:
            nusselt = _LAMINAR_NUSSELT
        else:
            nusselt = 0.021 * reynolds**0.8 * prandtl**0.43
        return float(nusselt * self.liquid.conductivity / self.diameter / 1000)

    @property
    def friction(self) -> float:
        if not self.plates and self.reynolds < _LAMINAR_REYNOLDS:
            return 64 / self.reynolds
        return float((1.224 if self.plates else 0.3164) * self.reynolds**-0.25)

    def pressure_drop(self, area: float) -> float:
        """Return kPa. The flow fixes the cross-section, so the area fixes the path's length."""
        liquid = self.liquid
        diameters = area * liquid.density * self.velocity / (4 * liquid.flow)
        heads = self.friction * diameters + self.local_loss * area
        return heads * liquid.density * self.velocity**2 / 2 / 1000


def effectiveness(ua: float, rate: float) -> float:
    """Return the share of the possible heat that a liquid takes from condensing steam.

    >>> round(effectiveness(1.5 * 300, 81.94 * 3.85), 4)
    0.7598
    """
    return -math.expm1(-ua / rate)

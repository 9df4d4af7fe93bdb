"""Fired heaters as flue gas that cools in a straight line from the theoretical flame.

Smith et al. 2000, sections 5.6 and 9.4 and appendix В. Fuel is counted at its lower heating value.
"""

from msgspec import Struct

from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.model.firing import Fuel

_KWH_A_GJ = 1e6 / SECONDS_AN_HOUR
_CO2_PER_CARBON, _SO2_PER_SULPHUR = 44 / 12, 64 / 32
_OXYGEN_IN_AIR = 0.2095


def emission_factors(fuel: Fuel) -> dict[str, float]:
    """Return kg for each kWh of fuel. All carbon and sulphur burn, and all ash leaves as dust."""
    mass = SECONDS_AN_HOUR / fuel.heating_value
    return {
        "co2": mass * fuel.carbon * _CO2_PER_CARBON,
        "so2": mass * fuel.sulphur * _SO2_PER_SULPHUR,
        "nox": fuel.nox / 1000 / _KWH_A_GJ,
        "dust": mass * fuel.ash,
    }


def excess_air_at(oxygen: float) -> float:
    """Return the excess air for a share of oxygen in the dry flue gas.

    It takes the dry flue gas to have the air's volume, which overstates it by a tenth for gas.

    >>> round(excess_air_at(0.03), 3)
    0.167
    """
    return oxygen / (_OXYGEN_IN_AIR - oxygen)


def stack_share(flame: float, stack: float, ambient: float) -> float:
    """Return the share of the fuel's heat that leaves by the stack."""
    return (stack - ambient) / (flame - ambient)


class FurnaceFiring(Struct, frozen=True):
    """A furnace at work. `fuel` and `duty` are in kW; what neither stack nor duty takes is lost."""

    duty: float
    fuel: float
    flame: float
    stack: float
    ambient: float

    @classmethod
    def tight(cls, duty: float, flame: float, stack: float, ambient: float) -> "FurnaceFiring":
        """Return a furnace that loses heat by its stack alone."""
        return cls(duty, duty / (1 - stack_share(flame, stack, ambient)), flame, stack, ambient)

    @property
    def gas_cp(self) -> float:
        return self.fuel / (self.flame - self.ambient)

    @property
    def stack_loss(self) -> float:
        return self.gas_cp * (self.stack - self.ambient)

    @property
    def other_loss(self) -> float:
        return round(self.fuel - self.duty - self.stack_loss, 6) + 0.0

    def saved_by_less_gas(self, ratio: float) -> float:
        """Return the fuel saved if each kg of it makes `ratio` times the flue gas CP."""
        share = stack_share(self.flame, self.stack, self.ambient)
        return self.fuel * (1 - (1 - share) / (1 - ratio * share))

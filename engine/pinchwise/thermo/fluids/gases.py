"""Humid air and flue gas, as ideal gases whose water condenses below the dew point."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pinchwise.model.constants import ATMOSPHERE, KELVIN
from pinchwise.thermo.fluids import water
from pinchwise.thermo.fluids.coolprop import PASCAL_PER_BAR, REMEDY, check_range, look_up
from pinchwise.thermo.fluids.curves import Fluid, FluidError

# The nitrogen is that of air, with its argon.
_KG_A_KMOL = {"Air": 28.965, "Nitrogen": 28.16, "CarbonDioxide": 44.01}
_WATER, _CARBON, _HYDROGEN = 18.015, 12.011, 2.016  # kg/kmol
_GAS_CONSTANT = 8314.46  # J/(kmol K)
_OXYGEN_IN_AIR = 0.2095
_RARE = 1e-3  # mol/m³, at which any gas is ideal
_RANGE = (-60.0, 1700.0)


class WetGas(Fluid):
    """`dry` and `vapour` are in kmol for each kg on which its flow is counted."""

    source = "CoolProp and the steam tables"

    def __init__(
        self, words: str, dry: Mapping[str, float], vapour: float, pressure: float
    ) -> None:
        self._dry, self._vapour, self._pressure = dry, vapour, pressure
        self._dry_amount = sum(dry.values())
        partial = pressure * vapour / (vapour + self._dry_amount)
        can_condense = partial > water.boiling_pressure(water.FREEZING)
        self.dew_point = round(water.boiling_point(partial), 2) if can_condense else None
        self.words = words + (
            f", whose dew point is {self.dew_point:.1f} °C" if self.dew_point else ""
        )

    @classmethod
    def air(cls, humidity: float, pressure: float) -> "WetGas":
        """`humidity` is in kg for each kg of dry air, on which its flow is counted."""
        words = (
            f"air with {1000 * humidity:.3g} g of water to a kg of dry air"
            if humidity
            else "dry air"
        )
        return cls(words, {"Air": 1 / _KG_A_KMOL["Air"]}, humidity / _WATER, pressure)

    def bends(self) -> Sequence[float]:
        return [self.dew_point] if self.dew_point else []

    def check_supply(self, temperature: float) -> None:
        if self.dew_point and temperature < self.dew_point - water.SATURATION_BAND:
            held = f"at {temperature:g} °C it cannot hold the water of {self.words}."
            raise FluidError(f"{held} Correct its humidity or its temperature.")

    def _vapour_at(self, temperature: float) -> float:
        if not self.dew_point or temperature >= self.dew_point:
            return self._vapour
        if temperature < water.FREEZING:
            raise FluidError(f"its condensate would freeze at {temperature:g} °C. {REMEDY}")
        partial = water.boiling_pressure(temperature)
        return min(self._dry_amount * partial / (self._pressure - partial), self._vapour)

    def enthalpy(self, temperature: float) -> float:
        """Condensate stays with the gas, and cools with it."""
        check_range("this gas", temperature, *_RANGE)
        heat = sum(amount * _ideal(gas, temperature) for gas, amount in self._dry.items())
        heat += self._vapour * _ideal_steam(temperature)
        condensed = self._vapour - self._vapour_at(temperature)
        return heat - condensed * _WATER * water.latent_heat(temperature) if condensed else heat

    def _density(self, temperature: float, pressure: float) -> float:
        amount = self._dry_amount + self._vapour
        return pressure * PASCAL_PER_BAR / (_GAS_CONSTANT * (temperature + KELVIN) * amount)

    def density(self, temperature: float) -> float:
        return self._density(temperature, self._pressure)

    def standard_density(self, temperature: float) -> float:
        return self._density(temperature, ATMOSPHERE)


def _ideal(gas: str, temperature: float) -> float:
    """Return kJ/kmol."""
    return look_up("Hmolar", gas, "T", temperature + KELVIN, "Dmolar", _RARE)


def _ideal_steam(temperature: float) -> float:
    """The equation of water ends at freezing; the vapour's specific heat hardly changes there."""
    known = max(temperature, 1.0)
    return _ideal("Water", known) + (temperature - known) * 1.86 * _WATER


def humidity_at(relative: float, temperature: float, pressure: float) -> float:
    """Return the kg of water to a kg of dry air at a relative humidity."""
    check_range("a relative humidity", temperature, water.FREEZING, water.CRITICAL_TEMPERATURE)
    partial = relative * water.boiling_pressure(temperature)
    if partial >= pressure:
        raise FluidError(f"at {temperature:g} °C that would be steam. Give its humidity in g/kg.")
    return _WATER / _KG_A_KMOL["Air"] * partial / (pressure - partial)


class FuelAnalysis(NamedTuple):
    """Shares by mass. `water` includes any hydrogen and oxygen that are bound to each other."""

    carbon: float
    hydrogen: float
    water: float = 0.0


def flue_gas(
    name: str, fuel: FuelAnalysis, oxygen: float | None, excess_air: float, pressure: float
) -> tuple[WetGas, float]:
    """Return the gas, and its kg for a kg of fuel. Any `oxygen` in the dry gas gives the air."""
    carbon, steam = fuel.carbon / _CARBON, fuel.hydrogen / _HYDROGEN
    burnt = carbon + steam / 2
    inert = burnt * (1 - _OXYGEN_IN_AIR) / _OXYGEN_IN_AIR
    spare = excess_air * burnt / _OXYGEN_IN_AIR
    words = f"flue gas of {name} with {100 * excess_air:.3g} % of excess air"
    if oxygen is not None:
        spare = oxygen * (carbon + inert) / (_OXYGEN_IN_AIR - oxygen)
        words = f"flue gas of {name} with {100 * oxygen:.3g} % of oxygen"
    dry, vapour = (
        {"CarbonDioxide": carbon, "Nitrogen": inert, "Air": spare},
        steam + fuel.water / _WATER,
    )
    mass = vapour * _WATER + sum(amount * _KG_A_KMOL[gas] for gas, amount in dry.items())
    each = {gas: amount / mass for gas, amount in dry.items()}
    return WetGas(words, each, vapour / mass, pressure), mass

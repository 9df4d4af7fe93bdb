"""Liquids that do not boil: thermal oils, solutions, foods and petroleum."""

import math
from collections.abc import Mapping

from pinchwise.model.constants import BTU, KELVIN, POUND
from pinchwise.thermo.fluids.coolprop import (
    PASCAL_PER_BAR,
    check_range,
    look_up,
    range_of,
)
from pinchwise.thermo.fluids.curves import Fluid, FluidError

# High enough to keep each of these liquid over its whole range.
_PRESSURE = 20 * PASCAL_PER_BAR
_WATER_AT_60_F = 999.0  # kg/m³
_PETROLEUM_RANGE = (-20.0, 450.0)
_EXPANSION = 8.5e-4  # for each kelvin; a round figure for crude oils and middle distillates


class Liquid(Fluid):
    """A blend, by mass, of liquids of CoolProp's incompressible library."""

    source = "CoolProp"

    def __init__(self, words: str, parts: Mapping[str, float], lowest: float = -math.inf) -> None:
        self.words, self._parts = words, {f"INCOMP::{name}": share for name, share in parts.items()}
        ranges = list(map(range_of, self._parts))
        self._range = max(lowest, *(low for low, _ in ranges)), min(high for _, high in ranges)

    @classmethod
    def solution(cls, name: str, data: str, share: float) -> "Liquid":
        least, most = (look_up(f"fraction_{end}", f"INCOMP::{data}") for end in ("min", "max"))
        if not least <= share <= most:
            known = f"{name} is known from {100 * least:g} to {100 * most:g} %"
            raise FluidError(f"{known}, and not at {100 * share:g} %. Give its 'specific_heat'.")
        fluid = f"{data}[{share}]"
        # Sea water has no freezing curve, and its range starts above freezing.
        freezing = look_up("T_freeze", f"INCOMP::{fluid}") - KELVIN if data != "MITSW" else 0.0
        return cls(f"{name} at {100 * share:g} % by mass", {fluid: 1.0}, freezing)

    @classmethod
    def food(cls, name: str, solids: Mapping[str, float]) -> "Liquid":
        parts = {f"Food{part}": share for part, share in solids.items()}
        made_of = ", ".join(f"{100 * share:g} % {part.lower()}" for part, share in solids.items())
        return cls(f"{name} with {made_of}", parts | {"FoodWater": 1 - sum(parts.values())}, -0.5)

    def _each(self, what: str, temperature: float) -> list[tuple[float, float]]:
        check_range(self.words, temperature, *self._range)
        state = "T", temperature + KELVIN, "P", _PRESSURE
        return [(share, look_up(what, name, *state)) for name, share in self._parts.items()]

    def enthalpy(self, temperature: float) -> float:
        return sum(share * value for share, value in self._each("H", temperature)) / 1000

    def density(self, temperature: float) -> float:
        return 1 / sum(share / value for share, value in self._each("D", temperature))


class Petroleum(Fluid):
    """A liquid fraction. Nothing of it is taken to boil."""

    source = "the correlation of Watson and Nelson"

    def __init__(self, gravity: float, watson_k: float) -> None:
        self._gravity, self._watson_k = gravity, watson_k
        self.words = f"liquid petroleum of specific gravity {gravity:g} and Watson K {watson_k:g}"

    def enthalpy(self, temperature: float) -> float:
        check_range("liquid petroleum", temperature, *_PETROLEUM_RANGE)
        gravity, fahrenheit = self._gravity, 1.8 * temperature + 32
        mean = 0.6811 - 0.308 * gravity + (0.000815 - 0.000306 * gravity) * fahrenheit / 2
        return mean * fahrenheit * (0.055 * self._watson_k + 0.35) * BTU / POUND

    def density(self, temperature: float) -> float:
        check_range("liquid petroleum", temperature, *_PETROLEUM_RANGE)
        return _WATER_AT_60_F * self._gravity * (1 - _EXPANSION * (temperature - 15.6))

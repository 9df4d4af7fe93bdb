"""Fluids that may boil or condense at a stated pressure: refrigerants, solvents and gases."""

from functools import partial

from pinchwise.model.case import Kind, Segment
from pinchwise.model.constants import ATMOSPHERE, KELVIN
from pinchwise.thermo.fluids.coolprop import PASCAL_PER_BAR, check_range, look_up, range_of
from pinchwise.thermo.fluids.curves import Fluid
from pinchwise.thermo.fluids.straight_segments import straightened
from pinchwise.thermo.fluids.water import SATURATION_BAND


class PureFluid(Fluid):
    """`boiling` is from its bubble point to its dew point; None above its critical pressure.

    A cold stream that ends at the boil is vapour if it `evaporates`, and else liquid.
    """

    source = "CoolProp"

    def __init__(self, name: str, data: str, pressure: float, *, evaporates: bool) -> None:
        self._name, self._data, self._evaporates = name, data, evaporates
        self._pressure, self._range = pressure * PASCAL_PER_BAR, range_of(data)
        self.words = f"{name} at {pressure:.4g} bar absolute"
        self.boiling: tuple[float, float] | None = None
        if look_up("ptriple", data) < self._pressure < look_up("pcrit", data):
            bubble, dew = (round(self._saturated("T", end) - KELVIN, 2) for end in (0, 1))
            self.boiling = bubble, dew
            self.words += f", which boils at {bubble:.1f} °C"

    def _saturated(self, what: str, vapour: int) -> float:
        return look_up(what, self._data, "P", self._pressure, "Q", vapour)

    def _at(self, what: str, temperature: float, vapour: int = 1) -> float:
        check_range(self._name, temperature, *self._range)
        if self.boiling and self.boiling[0] <= temperature <= self.boiling[1]:
            return self._saturated(what, vapour)
        return look_up(what, self._data, "P", self._pressure, "T", temperature + KELVIN)

    def enthalpy(self, temperature: float, vapour: int = 1) -> float:
        return self._at("H", temperature, vapour) / 1000

    def density(self, temperature: float) -> float:
        return self._at("D", temperature)

    def standard_density(self, temperature: float) -> float:
        gas = PureFluid(self._name, self._data, ATMOSPHERE, evaporates=True)
        is_liquid = gas.boiling and gas.boiling[1] > temperature
        return super().standard_density(temperature) if is_liquid else gas.density(temperature)

    def is_near_boiling(self, temperature: float) -> bool:
        bubble, dew = self.boiling or (float("inf"), 0.0)
        return bubble - SATURATION_BAND <= temperature <= dew + SATURATION_BAND

    def rising(self, low: float, high: float, kind: Kind) -> list[Segment]:
        if self.boiling is None:
            return super().rising(low, high, kind)
        (bubble, dew), is_flat = self.boiling, low == high
        low = bubble if self.is_near_boiling(low) else low
        if self.is_near_boiling(high):
            is_vapour = kind == "hot" or self._evaporates or is_flat or low == bubble
            if not is_vapour:
                return straightened(partial(self.enthalpy, vapour=0), low, bubble)
            high = dew
        if high < bubble or low > dew:
            return super().rising(low, high, kind)
        liquid = straightened(partial(self.enthalpy, vapour=0), low, bubble) if low < bubble else []
        latent = Segment(bubble, dew, self.enthalpy(dew) - self.enthalpy(bubble, vapour=0))
        return [*liquid, latent, *(straightened(self.enthalpy, dew, high) if high > dew else [])]

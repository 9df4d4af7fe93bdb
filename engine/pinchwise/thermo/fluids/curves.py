"""What every fluid can tell: its heat and its density against its temperature."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import pairwise

from pinchwise.model.case import Kind, Segment
from pinchwise.thermo.fluids.straight_segments import straightened, turned_round

_SHORTEST = 0.01  # K


class FluidError(ValueError):
    """Its text says what is out of range, and what to do."""


class Fluid(ABC):
    """Temperatures are in °C, and heats in kJ/kg. `words` say what it is taken to be."""

    words: str
    source: str

    @abstractmethod
    def enthalpy(self, temperature: float) -> float: ...

    @abstractmethod
    def density(self, temperature: float) -> float: ...

    def standard_density(self, temperature: float) -> float:
        """Return the kg in a m³ at this temperature and 1 atm."""
        raise FluidError("only a gas has a normal or standard volume. Give the flow in m3/h.")

    def bends(self) -> Sequence[float]:
        """Return the temperatures at which its curve has a corner."""
        return ()

    def rising(self, low: float, high: float, kind: Kind) -> list[Segment]:
        if low == high:
            raise FluidError("it neither changes its temperature nor boils. Correct one of them.")
        inside = (bend for bend in self.bends() if low + _SHORTEST < bend < high - _SHORTEST)
        pieces = pairwise((low, *inside, high))
        return [segment for ends in pieces for segment in straightened(self.enthalpy, *ends)]

    def segments(self, supply: float, target: float, kind: Kind) -> list[Segment]:
        """Return a kg of it from supply to target."""
        rising = self.rising(min(supply, target), max(supply, target), kind)
        return rising if kind == "cold" else turned_round(rising)

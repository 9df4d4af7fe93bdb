"""Water and steam by IAPWS-IF97, in °C, bar absolute and kJ/kg."""

from functools import partial
from itertools import pairwise

import seuif97

from pinchwise.model.case import Kind, Segment
from pinchwise.thermo.fluids.straight_segments import straightened, turned_round

FREEZING, CRITICAL_TEMPERATURE, HOTTEST = 0.01, 373.9, 2000.0
MPA_PER_BAR = 0.1
# Steam tables are quoted to a degree, so a temperature this near boiling means boiling.
SATURATION_BAND = 1.0


def boiling_point(pressure: float) -> float:
    """
    >>> round(boiling_point(10), 2)
    179.89
    """
    return round(float(seuif97.px2t(pressure * MPA_PER_BAR, 0)), 4)


def latent_heat(temperature: float) -> float:
    return float(seuif97.tx2h(temperature, 1) - seuif97.tx2h(temperature, 0))


def liquid_specific_heat(one: float, other: float) -> float:
    """Return the mean for liquid water between two temperatures, in kJ/(kg K)."""
    low = min(one, other, CRITICAL_TEMPERATURE - 1)
    high = max(one, other, low + 1)
    return float(seuif97.tx2h(high, 0) - seuif97.tx2h(low, 0)) / (high - low)


def can_be_liquid(*temperatures: float) -> bool:
    return all(FREEZING <= temperature <= CRITICAL_TEMPERATURE for temperature in temperatures)


def heat_per_kg(
    kind: Kind, supply: float, target: float, pressure: float, *, is_steam: bool
) -> list[Segment]:
    """Return the stretches of vapour, phase change and liquid; each duty is in kJ/kg.

    A warm end at the boiling point is vapour if the fluid is called steam, and else liquid.
    """
    boiling = boiling_point(pressure)
    supply, target = (boiling if is_boiling(end, pressure) else end for end in (supply, target))
    low, high = sorted((supply, target))
    states = [(low, _enthalpy(low, pressure, vapour=False))]
    if low <= boiling < high or (high == boiling and (is_steam or low == high)):
        states += [(boiling, _enthalpy(boiling, pressure, vapour=v)) for v in (False, True)]
    if high != boiling or states[-1][0] != high:
        states.append((high, _enthalpy(high, pressure, vapour=False)))
    rising = []
    for (start, before), (end, after) in pairwise(states):
        if start == end and after != before:
            rising.append(Segment(start, end, after - before))
        elif start != end:
            curve = partial(_enthalpy, pressure=pressure, vapour=start >= boiling)
            rising += straightened(curve, start, end)
    return rising if kind == "cold" else turned_round(rising)


def liquid_heat_per_kg(supply: float, target: float) -> list[Segment]:
    """Return water that is under enough pressure to stay liquid."""
    low, high = sorted((supply, target))
    rising = straightened(lambda at: float(seuif97.tx2h(at, 0)), low, high)
    return rising if supply < target else turned_round(rising)


def density(temperature: float, pressure: float | None, *, is_steam: bool) -> float:
    """Return kg/m³. Without a pressure it is at the boil."""
    if pressure is None or is_boiling(temperature, pressure):
        return 1 / float(seuif97.tx2v(temperature, int(is_steam)))
    return 1 / float(seuif97.pt2v(pressure * MPA_PER_BAR, temperature))


def is_boiling(temperature: float, pressure: float) -> bool:
    return abs(temperature - boiling_point(pressure)) <= SATURATION_BAND


def _enthalpy(temperature: float, pressure: float, *, vapour: bool) -> float:
    if temperature == boiling_point(pressure):
        return float(seuif97.px2h(pressure * MPA_PER_BAR, int(vapour)))
    return float(seuif97.pt2h(pressure * MPA_PER_BAR, temperature))


def boiling_pressure(temperature: float) -> float:
    """
    >>> round(boiling_pressure(150), 2)
    4.76
    """
    return float(seuif97.tx2p(temperature, 0)) / MPA_PER_BAR

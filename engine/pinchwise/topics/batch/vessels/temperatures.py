"""Temperatures of well-mixed vessels in time, in closed form (Ivanov et al., equations 1 to 11).

Every function takes arrays, so that many designs are rated at once. Capacities are in kJ/K,
heat capacity flow rates and conductances in kW/K, and times in seconds. A conductance is the
heat that a surface passes for each kelvin between its two inlets.
"""

from typing import NamedTuple

import numpy as np

from pinchwise.thermo.conductance import NEAR_ZERO, Number


class ThermalMass(NamedTuple):
    capacity: Number
    temperature: Number


def corrected(vessel: ThermalMass, utility: float, conducts: Number, time: Number) -> Number:
    """Return a vessel's temperature after some time on a utility."""
    return utility + (vessel.temperature - utility) * np.exp(-conducts * time / vessel.capacity)


def correction_time(
    vessel: ThermalMass, target: Number, utility: float, conducts: Number
) -> Number:
    """Return how long a utility takes to bring a vessel to its target; 0 if it is there."""
    ratio = np.maximum((vessel.temperature - utility) / (target - utility), 1.0)
    time: Number = vessel.capacity * np.log(ratio) / conducts
    return time


def direct(
    hot: ThermalMass, cold: ThermalMass, conducts: Number, time: Number
) -> tuple[Number, Number]:
    """Return the temperatures of two bodies that have exchanged heat through one surface."""
    inverse = 1 / hot.capacity + 1 / cold.capacity
    heat = (hot.temperature - cold.temperature) * -np.expm1(-conducts * inverse * time) / inverse
    return hot.temperature - heat / hot.capacity, cold.temperature + heat / cold.capacity


class FluidLoop(NamedTuple):
    """A fluid that runs from a tank past the hot vessel, past the cold one, and back."""

    hot_side: Number
    cold_side: Number
    rate: Number
    tank: Number  # capacity


def indirect(
    hot: ThermalMass, cold: ThermalMass, loop: FluidLoop, tank: Number, time: Number
) -> tuple[Number, Number, Number]:
    """Return the temperatures of the hot vessel, the cold one and the tank.

    Energy is conserved, so x = hot - tank and y = tank - cold form a linear system of two.
    """
    carried = loop.cold_side * loop.hot_side / loop.rate
    gained = (loop.hot_side - carried) / loop.tank
    a, b = -loop.hot_side / hot.capacity - gained, loop.cold_side / loop.tank
    c, d = gained - carried / cold.capacity, -b - loop.cold_side / cold.capacity
    mean = (a + d) / 2
    # The roots may be complex; a double one is parted by less than shows in the result.
    root = np.sqrt(((a - d) / 2) ** 2 + b * c + 0j)
    root = np.where(np.abs(root) < -1e-6 * mean, -1e-6 * mean, root)
    slow, fast = np.exp((mean + root) * time), np.exp((mean - root) * time)
    even, odd = (slow + fast).real / 2, ((slow - fast) / (2 * root)).real
    x0, y0 = hot.temperature - tank, tank - cold.temperature
    x = even * x0 + odd * ((a - mean) * x0 + b * y0)
    y = even * y0 + odd * (c * x0 + (d - mean) * y0)
    total = hot.capacity + cold.capacity + loop.tank
    now = tank + (hot.capacity * (x0 - x) + cold.capacity * (y - y0)) / total
    return now + x, now - y, now


def settled_loop_tank(hot: ThermalMass, cold: ThermalMass, loop: FluidLoop, time: Number) -> Number:
    """Return the temperature at which the tank both starts and ends, batch after batch."""
    starts = np.array([hot.temperature, cold.temperature]).reshape(2, -1)
    high, low = indirect(hot, cold, loop, starts, time)[2] - starts
    settled: Number = starts[1] + (starts[0] - starts[1]) * low / np.maximum(low - high, NEAR_ZERO)
    return settled


def settled_store(
    hot: ThermalMass,
    cold: ThermalMass,
    tank: Number,
    sides: tuple[Number, Number],
    times: tuple[Number, Number],
) -> Number:
    """Return the same for a tank that is charged by one vessel and later drawn by the other."""
    charged, drawn = (
        direct(ThermalMass(vessel.capacity, 1.0), ThermalMass(tank, 0.0), conducts, time)[1]
        for vessel, conducts, time in zip((hot, cold), sides, times, strict=True)
    )
    kept = charged * (1 - drawn)
    return (kept * hot.temperature + drawn * cold.temperature) / (kept + drawn)

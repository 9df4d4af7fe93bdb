"""A vessel with every value filled in, and what it costs to take it to its target by a utility."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pinchwise.model.case import CostLaw
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.differential_evolution import minimise
from pinchwise.thermo.conductance import Number, conductance, needed_ua
from pinchwise.topics.batch.plant import VesselSurface
from pinchwise.topics.batch.vessels.temperatures import ThermalMass, correction_time

# Areas and flows are searched from this share of their bounds upward.
_LEAST_SHARE = 1e-3


@dataclass(frozen=True, kw_only=True)
class BatchTerms:
    """What all vessels share. Prices are per kWh; `fluid_heat` is the loop's specific heat."""

    cycle: float  # hours
    batches: float  # a year
    annuity: float
    approach: float
    u: float
    electricity: float
    pump_power: float
    fluid_heat: float
    max_tank: float
    exchanger: CostLaw
    pump: CostLaw
    tank: CostLaw


@dataclass(frozen=True, kw_only=True)
class VesselCharge:
    """A vessel ready for rating. `utility_rate` is infinite for a utility that condenses."""

    name: str
    mass: float
    specific_heat: float
    supply: float
    target: float
    window: tuple[float, float]  # hours
    confined: bool
    surface: VesselSurface
    area: float | None
    u: float
    max_area: float
    max_flow: float
    utility: str
    utility_temperature: float
    utility_rate: float
    price: float  # of a kWh

    @property
    def body(self) -> ThermalMass:
        return ThermalMass(self.mass * self.specific_heat, self.supply)

    @property
    def seconds(self) -> float:
        return SECONDS_AN_HOUR * (self.window[1] - self.window[0])

    @property
    def choices(self) -> int:
        """How many variables its correction has: none if its surface is there already."""
        return 0 if self.area else 2 if self.surface == "exchanger" else 1


class UtilityCorrection(NamedTuple):
    """Heat and power are kWh a batch; `overrun` is the share by which it misses the window."""

    area: Number
    flow: Number
    conducts: Number
    time: Number
    heat: Number
    power: Number
    running: Number  # a year
    capital: Number
    overrun: Number


def within(bound: float, share: Number) -> Number:
    """Return a size up to a bound, spread evenly over its orders of magnitude."""
    size: Number = bound * _LEAST_SHARE ** (1 - share)
    return size


def priced(law: CostLaw, size: Number) -> Number:
    return law.fixed + law.per_area * size**law.exponent


def correct(
    charge: VesselCharge, terms: BatchTerms, start: Number, time_left: Number, choices: Floats
) -> UtilityCorrection:
    """Rate the correction from a temperature. A new surface is sized for a share of the time."""
    body = ThermalMass(charge.body.capacity, start)
    ends = charge.target, charge.utility_temperature
    flow: Number = 0.0
    rate: Number = np.inf
    capital: Number = 0.0
    if charge.surface == "exchanger":
        flow = charge.max_flow if charge.area else within(charge.max_flow, choices[1])
        rate = flow * charge.specific_heat
    area: Number = charge.area or 0.0
    if not charge.area:
        allowed = np.maximum(time_left, 1e-6) * (0.05 + 0.95 * choices[0]) * (1 - 1e-9)
        ua = needed_ua(correction_time(body, *ends, 1.0) / allowed, charge.utility_rate, rate)
        area = np.clip(ua / charge.u, _LEAST_SHARE * charge.max_area, charge.max_area)
        capital = priced(terms.exchanger, area)
        capital = capital + (priced(terms.pump, flow) if charge.surface == "exchanger" else 0.0)
    conducts = conductance(charge.u * area, charge.utility_rate, rate)
    time = correction_time(body, *ends, conducts)
    heat = body.capacity * np.abs(start - charge.target) / SECONDS_AN_HOUR
    power = terms.pump_power * flow * time / SECONDS_AN_HOUR
    running = terms.batches * (charge.price * heat + terms.electricity * power)
    overrun = np.maximum(time - time_left, 0.0) / charge.seconds
    return UtilityCorrection(area, flow, conducts, time, heat, power, running, capital, overrun)


def without_integration(charge: VesselCharge, terms: BatchTerms) -> UtilityCorrection:
    """Return the cheapest way to the target with no integration."""

    def rate(choices: Floats) -> tuple[Floats, Floats]:
        result = correct(charge, terms, charge.supply, charge.seconds, choices)
        cost = result.running + result.capital / terms.annuity
        return np.asarray(cost), np.asarray(result.overrun)

    best = minimise(rate, charge.choices) if charge.choices else np.empty(0)
    return correct(charge, terms, charge.supply, charge.seconds, best)

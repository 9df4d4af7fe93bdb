"""A vessel with every value filled in, and what it costs to take it to its target by a utility."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

import numpy as np

from pinchwise.model.case import CostLaw
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.global_search import minimise
from pinchwise.thermo.conductance import Number, conductance, needed_ua
from pinchwise.topics.batch.plant import VesselSurface
from pinchwise.topics.batch.vessels.temperatures import ThermalMass, correction_time

# Areas and flows are searched from this share of their bounds upward.
_LEAST_SHARE = 1e-3
_LEAST_MARGIN, _BISECTIONS = 0.1, 14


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
    # The equipment that limits the cycle, and what an hour more in each batch costs in a year.
    limiting: frozenset[str] = frozenset()
    hour_cost: float = 0.0
    capital_factor: float = 1.0

    def npv(self, capital: float, saving: float) -> float:
        return self.capital_factor * (self.annuity * saving - capital)

    def cost_of_time(self, extra_hours: Mapping[str, Number]) -> Number:
        """The cycle grows, or shrinks, as much as its limiting equipment is held longer."""
        if not self.hour_cost:
            return 0.0
        longest: Number = reduce(np.maximum, (extra_hours.get(name, 0.0) for name in self.limiting))
        return self.hour_cost * longest


class VesselUtility(NamedTuple):
    """`rate` is infinite for one that condenses. `price` and `co2` are those of a kWh."""

    name: str
    temperature: float
    rate: float
    price: float
    co2: float


class UtilityTurn(NamedTuple):
    """What one utility does in a correction. Its heat is kWh a batch."""

    utility: VesselUtility
    conducts: Number
    time: Number
    heat: Number


@dataclass(frozen=True, kw_only=True)
class VesselCharge:
    """A vessel ready for rating. Its `utilities` work in turn, and the last one finishes."""

    name: str
    equipment: str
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
    utilities: tuple[VesselUtility, ...]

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
    turns: tuple[UtilityTurn, ...]
    time: Number
    heat: Number
    power: Number
    running: Number  # a year
    capital: Number
    overrun: Number

    @property
    def co2(self) -> Number:
        """Tonnes a batch."""
        return sum(turn.heat * turn.utility.co2 for turn in self.turns)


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
    last = charge.utilities[-1]
    ends = charge.target, last.temperature
    flow: Number = 0.0
    rate: Number = np.inf
    capital: Number = 0.0
    if charge.surface == "exchanger":
        flow = charge.max_flow if charge.area else within(charge.max_flow, choices[1])
        rate = flow * charge.specific_heat
    area: Number = charge.area or 0.0
    if not charge.area:
        allowed = np.maximum(time_left, 1e-6) * (0.05 + 0.95 * choices[0]) * (1 - 1e-9)
        ua = needed_ua(correction_time(body, *ends, 1.0) / allowed, last.rate, rate)
        area = np.clip(ua / charge.u, _LEAST_SHARE * charge.max_area, charge.max_area)
        capital = priced(terms.exchanger, area)
        capital = capital + (priced(terms.pump, flow) if charge.surface == "exchanger" else 0.0)
    surfaces = [conductance(charge.u * area, utility.rate, rate) for utility in charge.utilities]
    turns = _in_turn(charge, start, surfaces, terms.approach, time_left)
    time = sum(turn.time for turn in turns)
    heat = body.capacity * np.abs(start - charge.target) / SECONDS_AN_HOUR
    power = terms.pump_power * flow * time / SECONDS_AN_HOUR
    bought = sum(turn.heat * turn.utility.price for turn in turns)
    running = terms.batches * (bought + terms.electricity * power)
    overrun = np.maximum(time - time_left, 0.0) / charge.seconds
    return UtilityCorrection(area, flow, turns, time, heat, power, running, capital, overrun)


def _in_turn(
    charge: VesselCharge, start: Number, surfaces: list[Number], approach: float, time_left: Number
) -> tuple[UtilityTurn, ...]:
    """Each cheaper utility works until it comes within the approach, or as long as time allows."""
    capacity, sign = charge.body.capacity, 1 if charge.supply > charge.target else -1

    def turns(margin: Number) -> tuple[UtilityTurn, ...]:
        found, now = [], start
        for utility, conducts in zip(charge.utilities, surfaces, strict=True):
            end: Number = charge.target
            if utility is not charge.utilities[-1]:
                end = sign * np.maximum(sign * utility.temperature + margin, sign * charge.target)
            time = correction_time(ThermalMass(capacity, now), end, utility.temperature, conducts)
            change = np.maximum(sign * (now - end), 0.0)
            found.append(UtilityTurn(utility, conducts, time, capacity * change / SECONDS_AN_HOUR))
            now = now - sign * change
        return tuple(found)

    def is_late(margin: Number) -> Number:
        return np.asarray(sum(turn.time for turn in turns(margin)) > time_left)

    least = max(approach, _LEAST_MARGIN)
    if len(charge.utilities) == 1 or not np.any(late := is_late(least)):
        return turns(least)
    low: Number = least
    high = np.where(late, max(abs(charge.supply - u.temperature) for u in charge.utilities), least)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        late = is_late(middle)
        low, high = np.where(late, middle, low), np.where(late, high, middle)
    return turns(high)


def without_integration(charge: VesselCharge, terms: BatchTerms) -> UtilityCorrection:
    """Return the cheapest way to the target with no integration."""

    def rate(choices: Floats) -> tuple[Floats, Floats]:
        result = correct(charge, terms, charge.supply, charge.seconds, choices)
        cost = result.running + result.capital / terms.annuity
        return np.asarray(cost), np.asarray(result.overrun)

    best = minimise(rate, charge.choices) if charge.choices else np.empty(0)
    return correct(charge, terms, charge.supply, charge.seconds, best)

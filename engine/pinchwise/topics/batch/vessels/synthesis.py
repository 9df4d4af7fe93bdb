"""The areas, flows and times of least annual cost for a pair of vessels (Ivanov et al., 2.2)."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from pinchwise.economics.money import Limits, payback
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.global_search import minimise
from pinchwise.thermo.conductance import Number
from pinchwise.topics.batch.record import Equipment, PairDesign, VesselCourse
from pinchwise.topics.batch.vessels.correction import UtilityCorrection, VesselCharge, correct
from pinchwise.topics.batch.vessels.schemes import (
    Exchange,
    SchemeEquipment,
    SchemeLayout,
    TemperaturePath,
)
from pinchwise.topics.batch.vessels.temperatures import ThermalMass, corrected

_END_TIMES = np.array([[0.0], [1.0]])
# Only in a running loop can a temperature or an approach turn round on the way.
_CHECKED_TIMES = np.linspace(0, 1, 9).reshape(-1, 1) ** 2
_DRAWN_TIMES = np.linspace(0, 1, 17).reshape(-1, 1)
_WORTHWHILE_SHARE = 0.1


class _RatedScheme(NamedTuple):
    exchange: Exchange
    corrections: tuple[UtilityCorrection, UtilityCorrection]
    power: Number
    saving: Number
    capital: Number
    violation: Number
    extra_hours: dict[str, Number]


class VesselPair(Struct, frozen=True):
    """A layout, set against the corrections that its two vessels need with no integration."""

    layout: SchemeLayout
    before: tuple[UtilityCorrection, UtilityCorrection]

    def optimise(self, limits: Limits) -> PairDesign | None:
        """Return the best design that keeps the windows, targets, approach and limits, if any."""
        first = self._search(limits, 0.0)
        # Passing next to no heat is a local optimum, which can hide a real design.
        worthwhile = _WORTHWHILE_SHARE * min(_one(alone.heat) for alone in self.before)
        if first is None or first.heat >= worthwhile:
            return first
        second = self._search(limits, worthwhile)
        return second if second and second.npv > first.npv else first

    def _search(self, limits: Limits, least_heat: float) -> PairDesign | None:
        size = self.layout.size + self.layout.hot.choices + self.layout.cold.choices
        cost = partial(self._cost, limits, least_heat)
        point = minimise(cost, size).reshape(-1, 1)
        return None if cost(point)[1].any() else self._design(point)

    def _cost(self, limits: Limits, least_heat: float, point: Floats) -> tuple[Floats, Floats]:
        rated = self._rate(
            point, _CHECKED_TIMES if self.layout.scheme == "indirect" else _END_TIMES
        )
        excess = np.maximum(rated.capital - limits.investment, 0)
        if np.isfinite(limits.payback):
            excess = excess + np.maximum(rated.capital - limits.payback * rated.saving, 0)
        violation = rated.violation + excess / (1 + np.abs(rated.capital))
        if least_heat:
            heat = self.before[1].heat - rated.corrections[1].heat
            violation = violation + np.maximum(1 - heat / least_heat, 0)
        cost = rated.capital / self.layout.terms.annuity - rated.saving
        return np.asarray(cost), np.asarray(violation)

    def _rate(self, point: Floats, moments: Floats) -> _RatedScheme:
        layout, terms = self.layout, self.layout.terms
        exchange = layout.exchange(point, moments)
        span = abs(layout.hot.supply - layout.cold.supply) + 1
        violation = np.maximum(terms.approach - exchange.approach, 0) / span
        power = terms.pump_power * exchange.pumped / SECONDS_AN_HOUR
        saving = -terms.batches * terms.electricity * power
        capital: Number = sum(item.cost for item in exchange.items if item.cost is not None)
        choices, after, extra = point[layout.size :], [], dict[str, Number]()
        courses = (layout.hot, exchange.hot, 1), (layout.cold, exchange.cold, -1)
        for (charge, course, sign), before in zip(courses, self.before, strict=True):
            temperatures = np.asarray(course.temperatures)
            left = charge.seconds - course.wait - course.time
            after.append(correct(charge, terms, temperatures[-1], left, choices))
            choices = choices[charge.choices :]
            past_target = np.maximum(sign * (charge.target - temperatures), 0).max(axis=0)
            violation = violation + after[-1].overrun + past_target / span
            saving = saving + before.running - after[-1].running
            longer = (course.wait + course.time + after[-1].time - before.time) / SECONDS_AN_HOUR
            extra[charge.equipment] = extra.get(charge.equipment, 0.0) + longer
        capital = capital + self._surfaces(after) - self._surfaces(self.before)
        saving = saving - terms.cost_of_time(extra)
        corrections = after[0], after[1]
        return _RatedScheme(exchange, corrections, power, saving, capital, violation, extra)

    def _surfaces(self, corrections: Sequence[UtilityCorrection]) -> Number:
        """Return what the utilities' surfaces cost. One vessel needs only the larger."""
        one, other = (correction.capital for correction in corrections)
        return np.maximum(one, other) if self.layout.is_one_vessel else one + other

    def _design(self, point: Floats) -> PairDesign:
        layout, rated = self.layout, self._rate(point, _DRAWN_TIMES)
        exchange, after = rated.exchange, rated.corrections
        # The cold vessel is drawn in the cycle in which it takes the hot one's heat.
        hot_start = layout.hot.window[0]
        cold_start = hot_start + (exchange.hot.wait - exchange.cold.wait) / SECONDS_AN_HOUR
        if layout.scheme == "stored":
            cold_start += (layout.cold.window[0] - hot_start) % layout.terms.cycle
        capital, saving = max(_one(rated.capital), 0.0), _one(rated.saving)
        power = rated.power + sum(
            a.power - b.power for a, b in zip(after, self.before, strict=True)
        )
        tank = zip(exchange.tank, (hot_start, cold_start), strict=False)
        return PairDesign(
            scheme=layout.scheme,
            hot=_course(layout.hot, hot_start, exchange.hot, after[0]),
            cold=_course(layout.cold, cold_start, exchange.cold, after[1]),
            tank=tuple(item for course, start in tank for item in _drawn(start, course)),
            equipment=(*map(_equipment, exchange.items), *self._resized(after)),
            heat=_one(self.before[1].heat - after[1].heat),
            electricity=_one(power),
            approach=_one(exchange.approach),
            capital=capital,
            saving=saving,
            payback=payback(capital, saving),
            npv=layout.terms.npv(capital, saving),
            co2=layout.terms.batches
            * _one(sum(b.co2 - a.co2 for a, b in zip(after, self.before, strict=True))),
            extra_hours={name: _one(hours) for name, hours in rated.extra_hours.items()},
            time_cost=_one(layout.terms.cost_of_time(rated.extra_hours)),
        )

    def _resized(self, after: Sequence[UtilityCorrection]) -> Iterator[Equipment]:
        """A surface for the utility that is yet to be bought counts with its extra cost."""
        charges = self.layout.hot, self.layout.cold
        if self.layout.is_one_vessel and any(charge.choices for charge in charges):
            extra = self._surfaces(after) - self._surfaces(self.before)
            area = np.maximum(after[0].area, after[1].area)
            yield _equipment(SchemeEquipment("correction", charges[0].equipment, area, extra))
            return
        for charge, new, old in zip(charges, after, self.before, strict=True):
            if charge.choices:
                extra = new.capital - old.capital
                yield _equipment(SchemeEquipment("correction", charge.name, new.area, extra))


def best_design(
    layouts: Sequence[SchemeLayout],
    before: tuple[UtilityCorrection, UtilityCorrection],
    limits: Limits,
) -> tuple[PairDesign, bool] | None:
    """Return the design of highest NPV, and whether it keeps the limits; one that does is best."""
    found = []
    for pair in (VesselPair(layout, before) for layout in layouts):
        if design := pair.optimise(Limits()):
            keeps = design.capital <= limits.investment and (
                limits.payback == np.inf or design.capital <= limits.payback * design.saving
            )
            smaller = None if keeps or design.npv <= 0 else pair.optimise(limits)
            found.append((smaller, True) if smaller and smaller.npv > 0 else (design, keeps))
    return max(found, key=lambda item: (item[1] and item[0].npv > 0, item[0].npv), default=None)


def _one(value: Number) -> float:
    return float(np.asarray(value).flat[0])


def _equipment(item: SchemeEquipment) -> Equipment:
    cost = None if item.cost is None else _one(item.cost)
    return Equipment(item.kind, item.serves or None, _one(item.size), cost)


def _drawn(start: float, course: TemperaturePath) -> list[tuple[float, float]]:
    hours = start + (course.wait + _DRAWN_TIMES * course.time) / SECONDS_AN_HOUR
    return list(zip(hours.ravel().tolist(), np.ravel(course.temperatures).tolist(), strict=True))


def _course(
    charge: VesselCharge, start: float, course: TemperaturePath, after: UtilityCorrection
) -> VesselCourse:
    integrating = _drawn(start, course)
    correcting = [integrating[-1]]
    for turn in after.turns:
        body, times = ThermalMass(charge.body.capacity, correcting[-1][1]), _DRAWN_TIMES * turn.time
        finish = corrected(body, turn.utility.temperature, turn.conducts, times)
        correcting += _drawn(correcting[-1][0], TemperaturePath(0.0, turn.time, finish))[1:]
    return VesselCourse(
        name=charge.name,
        utility=charge.utilities[-1].name,
        utility_heats={turn.utility.name: _one(turn.heat) for turn in after.turns},
        integration_time=_one(course.time) / SECONDS_AN_HOUR,
        handover=integrating[-1][1],
        correction_time=_one(after.time) / SECONDS_AN_HOUR,
        correction_heat=_one(after.heat),
        correction_flow=_one(after.flow) or None,
        history=tuple(dict.fromkeys([(start, charge.supply), *integrating, *correcting[1:]])),
    )

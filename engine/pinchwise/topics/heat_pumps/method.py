"""Heat pumps sized on the grand composite (Smith et al. 2000, sections 5.8 and 5.9)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pinchwise.model.case import known
from pinchwise.model.constants import KELVIN
from pinchwise.model.record.energy import PinchPosition
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.grand_composite import PocketlessCurve, level_line, trial_levels
from pinchwise.pinch.table_edits import fall_in_targets, with_loads
from pinchwise.thermo.cycles import work_ratio
from pinchwise.topics.heat_pumps.case import HeatPump
from pinchwise.topics.heat_pumps.record import PlacedHeatPump

_TRIAL_LEVELS = 25
# A cycle needs some lift even where ΔTmin is zero.
_LEAST_LIFT = 1.0


class LiftScope(NamedTuple):
    """Heat to spare at the evaporator's temperature, and heat of use at the condenser's."""

    evaporator: float
    condenser: float
    source: float
    sink: float

    @property
    def lift(self) -> float:
        return self.condenser - self.evaporator

    @property
    def heat(self) -> float:
        return min(self.source, self.sink)


class HeatPumpCycle(NamedTuple):
    evaporator: float
    condenser: float
    cop: float
    delivered: float
    fitting: float  # the most that could be delivered wholly across the pinch

    @property
    def power(self) -> float:
        return self.delivered / self.cop

    @property
    def crossing(self) -> float:
        return min(self.delivered, self.fitting)

    @property
    def heat_per_kelvin(self) -> float:
        return self.crossing / (self.condenser - self.evaporator)

    @property
    def absorbed(self) -> float:
        return self.delivered - self.power


def scopes(
    pocketless: PocketlessCurve, dt_min: float, pump: HeatPump, most_lift: float
) -> Iterator[LiftScope]:
    """Yield pairs of temperatures to try. One that is open is tried within `most_lift`."""
    half, below, above = (
        dt_min / 2,
        pocketless.source.temperature[0],
        pocketless.sink.temperature[-1],
    )
    coldest = max(below - most_lift + dt_min, half + 1 - KELVIN)
    cold = _trials(
        pump.evaporator, trial_levels(pocketless.source, coldest, below, _TRIAL_LEVELS) - half
    )
    hottest = above + most_lift - dt_min
    hot = _trials(
        pump.condenser, trial_levels(pocketless.sink, above, hottest, _TRIAL_LEVELS) + half
    )
    sinks = list(zip(hot.tolist(), pocketless.takes(hot - half).tolist(), strict=True))
    is_stated = pump.evaporator is not None and pump.condenser is not None
    for evaporator, source in zip(
        cold.tolist(), pocketless.gives(cold + half).tolist(), strict=True
    ):
        for condenser, sink in sinks:
            scope = LiftScope(evaporator, condenser, source, sink)
            if is_stated or (scope.heat > 0 and _LEAST_LIFT <= scope.lift <= most_lift + 1e-6):
                yield scope


def _trials(stated: float | None, open_levels: Floats) -> Floats:
    return open_levels if stated is None else np.array([stated])


def widest_scope(pocketless: PocketlessCurve, dt_min: float, most_lift: float) -> LiftScope | None:
    """Return the pair of temperatures that moves the most heat for each kelvin of lift."""
    found = scopes(pocketless, dt_min, HeatPump(name=""), most_lift)
    return max(found, key=lambda scope: scope.heat / scope.lift, default=None)


def cycles(
    pocketless: PocketlessCurve, dt_min: float, pump: HeatPump, most_lift: float
) -> Iterator[HeatPumpCycle]:
    """Yield the pump at each pair of temperatures, as large as the curve allows or as stated."""
    for scope in scopes(pocketless, dt_min, pump, most_lift):
        cop = pump.cop or 1 + 1 / work_ratio(*scope[:2], known(pump.efficiency))
        fitting = min(scope.sink, scope.source * cop / (cop - 1))
        yield HeatPumpCycle(scope.evaporator, scope.condenser, cop, pump.duty or fitting, fitting)


def with_pump(table: SegmentTable, cycle: HeatPumpCycle) -> SegmentTable:
    low, high = cycle.evaporator, cycle.condenser
    return with_loads(table, (low, low, -cycle.absorbed), (high, high, cycle.delivered))


def place_pump(
    name: str, table: SegmentTable, pocketless: PocketlessCurve, dt_min: float, cycle: HeatPumpCycle
) -> PlacedHeatPump:
    low, high = cycle.evaporator + dt_min / 2, cycle.condenser - dt_min / 2
    position: PinchPosition = "across"
    if not pocketless.gives(low).item():
        position = "above"
    elif not pocketless.takes(high).item():
        position = "below"
    heating, cooling = fall_in_targets(pocketless.curve, with_pump(table, cycle), dt_min)
    return PlacedHeatPump(
        name=name,
        position=position,
        evaporator=cycle.evaporator,
        condenser=cycle.condenser,
        lift=cycle.condenser - cycle.evaporator,
        cop=cycle.cop,
        absorbed=cycle.absorbed,
        delivered=cycle.delivered,
        power=cycle.power,
        heating_saved=heating,
        cooling_saved=cooling,
        lines=(level_line(cycle.absorbed, low), level_line(cycle.delivered, high)),
    )

"""The three ways to pass heat between two vessels, each rated from a point of the unit cube."""

from typing import NamedTuple

import numpy as np
from msgspec import Struct

from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.time_slices import shared_window
from pinchwise.thermo.conductance import Number, conductance
from pinchwise.topics.batch.plant import Scheme, VesselSurface
from pinchwise.topics.batch.vessels import temperatures
from pinchwise.topics.batch.vessels.correction import BatchTerms, VesselCharge, priced, within
from pinchwise.topics.batch.vessels.temperatures import FluidLoop, ThermalMass

_SHORTEST_SHARE = 1e-3


class SchemeEquipment(NamedTuple):
    """A piece of equipment. Its size is in m², kg/s or kg; `cost` is None if it is there."""

    kind: str
    serves: str
    size: Number
    cost: Number | None


class TemperaturePath(NamedTuple):
    """A vessel's part in a scheme: it waits, then passes through these temperatures."""

    wait: float
    time: Number
    temperatures: Number


class Exchange(NamedTuple):
    """`pumped` is kg a batch, and `approach` the least at any end of any surface."""

    hot: TemperaturePath
    cold: TemperaturePath
    tank: tuple[TemperaturePath, ...]
    approach: Number
    pumped: Number
    items: tuple[SchemeEquipment, ...]


class _LoopSide(NamedTuple):
    """`pinched` is the share of the difference between the inlets that is left at the tight end."""

    conducts: Number
    pinched: Number
    flow: Number
    items: tuple[SchemeEquipment, ...]


class SchemeLayout(Struct, frozen=True):
    """A scheme, and for each vessel whether the loop uses its own jacket or coil."""

    scheme: Scheme
    hot: VesselCharge
    cold: VesselCharge
    terms: BatchTerms
    own: tuple[bool, bool] = (False, False)

    @property
    def size(self) -> int:
        """The number of variables."""
        if self.scheme == "direct":
            return 4
        return (3 if self.scheme == "indirect" else 4) + sum(self._side_sizes)

    @property
    def is_one_vessel(self) -> bool:
        """Then one surface, and one pump, serve both its cooling and its heating."""
        return self.hot.equipment == self.cold.equipment

    @property
    def _side_sizes(self) -> list[int]:
        pairs = zip((self.hot, self.cold), self.own, strict=True)
        first, second = (0 if own else 1 if charge.confined else 2 for charge, own in pairs)
        return [first, 0 if self.is_one_vessel else second]

    @property
    def longest_times(self) -> tuple[float, float]:
        """The seconds that each vessel has for integration."""
        cycle = self.terms.cycle
        if self.scheme != "stored":
            shared = SECONDS_AN_HOUR * shared_window(self.hot.window, self.cold.window, cycle)[0]
            return shared, shared
        # The tank serves one vessel at a time, each from the start of its window.
        lag = SECONDS_AN_HOUR * ((self.cold.window[0] - self.hot.window[0]) % cycle)
        return min(self.hot.seconds, lag), min(self.cold.seconds, SECONDS_AN_HOUR * cycle - lag)

    def exchange(self, point: Floats, moments: Floats) -> Exchange:
        """`moments` is a column of shares of the time, from 0 to 1."""
        rate = {"direct": self._direct, "indirect": self._indirect, "stored": self._stored}
        return rate[self.scheme](point, moments)

    def _time(self, side: int, share: Number) -> Number:
        return self.longest_times[side] * np.maximum(share, _SHORTEST_SHARE)

    def _together(
        self, time: Number, hot: Number, cold: Number
    ) -> tuple[TemperaturePath, TemperaturePath]:
        _, first, second = shared_window(self.hot.window, self.cold.window, self.terms.cycle)
        return TemperaturePath(SECONDS_AN_HOUR * first, time, hot), TemperaturePath(
            SECONDS_AN_HOUR * second, time, cold
        )

    def _pump(self, serves: str, flow: Number) -> SchemeEquipment:
        return SchemeEquipment("pump", serves, flow, priced(self.terms.pump, flow))

    def _direct(self, point: Floats, moments: Floats) -> Exchange:
        hot, cold, terms = self.hot, self.cold, self.terms
        time, area = self._time(0, point[0]), within(min(hot.max_area, cold.max_area), point[1])
        flows = within(hot.max_flow, point[2]), within(cold.max_flow, point[3])
        rates = flows[0] * hot.specific_heat, flows[1] * cold.specific_heat
        conducts = conductance(terms.u * area, *rates)
        warm, cool = temperatures.direct(hot.body, cold.body, conducts, moments * time)
        approach = np.min(warm - cool, axis=0) * (1 - conducts / np.minimum(*rates))
        items = (
            SchemeEquipment("exchanger", "", area, priced(terms.exchanger, area)),
            self._pump(hot.name, flows[0]),
            self._pump(cold.name, flows[1]),
        )
        pumped = (flows[0] + flows[1]) * time
        return Exchange(*self._together(time, warm, cool), (), approach, pumped, items)

    def _loop(
        self, point: Floats
    ) -> tuple[FluidLoop, Number, _LoopSide, _LoopSide, tuple[SchemeEquipment, ...]]:
        """Return the loop, its flow, its two sides and all its equipment."""
        terms, split = self.terms, 2 + self._side_sizes[0]
        flow = within(max(self.hot.max_flow, self.cold.max_flow), point[0])
        mass, rate = within(terms.max_tank, point[1]), flow * terms.fluid_heat
        first = self._side(self.hot, self.own[0], rate, point[2:split])
        if self.is_one_vessel:
            second = self._side(self.cold, self.own[1], rate, point[2:split])._replace(items=())
        else:
            second = self._side(self.cold, self.own[1], rate, point[split:])
        tank = SchemeEquipment("tank", "", mass, priced(terms.tank, mass / 1000))
        loop = FluidLoop(first.conducts, second.conducts, rate, mass * terms.fluid_heat)
        return loop, flow, first, second, (*first.items, *second.items, self._pump("", flow), tank)

    def _side(self, charge: VesselCharge, own: bool, loop_rate: Number, point: Floats) -> _LoopSide:
        area = (charge.area or 0.0) if own else within(charge.max_area, point[0])
        stirred = own or charge.confined
        kind: VesselSurface = charge.surface if own else "coil" if stirred else "exchanger"
        flow = 0.0 if stirred else within(charge.max_flow, point[1])
        rate = np.inf if stirred else flow * charge.specific_heat
        conducts = conductance((charge.u if stirred else self.terms.u) * area, loop_rate, rate)
        cost = None if own else priced(self.terms.exchanger, area)
        items = [SchemeEquipment(kind, charge.equipment, area, cost)]
        items += [] if stirred else [self._pump(charge.equipment, flow)]
        return _LoopSide(conducts, 1 - conducts / np.minimum(loop_rate, rate), flow, tuple(items))

    def _indirect(self, point: Floats, moments: Floats) -> Exchange:
        hot, cold, time = self.hot.body, self.cold.body, self._time(0, point[0])
        loop, flow, first, second, items = self._loop(point[1:])
        settled = temperatures.settled_loop_tank(hot, cold, loop, time)
        warm, cool, tank = temperatures.indirect(hot, cold, loop, settled, moments * time)
        heated = tank + (warm - tank) * first.conducts / loop.rate
        gaps = np.minimum((warm - tank) * first.pinched, (heated - cool) * second.pinched)
        courses = self._together(time, warm, cool)
        pumped = (flow + first.flow + second.flow) * time
        stored = TemperaturePath(courses[0].wait, time, tank)
        return Exchange(*courses, (stored,), np.min(gaps, axis=0), pumped, items)

    def _stored(self, point: Floats, moments: Floats) -> Exchange:
        hot, cold = self.hot.body, self.cold.body
        times = self._time(0, point[0]), self._time(1, point[1])
        loop, flow, first, second, items = self._loop(point[2:])
        sides = first.conducts, second.conducts
        empty = ThermalMass(
            loop.tank, temperatures.settled_store(hot, cold, loop.tank, sides, times)
        )
        warm, rising = temperatures.direct(hot, empty, first.conducts, moments * times[0])
        full = ThermalMass(loop.tank, np.asarray(rising)[-1])
        falling, cool = temperatures.direct(full, cold, second.conducts, moments * times[1])
        gaps = np.minimum((warm - rising) * first.pinched, (falling - cool) * second.pinched)
        return Exchange(
            TemperaturePath(0.0, times[0], warm),
            TemperaturePath(0.0, times[1], cool),
            (TemperaturePath(0.0, times[0], rising), TemperaturePath(0.0, times[1], falling)),
            np.min(gaps, axis=0),
            (flow + first.flow) * times[0] + (flow + second.flow) * times[1],
            items,
        )


def layouts(
    scheme: Scheme, hot: VesselCharge, cold: VesselCharge, terms: BatchTerms
) -> list[SchemeLayout]:
    """Return each way to build a scheme in the time that there is."""
    ways = [[False], [False]] if scheme == "direct" else [_surfaces(hot), _surfaces(cold)]
    found = (SchemeLayout(scheme, hot, cold, terms, (a, b)) for a in ways[0] for b in ways[1])
    alike = hot.confined == cold.confined
    return [
        layout
        for layout in found
        if min(layout.longest_times) > 0
        and (not layout.is_one_vessel or (alike and layout.own[0] == layout.own[1]))
    ]


def _surfaces(charge: VesselCharge) -> list[bool]:
    if not charge.area or charge.surface == "exchanger":
        return [False]
    return [True] if charge.confined else [True, False]

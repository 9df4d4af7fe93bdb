"""The best operation of hardware that is given: the least bill that meets every target."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from pinchwise.model.case import CostLaw, Material
from pinchwise.model.network import Network
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.practice.area import AreaOption
from pinchwise.retrofit.practice.field import FieldPractice
from pinchwise.retrofit.sizing.descent import Descent
from pinchwise.retrofit.sizing.hardware.area_table import AreaTable
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import Prices, RetrofitTerms
from pinchwise.thermo.fixed_area import Hardware
from pinchwise.thermo.rating import rate_unit
from pinchwise.thermo.shells import ANY_LOADING
from pinchwise.thermo.simulation import Simulation

_FREE = CostLaw(0.0, 0.0, 1.0)
# A kW toward a target is worth this many times the dearest utility, which costs 1.
_TARGET_WORTH = 20.0
# A utility that is free is still not used for nothing.
_LEAST_PRICE = 1e-3
_STEPS, _FRESH_STARTS = 60, 3
_START_PRECISION = 1e-4
_IDLE_SHARE = 1e-7


class _TargetsFirst(RetrofitTerms):
    """A stream may fall short of its target if it must, so that there is always an answer."""

    @cached_property
    def unit_prices(self) -> dict[str, float]:
        prices = {item.name: item.price or 0.0 for item in self.case.utilities}
        dearest = max(map(abs, prices.values()), default=0.0) or 1.0
        scaled = {name: price / dearest + _LEAST_PRICE for name, price in prices.items()}
        return scaled | {s.name: -_TARGET_WORTH for s in self.case.streams if not s.vented}

    def duty_range(self, stream: str) -> tuple[float, float]:
        return 0.0, self.case.stream[stream].duty * self.runs(stream)


def best_operation(
    terms: RetrofitTerms, start: Network, hardware: Mapping[str, Hardware]
) -> Network:
    """Return the network at its best duties and fractions. Only `hardware` limits any area."""
    idle: set[str] = set()
    while True:
        network = _operation_without(idle, terms, start, hardware)
        working = (u for u in network.units.values() if u.duty and u.name not in idle)
        gaps = {unit.name: rate_unit(network, unit).approach for unit in working}
        if min(gaps.values(), default=math.inf) > 0:
            return network
        # Less duty does not help where the inlets cause the cross, so the unit must be stopped.
        idle.add(min(sorted(gaps), key=gaps.__getitem__))


def _operation_without(
    idle: Collection[str], terms: RetrofitTerms, start: Network, hardware: Mapping[str, Hardware]
) -> Network:
    limited, structure = (
        _within(terms, start, hardware),
        Structure.of(_free_running(terms, start, hardware)),
    )
    for streams in structure.parts(structure.routes):
        if structure.units_of(streams):
            part = Subnetwork(limited, structure, streams)
            point = _best_point(part, hardware, idle)
            duties = point[: part.count] * (
                point[: part.count] > _IDLE_SHARE * part.data.largest_duty
            )
            structure.duties |= zip(part.units, duties.tolist(), strict=True)
            structure.routes |= part.routes_at(point)
    units = (replace(unit, duty=structure.duties[name]) for name, unit in start.units.items())
    return Network(terms.case, units, {name: structure.routes[name] for name in start.order})


def _free_running(
    terms: RetrofitTerms, start: Network, hardware: Mapping[str, Hardware]
) -> Network:
    case, units = terms.case, start.units.values()
    running = {u.name: case.role(u.hot, u.cold) for u in units if terms.runs(u.hot, u.cold)}
    exchangers = {name: hardware[name] for name, role in running.items() if role == "exchanger"}
    heats = {stream.name: stream.duty for stream in case.streams}
    network = Network(
        case, (replace(u, duty=u.duty * (u.name in running)) for u in units), start.order
    )
    simulation = Simulation(exchangers, running.keys() - exchangers.keys(), heats)
    return simulation.settled(network, _START_PRECISION) or network


def _within(
    terms: RetrofitTerms, start: Network, hardware: Mapping[str, Hardware]
) -> RetrofitTerms:
    """Of the rules of practice, only those on flows and firing bind what is already built."""
    ordered = dict.fromkeys(start.units, (AreaOption(0.0, 0.0, _FREE),))
    ordered |= {n: (AreaOption(each.area, 0.0, _FREE, most=0.0),) for n, each in hardware.items()}
    firing = {name: (0.0, most) for name, (_, most) in terms.practice.firing.items()}
    return _TargetsFirst(
        terms.case,
        terms.surfaces,
        terms.min_approach,
        Prices(1.0, Material(_FREE, _FREE), {}),
        ordered=ordered,
        shell_limits=ANY_LOADING,
        thresholds=terms.thresholds,
        practice=FieldPractice(flows=terms.practice.flows, firing=firing),
        loads=terms.loads,
    )


def _best_point(
    part: Subnetwork, hardware: Mapping[str, Hardware], idle: Collection[str]
) -> Floats:
    if part.shells:
        counts = [hardware[unit].shells if unit in hardware else 0 for unit in part.units]
        part = part.with_shells(
            replace(part.shells, counts=np.array(counts, dtype=float)), part.start
        )
    costs = AreaTable(part).decided(np.zeros(len(part.units), dtype=np.intp))
    stopped = np.flatnonzero([unit in idle for unit in part.units])
    best = Descent(LinearSolver(), part, costs).with_duty_range(stopped, 0.0, 0.0)
    tolerance = best.money * 1e-6
    for _ in range(_FRESH_STARTS):
        best = best.afresh().run(_STEPS, tolerance).made_feasible()
    return best.point

"""Refrigeration levels and shaft work (Smith et al. 2000, sections 5.9 and 8.3)."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal

import numpy as np

from pinchwise.model.case import known
from pinchwise.model.constants import KELVIN
from pinchwise.model.record.energy import Curve
from pinchwise.pinch.cascade import as_points
from pinchwise.pinch.grand_composite import PocketlessCurve, level_line, trial_levels
from pinchwise.thermo.cycles import work_ratio
from pinchwise.thermo.exergy import heat_exergy
from pinchwise.topics.refrigeration.case import Refrigeration
from pinchwise.topics.refrigeration.record import (
    RefrigerationLevel,
    RefrigerationOption,
    RefrigerationTargets,
)

_TRIAL_LEVELS = 100
_NAMES = {
    "add": "A further refrigeration level",
    "move": "Moving a refrigeration level",
    "reject": "Condensing refrigerant in the process",
}


class RefrigeratedLoad:
    """The cooling that is too cold for whatever cools the condenser."""

    def __init__(self, pocketless: PocketlessCurve, dt_min: float, system: Refrigeration) -> None:
        self.pocketless, self.system, self.half = pocketless, system, dt_min / 2
        self.efficiency = known(system.efficiency)
        self.free = pocketless.gives(system.condenser - self.half).item()
        self.levels = self._loaded(system.levels)
        self.load = sum(level.load for level in self.levels)
        self.power = sum(level.power for level in self.levels)
        served = pocketless.gives(system.levels[-1] + self.half).item()
        self.unserved = pocketless.curve.cold_utility - max(served, self.free)

    def targets(self) -> RefrigerationTargets:
        options = map(_best, (self._added(), self._moved(), self._rejected()))
        return RefrigerationTargets(
            condenser=self.system.condenser,
            levels=self.levels,
            load=self.load,
            unserved=self.unserved,
            power=self.power,
            least_power=self.least_power,
            options=tuple(o for o in options if o and o.power_saved > 1e-9 * self.power),
        )

    def _loaded(self, evaporators: Sequence[float]) -> tuple[RefrigerationLevel, ...]:
        """Fill the warmest level first."""
        falling = sorted(evaporators, reverse=True)
        taken = np.maximum(self.pocketless.gives(np.array(falling) + self.half), self.free).tolist()
        return tuple(
            RefrigerationLevel(
                evaporator=level,
                load=end - start,
                power=(end - start) * work_ratio(level, self.system.condenser, self.efficiency),
                line=level_line(end - start, level + self.half, start),
            )
            for level, (start, end) in zip(falling, pairwise([self.free, *taken]), strict=True)
        )

    @property
    def least_power(self) -> float:
        """Integrate the exergy of the served load, each kW at the warmest level that takes it."""
        source, exergy = self.pocketless.source, 0.0
        points = as_points(source.flow, source.temperature - self.half)
        for (start, warm), (end, cold) in pairwise(points):
            first, last = max(start, self.free), min(end, self.free + self.load)
            if last > first:
                one, other = np.interp([first, last], [start, end], [warm, cold]).tolist()
                exergy -= heat_exergy(last - first, one, other, self.system.condenser)
        return exergy / self.efficiency

    def _trial_evaporators(self) -> list[float]:
        coldest = min(self.system.levels[-1] + self.half, self.pocketless.source.temperature[-1])
        bounds = max(coldest, self.half + 1 - KELVIN), self.system.condenser - 2 * self.half
        levels = trial_levels(self.pocketless.source, *bounds, _TRIAL_LEVELS) - self.half
        return [level for level in levels.tolist() if level not in self.system.levels]

    def _added(self) -> Iterator[RefrigerationOption]:
        for new in self._trial_evaporators():
            yield from self._relevelled("add", new, new, self.system.levels)

    def _moved(self) -> Iterator[RefrigerationOption]:
        for new in self._trial_evaporators():
            for old in self.system.levels:
                kept = [level for level in self.system.levels if level != old]
                yield from self._relevelled("move", old, new, kept)

    def _relevelled(
        self, kind: Literal["add", "move"], old: float, new: float, kept: Sequence[float]
    ) -> Iterator[RefrigerationOption]:
        levels = self._loaded([*kept, new])
        if math.isclose(sum(level.load for level in levels), self.load):
            own = next(level for level in levels if level.evaporator == new)
            power = sum(level.power for level in levels)
            yield self._option(kind, old, new, own.load, power, own.line)

    def _rejected(self) -> Iterator[RefrigerationOption]:
        """One level may condense against a sink of the process that is colder than the water."""
        system, sink = self.system, self.pocketless.sink
        bounds = sink.temperature[-1], system.condenser - self.half
        trials = (trial_levels(sink, *bounds, _TRIAL_LEVELS) + self.half).tolist()
        for condenser in trials if system.process_condenser is None else [system.process_condenser]:
            wanted = self.pocketless.takes(condenser - self.half).item()
            for level in self.levels:
                cold = level.evaporator
                if cold < condenser and system.process_level in (None, cold):
                    ratio = work_ratio(cold, condenser, self.efficiency)
                    absorbed = min(level.load, wanted / (1 + ratio))
                    saved = absorbed * (work_ratio(cold, system.condenser, self.efficiency) - ratio)
                    heat = absorbed * (1 + ratio)
                    line = level_line(heat, condenser - self.half)
                    yield self._option("reject", cold, condenser, heat, self.power - saved, line)

    def _option(
        self,
        kind: Literal["add", "move", "reject"],
        level: float,
        temperature: float,
        heat: float,
        power: float,
        line: Curve,
    ) -> RefrigerationOption:
        return RefrigerationOption(
            name=_NAMES[kind],
            kind=kind,
            level=level,
            temperature=temperature,
            heat=heat,
            power=power,
            power_saved=self.power - power,
            line=line,
        )


def _best(options: Iterable[RefrigerationOption]) -> RefrigerationOption | None:
    return max(options, key=lambda option: option.power_saved, default=None)

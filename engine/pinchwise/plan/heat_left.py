"""What a plant still buys or throws away, in each period, once some of a plan is built."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pinchwise.model.case import KINDS, Kind, Period, Segment, Utility, known
from pinchwise.model.network import Network
from pinchwise.model.part_names import vent_of
from pinchwise.numerics.arrays import Floats
from pinchwise.thermo.profile import Profile, stretch_of
from pinchwise.thermo.rating import side_of
from pinchwise.thermo.surfaces import utility_loads

_NOISE_SHARE = 1e-7


@dataclass(frozen=True, eq=False)
class HeatLeft:
    """A stretch of a stream in a heater or a cooler, or with no `utility` on its way to a vent."""

    unit: str
    stream: str
    kind: Kind
    segments: tuple[Segment, ...]
    utility: Utility | None

    @property
    def duty(self) -> float:
        return math.fsum(segment.duty for segment in self.segments)

    @property
    def price(self) -> float:
        return known(self.utility.price) if self.utility else 0.0

    @cached_property
    def corners(self) -> list[float]:
        return [self.segments[0].supply, *(segment.target for segment in self.segments)]

    def until(self, temperatures: Floats) -> Floats:
        """Return the heat from its inlet to each temperature, a phase change there included."""
        sign, heat = (1 if self.kind == "cold" else -1), np.zeros(np.shape(temperatures))
        for segment in self.segments:
            ahead = sign * (temperatures - segment.supply)
            share = np.clip(ahead / segment.span, 0, 1) if segment.span else ahead > -1e-9
            heat = heat + share * segment.duty
        return heat

    def after(self, heat: float) -> "Iterator[HeatLeft]":
        """Yield what is left once so much has been done ahead of it, if anything is."""
        if heat < self.duty * (1 - _NOISE_SHARE):
            rest = stretch_of(Profile(self.kind, self.segments), heat, self.duty, 1.0)
            yield replace(self, segments=tuple(rest)) if heat else self

    def first(self, heat: float, utility: Utility) -> "HeatLeft":
        """Return its first part, on another utility."""
        part = stretch_of(Profile(self.kind, self.segments), 0.0, heat, 1.0)
        return replace(
            self, unit=f"{self.unit} on {utility.name}", segments=tuple(part), utility=utility
        )


@dataclass(frozen=True, eq=False)
class PeriodLeft:
    """`network` is as the proposal leaves it; `heats` and `loads` count later items too."""

    period: Period
    network: Network
    heats: tuple[HeatLeft, ...]
    loads: Mapping[str, float]

    @classmethod
    def of(cls, period: Period, network: Network) -> "PeriodLeft":
        heats = (heat for heat in _heats(network) if heat.stream not in period.off)
        return cls(period, network, tuple(heats), utility_loads(network))

    def without(self, taken: Mapping[HeatLeft, float], *added: HeatLeft) -> "PeriodLeft":
        """Return the period with the first kW of some heats done otherwise."""
        loads = dict(self.loads)
        for heat, change in (*((h, -q) for h, q in taken.items()), *((h, h.duty) for h in added)):
            if heat.utility:
                loads[heat.utility.name] += change
        rest = (part for heat in self.heats for part in heat.after(taken.get(heat, 0.0)))
        return replace(self, heats=(*added, *rest), loads=loads)


@dataclass(frozen=True, eq=False)
class PlantLeft:
    """It has no periods if the case lists no network. `changes` counts structural ones."""

    periods: tuple[PeriodLeft, ...]
    changes: int = 0

    def with_periods(self, periods: Sequence[PeriodLeft], changes: int = 0) -> "PlantLeft":
        return replace(self, periods=tuple(periods), changes=self.changes + changes)

    def falls_to(self, after: "PlantLeft") -> tuple[dict[str, float], dict[str, float]]:
        """Return by how many kW, and how much money a year, each utility falls."""
        loads: dict[str, float] = {}
        money: dict[str, float] = {}
        for old, new in zip(self.periods, after.periods, strict=True):
            for utility in old.period.case.utilities:
                name = utility.name
                if fall := old.period.weight * (old.loads[name] - new.loads[name]):
                    loads[name] = loads.get(name, 0.0) + fall
                    money[name] = money.get(name, 0.0) + fall * known(utility.price)
        return loads, money


def _heats(network: Network) -> Iterator[HeatLeft]:
    case = network.case
    for unit in (unit for unit in network.units.values() if unit.duty > 0):
        for kind, other in zip(KINDS, KINDS[::-1], strict=True):
            if utility := case.utility.get(unit.side(other)):
                side = side_of(network, unit, kind)
                flow = unit.duty / (side.outlet - side.inlet)
                segments = tuple(stretch_of(side.profile, side.inlet, side.outlet, flow))
                yield HeatLeft(unit.name, unit.side(kind), kind, segments, utility)
    for stream in (stream for stream in case.streams if stream.vented):
        whole = HeatLeft(vent_of(stream.name, case), stream.name, "hot", stream.segments, None)
        yield from whole.after(network.exchanged(stream.name))

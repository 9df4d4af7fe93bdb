"""A batch plant as the auditor states it. Times are hours from the start of a cycle."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from pinchwise.model.case import CostLaw, Kind, Segment, Stream
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.model.problems import Place

VesselSurface: TypeAlias = Literal["jacket", "coil", "exchanger"]
StepKind: TypeAlias = Literal["process", "heat", "material", "labour"]
StoreKind: TypeAlias = Literal["stratified", "two tanks"]
Scheme: TypeAlias = Literal["direct", "indirect", "stored"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Vessel:
    """A charge that must go from `supply` to `target` between `start` and `stop`.

    A utility corrects it through `surface`, which is yet to be bought if it has no `area`, unless
    it is a step of a recipe. Charges in the same `equipment` share their surfaces.
    """

    name: str
    mass: float
    specific_heat: float
    supply: float
    target: float
    start: float
    stop: float
    confined: bool = False
    surface: VesselSurface | None = None
    area: float | None = None
    u: float | None = None
    utility: str | None = None
    utility_flow: float | None = None
    max_area: float | None = None
    max_flow: float | None = None
    equipment: str | None = None
    is_of_recipe: bool = False
    place: Place = field(default=Place(), compare=False)

    @property
    def kind(self) -> Kind:
        return "hot" if self.supply > self.target else "cold"

    @property
    def heat(self) -> float:
        """kWh a batch."""
        return self.mass * self.specific_heat * abs(self.supply - self.target) / SECONDS_AN_HOUR

    @property
    def utility_kind(self) -> Kind:
        return "cold" if self.kind == "hot" else "hot"


@dataclass(frozen=True, slots=True, kw_only=True)
class Reaction:
    """Heat in kWh that a reactor gives off evenly while it holds; negative if it takes heat up."""

    name: str
    equipment: str
    temperature: float
    heat: float
    start: float
    stop: float
    place: Place = field(default=Place(), compare=False)

    @property
    def kind(self) -> Kind:
        return "hot" if self.heat > 0 else "cold"

    @property
    def duty(self) -> float:
        return abs(self.heat) / (self.stop - self.start)


@dataclass(frozen=True, slots=True)
class BatchStep:
    """A time for which a piece of equipment is occupied, and what it is waiting for."""

    name: str
    equipment: str
    kind: StepKind
    start: float
    stop: float
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class BatchPlant:
    """A pump's cost law is over its flow in kg/s, and a tank's over its contents in tonnes.

    `value` is what one more batch would earn. `slack` has the hours by which a start may move.
    """

    cycle: float
    vessels: tuple[Vessel, ...] = ()
    steps: tuple[BatchStep, ...] = ()
    u: float | None = None
    pump_power: float | None = None
    pump_cost: CostLaw | None = None
    tank_cost: CostLaw | None = None
    max_tank: float | None = None
    reactions: tuple[Reaction, ...] = ()
    value: float | None = None
    store: StoreKind | None = None
    connection_cost: float | None = None
    slack: Mapping[str, float] = field(default_factory=dict)
    place: Place = field(default=Place(), compare=False)

    def loads(self) -> tuple[Stream, ...]:
        """Return its vessels and reactions as streams that run while these take place."""
        parts: list[tuple[Vessel | Reaction, Segment]] = [
            (v, Segment(v.supply, v.target, v.heat / (v.stop - v.start))) for v in self.vessels
        ]
        parts += [(r, Segment(r.temperature, r.temperature, r.duty)) for r in self.reactions]
        return tuple(
            Stream(item.name, item.kind, (segment,), times=(item.start, item.stop))
            for item, segment in parts
        )

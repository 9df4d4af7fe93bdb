"""A batch plant as the auditor states it. Times are hours from the start of a cycle."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from pinchwise.model.case import CostLaw, Kind
from pinchwise.model.problems import Place

VesselSurface: TypeAlias = Literal["jacket", "coil", "exchanger"]
StepKind: TypeAlias = Literal["process", "heat", "material", "labour"]
Scheme: TypeAlias = Literal["direct", "indirect", "stored"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Vessel:
    """A charge that must go from `supply` to `target` between `start` and `stop`.

    A utility corrects it through `surface`, which is yet to be bought if it has no `area`.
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
    place: Place = field(default=Place(), compare=False)

    @property
    def kind(self) -> Kind:
        return "hot" if self.supply > self.target else "cold"

    @property
    def utility_kind(self) -> Kind:
        return "cold" if self.kind == "hot" else "hot"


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
    """A pump's cost law is over its flow in kg/s, and a tank's over its contents in tonnes."""

    cycle: float
    vessels: tuple[Vessel, ...] = ()
    steps: tuple[BatchStep, ...] = ()
    u: float | None = None
    pump_power: float | None = None
    pump_cost: CostLaw | None = None
    tank_cost: CostLaw | None = None
    max_tank: float | None = None
    place: Place = field(default=Place(), compare=False)

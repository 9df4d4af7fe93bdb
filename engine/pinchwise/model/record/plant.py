"""The plant's data as the audit used them, and its existing network."""

from typing import Self

from msgspec import field

from pinchwise.model.case import Construction, Kind, Role, Segment, Stream, Utility
from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Pinch
from pinchwise.model.routes import Route


class StreamData(RecordPart, frozen=True, kw_only=True):
    name: str
    kind: Kind
    supply: float
    target: float
    duty: float
    segments: tuple[Segment, ...]
    zone: str | None
    vented: bool = False
    medium: str | None = None

    @classmethod
    def of(cls, stream: Stream) -> Self:
        return cls(**{name: getattr(stream, name) for name in cls.__struct_fields__})


class UtilityData(RecordPart, frozen=True, kw_only=True):
    name: str
    kind: Kind
    supply: float
    target: float
    price: float | None

    @classmethod
    def of(cls, utility: Utility) -> Self:
        return cls(**{name: getattr(utility, name) for name in cls.__struct_fields__})


class RatedUnit(RecordPart, frozen=True, kw_only=True):
    """A unit at work or on standby.

    `installed_area` is what stands today, and `built_area` what stands after a proposal.
    """

    name: str
    hot: str
    cold: str
    role: Role
    duty: float
    u: float
    required_area: float
    installed_area: float
    hot_in: float
    hot_out: float
    cold_in: float
    cold_out: float
    approach: float
    construction: Construction = "counter-current"
    shells: int | None = None
    correction_factor: float = 1.0
    built_area: float | None = None


class Mixer(RecordPart, frozen=True, kw_only=True):
    """Where branches join. A stream's mixers are numbered in the order of their splits."""

    name: str
    stream: str
    inlets: tuple[float, ...]
    outlet: float


class ExistingNetwork(RecordPart, frozen=True, kw_only=True):
    """The network as it runs today. Costs are yearly."""

    hot_utility: float
    cold_utility: float
    recovery: float
    utility_loads: dict[str, float]
    heating_cost: float
    cooling_cost: float
    avoidable_cost: float
    equivalent_dt_min: float | None
    diagnosis_pinch: Pinch
    cross_pinch: dict[str, float]
    cross_pinch_cost: dict[str, float]
    structure_limit: float | None = None
    pinching: tuple[str, ...] = ()
    exchangers: tuple[RatedUnit, ...]
    order: dict[str, Route]
    mixers: tuple[Mixer, ...]
    loops: tuple[tuple[str, ...], ...]
    utility_paths: tuple[tuple[str, ...], ...]
    subnetworks: tuple[tuple[str, ...], ...]
    vented: dict[str, float] = field(default_factory=dict)

    @property
    def bill(self) -> float:
        return self.heating_cost + self.cooling_cost

    def cost_of(self, utility: UtilityData) -> float | None:
        return None if utility.price is None else utility.price * self.utility_loads[utility.name]

    def recovery_at(self, heating: float) -> float:
        """Return the heat that these streams recover if so much heating is still bought."""
        return max(self.recovery + self.hot_utility - heating, 0.0)

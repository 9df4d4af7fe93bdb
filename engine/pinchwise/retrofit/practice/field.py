"""The rules of field practice that are in force. With none of them, it is textbook practice."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from msgspec import Struct

from pinchwise.retrofit.practice.area import AreaPieces
from pinchwise.retrofit.practice.flows import FlowLimits
from pinchwise.retrofit.practice.pressure import PressureDrops
from pinchwise.retrofit.practice.vessels import VesselPoint


class TrimLimits(Struct, frozen=True):
    """A stream's heaters or coolers can trim it while they keep either of these shares."""

    of_duty: float
    of_today: float


@dataclass(frozen=True)
class FieldPractice:
    """`firing` has the least and the most duty of each fired heater that is lit.

    `control_units` stay on their streams even when idle. No unit is repiped to `air`. A repiped
    unit without a design temperature may run `repipe_margin` hotter than today.
    """

    flows: FlowLimits | None = None
    nested_splits: bool = True
    vessels: tuple[VesselPoint, ...] = ()
    pieces: AreaPieces | None = None
    firing: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    air: frozenset[str] = frozenset()
    design_temperatures: Mapping[str, float] = field(default_factory=dict)
    repipe_margin: float = math.inf
    control_units: frozenset[str] = frozenset()
    least_area_use: float = 0.0
    trim: TrimLimits | None = None
    pressure: PressureDrops | None = None
    # The factor on the price of a new unit that needs a double wall or a water loop.
    barriers: Mapping[tuple[str, str], float] = field(default_factory=dict)

    @property
    def limits_piping(self) -> bool:
        return bool(self.flows or self.vessels or not self.nested_splits)

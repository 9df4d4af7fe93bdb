"""The operating periods of a plant."""

from typing import NamedTuple

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curves, Targets
from pinchwise.model.record.plant import ExistingNetwork, StreamData, UtilityData


class PeriodResult(RecordPart, frozen=True, kw_only=True):
    """The costs of `existing` are this period's part of a year's. `streams` are those that run."""

    name: str
    hours: float
    rated: bool  # its duties were found from the installed areas
    streams: tuple[StreamData, ...]
    utilities: tuple[UtilityData, ...]
    targets: Targets
    curves: Curves
    existing: ExistingNetwork | None


class MeanTargets(NamedTuple):
    hot_utility: float
    cold_utility: float
    vented: float


class PeriodMeans(RecordPart, frozen=True, kw_only=True):
    """Loads in kW, weighted by the periods' hours. Without a network, only targets are known."""

    hot_target: float
    cold_target: float
    vented_target: float = 0.0
    hot_utility: float | None = None
    cold_utility: float | None = None
    recovery: float | None = None
    utility_loads: dict[str, float] | None = None

    @property
    def targets(self) -> "MeanTargets":
        return MeanTargets(self.hot_target, self.cold_target, self.vented_target)

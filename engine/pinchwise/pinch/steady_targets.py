"""All the targets of a plant whose streams run all the time."""

from dataclasses import dataclass, replace
from functools import cached_property

from msgspec import structs

from pinchwise.model.case import Case
from pinchwise.model.record.energy import Curves, Pinch, Targets
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.cost_targets.total_cost import CostModel, with_cost_targets
from pinchwise.pinch.cross_pinch import PinchDivision
from pinchwise.pinch.energy_targets import curves, energy_targets, pinch_at
from pinchwise.pinch.utility_placement import with_utility_loads
from pinchwise.pinch.vents import without_spare_vents

# The sweep shows targets up to this many times the design ΔTmin, and at least to 50 K.
_SWEEP_MULTIPLE = 3
LEAST_SWEEP = 50.0


@dataclass(frozen=True)
class SteadyTargets:
    case: Case
    dt_min: float

    @cached_property
    def table(self) -> SegmentTable:
        return SegmentTable.of(self.case.streams)

    @cached_property
    def cost_model(self) -> CostModel:
        """Its case and its table are without the heat that is vented at the target."""
        if not any(stream.vented for stream in self.case.streams):
            return CostModel(self.case, self.table)
        streams = without_spare_vents(self.case.streams, self.dt_min)
        return CostModel(replace(self.case, streams=streams), SegmentTable.of(streams))

    @cached_property
    def targets(self) -> Targets:
        """The energy targets, with the cost targets and utility loads that the data allow."""
        targets = with_cost_targets(energy_targets(self.table, self.dt_min), self.cost_model)
        kept = self.cost_model.table
        targets = structs.replace(targets, vented=self.table.hot_duty - kept.hot_duty)
        return with_utility_loads(targets, kept, self.case.utilities)

    @cached_property
    def curves(self) -> Curves:
        return curves(self.table, self.targets, max(_SWEEP_MULTIPLE * self.dt_min, LEAST_SWEEP))

    @cached_property
    def divide(self) -> PinchDivision:
        return PinchDivision.of(cascade(self.table, self.dt_min), self.dt_min)

    @cached_property
    def pinch(self) -> Pinch:
        return pinch_at(self.table, self.divide.shifted, self.dt_min)

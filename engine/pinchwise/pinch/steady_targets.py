"""All the targets of a plant whose streams run all the time."""

from pinchwise.model.case import Case
from pinchwise.model.record.energy import Targets
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.cost_targets.total_cost import CostModel, with_cost_targets
from pinchwise.pinch.energy_targets import energy_targets
from pinchwise.pinch.utility_placement import with_utility_loads


def steady_targets(case: Case, costs: CostModel, table: SegmentTable, dt_min: float) -> Targets:
    """Return the energy targets, with the cost targets and utility loads that the data allow."""
    targets = with_cost_targets(energy_targets(table, dt_min), costs)
    return with_utility_loads(targets, table, case.utilities)

"""All the targets of a plant whose streams run all the time."""

from pinchwise.analysis.cascade import SegmentTable
from pinchwise.analysis.cost_targets import CostModel, with_cost_targets
from pinchwise.analysis.targets import energy_targets
from pinchwise.analysis.utility_placement import with_utility_loads
from pinchwise.model.case import Case
from pinchwise.model.record.energy import Targets


def steady_targets(case: Case, costs: CostModel, table: SegmentTable, dt_min: float) -> Targets:
    """Return the energy targets, with the cost targets and utility loads that the data allow."""
    targets = with_cost_targets(energy_targets(table, dt_min), costs)
    return with_utility_loads(targets, table, case.utilities)

"""A whole network of maximum energy recovery: its regions are designed apart, then joined."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from pinchwise.design.attempts import design_region
from pinchwise.design.draft import Draft
from pinchwise.design.method import Placed
from pinchwise.design.referee import Referee
from pinchwise.design.stages import Pair
from pinchwise.design.supply import balanced
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import Session
from pinchwise.model.case import Case, Kind, Utility
from pinchwise.model.network import Network


@dataclass(frozen=True)
class Blueprint:
    """The network's case holds the stand-in utilities that it needs.

    `licences` are those of the matches that make up each unit; None stands for vertical matching.
    """

    network: Network
    licences: Mapping[str, Sequence[Fact | None]]
    regions: int
    least_units: int


def draw_up(
    case: Case,
    dt_min: float,
    spare: Mapping[Kind, Utility],
    session: Session,
    premises: Sequence[Fact],
    thoroughness: float,
) -> Blueprint:
    for problem in balanced(case, dt_min, spare):
        regions = problem.divided()[::-1]
        design: list[Placed] = []
        met: set[Pair] = set()
        for number, region in enumerate(regions, 1):
            referee = Referee(session, premises, number, region)
            found = design_region(region, referee, thoroughness, met)
            if found is None:
                break
            design += found.placed
            met |= {each.stage.sides(pair) for each in found.placed for pair in each.stage.loads}
        else:
            draft = Draft(replace(case, utilities=(*case.utilities, *spare.values())), dt_min)
            draft.lay(design)
            draft.finish(spare)
            draft.prefer(case.utilities)
            draft.join_neighbours()
            return Blueprint(*draft.named(case), len(regions), problem.least_units)
    raise ArithmeticError("The utilities could not be placed at the energy target.")

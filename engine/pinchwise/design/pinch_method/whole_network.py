"""A whole network of maximum energy recovery: its regions are designed apart, then joined."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from msgspec import Struct

from pinchwise.design.pinch_method.assembly import NetworkAssembly
from pinchwise.design.pinch_method.attempts import design_region
from pinchwise.design.pinch_method.balanced_problem import balanced
from pinchwise.design.pinch_method.region import PlacedStage
from pinchwise.design.pinch_method.rule_checks import RuleChecks
from pinchwise.design.pinch_method.stages import StreamPair
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Session
from pinchwise.model.case import Case, Kind, Utility
from pinchwise.model.network import Network


class PinchDesign(Struct, frozen=True):
    """The network's case holds the stand-in utilities that it needs.

    `licences` are those of the matches that make up each unit; None stands for vertical matching.
    """

    network: Network
    licences: Mapping[str, Sequence[Fact | None]]
    regions: int
    least_units: int


def design_network(
    case: Case,
    dt_min: float,
    spare: Mapping[Kind, Utility],
    session: Session,
    premises: Sequence[Fact],
    thoroughness: float,
) -> PinchDesign:
    for problem in balanced(case, dt_min, spare):
        regions = problem.divided()[::-1]
        design: list[PlacedStage] = []
        met: set[StreamPair] = set()
        for number, region in enumerate(regions, 1):
            rules = RuleChecks(session, premises, number, region)
            found = design_region(region, rules, thoroughness, met)
            if found is None:
                break
            design += found.placed
            met |= {each.stage.sides(pair) for each in found.placed for pair in each.stage.loads}
        else:
            assembly = NetworkAssembly(
                replace(case, utilities=(*case.utilities, *spare.values())), dt_min
            )
            assembly.lay(design)
            assembly.finish(spare)
            assembly.prefer(case.utilities)
            assembly.join_neighbours()
            return PinchDesign(*assembly.named(case), len(regions), problem.least_units)
    raise ArithmeticError("The utilities could not be placed at the energy target.")

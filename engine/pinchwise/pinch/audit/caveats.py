"""Topic: what the energy target takes for granted, about phase changes and about kept streams."""

from pinchwise.inference.session import statement
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.target_steps import largest_step
from pinchwise.workspace.topic import Topic
from pinchwise.workspace.workspace import Workspace


class TargetCaveats(Topic):
    def state_facts(self) -> None:
        targeting = self.work.topic(Targeting)
        _state_target_step(self.work, targeting)
        _state_target_without_kept(self.work, targeting)


def _state_target_step(work: Workspace, targeting: Targeting) -> None:
    reach, flat = map(work.knowledge.threshold, ("step-distance", "flat-span"))
    if step := largest_step(work.stated.streams, targeting.targets.dt_min, reach, flat):
        premises = [targeting.targets_fact, *work.data_of(step.hot, step.cold, without=["film"])]
        work.session.calculate("find-target-step", premises, work.result("target-step", step))


def _state_target_without_kept(work: Workspace, targeting: Targeting) -> None:
    """A kept stream that meets no other stream today can never do so."""
    case, limits = work.stated, work.stated.retrofit
    matches = (unit for unit in case.exchangers if case.role(unit.hot, unit.cold) == "exchanger")
    matched = {name for unit in matches if unit.duty for name in (unit.hot, unit.cold)}
    apart = [name for name in limits.keep_streams if name not in matched]
    if not apart or not case.exchangers:
        return
    rest = [stream for stream in case.streams if stream.name not in apart]
    heating = sum(s.duty for s in case.streams if s.name in apart and s.kind == "cold")
    if rest:
        heating += cascade(SegmentTable.of(rest), targeting.targets.dt_min).hot_utility
    source = str(limits.place_of("keep_streams"))
    kept = [work.session.give("kept", source, what="stream", name=n) for n in apart]
    result = statement("target-without", streams=", ".join(apart), hot_utility=heating)
    work.session.calculate("target-the-rest", [targeting.targets_fact, *kept], result)

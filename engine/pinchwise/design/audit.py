"""Topic: a new network by the pinch design method, which a rule sets off."""

from typing import TYPE_CHECKING

from pinchwise.inference.facts import Fact
from pinchwise.model.case import KINDS, Case, Stream, Utility
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.thermo.profile import contribution
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

if TYPE_CHECKING:
    from pinchwise.design.study import DesignStudy

_THOROUGHNESS = {"quick": 0.25, "normal": 1.0, "deep": 4.0}
# An audit has other work to do, so its design gets this share of the effort.
_AUDIT_SHARE = 0.4


class Designing(Topic):
    def state_facts(self) -> None:
        self._study: DesignStudy | None = None
        if self.work.options.effort == "none":
            return
        work, targeting = self.work, self.work.topic(Targeting)
        case, session = work.stated, work.session
        effort, design_request = work.options.effort, work.options.design_request
        self._thoroughness = _THOROUGHNESS[effort] * (1.0 if design_request else _AUDIT_SHARE)
        session.give(
            "design-brief",
            "the command `pinchwise design`" if design_request else str(case.place),
            streams=len(case.streams),
            recovery=targeting.targets.recovery,
            closest=_closest_approach(case, targeting.targets.dt_min),
            coldest=_coolant_needed(case, targeting.targets.dt_min),
            commissioned=bool(design_request),
            optimise=bool(design_request and design_request.optimise),
        )
        session.procedures["design-network"] = self._design

    def _design(self, request: Fact) -> None:
        from pinchwise.design.study import DesignStudy

        if self._study is None:
            targeting = self.work.topic(Targeting)
            self._study = DesignStudy(self.work, targeting, request, self._thoroughness)

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"design": self._study.record(reasoning)} if self._study else {}


def _coolant_needed(case: Case, dt_min: float) -> float:
    hot = (stream for stream in case.streams if stream.kind == "hot")
    return min((s.target - contribution(s, dt_min) - dt_min / 2 for s in hot), default=0.0)


def _closest_approach(case: Case, dt_min: float) -> float:
    """Return the least approach that any unit could be given."""
    items: list[Stream | Utility] = [*case.streams, *case.utilities]
    sides = ([contribution(item, dt_min) for item in items if item.kind == kind] for kind in KINDS)
    return sum(min(side, default=dt_min) for side in sides)

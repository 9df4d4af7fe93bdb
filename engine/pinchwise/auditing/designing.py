"""Topic: a new network by the pinch design method, which a rule sets off."""

from typing import TYPE_CHECKING

from pinchwise.analysis.profile import contribution
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.targeting import Targeting
from pinchwise.auditing.topic import Entries
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.model.case import KINDS, Case, Stream, Utility

if TYPE_CHECKING:
    from pinchwise.auditing.design_study import DesignStudy

_THOROUGHNESS = {"quick": 0.25, "normal": 1.0, "deep": 4.0}
# An audit has other work to do, so its design gets this share of the effort.
_AUDIT_SHARE = 0.4


class Designing:
    def __init__(self, work: Workspace, targeting: Targeting) -> None:
        self._work, self._targeting = work, targeting
        self._study: DesignStudy | None = None
        case, session = work.stated, work.session
        effort, commission = work.brief.effort, work.brief.commission
        self._thoroughness = _THOROUGHNESS[effort] * (1.0 if commission else _AUDIT_SHARE)
        session.give(
            "design-brief",
            "the command `pinchwise design`" if commission else str(case.place),
            streams=len(case.streams),
            recovery=targeting.targets.recovery,
            closest=_closest_approach(case, targeting.targets.dt_min),
            coldest=_coolant_needed(case, targeting.targets.dt_min),
            commissioned=bool(commission),
            optimise=bool(commission and commission.optimise),
        )
        session.procedures["design-network"] = self._design

    def _design(self, request: Fact) -> None:
        from pinchwise.auditing.design_study import DesignStudy

        if self._study is None:
            self._study = DesignStudy(self._work, self._targeting, request, self._thoroughness)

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

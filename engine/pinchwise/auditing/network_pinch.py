"""Topic: the most heat that today's structure could recover, and the units that limit it."""

from pinchwise.auditing.diagnosis import Diagnosis
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.topic import Entries
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.session import statement
from pinchwise.retrofit.practice import Practice
from pinchwise.retrofit.recovery import recovery_limit
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.terms import Terms


class NetworkPinch:
    """It completes the diagnosis, and so gives the record's `existing`."""

    def __init__(self, work: Workspace, diagnosis: Diagnosis) -> None:
        self._diagnosis = diagnosis
        approach, setting = work.min_approach
        practice = Practice.of(work.session.knowledge.threshold)
        terms = Terms(work.case, diagnosis.surfaces, approach, practice=practice)
        self._limit = limit = recovery_limit(terms, Structure.of(diagnosis.network))
        retirement = statement(
            "limiting-units", units=", ".join(limit.retired), in_service=limit.in_service
        )
        work.session.calculate(
            "limit-recovery",
            [setting, diagnosis.use, *work.orders.values()],
            statement("structure-limit", recovery=limit.recovery, approach=approach),
            *(
                statement("pinching-match", unit=unit, per_kelvin=heat)
                for unit, heat in limit.pinching.items()
            ),
            *([retirement] if limit.retired else []),
        )

    def entries(self, reasoning: Reasoning) -> Entries:
        limit = self._limit
        return {"existing": self._diagnosis.record(limit.recovery, tuple(limit.pinching))}

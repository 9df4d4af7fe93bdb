"""Topic: the most heat that today's structure could recover, and the units that limit it."""

from msgspec import structs

from pinchwise.inference.session import statement
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.retrofit.audit.practice import PracticeRules
from pinchwise.retrofit.sizing.recovery import recovery_limit
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class NetworkPinch(Topic):
    """It completes the diagnosis, and so gives the record's `existing`."""

    def state_facts(self) -> None:
        work = self.work
        self._diagnosis = diagnosis = work.topic(Diagnosis)
        approach, setting = work.min_approach
        thresholds = SizingThresholds.of(work.session.knowledge.threshold)
        terms = RetrofitTerms(work.case, diagnosis.surfaces, approach, thresholds=thresholds)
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
        today = self._diagnosis.record(self.work.topic(PracticeRules).plants()[0].surfaces)
        found = {"structure_limit": limit.recovery, "pinching": tuple(limit.pinching)}
        return {"existing": structs.replace(today, **found)}

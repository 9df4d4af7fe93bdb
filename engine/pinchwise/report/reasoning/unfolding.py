"""The reasoning as data, which audit.html unfolds when the reader clicks."""

from typing import Any

from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.reasoning import RuleEntry, TraceStep
from pinchwise.report.reasoning.derivations import Derivations


def unfolding(record: CoreRecord, why: Derivations) -> dict[str, Any]:
    cited = {name for step in record.trace for name in step.premises}
    return {
        "steps": {step.step: _step(step, why) for step in record.trace},
        "facts": {
            fact.id: {
                "text": why.text(fact),
                "source": fact.source,
                "step": why.origins.get(fact.id),
            }
            for fact in record.facts
            if fact.id in cited
        },
    }


def _step(step: TraceStep, why: Derivations) -> dict[str, Any]:
    method = why.method(step)
    return {
        "text": why.text(step),
        "results": why.results(step),
        "rule": step.rule,
        "title": method.title,
        "why": method.why if isinstance(method, RuleEntry) else None,
        "source": method.source,
        "premises": step.premises,
    }

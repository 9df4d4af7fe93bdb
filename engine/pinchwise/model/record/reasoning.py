"""Findings, and the facts and steps that led to them."""

from typing import Literal

from pinchwise.model.quantities import Phrase
from pinchwise.model.record.base import RecordPart


class Finding(RecordPart, frozen=True, kw_only=True):
    """`heat` (kW) and `cost` (a year) are given where the finding is a priced loss."""

    id: str
    rule: str
    subject: str
    step: int
    text: str
    kind: str
    heat: float | None = None
    cost: float | None = None


class FactEntry(RecordPart, frozen=True, kw_only=True):
    """A given fact names its `source`; any other is concluded by a step of the trace."""

    id: str
    type: str
    given: bool
    source: str | None
    values: dict[str, bool | float | str]
    text: str
    parts: Phrase


class FactTypeEntry(RecordPart, frozen=True, kw_only=True):
    means: str
    units: dict[str, str]


class TraceStep(RecordPart, frozen=True, kw_only=True, omit_defaults=True):
    """A rule firing or a calculation. `parts` is `text` with its numbers kept as quantities."""

    step: int
    rule: str | None = None
    calculation: str | None = None
    premises: tuple[str, ...]
    concludes: tuple[str, ...]
    text: str
    parts: Phrase


class CalculationEntry(RecordPart, frozen=True, kw_only=True):
    title: str
    source: str


class RuleEntry(RecordPart, frozen=True, kw_only=True):
    title: str
    why: str
    remedy: str | None
    source: str
    topic: str
    outcome: Literal["fired", "not fired", "not assessed", "disabled"]


class Assumption(RecordPart, frozen=True, kw_only=True):
    """A default that stood in for a value that the case does not give."""

    name: str
    subjects: tuple[str, ...]
    value: float | str
    unit: str
    means: str
    source: str
    text: str


class NotAssessed(RecordPart, frozen=True, kw_only=True):
    """Data that the case lacks, and the rules that could not run without them."""

    needs: str
    rules: tuple[str, ...]

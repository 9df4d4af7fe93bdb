"""Plants of a case base that are like the audited one."""

from pinchwise.model.case_base import Project
from pinchwise.model.record.base import RecordPart


class Likeness(RecordPart, frozen=True, kw_only=True):
    """Each is from 0 to 1. What is not known of both plants is None, and left out of `overall`."""

    overall: float
    sector: float | None
    size: float
    shape: float
    findings: float | None


class Precedent(RecordPart, frozen=True, kw_only=True):
    """Money is in its own `currency`. `size_ratio` is its heat over the audited plant's.

    `curve_gap` is the mean distance between their composite curves, in K.
    """

    id: str
    name: str
    own: bool
    sector: str | None
    source: str | None
    step: int
    likeness: Likeness
    size_ratio: float
    curve_gap: float
    shared_findings: tuple[str, ...]
    findings_only_here: tuple[str, ...]
    findings_only_there: tuple[str, ...]
    currency: str | None
    proposed: Project | None
    built: Project | None


class PrecedentFields(RecordPart, frozen=True, kw_only=True):
    precedents: tuple[Precedent, ...] = ()


FIELDS = PrecedentFields

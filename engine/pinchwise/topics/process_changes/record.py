"""What changes to the process do to the targets."""

from pinchwise.model.record.base import RecordPart


class ChangeEffect(RecordPart, frozen=True, kw_only=True):
    """A change that the case `stated`, or a trial one. A rise in a target is a negative fall."""

    name: str
    stated: bool
    streams: tuple[str, ...]
    shift: float
    duty_change: float
    heating_saved: float
    cooling_saved: float
    saving: float | None = None


class ProcessChangeFields(RecordPart, frozen=True, kw_only=True):
    process_changes: tuple[ChangeEffect, ...] = ()


FIELDS = ProcessChangeFields

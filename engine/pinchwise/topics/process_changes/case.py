"""The changes to the process that a case asks to have priced."""

from dataclasses import dataclass, field

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.problems import Place
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries, named_stream, one_or_many, streams_are_read
from pinchwise.readers.log import ReadingLog

CHANGE_KEYS = ("name", "streams", "shift", "duty_change", "capital", "notes")
_DUTY_CHANGE = ValueRange("(-0.1 is a tenth less)", -1, 3, bases=("",))


@dataclass(frozen=True, slots=True, kw_only=True)
class ProcessChange:
    """The streams move by `shift` kelvin, and their duties change by the share `duty_change`."""

    name: str
    streams: tuple[str, ...]
    shift: float
    duty_change: float
    capital: float | None = None
    place: Place = field(default=Place(), compare=False)


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    if not streams_are_read(root, case):
        return case
    entries = named_entries(root, "process_changes", "process change", CHANGE_KEYS)
    return case.with_topic_data(*(_change(entry, case) for entry in entries))


def _change(entry: Fields, case: Case) -> ProcessChange:
    entry.require("streams")
    nodes = one_or_many(entry, "streams")
    streams = [stream for node in nodes if (stream := named_stream(entry, node, "streams", case))]
    shift = entry.number("shift", ranges.TEMPERATURE_SHIFT) or 0.0
    duty_change = entry.number("duty_change", _DUTY_CHANGE) or 0.0
    if entry.is_valid and not (streams and (shift or duty_change)):
        entry.report(f"{entry.what} changes nothing. Give streams a 'shift' or a 'duty_change'.")
    if duty_change == -1 and {stream.name for stream in streams} == case.stream.keys():
        message = f"{entry.what} removes every stream, which leaves no plant to target."
        entry.report(f"{message} Keep at least one.", "duty_change")
    for stream in streams:
        if not ranges.TEMPERATURE.accepts(min(stream.supply, stream.target) + shift):
            message = f"a shift of {shift:g} K takes {stream.name} below absolute zero."
            entry.report(f"{message} Correct it.", "shift")
    return ProcessChange(
        name=entry.text("name") or "",
        streams=tuple(dict.fromkeys(stream.name for stream in streams)),
        shift=shift,
        duty_change=duty_change,
        capital=entry.number("capital", ranges.MONEY),
        place=entry.place,
    )


SECTION = TopicSection(("process_changes",), _read, names_measures=True)

"""Process changes and distillation columns of a case document."""

from dataclasses import replace

from pinchwise.documents.fields import Fields, Measure
from pinchwise.documents.tree import Node
from pinchwise.model.case import Case, Kind, Stream
from pinchwise.model.problems import suggestion
from pinchwise.model.process import Column, ProcessChange
from pinchwise.readers import measures
from pinchwise.readers.entries import named_entries, one_or_many

CHANGE_KEYS = ("name", "streams", "shift", "duty_change", "capital", "notes")
COLUMN_KEYS = ("name", "reboiler", "condenser", "max_shift", "profile", "notes")
_SHIFT = Measure("K", -1000, 1000, bases=("K",))
_DUTY_CHANGE = Measure("(-0.1 is a tenth less)", -1, 3, bases=("",))
_PROFILE_HEAT = replace(measures.UNIT_DUTY, measurable=False)
# How far the ends of a simulated profile may lie from the streams that the case states.
_DUTY_TOLERANCE, _TEMPERATURE_TOLERANCE = 0.05, 5.0


def with_process(case: Case, root: Fields) -> Case:
    # A stream that was refused would only be reported again as unknown.
    if len(root.items("streams")) > len(case.streams) or not case.streams:
        return case
    changes = named_entries(root, "process_changes", "process change", CHANGE_KEYS)
    columns = (_column(e, case) for e in named_entries(root, "columns", "column", COLUMN_KEYS))
    return replace(
        case,
        process_changes=tuple(_change(entry, case) for entry in changes),
        columns=tuple(filter(None, columns)),
    )


def _stream(entry: Fields, node: Node, key: str, case: Case) -> Stream | None:
    name = entry.text_in(node, key)
    if name and name not in case.stream:
        entry.report(f"'{name}' is no stream. {suggestion(name, case.stream)}", key)
    return case.stream.get(name or "")


def _change(entry: Fields, case: Case) -> ProcessChange:
    entry.require("streams")
    nodes = one_or_many(entry, "streams")
    streams = [stream for node in nodes if (stream := _stream(entry, node, "streams", case))]
    shift = entry.number("shift", _SHIFT) or 0.0
    duty_change = entry.number("duty_change", _DUTY_CHANGE) or 0.0
    if entry.sound and not (streams and (shift or duty_change)):
        entry.report(f"{entry.what} changes nothing. Give streams a 'shift' or a 'duty_change'.")
    if duty_change == -1 and {stream.name for stream in streams} == case.stream.keys():
        message = f"{entry.what} removes every stream, which leaves no plant to target."
        entry.report(f"{message} Keep at least one.", "duty_change")
    for stream in streams:
        if not measures.TEMPERATURE.accepts(min(stream.supply, stream.target) + shift):
            message = f"a shift of {shift:g} K takes {stream.name} below absolute zero."
            entry.report(f"{message} Correct it.", "shift")
    return ProcessChange(
        name=entry.text("name") or "",
        streams=tuple(dict.fromkeys(stream.name for stream in streams)),
        shift=shift,
        duty_change=duty_change,
        capital=entry.number("capital", measures.MONEY),
        place=entry.place,
    )


def _end(entry: Fields, key: str, kind: Kind, case: Case) -> Stream | None:
    entry.require(key)
    stream = _stream(entry, entry.nodes[key], key, case) if key in entry else None
    if stream and stream.kind != kind:
        message = f"{stream.name} is a {stream.kind} stream, but a {key} is a {kind} one."
        entry.report(f"{message} Name the process stream of the {key}.", key)
        return None
    return stream


def _column(entry: Fields, case: Case) -> Column | None:
    name, max_shift = entry.text("name") or "", entry.number("max_shift", replace(_SHIFT, least=0))
    reboiler, condenser = (
        _end(entry, "reboiler", "cold", case),
        _end(entry, "condenser", "hot", case),
    )
    profile = sorted(
        filter(None, (_point(entry, node) for node in entry.items("profile"))),
        key=lambda point: point[0],
    )
    if not (reboiler and condenser and entry.sound):
        return None
    if condenser.target >= reboiler.target:
        message = f"the condenser of {entry.what} ({condenser.target:g} °C) is no colder than its"
        entry.report(f"{message} reboiler ({reboiler.target:g} °C). Check both streams.")
    elif "profile" in entry:
        _check_profile(entry, profile, condenser, reboiler)
    return Column(
        name=name,
        reboiler=reboiler.name,
        condenser=condenser.name,
        max_shift=max_shift,
        profile=tuple(profile),
        place=entry.place,
    )


def _point(column: Fields, node: Node) -> tuple[float, float] | None:
    entry = column.open(node, "a point of the profile", ("temperature", "heat"))
    entry.require("temperature", "heat")
    temperature = entry.number("temperature", measures.TEMPERATURE)
    heat = entry.number("heat", _PROFILE_HEAT)
    return None if temperature is None or heat is None else (temperature, heat)


def _check_profile(
    entry: Fields, profile: list[tuple[float, float]], condenser: Stream, reboiler: Stream
) -> None:
    if len({temperature for temperature, _ in profile}) < max(len(profile), 3):
        message = f"the profile of {entry.what} needs three or more points, each at its own"
        entry.report(f"{message} temperature: the condenser, the feed and the reboiler.", "profile")
        return
    for (temperature, heat), end in ((profile[0], condenser), (profile[-1], reboiler)):
        low, high = sorted((end.supply, end.target))
        if abs(heat - end.duty) > _DUTY_TOLERANCE * end.duty or not (
            low - _TEMPERATURE_TOLERANCE <= temperature <= high + _TEMPERATURE_TOLERANCE
        ):
            entry.report(
                f"the profile of {entry.what} ends with {heat:g} kW at {temperature:g} °C, but "
                f"{end.name} has {end.duty:g} kW at {end.target:g} °C. Let it end at that stream.",
                "profile",
            )

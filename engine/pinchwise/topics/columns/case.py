"""The distillation columns of a case."""

from dataclasses import dataclass, field, replace

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.case import Case, Kind, Stream
from pinchwise.model.problems import Place
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries, named_stream, streams_are_read
from pinchwise.readers.log import ReadingLog

COLUMN_KEYS = ("name", "reboiler", "condenser", "max_shift", "profile", "notes")
_PROFILE_HEAT = replace(ranges.UNIT_DUTY, measurable=False)
# How far the ends of a simulated profile may lie from the streams that the case states.
_DUTY_TOLERANCE, _TEMPERATURE_TOLERANCE = 0.05, 5.0


@dataclass(frozen=True, slots=True, kw_only=True)
class DistillationColumn:
    """`reboiler` and `condenser` name streams. `profile` is (°C, kW) from the top down."""

    name: str
    reboiler: str
    condenser: str
    max_shift: float | None = None
    profile: tuple[tuple[float, float], ...] = ()
    place: Place = field(default=Place(), compare=False)


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    if not streams_are_read(root, case):
        return case
    entries = named_entries(root, "columns", "column", COLUMN_KEYS)
    columns = [column for entry in entries if (column := _column(entry, case))]
    ends = {column.name: (column.reboiler, column.condenser) for column in columns}
    return replace(case, coupled_streams=case.coupled_streams | ends).with_topic_data(*columns)


def _end(entry: Fields, key: str, kind: Kind, case: Case) -> Stream | None:
    entry.require(key)
    stream = named_stream(entry, entry.nodes[key], key, case) if key in entry else None
    if stream and stream.kind != kind:
        message = f"{stream.name} is a {stream.kind} stream, but a {key} is a {kind} one."
        entry.report(f"{message} Name the process stream of the {key}.", key)
        return None
    return stream


def _column(entry: Fields, case: Case) -> DistillationColumn | None:
    name, max_shift = (
        entry.text("name") or "",
        entry.number("max_shift", replace(ranges.TEMPERATURE_SHIFT, least=0)),
    )
    reboiler, condenser = (
        _end(entry, "reboiler", "cold", case),
        _end(entry, "condenser", "hot", case),
    )
    profile = sorted(
        filter(None, (_point(entry, node) for node in entry.items("profile"))),
        key=lambda point: point[0],
    )
    if not (reboiler and condenser and entry.is_valid):
        return None
    if condenser.target >= reboiler.target:
        message = f"the condenser of {entry.what} ({condenser.target:g} °C) is no colder than its"
        entry.report(f"{message} reboiler ({reboiler.target:g} °C). Check both streams.")
    elif "profile" in entry:
        _check_profile(entry, profile, condenser, reboiler)
    return DistillationColumn(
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
    temperature = entry.number("temperature", ranges.TEMPERATURE)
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


SECTION = TopicSection(("columns",), _read, names_measures=True)

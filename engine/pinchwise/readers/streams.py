"""Streams and utilities of a case document."""

import math
from dataclasses import replace
from itertools import count, pairwise

from pinchwise.documents.fields import Fields
from pinchwise.model.case import KINDS, Kind, Notice, Segment, Stream, Utility, known
from pinchwise.readers import measures

SEGMENT_KEYS = ("supply", "target", "cp", "duty", "h")
STREAM_KEYS = (
    *SEGMENT_KEYS,
    *("name", "kind", "segments", "dt_contribution", "zone", "material", "soft_target", "notes"),
)
UTILITY_KEYS = ("name", "kind", "supply", "target", "price", "h", "dt_contribution", "co2", "notes")

# Rounding in a printed table, beyond which CP and duty contradict each other.
_CP_DUTY_TOLERANCE = 0.005


def read_streams(case: Fields) -> list[Stream]:
    entries = (case.open(node, "stream", STREAM_KEYS) for node in case.items("streams"))
    return [stream for entry in entries if (stream := _stream(entry))]


def read_utilities(case: Fields) -> list[Utility]:
    entries = (case.open(node, "utility", UTILITY_KEYS) for node in case.items("utilities"))
    return [utility for entry in entries if (utility := _utility(entry))]


def with_unique_names(streams: list[Stream]) -> tuple[list[Stream], list[Notice]]:
    """Keep every row of a repeated name, numbering the later ones."""
    taken = {stream.name for stream in streams}
    numbers: dict[str, count[int]] = {}
    renamed, notices = [], []
    for stream in streams:
        if stream.name in numbers:
            candidates = (f"{stream.name} ({number})" for number in numbers[stream.name])
            name = next(candidate for candidate in candidates if candidate not in taken)
            text = (
                f"More than one stream is named {stream.name}. All are kept, this one as {name}. "
                "Delete it if it repeats the other, or give it a name of its own."
            )
            notices.append(Notice(stream.name, text, stream.place))
            renamed.append(replace(stream, name=name))
        else:
            numbers[stream.name] = count(2)
            renamed.append(stream)
    return renamed, notices


def _stream(entry: Fields) -> Stream | None:
    entry.require("name")
    name, kind = entry.text("name"), entry.choice("kind", KINDS)
    film = entry.number("h", measures.COEFFICIENT)
    contribution = entry.number("dt_contribution", measures.TEMPERATURE_DIFFERENCE)
    zone, material = entry.text("zone"), entry.text("material")
    parts = _segment_entries(entry)
    segments = [segment for part in parts if (segment := _segment(part, film))]
    if not entry.sound:
        return None
    kind = _direction(entry, kind, segments[0].supply, segments[-1].target)
    _check_sequence(entry, kind, segments, parts)
    soft_target = _soft_target(entry, segments[-1])
    if not entry.sound:
        return None
    return Stream(
        name=known(name),
        kind=known(kind),
        segments=tuple(segments),
        dt_contribution=contribution,
        zone=zone,
        material=material,
        soft_target=soft_target,
        stated_by_duty=not any("cp" in part for part in parts),
        place=entry.place,
    )


def _segment_entries(entry: Fields) -> list[Fields]:
    if "segments" not in entry:
        return [entry]
    for key in ("supply", "target", "cp", "duty"):
        if key in entry:
            entry.report(f"{entry.what} has both segments and '{key}'. Keep one.", key)
    nodes = entry.items("segments")
    if not nodes:
        entry.report(f"{entry.what} has no segment. List at least one.", "segments")
    return [entry.open(node, f"a segment of {entry.what}", SEGMENT_KEYS) for node in nodes]


def _segment(entry: Fields, stream_film: float | None) -> Segment | None:
    entry.require("supply", "target")
    supply = entry.number("supply", measures.TEMPERATURE)
    target = entry.number("target", measures.TEMPERATURE)
    cp, duty = entry.number("cp", measures.HEAT_CAPACITY_FLOW), entry.number("duty", measures.DUTY)
    film = entry.number("h", measures.COEFFICIENT) or stream_film
    if "cp" not in entry and "duty" not in entry:
        entry.report(f"{entry.what} has neither 'cp' nor 'duty'. Add one.")
    if supply is None or target is None or (cp is None and duty is None):
        return None
    span = abs(supply - target)
    if span == 0 and duty is None:
        message = f"{entry.what} stays at {supply:g} °C, so its cp gives no heat."
        entry.report(f"{message} For a phase change give 'duty'; else correct the target.", "cp")
    elif cp and duty and span and not math.isclose(cp * span, duty, rel_tol=_CP_DUTY_TOLERANCE):
        message = f"{entry.what} has a duty of {duty:g} kW, but cp {cp:g} kW/K over {span:g} K"
        entry.report(f"{message} gives {cp * span:g} kW. Keep the one that you trust.", "duty")
    return Segment(supply, target, duty or known(cp) * span, film)


def _direction(entry: Fields, stated: Kind | None, supply: float, target: float) -> Kind | None:
    if supply == target:
        if stated is None:
            message = f"{entry.what} stays at {supply:g} °C."
            entry.report(f"{message} Add `kind: hot` if it condenses, `kind: cold` if it boils.")
        return stated
    implied: Kind = "hot" if supply > target else "cold"
    if stated not in (None, implied):
        must, lies = ("cool", "above") if stated == "hot" else ("warm", "below")
        entry.report(
            f"{stated} {entry.what} must {must}, but its target ({target:g} °C) is {lies} its "
            f"supply ({supply:g} °C). Swap them, or mark it as {implied}.",
            "target",
        )
    return implied


def _check_sequence(
    entry: Fields, kind: Kind | None, segments: list[Segment], parts: list[Fields]
) -> None:
    for (before, after), part in zip(pairwise(segments), parts[1:], strict=True):
        if after.supply != before.target:
            message = f"{part.what} starts at {after.supply:g} °C, but the one before it ends at"
            part.report(f"{message} {before.target:g} °C. Make them equal.", "supply")
    for segment, part in zip(segments, parts, strict=True):
        if kind and segment.span and (segment.supply > segment.target) != (kind == "hot"):
            message = f"{part.what} runs from {segment.supply:g} to {segment.target:g} °C, against"
            part.report(f"{message} the rest of {entry.what}. Make it a stream of its own.")


def _soft_target(entry: Fields, last: Segment) -> tuple[float, float] | None:
    if "soft_target" not in entry:
        return None
    key = "soft_target"
    numbers = [entry.number_in(node, key, measures.TEMPERATURE) for node in entry.items(key)]
    bounds = sorted(number for number in numbers if number is not None)
    if len(bounds) != 2 or not bounds[0] <= last.target <= bounds[1]:
        message = f"{entry.what} needs two temperatures here, one on each side of its target"
        entry.report(f"{message} ({last.target:g} °C), such as [lowest, highest].", key)
        return None
    if bounds[0] <= last.supply <= bounds[1]:
        message = f"the range reaches {last.supply:g} °C, where the last segment of {entry.what}"
        entry.report(f"{message} starts. Narrow it; a phase change cannot be soft.", key)
    return bounds[0], bounds[1]


def _utility(entry: Fields) -> Utility | None:
    entry.require("name", "supply", "target")
    name, kind = entry.text("name"), entry.choice("kind", KINDS)
    supply = entry.number("supply", measures.TEMPERATURE)
    target = entry.number("target", measures.TEMPERATURE)
    price, film = entry.number("price", measures.PRICE), entry.number("h", measures.COEFFICIENT)
    contribution = entry.number("dt_contribution", measures.TEMPERATURE_DIFFERENCE)
    co2 = entry.number("co2", measures.EMISSION_FACTOR)
    if supply is None or target is None or not entry.sound:
        return None
    kind = _direction(entry, kind, supply, target)
    if kind is None:
        return None
    return Utility(known(name), kind, supply, target, price, film, contribution, co2, entry.place)

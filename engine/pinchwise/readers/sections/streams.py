"""Streams of a case document."""

from dataclasses import replace
from itertools import count, pairwise

from pinchwise.documents.fields import Fields
from pinchwise.model.case import KINDS, Kind, Notice, Segment, Stream, known
from pinchwise.readers import heat, ranges
from pinchwise.readers.fluid_names import medium_of
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.times import read_times
from pinchwise.readers.utility_names import water_form

# What says which fluid a stream is, beyond its name.
FLUID_RANGES = {
    "pressure": ranges.PRESSURE,
    "density": ranges.DENSITY,
    "humidity": ranges.HUMIDITY,
    "specific_gravity": ranges.SPECIFIC_GRAVITY,
    "watson_k": ranges.WATSON_K,
    "oxygen": ranges.OXYGEN,
}
SEGMENT_KEYS = ("supply", "target", *heat.HEAT_KEYS, "h")
# What holds for a whole stream, however many segments it has.
WHOLE_STREAM_KEYS = (
    *("name", "kind", "dt_contribution", "zone", "material", "soft_target", "notes"),
    *("start", "stop", "spare_pressure", "hours", "vented", "fluid", "hygienic", "furnace"),
)
STREAM_KEYS = frozenset((*SEGMENT_KEYS, *WHOLE_STREAM_KEYS, "segments", *FLUID_RANGES))


def read_streams(case: Fields, log: ReadingLog) -> list[Stream]:
    entries = (case.open(node, "stream", STREAM_KEYS) for node in case.items("streams"))
    return [stream for entry in entries if (stream := read_stream(entry, log))]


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


def read_stream(entry: Fields, log: ReadingLog) -> Stream | None:
    entry.require("name")
    name, kind = entry.text("name"), entry.choice("kind", KINDS)
    contribution = entry.number("dt_contribution", ranges.TEMPERATURE_DIFFERENCE)
    zone, material = entry.text("zone"), entry.text("material")
    if "start" in entry or "stop" in entry:
        entry.require("start", "stop")
    times, spare = read_times(entry), entry.number("spare_pressure", ranges.PRESSURE_DROP)
    hygienic = entry.flag("hygienic") if "hygienic" in entry else None
    hours, vented = entry.number("hours", ranges.HOURS), entry.flag("vented")
    segments, parts, flow = _segments(entry, name or "", kind, log)
    if not entry.is_valid:
        return None
    kind = direction(entry, kind, segments[0].supply, segments[-1].target)
    _check_sequence(entry, kind, segments, parts)
    soft_target = _soft_target(entry, segments[-1])
    if vented and kind == "cold":
        entry.report(f"{entry.what} is heated, so it cannot be vented. Remove that.", "vented")
    if not entry.is_valid:
        return None
    for segment, part in zip(segments, parts, strict=True):
        if spread := part.spread("supply", ranges.STREAM_TEMPERATURE):
            log.spreads.setdefault((known(name), segment.supply), spread)
    return Stream(
        name=known(name),
        kind=known(kind),
        segments=tuple(segments),
        dt_contribution=contribution,
        zone=zone,
        material=material,
        soft_target=soft_target,
        stated_by_duty=all("duty" in part and "cp" not in part for part in parts) and not flow,
        place=entry.place,
        flow=flow,
        times=times,
        spare_pressure=spare,
        hours=hours,
        vented=vented,
        medium="flue gas" if "furnace" in entry else medium_of(entry.text("fluid"), known(name)),
        hygienic=hygienic,
        furnace=entry.text("furnace"),
    )


def _segments(
    entry: Fields, name: str, kind: Kind | None, log: ReadingLog
) -> tuple[list[Segment], list[Fields], float | None]:
    """Return the segments, the entry of each, and the mass flow if all share one."""
    film, fluid = entry.number("h", ranges.COEFFICIENT), entry.text("fluid")
    for key, measure in FLUID_RANGES.items():
        entry.number(key, measure)
    # A name is only a hint, so it never reshapes a stream that is stated in full.
    is_stated = all(key in entry for key in ("supply", "target", "duty"))
    if heat.needs_steam_tables(entry) and (form := water_form(fluid, None if is_stated else name)):
        stretches = heat.read_water_segments(entry, name, kind, form, log)
        return [replace(item, h=film) for item in stretches], [entry] * len(stretches), None
    whole = heat.read_carrier(entry) if "segments" in entry else None
    parts, segments, flows = _segment_entries(entry), [], set()
    for part in parts:
        own_film = film if part is entry else part.number("h", ranges.COEFFICIENT) or film
        if read := heat.read_segment(part, name, whole, log):
            segment, carrier = read
            segments.append(Segment(segment.supply, segment.target, segment.duty, own_film))
            # With latent heat spread over a span, the flow says nothing of the specific heat.
            flows.add(None if carrier.latent_heat and segment.span else carrier.flow)
    return segments, parts, flows.pop() if len(flows) == 1 else None


def _segment_entries(entry: Fields) -> list[Fields]:
    if "segments" not in entry:
        return [entry]
    for key in ("supply", "target", "cp", "duty", "specific_heat", "latent_heat"):
        if key in entry:
            entry.report(f"{entry.what} has both segments and '{key}'. Keep one.", key)
    nodes = entry.items("segments")
    if not nodes:
        entry.report(f"{entry.what} has no segment. List at least one.", "segments")
    return [entry.open(node, f"a segment of {entry.what}", SEGMENT_KEYS) for node in nodes]


def direction(entry: Fields, stated: Kind | None, supply: float, target: float) -> Kind | None:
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
    numbers = [entry.number_in(node, key, ranges.TEMPERATURE) for node in entry.items(key)]
    bounds = sorted(number for number in numbers if number is not None)
    if len(bounds) != 2 or not bounds[0] <= last.target <= bounds[1]:
        message = f"{entry.what} needs two temperatures here, one on each side of its target"
        entry.report(f"{message} ({last.target:g} °C), such as [lowest, highest].", key)
        return None
    if bounds[0] <= last.supply <= bounds[1]:
        message = f"the range reaches {last.supply:g} °C, where the last segment of {entry.what}"
        entry.report(f"{message} starts. Narrow it; a phase change cannot be soft.", key)
    return bounds[0], bounds[1]

"""One stream under the overrides of a period."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.case import Segment, Stream
from pinchwise.readers import ranges
from pinchwise.readers.fluids.volumes import is_volume
from pinchwise.readers.heat import HEAT_KEYS, read_carrier
from pinchwise.readers.sections.streams import FLUID_RANGES, STREAM_KEYS, WHOLE_STREAM_KEYS
from pinchwise.thermo.line_vessels import unbroken

OVERRIDE_KEYS = STREAM_KEYS | {"rate"}
_SIZES = ("rate", "cp", "duty", "flow")
_PROPERTIES = frozenset(("segments", "fluid", "specific_heat", "latent_heat", *FLUID_RANGES))
SAME_ALL_YEAR = (
    "name",
    "kind",
    "zone",
    "material",
    "hours",
    "start",
    "stop",
    "vented",
    "hygienic",
    "furnace",
)


class ChangedStream(NamedTuple):
    """A stream's entry in a period. Without a `load`, it must be read to know its flow."""

    node: Node
    load: float | None


def check_override(entry: Fields) -> None:
    for key in (key for key in SAME_ALL_YEAR if key in entry):
        message = f"the '{key}' of a stream is the same in every period."
        entry.report(f"{message} State it under 'streams', and not for {entry.what}.", key)
    if "rate" in entry and (other := next((k for k in _SIZES[1:] if k in entry), None)):
        entry.report(f"{entry.what} has both 'rate' and '{other}'. Keep one.", "rate")


def is_described_anew(entry: Fields) -> bool:
    """Whether a stream's heat must be worked out again from its fluid."""
    is_per_kg = ranges.SPECIFIC_HEAT.fits(entry.unit("cp"))
    return is_per_kg or is_volume(entry, "flow") or not _PROPERTIES.isdisjoint(entry.nodes)


def changed_stream(stream: Stream, written: Mapping[str, Node], entry: Fields) -> ChangedStream:
    """`written` are the stream's own keys, and `entry` has those of the period."""
    if is_described_anew(entry):
        return ChangedStream(merged(written, entry), None)
    carrier, stream = read_carrier(entry), unbroken(stream)
    if carrier.flow and not stream.flow:
        return ChangedStream(merged(written, entry), None)
    segments = _with_ends(stream, entry)
    sloped = next((segment for segment in segments if segment.span), None)
    if carrier.cp and sloped is None:
        entry.report(f"{entry.what} changes phase, so it has no cp. Give its 'rate'.", "cp")
    duty, load = entry.number("duty", ranges.DUTY), entry.number("rate", ranges.RATE) or 1.0
    if carrier.cp and sloped:
        load = carrier.cp * sloped.span / sloped.duty
    elif duty:
        load = duty / sum(segment.duty for segment in segments)
    elif carrier.flow and stream.flow:
        load = carrier.flow / stream.flow
    film = entry.number("h", ranges.COEFFICIENT)
    parts = [
        {"supply": s.supply, "target": s.target, "duty": load * s.duty, "h": film or s.h}
        for s in segments
    ]
    whole = {k: node for k, node in {**written, **entry.nodes}.items() if k in WHOLE_STREAM_KEYS}
    own = {"kind": stream.kind, **(parts[0] if len(parts) == 1 else {"segments": parts})}
    nodes = whole | {key: Node.of(value, entry.place) for key, value in own.items()}
    return ChangedStream(Node(nodes, entry.place), load)


def merged(written: Mapping[str, Node], entry: Fields) -> Node:
    """Return a stream's keys with the period's in their place, less those that they outdate."""
    outdated = set()
    if "segments" in entry:
        outdated = {"supply", "target", *HEAT_KEYS} - {"flow"}
    elif "cp" in entry and not ranges.SPECIFIC_HEAT.fits(entry.unit("cp")):
        outdated = set(HEAT_KEYS)
    elif "duty" in entry:
        outdated = {"cp", "flow"}
    elif not _PROPERTIES.isdisjoint(entry.nodes) or "flow" in entry:
        is_per_kg = "cp" in written and "flow" in written and "specific_heat" not in entry
        outdated = {"duty"} if is_per_kg and "cp" not in entry else {"duty", "cp"}
        outdated |= {"specific_heat"} if "cp" in entry else set()
    if "rate" in entry:
        message = f"{entry.what} is described anew here, so give its 'flow' in place of a 'rate'."
        entry.report(message, "rate")
    kept = {key: node for key, node in written.items() if key not in outdated}
    return Node(kept | {k: node for k, node in entry.nodes.items() if k != "rate"}, entry.place)


def _with_ends(stream: Stream, entry: Fields) -> list[Segment]:
    """Return the segments from the period's supply to its target, each with its CP kept."""
    supply, target = (entry.number(key, ranges.STREAM_TEMPERATURE) for key in ("supply", "target"))
    segments, sign = list(stream.segments), 1 if stream.kind == "cold" else -1
    supply = stream.supply if supply is None else supply
    target = stream.target if target is None else target
    if (supply, target) == (stream.supply, stream.target):
        return segments
    if supply == target and stream.supply == stream.target:
        return [replace(segment, supply=supply, target=target) for segment in segments]
    if sign * (target - supply) <= 0:
        must = "warm" if stream.kind == "cold" else "cool"
        message = f"{entry.what} would run from {supply:g} to {target:g} °C, but it must {must}."
        entry.report(f"{message} Correct that, or switch it off with `rate: 0`.")
        return segments
    kept = []
    for at, segment in enumerate(segments):
        first = supply if at == 0 else sign * max(sign * supply, sign * segment.supply)
        last = (
            target if segment is segments[-1] else sign * min(sign * target, sign * segment.target)
        )
        if segment.span and sign * (last - first) > 0:
            duty = segment.duty * abs(last - first) / segment.span
            kept.append(Segment(first, last, duty, segment.h))
        elif not segment.span and sign * supply <= sign * segment.supply <= sign * target:
            kept.append(segment)
    if not kept or (kept[0].supply, kept[-1].target) != (supply, target):
        message = f"{entry.what} would run past a phase change, where its cp is not known."
        entry.report(f"{message} Give its 'segments' for this period.")
    return kept or segments


def load_of(stream: Stream, written: Stream) -> float:
    """Return a stream's flow over that of the case as written, by the best figure for it."""
    stream, written = unbroken(stream), unbroken(written)
    if stream.flow and written.flow:
        return stream.flow / written.flow
    if stream.changes_phase or written.changes_phase:
        return stream.duty / written.duty
    own, usual = (each.duty / abs(each.supply - each.target) for each in (stream, written))
    return own / usual

"""A stream whose temperature steps in a desalter, a flash drum or the like."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pinchwise.model.case import LineVessel, Segment, Stream
from pinchwise.thermo.profile import Profile


def with_vessels(
    stream: Stream, vessels: Sequence[LineVessel], states: Sequence[float] = ()
) -> Stream:
    """Return a stream that passes these vessels, given one that does not.

    Each step is a fixed loss or gain of heat, at whatever temperature a retrofit brings the stream
    there. `states` are the heats exchanged up to each; without them, the vessels' inlets hold.
    """
    curve = Profile.of_stream(stream)
    path: list[Segment] = []
    curves, placed, start, offset = [stream.segments], [], 0.0, 0.0
    for at, vessel in enumerate(vessels):
        end = states[at] - offset if states else curve.heat_at(vessel.inlet)
        end = min(max(end, start), stream.duty)
        path += stretch_between(curve, start, end)
        inlet = path[-1].target if path else stream.supply
        placed.append(replace(vessel, inlet=inlet))
        start = min(curve.heat_at(inlet + vessel.change), stream.duty) if vessel.change else end
        offset += end - start
        curves.append(_moved(curve, offset))
    path += stretch_between(curve, start, stream.duty)
    return replace(stream, segments=tuple(path), vessels=tuple(placed), curves=tuple(curves))


def stretch_between(curve: Profile, start: float, end: float) -> Iterator[Segment]:
    least = 1e-9 * curve.heats[-1]
    for first, segment in zip(curve.starts, curve.segments, strict=True):
        low, high = max(first, start), min(first + segment.duty, end)
        if high - low > least:
            slope = (segment.target - segment.supply) / segment.duty
            ends = (round(segment.supply + slope * (heat - first), 9) for heat in (low, high))
            yield Segment(next(ends), next(ends), high - low, segment.h)


def _moved(curve: Profile, offset: float) -> tuple[Segment, ...]:
    """Return the curve of a stream that needs so much more heat to reach each temperature."""
    if offset <= 0:
        return tuple(stretch_between(curve, -offset, math.inf))
    first, *rest = curve.segments
    return replace(first, supply=curve.temperature(-offset), duty=first.duty + offset), *rest


def unbroken(stream: Stream) -> Stream:
    """Return a stream as it would be without its vessels."""
    return (
        replace(stream, segments=stream.curves[0], vessels=(), curves=())
        if stream.curves
        else stream
    )

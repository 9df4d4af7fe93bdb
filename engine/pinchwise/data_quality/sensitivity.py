"""How far the targets rest on a single temperature."""

from collections.abc import Sequence
from dataclasses import replace

from pinchwise.model.case import Segment, Stream
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.energy_targets import energy_targets


def heating_shift(
    streams: Sequence[Stream], name: str, temperature: float, spread: float, dt_min: float
) -> float:
    """Return the most that the heating target moves if one stream's temperature is off by ±spread.

    Heat capacity flow rates stay as they are, and a phase change moves whole.
    """

    def heating(error: float) -> float:
        shifted = [
            replace(s, segments=tuple(_moved(part, temperature, error) for part in s.segments))
            if s.name == name
            else s
            for s in streams
        ]
        return energy_targets(SegmentTable.of(shifted), dt_min).hot_utility

    stream = next(stream for stream in streams if stream.name == name)
    spans = [s.span for s in stream.segments if s.span and temperature in (s.supply, s.target)]
    error, present = min([spread, *(0.99 * span for span in spans)]), heating(0.0)
    return max(abs(heating(sign * error) - present) for sign in (1, -1))


def _moved(segment: Segment, temperature: float, error: float) -> Segment:
    supply, target = (
        end + error if end == temperature else end for end in (segment.supply, segment.target)
    )
    scale = abs(target - supply) / segment.span if segment.span else 1.0
    return Segment(supply, target, segment.duty * scale, segment.h)

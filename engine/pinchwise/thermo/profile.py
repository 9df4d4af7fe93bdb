"""A stream's temperature as a function of the heat that it has exchanged."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate, pairwise

from pinchwise.model.case import Case, Kind, Segment, Stream, Utility

# Temperatures this close are the same: sums such as 100.1 - 5 and 90.1 + 5 must meet.
TEMPERATURE_DECIMALS = 9
# Rounding in a printed table, as a share of a stream's duty.
BALANCE_TOLERANCE = 1e-3


def contribution(item: Stream | Utility, dt_min: float) -> float:
    """Return a side's share of the approach: its own, or else half of ΔTmin."""
    return dt_min / 2 if item.dt_contribution is None else item.dt_contribution


def least_approach(case: Case, dt_min: float, hot: str, cold: str) -> float:
    return sum(contribution(case.stream.get(n) or case.utility[n], dt_min) for n in (hot, cold))


def has_firm_end(stream: Stream) -> bool:
    """Whether no branch may pass its target: it ends in a phase change, or is vented."""
    return stream.segments[-1].span == 0 or stream.vented


def passes_firm_end(stream: Stream, heat: float) -> bool:
    return has_firm_end(stream) and heat > stream.duty * (1 + BALANCE_TOLERANCE)


class Profile:
    """Piecewise linear. A branch may pass the stream's target, so the last segment runs on."""

    def __init__(self, kind: Kind, segments: Sequence[Segment]) -> None:
        self.kind = kind
        self.segments = segments
        self.heats: Sequence[float] = [*accumulate((each.duty for each in segments), initial=0.0)]
        self.starts: Sequence[float] = self.heats[:-1]

    @classmethod
    def rising_through(cls, heats: Sequence[float], temperatures: Sequence[float]) -> "Profile":
        """Return the profile through points whose heats and temperatures both rise."""
        pieces = zip(pairwise(temperatures), pairwise(heats), strict=True)
        profile = cls("cold", [Segment(*ends, last - first) for ends, (first, last) in pieces])
        # Summed again from the duties, the points would move by rounding.
        profile.heats, profile.starts = heats, heats[:-1]
        return profile

    @classmethod
    def of_stream(cls, stream: Stream) -> "Profile":
        return cls(stream.kind, stream.segments)

    @classmethod
    def of_utility(cls, utility: Utility) -> "Profile":
        """A utility runs from supply to target in every unit, as its heat goes from 0 to 1."""
        return cls(utility.kind, [Segment(utility.supply, utility.target, 1.0, utility.h)])

    @cached_property
    def temperatures(self) -> tuple[float, ...]:
        """The temperature at each of `heats`."""
        return (self.segments[0].supply, *(segment.target for segment in self.segments))

    def index(self, heat: float) -> int:
        return max(bisect_left(self.starts, heat) - 1, 0)

    def temperature(self, heat: float) -> float:
        index = self.index(heat)
        segment = self.segments[index]
        share = (heat - self.starts[index]) / segment.duty
        return segment.supply + (segment.target - segment.supply) * share

    def heat_at(self, temperature: float, *, after_phase_change: bool = False) -> float:
        """Return the heat exchanged on reaching a temperature: zero if it lies before the supply.

        It is infinite if the stream ends in a phase change short of that temperature.
        """
        sign = -1 if self.kind == "hot" else 1
        for start, segment in zip(self.starts, self.segments, strict=True):
            ahead = round(sign * (temperature - segment.supply), TEMPERATURE_DECIMALS)
            if ahead < 0 or (ahead == 0 and not after_phase_change):
                return start
            if segment.span and (ahead < segment.span or start == self.starts[-1]):
                return start + segment.duty * ahead / segment.span
        return math.inf

    def heat_within(self, temperature: float, *, after_phase_change: bool) -> float:
        """Return the same for a rising profile, unrounded and never past its last point."""
        end = (bisect_right if after_phase_change else bisect_left)(self.temperatures, temperature)
        if end in (0, len(self.heats)):
            return self.heats[-1] if end else 0.0
        segment = self.segments[end - 1]
        return self.heats[end - 1] + (temperature - segment.supply) / segment.span * segment.duty


def stretch_of(profile: Profile, start: float, end: float, flow: float) -> Iterator[Segment]:
    """Yield a profile's segments between two states, for a multiple of its flow."""
    cuts = [start, *(heat for heat in profile.starts if start < heat < end), end]
    for first, last in pairwise(cuts):
        yield Segment(profile.temperature(first), profile.temperature(last), flow * (last - first))

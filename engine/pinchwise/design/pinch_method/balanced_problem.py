"""The streams, balanced by utilities at their least-cost loads, as pieces to be matched."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import accumulate

from pinchwise.design.pinch_method.remaining_problem import RemainingProblem, StreamPart
from pinchwise.model.case import Case, Kind, Stream, Utility
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.utility_placement import place_utilities, shifted_range
from pinchwise.thermo.profile import TEMPERATURE_DECIMALS, Profile, contribution

# The rounding error of a heat balance, as a share of all duties and at most of the smallest.
_NOISE_OF_ALL, _NOISE_OF_SMALLEST = 2e-10, 1e-5
_COLDEST = -273.0


def stand_ins(case: Case, dt_min: float, margin: float) -> dict[Kind, Utility]:
    """Return a heating and a cooling that suit every stream, for where no listed one does."""

    def utility(name: str, kind: Kind, temperature: float) -> Utility:
        while name in case.stream or name in case.utility:
            name += "+"
        return Utility(name, kind, temperature, temperature)

    ends: dict[Kind, list[float]] = {"hot": [], "cold": []}
    for stream in case.streams:
        sign = 1 if stream.kind == "cold" else -1
        clearance = contribution(stream, dt_min) + dt_min / 2 + margin
        ends[stream.kind].append(round(stream.target + sign * clearance, 6))
    coldest = max(min(ends["hot"], default=0.0), _COLDEST)
    return {
        "hot": utility("assumed heating", "hot", max(ends["cold"], default=0.0)),
        "cold": utility("assumed cooling", "cold", coldest),
    }


def balanced(
    case: Case, dt_min: float, spare: Mapping[Kind, Utility]
) -> Iterator[RemainingProblem]:
    """Yield the problem at its energy target, first with the utilities as they are.

    A utility runs its whole range in every unit, so a sloped one may not deliver what the cascade
    gives it. The second problem counts each only at its outlet temperature, which it always can.
    """
    table = SegmentTable.of(case.streams)
    duties = [stream.duty for stream in case.streams]
    noise = min(_NOISE_OF_ALL * sum(duties), _NOISE_OF_SMALLEST * min(duties))
    streams = [_stream_piece(stream, dt_min) for stream in case.streams]
    for utilities in (case.utilities, tuple(replace(u, supply=u.target) for u in case.utilities)):
        placed = place_utilities(table, utilities, dt_min)
        if not placed.excess:
            loads = [(utility, placed.loads[utility.name]) for utility in utilities]
            loads += (
                (spare["hot"], placed.unserved_heating),
                (spare["cold"], placed.unserved_cooling),
            )
            pieces = (
                StreamPart(
                    u.name,
                    u.kind == "hot",
                    True,
                    Profile.rising_through((0.0, q), shifted_range(u, dt_min)),
                    0.0,
                    q,
                )
                for u, q in loads
            )
            yield RemainingProblem([*streams, *pieces], noise)


def _stream_piece(stream: Stream, dt_min: float) -> StreamPart:
    hot = stream.kind == "hot"
    shift = contribution(stream, dt_min) * (-1 if hot else 1)
    segments = stream.segments[::-1] if hot else stream.segments
    heats = tuple(accumulate((segment.duty for segment in segments), initial=0.0))
    ends = (min(stream.supply, stream.target), *(max(s.supply, s.target) for s in segments))
    temperatures = tuple(round(end + shift, TEMPERATURE_DECIMALS) for end in ends)
    return StreamPart(
        stream.name, hot, False, Profile.rising_through(heats, temperatures), 0.0, heats[-1]
    )

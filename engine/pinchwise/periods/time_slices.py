"""A batch cycle as periods, so that streams that start and stop can be given a retrofit."""

import math
from dataclasses import replace
from itertools import count

from pinchwise.model.case import (
    MOST_PERIODS,
    Case,
    Exchanger,
    Notice,
    Period,
    Stream,
    Utility,
    known,
)
from pinchwise.pinch.time_slices import runs_at, slices_of
from pinchwise.thermo.profile import TEMPERATURE_DECIMALS, Profile
from pinchwise.thermo.rating import UnitSide, rate

_Windows = dict[frozenset[str], list[tuple[float, float]]]


def in_slices(case: Case, hours: float, approach: float) -> Case:
    """Return the case with a period for each set of streams that run together, the busiest first.

    It is left as it is if it has too many, or if nothing is known to serve some stream.
    """
    cycle, windows = known(case.cycle), _Windows()
    for start, stop in slices_of(case.streams, cycle):
        off = frozenset(s.name for s in case.streams if not runs_at(s, (start + stop) / 2, cycle))
        if len(off) < len(case.streams):
            windows.setdefault(off, []).append((start, stop))
    served = case if case.exchangers else _served_by_utilities(case, approach)
    if served is None or len(windows) > MOST_PERIODS:
        return case
    streams = tuple(replace(stream, times=None, hours=None) for stream in case.streams)
    steady = replace(served, streams=streams, cycle=None)

    def rank(off: frozenset[str]) -> tuple[bool, float]:
        """The network is described in the first period, so some unit must run in it."""
        heat = _length(windows[off]) * sum(s.duty for s in streams if s.name not in off)
        return bool(steady.without_streams(off).exchangers), heat

    periods = tuple(
        _period(steady, off, windows[off], hours, cycle)
        for off in sorted(windows, key=rank, reverse=True)
    )
    first = periods[0].case.exchangers
    return replace(served, exchangers=first, periods=periods, as_written=steady, is_sliced=True)


def _length(windows: list[tuple[float, float]]) -> float:
    return math.fsum(stop - start for start, stop in windows)


def _period(
    case: Case, off: frozenset[str], windows: list[tuple[float, float]], hours: float, cycle: float
) -> Period:
    units = tuple(
        unit if off.isdisjoint((unit.hot, unit.cold)) else replace(unit, duty=0.0)
        for unit in case.exchangers
    )
    weight = _length(windows) / cycle
    return Period(
        name=" and ".join(f"{start:.4g} to {stop:.4g} h" for start, stop in windows),
        hours=round(weight * hours, 3),
        weight=weight,
        case=replace(case, exchangers=units),
        loads=dict.fromkeys(off, 0.0),
        is_rated=case.needs_rating(off),
        place=case.place,
        windows=tuple(windows),
    )


def _served_by_utilities(case: Case, approach: float) -> Case | None:
    """Give each stream a heater or a cooler on the cheapest utility that can do all of its duty."""
    units, taken = [], {*case.stream, *case.utility}
    for stream in (stream for stream in case.streams if not stream.vented):
        if (utility := _cheapest_for(case, stream, approach)) is None:
            return None
        tag = "CL" if stream.kind == "hot" else "HT"
        names = (f"{tag}{n if n > 1 else ''}-{stream.name}" for n in count(1))
        sides = (stream.name, utility) if stream.kind == "hot" else (utility, stream.name)
        name = next(name for name in names if name not in taken)
        units.append(Exchanger(name, *sides, stream.duty, place=stream.place))
    if not units:
        return None
    order = {s.name: tuple(u.name for u in units if u.side(s.kind) == s.name) for s in case.streams}
    text = (
        "The case lists no exchangers, so each stream is taken to have one heater or cooler, on "
        "the cheapest utility that can do its duty. List the units if the plant recovers heat."
    )
    notices = (*case.notices, Notice(case.name, text, case.place))
    return replace(case, exchangers=tuple(units), order=order, notices=notices)


def _cheapest_for(case: Case, stream: Stream, approach: float) -> str | None:
    """One that keeps the approach comes first."""
    gaps = {u: _approach(stream, u) for u in case.utilities if u.kind != stream.kind}
    able = [utility for utility, gap in gaps.items() if gap > 0]
    best = min(able, key=lambda u: (-min(gaps[u], approach), u.price or 0.0), default=None)
    return best.name if best else None


def _approach(stream: Stream, utility: Utility) -> float:
    """The ends alone do not tell, since a phase change can bring the two closest inside."""
    sides = {
        stream.kind: UnitSide(Profile.of_stream(stream), 0.0, stream.duty),
        utility.kind: UnitSide.of_utility(utility),
    }
    return round(rate(sides["hot"], sides["cold"], stream.duty).approach, TEMPERATURE_DECIMALS)

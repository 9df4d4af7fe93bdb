"""Divides periods where streams state their own hours, each within those of every longer one."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from pinchwise.model.case import MOST_PERIODS, Case, Period
from pinchwise.model.problems import Problem
from pinchwise.readers.log import ReadingLog


def divided_by_own_hours(
    case: Case, periods: Sequence[Period], usual: float, log: ReadingLog, problems: list[Problem]
) -> list[Period]:
    """A stream's hours, by default `usual`, are spread evenly over the periods that have it."""
    shares = {}
    for stream in case.streams:
        offered = math.fsum(period.hours for period in periods if stream.name not in period.off)
        if stream.hours and stream.hours > offered * (1 + 1e-9):
            message = (
                f"stream {stream.name} has {stream.hours:,g} hours, but the periods in which it"
            )
            remedy = f"runs have only {offered:,g}. Correct one of them."
            problems.append(Problem(stream.place.at("hours"), f"{message} {remedy}"))
        shares[stream.name] = min(round((stream.hours or usual) / offered, 9), 1) if offered else 1
    steps = MOST_PERIODS // len(periods)
    if len({*shares.values(), 1}) > steps:
        shares = {name: max(round(share * steps), 1) / steps for name, share in shares.items()}
        text = (
            f"The streams' hours would make more than {MOST_PERIODS} periods, so they are rounded"
        )
        log.notice("hours", f"{text} to steps of {100 / steps:.2g} % of the year.", case.place)
    return [part for period in periods for part in _parts(period, shares, len(periods) > 1)]


def _parts(period: Period, shares: Mapping[str, float], is_named: bool) -> Iterator[Period]:
    running = {name: share for name, share in shares.items() if name not in period.off}
    levels = sorted(set(running.values()))
    if not period.hours or levels == [1]:
        yield period
        return
    for below, level in zip([0.0, *levels], levels, strict=False):
        off = frozenset(name for name, share in running.items() if share < level)
        words = f"lines of {level * period.hours:,.6g} h or more" if off else "all lines"
        units = tuple(
            unit if off.isdisjoint((unit.hot, unit.cold)) else replace(unit, duty=0.0)
            for unit in period.case.exchangers
        )
        yield replace(
            period,
            name=f"{period.name}, {words}" if is_named else words,
            hours=round(period.hours * (level - below), 3),
            case=replace(period.case, exchangers=units),
            loads={**period.loads, **dict.fromkeys(off, 0.0)},
            is_rated=period.is_rated or period.case.needs_rating(off),
        )

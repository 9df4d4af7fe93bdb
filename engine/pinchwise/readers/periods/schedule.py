"""The names and hours of the periods, which must be known before any price is."""

import math

from msgspec import Struct

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import MOST_PERIODS
from pinchwise.readers import ranges
from pinchwise.readers.entries import named_entries
from pinchwise.readers.log import ReadingLog

OVERRIDDEN = ("streams", "utilities", "exchangers", "order")
PERIOD_KEYS = ("name", "hours", "notes", *OVERRIDDEN)


class StatedPeriod(Struct, frozen=True):
    name: str
    hours: float
    entry: Fields


def read_schedule(root: Fields, log: ReadingLog) -> list[StatedPeriod]:
    """Return the stated periods, and put the hours of the whole year in place of the case's."""
    periods = [
        StatedPeriod(entry.text("name") or "", _hours(entry), entry)
        for entry in named_entries(root, "periods", "period", PERIOD_KEYS)
    ]
    if total := _sum_of(periods, root) if periods else _longest_run(root, log):
        stated = root.number("hours", ranges.HOURS)
        if stated is not None and not math.isclose(stated, total):
            what = "periods add up to" if periods else "longest-running stream has"
            text = f"The case states {stated:,g} hours a year, but its {what} {total:,g}."
            use = f"Those {total:,g} are used, and a price per kW and year is taken to be for them."
            log.notice("hours", f"{text} {use}", root.place_of("hours"))
        root.nodes["hours"] = Node.of(total, root.place_of("hours" if stated else "periods"))
    return periods


def _hours(entry: Fields) -> float:
    entry.require("hours")
    return entry.number("hours", ranges.PERIOD_HOURS) or 0.0


def _sum_of(periods: list[StatedPeriod], root: Fields) -> float | None:
    total, first = math.fsum(period.hours for period in periods), periods[0]
    if len(periods) > MOST_PERIODS:
        message = f"the case has {len(periods)} periods, and the limit is {MOST_PERIODS}."
        root.report(f"{message} Join those that differ least.", "periods")
    elif not ranges.HOURS.accepts(total) and total:
        message = f"the hours of the periods add up to {total:,g}, but a year has at most"
        root.report(f"{message} {ranges.HOURS.most:,g}. Correct them.", "periods")
    elif not first.hours and first.entry.is_valid:
        message = (
            f"{first.entry.what} has no hours, but the first period is the plant as it usually"
        )
        first.entry.report(f"{message} runs. Put one with hours first.", "hours")
    else:
        return total
    return None


def _longest_run(root: Fields, log: ReadingLog) -> float | None:
    """A stream that states no hours runs those of the case."""
    streams = [filled(node) for node in root.items("streams")]
    # The streams' own reader reports what is wrong.
    quiet = Fields(Node({}, root.place), "", (), [])
    own = [quiet.number_in(s["hours"], "hours", ranges.HOURS) for s in streams if "hours" in s]
    if not any(own) or any("stop" in stream for stream in streams):
        return None
    if len(own) < len(streams) or _has_unlisted_streams(root):
        own.append(log.default("hours", "", root.number("hours", ranges.HOURS)))
    return max(filter(None, own))


def _has_unlisted_streams(root: Fields) -> bool:
    """Whether a unit names a side that only its readings describe."""
    listed = map(filled, (*root.items("streams"), *root.items("utilities")))
    names = {str(entry["name"].content) for entry in listed if "name" in entry}
    units = list(map(filled, root.items("exchangers")))
    sides = (unit.get(kind) for unit in units for kind in ("hot", "cold"))
    return any(side is None or str(side.content) not in names for side in sides)

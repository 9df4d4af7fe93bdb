"""The hours of a cycle between which something runs."""

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields

TIME = ValueRange("h", 0, 100_000, bases=("h",))


def read_times(entry: Fields) -> tuple[float, float] | None:
    start, stop = entry.number("start", TIME), entry.number("stop", TIME)
    if start is None or stop is None:
        return None
    if stop - start < 1e-6:
        message = f"{entry.what} stops at {stop:g} h, which is not after its start at {start:g} h."
        entry.report(f"{message} If it runs on into the next cycle, add the cycle's hours.", "stop")
        return None
    return start, stop

"""Whether a stretch of a stream is a gas, a liquid or changing phase, which decides its film."""

from pinchwise.model.case import Segment, Stream

GASES = ("gas", "process air", "flue gas")
_WATERS = ("water", "potable water", "effluent", "steam")
# The condensate's own film limits what condensing can add.
_MOST_CONDENSING_FACTOR = 8.0


def state_of(stream: Stream, segment: Segment) -> str | None:
    """Return `gas`, `vapour`, `water`, `boiling water` and so on; None if that is not known."""
    medium = "water" if stream.medium in _WATERS else stream.medium
    levels = [each.supply for each in stream.segments if not each.span]
    if not segment.span:
        return f"boiling {medium}"
    if medium in GASES:
        return "gas"
    if medium and levels and min(segment.supply, segment.target) >= max(levels):
        return "vapour"
    return None if not levels and stream.medium in ("steam", "refrigerant") else medium


def condensing_factor(stream: Stream, segment: Segment) -> float:
    """Return how much condensing water raises a gas's film: all its heat over its sensible heat."""
    first = stream.segments[0]
    if stream.medium not in GASES or stream.kind == "cold" or not (first.span and segment.span):
        return 1.0
    ratio = segment.duty / segment.span / (first.duty / first.span)
    return min(ratio, _MOST_CONDENSING_FACTOR) if ratio > 1.5 else 1.0

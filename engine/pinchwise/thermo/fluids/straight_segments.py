"""A curve of heat against temperature, as straight segments."""

from collections.abc import Callable, Sequence

from pinchwise.model.case import Segment

# Segments are to stay within 1 K of the curve, which is known only at its samples.
_TOLERANCE = 0.9
_SAMPLES = 120
_NARROW_SPAN, _WIDEST_GLIDE = 1.0, 10.0


def turned_round(segments: Sequence[Segment]) -> list[Segment]:
    return [Segment(each.target, each.supply, each.duty) for each in reversed(segments)]


def straightened(enthalpy: Callable[[float], float], low: float, high: float) -> list[Segment]:
    """Return few rising segments that follow a curve: each is cut where it strays furthest.

    >>> [round(each.target) for each in straightened(lambda t: t + t**2 / 1000, 0, 120)]
    [60, 120]
    """
    inner = (round(low + (high - low) * at / _SAMPLES, 2) for at in range(1, _SAMPLES))
    temperatures = sorted({low, high, *(each for each in inner if low < each < high)})
    # The ends go first, so that a fluid that is out of range names the stream's own temperature.
    known = {at: enthalpy(at) for at in (low, high, *temperatures[1:-1])}
    heats = [known[at] for at in temperatures]

    def cut(first: int, last: int) -> list[Segment]:
        start, end, heat = temperatures[first], temperatures[last], heats[last] - heats[first]

        def miss(at: int) -> float:
            return abs(start + (end - start) * (heats[at] - heats[first]) / heat - temperatures[at])

        worst = max(range(first, last), key=miss)
        if miss(worst) <= _TOLERANCE:
            return [Segment(start, end, heat)]
        return cut(first, worst) + cut(worst, last)

    return cut(0, len(temperatures) - 1)


def is_smeared(span: float, sensible_heat: float) -> bool:
    """Whether latent heat over this span in K would stand at temperatures where it is not.

    Without sensible heat, a short span is the range over which a mixture changes phase.
    """
    return span > (_NARROW_SPAN if sensible_heat else _WIDEST_GLIDE)


def with_phase_change(segment: Segment, share: float, at: float) -> list[Segment]:
    """Return a segment with this share of its heat at one temperature, and the rest spread evenly.

    >>> [each.duty for each in with_phase_change(Segment(80, 20, 100), 0.7, 40)]
    [20.0, 70.0, 10.0]
    """
    per_kelvin = (segment.duty - share * segment.duty) / segment.span
    parts = (
        Segment(segment.supply, at, per_kelvin * abs(segment.supply - at), segment.h),
        Segment(at, at, share * segment.duty, segment.h),
        Segment(at, segment.target, per_kelvin * abs(segment.target - at), segment.h),
    )
    return [part for part in parts if part.duty > 0]

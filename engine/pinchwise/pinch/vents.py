"""The part of vented streams that a plant at its target would still let go."""

from collections.abc import Sequence
from dataclasses import replace

from pinchwise.model.case import Stream
from pinchwise.numerics.roots import last_true
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.thermo.line_vessels import stretch_between
from pinchwise.thermo.profile import Profile

_BISECTIONS = 44
_LEAST_SHARE = 1e-6


def without_spare_vents(streams: Sequence[Stream], dt_min: float) -> tuple[Stream, ...]:
    """Return the streams less the vented heat that the heating target has no use for.

    What is left needs no more cooling, and no more area, than the plant would really buy.
    """
    kept = {stream.name: stream for stream in streams}
    vented = sorted((s for s in streams if s.vented), key=lambda s: (s.supply, s.name))
    if not vented or len(vented) == len(streams):
        return tuple(streams)
    table = SegmentTable.of(streams)
    most = cascade(table, dt_min).hot_utility + table.negligible_heat

    def cut(stream: Stream, share: float) -> list[Stream]:
        segments = tuple(stretch_between(Profile.of_stream(stream), 0.0, (1 - share) * stream.duty))
        return (
            [replace(stream, segments=segments, vented=False)] if 1 - share > _LEAST_SHARE else []
        )

    for stream in vented:
        others = [other for other in kept.values() if other is not stream]

        def is_spare(share: float, own: Stream = stream, rest: list[Stream] = others) -> bool:
            return cascade(SegmentTable.of(rest + cut(own, share)), dt_min).hot_utility <= most

        share = 1.0 if is_spare(1.0) else last_true(is_spare, 0.0, 1.0, _BISECTIONS)
        if left := cut(stream, share if share > _LEAST_SHARE else 0.0):
            kept[stream.name] = left[0]
        else:
            del kept[stream.name]
    return tuple(kept.values())

"""Topic: energy targets and the pinch."""

from collections.abc import Iterator

from pinchwise.analysis.cascade import SegmentTable, cascade
from pinchwise.analysis.cross_pinch import Divide
from pinchwise.analysis.targets import curves, energy_targets, pinch_at
from pinchwise.analysis.utility_placement import with_utility_loads
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import Stream
from pinchwise.model.record.energy import Curves, Targets

# The sweep shows targets up to this many times the design ΔTmin, and at least to 50 K.
_SWEEP_REACH = 3
_LEAST_SWEEP = 50.0


class Targeting:
    def __init__(self, work: Workspace, dt_min_override: float | None) -> None:
        case = work.stated
        dt_min, setting = state_dt_min(work, dt_min_override)
        self.table = SegmentTable.of(case.streams)
        self.targets = energy_targets(self.table, dt_min)
        self.targets = with_utility_loads(self.targets, self.table, case.utilities)
        self.curves = curves(self.table, self.targets, max(_SWEEP_REACH * dt_min, _LEAST_SWEEP))
        self.divide = Divide.of(cascade(self.table, dt_min), dt_min)
        self.pinch = pinch_at(self.divide.shifted, dt_min)
        heat_data = [fact for fact in work.data_of(*case.stream) if fact.type.name != "film"]
        self.targets_fact, self.divide_fact, *_ = work.session.calculate(
            "problem-table", [setting, *heat_data], *self._results()
        )
        if self.targets.pinches:
            at_pinch = (result for stream in case.streams for result in self._at_pinch(stream))
            work.session.calculate("pinch-causes", [self.divide_fact, *heat_data], *at_pinch)

    def _results(self) -> Iterator[Statement]:
        targets = self.targets
        yield statement(
            "targets",
            dt_min=targets.dt_min,
            hot_utility=targets.hot_utility,
            cold_utility=targets.cold_utility,
            recovery=targets.recovery,
            pinches=len(targets.pinches),
            threshold=targets.threshold,
        )
        yield statement("divide", hot=self.pinch.hot, cold=self.pinch.cold)
        for rank, pinch in enumerate(targets.pinches, 1):
            yield statement("pinch", rank=rank, hot=pinch.hot, cold=pinch.cold)
        if targets.threshold_dt_min is not None:
            yield statement("threshold-dt-min", value=targets.threshold_dt_min)

    def _at_pinch(self, stream: Stream) -> Iterator[Statement]:
        temperature = self.divide.temperature_on(stream)
        starting = [s for s in stream.segments if abs(s.supply - temperature) < 1e-6]
        if starting:
            yield statement(
                "pinch-cause",
                stream=stream.name,
                temperature=starting[0].supply,
                phase_change=any(segment.span == 0 for segment in starting),
            )


def nominal_targets(work: Workspace, dt_min_override: float | None) -> tuple[Targets, Curves]:
    """Return targets as if every stream ran at once, for a case that is not steady.

    They become no facts, so no rule draws conclusions from them.
    """
    case = work.stated
    if not case.streams:
        dt_min = case.dt_min if dt_min_override is None else dt_min_override
        nothing = Targets(
            dt_min=float(
                work.session.knowledge.defaults["dt-min"].value if dt_min is None else dt_min
            ),
            hot_utility=0.0,
            cold_utility=0.0,
            recovery=0.0,
            pinches=(),
            threshold=False,
            threshold_dt_min=None,
        )
        return nothing, Curves(hot_composite=(), cold_composite=(), grand_composite=(), sweep=())
    table = SegmentTable.of(case.streams)
    targets = energy_targets(table, state_dt_min(work, dt_min_override)[0])
    return targets, curves(table, targets, _LEAST_SWEEP)


def state_dt_min(work: Workspace, override: float | None) -> tuple[float, Fact]:
    stated = work.stated.dt_min if override is None else override
    dt_min = work.defaults.number("dt-min", stated)
    if stated is None:
        return dt_min, work.defaults.fact("dt-min")
    source = str(work.stated.place.at("dt_min")) if override is None else "the option --dt-min"
    return dt_min, work.setting("dt-min", "ΔTmin for the targets", dt_min, "K", source)

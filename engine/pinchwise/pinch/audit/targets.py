"""Topic: energy targets and the pinch."""

from collections.abc import Iterator

from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import Stream
from pinchwise.model.record.energy import Curves, Targets
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.energy_targets import curves, energy_targets
from pinchwise.pinch.steady_targets import LEAST_SWEEP, SteadyTargets
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class Targeting(Topic):
    """Its facts are those of the first period."""

    def state_facts(self) -> None:
        work = self.work
        case = work.stated
        dt_min, setting = work.dt_min
        self.periods = [SteadyTargets(period.running, dt_min) for period in case.year]
        first = self.periods[0]
        self.table, self.cost_model, self.targets = first.table, first.cost_model, first.targets
        self.curves, self.divide, self.pinch = first.curves, first.divide, first.pinch
        heat_data = work.data_of(*case.stream, without=["film"])
        self.targets_fact, self.divide_fact, *_ = work.session.calculate(
            "problem-table", [setting, *heat_data], *self._results()
        )
        if self.targets.pinches:
            at_pinch = (result for stream in case.streams for result in self._at_pinch(stream))
            work.session.calculate("pinch-causes", [self.divide_fact, *heat_data], *at_pinch)

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"targets": self.targets, "curves": self.curves}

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


class NominalTargeting(Topic):
    """Targets as if every stream ran at once, for a case that is not steady.

    They become no facts, so no rule draws conclusions from them.
    """

    def state_facts(self) -> None:
        work, case = self.work, self.work.whole
        if case.streams:
            table = SegmentTable.of(case.streams)
            self._targets = energy_targets(table, work.dt_min.value)
            self._curves = curves(table, self._targets, LEAST_SWEEP)
            return
        dt_min = case.dt_min if work.options.dt_min is None else work.options.dt_min
        self._targets = Targets(
            dt_min=float(work.knowledge.defaults["dt-min"].value if dt_min is None else dt_min),
            hot_utility=0.0,
            cold_utility=0.0,
            recovery=0.0,
            pinches=(),
            threshold=False,
            threshold_dt_min=None,
        )
        self._curves = Curves(hot_composite=(), cold_composite=(), grand_composite=(), sweep=())

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"targets": self._targets, "curves": self._curves}

"""A distillation column against the rest of the process (Smith et al. 2000, section 8.2)."""

from collections.abc import Iterator, Sequence
from typing import Literal, TypeAlias

import numpy as np

from pinchwise.model.case import Stream
from pinchwise.pinch.cascade import Cascade, SegmentTable, as_points, cascade
from pinchwise.pinch.grand_composite import PocketlessCurve, trial_levels
from pinchwise.pinch.table_edits import altered, fall_in_targets, rows_by_stream, with_loads
from pinchwise.thermo.profile import contribution
from pinchwise.topics.columns.case import DistillationColumn
from pinchwise.topics.columns.record import ColumnOption, PlacedColumn

SideDuty: TypeAlias = Literal["feed-preheat", "side-reboiler", "side-condenser"]
# An option, and the stream table with it.
ColumnTrial: TypeAlias = tuple[ColumnOption, SegmentTable]

_TRIAL_SHIFTS, _TRIAL_STAGES = 60, 12


class ColumnInPlant:
    def __init__(
        self, column: DistillationColumn, streams: Sequence[Stream], dt_min: float
    ) -> None:
        self.column, self.dt_min = column, dt_min
        named = {stream.name: stream for stream in streams}
        self.reboiler, self.condenser = named[column.reboiler], named[column.condenser]
        self.table, self.rows = SegmentTable.of(streams), rows_by_stream(streams)
        self.ends = self.rows[column.reboiler] + self.rows[column.condenser]
        self.curve = cascade(self.table, dt_min)
        rest = [s for s in streams if s.name not in (column.reboiler, column.condenser)]
        self.background = cascade(
            SegmentTable.of(rest) if rest else altered(self.table, self.ends, factor=0), dt_min
        )

    def placed(self) -> PlacedColumn:
        reboiler, condenser = self.reboiler, self.condenser
        high = reboiler.target + contribution(reboiler, self.dt_min)
        low = condenser.target - contribution(condenser, self.dt_min)
        added = self.curve.hot_utility - self.background.hot_utility
        return PlacedColumn(
            name=self.column.name,
            position=PocketlessCurve(self.background).position(high, low),
            reboiler_duty=reboiler.duty,
            reboiler_temperature=reboiler.target,
            condenser_duty=condenser.duty,
            condenser_temperature=condenser.target,
            added_heating=added if abs(added) > self.table.negligible_heat else 0.0,
            background=as_points(self.background.flow, self.background.temperature),
            box=((0.0, high), (reboiler.duty, high), (condenser.duty, low), (0.0, low)),
            profile=tuple((heat, temperature) for temperature, heat in self.column.profile),
        )

    def pressure_change(self, farthest: float) -> ColumnTrial | None:
        """Move both ends by up to `farthest`, at unchanged duties, no further than it helps."""
        shifts = np.linspace(0, farthest, _TRIAL_SHIFTS + 1)[1:].tolist()
        tables = [altered(self.table, self.ends, shift=shift) for shift in shifts]
        falls = [fall_in_targets(self.curve, table, self.dt_min)[0] for table in tables]
        if max(falls) <= 0:
            return None
        best = next(at for at, fall in enumerate(falls) if fall >= max(falls) * (1 - 1e-9))
        return self._trial("pressure", self.reboiler.duty, tables[best], shift=shifts[best])

    def less_reflux(self) -> ColumnTrial | None:
        """The least heat on the profile passes through the whole column unused."""
        spare = min(heat for _, heat in self.column.profile)
        spare = min(spare, self.reboiler.duty, self.condenser.duty)
        table = self._unloaded(
            self._unloaded(self.table, self.reboiler, spare), self.condenser, spare
        )
        return self._trial("reflux", spare, table) if spare else None

    def side_duties(self, kind: SideDuty, feed_band: float) -> Iterator[ColumnTrial]:
        """Yield the most that the profile lets a stage take over from an end, the best first.

        The spare heat stays in the column, so that no stage runs closer to its pinch than the feed.
        """
        temperature, heat = np.array(self.column.profile[::-1]).T
        pocketless = PocketlessCurve(Cascade(temperature, heat - heat.min()))
        if kind == "side-condenser":
            end, sign = self.condenser, 1
            bounds = end.supply + feed_band, pocketless.source.temperature[0]
            stages = trial_levels(pocketless.source, *bounds, _TRIAL_STAGES)
            duties = pocketless.gives(stages)
        else:
            end, sign, feed = self.reboiler, -1, pocketless.sink.temperature[-1]
            top = end.supply - feed_band
            bounds = (feed + feed_band, top)
            if kind == "feed-preheat":
                bounds = (feed, min(feed + feed_band, top))
            stages = trial_levels(pocketless.sink, *bounds, _TRIAL_STAGES)
            duties = pocketless.takes(stages)
        duties = np.minimum(duties, end.duty)
        for at in np.argsort(-duties * np.abs(stages - end.supply), kind="stable"):
            if duty := float(duties[at]):
                stage = float(stages[at])
                table = self._unloaded(self.table, end, duty)
                table = with_loads(table, (stage, stage, sign * duty))
                table.contribution[-1] = contribution(end, self.dt_min)
                yield self._trial(kind, duty, table, temperature=stage)

    def _unloaded(self, table: SegmentTable, end: Stream, heat: float) -> SegmentTable:
        return altered(table, self.rows[end.name], factor=1 - heat / end.duty)

    def _trial(
        self,
        kind: Literal["pressure", "reflux"] | SideDuty,
        heat: float,
        table: SegmentTable,
        *,
        temperature: float | None = None,
        shift: float | None = None,
    ) -> ColumnTrial:
        heating, cooling = fall_in_targets(self.curve, table, self.dt_min)
        what = {"pressure": "Another pressure", "reflux": "Less reflux"}.get(kind)
        option = ColumnOption(
            name=f"{what or kind.replace('-', ' ').capitalize()} for {self.column.name}",
            kind=kind,
            heat=heat,
            temperature=temperature,
            shift=shift,
            heating_saved=heating,
            cooling_saved=cooling,
        )
        return option, table

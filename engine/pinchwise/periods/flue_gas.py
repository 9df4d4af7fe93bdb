"""Lets flue gas that is tied to a furnace follow that furnace's load from period to period."""

from dataclasses import replace

from pinchwise.model.case import Case, Period, Stream
from pinchwise.thermo.surfaces import duties_on


def with_flue_gas_following(case: Case) -> Case:
    """Gas that passes a unit today keeps its flow, since that unit's duty was found for it."""
    makes = {furnace.name: furnace.utility for furnace in case.furnaces}
    tied = {
        s.name: makes[s.furnace] for s in case.streams if s.furnace and not case.order.get(s.name)
    }
    if not (tied and case.exchangers):
        return case
    usual = duties_on(tied.values(), (case.as_written or case).exchangers)

    def following(period: Period) -> Period:
        loads = duties_on(tied.values(), period.case.exchangers)
        rates = {
            name: loads[utility] / usual[utility]
            for name, utility in tied.items()
            if name not in period.loads and usual[utility] and loads[utility] != usual[utility]
        }
        streams = tuple(_scaled(s, rates.get(s.name) or 1.0) for s in period.case.streams)
        return replace(
            period, case=replace(period.case, streams=streams), loads={**period.loads, **rates}
        )

    periods = tuple(map(following, case.periods))
    return replace(case, streams=periods[0].case.streams, periods=periods)


def _scaled(stream: Stream, rate: float) -> Stream:
    segments = tuple(replace(each, duty=rate * each.duty) for each in stream.segments)
    return replace(stream, segments=segments, flow=stream.flow and rate * stream.flow)

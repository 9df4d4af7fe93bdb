"""Topic: the figures by which rules judge whether the data can be believed."""

import math
from bisect import bisect_left
from itertools import pairwise

from pinchwise.data_quality.sensitivity import heating_shift
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import Stream
from pinchwise.model.network import Network
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.thermo.rating import rate_unit
from pinchwise.workspace.topic import Topic
from pinchwise.workspace.workspace import Workspace

# Each costs three cascades, and a pinch with more causes than this rests on none of them.
_MOST_PINCH_CAUSES = 10
# Candidates for the rules to judge: so many streams, within so many standard deviations.
_MOST_CONTINUATIONS, _CONTINUATION_DEVIATIONS = 10, 5


class DataQuality(Topic):
    def state_facts(self) -> None:
        work = self.work
        for stream in work.stated.streams:
            _state_heat_capacities(work, stream)
        _state_clean_coefficients(work)
        _state_joints(work)
        if targeting := work.find(Targeting):
            _state_pinch_doubts(work, targeting.targets_fact)


def _state_heat_capacities(work: Workspace, stream: Stream) -> None:
    session, name = work.session, stream.name
    sensible = [segment for segment in stream.segments if segment.span]
    if stream.flow:
        flow = session.give("mass-flow", str(stream.place), stream=name, flow=stream.flow)
        results = (
            statement(
                "implied-specific-heat",
                stream=name,
                supply=segment.supply,
                target=segment.target,
                value=segment.duty / segment.span / stream.flow,
            )
            for segment in sensible
        )
        session.calculate("divide-by-flow", [flow, *work.data_of(name)], *results)
    if len(sensible) > 1:
        rates = [segment.duty / segment.span for segment in sensible]
        ratios = [max(pair) / min(pair) for pair in pairwise(rates)]
        at = ratios.index(max(ratios))
        steep, flat = (at, at + 1) if rates[at] > rates[at + 1] else (at + 1, at)
        ends = {"supply": sensible[steep].supply, "target": sensible[steep].target}
        result = statement("cp-step", stream=name, high=rates[steep], low=rates[flat], **ends)
        session.calculate("compare-segments", work.data_of(name), result)


def _state_clean_coefficients(work: Workspace) -> None:
    """Without a stated clean U, stated film coefficients give one; defaults never do."""
    case, network = work.stated, None
    for unit in case.exchangers:
        if unit.u_clean:
            values = {"unit": unit.name, "basis": "as stated"}
            work.session.give("clean-u", str(unit.place), u=unit.u_clean, **values)
        elif unit.fouling and (rated := work.topic(Diagnosis).ratings.get(unit.name)):
            if (clean := 1 / rated.number("u") - unit.fouling) > 0 and (unit.area or unit.u):
                result = statement("clean-u", unit=unit.name, u=1 / clean, basis="as stated")
                work.session.calculate("add-film-resistances", [rated], result)
        elif unit.area and unit.duty and not unit.u:
            network = network or Network.existing(case)
            rating = rate_unit(network, unit)
            if rating.film_area:
                u, basis = rating.ua / rating.film_area, "from its film coefficients"
                premises = [*work.units[unit.name], *work.data_of(unit.hot, unit.cold)]
                result = statement("clean-u", unit=unit.name, u=u, basis=basis)
                work.session.calculate("add-film-resistances", premises, result)


def _state_joints(work: Workspace) -> None:
    """Find measured streams that start about where another ends."""
    spreads, streams = work.stated.reading.spreads, work.stated.streams
    starts = sorted((s.supply, s.name) for s in streams if (s.name, s.supply) in spreads)
    for first in streams:
        if not (spread := spreads.get((first.name, first.target))):
            continue
        reach = _CONTINUATION_DEVIATIONS * spread
        low, high = (bisect_left(starts, (first.target + side * reach, "")) for side in (-1, 1))
        for supply, name in starts[low:high][:_MOST_CONTINUATIONS]:
            second = work.stated.stream[name]
            end, start = first.segments[-1], second.segments[0]
            if second is not first and second.kind == first.kind and end.span and start.span:
                result = statement(
                    "joint",
                    first=first.name,
                    second=name,
                    end=first.target,
                    start=supply,
                    spread=math.hypot(spread, spreads[name, supply]),
                    first_cp=end.duty / end.span,
                    second_cp=start.duty / start.span,
                )
                work.session.calculate("find-joints", work.data_of(first.name, name), result)


def _state_pinch_doubts(work: Workspace, targets: Fact) -> None:
    session, case = work.session, work.stated
    for cause in session.of_type("pinch-cause")[:_MOST_PINCH_CAUSES]:
        name, temperature = cause.text("stream"), cause.number("temperature")
        if spread := case.reading.spreads.get((name, temperature)):
            heat = heating_shift(case.streams, name, temperature, spread, targets.number("dt_min"))
            values = {"temperature": temperature, "spread": spread, "heat": heat}
            result = statement("pinch-doubt", stream=name, **values)
            session.calculate("vary-pinch-temperature", [cause, targets], result)

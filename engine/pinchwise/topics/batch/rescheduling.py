"""Moves start times, within their slack, so that more heat is free when it is needed."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from pinchwise.model.case import Case, Stream
from pinchwise.pinch.time_slices import batch_targets
from pinchwise.topics.batch.equipment import is_named_after
from pinchwise.topics.batch.plant import BatchPlant, BatchStep, Reaction, Vessel

_Timed = TypeVar("_Timed", Vessel, Reaction, BatchStep)
_ROUNDS = 2


def moved(case: Case, plant: BatchPlant, moves: Mapping[str, float]) -> Case:
    """Return the case with some equipment or streams so many hours later, and no slack left."""

    def later(item: _Timed) -> _Timed:
        hours = moves.get(item.equipment or "", 0.0) % plant.cycle
        return replace(item, start=item.start + hours, stop=item.stop + hours)

    def later_stream(stream: Stream) -> Stream:
        own = (hours for name, hours in moves.items() if is_named_after(stream.name, name))
        hours = moves.get(stream.name, next(own, 0.0)) % plant.cycle
        times = stream.times and (stream.times[0] + hours, stream.times[1] + hours)
        return replace(stream, times=times)

    new = replace(
        plant,
        vessels=tuple(map(later, plant.vessels)),
        reactions=tuple(map(later, plant.reactions)),
        steps=tuple(map(later, plant.steps)),
        slack={},
    )
    data = tuple(new if item is plant else item for item in case.topic_data)
    streams = tuple(map(later_stream, case.streams))
    return replace(case, streams=streams, topic_data=data, vessel_loads=new.loads())


def best_moves(case: Case, plant: BatchPlant, dt_min: float) -> tuple[dict[str, float], float]:
    """Return the moves that need least heating without a store, and the kWh a cycle they save.

    That target changes its slope only where two starts or stops meet, so only those are tried.
    """

    def loads(moves: Mapping[str, float]) -> list[Stream]:
        later = moved(case, plant, moves)
        return [*later.streams, *later.vessel_loads]

    def heating(moves: Mapping[str, float]) -> float:
        return round(batch_targets(loads(moves), plant.cycle, dt_min).time_slice.hot_utility, 6)

    moves: dict[str, float] = {}
    for name, slack in [*plant.slack.items()] * _ROUNDS:
        others = {**moves, name: 0.0}
        pairs = zip(loads(others), loads({**others, name: plant.cycle / 2}), strict=True)
        events = [(time, a.times != b.times) for a, b in pairs for time in a.times or ()]
        gaps = {b - a for a, is_own in events if is_own for b, other in events if not other}
        half = plant.cycle / 2
        meetings = {round((gap + half) % plant.cycle - half, 6) for gap in gaps}
        trials = sorted(
            {0.0, -slack, slack, *(g for g in meetings if abs(g) <= slack)},
            key=lambda g: (abs(g), g),
        )
        moves[name] = min(trials, key=lambda hours: heating({**others, name: hours}))
    moves = {name: hours for name, hours in moves.items() if hours}
    return moves, heating({}) - heating(moves)

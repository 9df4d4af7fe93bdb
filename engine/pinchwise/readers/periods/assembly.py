"""Gives a case its periods."""

import math
from collections.abc import Sequence
from dataclasses import replace

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.case import Case, Period, known
from pinchwise.model.problems import Problem
from pinchwise.readers import ranges
from pinchwise.readers.case_format import CaseFormat
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.periods.own_hours import divided_by_own_hours
from pinchwise.readers.periods.schedule import StatedPeriod
from pinchwise.readers.periods.stated import PeriodReader


def with_periods(
    reader: PeriodReader, schedule: Sequence[StatedPeriod], case_format: CaseFormat
) -> Case:
    """Return the case in its first period, with all of them; as it is if it has only one."""
    case, root, log = reader.case, reader.root.reopened(), reader.log
    if not case.is_steady:
        _refuse_in_batch_plant(case, root, log)
        return case
    read = [reader.read(stated, is_first=stated is schedule[0]) for stated in schedule]
    periods = list(filter(None, read)) or [
        Period("", known(case.hours), 1.0, case, place=case.place)
    ]
    if root.is_valid:
        for name in sorted(frozenset.intersection(*(period.off for period in periods))):
            message = f"stream {name} is off in every period. Leave it and its units out, or add"
            root.problems.append(Problem(case.stream[name].place, f"{message} a period for it."))
        if case.exchangers and not case.without_streams(periods[0].off).exchangers:
            message = (
                f"every unit is on a stream that is off in '{periods[0].name}', but the network is "
                "described in the first period. Put first a period in which some unit runs."
            )
            root.problems.append(Problem(periods[0].place, message))
    if root.is_valid and any(stream.hours for stream in case.streams):
        periods = divided_by_own_hours(
            case, periods, _usual_hours(reader, schedule), log, root.problems
        )
    if not root.is_valid or len(periods) == 1:
        return case
    total = known(case.hours)
    periods = [
        replace(p, weight=p.hours / total, case=_with_topics(p, root, case_format, log, at == 0))
        for at, p in enumerate(periods)
    ]
    as_written = case if periods[0].off else None
    return replace(periods[0].case, periods=tuple(periods), as_written=as_written)


def _usual_hours(reader: PeriodReader, schedule: Sequence[StatedPeriod]) -> float:
    if schedule or all(stream.hours for stream in reader.case.streams):
        return math.inf
    node = reader.written.get("hours")
    stated = reader.root.number_in(node, "hours", ranges.HOURS) if node else None
    return reader.log.default("hours", "", stated)


def _refuse_in_batch_plant(case: Case, root: Fields, log: ReadingLog) -> None:
    if root.items("periods"):
        message = "periods need streams that run all the time, and a batch cycle has none."
        root.report(f"{message} Leave out the periods, or the start and stop times.", "periods")
    for stream in (stream for stream in case.streams if stream.hours):
        text = f"The hours of {stream.name} are not used, since the plant runs in batch cycles."
        log.notice(stream.name, text, stream.place)


def _with_topics(
    period: Period, root: Fields, case_format: CaseFormat, log: ReadingLog, is_first: bool
) -> Case:
    """Read the topics' sections for the streams that run. One that does not fit is left out."""
    case = replace(period.running, topic_data=(), coupled_streams={})
    nodes = {key: node for key, node in root.nodes.items() if key != "streams"}
    for section in case_format.sections:
        trial = Fields(Node(nodes, root.place), root.what, nodes, [])
        read = section.read(trial, case, log.for_period())
        if trial.is_valid:
            case = read
        elif is_first:
            key = next(key for key in section.keys if key in root)
            text = (
                f"What the case lists under '{key}' is not assessed, since it needs a stream that"
            )
            log.notice(key, f"{text} is off in the period '{period.name}'.", root.place_of(key))
    return replace(period.case, topic_data=case.topic_data, coupled_streams=case.coupled_streams)

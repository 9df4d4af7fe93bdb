"""The periods that a case lists, each read as a plant of its own."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from msgspec import Struct

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.case import Case, Period, Stream
from pinchwise.model.problems import InputError
from pinchwise.model.routes import piping_of
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.periods.documents import PeriodDocument
from pinchwise.readers.periods.schedule import OVERRIDDEN, StatedPeriod
from pinchwise.readers.periods.streams import load_of
from pinchwise.thermo.line_vessels import unbroken, with_vessels


class PeriodReader(Struct, frozen=True):
    """`written` has the sections of `case` as they stand in its file, and `root` as reconciled."""

    case: Case
    written: Mapping[str, Node]
    root: Fields
    log: ReadingLog
    read_plant: Callable[[Node, ReadingLog], Case]

    def read(self, stated: StatedPeriod, *, is_first: bool) -> Period | None:
        """Return a period, or report what is wrong with it under its name."""
        entry, log, problems = stated.entry.reopened(), self.log.for_period(), self.root.problems
        before, period = len(problems), None
        document = PeriodDocument(self.case, self.written, self.root, entry, log)
        if len(document.off) == len(self.case.streams):
            entry.report("no stream runs. Leave this period out.", "streams")
        if is_first:
            _check_first(entry, document)
        node = document.node()
        if entry.is_valid:
            try:
                own = self.case if is_first else self.read_plant(node, log)
                period = self._period(stated, document, own)
            except InputError as error:
                problems += error.problems
        problems[before:] = [
            replace(problem, message=f"in the period '{stated.name}', {problem.message}")
            for problem in problems[before:]
        ]
        self.log.take_from(log, stated.name)
        return period

    def _period(self, stated: StatedPeriod, document: PeriodDocument, own: Case) -> Period:
        case, off = self.case, document.off
        streams = tuple(
            _as_written(own.stream.get(stream.name, stream), stream) for stream in case.streams
        )
        loads = {s.name: load_of(s, case.stream[s.name]) for s in streams} | document.loads
        running = own.without_streams(off).exchanger
        units = tuple(
            replace(unit, duty=running[unit.name].duty if unit.name in running else 0.0)
            for unit in case.exchangers
        )
        # Reconciling may move a split's fractions.
        order = {
            name: own.order[name]
            if route and piping_of(own.order.get(name, ())) == piping_of(route)
            else route
            for name, route in document.order.items()
        }
        utilities = tuple(own.utility[utility.name] for utility in case.utilities)
        plant = replace(case, streams=streams, utilities=utilities, exchangers=units, order=order)
        is_rated = case.needs_rating(off) if own is case else not document.units
        return Period(
            name=stated.name,
            hours=stated.hours,
            weight=0.0,
            case=plant,
            loads={name: load for name, load in loads.items() if load != 1},
            is_rated=is_rated and bool(units),
            own_films=frozenset(name for name, each in document.streams.items() if "h" in each),
            place=stated.entry.place,
        )


def _as_written(stream: Stream, written: Stream) -> Stream:
    """Without duties to place them, vessels keep the inlets that they have in the case."""
    if len(stream.vessels) < len(written.vessels):
        stream = with_vessels(unbroken(stream), written.vessels)
    return replace(stream, medium=written.medium)


def _check_first(entry: Fields, document: PeriodDocument) -> None:
    changed = [key for key in OVERRIDDEN[1:] if entry.entries(key)]
    if any(name not in document.off or len(o.nodes) > 1 for name, o in document.streams.items()):
        changed.insert(0, "streams")
    for key in changed:
        message = "the first period is the case as written, and may only switch streams off."
        entry.report(f"{message} Put these values under the case's own '{key}'.", key)

"""The measured part of a plant: its units, and the streams and utilities that they name."""

import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass, field

import networkx as nx

from pinchwise.documents.fields import Fields
from pinchwise.model.case import KINDS, Kind, Stream
from pinchwise.model.routes import Route
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.measurements.detection import is_complete_stream, is_measured
from pinchwise.readers.measurements.readings import InstrumentReading, Instruments, SideReadings
from pinchwise.readers.sections.exchangers import EXCHANGER_KEYS
from pinchwise.readers.sections.line_vessels import VesselStep
from pinchwise.readers.sections.streams import STREAM_KEYS, read_stream
from pinchwise.readers.sections.utilities import UTILITY_KEYS
from pinchwise.readers.utility_names import names_a_utility


@dataclass(eq=False)
class SurveyedUnit:
    entry: Fields
    name: str
    duty: InstrumentReading | None
    sides: dict[Kind, SideReadings]
    ua: float | None

    @property
    def heat(self) -> float | None:
        """A first estimate of the duty."""
        figures = (self.duty and self.duty.value, *(side.heat for side in self.sides.values()))
        return next((figure for figure in figures if figure), None)


@dataclass(eq=False)
class SurveyedStream:
    """A stream or utility, with its entry if it has one. `listed` is a stream stated in full."""

    name: str
    kind: Kind
    entry: Fields | None
    whole: SideReadings
    units: list[SurveyedUnit] = field(default_factory=list)
    listed: Stream | None = None
    route: Route = ()
    route_is_stated: bool = False
    vessels: list[VesselStep] = field(default_factory=list)
    lowest: float | None = None  # the target of a stream that is vented

    @property
    def sides(self) -> list[SideReadings]:
        return [unit.sides[self.kind] for unit in self.units]


class Survey:
    def __init__(self, root: Fields, instruments: Instruments, log: ReadingLog) -> None:
        self.root, self.instruments, self.log = root, instruments, log
        self.stream_entries = self._entries("streams", "stream", STREAM_KEYS)
        self.utility_entries = self._entries("utilities", "utility", UTILITY_KEYS)
        self.streams: dict[str, SurveyedStream] = {}
        self.utilities: dict[str, SurveyedStream] = {}
        entries = [root.open(node, "unit", EXCHANGER_KEYS) for node in root.items("exchangers")]
        written = Counter(entry.text(kind) or "" for entry in entries for kind in KINDS)
        # A listed name wins, and else the commonest spelling.
        ranked = sorted(written, key=lambda name: (written[name], name))
        names = (*ranked, *self.stream_entries, *self.utility_entries)
        self._spellings = {_folded(name): name for name in names}
        self.idle = [entry for entry in entries if entry.number("duty", ranges.UNIT_DUTY) == 0]
        idle = set(self.idle)
        working = self._measured([entry for entry in entries if entry not in idle])
        self.units = sorted(map(self._unit, working), key=lambda unit: unit.name)
        self._gather_lines()

    def _entries(self, key: str, what: str, keys: frozenset[str]) -> dict[str, Fields]:
        entries = (self.root.open(node, what, keys) for node in self.root.items(key))
        return {name: entry for entry in entries if (name := entry.text("name"))}

    def side_name(self, entry: Fields, kind: Kind) -> str:
        """Return the stream on a side, so spelled that `Crude` and `crude` are one."""
        name = entry.text(kind) or ""
        if name in self.stream_entries or name in self.utility_entries:
            return name
        return self._spellings[_folded(name)] if name else ""

    def _measured(self, entries: list[Fields]) -> list[Fields]:
        """Return the units that streams link to a measurement. The rest are taken as stated."""
        if "uncertainty" in self.root:
            return entries
        linked: nx.utils.UnionFind[int | str] = nx.utils.UnionFind()
        for entry in entries:
            names = [name for kind in KINDS if (name := self.side_name(entry, kind))]
            linked.union(id(entry), *(name for name in names if name not in self.utility_entries))
        marked = [id(entry) for entry in entries if is_measured(entry.nodes, is_unit=True)]
        names = [name for name, e in self.stream_entries.items() if is_measured(e.nodes)]
        roots = {linked[unit] for unit in marked} | {linked[name] for name in names}
        return [entry for entry in entries if linked[id(entry)] in roots]

    def _unit(self, entry: Fields) -> SurveyedUnit:
        entry.require("name")
        name = entry.text("name") or ""
        sides = {kind: self.instruments.side(entry, name, kind, of_unit=True) for kind in KINDS}
        for kind, side in sides.items():
            side.stream = self.side_name(entry, kind)
            if not side.stream and (side.temperatures or not entry.nodes.keys() & set(KINDS)):
                entry.require(kind)
        area, u = entry.number("area", ranges.AREA), entry.number("u", ranges.COEFFICIENT)
        duty = self.instruments.figure(entry, "duty", ranges.UNIT_DUTY, name, "duty")
        return SurveyedUnit(entry, name, duty, sides, area * u if area and u else None)

    def _gather_lines(self) -> None:
        users: dict[tuple[str, Kind], list[SurveyedUnit]] = defaultdict(list)
        for unit in self.units:
            for kind, side in unit.sides.items():
                if not side.stream:
                    side.stream = self._unnamed_utility(unit, kind)
                users[side.stream, kind].append(unit)
        guessed = {key for key, units in users.items() if self._looks_like_utility(*key, units)}
        for (name, kind), units in sorted(users.items()):
            if name in self.streams or name in self.utilities:
                message = f"'{name}' is on the hot side of {units[0].entry.what}, and elsewhere"
                units[0].entry.report(f"{message} on the cold side. Give each its own name.", kind)
                continue
            # A unit between two such names must heat or cool something, so neither is a utility.
            other: Kind = "cold" if kind == "hot" else "hot"
            partners = {unit.sides[other].stream for unit in units}
            is_guess = (name, kind) in guessed and not any(
                (partner, other) in guessed or partner in self.utility_entries
                for partner in partners
            )
            if name in self.utility_entries or is_guess:
                entry = self.utility_entries.get(name)
                self.utilities[name] = SurveyedStream(
                    name, kind, entry, SideReadings(name, kind), units
                )
                if is_guess:
                    self.log.use(f"{kind}-utility-names", name)
            else:
                self.streams[name] = self._stream(name, kind, units)

    def _unnamed_utility(self, unit: SurveyedUnit, kind: Kind) -> str:
        listed = [n for n, e in self.utility_entries.items() if e.choice("kind", KINDS) == kind]
        name = listed[0] if len(listed) == 1 else f"{kind} utility"
        text = f"{unit.name} names nothing on its {kind} side, so it is taken to use {name}."
        self.log.notice(unit.name, text, unit.entry.place)
        return name

    def _looks_like_utility(self, name: str, kind: Kind, units: list[SurveyedUnit]) -> bool:
        if name in self.stream_entries or name in self.utility_entries:
            return False
        if name != f"{kind} utility" and not names_a_utility(name, kind, self.log):
            return False
        read = [value for unit in units for value in unit.sides[kind].temperatures]
        if kind == "hot" or not read:
            return True
        return max(read) <= self.log.default("warmest-coolant", name)

    def _stream(self, name: str, kind: Kind, units: list[SurveyedUnit]) -> SurveyedStream:
        entry = self.stream_entries.get(name)
        line = SurveyedStream(name, kind, entry, SideReadings(name, kind), units)
        if entry:
            stated = entry.choice("kind", KINDS)
            line.whole = self.instruments.side(entry, name, kind, of_unit=False)
            if entry.flag("vented"):
                line.lowest = line.whole.outlet.value if line.whole.outlet else None
                line.whole.outlet = None
            if is_complete_stream(entry.nodes):
                # Opened afresh, so that other entries' problems do not count against it.
                line.listed = read_stream(entry.reopened(), self.log)
                stated = line.listed.kind if line.listed else None
            if stated not in (None, kind):
                message = f"{units[0].entry.what} has {stated} '{name}' on its {kind} side."
                units[0].entry.report(f"{message} Swap its sides, or correct the stream.", kind)
        if not entry and not any(side.temperatures for side in line.sides):
            units[0].entry.report(
                f"{units[0].entry.what} names '{name}', which is no stream or utility and has no "
                f"temperatures. Correct the name, list it, or add {kind}_in and {kind}_out.",
                kind,
            )
        return line


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")

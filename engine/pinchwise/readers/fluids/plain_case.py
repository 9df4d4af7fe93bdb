"""Restates the streams and readings of a case document by mass and by heat."""

from functools import cached_property

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import KINDS
from pinchwise.model.firing import Furnace
from pinchwise.model.problems import suggestion
from pinchwise.readers import ranges
from pinchwise.readers.fluids.streams import SiteStream
from pinchwise.readers.fluids.volumes import Density, is_volume
from pinchwise.readers.heat import HEAT_KEYS
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.firing import FuelsAndFurnaces, read_firing


class SiteData:
    """It puts new sections into `root`, and leaves the nodes of the file as they are.

    An entry that it refuses is left out, so that no fault is reported that follows from it.
    """

    def __init__(self, root: Fields, log: ReadingLog) -> None:
        self._root, self._log = root, log
        # For looking at other sections, whose own readers report what is wrong with them.
        self._quiet = Fields(Node(root.nodes, root.place), root.what, root.nodes, [])

    def restate(self) -> bool:
        """Return whether all went well."""
        before, lines = len(self._root.problems), self._lines()
        self._replace(
            "exchangers", [self._unit(node, lines) for node in self._listed("exchangers")]
        )
        self._replace("streams", list(map(self._stream, self._listed("streams"))))
        return len(self._root.problems) == before

    def follow_furnaces(self) -> bool:
        """Give flue gas the flow that had to wait for the duties to be reconciled."""
        before, streams = len(self._root.problems), []
        for node in self._listed("streams"):
            new = self._stream(node) if _lacks_its_flow(node) else node
            if new and _lacks_its_flow(new):
                entry, new = self._opened(node, "stream"), None
                message = f"{entry.what} follows a furnace whose load is not known, or is nil."
                entry.report(f"{message} Give that furnace's 'duty', or the stream's 'flow'.")
            streams.append(new)
        self._replace("streams", streams)
        return len(self._root.problems) == before

    def _listed(self, key: str) -> list[Node]:
        section = self._root.nodes.get(key)
        return section.content if section and isinstance(section.content, list) else []

    def _replace(self, key: str, nodes: list[Node | None]) -> None:
        if nodes:
            self._root.nodes[key] = Node(list(filter(None, nodes)), self._root.nodes[key].place)

    def _opened(self, node: Node, what: str) -> Fields:
        return self._root.open(Node(filled(node), node.place), what, filled(node))

    def _lines(self) -> dict[str, Node]:
        nodes = (*self._listed("streams"), *self._listed("utilities"))
        return {_text(node, "name"): node for node in nodes}

    def _stream(self, node: Node) -> Node | None:
        if (
            not filled(node).keys() & {"flow", "segments", "furnace", "latent_heat", "pressure"}
            and not _text(node, "target").isalpha()
        ):
            return node
        entry = self._opened(node, "stream")
        furnace = self._furnace_of(entry)
        if entry.is_valid:
            fuel = self._fuel_burnt(furnace) if furnace else None
            SiteStream(entry, self._log, furnace, fuel).restate(self._first_reading(node))
        return Node(entry.nodes, node.place) if entry.is_valid else None

    def _unit(self, node: Node, lines: dict[str, Node]) -> Node | None:
        if not filled(node).keys() & {"hot_flow", "cold_flow"}:
            return node
        entry = self._opened(node, "unit")
        for kind in (kind for kind in KINDS if is_volume(entry, f"{kind}_flow")):
            name = _text(node, kind)
            line = lines.get(name) or Node({}, node.place)
            supply = self._number(line, "supply")
            density = Density(
                self._opened(line, "stream"),
                name,
                self._first_reading(line, name) if supply is None else supply,
            )
            if flow := density.mass_flow(entry, f"{kind}_flow", _text(node, "name"), self._log):
                entry.nodes[f"{kind}_flow"] = flow
        return Node(entry.nodes, node.place) if entry.is_valid else None

    def _number(self, node: Node, key: str) -> float | None:
        measure = {"duty": ranges.UNIT_DUTY, "efficiency": ranges.EFFICIENCY}.get(key)
        cell = filled(node).get(key)
        measure = measure or ranges.STREAM_TEMPERATURE
        return self._quiet.number_in(cell, key, measure) if cell else None

    @cached_property
    def _inlets(self) -> dict[str, float]:
        """The first temperature that is read of each stream."""
        inlets: dict[str, float] = {}
        for unit in self._listed("exchangers"):
            for kind, first in zip(KINDS, (max, min), strict=True):
                if (inlet := self._number(unit, f"{kind}_in")) is not None:
                    name = _text(unit, kind)
                    inlets[name] = first(inlet, inlets.get(name, inlet))
        return inlets

    def _first_reading(self, stream: Node, name: str = "") -> float | None:
        return self._inlets.get(name or _text(stream, "name"))

    @cached_property
    def _firing(self) -> FuelsAndFurnaces:
        return read_firing(self._quiet, self._log)

    def _furnace_of(self, entry: Fields) -> Furnace | None:
        if (name := entry.text("furnace")) is None:
            return None
        furnaces = {furnace.name: furnace for furnace in self._firing.furnaces}
        if name not in furnaces:
            message = f"'{name}' is no furnace or boiler that could be read."
            entry.report(f"{message} {suggestion(name, furnaces)}", "furnace")
        return furnaces.get(name)

    def _fuel_burnt(self, furnace: Furnace) -> float | None:
        """Return kg/s; None while the duty of one of its utility's units is not known."""
        name = furnace.utility
        units = (unit for unit in self._listed("exchangers") if _text(unit, "hot") == name)
        duties = [self._number(unit, "duty") for unit in units]
        duty = furnace.duty or (0.0 if None in duties else sum(filter(None, duties)))
        utility = self._lines().get(name)
        stated = self._number(utility, "efficiency") if utility else None
        efficiency = self._log.default(
            "boiler-efficiency", name, stated or self._firing.efficiencies[name]
        )
        return duty / efficiency / furnace.fuel.heating_value or None


def _text(node: Node, key: str) -> str:
    return str(filled(node)[key].content).strip() if key in filled(node) else ""


def _lacks_its_flow(node: Node) -> bool:
    return "furnace" in filled(node) and filled(node).keys().isdisjoint((*HEAT_KEYS, "segments"))

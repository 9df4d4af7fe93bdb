"""A heat exchanger network as networkx graphs."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import networkx as nx

from pinchwise.model.case import KINDS, Case, Exchanger, Segment
from pinchwise.model.part_names import mixer_of
from pinchwise.model.routes import Order, Route


class FlowNode(NamedTuple):
    """A point on a stream. A side is named after its unit."""

    kind: Literal["supply", "side", "splitter", "mixer", "target"]
    stream: str
    name: str


@dataclass(frozen=True, slots=True)
class Passage:
    """The share of a stream's flow at a point, and its state before and after.

    A state is the heat that the whole stream would have exchanged, since its supply, to be at
    that temperature. Unlike a temperature it also locates a point inside a phase change.
    """

    fraction: float
    inlet: float
    outlet: float


class Network:
    """Units and their order on the streams of a case: today's, or a proposal's."""

    def __init__(self, case: Case, exchangers: Iterable[Exchanger], order: Order) -> None:
        self.case = case
        self.units = {unit.name: unit for unit in exchangers}
        self.order = order
        self.flow: nx.DiGraph[FlowNode] = nx.DiGraph()
        self._splits = dict.fromkeys(case.stream, 0)
        # How many vessels lie upstream of each point that has any.
        self.sections: dict[FlowNode, int] = {}
        for name, stream in case.stream.items():
            self._section, route = 0, order.get(name, ())
            last = self._add(FlowNode("supply", name, name), 1.0, [])
            for section, part in enumerate(stream.sections(route)):
                self._section = section
                last = self._lay(name, part, last, 1.0)
            self._add(FlowNode("target", name, name), 1.0, [(last, 1.0)])

    @classmethod
    def existing(cls, case: Case) -> "Network":
        return cls(case, case.exchangers, case.order)

    def _add(
        self, node: FlowNode, fraction: float, feeds: list[tuple[FlowNode, float]]
    ) -> FlowNode:
        self.flow.add_node(node, fraction=fraction)
        if self._section:
            self.sections[node] = self._section
        for feed, share in feeds:
            # Two bypasses of one split are the same edge.
            already = self.flow.get_edge_data(feed, node, {"fraction": 0.0})["fraction"]
            self.flow.add_edge(feed, node, fraction=already + share)
        return node

    def _lay(self, stream: str, route: Route, last: FlowNode, fraction: float) -> FlowNode:
        for item in route:
            if isinstance(item, str):
                last = self._add(FlowNode("side", stream, item), fraction, [(last, fraction)])
                continue
            self._splits[stream] += 1
            number = self._splits[stream]
            splitter = FlowNode("splitter", stream, f"{stream} splitter {number}")
            self._add(splitter, fraction, [(last, fraction)])
            ends = []
            for branch in item.branches:
                share = fraction * branch.fraction
                ends.append((self._lay(stream, branch.path, splitter, share), share))
            mixer = FlowNode("mixer", stream, mixer_of(stream, number, self.units))
            last = self._add(mixer, fraction, ends)
        return last

    @cached_property
    def passages(self) -> dict[FlowNode, Passage]:
        """The state at every node, propagated downstream. Branches mix by enthalpy."""
        passages: dict[FlowNode, Passage] = {}
        for node in nx.topological_sort(self.flow):
            fraction = self.flow.nodes[node]["fraction"]
            inlet = sum(
                passages[feed].outlet * (edge["fraction"] / fraction)
                for feed, edge in self.flow.pred[node].items()
            )
            gain = self.units[node.name].duty / fraction if node.kind == "side" else 0.0
            passages[node] = Passage(fraction, inlet, inlet + gain)
        return passages

    def passage(self, unit: str, stream: str) -> Passage:
        return self.passages[FlowNode("side", stream, unit)]

    def segments_at(self, node: FlowNode) -> tuple[Segment, ...]:
        """Return the curve that a stream follows at a point."""
        stream = self.case.stream[node.stream]
        return stream.curves[self.sections.get(node, 0)] if stream.curves else stream.segments

    def shares_through(self, unit: Exchanger) -> dict[str, float]:
        """Return the share of each of a unit's streams that passes through it."""
        streams = (name for name in (unit.hot, unit.cold) if name in self.case.stream)
        return {name: self.passage(unit.name, name).fraction for name in streams}

    def exchanged(self, stream: str) -> float:
        """Return the heat that the units of a stream exchange with it in all."""
        return self.passages[FlowNode("target", stream, stream)].inlet

    def mixers(self) -> list[FlowNode]:
        return [node for node in self.flow if node.kind == "mixer"]

    def mixer_feeds(self, mixer: FlowNode) -> list[tuple[float, float]]:
        """Return the flow fraction and the state of each branch that enters a mixer."""
        feeds = self.flow.pred[mixer].items()
        return [(edge["fraction"], self.passages[feed].outlet) for feed, edge in feeds]

    @cached_property
    def matches(self) -> "nx.Graph[tuple[str, str]]":
        """Each unit joined to the two streams or utilities that it serves."""
        graph: nx.Graph[tuple[str, str]] = nx.Graph()
        graph.add_nodes_from(("stream", name) for name in self.case.stream)
        for unit in self.units.values():
            for side in map(unit.side, KINDS):
                label = "utility" if side in self.case.utility else "stream"
                graph.add_edge(("unit", unit.name), (label, side))
        return graph

    @cached_property
    def _process_matches(self) -> "nx.Graph[tuple[str, str]]":
        graph = self.matches.copy()
        graph.remove_nodes_from([node for node in self.matches if node[0] == "utility"])
        return graph

    def loops(self) -> list[tuple[str, ...]]:
        """Return independent loops of units, round which load can shift."""
        return [_unit_names(cycle) for cycle in nx.cycle_basis(self.matches)]

    def utility_paths(self) -> list[tuple[str, ...]]:
        """Return the shortest chain of units from each heater to each cooler that it reaches."""
        roles = {name: self.case.role(unit.hot, unit.cold) for name, unit in self.units.items()}
        paths = []
        for heater in (name for name, role in roles.items() if role == "heater"):
            reached = nx.single_source_shortest_path(self._process_matches, ("unit", heater))
            paths += [
                _unit_names(path)
                for (label, name), path in reached.items()
                if label == "unit" and roles[name] == "cooler"
            ]
        return paths

    def subnetworks(self) -> list[tuple[str, ...]]:
        """Return the groups of streams that exchange heat only with each other and utilities."""
        return [
            tuple(sorted(name for label, name in part if label == "stream"))
            for part in nx.connected_components(self._process_matches)
        ]


def _unit_names(nodes: Iterable[tuple[str, str]]) -> tuple[str, ...]:
    return tuple(name for label, name in nodes if label == "unit")

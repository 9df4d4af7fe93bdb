"""Resolves the difference between two networks into shifts along paths, bridges and loops."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import networkx as nx

from pinchwise.model.network import Network
from pinchwise.model.part_names import vent_of

_HEATING, _COOLING = ("utility", "hot"), ("utility", "cold")
_AIR = ""  # where a vent's heat goes
# Under this share of the largest change of duty, a shift is not worth telling.
_LEAST_SHARE = 0.005


class ChainShift(NamedTuple):
    """The first unit's duty falls, the second's rises, and so on."""

    route: Literal["loop", "path", "bridge"]
    units: tuple[str, ...]
    heat: float
    description: str


def load_shifts(before: Network, after: Network) -> Iterator[ChainShift]:
    """Every stream keeps its duty, so the changes form a flow that paths and cycles use up."""
    graph = _changes(before, after)
    if not graph.edges:
        return
    heats: dict[Any, float] = nx.get_edge_attributes(graph, "heat")
    least = _LEAST_SHARE * max(heats.values())
    graph.remove_edges_from(edge for edge, heat in heats.items() if heat <= least)
    while nodes := _next_chain(graph):
        edges = list(pairwise(nodes))
        heat = min(graph.edges[edge]["heat"] for edge in edges)
        for edge in edges:
            graph.edges[edge]["heat"] -= heat
            if graph.edges[edge]["heat"] <= least:
                graph.remove_edge(*edge)
        closed = nodes[0] == nodes[-1]
        units = [node for node in (nodes[:-1] if closed else nodes) if node[0] in ("old", "new")]
        if closed:
            first = next(at for at, node in enumerate(units) if graph.nodes[node]["falls"])
            units = units[first:] + units[:first]
        names, bridged = tuple(name for _, name in units), any(label == "new" for label, _ in units)
        told = (
            f"{name} (today's service)" if label == "old" and ("new", name) in graph else name
            for label, name in units
        )
        yield ChainShift(
            "loop" if closed else "bridge" if bridged else "path", names, heat, ", ".join(told)
        )


def _changes(before: Network, after: Network) -> "nx.DiGraph[tuple[str, str]]":
    """More duty runs from a unit's hot side to its cold side; less duty runs back."""
    changes = {(u.name, u.hot, u.cold): -u.duty for u in before.units.values()}
    old = set(changes)
    for unit in after.units.values():
        key = unit.name, unit.hot, unit.cold
        changes[key] = changes.get(key, 0.0) + unit.duty
    for name in (stream.name for stream in before.case.streams if stream.vented):
        vent = vent_of(name, before.case), name, _AIR
        changes[vent] = before.exchanged(name) - after.exchanged(name)
        old.add(vent)
    graph: nx.DiGraph[tuple[str, str]] = nx.DiGraph()
    graph.add_nodes_from((_HEATING, _COOLING))
    for (name, hot, cold), change in changes.items():
        node = ("old" if (name, hot, cold) in old else "new", name)
        ends = [
            _HEATING if hot in before.case.utility else ("stream", hot),
            _COOLING if cold == _AIR or cold in before.case.utility else ("stream", cold),
        ]
        start, end = ends if change > 0 else reversed(ends)
        graph.add_node(node, falls=change < 0)
        graph.add_edges_from([(start, node), (node, end)], heat=abs(change))
    return graph


def _next_chain(graph: "nx.DiGraph[tuple[str, str]]") -> list[tuple[str, str]]:
    if nx.has_path(graph, _COOLING, _HEATING):
        return list(nx.shortest_path(graph, _COOLING, _HEATING))
    try:
        cycle = nx.find_cycle(graph)
    except nx.NetworkXNoCycle:
        return []
    return [cycle[0][0], *(edge[1] for edge in cycle)]

"""A period's overrides, put together with the case as a document of its own."""

from collections.abc import Collection, Mapping
from dataclasses import asdict

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import KINDS, Case
from pinchwise.model.problems import Problem, suggestion
from pinchwise.model.routes import Route, piping_of, reach_of, renamed_units
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.measurements.detection import is_complete_stream
from pinchwise.readers.periods import streams
from pinchwise.readers.sections.exchangers import EXCHANGER_KEYS, MEASURED_KEYS
from pinchwise.readers.sections.network import read_order
from pinchwise.readers.sections.utilities import UTILITY_KEYS

Entries = Mapping[str, Mapping[str, Node]]
_OPERATION_KEYS = frozenset(("duty", "notes", *MEASURED_KEYS))
# Readings that say how much flows, and of what. The others are results of the operation.
_CARRIED_OVER = ("flow", "cp", "specific_heat", "latent_heat")
_MOST_NAMED = 8


def by_name(section: Node | None) -> dict[str, dict[str, Node]]:
    entries = map(filled, section.content if section and isinstance(section.content, list) else ())
    return {str(entry["name"].content).strip(): entry for entry in entries if "name" in entry}


class PeriodDocument:
    """`written` has the sections of the case as they stand in its file, and `root` as reconciled.

    Streams that are off, and their units, are not in the document.
    """

    def __init__(
        self, case: Case, written: Mapping[str, Node], root: Fields, entry: Fields, log: ReadingLog
    ) -> None:
        self._case, self._written, self._root = case, written, root
        self._entry, self._log = entry, log
        self.streams = self._overrides("streams", "stream", case.stream, streams.OVERRIDE_KEYS)
        self.utilities = self._overrides("utilities", "utility", case.utility, UTILITY_KEYS)
        self.units = self._overrides("exchangers", "unit", case.exchanger, EXCHANGER_KEYS)
        for override in self.streams.values():
            streams.check_override(override)
        rates = {name: each.number("rate", ranges.RATE) for name, each in self.streams.items()}
        self.loads = {name: 0.0 for name, rate in rates.items() if rate == 0}
        self.off = frozenset(self.loads)
        self._running = case.without_streams(self.off)
        self.is_measured = any(key in unit for unit in self.units.values() for key in MEASURED_KEYS)
        self.order = self._order()
        self._check_units()

    def _overrides(
        self, key: str, what: str, names: Collection[str], keys: Collection[str]
    ) -> dict[str, Fields]:
        entry, overrides = self._entry, {}
        for name, node in entry.entries(key).items():
            if name in names:
                overrides[name] = entry.open(node, f"{what} {name}", keys)
            else:
                message = f"'{name}' is no {what} of the case. {suggestion(name, names)}"
                entry.problems.append(Problem(node.place.at(key), message))
        return overrides

    def _order(self) -> dict[str, Route]:
        entry, order = self._entry, dict(self._case.order)
        stated, nodes = read_order(entry), entry.entries("order")
        for name, route in stated.items():
            if name not in order:
                message = f"'{name}' is no stream with units. {suggestion(name, order)}"
            elif piping_of(route) != piping_of(order[name]):
                message = f"{name} is piped otherwise than in the case, but only the fractions of"
                message += " its splits can differ. List its units and branches as they are there."
            else:
                order[name] = route
                continue
            entry.problems.append(Problem(nodes[name].place.at("order"), message))
        return order

    def _check_units(self) -> None:
        for name, unit in self.units.items():
            for key in (key for key in unit.nodes if key in EXCHANGER_KEYS - _OPERATION_KEYS):
                message = f"the '{key}' of a unit is the same in every period."
                unit.report(f"{message} State it under 'exchangers', not for {unit.what}.", key)
            if name not in self._running.exchanger and unit.number("duty", ranges.UNIT_DUTY):
                message = f"{unit.what} has a duty, but one of its streams is off."
                unit.report(f"{message} Set it to 0, or give that stream a rate.", "duty")
        stated = {name for name, unit in self.units.items() if "duty" in unit}
        missing = [name for name in self._running.exchanger if name not in stated]
        if self.units and missing and not self.is_measured:
            named = ", ".join(missing[:_MOST_NAMED]) + ", …" * (len(missing) > _MOST_NAMED)
            message = f"duties are stated for some units, but not for {named}."
            remedy = "Give every unit's duty, or none to have them found from the areas."
            self._entry.report(f"{message} {remedy}", "exchangers")

    def node(self) -> Node:
        root, place, costs = self._root, self._entry.place, self._case.costs
        shared = (
            "hours",
            "ambient",
            "power",
            "fuels",
            "furnaces",
            *(["uncertainty"] if self.units else []),
        )
        nodes = {key: root.nodes[key] for key in shared if key in root}
        money = {"currency": costs.currency, "carbon_price": costs.carbon_price}
        stated = filled(root.nodes["costs"]) if "costs" in root else {}
        own = {key: stated[key] for key in ("materials", "electricity") if key in stated}
        nodes["costs"] = Node(filled(Node.of(money, costs.place)) | own, costs.place)
        nodes["streams"] = Node(self._stream_nodes(), place)
        nodes["utilities"] = Node(self._utility_nodes(), place)
        if self.units:
            kept = {name: name for name in self._running.exchanger}
            routes = {n: renamed_units(self.order[n], kept) for n in self._running.order}
            nodes["exchangers"] = Node(self._unit_nodes(), place)
            nodes["order"] = Node.of(
                {n: self._with_vessels(n, _plain(r)) for n, r in routes.items()}, place
            )
        return Node(nodes, place)

    def _with_vessels(self, name: str, route: list[object]) -> list[object]:
        """A period's own readings say what happens in a vessel."""
        for vessel in reversed(self._case.stream[name].vessels):
            step = {"vessel": vessel.name, "inlet": vessel.inlet_range}
            at = reach_of(self._running.order[name], vessel.upstream)
            if 0 < at < len(route):
                route.insert(at, step | ({} if self.is_measured else {"change": vessel.change}))
        return route

    def _source(self, key: str) -> Entries:
        """What the case's own readings came to is no reading of this period."""
        return by_name((self._written if self.is_measured else self._root.nodes).get(key))

    def _stream_nodes(self) -> list[Node]:
        entry, source, nodes = self._entry, self._source("streams"), []
        reconciled, written = (by_name(n.get("streams")) for n in (self._root.nodes, self._written))
        for name, stream in self._running.stream.items():
            override = self.streams.get(name) or entry.open(Node({}, entry.place), name, ())
            own = {"name": Node.of(name, entry.place)} | dict(source.get(name, {}))
            if streams.is_described_anew(override) and is_complete_stream(written.get(name, {})):
                nodes.append(streams.merged(written[name], override))
            elif self.is_measured and source.get(name) != reconciled.get(name):
                nodes.append(streams.merged(own, override))
            elif override.nodes:
                changed = streams.changed_stream(stream, own, override)
                nodes.append(changed.node)
                self.loads |= {} if changed.load is None else {name: changed.load}
            else:
                nodes.append(Node(own, entry.place))
        return nodes

    def _utility_nodes(self) -> list[Node]:
        """A utility keeps the temperatures that the case's readings gave it, unless stated."""
        nodes = []
        for name, own in by_name(self._root.nodes.get("utilities")).items():
            place = self._case.utility[name].place
            if override := self.utilities.get(name):
                for key in (key for key in ("name", "kind") if key in override):
                    override.report(f"a utility's '{key}' is the same in every period.", key)
                outdated = _outdated(override, own)
                own = {k: node for k, node in own.items() if k not in outdated} | override.nodes
                place = override.place
            nodes.append(Node(own, place))
        return nodes

    def _unit_nodes(self) -> list[Node]:
        written, nodes, carried = by_name(self._written.get("exchangers")), [], []
        for name, own in by_name(self._root.nodes.get("exchangers")).items():
            if name in self._running.exchanger:
                override = self.units.get(name)
                own = {key: node for key, node in own.items() if key not in _OPERATION_KEYS}
                own |= override.nodes if override else {}
                usual = _usual_flows(written.get(name, {}), own) if self.is_measured else {}
                carried += [name] if usual else []
                nodes.append(Node(usual | own, override.place if override else self._entry.place))
        if carried:
            text = f"The flows and heats of {', '.join(carried)} that it does not state are those"
            self._log.notice("readings", f"{text} of the case as written.", self._entry.place)
        return nodes


def _outdated(override: Fields, own: Mapping[str, Node]) -> set[str]:
    outdated = {"fuel_price", "heating_value"} if "price" in override else set()
    outdated |= {"efficiency"} if "price" in override and "fuel_price" in own else set()
    outdated |= {"price"} if "fuel_price" in override else set()
    return outdated | ({"supply", "target"} if "pressure" in override else set())


def _usual_flows(written: Mapping[str, Node], own: Mapping[str, Node]) -> dict[str, Node]:
    usual: dict[str, Node] = {}
    for kind in KINDS:
        keys = () if f"{kind}_cp" in own else (f"{kind}_{key}" for key in _CARRIED_OVER)
        usual |= {key: written[key] for key in keys if key in written and key not in own}
    return usual


def _plain(route: Route) -> list[object]:
    return [item if isinstance(item, str) else asdict(item) for item in route]

"""Reconciles the measured part of a case, and restates it as a plain one."""

from collections import Counter

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import KINDS
from pinchwise.model.problems import Problem
from pinchwise.model.reading import ReaderFact
from pinchwise.model.routes import units_on
from pinchwise.numerics.reconciliation import Reconciliation, reconcile
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.measurements import preparation, results, unit_balances
from pinchwise.readers.measurements.detection import read_uncertainties
from pinchwise.readers.measurements.listed_balances import ListedStreamBalances
from pinchwise.readers.measurements.readings import SUBJECT, Instruments
from pinchwise.readers.measurements.restating import RestatedStream, restated_utility
from pinchwise.readers.measurements.stream_balances import StreamBalances
from pinchwise.readers.measurements.survey import Survey
from pinchwise.readers.measurements.variables import SurveyVariables
from pinchwise.readers.sections.exchangers import MEASURED_KEYS
from pinchwise.readers.sections.line_vessels import read_vessel_steps
from pinchwise.readers.sections.network import read_order, read_route


def plain_sections(root: Fields, log: ReadingLog) -> dict[str, Node] | None:
    """Return streams, utilities, exchangers and order that balance, or report why none do."""
    root = root.reopened()
    survey = Survey(root, Instruments(read_uncertainties(root), log), log)
    _prepare(survey)
    if root.is_valid:
        system, streams = _balances(survey)
        confidence = log.default("gross-error-confidence", SUBJECT)
        outcome = reconcile(system.balances, confidence, log.default("most-faulty", SUBJECT))
        root.problems.extend(results.refusals(survey, system, outcome))
        if root.is_valid:
            results.keep_consistent_readings(system, outcome.values)
            root.problems.extend(results.impossibilities(survey, system, outcome.values))
        if root.is_valid:
            return _restate(survey, system, streams, outcome)
    # A cross alone may be a faulty thermometer, which the balances would have set aside.
    root.problems.extend(problem for unit in survey.units for problem in preparation.crosses(unit))
    return None


def _prepare(survey: Survey) -> None:
    root = survey.root
    times = Counter(unit.name for unit in survey.units)
    for unit in survey.units:
        preparation.check_directions(unit)
        if unit.name and times[unit.name] > 1:
            message = f"another unit is also named '{unit.name}'. Rename one."
            root.problems.append(Problem(unit.entry.place, message))
    order = read_order(root)
    for name, steps in read_vessel_steps(root).items():
        if name in survey.streams:
            survey.streams[name].vessels = steps
    if root.is_valid:
        for line in (*survey.streams.values(), *survey.utilities.values()):
            preparation.complete_heats(survey, line)
        for line in survey.streams.values():
            preparation.settle_route(survey, line, order)


def _balances(survey: Survey) -> tuple[SurveyVariables, list[StreamBalances]]:
    system = SurveyVariables()
    unit_balances.add_duties(survey, system)
    streams = [
        (ListedStreamBalances if line.listed else StreamBalances)(line, system, survey.instruments)
        for line in survey.streams.values()
    ]
    for stream in streams:
        stream.build()
    for line in survey.utilities.values():
        unit_balances.add_utility(line, system)
    for unit in survey.units:
        unit_balances.offer_rating(unit, system)
    return system, streams


def _restate(
    survey: Survey, system: SurveyVariables, streams: list[StreamBalances], outcome: Reconciliation
) -> dict[str, Node]:
    root, log, values = survey.root, survey.log, outcome.values
    restated = {stream.line.name: RestatedStream(stream, values, log) for stream in streams}
    derived: list[ReaderFact] = [remark for item in restated.values() for remark in item.remarks()]
    utilities = {}
    for name, line in survey.utilities.items():
        utilities[name], remarks = restated_utility(survey, line, system, values)
        derived += remarks
    for stream in streams:
        inlets = (stream.passage(unit).inlet for unit in stream.sides)
        for node in (stream.supply, *inlets, stream.target):
            if node in outcome.spreads:
                log.spreads[stream.line.name, values[node]] = outcome.spreads[node]
    derived += results.temperature_steps(survey, system, outcome)
    readings = list(results.given(system))
    log.derive("derive-network", SUBJECT, readings, derived)
    log.derive("reconcile", SUBJECT, readings, results.changes(survey, system, outcome))

    order = root.entries("order")
    for name, item in restated.items():
        if name not in order or item.line.vessels or _moved_a_fraction(item):
            order[name] = Node.of(item.order(), item.balances.place)
    entries = {name: item.entry() for name, item in restated.items()}
    sections: dict[str, list[Node] | dict[str, Node]] = {
        "streams": _replaced(root.items("streams"), entries),
        "utilities": _replaced(root.items("utilities"), utilities),
        "exchangers": _units(survey, system, values, order),
        "order": order,
    }
    return {key: Node(content, root.place_of(key)) for key, content in sections.items()}


def _moved_a_fraction(item: RestatedStream) -> bool:
    system, values = item.balances.system, item.values
    fractions = (item.balances.passage(unit).fraction for unit in item.balances.sides)
    return any(values[fraction] != system.guess(fraction) for fraction in fractions)


def _replaced(nodes: list[Node], entries: dict[str, Node]) -> list[Node]:
    """Return a section with these entries in place of their namesakes, or else at its end."""
    left, result = dict(entries), []
    for node in reversed(nodes):
        name = filled(node).get("name")
        result.append(left.pop(str(name.content).strip(), node) if name else node)
    return [*reversed(result), *left.values()]


def _units(
    survey: Survey, system: SurveyVariables, values: list[float], order: dict[str, Node]
) -> list[Node]:
    entries = {}
    for unit in survey.units:
        place = unit.entry.place
        nodes = {key: node for key, node in unit.entry.nodes.items() if key not in MEASURED_KEYS}
        nodes["duty"] = Node.of(values[system.duties[unit.name]], place)
        nodes |= {
            kind: Node.of(side.stream, unit.entry.nodes.get(kind, unit.entry).place)
            for kind, side in unit.sides.items()
        }
        entries[unit.name] = Node(nodes, place)
    left_out = set()
    known = {*survey.streams, *survey.utilities, *survey.stream_entries, *survey.utility_entries}
    for entry in survey.idle:
        name, sides = entry.text("name") or "", [survey.side_name(entry, kind) for kind in KINDS]
        if not all(side in known for side in sides):
            left_out.add(id(entry.nodes.get("name")))
            text = f"{name} has no duty, and a side that no working unit shares. It is left out."
            survey.log.notice(name, text, entry.place)
            continue
        spelled = {
            kind: Node.of(side, entry.place) for kind, side in zip(KINDS, sides, strict=True)
        }
        entries[name] = Node(entry.nodes | spelled, entry.place)
        for side in sides:
            route = order[side].content if side in survey.streams else None
            if isinstance(route, list) and name not in units_on(
                read_route(survey.root, order[side], side)
            ):
                order[side] = Node([*route, Node.of(name, entry.place)], order[side].place)
    nodes_in = [
        n for n in survey.root.items("exchangers") if id(filled(n).get("name")) not in left_out
    ]
    return _replaced(nodes_in, entries)

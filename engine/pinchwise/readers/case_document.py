"""A located document to a checked case."""

from dataclasses import replace

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers import measures
from pinchwise.readers.economics import read_costs, read_limits, reference_problems
from pinchwise.readers.network import (
    complete_order,
    connection_problems,
    read_exchangers,
    read_order,
)
from pinchwise.readers.report_details import read_report_details
from pinchwise.readers.streams import read_streams, read_utilities, with_unique_names

CASE_FORMAT = 1
CASE_KEYS = (
    *("format", "name", "source", "sector", "notes", "expected", "dt_min", "ambient", "hours"),
    *("streams", "utilities", "exchangers", "order", "costs", "retrofit", "report"),
)


def read_case(document: Node, default_name: str) -> Case:
    """Return the case in a document, or raise InputError with every problem found.

    A check is left out only where an earlier problem would make it report nonsense.
    """
    problems: list[Problem] = []
    root = Fields(document, "the case", CASE_KEYS, problems)
    case = _stated_case(root, document, default_name)
    unread = _unread_names(root, case)
    misconnected = list(connection_problems(case, unread))
    problems += misconnected
    if not unread:
        before = len(problems)
        if not misconnected and _order_is_sound(root):
            case = replace(case, order=complete_order(case, root))
            if len(problems) == before and case.exchangers:
                # Imported here, since networkx would slow the start for a plain stream table.
                from pinchwise.readers.physics import physical_problems

                problems += physical_problems(case)
        problems += reference_problems(case)
    if problems:
        raise InputError(*problems)
    return case


def _unread_names(root: Fields, case: Case) -> set[str]:
    """Return the names of the entries that were refused; a nameless one counts as ''."""
    unread = set()
    for key, read in (
        ("streams", case.streams),
        ("utilities", case.utilities),
        ("exchangers", case.exchangers),
    ):
        if len(nodes := root.items(key)) > len(read):
            names = (n.content.get("name") if isinstance(n.content, dict) else None for n in nodes)
            unread |= {str(name.content).strip() for name in names if name} | {""}
    return unread


def _order_is_sound(root: Fields) -> bool:
    trial = Fields(Node(root.nodes, root.place), root.what, root.nodes, [])
    read_order(trial)
    return trial.sound


def _stated_case(root: Fields, document: Node, default_name: str) -> Case:
    root.check_format(CASE_FORMAT)
    if isinstance(document.content, dict) and not root.items("streams"):
        root.report("the case has no streams. List at least one under 'streams'.", "streams")
    streams, notices = with_unique_names(read_streams(root))
    return Case(
        streams=tuple(streams),
        name=root.text("name") or default_name,
        source=root.text("source"),
        sector=root.text("sector"),
        dt_min=root.number("dt_min", measures.TEMPERATURE_DIFFERENCE),
        ambient=root.number("ambient", measures.TEMPERATURE),
        hours=root.number("hours", measures.HOURS),
        utilities=tuple(read_utilities(root)),
        exchangers=tuple(read_exchangers(root)),
        order=read_order(root),
        costs=read_costs(root),
        retrofit=read_limits(root),
        report=read_report_details(root),
        notices=tuple(notices),
        place=Place(document.place.file),
        document={"name": default_name} | document.plain() if not root.problems else {},
    )

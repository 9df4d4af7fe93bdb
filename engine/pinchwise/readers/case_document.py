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

    Values are checked first, then names, then physics: each stage needs the one before.
    """
    problems: list[Problem] = []
    root = Fields(document, "the case", CASE_KEYS, problems)
    case = _stated_case(root, document, default_name)
    if not problems:
        problems += connection_problems(case)
        if not problems:
            case = replace(case, order=complete_order(case, root))
        connected = not problems
        problems += reference_problems(case)
        if connected and case.exchangers:
            # Imported here, since networkx would slow the start for a plain stream table.
            from pinchwise.readers.physics import physical_problems

            problems += physical_problems(case)
    if problems:
        raise InputError(*problems)
    return case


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
        document=document.plain(),
    )

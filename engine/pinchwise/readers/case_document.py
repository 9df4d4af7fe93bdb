"""A located document to a checked case."""

from collections.abc import Collection
from dataclasses import replace

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers import ranges
from pinchwise.readers.case_format import CASE_FORMAT, CaseFormat
from pinchwise.readers.fluids.plain_case import SiteData
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.measurements import detection
from pinchwise.readers.money.carbon import with_carbon_cost
from pinchwise.readers.money.costs import read_costs, settle_currency
from pinchwise.readers.periods.assembly import with_periods
from pinchwise.readers.periods.schedule import read_schedule
from pinchwise.readers.periods.stated import PeriodReader
from pinchwise.readers.references import reference_problems
from pinchwise.readers.sections.exchangers import read_exchangers
from pinchwise.readers.sections.firing import read_firing, with_fuel_co2
from pinchwise.readers.sections.limits import read_limits
from pinchwise.readers.sections.line_vessels import name_vessels, with_line_vessels
from pinchwise.readers.sections.machines import read_power
from pinchwise.readers.sections.network import (
    complete_order,
    connection_problems,
    read_order,
)
from pinchwise.readers.sections.outcome import read_origin, read_outcome
from pinchwise.readers.sections.report_details import read_report_details
from pinchwise.readers.sections.steam_raising import read_steam_raising
from pinchwise.readers.sections.streams import read_streams, with_unique_names
from pinchwise.readers.sections.utilities import read_utilities


def read_case(
    document: Node,
    default_name: str,
    case_format: CaseFormat,
    log: ReadingLog | None = None,
    found: Collection[Problem] = (),
) -> Case:
    """Return the case in a document, or raise InputError with every problem, `found` ones too.

    A check is left out only where an earlier problem would make it report nonsense.
    """
    log = log or ReadingLog()
    root = Fields(document, "the case", case_format.keys, [*found])
    root.check_format(CASE_FORMAT)
    written, schedule = dict(root.nodes), read_schedule(root, log)
    # A table with a bad unit would only show up again as readings that disagree.
    try:
        case = _read_plant(root, default_name, case_format, log, reconcile=not found)
        if schedule or any(stream.hours for stream in case.streams):
            reader = PeriodReader(case, written, root, log, _read_period)
            case = with_periods(reader, schedule, case_format)
        if root.problems:
            raise InputError(*root.problems)
    except InputError as error:
        raise InputError(*error.problems, *log.causes_of(error.problems)) from None
    data = {"format": CASE_FORMAT, "name": case.name}
    data |= {key: value for key, value in document.plain().items() if value is not None}
    return replace(
        case, notices=tuple(dict.fromkeys(log.notices)), reading=log.reading(), document=data
    )


def _read_period(document: Node, log: ReadingLog) -> Case:
    core = CaseFormat(())
    return _read_plant(Fields(document, "the case", core.keys, []), "", core, log, reconcile=True)


def _read_plant(
    root: Fields, default_name: str, case_format: CaseFormat, log: ReadingLog, *, reconcile: bool
) -> Case:
    """Return the plant in one state, or raise InputError."""
    site = SiteData(root, log)
    is_restated = site.restate()
    name_vessels(root, log)
    if detection.has_measurements(root):
        complete = _reconcile(root, log, attempt=reconcile and is_restated)
    else:
        complete = is_restated
        keys = case_format.standalone_keys
        stands_alone = any(key in root and root.nodes[key].content for key in keys)
        if complete and root.is_mapping and not root.items("streams") and not stands_alone:
            remedy = "List them under 'streams', or give each unit's four temperatures."
            root.report(f"the case has no streams. {remedy}", "streams")
    complete = complete and site.follow_furnaces()
    case, repeated = _stated_case(root, default_name, case_format, log, complete)
    if complete:
        case = _connected(case, root, repeated, log)
    for doubt, what in root.doubts.items():
        log.reread(what.partition(" ")[2] or what, f"In {what}, {doubt.message}", doubt.place)
    if root.problems:
        raise InputError(*root.problems)
    if not case.exchangers and (spread := detection.read_uncertainties(root)["temperature"]):
        supplies = ((s.name, segment.supply) for s in case.streams for segment in s.segments)
        log.spreads = dict.fromkeys(supplies, spread) | log.spreads
    return case


def _reconcile(root: Fields, log: ReadingLog, *, attempt: bool) -> bool:
    """Put plain sections in place of measured ones; failing that, keep what can be checked."""
    # Imported here, since networkx would slow the start for a plain stream table.
    from pinchwise.readers.measurements.plain_case import plain_sections

    if attempt and (sections := plain_sections(root, log)):
        root.nodes |= sections
        return True
    for key, is_complete in (
        ("streams", detection.is_complete_stream),
        ("utilities", detection.is_complete_utility),
    ):
        entries = [node for node in root.items(key) if is_complete(filled(node))]
        root.nodes[key] = Node(entries, root.place)
    return False


def _stated_case(
    root: Fields, default_name: str, case_format: CaseFormat, log: ReadingLog, complete: bool
) -> tuple[Case, set[str]]:
    """Return the case as stated, and the names that several of its streams had."""
    streams, notices = with_unique_names(read_streams(root, log))
    log.notices += notices
    detection.read_uncertainties(root)
    fired = read_firing(root, log)
    case = Case(
        streams=tuple(streams),
        name=root.text("name") or default_name,
        source=root.text("source"),
        sector=root.text("sector"),
        origin=read_origin(root),
        outcome=read_outcome(root),
        dt_min=root.number("dt_min", ranges.TEMPERATURE_DIFFERENCE),
        ambient=root.number("ambient", ranges.TEMPERATURE),
        hours=root.number("hours", ranges.HOURS),
        utilities=with_fuel_co2(read_utilities(root, log, fired.efficiencies), fired, root, log),
        fuels=fired.fuels,
        furnaces=fired.furnaces,
        steam_raising=read_steam_raising(root, log),
        exchangers=tuple(read_exchangers(root, complete=complete)),
        order=read_order(root),
        costs=read_costs(root, log),
        retrofit=read_limits(root),
        report=read_report_details(root),
        names_fluids=any("fluid" in filled(node) for node in root.items("streams")),
        place=Place(root.place.file),
        places=root.places,
    )
    case = with_carbon_cost(case, log)
    _check_measure_names(root, case_format)
    for section in case_format.sections:
        case = section.read(root, case, log)
    case = replace(case, power=read_power(root, log))
    # Last, since a value in any section may name a currency.
    case = replace(case, costs=settle_currency(root, case.costs))
    return case, {notice.subject for notice in notices}


def _check_measure_names(root: Fields, case_format: CaseFormat) -> None:
    section_of: dict[str, str] = {}
    for key in (k for each in case_format.sections if each.names_measures for k in each.keys):
        for node in root.items(key):
            name = node.content.get("name") if isinstance(node.content, dict) else None
            text = str(name.content).strip() if name else ""
            if name and section_of.setdefault(text, key) != key:
                message = f"'{text}' also names an entry under '{section_of[text]}'. Rename one."
                root.problems.append(Problem(name.place.at("name"), message))


def _connected(case: Case, root: Fields, repeated: Collection[str], log: ReadingLog) -> Case:
    """Return the case with every stream's order, reporting bad names and bad physics."""
    problems, unread = root.problems, _unread_names(root, case)
    misconnected = list(connection_problems(case, unread, repeated))
    problems += misconnected
    if unread:
        return case
    trial = root.reopened()
    read_order(trial)
    if trial.is_valid and not misconnected:
        case = replace(case, order=complete_order(case, root))
        case = with_line_vessels(case, root, log) if trial.is_valid else case
        if trial.is_valid and case.exchangers:
            from pinchwise.readers.physics import physical_problems

            problems += physical_problems(case)
    problems += reference_problems(case)
    return case


def _unread_names(root: Fields, case: Case) -> set[str]:
    """Return the names in each section that had an entry refused; never empty if one had."""
    unread = set()
    for key, read in (
        ("streams", case.streams),
        ("utilities", case.utilities),
        ("exchangers", case.exchangers),
    ):
        if len(nodes := root.items(key)) > len(read):
            names = (filled(node).get("name") for node in nodes)
            unread |= {str(name.content).strip() for name in names if name} | {""}
    return unread

"""The refrigeration levels of a case."""

from dataclasses import dataclass, field

from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.problems import Place
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.machines import check_below

REFRIGERATION_KEYS = ("levels", "condenser", "efficiency", "process_condenser", "process_level")


@dataclass(frozen=True, slots=True, kw_only=True)
class Refrigeration:
    """`levels` are evaporating temperatures, the warmest first."""

    levels: tuple[float, ...]
    condenser: float
    efficiency: float | None = None
    process_condenser: float | None = None
    process_level: float | None = None
    place: Place = field(default=Place(), compare=False)


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    return case.with_topic_data(_refrigeration(root))


def _refrigeration(root: Fields) -> Refrigeration | None:
    if "refrigeration" not in root:
        return None
    entry = root.section("refrigeration", REFRIGERATION_KEYS)
    entry.require("levels", "condenser")
    read = [entry.number_in(n, "levels", ranges.TEMPERATURE) for n in entry.items("levels")]
    levels = sorted({level for level in read if level is not None}, reverse=True)
    condenser, sink, source = (
        entry.number(key, ranges.TEMPERATURE)
        for key in ("condenser", "process_condenser", "process_level")
    )
    efficiency = entry.number("efficiency", ranges.MACHINE_EFFICIENCY)
    if entry.is_valid and not levels:
        entry.report("refrigeration has no levels. List them, as in [-25, -45].", "levels")
    if condenser is None or not levels:
        return None
    check_below(entry, "levels", levels[0], condenser, "°C", "its condenser")
    check_below(entry, "process_condenser", sink, condenser, "°C", "its condenser")
    check_below(entry, "process_level", source, sink, "°C", "its process condenser")
    if source is not None and source not in levels:
        message = f"{source:g} °C is not among the levels of refrigeration."
        entry.report(f"{message} Name one of them, or leave it out.", "process_level")
    return Refrigeration(
        levels=tuple(levels),
        condenser=condenser,
        efficiency=efficiency,
        process_condenser=sink,
        process_level=source,
        place=entry.place,
    )


SECTION = TopicSection(("refrigeration",), _read)

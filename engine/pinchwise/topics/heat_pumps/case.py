"""The heat pumps that a case asks to have placed."""

from dataclasses import dataclass, field, replace

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.constants import KELVIN
from pinchwise.model.machines import MachineCost
from pinchwise.model.problems import Place
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.machines import MACHINE_KEYS, check_below, read_machine_cost

HEAT_PUMP_KEYS = (*MACHINE_KEYS, "evaporator", "condenser", "duty", "cop")
_COP = ValueRange("", 1, 100, least_allowed=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class HeatPump:
    """Temperatures are the working fluid's, `duty` is delivered, `efficiency` is of the ideal."""

    name: str
    evaporator: float | None = None
    condenser: float | None = None
    duty: float | None = None
    cop: float | None = None
    efficiency: float | None = None
    capital: MachineCost | None = None
    place: Place = field(default=Place(), compare=False)


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    entries = named_entries(root, "heat_pumps", "heat pump", HEAT_PUMP_KEYS)
    return case.with_topic_data(*map(_heat_pump, entries))


def _heat_pump(entry: Fields) -> HeatPump:
    cold, hot = (entry.number(key, ranges.TEMPERATURE) for key in ("evaporator", "condenser"))
    cop = entry.number("cop", _COP)
    check_below(entry, "evaporator", cold, hot, "°C", "its condenser")
    if cop and not ("evaporator" in entry and "condenser" in entry):
        message = "a COP holds only at given temperatures."
        entry.report(f"{message} Add 'evaporator' and 'condenser', or give 'efficiency'.", "cop")
    elif cop and "efficiency" in entry:
        entry.report(f"{entry.what} has both 'cop' and 'efficiency'. Keep one.", "cop")
    elif cold is not None and hot is not None and hot > cold:
        ideal = (hot + KELVIN) / (hot - cold)
        check_below(entry, "cop", cop, ideal, "kW per kW", "that of an ideal cycle")
    return HeatPump(
        name=entry.text("name") or "",
        evaporator=cold,
        condenser=hot,
        duty=entry.number("duty", replace(ranges.DUTY, measurable=False)),
        cop=cop,
        efficiency=entry.number("efficiency", ranges.MACHINE_EFFICIENCY),
        capital=read_machine_cost(entry),
        place=entry.place,
    )


SECTION = TopicSection(("heat_pumps",), _read, names_measures=True)

"""The workbook's sheets of the plant, its networks and the findings."""

from collections.abc import Iterator

from pinchwise.model.record.audit import CoreRecord
from pinchwise.report.reasoning.derivations import Derivations
from pinchwise.report.sheets.rows import Row, Sheets, figures, rating, temperatures


def plant_sheets(record: CoreRecord, why: Derivations) -> Sheets:
    return {
        "Summary": _summary(record, why),
        "Streams": _streams(record),
        "Utilities": _utilities(record),
        "Units before": _units_before(record),
        "Periods": _periods(record),
        "Units by period": _units_by_period(record),
        "New network": _new_network(record),
        "Findings": _findings(record, why),
    }


def _summary(record: CoreRecord, why: Derivations) -> Iterator[Row]:
    states = {
        "Today": record.existing and (record.means or record.existing),
        "Target": (record.means or record).targets if why.find("targets") else None,
    }
    for name, state in (states | {p.id: p for p in record.proposals}).items():
        if state:
            loads = figures(state, "kW", hot_utility="Heating", cold_utility="Cooling")
            yield {"Plant": record.name, "State": name, **loads}


def _streams(record: CoreRecord) -> Iterator[Row]:
    for stream in record.streams:
        for number, segment in enumerate(stream.segments, 1):
            yield {
                "Stream": stream.name,
                "Kind": stream.kind,
                "Segment": number,
                **figures(segment, "°C", supply="Supply", target="Target"),
                "Duty": (segment.duty, "kW"),
                "Film coefficient": (segment.h, "kW/(m² K)"),
            }


def _utilities(record: CoreRecord) -> Iterator[Row]:
    loads = record.existing.utility_loads if record.existing else {}
    for utility in record.utilities:
        yield {
            "Utility": utility.name,
            "Kind": utility.kind,
            **figures(utility, "°C", supply="Supply", target="Target"),
            "Price": (utility.price, "money/(kW year)"),
            "Load today": (loads.get(utility.name), "kW"),
        }


def _units_before(record: CoreRecord) -> Iterator[Row]:
    today = record.existing
    for unit in today.exchangers if today else ():
        crossing = today.cross_pinch.get(unit.name, 0.0) if today else None
        yield {
            "Unit": unit.name,
            "Hot": unit.hot,
            "Cold": unit.cold,
            "Duty": (unit.duty, "kW"),
            **rating(unit),
            "Across the pinch": (crossing, "kW"),
        }


def _periods(record: CoreRecord) -> Iterator[Row]:
    for period in record.periods:
        pinch = next(iter(period.targets.pinches), None)
        yield {
            "Period": period.name,
            "Length": (period.hours, "hours"),
            **figures(pinch, "°C", hot="Pinch, hot side", cold="Pinch, cold side"),
            **figures(
                period.targets, "kW", hot_utility="Least heating", cold_utility="Least cooling"
            ),
            **figures(
                period.existing, "kW", hot_utility="Heating today", cold_utility="Cooling today"
            ),
            **figures(period.existing, "money/year", bill="Bill", avoidable_cost="Avoidable"),
        }


def _units_by_period(record: CoreRecord) -> Iterator[Row]:
    for at, period in enumerate(record.periods):
        if today := period.existing:
            states = {"Today": today.exchangers}
            states |= {each.id: each.periods[at].exchangers for each in record.proposals}
            for state, unit in ((state, u) for state, units in states.items() for u in units):
                crossing = today.cross_pinch.get(unit.name, 0.0) if state == "Today" else None
                yield {
                    "Period": period.name,
                    "State": state,
                    "Unit": unit.name,
                    "Duty": (unit.duty, "kW"),
                    **rating(unit),
                    "Across the pinch": (crossing, "kW"),
                }


def _new_network(record: CoreRecord) -> Iterator[Row]:
    design = record.design
    networks = (design, design.evolved, design.optimised) if design else ()
    for label, network in zip(("At the target", "Evolved", "Optimised"), networks, strict=False):
        for unit in network.exchangers if network else ():
            yield {
                "Network": label,
                "Unit": unit.name,
                "Hot": unit.hot,
                "Cold": unit.cold,
                "Duty": (unit.duty, "kW"),
                **temperatures(unit),
                "Area": (unit.required_area, "m²"),
                "Cost": (unit.cost, "money"),
            }


def _findings(record: CoreRecord, why: Derivations) -> Iterator[Row]:
    for finding in record.findings:
        rule = record.rules[finding.rule]
        yield {
            "Finding": finding.id,
            "Subject": finding.subject,
            "Kind": finding.kind,
            "Heat": (finding.heat, "kW"),
            "Cost": (finding.cost, "money/year"),
            "What": why.says(finding.step),
            "Why": rule.why,
            "Remedy": rule.remedy,
            "Rule": finding.rule,
            "Step": finding.step,
        }

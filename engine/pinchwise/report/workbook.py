"""audit.xlsx: the report's tables as unrounded numbers, in the reader's units."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from pinchwise.model.record.audit import Record
from pinchwise.model.record.plant import RatedUnit
from pinchwise.report.batch_sheets import batch_sheets
from pinchwise.report.comparison import Comparison, Position
from pinchwise.report.cost_sheets import Cells, cost_sheets
from pinchwise.report.derivations import Derivations
from pinchwise.report.display import Display
from pinchwise.report.pages import UNPRINTABLE
from pinchwise.report.style import Style
from pinchwise.report.utility_sheets import utility_sheets


class Figure(NamedTuple):
    value: float | None
    unit: str


Row: TypeAlias = dict[str, Figure | str | int | None]
_FORMATS = {"money": "#,##0", "money/year": "#,##0", "°C": "0.0", "K": "0.0", "m²": "#,##0.0"}
_WIDEST_COLUMN = 70


def workbook(record: Record, display: Display, style: Style) -> bytes:
    tables = _Tables(record, Derivations(record, display), style)
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "pinchwise"
    for title, rows in tables.sheets().items():
        if listed := list(rows):
            _fill(book.create_sheet(title), listed, display, style.colours["brand"])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _fill(sheet: Worksheet, rows: Sequence[Row], display: Display, colour: str) -> None:
    digits = colour[1:] if len(colour) == 7 else "".join(2 * digit for digit in colour[1:])
    for column, (heading, first) in enumerate(rows[0].items(), 1):
        unit = display.unit(first.unit) if isinstance(first, Figure) else ""
        values = [f"{heading} [{unit}]" if unit else heading, *(row[heading] for row in rows)]
        for line, value in enumerate(values, 1):
            cell = sheet.cell(line, column)
            if isinstance(value, Figure):
                cell.value = None if value.value is None else display.value(value.value, value.unit)
                cell.number_format = _FORMATS.get(value.unit, "#,##0.00")
            elif isinstance(value, str):
                cell.value = UNPRINTABLE.sub("\ufffd", value)
                cell.data_type = "s"  # a name that starts with = is no formula
            else:
                cell.value = value
        head = sheet.cell(1, column)
        head.font, head.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor=digits)
        head.alignment = Alignment(wrap_text=True, vertical="top")
        longest = max((len(value) for value in values[1:] if isinstance(value, str)), default=0)
        width = min(max(longest + 2, 15), _WIDEST_COLUMN)
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions


def _figures(item: object, unit: str, **fields: str) -> Row:
    """Return fields of an item, which may be absent, under their headings."""
    return {
        heading: Figure(getattr(item, name) if item else None, unit)
        for name, heading in fields.items()
    }


def _row(cells: Cells) -> Row:
    return {key: Figure(*cell) if isinstance(cell, tuple) else cell for key, cell in cells.items()}


def _temperatures(unit: RatedUnit | None) -> Row:
    names = {"hot_in": "Hot in", "hot_out": "Hot out", "cold_in": "Cold in", "cold_out": "Cold out"}
    return _figures(unit, "°C", **names)


def _position(at: Position) -> str:
    after, before = ", ".join(at.after) or "the supply", ", ".join(at.before) or "the target"
    branch = f", on a branch of {at.fraction:.0%}" if at.fraction < 1 else ""
    return f"{at.stream}: after {after}, before {before}{branch}"


class _Tables:
    def __init__(self, record: Record, why: Derivations, style: Style) -> None:
        self.record, self.why, self.words = record, why, style.wording
        today = record.existing
        self.compared = {p.id: Comparison(today, p) for p in record.proposals} if today else {}

    def sheets(self) -> dict[str, Iterable[Row]]:
        return {
            "Summary": self.summary(),
            "Streams": self.streams(),
            "Utilities": self.utilities(),
            "Units before": self.units_before(),
            "New network": self.new_network(),
            "Findings": self.findings(),
            "Options": self.options(),
            "Units after": self.units_after(),
            "Work lists": self.work_lists(),
            "Cash flows": self.cash_flows(),
            "Stages": self.stages(),
            "Sensitivity": self.sensitivity(),
            "Measures": self.measures(),
            **{title: map(_row, rows) for title, rows in batch_sheets(self.record).items()},
            **{title: map(_row, rows) for title, rows in cost_sheets(self.record).items()},
            **{title: map(_row, rows) for title, rows in utility_sheets(self.record).items()},
        }

    def summary(self) -> Iterator[Row]:
        record = self.record
        states = {
            "Today": record.existing,
            "Target": record.targets if self.why.find("targets") else None,
        }
        for name, state in (states | {p.id: p for p in record.proposals}).items():
            if state:
                loads = _figures(state, "kW", hot_utility="Heating", cold_utility="Cooling")
                yield {"Plant": record.name, "State": name, **loads}

    def streams(self) -> Iterator[Row]:
        for stream in self.record.streams:
            for number, segment in enumerate(stream.segments, 1):
                yield {
                    "Stream": stream.name,
                    "Kind": stream.kind,
                    "Segment": number,
                    **_figures(segment, "°C", supply="Supply", target="Target"),
                    "Duty": Figure(segment.duty, "kW"),
                    "Film coefficient": Figure(segment.h, "kW/(m² K)"),
                }

    def utilities(self) -> Iterator[Row]:
        loads = self.record.existing.utility_loads if self.record.existing else {}
        for utility in self.record.utilities:
            yield {
                "Utility": utility.name,
                "Kind": utility.kind,
                **_figures(utility, "°C", supply="Supply", target="Target"),
                "Price": Figure(utility.price, "money/(kW year)"),
                "Load today": Figure(loads.get(utility.name), "kW"),
            }

    def units_before(self) -> Iterator[Row]:
        today = self.record.existing
        for unit in today.exchangers if today else ():
            crossing = today.cross_pinch.get(unit.name, 0.0) if today else None
            yield {
                "Unit": unit.name,
                "Hot": unit.hot,
                "Cold": unit.cold,
                "Duty": Figure(unit.duty, "kW"),
                **_rating(unit),
                "Across the pinch": Figure(crossing, "kW"),
            }

    def units_after(self) -> Iterator[Row]:
        for name, comparison in self.compared.items():
            for pair in comparison.units.values():
                unit = pair.after or pair.before
                yield {
                    "Option": name,
                    "Unit": pair.name,
                    "Hot": unit.hot if unit else None,
                    "Cold": unit.cold if unit else None,
                    "Duty before": Figure(pair.before.duty if pair.before else 0.0, "kW"),
                    "Duty after": Figure(pair.after.duty if pair.after else 0.0, "kW"),
                    **_rating(pair.after),
                }

    def new_network(self) -> Iterator[Row]:
        design = self.record.design
        networks = (design, design.evolved, design.optimised) if design else ()
        for label, network in zip(
            ("At the target", "Evolved", "Optimised"), networks, strict=False
        ):
            for unit in network.exchangers if network else ():
                yield {
                    "Network": label,
                    "Unit": unit.name,
                    "Hot": unit.hot,
                    "Cold": unit.cold,
                    "Duty": Figure(unit.duty, "kW"),
                    **_temperatures(unit),
                    "Area": Figure(unit.required_area, "m²"),
                    "Cost": Figure(unit.cost, "money"),
                }

    def findings(self) -> Iterator[Row]:
        for finding in self.record.findings:
            rule = self.record.rules[finding.rule]
            yield {
                "Finding": finding.id,
                "Subject": finding.subject,
                "Kind": finding.kind,
                "Heat": Figure(finding.heat, "kW"),
                "Cost": Figure(finding.cost, "money/year"),
                "What": self.why.says(finding.step),
                "Why": rule.why,
                "Remedy": rule.remedy,
                "Rule": finding.rule,
                "Step": finding.step,
            }

    def options(self) -> Iterator[Row]:
        for proposal in self.record.proposals:
            yield {
                "Option": proposal.id,
                "Recommended": "yes" if proposal.id == self.record.recommended else "no",
                "Within limits": "yes" if proposal.within_limits else "no",
                "Structural changes": proposal.structural_changes,
                **_money(proposal),
                "IRR": Figure(proposal.irr, "share"),
                "CO2 avoided": Figure(proposal.co2_avoided, "t/year"),
            }

    def measures(self) -> Iterator[Row]:
        for measure in self.record.measures:
            yield {
                "Measure": measure.id,
                "Subject": measure.subject,
                "Recommended": "yes" if measure.recommended else "no",
                **_money(measure),
                "CO2 avoided": Figure(measure.co2_avoided, "t/year"),
                "Competes with": ", ".join(measure.competes_with),
                "What": self.why.says(measure.step),
                "Rule": measure.rule,
                "Step": measure.step,
            }

    def work_lists(self) -> Iterator[Row]:
        for name, comparison in self.compared.items():
            for item in comparison.work:
                change = item.change
                working = None if change.kind == "remove" else item.unit
                yield {
                    "Option": name,
                    "Change": change.id,
                    "Work": self.words[f"work_{change.kind}"],
                    "Subject": change.subject,
                    "Hot": item.unit.hot if item.unit else None,
                    "Cold": item.unit.cold if item.unit else None,
                    "Position": "; ".join(map(_position, item.positions)),
                    **_figures(working, "kW", duty="Duty after"),
                    **_temperatures(working),
                    "New outlet": Figure(change.temperature, "°C"),
                    "Area bought": Figure(change.area, "m²"),
                    "Cost": Figure(change.cost, "money"),
                }

    def cash_flows(self) -> Iterator[Row]:
        names = {"cash": "Cash", "cumulative": "Cumulative", "discounted_cumulative": "Discounted"}
        for proposal in self.record.proposals:
            for flow in proposal.cash_flow:
                year = Figure(flow.year, "number")
                yield {"Option": proposal.id, "Year": year, **_figures(flow, "money", **names)}

    def stages(self) -> Iterator[Row]:
        for proposal in self.record.proposals:
            for stage in proposal.stages:
                yield {
                    "Option": proposal.id,
                    "Stage": stage.id,
                    "Changes": ", ".join(stage.adds),
                    "Added investment": Figure(stage.added_capital, "money"),
                    "Added saving": Figure(stage.added_saving, "money/year"),
                    **_money(stage),
                }

    def sensitivity(self) -> Iterator[Row]:
        factors = {"energy_price": "Energy price factor", "capital_cost": "Capital cost factor"}
        for proposal in self.record.proposals:
            for scenario in proposal.sensitivity:
                yield {
                    "Option": proposal.id,
                    **_figures(scenario, "number", **factors),
                    "Payback": Figure(scenario.payback, "years"),
                    "NPV": Figure(scenario.npv, "money"),
                }


def _rating(unit: RatedUnit | None) -> Row:
    return {
        **_temperatures(unit),
        **_figures(unit, "K", approach="Approach"),
        **_figures(unit, "kW/(m² K)", u="U"),
        **_figures(unit, "m²", required_area="Area needed", installed_area="Area installed today"),
    }


def _money(outcome: object) -> Row:
    return {
        **_figures(outcome, "money", capital="Investment"),
        **_figures(outcome, "money/year", saving="Saving"),
        **_figures(outcome, "years", payback="Payback"),
        **_figures(outcome, "money", npv="NPV"),
    }

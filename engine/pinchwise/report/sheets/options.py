"""The workbook's sheets of retrofit options and other measures."""

from collections.abc import Iterator, Mapping

from pinchwise.model.record.audit import CoreRecord
from pinchwise.report.comparison import Comparison, Neighbours, comparisons
from pinchwise.report.reasoning.derivations import Derivations
from pinchwise.report.sheets.rows import (
    Row,
    Sheets,
    figures,
    money,
    rating,
    temperatures,
    yes_or_no,
)


def option_sheets(record: CoreRecord, why: Derivations, words: Mapping[str, str]) -> Sheets:
    compared = comparisons(record)
    return {
        "Options": _options(record),
        "Units after": _units_after(compared),
        "Work lists": _work_lists(compared, words),
        "Cash flows": _cash_flows(record),
        "Stages": _stages(record),
        "Sensitivity": _sensitivity(record),
        "Measures": _measures(record, why),
    }


def _options(record: CoreRecord) -> Iterator[Row]:
    for proposal in record.proposals:
        yield {
            "Option": proposal.id,
            "Recommended": yes_or_no(proposal.id == record.recommended),
            "Within limits": yes_or_no(proposal.within_limits),
            "Structural changes": proposal.structural_changes,
            **money(proposal),
            "IRR": (proposal.irr, "share"),
            "CO2 avoided": (proposal.co2_avoided, "t/year"),
        }


def _units_after(compared: Mapping[str, Comparison]) -> Iterator[Row]:
    for name, comparison in compared.items():
        for pair in comparison.units.values():
            unit = pair.after or pair.before
            yield {
                "Option": name,
                "Unit": pair.name,
                "Hot": unit.hot if unit else None,
                "Cold": unit.cold if unit else None,
                "Duty before": (pair.before.duty if pair.before else 0.0, "kW"),
                "Duty after": (pair.after.duty if pair.after else 0.0, "kW"),
                **rating(pair.after),
                **figures(pair.after, "m²", built_area="Area built"),
            }


def _work_lists(compared: Mapping[str, Comparison], words: Mapping[str, str]) -> Iterator[Row]:
    for name, comparison in compared.items():
        for item in comparison.work:
            change = item.change
            working = None if change.kind == "remove" else item.unit
            yield {
                "Option": name,
                "Change": change.id,
                "Work": words[change.wording],
                "Subject": change.subject,
                "Hot": item.unit.hot if item.unit else None,
                "Cold": item.unit.cold if item.unit else None,
                "Position": "; ".join(map(_position, item.positions)),
                **figures(working, "kW", duty="Duty after"),
                **temperatures(working),
                "New outlet": (change.temperature, "°C"),
                "Area bought": (change.area, "m²"),
                "Cost": (change.cost, "money"),
            }


def _position(at: Neighbours) -> str:
    after, before = ", ".join(at.after) or "the supply", ", ".join(at.before) or "the target"
    branch = f", on a branch of {at.fraction:.0%}" if at.fraction < 1 else ""
    return f"{at.stream}: after {after}, before {before}{branch}"


def _cash_flows(record: CoreRecord) -> Iterator[Row]:
    names = {"cash": "Cash", "cumulative": "Cumulative", "discounted_cumulative": "Discounted"}
    for proposal in record.proposals:
        for flow in proposal.cash_flow:
            year = (flow.year, "number")
            yield {"Option": proposal.id, "Year": year, **figures(flow, "money", **names)}


def _stages(record: CoreRecord) -> Iterator[Row]:
    for proposal in record.proposals:
        for stage in proposal.stages:
            yield {
                "Option": proposal.id,
                "Stage": stage.id,
                "Changes": ", ".join(stage.adds),
                "Added investment": (stage.added_capital, "money"),
                "Added saving": (stage.added_saving, "money/year"),
                **money(stage),
            }


def _sensitivity(record: CoreRecord) -> Iterator[Row]:
    factors = {"energy_price": "Energy price factor", "capital_cost": "Capital cost factor"}
    for proposal in record.proposals:
        for scenario in proposal.sensitivity:
            yield {
                "Option": proposal.id,
                **figures(scenario, "number", **factors),
                "Payback": (scenario.payback, "years"),
                "NPV": (scenario.npv, "money"),
            }


def _measures(record: CoreRecord, why: Derivations) -> Iterator[Row]:
    for measure in record.measures:
        yield {
            "Measure": measure.id,
            "Subject": measure.subject,
            "Recommended": yes_or_no(measure.recommended),
            **money(measure),
            "CO2 avoided": (measure.co2_avoided, "t/year"),
            "Competes with": ", ".join(measure.competes_with),
            "What": why.says(measure.step),
            "Rule": measure.rule,
            "Step": measure.step,
        }

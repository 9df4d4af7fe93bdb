"""The workbook's sheets of exergy."""

from collections.abc import Iterator

from pinchwise.report.sheets.rows import Row, SheetGroup
from pinchwise.topics.exergy.record import ExergyFields


def _exergy_losses(record: ExergyFields) -> Iterator[Row]:
    if exergy := record.exergy:
        for name, loss in exergy.by_unit.items():
            yield {
                "Unit or mixer": name,
                "Exergy lost": (loss, "kW"),
                "Efficiency": (exergy.unit_efficiencies[name], "share"),
            }


def _exergy_gains(record: ExergyFields) -> Iterator[Row]:
    if exergy := record.exergy:
        has_network = exergy.existing_loss is not None
        today = exergy.stream_changes | exergy.utility_changes if has_network else {}
        for name, change in (exergy.target_utility_changes | exergy.stream_changes).items():
            yield {
                "Stream or utility": name,
                "Gain today": (today.get(name), "kW"),
                "Gain at the target": (change, "kW"),
            }


def _from_fuel(record: ExergyFields) -> Iterator[Row]:
    for each in record.exergy.bought.losses if record.exergy and record.exergy.bought else ():
        yield {
            "Where": each.subject,
            "Kind": each.kind,
            "Exergy lost": (each.loss, "kW"),
            "Avoidable": (each.avoidable, "kW"),
            "Worth": (each.worth, "money/year"),
            "What would cut it": each.cure or "",
        }


SHEETS = SheetGroup(
    "exergy",
    {
        "Exergy losses": _exergy_losses,
        "Exergy gains": _exergy_gains,
        "Exergy from fuel": _from_fuel,
    },
)

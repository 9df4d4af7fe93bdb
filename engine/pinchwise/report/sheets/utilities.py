"""The workbook's sheet of utility levels."""

from collections.abc import Iterator

from pinchwise.model.record.audit import CoreRecord
from pinchwise.report.sheets.rows import Row, SheetGroup


def _levels(record: CoreRecord) -> Iterator[Row]:
    for level in record.utility_placement.levels if record.utility_placement else ():
        yield {
            "Utility": level.name,
            "Load at the target": (level.load, "kW"),
            "Cost at the target": (level.cost, "money/year"),
        }


SHEETS = SheetGroup("utilities", {"Utility levels": _levels})

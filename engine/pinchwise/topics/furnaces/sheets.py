"""The workbook's sheet of furnaces and boilers."""

from collections.abc import Iterator

from pinchwise.report.sheets.rows import Row, SheetGroup
from pinchwise.topics.furnaces.record import FurnaceFields


def _furnaces(record: FurnaceFields) -> Iterator[Row]:
    for furnace in record.furnaces:
        for label, state in (("Today", furnace.today), ("Target", furnace.target)):
            if state:
                yield {
                    "Furnace": furnace.name,
                    "State": label,
                    "Duty": (state.duty, "kW"),
                    "Fuel": (state.fuel, "kW"),
                    "Stack": (state.stack_temperature, "°C"),
                    "Stack loss": (state.stack_loss, "kW"),
                    "Other loss": (state.other_loss, "kW"),
                }


SHEETS = SheetGroup("furnaces", {"Furnaces": _furnaces})

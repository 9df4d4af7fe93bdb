"""The workbook's sheets of utility levels, furnaces, exergy and emissions."""

from collections.abc import Iterator

from pinchwise.model.record.audit import Record
from pinchwise.report.sheets.rows import Row, Sheets


def utility_sheets(record: Record) -> Sheets:
    return {
        "Utility levels": _levels(record),
        "Furnaces": _furnaces(record),
        "Exergy losses": _exergy_losses(record),
        "Exergy gains": _exergy_gains(record),
        "Emissions": _emissions(record),
    }


def _levels(record: Record) -> Iterator[Row]:
    for level in record.utility_placement.levels if record.utility_placement else ():
        yield {
            "Utility": level.name,
            "Load at the target": (level.load, "kW"),
            "Cost at the target": (level.cost, "money/year"),
        }


def _furnaces(record: Record) -> Iterator[Row]:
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


def _exergy_losses(record: Record) -> Iterator[Row]:
    if exergy := record.exergy:
        for name, loss in exergy.by_unit.items():
            yield {
                "Unit or mixer": name,
                "Exergy lost": (loss, "kW"),
                "Efficiency": (exergy.unit_efficiencies[name], "share"),
            }


def _exergy_gains(record: Record) -> Iterator[Row]:
    if exergy := record.exergy:
        today = exergy.stream_changes | exergy.utility_changes if record.existing else {}
        for name, change in (exergy.target_utility_changes | exergy.stream_changes).items():
            yield {
                "Stream or utility": name,
                "Gain today": (today.get(name), "kW"),
                "Gain at the target": (change, "kW"),
            }


def _emissions(record: Record) -> Iterator[Row]:
    if emissions := record.emissions:
        states = {"Today": emissions.today, "Target": emissions.target, **emissions.proposals}
        for label, state in states.items():
            scopes = {"Site and outside": state.overall, "Site": state.local} if state else {}
            for scope, tonnes in scopes.items():
                yield {
                    "State": label,
                    "Burnt at": scope,
                    "CO2": (tonnes.co2, "t/year"),
                    "SO2": (tonnes.so2, "t/year"),
                    "NOx, estimated": (tonnes.nox, "t/year"),
                    "Dust, estimated": (tonnes.dust, "t/year"),
                }

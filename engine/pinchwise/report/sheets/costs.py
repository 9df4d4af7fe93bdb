"""The workbook's sheets of cost targets, retrofit targets and the use of area."""

from collections.abc import Iterator

from pinchwise.model.record.audit import CoreRecord
from pinchwise.report.sheets.rows import Row, SheetGroup


def _cost_targets(record: CoreRecord) -> Iterator[Row]:
    costs = record.cost_targets
    for point in costs.sweep or [costs.design] if costs and costs.design.area else ():
        yield {
            "ΔTmin": (point.dt_min, "K"),
            "Heating": (point.hot_utility, "kW"),
            "Cooling": (point.cold_utility, "kW"),
            "Units": point.units,
            "Area": (point.area, "m²"),
            "Capital": (point.capital, "money"),
            "Energy cost": (point.energy_cost, "money/year"),
            "Annual capital": (point.annual_capital, "money/year"),
            "Total cost": (point.total_annual_cost, "money/year"),
        }


def _retrofit_targets(record: CoreRecord) -> Iterator[Row]:
    if targets := record.retrofit_targets:
        for path, points in (("constant", targets.constant), ("incremental", targets.incremental)):
            for point in points:
                yield {
                    "Path": path,
                    "ΔTmin": (point.dt_min, "K"),
                    "Heat saved": (point.heat_saved, "kW"),
                    "Target area": (point.target_area, "m²"),
                    "New area": (point.added_area, "m²"),
                    "Investment": (point.investment, "money"),
                    "Saving": (point.saving, "money/year"),
                    "Payback": (point.payback, "years"),
                }


def _area_use(record: CoreRecord) -> Iterator[Row]:
    for unit in record.area_use.units if record.area_use else ():
        yield {
            "Unit": unit.name,
            "Heating penalty": (unit.energy_penalty, "kW"),
            "Area penalty": (unit.area_penalty, "m²"),
            "Driving force over the ideal": (unit.driving_force_ratio, "share"),
            "CP ratio at the pinch": (unit.cp_ratio, "number"),
            "CP ratio of the composite curves": (unit.composite_cp_ratio, "number"),
        }


SHEETS = SheetGroup(
    "costs",
    {
        "Cost targets": _cost_targets,
        "Retrofit targets": _retrofit_targets,
        "Use of area": _area_use,
    },
)

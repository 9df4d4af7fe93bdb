"""The workbook's sheets of batch targets, vessel pairs, steam heaters and the evaporator."""

from collections.abc import Iterator

from pinchwise.model.record.audit import Record
from pinchwise.report.sheets.rows import Row, Sheets, money, yes_or_no


def batch_sheets(record: Record) -> Sheets:
    return {
        "Batch targets": _targets(record),
        "Vessel pairs": _pairs(record),
        "Steam heaters": _heaters(record),
        "Evaporator": _effects(record),
    }


def _targets(record: Record) -> Iterator[Row]:
    if not (batch := record.batch):
        return
    totals = {
        "No recovery": batch.no_recovery,
        "Time slice": batch.time_slice,
        "Time average": batch.time_average,
    }
    rows = [(name, 0.0, batch.cycle, u.hot_utility, u.cold_utility) for name, u in totals.items()]
    rows += [("One slice", s.start, s.stop, s.hot_utility, s.cold_utility) for s in batch.slices]
    for name, start, stop, heating, cooling in rows:
        yield {
            "Target": name,
            "From": (start, "hours"),
            "To": (stop, "hours"),
            "Heating": (heating, "kWh"),
            "Cooling": (cooling, "kWh"),
        }


def _pairs(record: Record) -> Iterator[Row]:
    for design in record.vessel_pairs:
        yield {
            "Hot vessel": design.hot.name,
            "Cold vessel": design.cold.name,
            "Scheme": design.scheme,
            "Chosen": yes_or_no(design.chosen),
            "Heat a batch": (design.heat, "kWh"),
            "Added electricity a batch [kWh]": (design.electricity, "number"),
            "Hot vessel integrates for": (design.hot.integration_time, "hours"),
            "Hot vessel then at": (design.hot.handover, "°C"),
            "Cold vessel integrates for": (design.cold.integration_time, "hours"),
            "Cold vessel then at": (design.cold.handover, "°C"),
            **money(design),
        }


def _heaters(record: Record) -> Iterator[Row]:
    for item in record.steam_heaters:
        yield {
            "Heater": item.heater,
            "Model": item.model,
            "In series": item.series,
            "Installed": yes_or_no(item.installed),
            "Chosen": yes_or_no(item.chosen),
            "Meets its target": yes_or_no(item.meets_target),
            "Area": (item.area, "m²"),
            "U": (item.u, "kW/(m² K)"),
            "Effectiveness": (item.effectiveness, "share"),
            "Outlet": (item.outlet, "°C"),
            "Duty": (item.duty, "kW"),
            "Vapour": (item.vapour, "kg/s"),
            "Pressure drop": (item.pressure_drop, "kPa"),
            "Pump power": (item.pump_power, "kWe"),
            "Investment": (item.capital, "money"),
            "Running cost": (item.running_cost, "money/year"),
            "Life-cycle cost": (item.life_cycle_cost, "money"),
        }


def _effects(record: Record) -> Iterator[Row]:
    for effect in record.effects:
        yield {
            "Effect": effect.number,
            "Vapour": (effect.temperature, "°C"),
            "Drawn off": (effect.bled, "kg/s"),
            "Evaporates": (effect.evaporated, "kg/s"),
        }

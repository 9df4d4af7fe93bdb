"""The workbook's sheets of steam heaters and the evaporator."""

from collections.abc import Iterator

from pinchwise.report.sheets.rows import Row, SheetGroup, yes_or_no
from pinchwise.topics.steam_heaters.record import SteamHeaterFields


def _heaters(record: SteamHeaterFields) -> Iterator[Row]:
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


def _effects(record: SteamHeaterFields) -> Iterator[Row]:
    for effect in record.effects:
        yield {
            "Effect": effect.number,
            "Vapour": (effect.temperature, "°C"),
            "Drawn off": (effect.bled, "kg/s"),
            "Evaporates": (effect.evaporated, "kg/s"),
        }


SHEETS = SheetGroup("heaters", {"Steam heaters": _heaters, "Evaporator": _effects})

"""The plant's power, and what the entries of all machines have in common."""

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.machines import MachineCost, PowerUse
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.money.energy_price import read_energy_price

MACHINE_KEYS = ("name", "efficiency", "capital", "capital_per_kw", "notes")
POWER_KEYS = ("demand", "export_price", "co2")
_PRICE_PER_KW = ValueRange("", 0, bases=("money/kW", "money"))
_POWER = ValueRange("kW", 0, 1e12, bases=("kW",))


def read_machine_cost(entry: Fields) -> MachineCost | None:
    fixed = entry.number("capital", ranges.MONEY)
    per_kw = entry.number("capital_per_kw", _PRICE_PER_KW)
    return None if fixed is None and per_kw is None else MachineCost(fixed or 0.0, per_kw or 0.0)


def check_below(
    entry: Fields, key: str, value: float | None, limit: float | None, unit: str, what: str
) -> None:
    if value is not None and limit is not None and value >= limit:
        message = f"{entry.what} has {value:g} {unit} here, but it must be below {what}"
        entry.report(f"{message}, {limit:.4g} {unit}. Correct one of them.", key)


def read_power(root: Fields, log: ReadingLog) -> PowerUse:
    entry = root.section("power", POWER_KEYS)
    if "export_price" in entry and "demand" not in entry:
        message = "without the plant's 'demand', nothing is known to be exported."
        entry.report(f"{message} Add it; 0 exports everything.", "export_price")
    return PowerUse(
        demand=entry.number("demand", _POWER),
        export_price=read_energy_price(root, entry, "export_price", "exported power", log),
        co2=entry.number("co2", ranges.EMISSION_FACTOR),
        place=entry.place,
    )

"""Steam that a case asks to have raised from waste heat."""

from dataclasses import replace

from pinchwise.documents.fields import Fields
from pinchwise.model.firing import SteamRaising
from pinchwise.readers import heat, ranges
from pinchwise.readers.entries import named_entries
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.money.energy_price import YearlyPrice
from pinchwise.thermo.fluids import water

STEAM_RAISING_KEYS = (
    *("name", "pressure", "feed_temperature", "temperature", "price", "capital", "co2", "notes"),
)
_CREDIT = replace(ranges.PRICE, least=0, bases=("money/kW/year", "money/kWh", "money/kg"))
_WATER_TEMPERATURE = replace(ranges.TEMPERATURE, least=water.FREEZING, most=800)


def read_steam_raising(case: Fields, log: ReadingLog) -> tuple[SteamRaising, ...]:
    entries = named_entries(case, "steam_raising", "steam", STEAM_RAISING_KEYS)
    return tuple(steam for entry in entries if (steam := _steam(case, entry, log)))


def _steam(case: Fields, entry: Fields, log: ReadingLog) -> SteamRaising | None:
    entry.require("pressure", "feed_temperature")
    name, pressure = entry.text("name"), heat.boiling_pressure(entry)
    feed, top = (entry.number(k, _WATER_TEMPERATURE) for k in ("feed_temperature", "temperature"))
    price, capital = entry.number("price", _CREDIT), entry.number("capital", ranges.MONEY)
    co2 = entry.number("co2", ranges.EMISSION_FACTOR)
    if not (name and pressure and feed and entry.is_valid):
        return None
    boiling = water.boiling_point(pressure)
    feed, top = (boiling if t is None or water.is_boiling(t, pressure) else t for t in (feed, top))
    boils = f"{entry.what} boils at {boiling:.1f} °C"
    if feed > boiling:
        entry.report(f"{boils}, so its feed cannot be {feed:g} °C. Lower it.", "feed_temperature")
    if top < boiling:
        entry.report(f"{boils}, so it cannot leave at {top:g} °C. Leave this out.", "temperature")
    if not entry.is_valid:
        return None
    if price:
        credit = YearlyPrice(entry, "price", price)
        if credit.is_by_amount:
            stretches = water.heat_per_kg("cold", feed, top, pressure, is_steam=True)
            credit.per_heat(sum(stretch.duty for stretch in stretches))
        price = credit.finish(case, name, log, "credit")
    return SteamRaising(name, pressure, feed, top, price, capital, co2, entry.place)

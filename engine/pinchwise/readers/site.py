"""The steam system of a case with zones."""

from collections.abc import Iterator
from dataclasses import replace

from pinchwise.analysis import water
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.problems import Problem, suggestion
from pinchwise.model.site import Main, SteamSystem
from pinchwise.readers import measures
from pinchwise.readers.energy_price import FUEL_RATE_KEYS, read_fuel_rates
from pinchwise.readers.entries import named_entries
from pinchwise.readers.log import ReadingLog

SITE_KEYS = (
    *("mains", "dt_min", "boiler_pressure", "boiler_efficiency", "turbine_efficiency"),
    *(*FUEL_RATE_KEYS, "new_main_capital"),
)
MAIN_KEYS = ("name", "pressure", "temperature")
_BOILING = replace(measures.TEMPERATURE, least=10, most=water.CRITICAL_TEMPERATURE - 1)


def with_site(case: Case, root: Fields, log: ReadingLog) -> Case:
    if "site" not in root:
        return case
    entry = root.section("site", SITE_KEYS)
    mains = tuple(_mains(entry))
    pressure = entry.number("boiler_pressure", measures.STEAM_PRESSURE)
    boiler = water.boiling_point(pressure) if pressure else None
    for main in mains:
        if boiler and main.temperature > boiler:
            message = f"steam raised at {pressure:g} bar cannot feed the main {main.name}."
            entry.report(f"{message} Raise this pressure, or leave it out.", "boiler_pressure")
    approaches = {
        zone: entry.number_in(node, f"dt_min of {zone}", measures.TEMPERATURE_DIFFERENCE)
        for zone, node in entry.entries("dt_min").items()
    }
    system = SteamSystem(
        mains=mains,
        dt_min={zone: value for zone, value in approaches.items() if value is not None},
        boiler_temperature=boiler,
        boiler_efficiency=entry.number("boiler_efficiency", measures.MACHINE_EFFICIENCY),
        turbine_efficiency=entry.number("turbine_efficiency", measures.MACHINE_EFFICIENCY),
        fuel=read_fuel_rates(root, entry, "the site", log),
        new_main_capital=entry.number("new_main_capital", measures.MONEY),
        place=entry.place,
    )
    if case.streams and len(root.items("streams")) <= len(case.streams):
        root.problems += _zone_problems(case, system)
    return replace(case, site=system)


def _mains(site: Fields) -> Iterator[Main]:
    earlier: list[Main] = []
    for entry in named_entries(site, "mains", "main", MAIN_KEYS):
        if entry.sound and ("pressure" in entry) == ("temperature" in entry):
            entry.report(f"{entry.what} needs either a 'pressure' or a 'temperature'. Give one.")
        pressure = entry.number("pressure", measures.STEAM_PRESSURE)
        level = water.boiling_point(pressure) if pressure else entry.number("temperature", _BOILING)
        if (name := entry.text("name")) and level:
            for other in earlier:
                if other.temperature == level:
                    message = f"{entry.what} repeats the level of {other.name}."
                    entry.report(f"{message} Change it, or remove one.")
            earlier.append(Main(name, level, entry.place))
            yield earlier[-1]


def _zone_problems(case: Case, system: SteamSystem) -> Iterator[Problem]:
    zones = {stream.zone for stream in case.streams if stream.zone}
    if outside := [stream for stream in case.streams if not stream.zone]:
        more = f", nor have {len(outside) - 1} more" if len(outside) > 1 else ""
        message = f"{outside[0].name} has no 'zone'{more}. On a site, give every stream one."
        yield Problem(outside[0].place, message)
    for zone in system.dt_min:
        if zone not in zones:
            message = f"'{zone}' is no zone. {suggestion(zone, zones)}"
            yield Problem(system.place.at("dt_min"), message)

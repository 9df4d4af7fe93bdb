"""The steam system that joins the zones of a site."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.model.machines import FuelRates
from pinchwise.model.problems import Place, Problem, suggestion
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries, streams_are_read
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.money.energy_price import FUEL_RATE_KEYS, read_fuel_rates
from pinchwise.thermo.fluids import water

SITE_KEYS = (
    *("mains", "dt_min", "boiler_pressure", "boiler_efficiency", "turbine_efficiency"),
    *(*FUEL_RATE_KEYS, "new_main_capital"),
)
MAIN_KEYS = ("name", "pressure", "temperature")
_BOILING = replace(ranges.TEMPERATURE, least=10, most=water.CRITICAL_TEMPERATURE - 1)


@dataclass(frozen=True, slots=True)
class SteamMain:
    """A steam main at its saturation temperature."""

    name: str
    temperature: float
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class SteamSystem:
    """`dt_min` is by zone. `boiler_temperature` is the boiling point in the boilers."""

    mains: tuple[SteamMain, ...] = ()
    dt_min: Mapping[str, float] = field(default_factory=dict)
    boiler_temperature: float | None = None
    boiler_efficiency: float | None = None
    turbine_efficiency: float | None = None
    fuel: FuelRates = field(default_factory=FuelRates)
    new_main_capital: float | None = None
    place: Place = field(default=Place(), compare=False)


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    if "site" not in root:
        return case
    entry = root.section("site", SITE_KEYS)
    mains = tuple(_mains(entry))
    pressure = entry.number("boiler_pressure", ranges.STEAM_PRESSURE)
    boiler = water.boiling_point(pressure) if pressure else None
    for main in mains:
        if boiler and main.temperature > boiler:
            message = f"steam raised at {pressure:g} bar cannot feed the main {main.name}."
            entry.report(f"{message} Raise this pressure, or leave it out.", "boiler_pressure")
    approaches = {
        zone: entry.number_in(node, f"dt_min of {zone}", ranges.TEMPERATURE_DIFFERENCE)
        for zone, node in entry.entries("dt_min").items()
    }
    system = SteamSystem(
        mains=mains,
        dt_min={zone: value for zone, value in approaches.items() if value is not None},
        boiler_temperature=boiler,
        boiler_efficiency=entry.number("boiler_efficiency", ranges.MACHINE_EFFICIENCY),
        turbine_efficiency=entry.number("turbine_efficiency", ranges.MACHINE_EFFICIENCY),
        fuel=read_fuel_rates(root, entry, "the site", log),
        new_main_capital=entry.number("new_main_capital", ranges.MONEY),
        place=entry.place,
    )
    if streams_are_read(root, case):
        root.problems += _zone_problems(case, system)
    return case.with_topic_data(system)


def _mains(site: Fields) -> Iterator[SteamMain]:
    earlier: list[SteamMain] = []
    for entry in named_entries(site, "mains", "main", MAIN_KEYS):
        if entry.is_valid and ("pressure" in entry) == ("temperature" in entry):
            entry.report(f"{entry.what} needs either a 'pressure' or a 'temperature'. Give one.")
        pressure = entry.number("pressure", ranges.STEAM_PRESSURE)
        level = water.boiling_point(pressure) if pressure else entry.number("temperature", _BOILING)
        if (name := entry.text("name")) and level:
            for other in earlier:
                if other.temperature == level:
                    message = f"{entry.what} repeats the level of {other.name}."
                    entry.report(f"{message} Change it, or remove one.")
            earlier.append(SteamMain(name, level, entry.place))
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


SECTION = TopicSection(("site",), _read)

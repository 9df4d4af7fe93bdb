"""The fluid that an entry describes, with its properties."""

from pinchwise.documents.fields import Fields
from pinchwise.model.constants import ATMOSPHERE
from pinchwise.model.firing import Furnace
from pinchwise.model.problems import suggestion
from pinchwise.readers import ranges
from pinchwise.readers.fluid_names import (
    KnownFluid,
    fluid_hinted,
    fluid_named,
    known_fluids,
    share_in,
)
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.utility_names import water_form
from pinchwise.thermo.fluids.curves import Fluid, FluidError
from pinchwise.thermo.fluids.gases import FuelAnalysis, WetGas, flue_gas, humidity_at
from pinchwise.thermo.fluids.liquids import Liquid, Petroleum
from pinchwise.thermo.fluids.pure import PureFluid

_HUMID = ("humid", "moist")


def known_fluid(entry: Fields, name: str) -> KnownFluid | None:
    """Without a `fluid`, the stream's own name is a hint."""
    text = entry.text("fluid")
    if "furnace" in entry and not text:
        return fluid_named("flue gas")
    if not text and (form := water_form(name)):
        return fluid_named(form)
    return fluid_named(text) if text else fluid_hinted(name)


def unknown_fluid(entry: Fields) -> str:
    """Return why an entry's properties cannot be looked up."""
    if not (text := entry.text("fluid")):
        return "it names no 'fluid'."
    names = [fluid.name for fluid in known_fluids() if fluid.model]
    hint = suggestion(text, names)
    hint = f" {hint}" if hint.startswith("Did") else ""
    return f"no properties of '{text}' are known.{hint} `pinchwise fluids` lists those that are."


def fluid_of(
    entry: Fields,
    known: KnownFluid,
    name: str,
    temperatures: tuple[float, float],
    log: ReadingLog,
    furnace: Furnace | None = None,
) -> Fluid:
    """Return any fluid but water, which runs from the first of these temperatures to the other."""
    pressure = entry.number("pressure", ranges.PRESSURE)
    if known.model == "pure":
        return _pure(known, name, pressure, temperatures, log)
    if known.model in ("air", "flue gas"):
        pressure = log.default("gas-pressure", name, pressure)
        if known.model == "air":
            gas = WetGas.air(_humidity(entry, name, temperatures, pressure, log), pressure)
        else:
            gas, _ = burnt(entry, name, furnace, log, pressure)
        gas.check_supply(temperatures[0])
        return gas
    if known.model == "petroleum":
        return _petroleum(entry, name, log)
    if known.model == "food":
        words = known.data.split()
        pairs = zip(words[::2], words[1::2], strict=True)
        return Liquid.food(known.name, {part: float(share) / 100 for part, share in pairs})
    if known.model == "liquid":
        return Liquid(known.name, {known.data: 1.0})
    data, _, usual = known.data.partition(" ")
    share = share_in(entry.text("fluid") or name) or float(usual or 0) / 100
    if not share:
        raise FluidError(f"its strength is not known. Write it as in `{known.name} 30 %`.")
    return Liquid.solution(known.name, data, share)


def _pure(
    known: KnownFluid, name: str, pressure: float | None, ends: tuple[float, float], log: ReadingLog
) -> Fluid:
    """Only a gas, or a liquid below its boiling point, can do without a pressure."""
    evaporates = known.medium == "refrigerant"
    if pressure is None and known.medium == "gas":
        pressure = log.default("gas-pressure", name)
    fluid = PureFluid(known.name, known.data, pressure or ATMOSPHERE, evaporates=evaporates)
    if pressure is None and (evaporates or not fluid.boiling or max(ends) > fluid.boiling[0] - 1):
        raise FluidError(f"{known.name} may boil or condense here. Add its 'pressure'.")
    return fluid


def _humidity(
    entry: Fields, name: str, ends: tuple[float, float], pressure: float, log: ReadingLog
) -> float:
    stated = entry.number("humidity", ranges.HUMIDITY)
    if stated is None and any(word in (entry.text("fluid") or "").casefold() for word in _HUMID):
        raise FluidError("it is humid, but its 'humidity' is not given. Add it, as in 40 g/kg.")
    if stated is not None and "%" in str(entry.nodes["humidity"].content):
        if stated > 1000:
            raise FluidError("a relative humidity is at most 100 %. Correct it, or give g/kg.")
        return humidity_at(stated / 1000, ends[0], pressure)
    return log.default("humidity", name, stated) / 1000


def _petroleum(entry: Fields, name: str, log: ReadingLog) -> Fluid:
    gravity = entry.number("specific_gravity", ranges.SPECIFIC_GRAVITY)
    if gravity is None:
        raise FluidError("petroleum is known by its 'specific_gravity'. Add it, as in 0.85.")
    return Petroleum(
        gravity, log.default("watson-k", name, entry.number("watson_k", ranges.WATSON_K))
    )


def burnt(
    entry: Fields, name: str, furnace: Furnace | None, log: ReadingLog, pressure: float = ATMOSPHERE
) -> tuple[WetGas, float]:
    """Return flue gas, and its kg for a kg of fuel. That of no furnace is of the usual gas."""
    oxygen = entry.number("oxygen", ranges.OXYGEN)
    if furnace is None:
        carbon, oxygen = log.default("gas-carbon", name), log.default("stack-oxygen", name, oxygen)
        return flue_gas("natural gas", FuelAnalysis(carbon, 1 - carbon), oxygen, 0.0, pressure)
    fuel = furnace.fuel
    rest = 1 - fuel.carbon - fuel.sulphur - fuel.ash
    free = log.default("solid-hydrogen", name) * fuel.carbon if fuel.kind == "solid" else rest
    analysis = FuelAnalysis(fuel.carbon, min(free, rest), max(rest - free, 0.0))
    oxygen = furnace.oxygen if oxygen is None else oxygen
    return flue_gas(fuel.name, analysis, oxygen, furnace.excess_air, pressure)

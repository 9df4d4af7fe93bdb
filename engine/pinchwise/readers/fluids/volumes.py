"""Flows by volume, as flows by mass."""

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.firing import Furnace
from pinchwise.readers import ranges
from pinchwise.readers.fluids.properties import fluid_of, known_fluid, unknown_fluid
from pinchwise.readers.heat import boiling_pressure, entries
from pinchwise.readers.log import ReadingLog, worked_out
from pinchwise.thermo.fluids import water
from pinchwise.thermo.fluids.curves import FluidError


def is_volume(entry: Fields, key: str) -> bool:
    return ranges.VOLUME_FLOW.fits(entry.unit(key))


class Density:
    """That of the stream or utility which `line` describes, at one temperature."""

    def __init__(
        self, line: Fields, name: str, temperature: float | None, furnace: Furnace | None = None
    ) -> None:
        self._line, self._name, self._temperature, self._furnace = line, name, temperature, furnace

    def mass_flow(self, entry: Fields, key: str, subject: str, log: ReadingLog) -> Node | None:
        """Return the flow under a key in kg/s, with any uncertainty that it has."""
        volume, unit = entry.number(key, ranges.VOLUME_FLOW), entry.unit(key)
        if volume is None or unit is None:
            return None
        try:
            density, basis = self._find(unit.standard, log)
        except FluidError as error:
            entry.report(f"{entry.what} has a flow by volume, but {error}", key)
            return None
        flow, spread = volume * density, entry.spread(key, ranges.VOLUME_FLOW)
        basis = f"{entry.nodes[key].content} at {density:,.4g} kg/m³, {basis}"
        result = worked_out(subject, key.replace("_", " "), flow, "kg/s", basis)
        log.derive("weigh-volume", self._name, entries(entry, subject, key), [result])
        doubt = f" ± {100 * spread / volume:.6g} %" if spread else ""
        return Node(f"{flow:.10g} kg/s{doubt}", entry.nodes[key].place)

    def _find(self, standard: float | None, log: ReadingLog) -> tuple[float, str]:
        line, temperature = self._line, self._temperature
        if density := line.number("density", ranges.DENSITY):
            return density, "as stated"
        known = known_fluid(line, self._name)
        if known is None or not known.model:
            raise FluidError(f"{unknown_fluid(line)} Add its 'density', or give the flow by mass.")
        if temperature is None:
            raise FluidError("no temperature at which to take it. Add that, or its 'density'.")
        if known.model == "water":
            return self._of_water(temperature, standard, is_steam=known.medium == "steam")
        fluid = fluid_of(line, known, self._name, (temperature,) * 2, log, self._furnace)
        if standard is None:
            density, state = fluid.density(temperature), f"at {temperature:g} °C"
        else:
            density, state = fluid.standard_density(standard), f"at {standard:.3g} °C and 1 atm"
        dry = ", counting its dry air alone" if known.model == "air" else ""
        return density, f"by {fluid.source} for {fluid.words}, {state}{dry}"

    def _of_water(
        self, temperature: float, standard: float | None, *, is_steam: bool
    ) -> tuple[float, str]:
        pressure = boiling_pressure(self._line)
        hottest = water.HOTTEST if pressure else water.CRITICAL_TEMPERATURE
        if standard is not None or not water.FREEZING <= temperature <= hottest:
            raise FluidError("water or steam has no such volume. Give m3/h, or the flow by mass.")
        density = water.density(temperature, pressure, is_steam=is_steam)
        return density, f"by the steam tables at {temperature:g} °C"

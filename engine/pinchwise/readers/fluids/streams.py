"""One stream as an auditor collects it, restated by mass and by segments."""

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import KINDS, Kind
from pinchwise.model.firing import Furnace
from pinchwise.model.reading import ReaderFact
from pinchwise.readers import heat, ranges
from pinchwise.readers.fluid_names import KnownFluid
from pinchwise.readers.fluids.phase_changes import PhaseChange
from pinchwise.readers.fluids.properties import (
    burnt,
    fluid_of,
    known_fluid,
    unknown_fluid,
)
from pinchwise.readers.fluids.volumes import Density, is_volume
from pinchwise.readers.log import ReadingLog, worked_out
from pinchwise.readers.sections.streams import FLUID_RANGES
from pinchwise.thermo.fluids.curves import FluidError

OUTLETS = ("vent", "drain", "stack")
_STATED_HEAT = ("segments", "duty", "cp", "specific_heat", "latent_heat")


class SiteStream:
    """It works on `entry.nodes`, which is a copy. `fuel` is the kg/s that its `furnace` burns."""

    def __init__(
        self, entry: Fields, log: ReadingLog, furnace: Furnace | None, fuel: float | None
    ) -> None:
        self._entry, self._log, self._furnace, self._fuel = entry, log, furnace, fuel
        self._name = entry.text("name") or ""
        self._stated = heat.entries(entry, self._name, "flow", "fluid", "furnace", *FLUID_RANGES)

    def restate(self, first_reading: float | None) -> None:
        """The first reading of its units stands in for a supply temperature that it lacks."""
        entry = self._entry
        if self._furnace and "segments" not in entry:
            self._follow_furnace(self._furnace)
        self._set_lowest_temperature()
        self._weigh_volumes(first_reading)
        is_open = not any(key in entry for key in _STATED_HEAT)
        if entry.is_valid and is_open and all(key in entry for key in ("flow", "supply", "target")):
            self._look_up_heat(known_fluid(entry, self._name))
        if entry.is_valid:
            PhaseChange(entry, self._name, self._log).restate()

    def _set(self, key: str, value: object) -> None:
        self._entry.nodes[key] = Node.of(value, self._entry.nodes.get(key, self._entry).place)

    def _derive(
        self, calculation: str, what: str, value: float, unit: str, basis: str, *also: ReaderFact
    ) -> None:
        result = worked_out(self._name, what, value, unit, basis)
        self._log.derive(calculation, self._name, self._stated, [result, *also])

    def _follow_furnace(self, furnace: Furnace) -> None:
        entry = self._entry
        if "supply" not in entry and furnace.stack_temperature is None:
            message = f"{entry.what} follows {furnace.name}, which has no 'stack_temperature'."
            entry.report(f"{message} Add that, or the stream's 'supply'.", "furnace")
        elif "supply" not in entry:
            self._set("supply", furnace.stack_temperature)
        if not any(key in entry for key in heat.HEAT_KEYS) and (fuel := self._fuel):
            gas, per_kg = burnt(entry, self._name, furnace, self._log)
            self._set("flow", fuel * per_kg)
            basis = f"the {fuel:.4g} kg/s of fuel that {furnace.name} burns, as {gas.words}"
            self._derive("burn-fuel", "flow", fuel * per_kg, "kg/s", basis)

    def _set_lowest_temperature(self) -> None:
        entry, furnace = self._entry, self._furnace
        word = str(entry.nodes["target"].content).strip().casefold() if "target" in entry else ""
        if word not in OUTLETS:
            return
        is_sour = furnace and furnace.is_sour
        lowest = (
            furnace.dew_point
            if furnace and is_sour
            else self._log.default(f"lowest-to-{word}", self._name)
        )
        supply = entry.number("supply", ranges.STREAM_TEMPERATURE)
        if supply is not None and supply <= lowest:
            message = f"{entry.what} is at {supply:g} °C, but heat is taken from a {word} only down"
            remedy = "Leave it out, or give a colder target with `vented: true`."
            entry.report(f"{message} to {lowest:g} °C. {remedy}", "target")
        self._set("target", lowest)
        self._set("vented", True)

    def _weigh_volumes(self, first_reading: float | None) -> None:
        entry, nodes = self._entry, self._entry.nodes
        listed = nodes["segments"].content if "segments" in nodes else None
        what, items = f"a segment of {entry.what}", listed if isinstance(listed, list) else []
        parts = [entry.open(Node(filled(n), n.place), what, filled(n)) for n in items]
        if not (by_volume := [part for part in (entry, *parts) if is_volume(part, "flow")]):
            return
        supply = (parts or [entry])[0].number("supply", ranges.STREAM_TEMPERATURE)
        density = Density(
            entry, self._name, first_reading if supply is None else supply, self._furnace
        )
        for part in by_volume:
            if flow := density.mass_flow(part, "flow", self._name, self._log):
                part.nodes["flow"] = flow
        if parts:
            nodes["segments"] = Node(
                [Node(p.nodes, p.place) for p in parts], nodes["segments"].place
            )

    def _look_up_heat(self, known: KnownFluid | None) -> None:
        """Water is left to the steam tables."""
        entry = self._entry
        if known and known.model == "water":
            return
        if not (known and known.model):
            if "fluid" in entry:
                message = f"{entry.what} has a flow, but {unknown_fluid(entry)}"
                entry.report(f"{message} Or add its 'specific_heat'.", "fluid")
            return
        supply, target = (
            entry.number(key, ranges.STREAM_TEMPERATURE) for key in ("supply", "target")
        )
        flow, stated = entry.number("flow", ranges.MASS_FLOW), entry.choice("kind", KINDS)
        if supply is None or target is None or flow is None:
            return
        kind: Kind = (stated or "hot") if supply == target else "hot" if supply > target else "cold"
        try:
            fluid = fluid_of(entry, known, self._name, (supply, target), self._log, self._furnace)
            stretches = fluid.segments(supply, target, kind)
        except FluidError as error:
            entry.report(f"the heat of {entry.what} cannot be looked up: {error}", "fluid")
            return
        per_kg = sum(each.duty for each in stretches)
        dry = " of dry air" if known.model == "air" else ""
        hint = "" if "fluid" in entry else ", which is taken from its name"
        basis = f"{flow:.4g} kg/s{dry} at {per_kg:,.1f} kJ/kg, by {fluid.source}"
        basis += f" for {fluid.words}{hint}"
        dew = (bend for bend in fluid.bends() if kind == "hot")
        facts = (ReaderFact("dew-point", {"stream": self._name, "temperature": at}) for at in dew)
        self._derive("fluid-properties", "heat", flow * per_kg, "kW", basis, *facts)
        parts = [{"supply": s.supply, "target": s.target, "duty": flow * s.duty} for s in stretches]
        self._set("segments", parts)
        self._set("fluid", entry.text("fluid") or known.name)
        del entry.nodes["supply"], entry.nodes["target"]

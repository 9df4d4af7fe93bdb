"""Puts a stream's latent heat at the temperature where it boils or condenses."""

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import KINDS, Segment
from pinchwise.readers import heat, ranges
from pinchwise.readers.fluids.properties import known_fluid
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.streams import SEGMENT_KEYS
from pinchwise.thermo.fluids import water
from pinchwise.thermo.fluids.curves import FluidError
from pinchwise.thermo.fluids.pure import PureFluid
from pinchwise.thermo.fluids.straight_segments import is_smeared, with_phase_change

# Kelvin by which a stated temperature may miss the boiling point, for gauges and pressure drop.
_NEAR_BOILING = 3.0


class PhaseChange:
    """It works on `entry.nodes`, which is a copy."""

    def __init__(self, entry: Fields, name: str, log: ReadingLog) -> None:
        self._entry, self._name, self._log = entry, name, log
        # The stream's own reader reports what is wrong with its figures.
        self._quiet = Fields(Node(entry.nodes, entry.place), entry.what, entry.nodes, [])

    def restate(self) -> None:
        nodes = self._entry.nodes
        if "segments" in nodes:
            self._restate_segments(nodes["segments"])
        elif "latent_heat" in nodes and (parts := self._placed(self._quiet, None)):
            kind = "hot" if self._end("supply") > self._end("target") else "cold"
            nodes.setdefault("kind", Node(kind, self._entry.place))
            for key in ("supply", "target", "cp", "duty", "specific_heat", "latent_heat"):
                nodes.pop(key, None)
            nodes["segments"] = Node(parts, self._entry.place)
        elif nodes.keys() >= {"pressure", "supply", "target"}:
            self._hold_to_pressure()

    def _end(self, key: str) -> float:
        return self._quiet.number(key, ranges.STREAM_TEMPERATURE) or 0.0

    def _restate_segments(self, listed: Node) -> None:
        """A segment with only a latent heat states the range over which a mixture condenses."""
        whole, parts = heat.read_carrier(self._quiet), []
        for node in listed.content if isinstance(listed.content, list) else ():
            has_both = filled(node).keys() >= {"latent_heat", "specific_heat"}
            entry = self._quiet.open(node, self._entry.what, SEGMENT_KEYS)
            parts += (has_both and self._placed(entry, whole)) or [node]
        if parts:
            self._entry.nodes["segments"] = Node(parts, listed.place)

    def _placed(self, part: Fields, whole: heat.FlowProperties | None) -> list[Node]:
        if not (read := heat.read_segment(part, self._name, whole, self._log)) or not part.is_valid:
            return []
        segment, carrier = read
        latent, sensible = carrier.latent_heat or 0.0, (carrier.specific_heat or 0.0) * segment.span
        if not is_smeared(segment.span, sensible):
            return []
        low, high = sorted((segment.supply, segment.target))
        verb = "condenses" if segment.supply > segment.target else "boils"
        boiling = self._boiling_point()
        if boiling is None or not low - _NEAR_BOILING <= boiling <= high + _NEAR_BOILING:
            why = "nothing says where" if boiling is None else f"its pressure says {boiling:.1f} °C"
            text = (
                f"{self._name} {verb} somewhere from {segment.supply:g} to {segment.target:g} °C, "
                f"but {why}. It is taken to do so at {segment.target:g} °C, which promises least. "
                "Give its 'fluid' and 'pressure', or give that part a segment of its own."
            )
            self._log.reread(self._name, text, part.place_of("latent_heat"))
            boiling = segment.target
        else:
            boiling = min(max(boiling, low), high)
            text = f"{self._name} {verb} at {boiling:.1f} °C, by its pressure."
            text += " Its latent heat is put there."
            self._log.reread(self._name, text, part.place_of("latent_heat"))
        stretches = with_phase_change(segment, latent / (latent + sensible), boiling)
        film = {"h": part.nodes["h"]} if "h" in part else {}
        return [_node(each, part, film) for each in stretches]

    def _boiling_point(self, *, of_water_only: bool = False) -> float | None:
        pressure = self._quiet.number("pressure", ranges.PRESSURE)
        known = known_fluid(self._quiet, self._name)
        if pressure and known and known.model == "water" and heat.can_boil(pressure):
            return round(water.boiling_point(pressure), 2)
        if of_water_only or not (pressure and known and known.model == "pure"):
            return None
        try:
            boiling = PureFluid(known.name, known.data, pressure, evaporates=False).boiling
        except FluidError:
            return None
        return sum(boiling) / 2 if boiling else None

    def _hold_to_pressure(self) -> None:
        """Steam at one temperature condenses no hotter than its pressure allows."""
        supply, target = self._end("supply"), self._end("target")
        boiling = self._boiling_point(of_water_only=True)
        if boiling is None or abs(supply - target) > water.SATURATION_BAND or not supply:
            return
        if abs(supply - boiling) <= _NEAR_BOILING:
            return
        kind = self._quiet.choice("kind", KINDS) or ("cold" if supply < target else "hot")
        used = (min if kind == "hot" else max)(supply, boiling)
        text = (
            f"{self._name} is stated at {supply:g} °C, but at its pressure water boils at "
            f"{boiling:.1f} °C. It is taken at {used:.4g} °C. Correct the one that is wrong."
        )
        self._log.reread(self._name, text, self._entry.place_of("pressure"))
        if used != supply and "cp" not in self._entry:
            values = {"supply": used, "target": used, "kind": kind}
            self._entry.nodes |= {k: Node.of(v, self._entry.place) for k, v in values.items()}


def _node(segment: Segment, part: Fields, also: dict[str, Node]) -> Node:
    values = {"supply": segment.supply, "target": segment.target, "duty": segment.duty}
    return Node({key: Node.of(v, part.place) for key, v in values.items()} | also, part.place)

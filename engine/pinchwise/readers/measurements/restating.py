"""Writes reconciled streams and utilities as the entries of a plain case."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pinchwise.documents.tree import Node
from pinchwise.model.case import Kind, Segment, known
from pinchwise.model.reading import ReaderFact
from pinchwise.model.routes import units_on
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.measurements.listed_balances import ListedStreamBalances
from pinchwise.readers.measurements.preparation import listed_ends, same_point_tolerance
from pinchwise.readers.measurements.readings import SUBJECT
from pinchwise.readers.measurements.segment_fitting import KnownPoint, segments_through
from pinchwise.readers.measurements.stream_balances import (
    SplitVariables,
    StreamBalances,
    VariableRoute,
    VesselVariables,
)
from pinchwise.readers.measurements.survey import Survey, SurveyedStream
from pinchwise.readers.measurements.variables import SurveyVariables
from pinchwise.readers.sections.streams import WHOLE_STREAM_KEYS
from pinchwise.thermo.fluids.straight_segments import is_smeared, with_phase_change
from pinchwise.thermo.profile import Profile

# A stream that closes this well is left as it was stated.
_CLOSED_BYPASS_SHARE = 1e-4
_SAME_TEMPERATURE = 0.02  # K


class RestatedStream:
    """Its segments pass through the reconciled temperatures, or else move them in `values`."""

    def __init__(self, balances: StreamBalances, values: list[float], log: ReadingLog) -> None:
        self.balances, self.values, self.line = balances, values, balances.line
        self._heats: dict[int, float] = {}
        self._trunk = [KnownPoint(0.0, values[balances.supply])]
        self._branches: list[KnownPoint] = []
        total = self._walk(balances.path, 0.0, 1.0)
        if isinstance(balances, ListedStreamBalances):
            self.segments = self._listed_segments(balances, total)
        else:
            bend = "sharpest-branch-bend"
            sharpest = log.default(bend, SUBJECT) if self._branches else math.inf
            self.segments = segments_through(self._trunk, self._branches, sharpest)
            profile = Profile(self.line.kind, self.segments)
            for node, heat in self._heats.items():
                if abs(profile.temperature(heat) - values[node]) > 0.01:
                    values[node] = profile.temperature(heat)
            self._place_latent_heat(log)
            lowest = self.line.lowest
            if lowest is not None and lowest < (last := self.segments[-1]).target and last.span:
                duty = last.duty * (last.supply - lowest) / last.span
                self.segments[-1] = replace(last, target=lowest, duty=duty)

    def _place_latent_heat(self, log: ReadingLog) -> None:
        """Readings do not say where in a unit the phase changes; its outlet promises least."""
        for side in (side for side in self.line.sides if side.latent_heat):
            passage = self.balances.passage(side.subject)
            low, high = sorted(self.values[at] for at in (passage.inlet, passage.outlet))
            latent, sensible = known(side.latent_heat), (side.specific_heat or 0.0) * (high - low)
            inside = (s for s in self.segments if abs(s.span - (high - low)) < _SAME_TEMPERATURE)
            own = next((s for s in inside if low < (s.supply + s.target) / 2 < high), None)
            if not is_smeared(high - low, sensible):
                continue
            done = "It is spread evenly over that range"
            # Without sensible heat, the stream could not get from its inlet to its outlet.
            if own and sensible:
                at, share = self.segments.index(own), latent / (latent + sensible)
                self.segments[at : at + 1] = with_phase_change(own, share, own.target)
                done = f"It is put at {own.target:.4g} °C, which promises least"
            text = (
                f"In {side.subject}, {self.line.name} has latent heat somewhere from {low:.4g} to "
                f"{high:.4g} °C. {done}. List the stream, with a segment where it changes phase."
            )
            log.reread(self.line.name, text, self.balances.place)

    def _shares(self, fork: SplitVariables) -> list[float]:
        shares = [self.values[share] for share, _ in fork.branches]
        return [share / sum(shares) for share in shares]

    def _walk(self, path: VariableRoute, heat: float, fraction: float) -> float:
        for item in path:
            if isinstance(item, SplitVariables):
                pairs = zip(self._shares(item), item.branches, strict=True)
                heat = sum(
                    share * self._walk(way, heat, fraction * share) for share, (_, way) in pairs
                )
                node = item.mixed
            elif isinstance(item, VesselVariables):
                heat, node = self._after_vessel(item, heat), item.outlet
            else:
                passage = self.balances.passage(item)
                heat, node = heat + self.values[passage.duty] / fraction, passage.outlet
            self._heats[node] = heat
            state = KnownPoint(heat, self.values[node])
            if fraction < 1:
                self._branches.append(state)
            elif heat > (last := self._trunk[-1]).heat and self._is_beyond(state, last):
                self._trunk.append(state)
        return heat

    def _is_beyond(self, point: KnownPoint, other: KnownPoint) -> bool:
        return self.balances.sign * (point.temperature - other.temperature) >= 0

    def _after_vessel(self, vessel: VesselVariables, heat: float) -> float:
        """Return where on its unbroken curve the stream stands on leaving a vessel."""
        outlet, balances = self.values[vessel.outlet], self.balances
        if outlet == self.values[vessel.inlet]:
            return heat
        segments = segments_through(self._trunk, (), math.inf)
        if isinstance(balances, ListedStreamBalances):
            knots = (self.values[knot] for knot in balances.knots)
            segments = balances.segments(self.values[balances.size], *knots)
        reached = Profile(self.line.kind, segments).heat_at(outlet)
        return reached if math.isfinite(reached) else heat

    def _listed_segments(self, balances: ListedStreamBalances, total: float) -> list[Segment]:
        knots = [self.values[knot] for knot in balances.knots]
        segments = balances.segments(self.values[balances.size], *knots)
        scale = total / sum(segment.duty for segment in segments)
        if balances.stream.vented or abs(scale - 1) <= _CLOSED_BYPASS_SHARE:
            return segments
        self.values[balances.size] *= scale
        return [replace(segment, duty=segment.duty * scale) for segment in segments]

    def entry(self) -> Node:
        line, place = self.line, self.balances.place
        nodes = line.entry.nodes if line.entry else {}
        metered = line.whole.cp or any(side.cp for side in line.sides)
        by_cp = not line.listed.stated_by_duty if line.listed else bool(metered)
        segments = [
            {"supply": s.supply, "target": s.target, "h": s.h}
            | ({"cp": s.duty / s.span} if by_cp and s.span else {"duty": s.duty})
            for s in self.segments
        ]
        data = {"name": line.name, "kind": line.kind, "segments": segments, "flow": self._flow()}
        if line.listed and tuple(self.segments) == line.listed.segments:
            return Node(nodes, place)
        kept = {key: nodes[key] for key in (*WHOLE_STREAM_KEYS, "h") if key in nodes}
        return Node({key: Node.of(value, place) for key, value in data.items()} | kept, place)

    def _flow(self) -> float | None:
        """Return the mass flow, if it was measured and no latent heat is spread over a span."""
        line, sides = self.line, self.line.sides
        variable = self.balances.flows.get(self.balances.system.one)
        if any(side.latent_heat and side.span for side in (line.whole, *sides)):
            return None
        if variable is not None and (line.whole.flow or any(side.flow for side in sides)):
            return self.values[variable] if self.values[variable] > 0 else None
        return line.listed.flow if line.listed else None

    def order(self, path: VariableRoute | None = None) -> list[Any]:
        return [
            item
            if isinstance(item, str)
            else self._vessel_entry(item)
            if isinstance(item, VesselVariables)
            else {
                "split": [
                    {"fraction": share, "path": self.order(way)}
                    for share, (_, way) in zip(self._shares(item), item.branches, strict=True)
                ]
            }
            for item in (self.balances.path if path is None else path)
        ]

    def _vessel_entry(self, vessel: VesselVariables) -> dict[str, Any]:
        change = round(self.values[vessel.outlet] - self.values[vessel.inlet], 9)
        return {"vessel": vessel.step.name, "change": change, "inlet": vessel.step.inlet_range}

    def remarks(self) -> Iterator[ReaderFact]:
        line, segments = self.line, self.segments
        if not line.listed:
            ends = {"supply": segments[0].supply, "target": segments[-1].target}
            size = {"duty": sum(segment.duty for segment in segments), "segments": len(segments)}
            units = ", ".join(units_on(line.route))
            yield ReaderFact(
                "derived-stream",
                {"name": line.name, "kind": line.kind, "units": units} | ends | size,
            )
        if not line.route_is_stated:
            yield from self._order_remarks()

    def _order_remarks(self) -> Iterator[ReaderFact]:
        steps, levels = [], set()
        for item in self.balances.path:
            if isinstance(item, str):
                side = self.balances.sides[item]
                level = side.temperatures[0] if side.is_isothermal and side.temperatures else item
                steps.append(
                    f"{item} (at the same temperature, so in any order)"
                    if level in levels
                    else item
                )
                levels.add(level)
            if not isinstance(item, SplitVariables):
                continue
            ways = [" then ".join(map(str, way)) for _, way in item.branches]
            shares = self._shares(item)
            parts = (
                f"{100 * s:.3g} % through {way or 'a bypass'}"
                for s, way in zip(shares, ways, strict=True)
            )
            steps.append(f"a split ({', '.join(parts)})")
            if not ways[-1]:
                units = ", ".join(ways[:-1])
                yield ReaderFact(
                    "derived-bypass",
                    {"stream": self.line.name, "units": units, "share": shares[-1]},
                )
        if len(steps) > 1 or not isinstance(self.balances.path[0], str):
            yield ReaderFact(
                "derived-order", {"stream": self.line.name, "units": ", then ".join(steps)}
            )


def restated_utility(
    survey: Survey, line: SurveyedStream, system: SurveyVariables, values: list[float]
) -> tuple[Node, list[ReaderFact]]:
    """Return a utility's entry. It has one pair of temperatures, whatever its units show."""
    place = (line.entry or line.units[0].entry).place
    nodes = dict(line.entry.nodes) if line.entry else {}
    ends, remarks = listed_ends(line), []
    if ends is None:
        ends, basis = _utility_ends(survey, line, system, values)
        data = {"name": line.name, "kind": line.kind, "supply": ends[0], "target": ends[1]}
        nodes = {key: Node.of(value, place) for key, value in data.items()} | nodes
        remarks.append(ReaderFact("derived-utility", data | {"basis": basis}))
    nodes.setdefault("kind", Node(line.kind, place))
    tolerance = same_point_tolerance(survey, line)
    for side in line.sides:
        for figure, used in zip((side.inlet, side.outlet), ends, strict=True):
            if figure and abs(figure.value - used) > tolerance:
                naming = {"unit": side.subject, "utility": line.name, "what": figure.what}
                remarks.append(
                    ReaderFact("utility-mismatch", naming | {"read": figure.value, "used": used})
                )
    return Node(nodes, place), remarks


def _utility_ends(
    survey: Survey, line: SurveyedStream, system: SurveyVariables, values: list[float]
) -> tuple[tuple[float, float], str]:
    """The readings that give most driving force leave every one of its units possible."""
    best = max if line.kind == "hot" else min
    other: Kind = "cold" if line.kind == "hot" else "hot"
    inlets, outlets = [], []
    for side in line.sides:
        if at := system.passages.get((side.subject, line.kind)):
            inlets += [values[at.inlet]] if side.inlet else []
            outlets += [values[at.outlet]] if side.outlet else []
    stated = line.entry.nodes if line.entry else {}
    if line.entry and ("supply" in stated or "target" in stated):
        inlets = _stated_end(line, "supply") or inlets
        outlets = _stated_end(line, "target") or outlets
    if inlets or outlets:
        supply, target = best(inlets or outlets), best(outlets or inlets)
        return (best(supply, target), target), "the readings that give it most driving force"
    served = [system.passages.get((unit.name, other)) for unit in line.units]
    reached = best((values[at.outlet] for at in served if at), default=0.0)
    level = reached - line.whole.sign * survey.log.default("utility-margin", line.name)
    return (level, level), "an assumed margin beyond the streams that it serves"


def _stated_end(line: SurveyedStream, key: str) -> list[float]:
    value = line.entry.number(key, ranges.TEMPERATURE) if line.entry else None
    return [] if value is None else [value]

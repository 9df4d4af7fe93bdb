"""Desalters, flash drums and the like, as steps in a stream's order."""

import math
from collections.abc import Collection
from dataclasses import replace

from msgspec import Struct

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import Case, LineVessel, Stream
from pinchwise.model.routes import units_on
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog
from pinchwise.thermo.line_vessels import with_vessels

VESSEL_KEYS = ("vessel", "change", "inlet", "notes")


class VesselStep(Struct, frozen=True):
    """It stands after so many items of its stream's route."""

    name: str
    position: int
    change: float | None
    inlet_range: tuple[float, float] | None
    entry: Fields


def is_vessel(node: Node) -> bool:
    return "vessel" in filled(node)


def name_vessels(root: Fields, log: ReadingLog) -> None:
    """Put a step in place of each word of the order that is no unit, but the name of a vessel."""
    section, listed = root.nodes.get("order"), root.nodes.get("exchangers")
    if not (section and listed and isinstance(listed.content, list)):
        return
    units = {str(name.content).strip() for n in listed.content if (name := filled(n).get("name"))}

    def step(item: Node) -> Node:
        if not isinstance(item.content, str) or item.content.strip() in units:
            return item
        words, name = str(log.peek("vessel-names")).split(","), item.content.casefold()
        return Node({"vessel": item}, item.place) if any(w.strip() in name for w in words) else item

    routes = {
        name: Node(list(map(step, node.content)), node.place)
        if isinstance(node.content, list)
        else node
        for name, node in filled(section).items()
    }
    if routes and len(routes) == len(section.content or ()):
        root.nodes["order"] = Node(routes, section.place)


def read_vessel_steps(root: Fields) -> dict[str, list[VesselStep]]:
    found: dict[str, list[VesselStep]] = {}
    for stream, node in root.entries("order").items():
        items = node.content if isinstance(node.content, list) else []
        count = sum(not is_vessel(item) for item in items)
        for at, item in enumerate(items):
            if is_vessel(item):
                steps = found.setdefault(stream, [])
                entry = root.open(item, f"a vessel of {stream}", VESSEL_KEYS)
                step = _step(entry, at - len(steps))
                if not 0 < step.position < count or any(s.position == step.position for s in steps):
                    message = f"{step.name} must stand between two units of {stream}. Move it, or"
                    entry.report(f"{message} put its change into the stream's own temperatures.")
                steps.append(step)
    return found


def _step(entry: Fields, position: int) -> VesselStep:
    ends = [entry.number_in(node, "inlet", ranges.TEMPERATURE) for node in entry.items("inlet")]
    known = sorted(end for end in ends if end is not None)
    if "inlet" in entry and entry.is_valid and len(known) != 2:
        entry.report(f"{entry.what} needs two temperatures here, as in [120, 145].", "inlet")
    change, allowed = (
        entry.number("change", ranges.TEMPERATURE_SHIFT),
        (known[0], known[-1]) if known else None,
    )
    return VesselStep(entry.text("vessel") or "", position, change, allowed, entry)


def with_line_vessels(case: Case, root: Fields, log: ReadingLog) -> Case:
    trial = root.reopened()
    steps = read_vessel_steps(trial)
    if not (steps and trial.is_valid):
        return case
    streams = (
        _passing(case, s, steps[s.name], log) if s.name in steps else s for s in case.streams
    )
    return replace(case, streams=tuple(streams))


def _passing(case: Case, stream: Stream, steps: Collection[VesselStep], log: ReadingLog) -> Stream:
    route, vessels, states = case.order[stream.name], [], []
    for step in steps:
        sides = (frozenset(units_on(r)) for r in (route[: step.position], route[step.position :]))
        change = log.default("vessel-change", step.name, step.change)
        vessels.append(
            LineVessel(
                step.name, next(sides), next(sides), 0.0, change, step.inlet_range, step.entry.place
            )
        )
        states.append(math.fsum(case.exchanger[name].duty for name in vessels[-1].upstream))
    passing, (low, high) = (
        with_vessels(stream, vessels, states),
        sorted((stream.supply, stream.target)),
    )
    for step, vessel in zip(steps, passing.vessels, strict=True):
        if vessel.change and not low < (outlet := vessel.inlet + vessel.change) < high:
            message = (
                f"{stream.name} would leave {vessel.name} at {outlet:.4g} °C, outside its range"
            )
            step.entry.report(
                f"{message} of {low:g} to {high:g} °C. Make it two streams.", "change"
            )
            return stream
    return passing

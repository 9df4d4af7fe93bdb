"""The cycle, vessels and steps of a batch plant."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case, CostLaw, known
from pinchwise.model.problems import Problem
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries, named_utility
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.times import read_times
from pinchwise.topics.batch.plant import BatchPlant, BatchStep, StepKind, Vessel, VesselSurface

BATCH_KEYS = ("cycle", "u", "pump_power", "pump_cost", "tank_cost", "max_tank")
VESSEL_KEYS = (
    *("name", "mass", "specific_heat", "supply", "target", "start", "stop", "contents"),
    *("surface", "area", "u", "utility", "utility_flow", "max_area", "max_flow", "notes"),
)
STEP_KEYS = ("name", "equipment", "kind", "start", "stop", "notes")
_CYCLE = ValueRange("hours", 0.01, 8784, bases=("h",))
_MASS = ValueRange("kg", 1e-3, 1e9, bases=("kg",))
_FLOW = ValueRange("kg/s", 1e-6, 1e6, bases=("kg/s",))
_PUMP_POWER = ValueRange("kW per kg/s", 0, 1000, bases=("kJ/kg",))


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    timed = any(stream.times for stream in case.streams)
    if "batch" not in root:
        if timed or "vessels" in root or "batch_steps" in root:
            remedy = "Add the hours from one batch to the next, as in `batch: {cycle: 8}`."
            root.report(f"the case has start and stop times, but no cycle. {remedy}")
        return case
    entry = root.section("batch", BATCH_KEYS)
    entry.require("cycle")
    cycle = entry.number("cycle", _CYCLE)
    plant = BatchPlant(
        cycle=cycle or 0.0,
        u=entry.number("u", ranges.COEFFICIENT),
        pump_power=entry.number("pump_power", _PUMP_POWER),
        pump_cost=_law(entry, "pump_cost", "per_flow"),
        tank_cost=_law(entry, "tank_cost", "per_tonne"),
        max_tank=entry.number("max_tank", _MASS),
        vessels=tuple(_vessels(root, case)),
        steps=tuple(_steps(root)),
        place=entry.place,
    )
    if cycle:
        _check_lengths(root, case, plant)
    return replace(case, cycle=plant.cycle).with_topic_data(plant)


def _law(parent: Fields, key: str, size: str) -> CostLaw | None:
    if key not in parent:
        return None
    entry = parent.section(key, ("fixed", size, "exponent"))
    fixed, per_size = (entry.number(name, ranges.MONEY) or 0.0 for name in ("fixed", size))
    return CostLaw(fixed, per_size, entry.number("exponent", ranges.EXPONENT) or 1.0)


def _vessels(root: Fields, case: Case) -> Iterator[Vessel]:
    for entry in named_entries(root, "vessels", "vessel", VESSEL_KEYS):
        entry.require("mass", "specific_heat", "supply", "target", "start", "stop")
        start, stop = read_times(entry) or (0.0, 0.0)
        vessel = Vessel(
            name=entry.text("name") or "",
            mass=entry.number("mass", _MASS) or 0.0,
            specific_heat=entry.number("specific_heat", ranges.SPECIFIC_HEAT) or 0.0,
            supply=entry.number("supply", ranges.TEMPERATURE) or 0.0,
            target=entry.number("target", ranges.TEMPERATURE) or 0.0,
            start=start,
            stop=stop,
            confined=entry.choice("contents", ("pumpable", "confined")) == "confined",
            surface=entry.choice("surface", get_args(VesselSurface)),
            area=entry.number("area", ranges.AREA),
            u=entry.number("u", ranges.COEFFICIENT),
            utility=entry.text("utility"),
            utility_flow=entry.number("utility_flow", _FLOW),
            max_area=entry.number("max_area", ranges.AREA),
            max_flow=entry.number("max_flow", _FLOW),
            place=entry.place,
        )
        if entry.is_valid:
            _check_vessel(root, entry, vessel, case)
            yield vessel


def _check_vessel(root: Fields, entry: Fields, vessel: Vessel, case: Case) -> None:
    if vessel.supply == vessel.target:
        message = f"{entry.what} stays at {vessel.supply:g} °C. Give the temperature it must reach."
        entry.report(message, "target")
        return
    if vessel.confined and vessel.surface == "exchanger":
        message = f"the contents of {entry.what} are confined, so they cannot reach an exchanger."
        entry.report(f"{message} Write jacket or coil.", "surface")
    wanted, beyond = vessel.utility_kind, "below" if vessel.kind == "hot" else "above"
    if len(case.utilities) < len(root.items("utilities")):
        return  # the utility that it needs may be one that was refused
    offered = [named_utility(entry, "utility", case)] if vessel.utility else case.utilities
    if entry.is_valid and not any(known(u).reach(wanted, vessel.target) > 0 for u in offered):
        fault = f"{vessel.utility} is none" if vessel.utility else "the case has none"
        entry.report(
            f"{entry.what} needs a {wanted} utility {beyond} its target of {vessel.target:g} °C, "
            f"and {fault}. Add one under 'utilities', or change the target.",
            "utility" if vessel.utility else "target",
        )


def _steps(root: Fields) -> Iterator[BatchStep]:
    for node in root.items("batch_steps"):
        entry = root.open(node, "step", STEP_KEYS)
        entry.require("name", "equipment", "start", "stop")
        name, equipment, times = entry.text("name"), entry.text("equipment"), read_times(entry)
        kind: StepKind | None = entry.choice("kind", get_args(StepKind))
        if name and equipment and times:
            yield BatchStep(name, equipment, kind or "process", *times, entry.place)


def _check_lengths(root: Fields, case: Case, plant: BatchPlant) -> None:
    """Nothing can be busy for longer than a cycle, since the next batch needs it."""
    spans = {(f"stream {s.name}", s.place): s.times for s in case.streams if s.times}
    spans |= {(f"vessel {v.name}", v.place): (v.start, v.stop) for v in plant.vessels}
    for name in dict.fromkeys(step.equipment for step in plant.steps):
        own = [step for step in plant.steps if step.equipment == name]
        spans[name, own[-1].place] = (min(s.start for s in own), max(s.stop for s in own))
    for (what, place), (start, stop) in spans.items():
        if stop - start > plant.cycle * (1 + 1e-9):
            message = (
                f"{what} is busy from {start:g} to {stop:g} h, which is longer than the cycle "
                f"of {plant.cycle:g} h. Correct the times, or the cycle."
            )
            root.problems.append(Problem(place, message))


def _counts(case: Case) -> dict[str, int]:
    return {"vessels": sum(len(plant.vessels) for plant in case.all_of(BatchPlant))}


SECTION = TopicSection(
    ("batch", "vessels", "batch_steps"),
    _read,
    standalone_keys=("vessels", "batch_steps"),
    text_keys=("equipment",),
    counts=_counts,
)

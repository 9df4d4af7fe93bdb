"""The cycle, vessels and steps of a batch plant."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case, CostLaw, known
from pinchwise.model.problems import Problem, suggestion
from pinchwise.readers import ranges
from pinchwise.readers.case_format import TopicSection
from pinchwise.readers.entries import named_entries, named_utility
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sections.times import TIME, read_times
from pinchwise.topics.batch.equipment import with_equipment
from pinchwise.topics.batch.plant import (
    BatchPlant,
    BatchStep,
    StepKind,
    StoreKind,
    Vessel,
    VesselSurface,
)
from pinchwise.topics.batch.recipes import Recipe, read_recipe

BATCH_KEYS = (
    *("cycle", "u", "pump_power", "pump_cost", "tank_cost", "max_tank"),
    *("value", "store", "connection_cost", "slack"),
)
_HARDWARE_KEYS = (
    *("name", "mass", "specific_heat", "start", "contents", "surface", "area", "u"),
    *("utility_flow", "max_area", "max_flow", "notes"),
)
VESSEL_KEYS = (*_HARDWARE_KEYS, "supply", "target", "stop", "utility", "equipment")
REACTOR_KEYS = (*_HARDWARE_KEYS, "recipe")
STEP_KEYS = ("name", "equipment", "kind", "start", "stop", "notes")
_CYCLE = ValueRange("hours", 0.01, 8784, bases=("h",))
_MASS = ValueRange("kg", 1e-3, 1e9, bases=("kg",))
_FLOW = ValueRange("kg/s", 1e-6, 1e6, bases=("kg/s",))
_PUMP_POWER = ValueRange("kW per kg/s", 0, 1000, bases=("kJ/kg",))


def _read(root: Fields, case: Case, log: ReadingLog) -> Case:
    timed = any(stream.times for stream in case.streams)
    if "batch" not in root:
        if timed or "vessels" in root or "batch_steps" in root or "reactors" in root:
            remedy = "Add the hours from one batch to the next, as in `batch: {cycle: 8}`."
            root.report(f"the case has start and stop times, but no cycle. {remedy}")
        return case
    entry = root.section("batch", BATCH_KEYS)
    entry.require("cycle")
    cycle = entry.number("cycle", _CYCLE)
    recipes = list(_recipes(root, case, cycle)) if cycle else []
    steps = (*_steps(root), *(step for recipe in recipes for step in recipe.steps))
    vessels = with_equipment(list(_vessels(root, case)), steps, log)
    plant = BatchPlant(
        cycle=cycle or 0.0,
        u=entry.number("u", ranges.COEFFICIENT),
        pump_power=entry.number("pump_power", _PUMP_POWER),
        pump_cost=_law(entry, "pump_cost", "per_flow"),
        tank_cost=_law(entry, "tank_cost", "per_tonne"),
        max_tank=entry.number("max_tank", _MASS),
        vessels=(*vessels, *(vessel for recipe in recipes for vessel in recipe.vessels)),
        steps=steps,
        reactions=tuple(reaction for recipe in recipes for reaction in recipe.reactions),
        value=entry.number("value", ranges.MONEY),
        store=entry.choice("store", get_args(StoreKind)),
        connection_cost=entry.number("connection_cost", ranges.MONEY),
        place=entry.place,
    )
    if cycle:
        _check_lengths(root, case, plant)
    _check_names(root, plant)
    plant = replace(plant, slack=_slack(entry, case, plant))
    loads = plant.loads() if root.is_valid else ()
    return replace(case, cycle=plant.cycle, vessel_loads=loads).with_topic_data(plant)


def _check_names(root: Fields, plant: BatchPlant) -> None:
    listed = {vessel.name for vessel in plant.vessels if not vessel.is_of_recipe}
    for vessel in plant.vessels:
        if vessel.is_of_recipe and vessel.name in listed:
            message = f"this step is called '{vessel.name}', as a vessel is. Rename the vessel."
            root.problems.append(Problem(vessel.place, message))


def _slack(entry: Fields, case: Case, plant: BatchPlant) -> dict[str, float]:
    names = {vessel.equipment or vessel.name for vessel in plant.vessels}
    names |= {stream.name for stream in case.streams if stream.times}
    slack = {}
    for name, node in entry.entries("slack").items():
        if name not in names and entry.is_valid:
            message = f"'{name}' is no reactor, vessel or timed stream. {suggestion(name, names)}"
            entry.problems.append(Problem(node.place, message))
        slack[name] = entry.number_in(node, name, TIME) or 0.0
    return slack


def _law(parent: Fields, key: str, size: str) -> CostLaw | None:
    if key not in parent:
        return None
    entry = parent.section(key, ("fixed", size, "exponent"))
    fixed, per_size = (entry.number(name, ranges.MONEY) or 0.0 for name in ("fixed", size))
    return CostLaw(fixed, per_size, entry.number("exponent", ranges.EXPONENT) or 1.0)


def _hardware(entry: Fields) -> Vessel:
    """Return what a vessel and a reactor both state."""
    entry.require("mass", "specific_heat")
    return Vessel(
        name=entry.text("name") or "",
        mass=entry.number("mass", _MASS) or 0.0,
        specific_heat=entry.number("specific_heat", ranges.SPECIFIC_HEAT) or 0.0,
        supply=0.0,
        target=0.0,
        start=0.0,
        stop=0.0,
        confined=entry.choice("contents", ("pumpable", "confined")) == "confined",
        surface=entry.choice("surface", get_args(VesselSurface)),
        area=entry.number("area", ranges.AREA),
        u=entry.number("u", ranges.COEFFICIENT),
        utility_flow=entry.number("utility_flow", _FLOW),
        max_area=entry.number("max_area", ranges.AREA),
        max_flow=entry.number("max_flow", _FLOW),
        place=entry.place,
    )


def _vessels(root: Fields, case: Case) -> Iterator[Vessel]:
    for entry in named_entries(root, "vessels", "vessel", VESSEL_KEYS):
        hardware = _hardware(entry)
        entry.require("supply", "target", "start", "stop")
        start, stop = read_times(entry) or (0.0, 0.0)
        vessel = replace(
            hardware,
            supply=entry.number("supply", ranges.TEMPERATURE) or 0.0,
            target=entry.number("target", ranges.TEMPERATURE) or 0.0,
            start=start,
            stop=stop,
            utility=entry.text("utility"),
            equipment=entry.text("equipment"),
        )
        if entry.is_valid:
            _check_vessel(root, entry, vessel, case)
            yield vessel


def _recipes(root: Fields, case: Case, cycle: float) -> Iterator[Recipe]:
    """Reactors that state no start are spread evenly over the cycle."""
    count = len(root.items("reactors"))
    for at, entry in enumerate(named_entries(root, "reactors", "reactor", REACTOR_KEYS)):
        reactor, start = _hardware(entry), entry.number("start", TIME)
        entry.require("recipe")
        reactor = replace(
            reactor,
            start=cycle * at / count if start is None else start,
            confined=reactor.confined
            or ("contents" not in entry and reactor.surface != "exchanger"),
            equipment=reactor.name,
            is_of_recipe=True,
        )
        recipe = read_recipe(entry, reactor, cycle, case)
        for vessel in recipe.vessels if entry.is_valid else ():
            _check_vessel(root, entry, vessel, case)
        for reaction in recipe.reactions if entry.is_valid else ():
            # A reaction needs a utility as a charge does that only just reaches its temperature.
            before = reaction.temperature + (1 if reaction.kind == "hot" else -1)
            _check_vessel(
                root, entry, replace(reactor, supply=before, target=reaction.temperature), case
            )
        if entry.is_valid:
            yield recipe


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
    ("batch", "vessels", "batch_steps", "reactors"),
    _read,
    standalone_keys=("vessels", "batch_steps", "reactors"),
    text_keys=("equipment",),
    counts=_counts,
)

"""Topic: the targets of streams that start and stop, and what limits a batch cycle."""

from dataclasses import replace
from itertools import pairwise

from pinchwise.analysis.time_slices import batch_targets
from pinchwise.auditing.running_costs import RunningCosts
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import statement
from pinchwise.model.batch import BatchPlant
from pinchwise.model.case import KINDS, Case, Notice
from pinchwise.model.record.batch import BatchTargets

_STEADY_SECTIONS = (
    *("exchangers", "turbines", "power", "heat_pumps", "refrigeration", "process_changes"),
    *("columns", "site", "furnaces", "steam_raising"),
)


def without_steady_parts(case: Case) -> Case:
    """These are rated and priced as if they ran all year, which is untrue of a batch plant."""
    stated = [f"'{key}'" for key in _STEADY_SECTIONS if case.document.get(key)]
    if case.is_steady or not stated:
        return case
    text = (
        f"What the case lists under {', '.join(stated)} is not rated, since that needs streams "
        "that all run all the time. Audit the part of the plant that runs steadily on its own."
    )
    notice = Notice(case.name, text, case.place)
    return replace(case, exchangers=(), order={}, notices=(*case.notices, notice))


def state_cycle(work: Workspace, plant: BatchPlant) -> Fact:
    return work.session.give("batch-cycle", str(plant.place), hours=plant.cycle)


def assess_cycle(work: Workspace) -> BatchTargets | None:
    case, session = work.stated, work.session
    if case.batch is None:
        return None
    cycle = state_cycle(work, case.batch)
    _state_occupancy(work, case.batch, cycle)
    times = [
        session.give("timed-stream", str(s.place), name=s.name, kind=s.kind, start=start, stop=stop)
        for s in case.streams
        if s.times
        for start, stop in [s.times]
    ]
    if not times:
        return None
    dt_min, setting = work.dt_min
    targets = batch_targets(case.streams, case.batch.cycle, dt_min)
    heat_data = work.data_of(*case.stream, without=["film"])
    result = statement(
        "cycle-targets",
        steady=case.is_steady,
        unrecovered=targets.no_recovery.hot_utility,
        slice_hot=targets.time_slice.hot_utility,
        slice_cold=targets.time_slice.cold_utility,
        average_hot=targets.time_average.hot_utility,
        average_cold=targets.time_average.cold_utility,
    )
    (fact,) = session.calculate("slice-time", [setting, cycle, *times, *heat_data], result)
    _price_storage(work, targets, [fact, cycle])
    return targets


def _price_storage(work: Workspace, targets: BatchTargets, premises: list[Fact]) -> None:
    """Stored heat displaces the cheapest heating and cooling, so the worth errs low."""
    costs = RunningCosts(work)
    heat = max(targets.time_slice.hot_utility - targets.time_average.hot_utility, 0.0)
    if heat < 1e-9 * (targets.no_recovery.hot_utility + targets.no_recovery.cold_utility):
        return
    yearly = heat * costs.hours / targets.cycle
    tariffs = [costs.cheapest(kind) for kind in KINDS]
    result = statement(
        "storage-gain",
        heat=heat,
        saving=yearly * sum(tariff.price for tariff in tariffs),
        co2=yearly * sum(tariff.co2 for tariff in tariffs),
    )
    work.session.calculate("price-storage", [*premises, *costs.facts], result)


def _state_occupancy(work: Workspace, plant: BatchPlant, cycle: Fact) -> None:
    """Equipment is held from the start of its first step to the end of its last."""
    for name in dict.fromkeys(step.equipment for step in plant.steps):
        steps = [step for step in plant.steps if step.equipment == name]
        given = [
            work.session.give(
                "batch-step",
                str(s.place),
                name=s.name,
                equipment=name,
                kind=s.kind,
                start=s.start,
                stop=s.stop,
            )
            for s in steps
        ]
        edges = sorted({time for step in steps for time in (step.start, step.stop)})
        # Only time in which nothing but heating or cooling goes on can be won back.
        heat = sum(
            end - begin
            for begin, end in pairwise(edges)
            if {step.kind for step in steps if step.start <= begin < step.stop} == {"heat"}
        )
        longest = max(steps, key=lambda step: step.stop - step.start)
        result = statement(
            "occupancy",
            equipment=name,
            hours=round(edges[-1] - edges[0], 9),
            heat_hours=round(heat, 9),
            step=longest.name,
            step_kind=longest.kind,
            step_hours=longest.stop - longest.start,
        )
        work.session.calculate("add-up-steps", [cycle, *given], result)

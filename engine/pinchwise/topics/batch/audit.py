"""Topic: the targets of streams that start and stop, and what limits a batch cycle."""

from dataclasses import replace
from itertools import pairwise

from msgspec import structs

from pinchwise.economics.running_costs import RunningCosts
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import KINDS
from pinchwise.model.record.time_slices import BatchTargets
from pinchwise.pinch.time_slices import batch_targets
from pinchwise.topics.batch.plant import BatchPlant
from pinchwise.topics.batch.rescheduling import best_moves, moved
from pinchwise.topics.batch.store.facts import SharedStore
from pinchwise.topics.batch.vessels.facts import state_cycle, state_vessels
from pinchwise.topics.batch.vessels.pairs import VesselPairs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic
from pinchwise.workspace.workspace import Workspace

_TOPICS = ("BatchAudit", "StatedLimits")


class BatchAudit(Topic):
    def state_facts(self) -> None:
        work = self.work
        self._targets: BatchTargets | None = None
        self._pairs: VesselPairs | None = None
        self._store: SharedStore | None = None
        if (plant := work.stated.one_of(BatchPlant)) is None:
            return
        self._plant, self._targets = plant, _assess_cycle(work, plant)
        if plant.vessels or plant.reactions or (work.whole.streams and not work.whole.is_steady):
            stated = state_vessels(work, plant)
            self._pairs, self._store = VesselPairs(work, stated), SharedStore(work, plant, stated)
        for name, hours in plant.slack.items():
            work.session.give("start-slack", str(plant.place), name=name, hours=hours)
        work.session.procedures["move-starts"] = self._move_starts

    def _move_starts(self, request: Fact) -> None:
        """The moved plant is audited by itself, without any network that rests on slices."""
        work, plant, case = self.work, self._plant, self.work.whole
        moves, heat = best_moves(case, plant, work.dt_min.value)
        if not moves:
            return
        today, costs = work, RunningCosts(work)
        if case.is_sliced:
            case = replace(
                case, exchangers=(), order={}, periods=(), as_written=None, is_sliced=False
            )
            today = work.audit_part(moved(case, plant, {}), _TOPICS)
        after = work.audit_part(moved(case, plant, moves), _TOPICS)
        words = (
            f"{name} {abs(hours):.3g} h {'later' if hours > 0 else 'earlier'}"
            for name, hours in moves.items()
        )
        price = sum(costs.cheapest(kind).price for kind in KINDS) * costs.hours / plant.cycle
        result = statement(
            "moved-starts",
            moves=" and ".join(words),
            heat=heat,
            worth=heat * price,
            of_streams=any(name in case.stream for name in moves),
            npv_today=_npv_of(today),
            npv=_npv_of(after),
        )
        slack = work.session.of_type("start-slack")
        work.session.calculate("move-starts", [request, *slack, *costs.facts], result)

    def entries(self, reasoning: Reasoning) -> Entries:
        store = self._store.design if self._store else None
        is_chosen = bool(self.work.session.of_type("chosen-store"))
        return {
            "batch": self._targets,
            "vessel_pairs": self._pairs.designs() if self._pairs else (),
            "store": store and structs.replace(store, chosen=is_chosen),
        }


def _npv_of(work: Workspace) -> float:
    return sum(fact.number("npv") for fact in work.session.of_type("chosen-design"))


def _assess_cycle(work: Workspace, plant: BatchPlant) -> BatchTargets | None:
    case, session = work.whole, work.session
    cycle = state_cycle(work, plant)
    _state_occupancy(work, plant, cycle)
    times = [
        session.give("timed-stream", str(s.place), name=s.name, kind=s.kind, start=start, stop=stop)
        for s in case.streams
        if s.times
        for start, stop in [s.times]
    ]
    if not (times or case.vessel_loads):
        return None
    dt_min, setting = work.dt_min
    targets = batch_targets((*case.streams, *case.vessel_loads), plant.cycle, dt_min)
    heat_data = work.data_of(*case.stream, without=["film"])
    result = statement(
        "cycle-targets",
        steady=case.is_steady and not case.vessel_loads,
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

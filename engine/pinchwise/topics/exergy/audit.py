"""Topic: the exergy that is lost at the target, and in each unit today."""

from dataclasses import replace

import numpy as np
from msgspec import structs

from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import KINDS
from pinchwise.model.record.energy import Curve
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.cascade import composite
from pinchwise.pinch.utility_placement import place_utilities
from pinchwise.thermo.exergy import ExergyBalance, balance_of, mixer_balances, unit_balances
from pinchwise.thermo.surfaces import utility_loads
from pinchwise.topics.exergy.losses import PlantLosses
from pinchwise.topics.exergy.method import carnot_curve, plant_balance, utility_balance
from pinchwise.topics.exergy.record import Exergy, ExergyCurves
from pinchwise.utilities.audit import UtilityLevels
from pinchwise.utilities.profiles import with_utilities
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic
from pinchwise.workspace.workspace import Workspace


class ExergyAudit(Topic):
    def state_facts(self) -> None:
        work = self.work
        self._record, self._losses = _assess(work, work.topic(UtilityLevels), work.find(Diagnosis))

    def entries(self, reasoning: Reasoning) -> Entries:
        if self._record and self._losses:
            return {"exergy": structs.replace(self._record, bought=self._losses.record(reasoning))}
        return {"exergy": self._record}


def _assess(
    work: Workspace, levels: UtilityLevels, diagnosis: Diagnosis | None
) -> tuple[Exergy | None, PlantLosses | None]:
    """Return None for streams alone: without utilities the loss has no meaning."""
    case, placed = work.stated, levels.placed
    if not (case.utilities or diagnosis):
        return None, None
    ambient, surroundings = work.ambient
    target = plant_balance(case, placed.loads, ambient) if placed.serves else None
    if target:
        result = _totals("target-exergy", target)
        work.session.calculate("balance-exergy", [surroundings, *levels.facts], result)
    else:
        _state_uphill_heat(work, levels)
    parts, today = _state_units(work, diagnosis) if diagnosis else ({}, None)
    losses = None
    if diagnosis:
        losses = PlantLosses(work, diagnosis, parts, work.session.of_type("present-exergy")[0])

    def changes(loads: dict[str, float]) -> dict[str, float]:
        return {
            name: 0.0 - utility_balance(case.utility[name], load, ambient).loss
            for name, load in loads.items()
        }

    record = Exergy(
        ambient=ambient,
        target_loss=target.loss if target else None,
        target_efficiency=target.efficiency if target else None,
        existing_loss=today.loss if today else None,
        existing_efficiency=today.efficiency if today else None,
        avoidable_loss=losses.avoidable if losses else None,
        by_unit={name: part.loss for name, part in parts.items()},
        unit_efficiencies={name: part.efficiency for name, part in parts.items()},
        stream_changes={
            stream.name: -balance_of(stream.kind, stream.segments, ambient).loss
            for stream in case.streams
        },
        utility_changes=changes(levels.today or {}),
        target_utility_changes=changes(placed.loads),
        curves=_curves(work, levels, ambient),
    )
    return record, losses


def _totals(fact_type: str, balance: ExergyBalance, **more: str) -> Statement:
    figures = {"given": balance.given, "loss": balance.loss, "efficiency": balance.efficiency}
    return fact_type, {**figures, **more}


def _state_units(
    work: Workspace, diagnosis: Diagnosis
) -> tuple[dict[str, ExergyBalance], ExergyBalance]:
    """Return the balance of each unit and mixer, and the plant's."""
    ambient, surroundings = work.ambient
    network, calculate = diagnosis.network, work.session.calculate
    parts = unit_balances(network, ambient) | mixer_balances(network, ambient)
    grounds = diagnosis.ratings | {f.text("name"): f for f in work.session.of_type("mixer")}
    premises = [surroundings, *(grounds[name] for name in parts)]
    results = (_totals("unit-exergy", part, subject=name) for name, part in parts.items())
    # What branches pass to each other in a mixer would count twice in a sum over the parts.
    given = plant_balance(work.case, utility_loads(network), ambient).given
    plant = ExergyBalance(given, given - sum(part.loss for part in parts.values()))
    calculate("balance-exergy", premises, _totals("present-exergy", plant), *results)
    return parts, plant


def _state_uphill_heat(work: Workspace, levels: UtilityLevels) -> None:
    """State what the utilities could not do even with no temperature difference at all."""
    table = levels.targeting.table
    touching = replace(table, contribution=np.zeros(len(table.low)))
    utilities = [replace(utility, dt_contribution=None) for utility in work.stated.utilities]
    ideal = place_utilities(touching, utilities, 0.0)
    results = (
        statement("uphill-heat", kind=kind, heat=heat)
        for kind, heat in zip(KINDS, (ideal.unserved_heating, ideal.unserved_cooling), strict=True)
        if heat and any(utility.kind == kind for utility in utilities)
    )
    work.session.calculate("place-without-approach", levels.facts, *results)


def _curves(work: Workspace, levels: UtilityLevels, ambient: float) -> ExergyCurves:
    placed, targeting = levels.placed, levels.targeting
    table = with_utilities(targeting.table, work.stated.utilities, placed.loads)
    hot, cold = composite(table, hot=True), composite(table, hot=False)

    def on_carnot_scale(points: Curve) -> Curve:
        heat, temperature = np.array(points).T
        return tuple(carnot_curve(heat, temperature, ambient))

    return ExergyCurves(
        hot_composite=tuple(carnot_curve(hot[1], hot[0], ambient)),
        cold_composite=tuple(carnot_curve(cold[1] + placed.unserved_cooling, cold[0], ambient)),
        grand_composite=on_carnot_scale(targeting.curves.grand_composite),
        utilities={name: on_carnot_scale(tuple(line)) for name, line in levels.lines.items()},
    )

"""Topic: distillation columns against the pinch."""

from collections.abc import Iterator
from typing import get_args

import msgspec

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.measures.pricing import TargetPricing
from pinchwise.topics.columns.case import DistillationColumn
from pinchwise.topics.columns.method import ColumnInPlant, ColumnTrial, SideDuty
from pinchwise.topics.columns.record import ColumnOption, PlacedColumn
from pinchwise.workspace.choices import choose
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class ColumnAudit(Topic):
    def state_facts(self) -> None:
        pricing, columns = (
            self.work.topic(TargetPricing),
            self.work.stated.all_of(DistillationColumn),
        )
        self._placed = tuple(_place(pricing, column) for column in columns)

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"columns": self._placed}


def _place(pricing: TargetPricing, column: DistillationColumn) -> PlacedColumn:
    work = pricing.work
    plant = ColumnInPlant(column, pricing.case.streams, pricing.dt_min)
    placed, inputs = plant.placed(), CalculationInputs(work, column.name, column.place)
    ends = work.data_of(column.reboiler, column.condenser, without=["film"])
    (fact,) = work.session.calculate(
        "place-column", [pricing.targets_fact, *ends], pricing.work.result("column", placed)
    )
    reach = inputs.number("column-shift", column.max_shift)
    shifts = list(_pressure_changes(pricing, plant, reach))
    options = [_chosen(pricing, inputs, shifts, "shift-column", [fact, *inputs.facts])]
    if column.profile:
        width = work.knowledge.threshold("feed-band")
        groups = [list(plant.side_duties(kind, width)) for kind in get_args(SideDuty)]
        groups.insert(0, [trial for trial in (plant.less_reflux(),) if trial])
        premises = [fact, _profile_fact(pricing, column)]
        options += [_chosen(pricing, inputs, g, "read-column-profile", premises) for g in groups]
    return msgspec.structs.replace(placed, options=tuple(filter(None, options)))


def _profile_fact(pricing: TargetPricing, column: DistillationColumn) -> Fact:
    feed, least = min(column.profile[::-1], key=lambda point: point[1])
    source = str(column.place.at("profile"))
    values = {"points": len(column.profile), "feed": feed, "least": least}
    return pricing.work.session.give("column-profile", source, column=column.name, **values)


def _pressure_changes(
    pricing: TargetPricing, plant: ColumnInPlant, reach: float
) -> Iterator[ColumnTrial]:
    """Try both ways, but no further than the listed utilities could still serve the column."""
    utilities, gap = pricing.case.utilities, pricing.dt_min
    up = (u.supply - gap - plant.reboiler.target for u in utilities if u.kind == "hot")
    down = (plant.condenser.target - gap - u.supply for u in utilities if u.kind == "cold")
    for sign, headroom in ((1, max(up, default=reach)), (-1, max(down, default=reach))):
        farthest = min(reach, headroom)
        if farthest > 0 and (trial := plant.pressure_change(sign * farthest)):
            yield trial


def _chosen(
    pricing: TargetPricing,
    inputs: CalculationInputs,
    trials: list[ColumnTrial],
    calculation: str,
    premises: list[Fact],
) -> ColumnOption | None:
    """State the trial that the rules choose."""
    priced = [(option, pricing.of_utilities(table)) for option, table in trials]
    candidates = [
        # Rounded, so that trials which differ only by noise count as equal.
        statement(
            "column-trial",
            change=option.name,
            heating_saved=option.heating_saved,
            priced=not account.lacks,
            saving=round(account.saving, 2),
        )
        for option, account in priced
    ]
    basis = [*premises, *(fact for _, account in priced for fact in account.premises)]
    if (choice := choose(pricing.work.session, "try-column-changes", basis, candidates)) is None:
        return None
    option, account = priced[choice.position]
    if option.shift is None:
        stage = option.temperature or 0.0
        fact_type = "reflux-cut" if option.kind == "reflux" else "side-duty"
        result = pricing.work.result(fact_type, option, column=inputs.subject, temperature=stage)
    else:
        way = "hotter" if option.shift > 0 else "colder"
        result = pricing.work.result(
            "column-shift", option, column=inputs.subject, way=way, shift=abs(option.shift)
        )
    facts = pricing.work.session.calculate(calculation, [*premises, *choice.facts], result)
    return msgspec.structs.replace(option, saving=pricing.appraise(option.name, account, facts))

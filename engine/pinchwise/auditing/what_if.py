"""Tries an engineer's own retrofit, or other prices, beside a finished audit."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from typing import Any

from msgspec import Struct

from pinchwise.auditing.registry import case_format
from pinchwise.auditing.runner import prepared, run_audit
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.measures import Measure
from pinchwise.model.record.proposals import Proposal
from pinchwise.readers.modification import read_modification
from pinchwise.readers.price_changes import EnergyPrices, PriceReader
from pinchwise.readers.sources import stored_case
from pinchwise.report.comparison import Comparison, UnitPair
from pinchwise.retrofit.proposals.repricing import repriced
from pinchwise.workspace.options import AuditOptions


class WhatIfOutcome(Struct, frozen=True):
    """`measures` are worked out anew at the new `prices`; proposals keep their designs.

    `news` is what reading the case notices today, and did not when it was audited.
    """

    record: CoreRecord
    old_prices: EnergyPrices
    prices: EnergyPrices
    own: Proposal | None
    measures: tuple[Measure, ...]
    news: tuple[str, ...] = ()

    @property
    def rows(self) -> list[dict[str, Any]]:
        ours = [p for p in self.record.proposals if not (self.own and "what-if" in p.labels)]
        proposals = [*ours, self.own] if self.own else ours
        return [repriced(self.record, proposal, self.prices.utilities) for proposal in proposals]

    @property
    def units(self) -> list[UnitPair]:
        today = self.record.existing
        return list(Comparison(today, self.own).units.values()) if today and self.own else []

    @property
    def notes(self) -> list[str]:
        cautions = self.own.cautions if self.own else ()
        return [*self.news, *(caution.text for caution in cautions)]

    def to_dict(self) -> dict[str, Any]:
        units = [
            {
                "name": pair.name,
                "before": pair.before and pair.before.to_dict(),
                "after": pair.after and pair.after.to_dict(),
            }
            for pair in self.units
        ]
        return {
            "currency": self.record.currency,
            "prices": dict(self.prices.utilities),
            "electricity": self.prices.electricity,
            "proposals": self.rows,
            "units": units,
            "measures": [measure.to_dict() for measure in self.measures],
            "notes": self.notes,
        }


def try_changes(
    record: CoreRecord,
    kb: Sequence[str | PathLike[str]],
    network: str | PathLike[str] | None,
    price_changes: Sequence[str],
) -> WhatIfOutcome:
    knowledge = load_knowledge(kb)
    knowledge = replace(knowledge, disabled=frozenset(record.disabled_rules))
    defaults = {name: default.value for name, default in knowledge.defaults.items()}

    def read(document: Mapping[str, Any]) -> Case:
        return stored_case(document, case_format(), defaults)

    case = read(record.case)
    priced = {item.name: item.price for item in record.utilities if item.price is not None}
    old = EnergyPrices(priced, case.costs.electricity)
    new = PriceReader(record.case, read).changed(old, list(case.utility), price_changes)
    options = AuditOptions(dt_min=record.targets.dt_min, effort="none", practice=record.practice)
    own, measures = None, record.measures[:0]
    if network:
        modified = replace(
            options, modification=read_modification(network, prepared(case, knowledge, options))
        )
        (own,) = run_audit(case, knowledge, modified).proposals
    if price_changes and (
        record.measures or new.electricity != old.electricity or not record.existing
    ):
        changed = [name for name, price in new.utilities.items() if price != priced.get(name)]
        measures = run_audit(new.applied_to(case, changed), knowledge, options).measures
    if record.existing is None and not measures:
        message = "this audit has no network and no measure, so nothing to price."
        raise InputError(Problem(Place("what-if"), f"{message} Add the case's exchangers."))
    told = {value for fact in record.facts for value in fact.values.values()}
    news = (
        f"{n.text} Audit the case again."
        for n in case.notices
        if n.is_rereading and n.text not in told
    )
    return WhatIfOutcome(record, old, new, own, measures, tuple(news))

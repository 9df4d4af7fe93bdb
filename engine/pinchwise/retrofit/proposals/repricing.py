"""A finished audit's proposals at other energy prices."""

from collections.abc import Mapping
from typing import Any

from pinchwise.economics.money import payback, price_in_period
from pinchwise.model.case import known
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.plant import ExistingNetwork
from pinchwise.model.record.proposals import Proposal


def repriced(record: CoreRecord, proposal: Proposal, prices: Mapping[str, float]) -> dict[str, Any]:
    saving = _saving(record.existing, proposal.utility_loads, prices)
    if record.periods:
        saving, first = 0.0, {item.name: item.price for item in record.utilities}
        year = sum(period.hours for period in record.periods)
        for period, run in zip(record.periods, proposal.periods, strict=True):
            own = {
                u.name: price_in_period(prices[u.name], known(first[u.name]), known(u.price))
                for u in period.utilities
            }
            saving += period.hours / year * _saving(period.existing, run.utility_loads, own)
    return {
        "id": proposal.id,
        "labels": proposal.labels,
        "structural_changes": proposal.structural_changes,
        "changes": [change.to_dict() for change in proposal.changes],
        "capital": proposal.capital,
        "saving": saving,
        "payback": payback(proposal.capital, saving),
        "npv": proposal.npv + proposal.annuity * (saving - proposal.saving),
        "audit_npv": proposal.npv,
    }


def _saving(
    today: ExistingNetwork | None, loads: Mapping[str, float], prices: Mapping[str, float]
) -> float:
    before = today.utility_loads if today else {}
    return sum(prices[name] * (load - loads[name]) for name, load in before.items())

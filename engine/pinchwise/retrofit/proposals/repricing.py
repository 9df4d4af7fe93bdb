"""A finished audit's proposals at other energy prices."""

from collections.abc import Mapping
from typing import Any

from pinchwise.economics.money import payback
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.proposals import Proposal


def repriced(record: CoreRecord, proposal: Proposal, prices: Mapping[str, float]) -> dict[str, Any]:
    today = record.existing.utility_loads if record.existing else {}
    saving = sum(
        prices[name] * (load - proposal.utility_loads[name]) for name, load in today.items()
    )
    return {
        "id": proposal.id,
        "labels": proposal.labels,
        "structural_changes": proposal.structural_changes,
        "changes": [change.to_dict() for change in proposal.changes],
        "capital": proposal.capital,
        "saving": saving,
        "payback": payback(proposal.capital, saving),
        "npv": proposal.annuity * saving - proposal.capital,
        "audit_npv": proposal.npv,
    }

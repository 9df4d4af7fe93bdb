"""A finished audit's proposals at other energy prices."""

from collections.abc import Iterable, Mapping
from typing import Any

from pinchwise.documents.tree import parse_number
from pinchwise.economics.money import payback
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.proposals import Proposal


def changed_prices(record: CoreRecord, changes: Iterable[str]) -> dict[str, float]:
    """Return every utility's price after changes such as `steam=300` or `steam=+20%`."""
    if record.existing is None:
        message = "this audit has no network, so nothing to price. Add the case's exchangers."
        raise InputError(Problem(Place("what-if"), message))
    prices = {item.name: item.price for item in record.utilities if item.price is not None}
    problems = []
    for change in changes:
        name, _, text = (part.strip() for part in change.rpartition("="))
        relative = text.endswith("%")
        number = parse_number(text.removesuffix("%").strip())
        if not name or number is None or abs(number) > 1e15 or (relative and text[0] not in "+-"):
            problems.append(
                f"'{change}' is no price. Write UTILITY=300 (per kW and year) or UTILITY=+20%."
            )
        elif name not in prices:
            problems.append(f"'{name}' is no utility. {suggestion(name, prices)}")
        else:
            prices[name] = prices[name] * (1 + number / 100) if relative else number
    if problems:
        raise InputError(*(Problem(Place("--price"), problem) for problem in problems))
    return prices


def repriced(record: CoreRecord, proposal: Proposal, prices: Mapping[str, float]) -> dict[str, Any]:
    today = record.existing.utility_loads if record.existing else {}
    saving = sum(
        prices[name] * (load - proposal.utility_loads[name]) for name, load in today.items()
    )
    return {
        "id": proposal.id,
        "labels": proposal.labels,
        "structural_changes": proposal.structural_changes,
        "capital": proposal.capital,
        "saving": saving,
        "payback": payback(proposal.capital, saving),
        "npv": proposal.annuity * saving - proposal.capital,
        "audit_npv": proposal.npv,
    }

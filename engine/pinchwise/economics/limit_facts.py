"""Gives the client's limits as facts."""

from pinchwise.economics.money import Limits
from pinchwise.inference.facts import Fact
from pinchwise.workspace.topic import Topic
from pinchwise.workspace.workspace import Workspace


class StatedLimits(Topic):
    """A plant without a network has no search that would give them."""

    def state_facts(self) -> None:
        state_limits(self.work)


def state_limits(work: Workspace) -> None:
    """Give the client's limits, which bind measures as they bind retrofits."""
    limits = work.case.retrofit
    for name, value, unit in (
        ("payback", limits.max_payback, "years"),
        ("investment", limits.max_investment, "money"),
        ("changes", limits.max_changes, "count"),
        ("enlarged", limits.max_enlarged, "count"),
    ):
        if value is not None:
            source = str(limits.place_of(f"max_{name}"))
            work.session.give("stated-limit", source, name=name, value=value, unit=unit)


def limits_in_force(work: Workspace) -> tuple[Limits, list[Fact]]:
    """Return the tightest limits on money that the rules have concluded, and their facts."""
    facts = [
        f for f in work.session.of_type("search-limit") if f["name"] in ("payback", "investment")
    ]
    ordered = sorted(facts, key=lambda fact: -fact.number("value"))
    return Limits(**{fact.text("name"): fact.number("value") for fact in ordered}), facts

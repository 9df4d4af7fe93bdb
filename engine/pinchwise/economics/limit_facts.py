"""Gives the client's limits as facts."""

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

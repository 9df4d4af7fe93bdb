"""What the runner asks of a topic."""

from typing import TypeAlias

from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.workspace import Workspace

# Fields of the record, by name.
Entries: TypeAlias = dict[str, object]


class Topic:
    """One subject's part in one audit. Making it does nothing: all work starts in `state_facts`."""

    def __init__(self, work: Workspace) -> None:
        self.work = work

    def state_facts(self) -> None:
        """Give data and results to the session, and offer the work that rules may ask for."""
        raise NotImplementedError

    def entries(self, reasoning: Reasoning) -> Entries:
        """Return its fields of the record, once the rules have run."""
        return {}

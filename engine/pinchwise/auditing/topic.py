"""What the runner asks of a topic."""

from typing import Protocol, TypeAlias

from pinchwise.auditing.reasoning import Reasoning

# Fields of the record, by name.
Entries: TypeAlias = dict[str, object]


class Topic(Protocol):
    """It states its facts as it is made, and gives its entries once the rules have run."""

    def entries(self, reasoning: Reasoning) -> Entries: ...


class Settled:
    """The entries of a topic whose figures do not wait for any rule."""

    def __init__(self, **entries: object) -> None:
        self._entries = entries

    def entries(self, reasoning: Reasoning) -> Entries:
        return self._entries

"""What an audit is asked to do, beside what its case says."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from msgspec import Struct

from pinchwise.model.case import Practice
from pinchwise.model.case_base import CaseBaseEntry
from pinchwise.model.modification import Modification

# It is told the share of the search that is done, and the capital and saving of the best design so
# far. To stop the search and keep that design, it raises KeyboardInterrupt.
SearchWatcher: TypeAlias = Callable[[float, float, float], None]


class DesignRequest(Struct, frozen=True):
    """What `pinchwise design` asks for, whatever the size of the case."""

    optimise: bool


@dataclass(frozen=True)
class AuditOptions:
    """`dt_min` and `practice` replace the case's; `modification` is the engineer's own retrofit.

    With `every_alike`, the record lists all plants that are alike, not just those for a report.
    """

    dt_min: float | None = None
    effort: str = "normal"
    practice: Practice | None = None
    progress: bool = False
    watch: SearchWatcher | None = None
    modification: Modification | None = None
    design_request: DesignRequest | None = None
    case_base: tuple[CaseBaseEntry, ...] = ()
    every_alike: bool = False

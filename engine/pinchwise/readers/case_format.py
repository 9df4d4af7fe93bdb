"""The keys of a case: the core's own, and the sections that topics add."""

from collections.abc import Callable, Mapping
from functools import cached_property

from msgspec import Struct

from pinchwise.documents.fields import Fields
from pinchwise.model.case import Case
from pinchwise.readers.log import ReadingLog

CASE_FORMAT = 1
_CORE_KEYS = (
    *("format", "name", "source", "sector", "notes", "expected", "dt_min", "ambient", "hours"),
    *("streams", "utilities", "exchangers", "order", "uncertainty", "costs", "retrofit", "report"),
    *("power", "fuels", "furnaces", "steam_raising", "origin", "outcome", "periods"),
)


class TopicSection(Struct, frozen=True):
    """A topic's keys at the top of a case, and the function that reads them into the case."""

    keys: tuple[str, ...]
    read: Callable[[Fields, Case, ReadingLog], Case]
    # Whether its entries become measures, which are told apart by their names.
    names_measures: bool = False
    # The keys that can be audited without any stream.
    standalone_keys: tuple[str, ...] = ()
    # Columns and settings that a workbook must take as text, even if they look like numbers.
    text_keys: tuple[str, ...] = ()
    # What `pinchwise check` counts.
    counts: Callable[[Case], Mapping[str, int]] = lambda _: {}


class CaseFormat(Struct, frozen=True, dict=True):
    sections: tuple[TopicSection, ...]

    @cached_property
    def keys(self) -> tuple[str, ...]:
        return (*_CORE_KEYS, *(key for section in self.sections for key in section.keys))

    @cached_property
    def standalone_keys(self) -> tuple[str, ...]:
        return tuple(key for section in self.sections for key in section.standalone_keys)

    @cached_property
    def text_keys(self) -> frozenset[str]:
        return frozenset(key for section in self.sections for key in section.text_keys)

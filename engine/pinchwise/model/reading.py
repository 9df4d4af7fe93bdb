"""What was worked out or assumed while a case was read, in the form that an audit traces."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from pinchwise.model.problems import Place


@dataclass(frozen=True, slots=True)
class ReaderFact:
    """The fields of a fact whose type kb/readers/facts.yaml declares."""

    fact: str
    values: Mapping[str, Any]
    place: Place = field(default=Place())


@dataclass(frozen=True, slots=True)
class Derivation:
    """A calculation of the reader. It also rests on the defaults used for its subject."""

    calculation: str
    subject: str
    inputs: tuple[ReaderFact, ...]
    results: tuple[ReaderFact, ...]


@dataclass(frozen=True)
class ReaderTrace:
    """`defaults` is keyed by name and subject; `spreads` (K) by stream and temperature."""

    derivations: tuple[Derivation, ...] = ()
    defaults: Mapping[tuple[str, str], float | str] = field(default_factory=dict)
    spreads: Mapping[tuple[str, float], float] = field(default_factory=dict)
    # Every value of the knowledge base that the reader looked at, used in the end or not.
    consulted: Mapping[str, float | str] = field(default_factory=dict)

"""Fact types: the vocabulary that rules and calculations share."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from msgspec import Struct

from pinchwise.documents.amounts import ValueRange
from pinchwise.model.problems import Place
from pinchwise.model.quantities import Phrase, Quantity

Value: TypeAlias = bool | float | str
Values: TypeAlias = Mapping[str, Value]
ValueKind: TypeAlias = Literal["number", "text", "flag"]

# A number whose unit stands in the `unit` field of the same fact.
OWN_UNIT = "own unit"
THRESHOLD = "threshold"


class RuleError(ValueError):
    """A part of a rule that cannot be understood. The reader adds the file and the rule."""


@dataclass(frozen=True)
class FieldType:
    kind: ValueKind
    unit: str = ""
    choices: tuple[str, ...] = ()
    default: Value | None = None  # for a fact that is stated without this field

    @property
    def blank(self) -> Value:
        """What a rule's example holds in a field that it does not mention."""
        if self.default is not None:
            return self.default
        if self.kind == "text":
            return self.choices[0] if self.choices else ""
        return 0.0 if self.kind == "number" else False


class Reference(Struct, frozen=True):
    """A field of the fact that an alias is bound to, written `alias.field`."""

    alias: str
    field: str
    type: FieldType

    def shown(self, values: Values) -> str | Quantity:
        value = values[self.field]
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return value
        return Quantity(
            value, str(values["unit"]) if self.type.unit == OWN_UNIT else self.type.unit
        )


class Sentence(Struct, frozen=True):
    """Wording with `{{ alias.field }}` gaps. Values are inserted, never interpreted."""

    parts: tuple[str | Reference, ...]

    def fill(self, bound: Mapping[str, Values]) -> Phrase:
        return tuple(
            part if isinstance(part, str) else part.shown(bound[part.alias]) for part in self.parts
        )


class FactType(Struct, frozen=True, eq=False, dict=True):
    """`needs` names the data without which no such fact can exist.

    Facts that are `in_search` describe one of the networks that a search considers. The engine
    states those that are `given`, and acts on those that have an `effect`.
    """

    name: str
    means: str
    fields: Mapping[str, FieldType]
    says: Sentence
    needs: str | None
    in_search: bool
    given: bool
    effect: str | None
    place: Place
    may_come_late: bool = False

    @cached_property
    def defaults(self) -> dict[str, Value]:
        """A released type may gain only such fields, since stored rules and records lack them."""
        return {name: f.default for name, f in self.fields.items() if f.default is not None}


class Calculation(Struct, frozen=True, eq=False):
    """Arithmetic that the trace can name. A fact of the type `asked_by` sets it off.

    It then waits for every fact of the types that it `reads`, and if it `searches`, for all that
    the rules of the search read. One that nothing asks for need list only the types that no rule
    reads. Its `thresholds` become premises of each of its steps.
    """

    name: str
    title: str
    source: str
    asked_by: str | None
    yields: tuple[str, ...]
    reads: tuple[str, ...]
    thresholds: tuple[str, ...]
    searches: bool
    place: Place


@dataclass(frozen=True)
class Constant:
    """A threshold or a default. One that is the `price_of` something is in US dollars."""

    name: str
    value: float | str
    unit: str
    means: str
    source: str
    range: ValueRange
    place: Place
    price_of: str | None = None

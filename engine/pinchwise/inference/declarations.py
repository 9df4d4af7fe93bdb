"""Reads what a knowledge file declares beside its rules: fact types, calculations, constants."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from msgspec import Struct

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.inference.expressions import parse_sentence
from pinchwise.inference.rule_reader import constant_values, field_expression, reported, whole_fact
from pinchwise.inference.schema import (
    OWN_UNIT,
    Calculation,
    Constant,
    FactType,
    FieldType,
    RuleError,
    Values,
)
from pinchwise.model.problems import suggestion
from pinchwise.model.quantities import DIGITS_BY_FACT_UNIT

_TYPE_KEYS = ("means", "fields", "says", "needs", "scope", "given", "effect", "may_come_late")
_CONSTANT_KEYS = ("value", "unit", "means", "source", "least", "most", "price_of")
_MAX_FIELDS = 25  # durable-rules takes 29 join tests to a pattern


class StandingFact(Struct, frozen=True):
    """A fact of the knowledge base itself, given to every audit."""

    type: str
    values: Values
    source: str


def read_fact_types(file: Fields) -> Iterator[FactType]:
    for name, node in file.entries("fact_types").items():
        entry = file.open(node, f"fact type {name}", _TYPE_KEYS)
        entry.require("means", "fields", "says")
        with reported(entry, node.place):
            fields = {key: _field_type(key, item) for key, item in entry.entries("fields").items()}
            if len(fields) > _MAX_FIELDS:
                raise RuleError(f"there are over {_MAX_FIELDS} fields. Split the type.")
            if "unit" not in fields and any(field.unit == OWN_UNIT for field in fields.values()):
                raise RuleError(f"'{OWN_UNIT}' needs a text field named 'unit'. Add one.")
            yield FactType(
                name=name,
                means=entry.text("means") or "",
                fields=fields,
                says=parse_sentence(entry.text("says") or "", {"": fields}),
                needs=entry.text("needs"),
                in_search=entry.choice("scope", ("plant", "search")) == "search",
                given=entry.choice("given", ("true", "false")) == "true",
                effect=entry.text("effect"),
                place=node.place,
                may_come_late=entry.flag("may_come_late"),
            )


def _field_type(name: str, node: Node) -> FieldType:
    if not name.isidentifier() or name in ("fact", "where"):
        raise RuleError(f"'{name}' cannot name a field. Use another word.")
    if not isinstance(node.content, dict):
        return _plain_field_type(name, node)
    if node.content.keys() != {"type", "default"}:
        example = "{type: kW, default: 0}"
        raise RuleError(f"field '{name}' needs just a 'type' and a 'default', as in {example}.")
    field = _plain_field_type(name, node.content["type"])
    default = field_expression(node.content["default"], field, {})
    return replace(field, default=constant_values({name: default})[name])


def _plain_field_type(name: str, node: Node) -> FieldType:
    if isinstance(node.content, list):
        return FieldType("text", choices=tuple(str(item.content) for item in node.content))
    if node.content in ("text", "flag"):
        return FieldType("text" if node.content == "text" else "flag")
    if isinstance(node.content, str) and node.content in (*DIGITS_BY_FACT_UNIT, OWN_UNIT):
        return FieldType("number", node.content)
    hint = suggestion(str(node.content), ("text", "flag", *DIGITS_BY_FACT_UNIT))
    raise RuleError(f"field '{name}' has the unknown unit {node.describe()}. {hint}")


def read_calculations(file: Fields, types: Mapping[str, FactType]) -> Iterator[Calculation]:
    keys = ("title", "source", "asked_by", "yields", "reads", "thresholds", "searches")
    for name, node in file.entries("calculations").items():
        entry = file.open(node, f"calculation {name}", keys)
        entry.require("title", "source", "yields")
        yields, reads, thresholds = (
            tuple(entry.text_in(item, key) or "" for item in entry.items(key))
            for key in ("yields", "reads", "thresholds")
        )
        asked_by = entry.text("asked_by")
        for named in (*yields, *reads, *filter(None, [asked_by])):
            if named not in types:
                entry.report(f"'{named}' is no fact type. {suggestion(named, types)}")
        yield Calculation(
            name=name,
            title=entry.text("title") or "",
            source=entry.text("source") or "",
            asked_by=asked_by,
            yields=yields,
            reads=reads,
            thresholds=thresholds,
            searches=entry.choice("searches", ("true", "false")) == "true",
            place=node.place,
        )


def read_constants(file: Fields, key: str, before: Mapping[str, Constant]) -> Iterator[Constant]:
    for name, node in file.entries(key).items():
        entry = file.open(node, name, _CONSTANT_KEYS)
        entry.require("value", "source")
        replaced = before.get(name)
        if replaced is None:
            entry.require("unit", "means")
        unit = entry.text("unit") or (replaced.unit if replaced else "text")
        if replaced and unit != replaced.unit:
            entry.report(f"{name} is in {replaced.unit}, not {unit}. Convert it.", "unit")
        elif unit != "text" and unit not in DIGITS_BY_FACT_UNIT:
            entry.report(f"'{unit}' is no unit. {suggestion(unit, DIGITS_BY_FACT_UNIT)}", "unit")
        measure = replaced.range if replaced else _range(entry, unit)
        value = entry.text("value") if unit == "text" else entry.number("value", measure)
        means = entry.text("means") or (replaced.means if replaced else "")
        if value is not None:
            source = entry.text("source") or ""
            price_of = entry.choice("price_of", ("equipment", "energy"))
            yield Constant(name, value, unit, means, source, measure, node.place, price_of)


def _range(entry: Fields, unit: str) -> ValueRange:
    unbounded = ValueRange(unit)
    least, most = entry.number("least", unbounded), entry.number("most", unbounded)
    return ValueRange(
        unit,
        unbounded.least if least is None else least,
        unbounded.most if most is None else most,
    )


def read_standing_facts(file: Fields, types: Mapping[str, FactType]) -> Iterator[StandingFact]:
    for node in file.items("tables"):
        table = file.open(node, "a table", ("source", "facts"))
        table.require("source", "facts")
        for row in table.items("facts"):
            with reported(table, row.place):
                fact = whole_fact(row, types, {})
                values = constant_values(fact.fields)
                yield StandingFact(fact.type.name, values, f"{row.place}: {table.text('source')}")

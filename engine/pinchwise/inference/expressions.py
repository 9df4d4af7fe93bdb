"""Type-checked arithmetic and logic over the fields of matched facts. Nothing else can run."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, partial
from typing import Any, TypeAlias

from msgspec import Struct

from pinchwise.inference.schema import (
    FieldType,
    Reference,
    RuleError,
    Sentence,
    Value,
    ValueKind,
    Values,
)
from pinchwise.model.problems import suggestion

Aliases: TypeAlias = Mapping[str, Mapping[str, FieldType]]
Evaluator: TypeAlias = Callable[[Mapping[str, Values]], Any]

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_SYMBOLS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_ARITHMETIC: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, tuple[Callable[..., float], int]] = {
    "abs": (abs, 1),
    "ln": (math.log, 1),
    "max": (max, 2),
    "min": (min, 2),
}
_LONGEST_EXPRESSION = 600
_GAP = re.compile(r"\{\{(.*?)\}\}")


class Expression(Struct, frozen=True):
    """`simple` is set where the expression is one field or one constant."""

    text: str
    kind: ValueKind
    evaluate: Evaluator
    simple: Reference | Value | None = None
    # A single comparison of two simple expressions, which a matcher can test.
    comparison: tuple[Reference | Value, str, Reference | Value] | None = None
    # The parts of an `or`.
    alternatives: "tuple[Expression, ...]" = ()


@lru_cache(maxsize=1024, typed=True)
def constant(value: Value) -> Expression:
    kind: ValueKind = "text" if isinstance(value, str) else "number"
    return Expression(
        str(value), "flag" if isinstance(value, bool) else kind, partial(_constant, value), value
    )


def reference(alias: str, field: str, aliases: Aliases) -> Reference:
    if alias not in aliases:
        raise RuleError(f"'{alias}' names no fact matched so far. {suggestion(alias, aliases)}")
    if field not in aliases[alias]:
        owner = f"'{alias}'" if alias else "this fact"
        raise RuleError(f"{owner} has no field '{field}'. {suggestion(field, aliases[alias])}")
    return Reference(alias, field, aliases[alias][field])


def parse_sentence(text: str, aliases: Aliases) -> Sentence:
    parts: list[str | Reference] = []
    for index, piece in enumerate(_GAP.split(" ".join(text.split()))):
        if index % 2:
            alias, _, field = piece.strip().rpartition(".")
            parts.append(reference(alias, field, aliases))
        elif piece:
            parts.append(piece)
    return Sentence(tuple(parts))


def parse_expression(text: str, aliases: Aliases, kind: ValueKind) -> Expression:
    return _typed(_parse(text), aliases, kind)


def parse_conditions(text: str, aliases: Aliases) -> tuple[Expression, ...]:
    """Return the parts of a condition that must all hold: those of an `and`, or of a chain."""
    return tuple(_typed(node, aliases, "flag") for node in _conjuncts(_parse(text)))


def check_choice(field: FieldType, value: Reference | Value | None) -> None:
    if field.choices and isinstance(value, str) and value not in field.choices:
        raise RuleError(f"'{value}' is no value of this field. {suggestion(value, field.choices)}")


def _parse(text: str) -> ast.expr:
    if len(text) > _LONGEST_EXPRESSION:
        raise RuleError(f"an expression has over {_LONGEST_EXPRESSION} characters. Split the rule.")
    try:
        return ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError):
        raise RuleError(f"'{text}' is no expression. Check its operators and brackets.") from None


def _conjuncts(node: ast.expr) -> Iterator[ast.expr]:
    if isinstance(node, ast.BoolOp) and isinstance(node.op, ast.And):
        for value in node.values:
            yield from _conjuncts(value)
    elif isinstance(node, ast.Compare):
        lefts = [node.left, *node.comparators]
        for left, op, right in zip(lefts, node.ops, node.comparators, strict=False):
            yield ast.Compare(left, [op], [right])
    else:
        yield node


def _typed(node: ast.expr, aliases: Aliases, kind: ValueKind) -> Expression:
    try:
        expression = _compile(node, aliases)
    except (RecursionError, OverflowError):
        raise RuleError("an expression is too deep or a number too large. Simplify it.") from None
    if expression.kind != kind:
        raise RuleError(f"'{expression.text}' is a {expression.kind}, where a {kind} is needed.")
    return expression


def _compile(node: ast.expr, aliases: Aliases) -> Expression:
    match node:
        case ast.Constant(value=bool() | str() as literal):
            return constant(literal)
        case ast.Constant(value=int() | float() as number) if math.isfinite(number):
            return constant(float(number))
        case ast.Name(id="true" | "false" as flag):
            return constant(flag == "true")
        case ast.Attribute(value=ast.Name(id=alias), attr=field):
            found = reference(alias, field, aliases)
            value = partial(_field, alias, field)
            return Expression(f"{alias}.{field}", found.type.kind, value, found)
    return _compound(node, ast.unparse(node), aliases)


def _compound(node: ast.expr, text: str, aliases: Aliases) -> Expression:
    match node:
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return _applied(text, "flag", operator.not_, [_typed(operand, aliases, "flag")])
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _applied(text, "number", operator.neg, [_typed(operand, aliases, "number")])
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
            numbers = [_typed(side, aliases, "number") for side in (left, right)]
            return _applied(text, "number", _ARITHMETIC[type(op)], numbers)
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in _FUNCTIONS:
            function, count = _FUNCTIONS[name]
            if len(args) != count:
                raise RuleError(f"{name} takes {count} number(s), not {len(args)}, in '{text}'.")
            return _applied(text, "number", function, [_typed(a, aliases, "number") for a in args])
        case ast.BoolOp(op=op, values=values):
            parts = tuple(_typed(value, aliases, "flag") for value in values)
            join, alternatives = (all, ()) if isinstance(op, ast.And) else (any, parts)
            evaluate = partial(_joined, join, [part.evaluate for part in parts])
            return Expression(text, "flag", evaluate, alternatives=alternatives)
        case ast.Compare(ops=ops) if all(type(op) in _SYMBOLS for op in ops):
            return _comparison(text, node, aliases)
    raise RuleError(
        f"'{text}' is not allowed. Use alias.field, numbers, quoted text, + - * / **, "
        f"comparisons, and, or, not, and the functions {', '.join(_FUNCTIONS)}."
    )


def _applied(
    text: str, kind: ValueKind, function: Callable[..., Any], operands: list[Expression]
) -> Expression:
    parts = [operand.evaluate for operand in operands]
    return Expression(text, kind, partial(_called, function, parts))


def _comparison(text: str, node: ast.Compare, aliases: Aliases) -> Expression:
    left = _compile(node.left, aliases)
    links = []
    for op, other in zip(node.ops, node.comparators, strict=True):
        symbol, right = _SYMBOLS[type(op)], _typed(other, aliases, left.kind)
        if left.kind != "number" and symbol not in ("==", "!="):
            raise RuleError(f"'{text}' orders what is not a number. Use == or !=.")
        for one, another in ((left, right), (right, left)):
            if isinstance(one.simple, Reference):
                check_choice(one.simple.type, another.simple)
        link = _applied(text, "flag", COMPARISONS[symbol], [left, right])
        if len(node.ops) == 1 and left.simple is not None and right.simple is not None:
            return Expression(
                text, "flag", link.evaluate, None, (left.simple, symbol, right.simple)
            )
        links.append(link)
        left = right
    return _applied(text, "flag", _all_hold, links)


# These stand in place of closures, which could not be sent from one process to another.


def _constant(value: Value, bound: Mapping[str, Values]) -> Value:
    return value


def _field(alias: str, field: str, bound: Mapping[str, Values]) -> Value:
    return bound[alias][field]


def _joined(
    join: Callable[[Iterator[Any]], bool], flags: list[Evaluator], bound: Mapping[str, Values]
) -> bool:
    return join(flag(bound) for flag in flags)


def _called(
    function: Callable[..., Any], parts: list[Evaluator], bound: Mapping[str, Values]
) -> Any:
    return function(*[part(bound) for part in parts])


def _all_hold(*holds: bool) -> bool:
    return all(holds)

"""Finds rules that say the same, whatever their aliases and the order of their parts."""

import ast
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice, permutations, product

from pinchwise.inference.expressions import Expression
from pinchwise.inference.rules import Pattern, Rule
from pinchwise.inference.schema import Reference

# Aliases of one type can be swapped. A rule with many is compared under so many namings only.
_MOST_NAMINGS = 720
_MIRRORED: dict[type[ast.cmpop], type[ast.cmpop]] = {ast.Gt: ast.Lt, ast.GtE: ast.LtE}


def duplicates(rules: Iterable[Rule]) -> Iterator[tuple[Rule, Rule]]:
    """Yield each rule that has the conditions and conclusions of an earlier one, with that one."""
    first: dict[str, Rule] = {}
    for rule in rules:
        logic = min(_logic(rule, names) for names in islice(_namings(rule), _MOST_NAMINGS))
        if first.setdefault(logic, rule) is not rule:
            yield rule, first[logic]


def _namings(rule: Rule) -> Iterator[dict[str, str]]:
    """Yield each way to name the aliases by their type and a number."""
    kinds = sorted({pattern.type.name for pattern in rule.when})
    alike = ([p for p in rule.when if p.type.name == kind] for kind in kinds)
    for order in product(*(islice(permutations(each), _MOST_NAMINGS) for each in alike)):
        yield {p.alias: f"{p.type.name}#{n}" for n, p in enumerate(chain(*order))}


def _logic(rule: Rule, names: Mapping[str, str]) -> str:
    blockers = set()
    for blocker in rule.unless:
        pattern = blocker.pattern
        own = {**names, pattern.alias: pattern.type.name}
        blockers.add(str((pattern.type.name, _tests([pattern], blocker.where, own))))
    conclusions = {
        str((made.type.name, [_term(value, names) for value in made.fields.values()]))
        for made in rule.then
    }
    tests = _tests(rule.when, rule.where, names)
    return str((sorted(names.values()), tests, sorted(blockers), sorted(conclusions)))


def _tests(
    patterns: Iterable[Pattern], where: Iterable[Expression], names: Mapping[str, str]
) -> list[str]:
    """Return the conditions, alike whether they stand in a pattern or under `where`."""
    equalities = (
        _unordered("Eq", [f"{names[pattern.alias]}.{field}", _term(value, names)])
        for pattern in patterns
        for field, value in pattern.equals.items()
    )
    return sorted({*equalities, *(_term(condition, names) for condition in where)})


def _term(expression: Expression, names: Mapping[str, str]) -> str:
    if expression.simple is None or isinstance(expression.simple, Reference):
        return _canonical(ast.parse(expression.text, mode="eval").body, names)
    return repr(expression.simple)


def _canonical(node: ast.expr, names: Mapping[str, str]) -> str:
    def each(*nodes: ast.expr) -> list[str]:
        return [_canonical(part, names) for part in nodes]

    match node:
        case ast.Attribute(value=ast.Name(id=alias), attr=field):
            return f"{names[alias]}.{field}"
        case ast.Name(id=flag):
            return repr(flag == "true")
        case ast.Constant(value=value):
            return repr(float(value) if type(value) is int else value)
        case ast.Compare(left=left, ops=[op], comparators=[right]):
            if isinstance(op, ast.Eq | ast.NotEq):
                return _unordered(type(op).__name__, each(left, right))
            if mirrored := _MIRRORED.get(type(op)):
                return _ordered(mirrored.__name__, each(right, left))
            return _ordered(type(op).__name__, each(left, right))
        case ast.BinOp(left=left, op=ast.Add() | ast.Mult() as either_way, right=right):
            return _unordered(type(either_way).__name__, each(left, right))
        case ast.BoolOp(op=joint, values=values):
            return _unordered(type(joint).__name__, each(*values))
        case ast.Call(func=ast.Name(id=function), args=args):
            return _unordered(function, each(*args))
    parts = (
        _canonical(part, names) if isinstance(part, ast.expr) else type(part).__name__
        for part in ast.iter_child_nodes(node)
    )
    return f"({' '.join(parts)})"


def _unordered(operator: str, operands: Iterable[str]) -> str:
    return _ordered(operator, sorted(operands))


def _ordered(operator: str, operands: Iterable[str]) -> str:
    return f"{operator}({', '.join(operands)})"

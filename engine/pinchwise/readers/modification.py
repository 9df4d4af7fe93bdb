"""Reads an engineer's own retrofit: only the units and orders that differ from the case."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from pinchwise.documents.fields import Fields
from pinchwise.documents.yaml_file import read_yaml
from pinchwise.model.case import Case, Exchanger
from pinchwise.model.modification import Modification
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.routes import Route, units_on, without_units
from pinchwise.readers import ranges
from pinchwise.readers.case_format import CASE_FORMAT
from pinchwise.readers.physics import physical_problems
from pinchwise.readers.sections.network import (
    complete_order,
    connection_problems,
    read_order,
    route_faults,
)

_KEYS = ("format", "notes", "exchangers", "order")
_UNIT_KEYS = ("name", "hot", "cold", "duty")
_ROUNDING = 1e-9


def read_modification(path: str | PathLike[str], case: Case) -> Modification:
    """Heaters and coolers that the file does not name take up whatever each stream has left."""
    root = Fields(read_yaml(Path(path)), "a what-if file", _KEYS, [])
    root.check_format(CASE_FORMAT)
    if not case.exchangers:
        root.report("the case has no network to modify. Add its exchangers and their order.")
    elif root.is_valid and not ("exchangers" in root or "order" in root):
        root.report("nothing is changed. List the new or changed 'exchangers', and their 'order'.")
    stated = _units(root, case)
    units = {**case.exchanger, **stated}
    changed = replace(case, exchangers=tuple(units.values()))
    root.problems.extend(connection_problems(changed, (), ()))
    orders = read_order(root)
    if root.is_valid:
        changed = replace(changed, order=_kept_orders(root, changed, orders) | orders)
        changed = replace(changed, order=complete_order(changed, root))
    if root.is_valid:
        changed = _working(changed, _trimmed(case, units, stated))
        place = Place(root.place.file)
        root.problems.extend(Problem(place, fault.message) for fault in physical_problems(changed))
    if root.problems:
        raise InputError(*root.problems)
    return Modification(changed.exchangers, changed.order, Place(root.place.file))


def _units(root: Fields, case: Case) -> dict[str, Exchanger]:
    units: dict[str, Exchanger] = {}
    for node in root.items("exchangers"):
        entry = root.open(node, "unit", _UNIT_KEYS)
        name = entry.text("name") or ""
        old = case.exchanger.get(name, Exchanger(name, "", "", 0.0))
        entry.require(*(["name"] if name in case.exchanger else _UNIT_KEYS))
        if name in units:
            entry.report(f"{entry.what} is listed twice. Keep one.")
        duty = entry.number("duty", ranges.UNIT_DUTY)
        hot, cold = entry.text("hot") or old.hot, entry.text("cold") or old.cold
        if entry.is_valid:
            units[name] = Exchanger(
                name, hot, cold, old.duty if duty is None else duty, place=node.place
            )
    return units


def _kept_orders(root: Fields, case: Case, stated: Mapping[str, Route]) -> dict[str, Route]:
    """Return today's order of the other streams, less the units that have been repiped away."""
    orders = {}
    for name, route in case.order.items():
        serving = [unit.name for unit in case.exchangers if name in (unit.hot, unit.cold)]
        orders[name] = without_units(route, set(units_on(route)) - set(serving))
        if name not in stated:
            for fault in route_faults(name, orders[name], serving):
                root.report(f"{fault} Give the whole order of {name} under 'order'.")
    return orders


def _trimmed(
    case: Case, units: Mapping[str, Exchanger], stated: Mapping[str, Exchanger]
) -> dict[str, Exchanger]:
    trimmed = dict(units)
    for name, route in case.order.items():
        needed = sum(case.exchanger[unit].duty for unit in units_on(route))
        gap = needed - sum(unit.duty for unit in units.values() if name in (unit.hot, unit.cold))
        for unit in (units[each] for each in reversed([*units_on(route)]) if each not in stated):
            if case.role(unit.hot, unit.cold) != "exchanger":
                duty = unit.duty + gap if unit.duty + gap > _ROUNDING * needed else 0.0
                trimmed[unit.name], gap = replace(unit, duty=duty), gap - (duty - unit.duty)
    return trimmed


def _working(case: Case, units: Mapping[str, Exchanger]) -> Case:
    idle = {name for name, unit in units.items() if unit.duty == 0}
    return replace(
        case,
        exchangers=tuple(unit for unit in units.values() if unit.duty),
        order={name: without_units(case.order.get(name, ()), idle) for name in case.stream},
    )

"""Reads an engineer's own retrofit: only the units and orders that differ from the case."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.documents.yaml_file import read_yaml
from pinchwise.model.case import MOST_SHELLS, Case, Exchanger, known
from pinchwise.model.modification import Modification
from pinchwise.model.network import Network
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.routes import Route, units_on, without_units
from pinchwise.readers import ranges
from pinchwise.readers.case_format import CASE_FORMAT
from pinchwise.readers.entries import named_entries
from pinchwise.readers.physics import physical_problems
from pinchwise.readers.sections.exchangers import UPGRADE_KEYS, read_upgrades
from pinchwise.readers.sections.network import (
    complete_order,
    connection_problems,
    read_order,
    route_faults,
)
from pinchwise.thermo.simulation import Simulation
from pinchwise.thermo.surfaces import duties_on

_KEYS = ("format", "notes", "exchangers", "order")
_HARDWARE_KEYS = ("area", "u", *UPGRADE_KEYS)
_UNIT_KEYS = ("name", "hot", "cold", "duty", "shells", *_HARDWARE_KEYS)


def read_modification(path: str | PathLike[str], case: Case) -> Modification:
    return modification_of(read_yaml(Path(path)), case)


def modification_of(document: Node, case: Case) -> Modification:
    """Heaters and coolers without a stated duty take up whatever each stream has left."""
    root = Fields(document, "a what-if file", _KEYS, [])
    root.check_format(CASE_FORMAT)
    if not case.exchangers:
        root.report("the case has no network to modify. Add its exchangers and their order.")
    elif root.is_valid and not ("exchangers" in root or "order" in root):
        root.report("nothing is changed. List the new or changed 'exchangers', and their 'order'.")
    units = {
        u.name: Exchanger(u.name, u.hot, u.cold, u.duty, place=u.place) for u in case.exchangers
    }
    entries = list(named_entries(root, "exchangers", "unit", _UNIT_KEYS))
    stated = [(entry, unit) for entry in entries if (unit := _unit(entry, case))]
    units |= {unit.name: unit for _, unit in stated}
    changed = replace(case, exchangers=tuple(units.values()))
    root.problems.extend(connection_problems(changed, (), ()))
    first = case.year[0]
    for entry, unit in stated:
        if unit.duty and (off := first.off & {unit.hot, unit.cold}):
            message = (
                f"a duty is that of the first period, '{first.name}', in which {min(off)} is off."
            )
            entry.report(f"{message} Give the 'area' of {entry.what} instead.", "duty")
    orders = read_order(root)
    if root.is_valid:
        changed = replace(changed, order=_kept_orders(root, changed, orders) | orders)
        changed = replace(changed, order=complete_order(changed, root))
    if root.problems:
        raise InputError(*root.problems)
    # Named without a duty or any hardware, as for a repipe, a unit keeps the duty that it has.
    fixed = frozenset(unit.name for entry, unit in stated if not _has_hardware(entry))
    whole = Modification(changed.exchangers, changed.order, Place(root.place.file), fixed)
    if whole.is_simulated:
        with_duty = frozenset(unit.name for entry, unit in stated if "duty" in entry)
        return _without_idle(replace(whole, stated_duty=with_duty), case)
    return _balanced(whole, case)


def _has_hardware(entry: Fields) -> bool:
    return any(key in entry for key in _HARDWARE_KEYS)


def _unit(entry: Fields, case: Case) -> Exchanger | None:
    name = entry.text("name") or ""
    old = case.exchanger.get(name)
    if old is None:
        entry.require("hot", "cold")
        if "duty" not in entry and "area" not in entry:
            entry.report(f"{entry.what} is new, but has no 'duty' or 'area'. Add one of them.")
    if "duty" in entry and _has_hardware(entry):
        message = f"{entry.what} has a duty, which would follow from its area and U."
        entry.report(f"{message} Give the duty or the hardware, not both.", "duty")
    duty, shells = entry.number("duty", ranges.UNIT_DUTY), entry.count("shells")
    unit = Exchanger(
        name,
        hot=entry.text("hot") or (old.hot if old else ""),
        cold=entry.text("cold") or (old.cold if old else ""),
        duty=(old.duty if old else 0.0) if duty is None else duty,
        area=entry.number("area", ranges.AREA),
        u=entry.number("u", ranges.COEFFICIENT),
        upgrades=tuple(read_upgrades(entry)),
        shells=shells,
        place=entry.place,
    )
    if unit.upgrades and (old is None or (old.hot, old.cold) != (unit.hot, unit.cold)):
        message = f"{entry.what} is new or repiped, so it has no U of today to be raised."
        entry.report(f"{message} Give its 'u' in place of a cleaning or an enhancement.")
    can_have_shells = not old and unit.area and case.retrofit.construction == "shell-and-tube"
    if shells is not None and not (can_have_shells and 1 <= shells <= MOST_SHELLS):
        message = f"only a new shell-and-tube unit with an area takes 1 to {MOST_SHELLS} shells."
        entry.report(f"{message} Correct them, or leave them out.", "shells")
    return unit if entry.is_valid else None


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


def _balanced(whole: Modification, case: Case) -> Modification:
    units = (unit for unit in whole.exchangers if case.role(unit.hot, unit.cold) != "exchanger")
    trims = {unit.name for unit in units} - whole.stated_duty
    simulation = Simulation({}, trims, duties_on(case.stream, case.exchangers))
    network = known(simulation.settled(Network(case, whole.exchangers, whole.order), 0.0))
    whole = _without_idle(replace(whole, exchangers=tuple(network.units.values())), case)
    changed = replace(case, exchangers=whole.exchangers, order=whole.order)
    faults = list(physical_problems(changed.running))
    if faults:
        raise InputError(*(Problem(whole.place, fault.message) for fault in faults))
    return whole


def _without_idle(whole: Modification, case: Case) -> Modification:
    """Take out the exchangers that do nothing. Whether an idle heater stays is left to rules."""
    idle = {
        unit.name
        for unit in whole.exchangers
        if case.role(unit.hot, unit.cold) == "exchanger"
        and not (unit.duty or unit.area)
        and (unit.name in whole.stated_duty or not case.periods)
    }
    return replace(
        whole,
        exchangers=tuple(unit for unit in whole.exchangers if unit.name not in idle),
        order={name: without_units(whole.order.get(name, ()), idle) for name in case.stream},
    )

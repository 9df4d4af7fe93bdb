"""The exchangers, heaters and coolers of a case document."""

import re
from collections.abc import Iterator
from typing import get_args

from pinchwise.documents.fields import Fields
from pinchwise.model.case import (
    KINDS,
    MOST_SHELLS,
    Construction,
    Exchanger,
    Kind,
    Upgrade,
    UpgradeKind,
)
from pinchwise.readers import ranges
from pinchwise.readers.heat import HEAT_KEYS

SIDE_KEYS = ("in", "out", *HEAT_KEYS)
MEASURED_KEYS = tuple(f"{kind}_{key}" for kind in KINDS for key in SIDE_KEYS)
UPGRADE_KEYS: dict[str, UpgradeKind] = {"enhancement": "enhance", "cleaning": "clean"}
PRESSURE_DROP_KEYS = {f"{side}_pressure_drop": side for side in (*KINDS, "tube", "shell")}
EXCHANGER_KEYS = frozenset(
    (
        *("name", "hot", "cold", "duty", "area", "u", "u_clean", "fouling", "notes"),
        *("construction", "shells", "tube_side", "design_temperature", "capacity"),
        *("bypass", "reusable", *UPGRADE_KEYS, *PRESSURE_DROP_KEYS, *MEASURED_KEYS),
    )
)
_CONSTRUCTIONS: dict[Construction, str] = {
    "shell-and-tube": "shellandtube shelltube",
    "plate": "phe plateandframe gasketedplate brazedplate",
    "fired": "furnace firedheater",
    "air-cooled": "aircooled aircooler finfan",
    "finned": "finnedcoil finnedtube aircoil economiser economizer",
}


def read_exchangers(case: Fields, *, complete: bool = True) -> list[Exchanger]:
    """Read the units. Unless they should be `complete`, only what is there is checked."""
    entries = (case.open(node, "unit", EXCHANGER_KEYS) for node in case.items("exchangers"))
    return [unit for entry in entries if (unit := _exchanger(entry, complete))]


def _exchanger(entry: Fields, complete: bool) -> Exchanger | None:
    if complete:
        entry.require("name", "hot", "cold", "duty")
    name, hot, cold = entry.text("name"), entry.text("hot"), entry.text("cold")
    duty = entry.number("duty", ranges.UNIT_DUTY)
    construction: Construction | None = _construction(entry)
    unit = Exchanger(
        name or "",
        hot or "",
        cold or "",
        duty or 0.0,
        area=entry.number("area", ranges.AREA),
        u=entry.number("u", ranges.COEFFICIENT),
        u_clean=entry.number("u_clean", ranges.COEFFICIENT),
        fouling=entry.number("fouling", ranges.FOULING),
        upgrades=tuple(read_upgrades(entry)),
        construction=construction,
        shells=_shells(entry, construction),
        tube_side=_tube_side(entry, hot, cold),
        pressure_drops=_pressure_drops(entry),
        design_temperature=entry.number("design_temperature", ranges.TEMPERATURE),
        capacity=_capacity(entry, duty if construction == "fired" else None),
        has_bypass=entry.flag("bypass"),
        reusable=entry.flag("reusable"),
        place=entry.place,
    )
    return unit if entry.is_valid and complete else None


def _construction(entry: Fields) -> Construction | None:
    node = entry.nodes.get("construction")
    words = re.sub(r"[\W_]", "", str(node.content).casefold()) if node else ""
    found = (name for name, others in _CONSTRUCTIONS.items() if words in others.split())
    return next(found, None) or entry.choice("construction", get_args(Construction))


def read_upgrades(unit: Fields) -> Iterator[Upgrade]:
    """Yield the unit's offers. `cleaning: true` is one that states neither gain nor cost."""
    for key, kind in UPGRADE_KEYS.items():
        if key in unit and isinstance(unit.nodes[key].content, str):
            yield from [Upgrade(kind)] if unit.flag(key) else []
        elif key in unit:
            entry = unit.section(key, ("gain", "cost"))
            gain, cost = entry.number("gain", ranges.GAIN), entry.number("cost", ranges.MONEY)
            yield Upgrade(kind, gain, cost)


def _shells(entry: Fields, construction: Construction | None) -> int | None:
    shells = entry.count("shells")
    if shells is not None and not 1 <= shells <= MOST_SHELLS:
        entry.report(f"{entry.what} has {shells} shells. Give 1 to {MOST_SHELLS}.", "shells")
    elif shells and construction != "shell-and-tube":
        message = f"{entry.what} has shells, but is {construction or 'counter-current'}."
        entry.report(f"{message} Add `construction: shell-and-tube`, or remove them.", "shells")
    return shells


def _tube_side(entry: Fields, hot: str | None, cold: str | None) -> Kind | None:
    """The side may also be given by the name of its stream."""
    named: dict[str | None, Kind] = {hot: "hot", cold: "cold"}
    text = entry.text("tube_side")
    return None if text is None else named.get(text) or entry.choice("tube_side", KINDS)


def _pressure_drops(entry: Fields) -> dict[str, float]:
    stated = {
        side: entry.number(key, ranges.PRESSURE_DROP) for key, side in PRESSURE_DROP_KEYS.items()
    }
    return {side: drop for side, drop in stated.items() if drop is not None}


def _capacity(entry: Fields, duty: float | None) -> float | None:
    capacity = entry.number("capacity", ranges.DUTY)
    if capacity and duty and duty > capacity * (1 + 1e-3):
        message = f"{entry.what} does {duty:,.6g} kW, more than its capacity of {capacity:,.6g} kW."
        entry.report(f"{message} Correct one of them.", "capacity")
    return capacity

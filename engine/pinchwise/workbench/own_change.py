"""A unit or an area of the user's own, as a what-if file would state it."""

from typing import Any

import msgspec

from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.routes import Route, units_on


class Trial(msgspec.Struct):
    """A new unit stands ahead of the units named, or last. `unit` names one to enlarge instead."""

    area: str
    unit: str = ""
    hot: str = ""
    cold: str = ""
    ahead_on_hot: str = ""
    ahead_on_cold: str = ""


def what_if_document(record: CoreRecord, trial: Trial) -> dict[str, Any]:
    if not (today := record.existing) or not trial.area.strip():
        message = "give the area, as in 50 m2." if today else "the case lists no exchangers."
        raise InputError(Problem(Place("Your change"), message))
    if trial.unit:
        return {"exchangers": [{"name": trial.unit, "area": trial.area}]}
    taken = {unit.name for unit in today.exchangers} | {stream.name for stream in record.streams}
    name = next(f"X{n}" for n in range(1, len(taken) + 2) if f"X{n}" not in taken)
    sides = ((trial.hot, trial.ahead_on_hot), (trial.cold, trial.ahead_on_cold))
    return {
        "exchangers": [{"name": name, "hot": trial.hot, "cold": trial.cold, "area": trial.area}],
        "order": {side: _with_unit(today.order.get(side, ()), name, at) for side, at in sides},
    }


def _with_unit(route: Route, name: str, ahead_of: str) -> Any:
    at = next((at for at, item in enumerate(route) if ahead_of in units_on((item,))), len(route))
    return msgspec.to_builtins([*route[:at], name, *route[at:]])

"""Refrigeration levels, and changes to them. Lines are on the shifted scale."""

from typing import Literal

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve


class RefrigerationLevel(RecordPart, frozen=True, kw_only=True):
    evaporator: float
    load: float
    power: float
    line: Curve


class RefrigerationOption(RecordPart, frozen=True, kw_only=True):
    """A level is added at, moved to, or condensed against the process at `temperature`.

    `level` is the evaporator concerned, `heat` what passes at `temperature`, `power` the new total.
    """

    name: str
    kind: Literal["add", "move", "reject"]
    level: float
    temperature: float
    heat: float
    power: float
    power_saved: float
    line: Curve
    saving: float | None = None


class RefrigerationTargets(RecordPart, frozen=True, kw_only=True):
    """`least_power` is for endlessly many levels. `unserved` is colder than every level."""

    condenser: float
    levels: tuple[RefrigerationLevel, ...]
    load: float
    unserved: float
    power: float
    least_power: float
    options: tuple[RefrigerationOption, ...] = ()


class RefrigerationFields(RecordPart, frozen=True, kw_only=True):
    refrigeration: RefrigerationTargets | None = None


FIELDS = RefrigerationFields

"""Distillation columns, and what changes to them do to the targets."""

from typing import Literal

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve, PinchPosition


class ColumnOption(RecordPart, frozen=True, kw_only=True):
    """`heat` is moved to `temperature`, cut from both ends, or for `pressure` moved by `shift`."""

    name: str
    kind: Literal["pressure", "reflux", "feed-preheat", "side-reboiler", "side-condenser"]
    heat: float
    temperature: float | None = None
    shift: float | None = None
    heating_saved: float
    cooling_saved: float
    saving: float | None = None


class PlacedColumn(RecordPart, frozen=True, kw_only=True):
    """`background` is the grand composite of all other streams, and `position` is to its pinch.

    `added_heating` is what the column adds to the target. `profile` is (kW, °C), not shifted.
    """

    name: str
    position: PinchPosition
    reboiler_duty: float
    reboiler_temperature: float
    condenser_duty: float
    condenser_temperature: float
    added_heating: float
    background: Curve
    box: Curve
    profile: Curve
    options: tuple[ColumnOption, ...] = ()


class ColumnFields(RecordPart, frozen=True, kw_only=True):
    columns: tuple[PlacedColumn, ...] = ()


FIELDS = ColumnFields

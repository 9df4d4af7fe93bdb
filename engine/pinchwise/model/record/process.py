"""What changes to the process, and to its columns, do to the targets."""

from typing import Literal

from pinchwise.model.record.base import Part
from pinchwise.model.record.machines import Line, Position


class ChangeEffect(Part, frozen=True, kw_only=True):
    """A change that the case `stated`, or a trial one. A rise in a target is a negative fall."""

    name: str
    stated: bool
    streams: tuple[str, ...]
    shift: float
    duty_change: float
    heating_saved: float
    cooling_saved: float
    saving: float | None = None


class ColumnOption(Part, frozen=True, kw_only=True):
    """`heat` is moved to `temperature`, cut from both ends, or for `pressure` moved by `shift`."""

    name: str
    kind: Literal["pressure", "reflux", "feed-preheat", "side-reboiler", "side-condenser"]
    heat: float
    temperature: float | None = None
    shift: float | None = None
    heating_saved: float
    cooling_saved: float
    saving: float | None = None


class PlacedColumn(Part, frozen=True, kw_only=True):
    """`background` is the grand composite of all other streams, and `position` is to its pinch.

    `added_heating` is what the column adds to the target. `profile` is (kW, °C), not shifted.
    """

    name: str
    position: Position
    reboiler_duty: float
    reboiler_temperature: float
    condenser_duty: float
    condenser_temperature: float
    added_heating: float
    background: Line
    box: Line
    profile: Line
    options: tuple[ColumnOption, ...] = ()

"""Changes to the process, and distillation columns, as a case states them."""

from dataclasses import dataclass, field

from pinchwise.model.problems import Place


@dataclass(frozen=True, slots=True, kw_only=True)
class ProcessChange:
    """The streams move by `shift` kelvin, and their duties change by the share `duty_change`."""

    name: str
    streams: tuple[str, ...]
    shift: float
    duty_change: float
    capital: float | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Column:
    """`reboiler` and `condenser` name streams. `profile` is (°C, kW) from the top down."""

    name: str
    reboiler: str
    condenser: str
    max_shift: float | None = None
    profile: tuple[tuple[float, float], ...] = ()
    place: Place = field(default=Place(), compare=False)

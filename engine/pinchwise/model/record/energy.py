"""Energy targets and the curves behind them."""

from typing import Literal, TypeAlias

from pinchwise.model.record.base import RecordPart

# Points of (kW, temperature), to be drawn.
Curve: TypeAlias = tuple[tuple[float, float], ...]
PinchPosition: TypeAlias = Literal["above", "across", "below"]


class Pinch(RecordPart, frozen=True, omit_defaults=True):
    """Temperatures of hot and cold streams. `shifted` is given only if it is not midway."""

    hot: float
    cold: float
    shifted: float | None = None

    @property
    def on_shifted_scale(self) -> float:
        return (self.hot + self.cold) / 2 if self.shifted is None else self.shifted


class Targets(RecordPart, frozen=True, kw_only=True):
    """The least utility that any network needs. `None` is not assessed."""

    dt_min: float
    hot_utility: float
    cold_utility: float
    recovery: float
    pinches: tuple[Pinch, ...]  # hottest first
    threshold: bool
    threshold_dt_min: float | None
    utility_loads: dict[str, float] | None = None
    unserved_heating: float | None = None  # what no listed utility is hot enough to give
    unserved_cooling: float | None = None
    area: float | None = None
    units: int | None = None
    capital: float | None = None
    optimum_dt_min: float | None = None
    vented: float = 0.0  # the part of `cold_utility` that goes to air or drain


class SweepPoint(RecordPart, frozen=True):
    dt_min: float
    hot_utility: float
    cold_utility: float


class Curves(RecordPart, frozen=True, kw_only=True):
    """Each curve is a list of (kW, °C); the grand composite is on the shifted scale."""

    hot_composite: Curve
    cold_composite: Curve
    grand_composite: Curve
    sweep: tuple[SweepPoint, ...]

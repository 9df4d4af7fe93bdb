"""Furnaces and boilers, today and at the energy target."""

from pinchwise.model.firing import FurnaceKind
from pinchwise.model.record.base import RecordPart


class FurnaceBalance(RecordPart, frozen=True, kw_only=True):
    """Heats are in kW, the fuel's at its lower heating value."""

    duty: float
    fuel: float
    stack_temperature: float
    stack_loss: float
    other_loss: float
    efficiency: float
    gas_cp: float


class AirPreheat(RecordPart, frozen=True, kw_only=True):
    fuel_saved: float
    stack_temperature: float
    air_temperature: float
    duty: float
    mean_difference: float


class FurnaceResult(RecordPart, frozen=True, kw_only=True):
    name: str
    kind: FurnaceKind
    utility: str
    fuel: str
    flame_temperature: float
    dew_point: float
    excess_air: float
    today: FurnaceBalance | None  # None without a stack temperature
    target: FurnaceBalance | None
    stack_limit: str | None  # what sets the target's stack: dew point, pinch or process
    air_preheat: AirPreheat | None


class FurnaceFields(RecordPart, frozen=True, kw_only=True):
    furnaces: tuple[FurnaceResult, ...] = ()


FIELDS = FurnaceFields

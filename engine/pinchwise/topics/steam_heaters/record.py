"""Candidates for steam heaters, and the balance of an evaporator."""

from pinchwise.model.record.base import RecordPart


class HeaterCandidate(RecordPart, frozen=True, kw_only=True):
    """So many units of one model in series. `running_cost` is yearly, and holds the top-up."""

    heater: str
    model: str
    type: str
    series: int
    installed: bool
    area: float
    velocity: float  # m/s
    u: float
    effectiveness: float
    outlet: float
    duty: float
    vapour: float  # kg/s
    pressure_drop: float  # kPa
    pump_power: float
    heat_loss: float
    meets_target: bool
    capital: float
    running_cost: float
    life_cycle_cost: float
    chosen: bool = False


class Effect(RecordPart, frozen=True, kw_only=True):
    """One effect of an evaporator; flows are kg/s."""

    number: int
    temperature: float
    bled: float
    evaporated: float


class SteamHeaterFields(RecordPart, frozen=True, kw_only=True):
    steam_heaters: tuple[HeaterCandidate, ...] = ()
    effects: tuple[Effect, ...] = ()


FIELDS = SteamHeaterFields

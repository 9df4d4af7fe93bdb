"""Steam heaters to choose, and the evaporator whose vapour heats them. Effects count from 1."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from pinchwise.model.problems import Place

HeaterType: TypeAlias = Literal["shell-and-tube", "sectional", "plate"]
Condensate: TypeAlias = Literal["cascaded", "mixed"]


@dataclass(frozen=True, slots=True, kw_only=True)
class HeaterModel:
    """One make of heater; area, passes and costs are per unit. Lengths are in mm.

    `diameter` is the bore of a tube, or twice the gap between plates.
    """

    name: str
    type: HeaterType
    area: float
    diameter: float
    velocity: float | None = None
    tubes: int | None = None
    passes: int | None = None
    scale: float | None = None
    u: float | None = None
    max_series: int | None = None
    installed: int = 0
    cost: float | None = None
    floor_cost: float | None = None
    upkeep: float | None = None
    heat_loss: float | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class SteamHeater:
    """A liquid that is heated by the vapour of an `effect`, or else by a `utility`.

    What the heater leaves undone falls to `top_up_effect` (0 is live steam) or to `top_up`.
    """

    name: str
    flow: float
    specific_heat: float
    supply: float
    models: tuple[HeaterModel, ...]
    target: float | None = None
    effect: int | None = None
    top_up_effect: int | None = None
    utility: str | None = None
    top_up: str | None = None
    density: float | None = None
    viscosity: float | None = None  # kinematic, mm²/s
    conductivity: float | None = None  # W/(m K)
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Bleed:
    """Vapour that is drawn from an effect to heat something to `target`."""

    name: str
    effect: int
    duty: float
    target: float
    move_cost: float | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Evaporator:
    """`vapours` are the condensing temperatures of its effects' vapours. Flows are in kg/s."""

    utility: str
    vapours: tuple[float, ...]
    bleeds: tuple[Bleed, ...] = ()
    evaporation: float | None = None
    pan_effect: int | None = None
    replaced_effect: int | None = None
    design_steam: float | None = None
    measured_steam: float | None = None
    idle_bodies: int | None = None
    condensate: Condensate | None = None
    place: Place = field(default=Place(), compare=False)

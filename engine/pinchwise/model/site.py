"""The steam system that joins the zones of a site."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from pinchwise.model.machines import Fuel
from pinchwise.model.problems import Place


@dataclass(frozen=True, slots=True)
class Main:
    """A steam main at its saturation temperature."""

    name: str
    temperature: float
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class SteamSystem:
    """`dt_min` is by zone. `boiler_temperature` is the boiling point in the boilers."""

    mains: tuple[Main, ...] = ()
    dt_min: Mapping[str, float] = field(default_factory=dict)
    boiler_temperature: float | None = None
    boiler_efficiency: float | None = None
    turbine_efficiency: float | None = None
    fuel: Fuel = field(default_factory=Fuel)
    new_main_capital: float | None = None
    place: Place = field(default=Place(), compare=False)

"""Targets for zones that exchange heat only through steam mains."""

from typing import Literal

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Curve


class ZoneTargets(RecordPart, frozen=True, kw_only=True):
    name: str
    dt_min: float
    hot_utility: float
    cold_utility: float


class MainBalance(RecordPart, frozen=True, kw_only=True):
    """`supplied` comes down from the level above, and makes `power` on its way."""

    name: str
    temperature: float
    pressure: float
    raised: float
    used: float
    supplied: float
    power: float


class SteamTargets(RecordPart, frozen=True, kw_only=True):
    """`fired` is heating too hot for any main. The site pinch lies just below `pinch_main`."""

    mains: tuple[MainBalance, ...]
    recovery: float
    boiler_steam: float
    fired: float
    cooling: float
    power: float
    fuel: float
    pinch_main: str | None

    @property
    def heating(self) -> float:
        return self.boiler_steam + self.fired


class MainOption(RecordPart, frozen=True, kw_only=True):
    """A main retuned to, or added at, `temperature`, and the site's targets afterwards."""

    name: str
    kind: Literal["retune", "add"]
    temperature: float
    pressure: float
    fuel_saved: float
    power_gained: float
    after: SteamTargets
    saving: float | None = None


class SiteTargets(RecordPart, frozen=True, kw_only=True):
    """Profiles run from 0 kW: sources to the left, sinks to the right. Composites overlap.

    Each curve is at the temperature of the steam that a zone can raise or use.
    """

    zones: tuple[ZoneTargets, ...]
    source_profile: Curve
    sink_profile: Curve
    source_composite: Curve
    sink_composite: Curve
    steam_raised: Curve
    steam_used: Curve
    steam: SteamTargets
    options: tuple[MainOption, ...] = ()


class SiteFields(RecordPart, frozen=True, kw_only=True):
    site: SiteTargets | None = None


FIELDS = SiteFields

"""What a vessel, a reaction or a stream can give to a store of hot water, or take from it.

Heat is in kWh a batch, and times are hours of the cycle.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pinchwise.economics.running_costs import Tariff
from pinchwise.model.case import Kind
from pinchwise.model.constants import SECONDS_AN_HOUR
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.roots import last_true
from pinchwise.thermo.conductance import Number, conductance
from pinchwise.thermo.profile import Profile
from pinchwise.thermo.rating import log_mean_difference
from pinchwise.topics.batch.vessels.correction import (
    BatchTerms,
    UtilityCorrection,
    VesselCharge,
    correct,
)
from pinchwise.topics.batch.vessels.temperatures import correction_time

_TRIED_HANDOVERS = np.linspace(0, 1, 121)
_MOMENTS = np.linspace(0, 1, 25)
# A new coil is sized to give this many time constants in the vessel's window.
_TIME_CONSTANTS = 5
_BISECTIONS = 20


class Water(NamedTuple):
    """The two temperatures of the store."""

    hot: float
    cold: float

    def leaving(self, kind: Kind) -> float:
        """Return the temperature at which it leaves a user of this kind."""
        return self.hot if kind == "hot" else self.cold


class Transfer(NamedTuple):
    """The heat that has passed at each of some times."""

    times: Floats
    heats: Floats


class StoreUse(NamedTuple):
    """`saving` is yearly, `co2` tonnes a batch, and `area` that of a surface to be bought."""

    transfers: tuple[Transfer, ...]
    saving: float
    co2: float
    area: float = 0.0
    extra_hours: float = 0.0
    handover: float | None = None


class StoreUser(ABC):
    """Users of one `equipment` share a connection to the store, and a surface."""

    name: str
    equipment: str
    kind: Kind
    price: float  # of the kWh that it saves first
    surface: str  # what a surface for it is called

    @abstractmethod
    def most_heat(self, water: Water) -> float: ...

    @abstractmethod
    def use(self, water: Water, heat: float) -> StoreUse: ...

    @property
    def sign(self) -> int:
        return 1 if self.kind == "hot" else -1


class VesselUser(StoreUser):
    """Its jacket circulates, and is held at the temperature at which the water leaves it."""

    surface = "coil"

    def __init__(self, charge: VesselCharge, alone: UtilityCorrection, terms: BatchTerms) -> None:
        self.name, self.equipment = charge.name, charge.equipment
        self.kind = "hot" if charge.supply > charge.target else "cold"
        self.price, self._alone, self._terms = charge.utilities[0].price, alone, terms
        flow = float(alone.flow)
        # The utility keeps the surface that it would have had without the store.
        self._charge = replace(charge, area=float(alone.area), max_flow=flow or charge.max_flow)
        wanted = _TIME_CONSTANTS * float(charge.body.capacity) / charge.seconds / charge.u
        self._new_area = 0.0 if charge.area else min(wanted, charge.max_area)
        rate = flow * charge.specific_heat if flow and charge.area else math.inf
        self.conducts = float(
            conductance(charge.u * (charge.area or self._new_area), math.inf, rate)
        )
        self._most = cache(self._most_at)

    def _after(self, level: float, handover: Number) -> tuple[Number, UtilityCorrection]:
        charge = self._charge
        time = correction_time(charge.body, handover, level, self.conducts)
        return time, correct(charge, self._terms, handover, charge.seconds - time, np.empty(0))

    def most_heat(self, water: Water) -> float:
        return self._most(water.leaving(self.kind))

    def _most_at(self, level: float) -> float:
        charge, sign = self._charge, self.sign
        furthest = max(sign * level + max(self._terms.approach, 0.1), sign * charge.target)
        changes = _TRIED_HANDOVERS * max(sign * charge.supply - furthest, 0.0)
        if not changes[-1]:
            return 0.0
        in_time = np.asarray(self._after(level, charge.supply - sign * changes)[1].overrun) == 0
        return float(charge.body.capacity * changes[in_time].max(initial=0.0) / SECONDS_AN_HOUR)

    def use(self, water: Water, heat: float) -> StoreUse:
        charge, level, alone = self._charge, water.leaving(self.kind), self._alone
        capacity = float(charge.body.capacity)
        handover = charge.supply - self.sign * heat * SECONDS_AN_HOUR / capacity
        time, after = self._after(level, handover)
        passed = -np.expm1(-self.conducts * _MOMENTS * time / capacity)
        hours = charge.window[0] + _MOMENTS * time / SECONDS_AN_HOUR
        return StoreUse(
            (Transfer(hours, heat * passed / passed[-1]),),
            saving=float(alone.running - after.running),
            co2=float(alone.co2 - after.co2),
            area=self._new_area,
            extra_hours=float(time + after.time - alone.time) / SECONDS_AN_HOUR,
            handover=handover,
        )


@dataclass(eq=False)
class ReactionUser(StoreUser):
    """A jacket has one fluid at a time, so the store must take all of the heat while it is on."""

    name: str
    equipment: str
    kind: Kind
    temperature: float
    duty: float
    window: tuple[float, float]
    conducts: float
    tariff: Tariff
    terms: BatchTerms
    surface = "coil"

    def __post_init__(self) -> None:
        self.price = self.tariff.price

    def most_heat(self, water: Water) -> float:
        gap = self.sign * (self.temperature - water.leaving(self.kind))
        is_enough = gap >= self.terms.approach and gap * self.conducts >= self.duty
        return self.duty * (self.window[1] - self.window[0]) if is_enough else 0.0

    def use(self, water: Water, heat: float) -> StoreUse:
        times = np.array([self.window[0], self.window[0] + heat / self.duty])
        saving = heat * self.tariff.price * self.terms.batches
        return StoreUse((Transfer(times, np.array([0.0, heat])),), saving, heat * self.tariff.co2)


class StreamSpell(NamedTuple):
    """A time in which a stream leaves all of its heat beyond `recovered` kW to utilities."""

    start: float
    stop: float
    profile: Profile
    recovered: float


@dataclass(eq=False)
class StreamUser(StoreUser):
    """It gets a counter-current exchanger after the units that recover heat today."""

    name: str
    kind: Kind
    spells: Sequence[StreamSpell]
    u: float
    tariff: Tariff
    terms: BatchTerms
    surface = "exchanger"

    def __post_init__(self) -> None:
        self.equipment, self.price = self.name, self.tariff.price

    @cached_property
    def _known(self) -> dict[tuple[Water, Profile, float], float]:
        return {}

    def _gaps(self, water: Water, spell: StreamSpell, duty: float) -> list[tuple[float, float]]:
        """Return the heat and the gap to the water at each end and each corner between."""
        first, last = spell.recovered, spell.recovered + duty
        leaving, entering = water if self.kind == "hot" else water[::-1]
        heats = [first, *(heat for heat in spell.profile.heats if first < heat < last), last]
        waters = (leaving + (entering - leaving) * (heat - first) / duty for heat in heats)
        pairs = zip(heats, waters, strict=True)
        return [(heat, self.sign * (spell.profile.temperature(heat) - at)) for heat, at in pairs]

    def _most_duty(self, water: Water, spell: StreamSpell) -> float:
        left, least = spell.profile.heats[-1] - spell.recovered, max(self.terms.approach, 0.1)

        def fits(duty: float) -> bool:
            return min(gap for _, gap in self._gaps(water, spell, duty)) >= least

        key, tiny = (water, spell.profile, spell.recovered), 1e-6 * spell.profile.heats[-1]
        if key not in self._known:
            is_open = left > tiny and fits(tiny)
            most = left if not is_open or fits(left) else last_true(fits, tiny, left, _BISECTIONS)
            self._known[key] = most if is_open else 0.0
        return self._known[key]

    def most_heat(self, water: Water) -> float:
        return sum(self._most_duty(water, each) * (each.stop - each.start) for each in self.spells)

    def use(self, water: Water, heat: float) -> StoreUse:
        share, transfers, area = heat / self.most_heat(water), [], 0.0
        for spell in self.spells:
            if duty := share * self._most_duty(water, spell):
                gaps = self._gaps(water, spell, duty)
                ua = sum((b[0] - a[0]) / log_mean_difference(a[1], b[1]) for a, b in pairwise(gaps))
                area, passed = max(area, ua / self.u), duty * (spell.stop - spell.start)
                transfers.append(Transfer(np.array(spell[:2]), np.array([0.0, passed])))
        saving = heat * self.tariff.price * self.terms.batches
        return StoreUse(tuple(transfers), saving, heat * self.tariff.co2, area)

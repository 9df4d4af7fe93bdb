"""Bypasses and pumps in the optimiser. Each limit below must be kept, or a fitting be bought.

In each period a unit must use enough of its area, a stream must keep enough duty in its heaters or
coolers, and every way through a stream must stay within its pressure. A margin is the share by
which it does.
"""

import math
from collections.abc import Collection
from functools import lru_cache
from itertools import product
from typing import TypeAlias

import numpy as np
from msgspec import Struct

from pinchwise.model.routes import units_on
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.practice.bypasses import fewest_bypasses
from pinchwise.retrofit.practice.pressure import SideDrop, ways_through
from pinchwise.retrofit.sizing.kernel.library import MARGIN_TOLERANCE, KernelFittings, packed
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.terms import RetrofitTerms

# Its kind, which is `bypass` or `pump`, and its unit or stream.
Fitting: TypeAlias = tuple[str, str]


class Fitted(Struct, frozen=True):
    """The fittings that are bought, and the limits that are `held` for want of one."""

    bought: tuple[Fitting, ...]
    cost: float
    held: list[bool]
    is_decided: bool = False


class Fittings:
    def __init__(self, network: Subnetwork) -> None:
        self._network, self._terms = network, network.terms
        # For each limit, the fittings that can be had and would lift it.
        self._remedies: list[list[Fitting]] = []
        self.kernel = KernelFittings()
        self._compile_use()
        self._compile_trim()
        self._compile_pressure()

    @classmethod
    def of(cls, network: Subnetwork) -> "Fittings | None":
        terms = network.terms
        if not (terms.practice.least_area_use or terms.practice.trim or terms.most_pressure_drop):
            return None
        fittings = cls(network)
        return fittings if fittings._remedies else None

    def _price(self, fittings: Collection[Fitting]) -> float:
        return math.fsum(self._terms.fitting_cost(*fitting) for fitting in fittings)

    def _add_limit(self, kind: str, subjects: Collection[str]) -> None:
        priced = (name for name in subjects if self._terms.fitting_cost(kind, name) < math.inf)
        self._remedies.append([(kind, name) for name in priced])

    def _compile_use(self) -> None:
        network, terms, users = self._network, self._terms, list[float]()
        self._used: list[int] = []
        for at, period in enumerate(terms.periods):
            for index, (unit, match) in enumerate(zip(network.units, network.matches, strict=True)):
                if share := _least_use(terms, period, unit, match):
                    users += at * len(network.units) + index, share
                    self._used.append(index)
                    self._add_limit("bypass", [unit])
        self.kernel.user_count, self.kernel.users = len(self._used), packed(users)

    def _compile_trim(self) -> None:
        network, terms, structure = self._network, self._terms, self._network.structure
        rows: list[float] = []
        self._least_trim: list[float] = []
        trimming = {u for u in network.units if not all(network.runs[network.index[u]].data[:2])}
        for name in network.streams:
            on_route = units_on(structure.routes[name])
            units = [unit for unit in on_route if unit not in trimming]
            for at, period in enumerate(terms.periods):
                if name in period.least_trim and units and not any(map(terms.has_bypass, units)):
                    row, least = [0.0] * network.count, period.least_trim[name]
                    for unit in trimming.intersection(on_route):
                        row[at * len(network.units) + network.index[unit]] = 1 / least
                    rows += row
                    self._least_trim.append(period.weight * least)
                    self._add_limit("bypass", units)
        self.kernel.trim_count, self.kernel.trims = len(self._least_trim), packed(rows)

    def _compile_pressure(self) -> None:
        network, terms, ways = self._network, self._terms, []
        if not (limited := [name for name in network.streams if name in terms.most_pressure_drop]):
            return
        drops = np.zeros((2, network.count, len(SideDrop._fields)))
        for name, (at, period) in product(limited, enumerate(terms.periods)):
            side, route = int(terms.profiles[name].kind == "cold"), network.structure.routes[name]
            runs = {unit: at * len(network.units) + network.index[unit] for unit in units_on(route)}
            for unit, run in runs.items():
                drops[side, run] = period.side_drop(unit, network.structure.matches[unit], name)
            for way in ways_through(route):
                ways.append(np.zeros((2, network.count)))
                most = max(terms.most_pressure_drop[name], 1e-6)
                ways[-1][side, [runs[unit] for unit in way]] = 1 / most
                self._add_limit("pump", [name])
        self.kernel.way_count, self.kernel.ways = len(ways), np.array(ways).tobytes()
        self.kernel.drops = drops.tobytes()

    def fitted(self, bought: Collection[Fitting]) -> Fitted:
        """Return the state with just these fittings."""
        held = [not any(fitting in bought for fitting in each) for each in self._remedies]
        return Fitted(tuple(bought), self._price(bought), held, is_decided=True)

    def undecided(self) -> Fitted:
        """Return the state in which only the limits are held that no fitting can lift."""
        return Fitted((), 0.0, [not each for each in self._remedies])

    def needed(self, margins: Floats) -> list[Fitting]:
        broken = (margins < -MARGIN_TOLERANCE).nonzero()[0]
        groups = [self._remedies[row] for row in broken if self._remedies[row]]
        units = [[name for _, name in group] for group in groups if group[0][0] == "bypass"]
        pumps = dict.fromkeys(group[0] for group in groups if group[0][0] == "pump")
        return [*pumps, *(("bypass", unit) for unit in fewest_bypasses(units))]

    def estimate(self, margins: Floats, area_use: Floats, leeway: float) -> float:
        """Return the cost of the fittings, less where a limit is missed by under `leeway`."""
        paid: dict[Fitting, float] = {}
        for row, (margin, remedies) in enumerate(
            zip(margins.tolist(), self._remedies, strict=True)
        ):
            if margin >= 0 or not remedies:
                continue
            price, trim = self._price(remedies[:1]), row - len(self._used)
            charge = price * min(-margin / leeway, 1.0)
            # A unit that does next to nothing can be taken out, and a trim can be kept at a loss.
            if trim < 0:
                charge *= min(area_use.item(self._used[row]) / leeway, 1.0)
            elif trim < len(self._least_trim):
                charge = min(price, self._terms.heat_worth / 2 * -margin * self._least_trim[trim])
            if charge:
                fitting = max(remedies, key=lambda each: paid.get(each, 0.0))
                paid[fitting] = max(paid.get(fitting, 0.0), charge)
        return math.fsum(paid.values())


@lru_cache(maxsize=16384)
def _least_use(
    year: RetrofitTerms, period: RetrofitTerms, unit: str, match: tuple[str, str]
) -> float:
    """In a lone period, a new unit is built to fit."""
    surface = year.surfaces.get(unit)
    is_sized = unit in year.ordered or len(year.periods) > 1
    has_size = surface.installed_area > 0 if surface else is_sized
    return period.least_area_use(unit, match) if has_size else 0.0

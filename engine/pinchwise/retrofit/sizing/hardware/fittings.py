"""Bypasses and pumps in the optimiser. Each limit below must be kept, or a fitting be bought.

A unit must use enough of its area, a stream must keep enough duty in its heaters or coolers, and
every way through a stream must stay within its pressure. A margin is the share by which it does.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.model.routes import units_on
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.practice.bypasses import fewest_bypasses
from pinchwise.retrofit.practice.pressure import ways_through
from pinchwise.retrofit.sizing.hardware.area_costs import AreaCosts
from pinchwise.retrofit.sizing.operation.linearising import RatedPoints, Tangents
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork

# Its kind, which is `bypass` or `pump`, and its unit or stream.
Fitting: TypeAlias = tuple[str, str]
MARGIN_TOLERANCE = 2e-4


@dataclass(frozen=True, slots=True)
class Fitted:
    """The fittings that are bought, and the limits that are `held` for want of one."""

    bought: tuple[Fitting, ...]
    cost: float
    held: NDArray[np.bool_]
    is_decided: bool = False


@dataclass(frozen=True, slots=True)
class MarginRows:
    """Linear margins: `intercepts`, plus slopes against the point and against the added areas."""

    by_point: Floats
    by_added: Floats
    intercepts: Floats


class Fittings:
    def __init__(self, network: Subnetwork) -> None:
        self._network, self._terms = network, network.terms
        # For each limit, the fittings that can be had and would lift it.
        self._remedies: list[list[Fitting]] = []
        self._compile_use()
        self._compile_trim()
        self._compile_pressure()
        self._prices = np.array([self._price(each[:1]) for each in self._remedies])

    @classmethod
    def of(cls, network: Subnetwork) -> "Fittings | None":
        terms = network.terms
        if not (terms.practice.least_area_use or terms.least_trim or terms.most_pressure_drop):
            return None
        fittings = cls(network)
        return fittings if fittings._remedies else None

    def _price(self, fittings: Collection[Fitting]) -> float:
        return math.fsum(self._terms.fitting_cost(*fitting) for fitting in fittings)

    def _add_limit(self, kind: str, subjects: Collection[str]) -> None:
        priced = (name for name in subjects if self._terms.fitting_cost(kind, name) < math.inf)
        self._remedies.append([(kind, name) for name in priced])

    def _compile_use(self) -> None:
        network, terms, units, shares = self._network, self._terms, [], []
        for index, (unit, match) in enumerate(zip(network.units, network.matches, strict=True)):
            surface = terms.surfaces.get(unit)
            has_size = surface.installed_area > 0 if surface else unit in terms.ordered
            if has_size and (share := terms.least_area_use(unit, match)):
                units.append(index)
                shares.append(share)
                self._add_limit("bypass", [unit])
        self._users, self._least_use = np.array(units, dtype=np.intp), np.array(shares)

    def _compile_trim(self) -> None:
        network, terms, structure = self._network, self._terms, self._network.structure
        rows, self._least_trim = [], []
        is_utility = (network.heats == 0).any(axis=0)
        for row, name in enumerate(network.streams):
            units = [
                u for u in units_on(structure.routes[name]) if not is_utility[network.index[u]]
            ]
            if name in terms.least_trim and units and not any(map(terms.has_bypass, units)):
                rows.append(network.balances[row, : network.count] * is_utility)
                self._least_trim.append(terms.least_trim[name])
                self._add_limit("bypass", units)
        self._trim = np.array(rows).reshape(-1, network.count) / np.c_[self._least_trim]

    def _compile_pressure(self) -> None:
        network, terms, ways = self._network, self._terms, []
        # The fields of each side's drop; a side that is not limited loses nothing.
        self._sides = np.zeros((4, 2, network.count))
        self._sides[1] = 1.0
        for name in filter(terms.most_pressure_drop.__contains__, network.streams):
            side, route = int(terms.profiles[name].kind == "cold"), network.structure.routes[name]
            for unit in units_on(route):
                at, drops = network.index[unit], known(terms.practice.pressure)
                surface = terms.surfaces.get(unit)
                self._sides[:, side, at] = drops.of_side(surface, network.matches[at], name)
            for way in ways_through(route):
                ways.append(np.zeros((2, network.count)))
                most = max(terms.most_pressure_drop[name], 1e-6)
                ways[-1][side, [network.index[unit] for unit in way]] = 1 / most
                self._add_limit("pump", [name])
        self._ways = np.array(ways).reshape(-1, 2 * network.count)

    def _drops(self, sample: RatedPoints, costs: AreaCosts) -> tuple[Floats, Floats]:
        """Return each side's drop, and its slope against added area, as (points, 2, units)."""
        bar, share, exponent, area = self._sides
        drops = bar * (self._network.shares(sample.points) / share) ** exponent
        per_area = drops * (area > 0) / (costs.factor * np.maximum(area, 1e-12))
        built = (costs.installed + costs.bought(sample.areas))[:, None]
        return np.where(area > 0, per_area * built, drops), per_area

    def _use(self, sample: RatedPoints, costs: AreaCosts) -> Floats:
        use: Floats = sample.areas[:, self._users] / costs.installed[self._users]
        return use

    def margins(self, sample: RatedPoints, costs: AreaCosts) -> Floats:
        """Return the margins as (points, limits). An idle unit is taken out, and needs nothing."""
        network = self._network
        is_idle = network.idle(sample.points)[:, self._users]
        parts = [
            np.where(is_idle, 1.0, self._use(sample, costs) / self._least_use - 1),
            sample.points[:, : network.count] @ self._trim.T - 1,
        ]
        if len(self._ways):
            drops = self._drops(sample, costs)[0].reshape(len(sample.points), -1)
            parts.append(1 - drops @ self._ways.T)
        return np.concatenate(parts, axis=1)

    def rows(
        self, here: RatedPoints, areas: Tangents, costs: AreaCosts, held: NDArray[np.bool_]
    ) -> MarginRows:
        network, point = self._network, here.points[0]
        users, ways = len(self._users), len(self._ways)
        by_point, by_added = (
            np.zeros((len(held), network.size)),
            np.zeros((len(held), network.count)),
        )
        least = self._least_use * costs.installed[self._users]
        by_point[:users] = areas.slopes[self._users] / least[:, None]
        by_point[users : len(held) - ways, : network.count] = self._trim
        if ways:
            drops, per_area = (part[0] for part in self._drops(here, costs))
            by_share = drops * self._sides[2] / network.shares(here.points)[0]
            by_point[-ways:] = -self._ways @ network.by_fraction(by_share).reshape(-1, network.size)
            by_added[-ways:] = -(self._ways.reshape(ways, 2, -1) * per_area).sum(axis=1)
        intercepts = self.margins(here, costs)[0] - by_point @ point
        intercepts -= by_added @ costs.bought(here.areas[0])
        return MarginRows(by_point[held], by_added[held], intercepts[held])

    def units_held(self, held: NDArray[np.bool_]) -> NDArray[np.intp]:
        """Return the units that have no bypass, and so cannot start from no duty."""
        return self._users[held[: len(self._users)]]

    def fitted(self, bought: Collection[Fitting]) -> Fitted:
        """Return the state with just these fittings."""
        held = [not any(fitting in bought for fitting in each) for each in self._remedies]
        return Fitted(tuple(bought), self._price(bought), np.array(held), is_decided=True)

    def undecided(self) -> Fitted:
        """Return the state in which only the limits are held that no fitting can lift."""
        return Fitted((), 0.0, np.array([not each for each in self._remedies]))

    def needed(self, here: RatedPoints, costs: AreaCosts) -> list[Fitting]:
        broken = (self.margins(here, costs)[0] < -MARGIN_TOLERANCE).nonzero()[0]
        groups = [self._remedies[row] for row in broken if self._remedies[row]]
        units = [[name for _, name in group] for group in groups if group[0][0] == "bypass"]
        pumps = dict.fromkeys(group[0] for group in groups if group[0][0] == "pump")
        return [*pumps, *(("bypass", unit) for unit in fewest_bypasses(units))]

    def estimate(self, here: RatedPoints, costs: AreaCosts, leeway: float) -> float:
        """Return the cost of the fittings, less where a limit is missed by under `leeway`."""
        short = np.maximum(-self.margins(here, costs)[0], 0.0)
        if not short.any():
            return 0.0
        users, trims = len(self._users), len(self._trim)
        charges = self._prices * np.minimum(short / leeway, 1.0)
        # A unit that does next to nothing can be taken out, and a trim can be kept at a loss.
        charges[:users] *= np.minimum(self._use(here, costs)[0] / leeway, 1.0)
        trim = slice(users, users + trims)
        loss = self._terms.heat_worth / 2 * short[trim] * self._least_trim
        charges[trim] = np.minimum(self._prices[trim], loss)
        paid: dict[Fitting, float] = {}
        for row in charges.nonzero()[0].tolist():
            fitting = max(self._remedies[row], key=lambda each: paid.get(each, 0.0))
            paid[fitting] = max(paid.get(fitting, 0.0), charges[row])
        return math.fsum(paid.values())

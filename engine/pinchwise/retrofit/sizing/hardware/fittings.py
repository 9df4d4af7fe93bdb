"""Bypasses and pumps in the optimiser. Each limit below must be kept, or a fitting be bought.

In each period a unit must use enough of its area, a stream must keep enough duty in its heaters or
coolers, and every way through a stream must stay within its pressure. A margin is the share by
which it does.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from itertools import product
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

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
_LEAST_BUILT = 1e-3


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
        """In a lone period, a new unit is built to fit."""
        network, terms, runs, shares = self._network, self._terms, [], []
        for run, index in enumerate(network.hardware.tolist()):
            unit, period = network.units[index], terms.periods[run // len(network.units)]
            surface = terms.surfaces.get(unit)
            is_sized = unit in terms.ordered or network.periods > 1
            has_size = surface.installed_area > 0 if surface else is_sized
            if has_size and (share := period.least_area_use(unit, network.matches[index])):
                runs.append(run)
                shares.append(share)
                self._add_limit("bypass", [unit])
        self._users, self._least_use = np.array(runs, dtype=np.intp), np.array(shares)
        self._used = network.hardware[self._users]

    def _compile_trim(self) -> None:
        network, terms, routes = self._network, self._terms, self._network.structure.routes
        rows, self._least_trim = [], []
        is_utility = (network.heats == 0).any(axis=0)
        balances = network.balances.reshape(network.periods, -1, network.size)
        for row, name in enumerate(network.streams):
            units = [unit for unit in units_on(routes[name]) if not is_utility[network.index[unit]]]
            for period, own in zip(terms.periods, balances, strict=True):
                if name in period.least_trim and units and not any(map(terms.has_bypass, units)):
                    rows.append(own[row, : network.count] * is_utility / period.least_trim[name])
                    self._least_trim.append(period.weight * period.least_trim[name])
                    self._add_limit("bypass", units)
        self._trim = np.array(rows).reshape(-1, network.count)

    def _compile_pressure(self) -> None:
        network, terms, ways = self._network, self._terms, []
        # The fields of each side's drop; a side that is not limited loses nothing.
        self._sides = np.zeros((4, 2, network.count))
        self._sides[1] = 1.0
        limited = filter(terms.most_pressure_drop.__contains__, network.streams)
        for name, (at, period) in product(limited, enumerate(terms.periods)):
            side, route = int(terms.profiles[name].kind == "cold"), network.structure.routes[name]
            runs = {unit: at * len(network.units) + network.index[unit] for unit in units_on(route)}
            for unit, run in runs.items():
                self._sides[:, side, run] = period.side_drop(
                    unit, network.structure.matches[unit], name
                )
            for way in ways_through(route):
                ways.append(np.zeros((2, network.count)))
                most = max(terms.most_pressure_drop[name], 1e-6)
                ways[-1][side, [runs[unit] for unit in way]] = 1 / most
                self._add_limit("pump", [name])
        self._ways = np.array(ways).reshape(-1, 2 * network.count)

    def _built(self, sample: RatedPoints, costs: AreaCosts) -> Floats:
        built = costs.installed + costs.bought(self._network.hardest(sample.areas))
        return np.maximum(built, 1e-9 * costs.typical)

    def _drops(self, sample: RatedPoints, costs: AreaCosts) -> tuple[Floats, Floats]:
        """Return each side's drop, and its slope against added area, as (points, 2, runs)."""
        (bar, share, exponent, area), hardware = self._sides, self._network.hardware
        drops = bar * (self._network.shares(sample.points) / share) ** exponent
        per_area = drops * (area > 0) / (costs.factor[hardware] * np.maximum(area, 1e-12))
        built = self._built(sample, costs)[:, None, hardware]
        return np.where(area > 0, per_area * built, drops), per_area

    def _is_out(self, points: Floats) -> NDArray[np.bool_]:
        """Return the units that idle in every period, and so are taken out."""
        idle = self._network.idle(points).reshape(len(points), self._network.periods, -1)
        return np.asarray(idle.all(axis=1))

    def margins(self, sample: RatedPoints, costs: AreaCosts) -> Floats:
        """Return the margins as (points, limits)."""
        network = self._network
        use = sample.areas[:, self._users] / self._built(sample, costs)[:, self._used]
        parts = [
            np.where(self._is_out(sample.points)[:, self._used], 1.0, use / self._least_use - 1),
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
        by_point = np.zeros((len(held), network.size))
        by_added = np.zeros((len(held), len(network.units)))
        margins, built = self.margins(here, costs)[0], self._built(here, costs)[0, self._used]
        # A new unit that has no area yet is measured against what it may come to.
        built = np.maximum(built, _LEAST_BUILT * costs.typical[self._used])
        by_point[:users] = areas.slopes[self._users] / (self._least_use * built)[:, None]
        by_added[np.arange(users), self._used] = -1 / built
        by_point[users : len(held) - ways, : network.count] = self._trim
        if ways:
            drops, per_area = (part[0] for part in self._drops(here, costs))
            by_share = drops * self._sides[2] / network.shares(here.points)[0]
            by_point[-ways:] = -self._ways @ network.by_fraction(by_share).reshape(-1, network.size)
            by_run = (self._ways.reshape(ways, 2, -1) * per_area).sum(axis=1)
            by_added[-ways:] = -network.by_period(by_run).sum(axis=1)
        bought = costs.bought(network.hardest(here.areas[0]))
        intercepts = margins - by_point @ point - by_added @ bought
        return MarginRows(by_point[held], by_added[held], intercepts[held])

    def runs_held_out(self, here: RatedPoints, held: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Return the runs of the units that are out, and that could not start without a bypass."""
        lacks_bypass = np.zeros(len(self._network.units), dtype=bool)
        lacks_bypass[self._used[held[: len(self._users)]]] = True
        return (lacks_bypass & self._is_out(here.points)[0])[self._network.hardware]  # type: ignore[no-any-return]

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
        use = self._network.hardest(here.areas[0]) / self._built(here, costs)[0]
        charges[:users] *= np.minimum(use[self._used] / leeway, 1.0)
        trim = slice(users, users + trims)
        loss = self._terms.heat_worth / 2 * short[trim] * self._least_trim
        charges[trim] = np.minimum(self._prices[trim], loss)
        paid: dict[Fitting, float] = {}
        for row in charges.nonzero()[0].tolist():
            fitting = max(self._remedies[row], key=lambda each: paid.get(each, 0.0))
            paid[fitting] = max(paid.get(fitting, 0.0), charges[row])
        return math.fsum(paid.values())

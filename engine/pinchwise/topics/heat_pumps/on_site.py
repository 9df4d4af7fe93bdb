"""A heat pump between a cooler or a vent and a heater of the plant as it really runs."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from pinchwise.economics.money import Limits, Valuation
from pinchwise.inference.facts import Fact
from pinchwise.model.case import KINDS
from pinchwise.model.constants import KELVIN
from pinchwise.numerics.arrays import Floats
from pinchwise.plan.heat_left import HeatLeft, PlantLeft
from pinchwise.plan.items import ELECTRICITY, BuildOrder, PricedItem, Repricer
from pinchwise.topics.heat_pumps.case import HeatPump

_SHARES_OF_SPAN = np.linspace(0, 1, 13)
_LEAST_LIFT = 5.0  # K


class PumpCost(NamedTuple):
    """Each kW costs `per_kw`, and `per_kelvin` more for each kelvin above `usual` °C."""

    fixed: float
    per_kw: float
    per_kelvin: float = 0.0
    usual: float = 0.0

    def of_a_kw(self, condenser: Floats) -> Floats:
        return self.per_kw + self.per_kelvin * np.maximum(condenser - self.usual, 0)

    def of(self, size: float, condenser: float) -> float:
        return self.fixed + size * float(self.of_a_kw(np.array(condenser)))


class SitedPump(NamedTuple):
    """`delivered` is the kW in each period, and `size` the most that it can deliver.

    `rank` is its NPV if that is positive, and else its payback with a minus sign.
    """

    is_within_limits: bool
    rank: float
    sources: tuple[str, ...]
    sinks: tuple[str, ...]
    evaporator: float
    condenser: float
    cop: float
    size: float
    delivered: tuple[float, ...]


@dataclass(kw_only=True)
class PumpOnSite(Repricer):
    """It joins one cooler or vent to one heater; at stated temperatures, all that it reaches.

    `state` makes a fact of a design, given its premises. `grid_tonnes` is for a kW and year.
    """

    subject: str
    pump: HeatPump
    cost: PumpCost
    valuation: Valuation
    power_price: float
    grid_tonnes: float | None
    approach: float
    limits_of_cycle: tuple[float, float, float]  # coldest evaporator, hottest condenser, most lift
    is_open: Callable[[HeatLeft], bool]
    forbidden: Container[frozenset[str]]
    state: Callable[[SitedPump, PlantLeft, list[Fact]], Fact]
    order = BuildOrder.HEAT_PUMP
    can_shrink = True

    def best(self, plant: PlantLeft, limits: Limits) -> SitedPump | None:
        """Return the design of highest NPV that saves anything, within the limits if one is."""
        found = (self._between(plant, *pair, limits) for pair in self._pairs(plant))
        return max(filter(None, found), key=lambda each: each[:2], default=None)

    def _pairs(self, plant: PlantLeft) -> Iterator[tuple[tuple[str, ...], tuple[str, ...]]]:
        heats = {h.unit: h for period in plant.periods for h in period.heats if self.is_open(h)}
        hot, cold = ([heat for heat in heats.values() if heat.kind == kind] for kind in KINDS)
        pairs = [
            (a, b)
            for a, b in product(hot, cold)
            if frozenset((a.stream, b.stream)) not in self.forbidden
        ]
        if self.pump.evaporator is None or self.pump.condenser is None:
            yield from (((source.unit,), (sink.unit,)) for source, sink in pairs)
        elif pairs:
            sources, sinks = (tuple(dict.fromkeys(p[side].unit for p in pairs)) for side in (0, 1))
            yield sources, sinks

    def _levels(
        self, plant: PlantLeft, units: Sequence[str], stated: float | None, sign: int
    ) -> Floats:
        if stated is not None:
            return np.array([stated])
        corners = [t for p in plant.periods for h in p.heats if h.unit in units for t in h.corners]
        coldest, hottest, _ = self.limits_of_cycle
        levels = np.concatenate((corners, min(corners) + np.ptp(corners) * _SHARES_OF_SPAN))
        return np.unique((levels + sign * self.approach).clip(coldest, hottest).round(2))

    def _reach(
        self, plant: PlantLeft, units: Sequence[str], levels: Floats
    ) -> tuple[Floats, Floats]:
        """Return the kW that the units have at each level, and its mean price, by period."""
        heat, worth = np.zeros((2, len(plant.periods), len(levels)))
        for at, period in enumerate(plant.periods):
            for each in (each for each in period.heats if each.unit in units):
                own = each.until(levels)
                heat[at], worth[at] = heat[at] + own, worth[at] + own * each.price
        return heat, worth / np.maximum(heat, 1e-300)

    def _between(
        self, plant: PlantLeft, sources: tuple[str, ...], sinks: tuple[str, ...], limits: Limits
    ) -> SitedPump | None:
        """The axes are the size tried, the period, the evaporator and the condenser."""
        pump, gap = self.pump, self.approach
        low = self._levels(plant, sources, pump.evaporator, -1)
        high = self._levels(plant, sinks, pump.condenser, 1)
        lift = high - low[:, None]
        is_stated = pump.evaporator is not None and pump.condenser is not None
        # Heat that arrives hotter than the condenser needs an exchanger, and no pump.
        hottest = max(h.corners[0] for p in plant.periods for h in p.heats if h.unit in sources)
        is_needed = (lift >= _LEAST_LIFT) & ((high > hottest) | (pump.condenser is not None))
        if not (allowed := is_stated | is_needed & (lift <= self.limits_of_cycle[2])).any():
            return None
        ratio = np.maximum(lift, 1e-3) / (low[:, None] + KELVIN) / (pump.efficiency or 1.0)
        cop = np.full(lift.shape, pump.cop) if pump.cop else 1 + 1 / ratio
        gives, cooling = (each[:, :, None] for each in self._reach(plant, sources, low + gap))
        takes, heating = (each[:, None, :] for each in self._reach(plant, sinks, high - gap))
        margin = heating + cooling * (1 - 1 / cop) - self.power_price / cop
        most = np.minimum(takes, gives * cop / (cop - 1)) * (margin > 0) * allowed
        per_kw = self.cost.of_a_kw(high)
        affordable = max(limits.investment - self.cost.fixed, 0) / per_kw.clip(1e-9) * (1 - 1e-9)
        sizes = np.full((1, *lift.shape), pump.duty) if pump.duty else np.minimum(most, affordable)
        weights = np.array([each.period.weight for each in plant.periods])[:, None, None]
        delivered = np.minimum(sizes[:, None], most)
        saving, capital = (
            (delivered * margin * weights).sum(axis=1),
            self.cost.fixed + per_kw * sizes,
        )
        npv = saving * self.valuation.saving_factor() - capital * self.valuation.capital_factor()
        fits = capital <= np.minimum(limits.investment, limits.payback * np.maximum(saving, 1e-300))
        # Where nothing pays, the one that comes nearest is of more use than the smallest.
        rank = np.where(npv > 0, npv, -capital / np.maximum(saving, 1e-30))
        at = np.unravel_index(
            np.lexsort((rank.ravel(), (fits & (npv > 0)).ravel(), saving.ravel() > 0))[-1],
            npv.shape,
        )
        if saving[at] <= 0:
            return None
        figures = map(float, (low[at[1]], high[at[2]], cop[at[1:]], sizes[at]))
        runs = tuple(delivered[at[0], :, at[1], at[2]].tolist())
        evaporator, condenser, own_cop, size = figures
        is_good = bool(fits[at] and npv[at] > 0)
        return SitedPump(
            is_good, float(rank[at]), sources, sinks, evaporator, condenser, own_cop, size, runs
        )

    def price(self, plant: PlantLeft, limits: Limits) -> PricedItem | None:
        return self.item(plant, design) if (design := self.best(plant, limits)) else None

    def item(self, plant: PlantLeft, design: SitedPump) -> PricedItem:
        periods, power = [], 0.0
        for period, delivered in zip(plant.periods, design.delivered, strict=True):
            taken: dict[HeatLeft, float] = {}
            for units, level, heat in (
                (
                    design.sources,
                    design.evaporator + self.approach,
                    delivered * (1 - 1 / design.cop),
                ),
                (design.sinks, design.condenser - self.approach, delivered),
            ):
                own = {h: float(h.until(np.array(level))) for h in period.heats if h.unit in units}
                taken |= {h: most * heat / sum(own.values()) for h, most in own.items() if heat}
            periods.append(period.without(taken))
            power += period.period.weight * delivered / design.cop
        after = plant.with_periods(periods)
        falls, savings = plant.falls_to(after)
        return PricedItem(
            subject=self.subject,
            capital=self.cost.of(design.size, design.condenser),
            savings=savings | {ELECTRICITY: -power * self.power_price},
            falls=falls,
            co2=None if self.grid_tonnes is None else -power * self.grid_tonnes,
            after=after,
            describe=partial(self.state, design, plant),
        )

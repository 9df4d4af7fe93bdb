"""A machine that gives heat to a plant's heaters, or takes it from its coolers, at any size."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pinchwise.economics.money import Limits, Valuation
from pinchwise.model.case import Kind
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.roots import last_true
from pinchwise.pinch.table_edits import HeatLoad
from pinchwise.plan.heat_left import HeatLeft, PeriodLeft, PlantLeft
from pinchwise.plan.items import BuildOrder, PricedItem, Repricer

_HAIR = 1e-6  # K


@dataclass(kw_only=True)
class LoadMachine(Repricer):
    """`loads` are its stretches of heat at a size of 1: positive where it gives heat.

    `earns` returns, for a size, its own money a year by price and its tonnes of CO2, if known.
    """

    subject: str
    loads: Sequence[HeatLoad]
    approach: float
    valuation: Valuation
    earns: Callable[[float], tuple[Mapping[str, float], float | None]]
    capital: Callable[[float], float]
    largest: float = np.inf
    order = BuildOrder.MACHINE
    can_shrink = True
    prices_year = False

    @property
    def _served(self) -> Kind:
        return "cold" if self.loads[0][2] > 0 else "hot"

    @property
    def _sign(self) -> int:
        return 1 if self._served == "cold" else -1

    def _open(self, period: PeriodLeft) -> list[HeatLeft]:
        """Heat that earns a credit today is left where it is."""
        return [heat for heat in period.heats if heat.kind == self._served and heat.price >= 0]

    def _most(self, period: PeriodLeft) -> float:
        """Whatever the machine has short of each temperature, the streams must take short of it."""
        heats, sign = self._open(period), self._sign
        ends = [sign * end for one, other, _ in self.loads for end in (one, other)]
        ends += [sign * corner + self.approach for heat in heats for corner in heat.corners]
        levels = np.array([end + side for end in ends for side in (-_HAIR, _HAIR)])
        own: Floats = np.zeros(len(levels))
        for one, other, load in self.loads:
            low, high = sorted((sign * one, sign * other))
            own = own + abs(load) * np.clip((levels - low) / max(high - low, _HAIR), 0, 1)
        taken = sum((heat.until(sign * (levels - self.approach)) for heat in heats), 0 * levels)
        return min(float((taken[own > 0] / own[own > 0]).min()), self.largest)

    def _taken(self, period: PeriodLeft, size: float) -> dict[HeatLeft, float]:
        """The heat goes to the streams that are easiest to reach."""
        heats, sign = self._open(period), self._sign
        wanted = size * sum(abs(load) for *_, load in self.loads)
        levels = sorted(
            sign * corner + side for h in heats for corner in h.corners for side in (-_HAIR, 0)
        )
        reached = np.array([heat.until(sign * np.array(levels)) for heat in heats])
        return {
            h: float(np.interp(wanted, reached.sum(axis=0), own))
            for h, own in zip(heats, reached, strict=True)
        }

    def price(self, plant: PlantLeft, limits: Limits) -> PricedItem | None:
        most = [self._most(period) for period in plant.periods]
        if self.capital(0.0) > limits.investment or not (largest := max(most, default=0.0)):
            return None
        if self.capital(largest) > limits.investment:
            largest = last_true(lambda size: self.capital(size) <= limits.investment, 0.0, largest)
        items = (
            self._at(plant, size, most) for size in sorted({min(m, largest) for m in most} - {0})
        )
        return max(
            items,
            key=lambda i: (
                not limits.excess(i.capital, i.saving),
                self.valuation.npv(i.capital, i.saving),
            ),
            default=None,
        )

    def _at(self, plant: PlantLeft, size: float, most: Sequence[float]) -> PricedItem:
        periods, own = [], dict[str, float]()
        co2: float | None = 0.0
        for period, fitting in zip(plant.periods, most, strict=True):
            running = min(size, fitting)
            taken, (money, tonnes) = (
                self._taken(period, running) if running else {},
                self.earns(running),
            )
            is_on = sum(heat.price * q for heat, q in taken.items()) + sum(money.values()) > 0
            periods.append(period.without(taken) if is_on else period)
            if is_on:
                weight = period.period.weight
                own |= {key: own.get(key, 0.0) + weight * value for key, value in money.items()}
                co2 = None if co2 is None or tonnes is None else co2 + weight * tonnes
        after = plant.with_periods(periods)
        falls, savings = plant.falls_to(after)
        return PricedItem(
            subject=self.subject,
            capital=self.capital(size),
            savings=savings | own,
            falls=falls,
            co2=co2,
            after=after,
        )

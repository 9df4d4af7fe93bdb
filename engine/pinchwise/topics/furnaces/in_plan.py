"""Better firing, at the load that the rest of a plan leaves."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from pinchwise.economics.money import Limits
from pinchwise.model.case import known
from pinchwise.plan.heat_left import PlantLeft
from pinchwise.plan.items import BuildOrder, PricedItem, Repricer


@dataclass(kw_only=True)
class FiringMeasure(Repricer):
    """It saves the share `fuel_saved` of a furnace's fuel. It is sized for the first period.

    The furnace does `duty` today, when its utility has the load `load`, and takes the share
    `share` of any change in that. `capital` is a function of the share of `duty` that is left.
    """

    subject: str
    utility: str
    duty: float
    load: float
    share: float
    fuel_saved: float
    tonnes_per_kw: float
    capital: Callable[[float], float]
    order = BuildOrder.FIRING

    def duties(self, plant: PlantLeft) -> list[float]:
        changes = (period.loads[self.utility] - self.load for period in plant.periods)
        return [max(self.duty + self.share * change, 0.0) for change in changes]

    def price(self, plant: PlantLeft, limits: Limits) -> PricedItem | None:
        duties = self.duties(plant)
        if duties[0] <= 1e-9 * self.duty:
            return None
        spared = [
            (left.period, left.period.weight * self.fuel_saved * min(duty, duties[0]))
            for left, duty in zip(plant.periods, duties, strict=True)
        ]
        saving = math.fsum(heat * known(p.case.utility[self.utility].price) for p, heat in spared)
        return PricedItem(
            subject=self.subject,
            capital=self.capital(duties[0] / self.duty),
            savings={self.utility: saving},
            co2=self.tonnes_per_kw * math.fsum(heat for _, heat in spared),
            after=plant,
        )

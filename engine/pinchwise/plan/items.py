"""An item of a plan, and what a measure must offer to be priced after other items."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum

from pinchwise.economics.money import Limits
from pinchwise.inference.facts import Fact
from pinchwise.plan.heat_left import PlantLeft

ELECTRICITY, OTHER = "electricity", "other"


class BuildOrder(IntEnum):
    """Demand is cut first, and what supplies the rest is improved last."""

    APART = 0
    LEVELS = 1
    STORE = 2
    HEAT_PUMP = 3
    MACHINE = 4
    FIRING = 5


@dataclass(frozen=True, kw_only=True)
class PricedItem:
    """`savings` is money a year, by utility, `ELECTRICITY` or `OTHER`; `falls` is kW by utility.

    `co2` is the tonnes a year beyond those of the `falls`, if known. `describe` states the item's
    own design as a fact, given its premises.
    """

    subject: str
    capital: float
    savings: Mapping[str, float]
    after: PlantLeft
    falls: Mapping[str, float] = field(default_factory=dict)
    co2: float | None = 0.0
    describe: Callable[[list[Fact]], Fact] | None = None

    @property
    def saving(self) -> float:
        return math.fsum(self.savings.values())


class Repricer(ABC):
    """Sizes and prices one measure on whatever the plant has left."""

    subject: str
    order: BuildOrder
    can_shrink = False  # to fit a budget
    prices_year = True  # on today's plant it gives the measure's own saving, over all periods

    @abstractmethod
    def price(self, plant: PlantLeft, limits: Limits) -> PricedItem | None:
        """Return None if nothing is left for it to do. `limits` has what is left of the budget."""


@dataclass
class FixedMeasure(Repricer):
    """A measure that no other item of the same plan affects."""

    subject: str
    capital: float
    saving: float
    co2: float | None
    order = BuildOrder.APART

    def price(self, plant: PlantLeft, limits: Limits) -> PricedItem:
        savings = {OTHER: self.saving}
        return PricedItem(
            subject=self.subject, capital=self.capital, savings=savings, after=plant, co2=self.co2
        )

"""The measures that add most to a proposal, or to none, within the limits."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

from pinchwise.economics.money import Limits, Valuation
from pinchwise.plan.heat_left import PlantLeft
from pinchwise.plan.items import PricedItem, Repricer

_MOST_PRICINGS = 20_000


@dataclass
class MeasureChoice:
    """Branch and bound over the measures in the order of building.

    The bound takes a measure to be worth no more after other measures than it is before them. A
    measure is left out if it adds less than `least_share` of what the best item is worth.
    """

    valuation: Valuation
    limits: Limits
    most_changes: float
    excludes: Callable[[str, str], bool]
    least_share: float = 0.0

    def npv(self, items: Collection[PricedItem]) -> float:
        return math.fsum(self.valuation.npv(item.capital, item.saving) for item in items)

    def best(
        self, plant: PlantLeft, measures: Sequence[Repricer], built: Sequence[PricedItem] = ()
    ) -> list[PricedItem]:
        budget = self.limits.investment - math.fsum(item.capital for item in built)
        self._least = self.least_share * max(self.npv(built), 0.0)
        # One that loses money by itself is tried no further.
        pairs = [(each, item) for each in measures if (item := self._priced(each, plant, budget))]
        self._least = max([self._least, *(self.least_share * self.npv([i]) for _, i in pairs)])
        pairs = [pair for pair in pairs if self.npv(pair[1:]) > self._least]
        pairs.sort(key=lambda pair: (pair[0].order, -self.npv(pair[1:])))
        self._pairs, self._plant = pairs, plant
        self._best: list[PricedItem] = []
        self._pricings = 0
        self._extend([], plant, budget, 0)
        return self._best

    def _priced(self, measure: Repricer, plant: PlantLeft, budget: float) -> PricedItem | None:
        limits = replace(self.limits, investment=budget)
        item = measure.price(plant, limits)
        if item is None or limits.excess(item.capital, item.saving):
            return None
        if self.npv([item]) <= self._least:
            return None
        return item if item.after.changes <= max(self.most_changes, plant.changes) else None

    def _extend(
        self, chosen: list[PricedItem], plant: PlantLeft, budget: float, start: int
    ) -> None:
        if self.npv(chosen) > self.npv(self._best):
            self._best = chosen
        open_ones = [
            (at, measure, alone)
            for at, (measure, alone) in enumerate(self._pairs[start:], start)
            if not any(self.excludes(measure.subject, item.subject) for item in chosen)
        ]
        for place, (at, measure, alone) in enumerate(open_ones):
            rest = [item for _, _, item in open_ones[place:]]
            if (
                self.npv([*chosen, *rest]) <= self.npv(self._best)
                or self._pricings > _MOST_PRICINGS
            ):
                return
            for item in self._sizes(measure, alone, plant, budget, rest[1:]):
                self._extend([*chosen, item], item.after, budget - item.capital, at + 1)

    def _sizes(
        self,
        measure: Repricer,
        alone: PricedItem,
        plant: PlantLeft,
        budget: float,
        later: Sequence[PricedItem],
    ) -> list[PricedItem]:
        """One that can shrink is also tried at sizes that leave money for the later ones."""
        self._pricings += 1
        is_same = plant is self._plant and alone.capital <= budget
        if not (item := alone if is_same else self._priced(measure, plant, budget)):
            return []
        wanted = {math.fsum(each.capital for each in later), *(each.capital for each in later)}
        left = [budget - sum_ for sum_ in sorted(wanted) if 0 < budget - sum_ < item.capital]
        smaller = (self._priced(measure, plant, each) for each in left if measure.can_shrink)
        return [item, *filter(None, smaller)]

import itertools
import math
from dataclasses import dataclass
from random import Random

import pytest
from pytest import approx

from pinchwise.economics.money import Limits, Valuation
from pinchwise.plan.combinations import MeasureChoice
from pinchwise.plan.heat_left import PlantLeft
from pinchwise.plan.items import BuildOrder, FixedMeasure, PricedItem, Repricer

FIVE_YEARS = Valuation(0, 5)


@dataclass(frozen=True, eq=False)
class Billed(PlantLeft):
    bill: float = 100.0


@dataclass
class ShareOfBill(Repricer):
    subject: str
    order: BuildOrder
    capital: float
    share: float

    def price(self, plant, limits):
        saving = self.share * plant.bill
        after = Billed((), bill=plant.bill - saving)
        return PricedItem(
            subject=self.subject, capital=self.capital, savings={"heat": saving}, after=after
        )


def best_by_trying_all(measures, limits, excluded):
    best = 0
    for count in range(len(measures) + 1):
        for chosen in itertools.combinations(sorted(measures, key=lambda m: m.order), count):
            bill, npv = 100, 0
            for each in chosen:
                is_quick = each.capital <= limits.payback * each.share * bill
                npv += 5 * each.share * bill - each.capital if is_quick else -math.inf
                bill *= 1 - each.share
            names = {each.subject for each in chosen}
            is_allowed = not any(pair <= names for pair in excluded)
            if is_allowed and sum(each.capital for each in chosen) <= limits.investment:
                best = max(best, npv)
    return best


@pytest.mark.parametrize("seed", range(60))
def test_the_choice_equals_brute_force(seed):
    rng = Random(seed)
    measures = [
        ShareOfBill(f"M{order}", order, rng.uniform(5, 90), rng.uniform(0.02, 0.4))
        for order in rng.sample(list(BuildOrder), 6)
    ]
    excluded = [{m.subject for m in rng.sample(measures, 2)} for _ in range(rng.randrange(3))]
    limits = Limits(rng.choice([2, 4, math.inf]), rng.choice([60, 120, math.inf]))
    choice = MeasureChoice(FIVE_YEARS, limits, math.inf, lambda *pair: set(pair) in excluded)
    found = choice.best(Billed(()), measures)
    assert choice.npv(found) == approx(best_by_trying_all(measures, limits, excluded))


def test_a_trifle_is_no_project():
    measures = [FixedMeasure("large", 1000, 1000, 0), FixedMeasure("trifle", 5, 5, 0)]
    choice = MeasureChoice(FIVE_YEARS, Limits(), math.inf, lambda *_: False, least_share=0.01)
    assert [item.subject for item in choice.best(PlantLeft(()), measures)] == ["large"]

import math

import pytest
from pytest import approx

from pinchwise.economics.money import Valuation
from pinchwise.plan.ranges import CAPITAL, ENERGY, UncertainItem, simulate

NINETIETH = 1.2816  # standard deviations


@pytest.mark.parametrize("interest", [0, 0.03, 0.1])
def test_npv_is_the_sum_of_the_years(interest):
    capital, saving, own = 1000, 400, 1000 * (1 - 0.3)
    expected = -own
    for year in range(1, 9):
        gain = saving * 1.03 ** (year - 1) - 0.02 * capital
        expected += (gain - 0.25 * (gain - own / 8)) / (1 + interest) ** year
    valuation = Valuation(interest, 8, escalation=0.03, maintenance=0.02, tax=0.25, grant=0.3)
    assert valuation.npv(capital, saving) == approx(expected)
    assert valuation.cash_flow(capital, saving)[-1].discounted_cumulative == approx(expected)


def test_one_uncertain_price_gives_log_normal_percentiles():
    found = simulate([UncertainItem(100, 50, 0, capital_spread=0)], Valuation(0, 5), 0.2, 0)
    low, high = math.exp(-0.2 * NINETIETH), math.exp(0.2 * NINETIETH)
    assert found.npv == approx((250 * low - 100, 250 * high - 100), rel=0.03)
    assert found.payback == approx((2 / high, 2 / low), rel=0.02)
    assert [each.input for each in found.uncertainties] == [ENERGY]


def test_the_widest_input_comes_first():
    found = simulate([UncertainItem(200, 50, 0, capital_spread=0.5)], Valuation(0, 5), 0.1, 0)
    assert [each.input for each in found.uncertainties] == [CAPITAL, ENERGY]

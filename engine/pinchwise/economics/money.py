"""An investment now against a level yearly saving."""

import math
from dataclasses import dataclass

from pinchwise.model.record.proposals import CashFlow, Scenario
from pinchwise.numerics.roots import last_true


def annuity(interest: float, years: float) -> float:
    """Return the present value of 1 a year, paid at each year's end.

    >>> round(annuity(0.1, 5), 4), annuity(0, 5)
    (3.7908, 5)
    """
    return -math.expm1(-years * math.log1p(interest)) / interest if interest else years


def payback(capital: float, saving: float) -> float | None:
    """Return the years that a saving takes to repay its capital; None if it never does.

    >>> payback(40_000, 16_000), payback(10_000, -8_000)
    (2.5, None)
    """
    return capital / saving if saving > 0 else None


def internal_rate(capital: float, saving: float, years: float) -> float | None:
    """Return the interest at which NPV is zero; None without both capital and a saving.

    >>> round(internal_rate(3790.8, 1000, 5), 4)
    0.1
    """
    if capital <= 0 or saving <= 0:
        return None
    return last_true(
        lambda rate: saving * annuity(rate, years) >= capital, -0.95, saving / capital + 1
    )


def cash_flow(capital: float, saving: float, interest: float, years: float) -> tuple[CashFlow, ...]:
    rows = [CashFlow(year=0, cash=-capital, cumulative=-capital, discounted_cumulative=-capital)]
    for whole_year in range(1, math.ceil(years) + 1):
        year = min(whole_year, years)
        rows.append(
            CashFlow(
                year=year,
                cash=saving * (year - rows[-1].year),
                cumulative=saving * year - capital,
                discounted_cumulative=saving * annuity(interest, year) - capital,
            )
        )
    return tuple(rows)


def scenarios(capital: float, saving: float, worth: float, swing: float) -> tuple[Scenario, ...]:
    """Vary the energy price, the capital, and both for the worse. `worth` is the annuity."""
    steps = [1 + swing * step for step in (-2, -1, 1, 2)]
    factors = [(1.0, 1.0), *((f, 1.0) for f in steps), *((1.0, f) for f in steps[1:])]
    return tuple(
        Scenario(
            energy_price=energy,
            capital_cost=cost,
            payback=payback(cost * capital, energy * saving),
            npv=worth * energy * saving - cost * capital,
        )
        for energy, cost in [*factors, (1 - swing, 1 + swing)]
    )


@dataclass(frozen=True)
class Limits:
    payback: float = math.inf
    investment: float = math.inf
    enlarged: float = math.inf  # units

    def excess(self, capital: float, saving: float) -> float:
        """Return by how much a capital passes what the limits allow for its saving."""
        repaid = math.inf if math.isinf(self.payback) else self.payback * max(saving, 0.0)
        return max(capital - min(self.investment, repaid), 0.0)


def price_in_period(new: float, first: float | None, own: float | None) -> float:
    """Return a period's price when that of the first period changes: it changes in proportion.

    >>> price_in_period(300, 200, 240), price_in_period(10, 0, 0)
    (360.0, 10)
    """
    return new * (own / first) if first and own is not None else new + (own or 0)

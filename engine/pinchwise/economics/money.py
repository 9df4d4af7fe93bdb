"""An investment now against a level yearly saving."""

import math
from dataclasses import dataclass, replace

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


@dataclass(frozen=True)
class Valuation:
    """How savings and capital count in an NPV. All but `years` are shares.

    Energy prices rise by `escalation` from the second year. `maintenance` is yearly, on the whole
    capital. What the `grant` leaves of the capital is written off against `tax` in equal parts.
    """

    interest: float
    years: float
    escalation: float = 0.0
    maintenance: float = 0.0
    tax: float = 0.0
    grant: float = 0.0

    def saving_factor(self, until: float | None = None) -> float:
        """Return the present value of saving 1 in the first year, over the life or a part of it."""
        growth = 1 + self.escalation
        rate = (1 + self.interest) / growth - 1 if self.escalation else self.interest
        return (1 - self.tax) * annuity(rate, self.years if until is None else until) / growth

    def capital_factor(self, until: float | None = None) -> float:
        """Return the present cost of investing 1."""
        level = annuity(self.interest, self.years if until is None else until)
        upkeep = self.maintenance * (1 - self.tax) * level
        return (1 - self.grant) * (1 - self.tax * level / self.years) + upkeep

    def npv(self, capital: float, saving: float, until: float | None = None) -> float:
        """
        >>> round(Valuation(0.1, 5).npv(3000, 1000), 1), Valuation(0, 5, tax=0.2).npv(3000, 1000)
        (790.8, 1600.0)
        """
        return saving * self.saving_factor(until) - capital * self.capital_factor(until)

    def internal_rate(self, capital: float, saving: float) -> float | None:
        """Return the interest at which NPV is zero; None without both capital and a gain.

        >>> round(Valuation(0, 5).internal_rate(3790.8, 1000), 4)
        0.1
        """
        if capital <= 0 or saving <= self.maintenance * capital:
            return None
        highest = saving / (capital * (1 - self.grant)) + 1 + self.escalation
        return last_true(
            lambda rate: replace(self, interest=rate).npv(capital, saving) >= 0, -0.95, highest
        )

    def cash_flow(self, capital: float, saving: float) -> tuple[CashFlow, ...]:
        plain, rows = replace(self, interest=0.0), list[CashFlow]()
        for whole_year in range(math.ceil(self.years) + 1):
            year = min(whole_year, self.years)
            cumulative = plain.npv(capital, saving, year)
            rows.append(
                CashFlow(
                    year=year,
                    cash=cumulative - (rows[-1].cumulative if rows else 0.0),
                    cumulative=cumulative,
                    discounted_cumulative=self.npv(capital, saving, year),
                )
            )
        return tuple(rows)

    def scenarios(self, capital: float, saving: float, swing: float) -> tuple[Scenario, ...]:
        """Vary the energy price, the capital, and both for the worse."""
        steps = [1 + swing * step for step in (-2, -1, 1, 2)]
        factors = [(1.0, 1.0), *((f, 1.0) for f in steps), *((1.0, f) for f in steps[1:])]
        return tuple(
            Scenario(
                energy_price=energy,
                capital_cost=cost,
                payback=payback(cost * capital, energy * saving),
                npv=self.npv(cost * capital, energy * saving),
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

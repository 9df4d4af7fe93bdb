"""The range of a plan's NPV and payback, by a seeded simulation with its hardware fixed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from pinchwise.economics.money import Valuation
from pinchwise.model.record.plan import Uncertainty
from pinchwise.numerics.arrays import Floats

ENERGY, POWER, CAPITAL = "the price of heat", "the price of power", "the cost of the equipment"
FILMS, READINGS = "the film coefficients", "the readings"
_INPUTS = (ENERGY, POWER, CAPITAL, FILMS, READINGS)
_DRAWS, _PERCENTILES = 4000, (10, 90)


class UncertainItem(NamedTuple):
    """`heat` and `power` are its yearly savings at those two prices. The rest are shares.

    `film_slope` is the share of its saving that it loses for each share by which U falls short.
    """

    capital: float
    heat: float
    power: float
    capital_spread: float
    film_slope: float = 0.0
    reading_spread: float = 0.0


class PlanRange(NamedTuple):
    npv: tuple[float, float]
    payback: tuple[float | None, float | None]
    uncertainties: tuple[Uncertainty, ...]


def simulate(
    items: Sequence[UncertainItem], valuation: Valuation, price_spread: float, film_spread: float
) -> PlanRange:
    """Every factor is log-normal about its estimate. Better films are not counted on."""
    draws = dict(zip(_INPUTS, np.random.default_rng(0).standard_normal((5, _DRAWS)), strict=True))

    def outcome(varied: Mapping[str, Floats]) -> tuple[Floats, Floats]:
        z = dict.fromkeys(_INPUTS, np.zeros(_DRAWS)) | dict(varied)
        heat, power = (np.exp(price_spread * z[name]) for name in (ENERGY, POWER))
        short = np.maximum(1 - np.exp(film_spread * z[FILMS]), 0)
        capital, saving = np.zeros(_DRAWS), np.zeros(_DRAWS)
        for item in items:
            size = (1 - item.film_slope * short) * np.exp(item.reading_spread * z[READINGS])
            saving = saving + size * (item.heat * heat + item.power * power)
            capital = capital + item.capital * np.exp(item.capital_spread * z[CAPITAL])
        return capital, saving

    def npv_range(capital: Floats, saving: Floats) -> tuple[float, float]:
        npvs = saving * valuation.saving_factor() - capital * valuation.capital_factor()
        low, high = np.percentile(npvs, _PERCENTILES).tolist()
        return low, high

    capital, saving = outcome(draws)
    years = np.divide(capital, saving, out=np.full(_DRAWS, np.inf), where=saving > 0)
    soon, late = np.percentile(years, _PERCENTILES, method="nearest").tolist()
    alone = [Uncertainty(input=n, npv_range=npv_range(*outcome({n: z}))) for n, z in draws.items()]
    moving = [each for each in alone if each.npv_range[1] > each.npv_range[0]]
    return PlanRange(
        npv_range(capital, saving),
        (soon if soon < np.inf else None, late if late < np.inf else None),
        tuple(sorted(moving, key=lambda each: each.npv_range[0] - each.npv_range[1])),
    )

"""Every unit's options for area as arrays, and the costs that follow from a choice among them."""

from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.practice.area import AreaOption, upgrade_factor
from pinchwise.retrofit.sizing.hardware.area_costs import AreaCosts, Bend
from pinchwise.retrofit.sizing.operation.runs import Runs
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.terms import RetrofitTerms

# Before a unit has any area, its slope is taken at this share of its largest duty, at this U·ΔT.
_TYPICAL_SHARE = 0.3
_TYPICAL_FLUX = 8.0
_ROUNDING = 1e-9


@lru_cache(maxsize=4096)
def _options(
    terms: RetrofitTerms, unit: str, match: tuple[str, str], shells: int
) -> tuple[list[AreaOption], list[tuple[float, ...]]]:
    """An upgrade counts as more area, so the rows are in the area that is needed without it."""
    options, rows = terms.area_options(unit, match, shells), []
    surface = terms.surfaces.get(unit)
    for option in options:
        factor, law = upgrade_factor(option.upgrades), option.law
        lump = option.lump + sum(known(upgrade.cost) for upgrade in option.upgrades)
        cost = lump, law.fixed, law.per_area / factor**law.exponent, law.exponent
        ends = (factor * area for area in (option.least, option.most, option.above))
        enlarges = bool(surface and option.area + option.most > surface.installed_area)
        rows.append((factor * option.area, *cost, *ends, factor, enlarges))
    return options, rows


class AreaTable:
    """Arrays by option and unit. The first option is the unit as it stands."""

    def __init__(self, runs: Runs, shells: tuple[int, ...]) -> None:
        units = zip(runs.matches.items(), shells, strict=True)
        found = [_options(runs.terms, unit, match, count) for (unit, match), count in units]
        self.options = [options for options, _ in found]
        depth = max(map(len, self.options))
        padded = [rows + rows[-1:] * (depth - len(rows)) for _, rows in found]
        self._table = np.array(padded, dtype=float).T.copy()
        self._area, self._lump, self._fixed, self._per_area, self._exponent = self._table[:5]
        self._least, self._most, above, self._factor, enlarges = self._table[5:]
        self.enlarges, self.ends = enlarges > 0, self._area + self._most
        self._starts = np.where(above > 0, self._area + above, -np.inf)
        self._units, self._top = np.arange(len(shells)), self.ends.max(axis=0)
        self.installed: Floats = self._area[0]
        guess = (
            _TYPICAL_SHARE
            * runs.data.largest_duty.reshape(-1, len(shells)).max(axis=0)
            / _TYPICAL_FLUX
        )
        self.typical = np.where(self.installed > 0, self.installed, guess)

    @staticmethod
    def of(network: Subnetwork) -> "AreaTable":
        counts = network.shells.counts.tolist() if network.shells else [0] * len(network.units)
        return _shared_table(network.runs, tuple(map(int, counts)))

    def added(self, areas: Floats) -> Floats:
        return np.maximum(areas - self.installed, 0.0)

    def costs(self, areas: Floats) -> Floats:
        """Return each option's cost for these areas, or for as much of them as it can give."""
        added = np.minimum(np.maximum(areas - self._area, self._least), self._most)
        by_law = self._fixed + self._per_area * added**self._exponent
        costs: Floats = self._lump + by_law * (self._most > 0)
        return costs

    def _costs_that_fit(self, areas: Floats) -> Floats:
        areas = np.minimum(areas, self._top) * (1 - _ROUNDING)
        return np.where((areas <= self.ends) & (areas > self._starts), self.costs(areas), np.inf)

    def cheapest(self, areas: Floats) -> NDArray[np.intp]:
        return self._costs_that_fit(areas).argmin(axis=0)  # type: ignore[no-any-return]

    def trimmed(self, choice: NDArray[np.intp], areas: Floats) -> NDArray[np.intp]:
        """Return the same upgrades, each with the least area that is enough, but no more area."""
        costs = self._costs_that_fit(np.minimum(areas, self.ends[choice, self._units]))
        alike = self._factor == self._factor[choice, self._units]
        costs = np.where(alike, costs, np.inf)
        return np.where(costs.min(axis=0) < np.inf, costs.argmin(axis=0), choice)

    def count_enlarged(self, choice: NDArray[np.intp]) -> int:
        return int(self.enlarges[choice, self._units].sum())

    def decided(self, choice: NDArray[np.intp]) -> AreaCosts:
        area, lump, fixed, per_area, exponent, least, most, _, factor, _ = self._table[
            :, choice, self._units
        ]
        law = fixed, per_area, exponent
        return AreaCosts(
            area, lump, *law, least, most, factor, self.typical, choice, most > 0, 0 * area
        )

    @cached_property
    def open(self) -> AreaCosts:
        """The costs with every unit free to grow for nothing, and its law for a large addition."""
        plain = self._factor == self._factor[0]
        first, last = (
            self.decided(choice)
            for choice in (0 * self._units, np.where(plain, self.ends, -1.0).argmax(axis=0))
        )
        # An option at a fixed price has no law, so nothing must undercut the dearest of them.
        fixed = np.where(last.paid, last.fixed, last.fixed + self._lump.max(axis=0) - first.lump)
        law = {"fixed": fixed, "per_area": last.per_area, "exponent": last.exponent}
        return replace(first, cap=self._top - self.installed, **law)  # type: ignore[arg-type]

    def _extra(self, added: Floats) -> Floats:
        """Return the true cost of so much more area than stands."""
        extra: Floats = self._costs_that_fit(self.installed + added).min(axis=-2) - self._lump[0]
        return extra

    @cached_property
    def _bends(self) -> Floats | None:
        """Where the option with the cheapest m² ends, if another goes further."""
        ends_early = (self.ends > self.installed) & (self.ends < self._top)
        if not ends_early.any():
            return None
        widths = np.where(ends_early, self.ends - self.installed, 1.0)
        prices = (self.costs(self.installed + widths) - self._lump[0]) / widths
        best = np.where(ends_early, prices, np.inf).argmin(axis=0)
        return np.where(ends_early.any(axis=0), widths[best, self._units], np.inf)

    def relaxed(self, knees: Floats) -> AreaCosts:
        """Return costs along the secants to the knees, bent where a cheap option runs out."""
        costs, bends = self.open, self._bends
        knees = np.where(costs.cap > 0, np.minimum(knees, costs.cap), knees)
        secant = self._extra(knees) / knees
        if bends is None:
            return replace(costs, secant=secant)
        is_bent = bends < np.inf
        at = np.where(is_bent, bends, knees)
        far = np.where(knees > at, knees, np.minimum(np.maximum(self.typical, 2 * at), costs.cap))
        first = np.where(knees > at, self._extra(at) / at, secant)
        rise = (self._extra(far) - first * far) / np.maximum(far - at, _ROUNDING)
        is_bent &= rise > 0
        return replace(
            costs, secant=np.where(is_bent, first, secant), bend=Bend(at, rise * is_bent)
        )

    @cached_property
    def first_guess(self) -> AreaCosts:
        """The costs with which sizing starts."""
        return self.relaxed(self.typical)

    def estimate(self, areas: Floats, leeway: float) -> float:
        """Return the capital, if an excess of under the share `leeway` will be taken away."""
        areas = np.minimum(areas, self._top)
        ends, knees = np.minimum(self.ends, areas), leeway * self.typical
        own = self.costs(ends)
        beyond = self._costs_that_fit((ends + knees)[:, None]).min(axis=1)
        slopes = (beyond - own) / np.maximum(np.minimum(knees, self._top - ends), _ROUNDING)
        is_near = (ends > self._starts) & (areas - ends <= knees)
        costs = np.where(is_near, own + slopes * (areas - ends), np.inf)
        return float(costs.min(axis=0).sum())


_shared_table = lru_cache(maxsize=64)(AreaTable)

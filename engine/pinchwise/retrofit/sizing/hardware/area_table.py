"""Every unit's options for area, and the costs that follow from a choice among them."""

import math
from functools import cached_property, lru_cache
from itertools import chain, repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pinchwise.model.case import known
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.practice.area import AreaOption, upgrade_factor
from pinchwise.retrofit.sizing.hardware.area_costs import AreaCosts
from pinchwise.retrofit.sizing.kernel.library import KERNEL, packed, writable
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.terms import RetrofitTerms

# Before a unit has any area, its slope is taken at this share of its largest duty, at this U·ΔT.
_TYPICAL_SHARE = 0.3
_TYPICAL_FLUX = 8.0


class OptionRow(NamedTuple):
    """An upgrade counts as more area, so these are in the area that is needed without it."""

    area: float
    lump: float
    fixed: float
    per_area: float
    exponent: float
    least: float
    most: float
    start: float
    end: float
    factor: float
    enlarges: bool


class _UnitOptions(NamedTuple):
    options: list[AreaOption]
    rows: list[OptionRow]
    typical: float
    for_kernel: bytes


@lru_cache(maxsize=4096)
def _unit_options(
    terms: RetrofitTerms, unit: str, match: tuple[str, str], shells: int, largest_duty: float
) -> _UnitOptions:
    options, rows = terms.area_options(unit, match, shells), []
    surface = terms.surfaces.get(unit)
    for option in options:
        factor, law = upgrade_factor(option.upgrades), option.law
        area, most = factor * option.area, factor * option.most
        row = OptionRow(
            area=area,
            lump=option.lump + sum(known(upgrade.cost) for upgrade in option.upgrades),
            fixed=law.fixed,
            per_area=law.per_area / factor**law.exponent,
            exponent=law.exponent,
            least=factor * option.least,
            most=most,
            start=area + factor * option.above if option.above > 0 else -math.inf,
            end=area + most,
            factor=factor,
            enlarges=bool(surface and option.area + option.most > surface.installed_area),
        )
        rows.append(row)
    typical = rows[0].area if rows[0].area > 0 else _TYPICAL_SHARE * largest_duty / _TYPICAL_FLUX
    head = len(rows), typical, max(row.end for row in rows)
    return _UnitOptions(options, rows, typical, packed(chain(head, *rows)))


class AreaTable:
    """Arrays are by option and unit. The first option is the unit as it stands."""

    def __init__(self, network: Subnetwork) -> None:
        self._count = count = len(network.units)
        shells = network.shells.counts.astype(int).tolist() if network.shells else [0] * count
        duties = [run.data.largest_duty for run in network.runs]
        if network.periods > 1:
            duties = [max(duties[unit::count]) for unit in range(count)]
        terms = repeat(network.terms)
        found = map(_unit_options, terms, network.units, network.matches, shells, duties)
        self.options, self._rows, self._typical, for_kernel = zip(*found, strict=True)
        self._table = count, b"".join(for_kernel)

    def _by_option(self, field: str) -> Floats:
        depth, at = max(map(len, self._rows)), OptionRow._fields.index(field)
        padded = (rows + rows[-1:] * (depth - len(rows)) for rows in self._rows)
        return np.array([[row[at] for row in rows] for rows in padded], dtype=float).T

    @cached_property
    def ends(self) -> Floats:
        return self._by_option("end")

    @cached_property
    def enlarges(self) -> NDArray[np.bool_]:
        return self._by_option("enlarges") > 0

    @cached_property
    def typical(self) -> Floats:
        return np.array(self._typical, dtype=float)

    @cached_property
    def installed(self) -> Floats:
        return np.array([rows[0].area for rows in self._rows], dtype=float)

    def added(self, areas: Floats) -> Floats:
        return np.maximum(areas - self.installed, 0.0)

    def count_enlarged(self, choice: NDArray[np.intp]) -> int:
        return sum(rows[at].enlarges for rows, at in zip(self._rows, choice.tolist(), strict=True))

    def costs(self, areas: Floats) -> Floats:
        """Return each option's cost for these areas, or for as much of them as it can give."""
        costs = np.zeros(self.ends.shape)
        KERNEL.option_costs(*self._table, len(costs), (costs + areas).tobytes(), writable(costs))
        return costs

    def cheapest(self, areas: Floats, slight: float) -> NDArray[np.intp]:
        """Return the cheapest options for these areas, less so `slight` a share of `typical`."""
        choice = np.zeros(self._count)
        KERNEL.cheapest_options(*self._table, areas.tobytes(), slight, writable(choice))
        return choice.astype(np.intp)

    def trimmed(self, choice: NDArray[np.intp], areas: Floats) -> NDArray[np.intp]:
        """Return the same upgrades, each with the least area that is enough, but no more area."""
        least = choice.astype(float)
        KERNEL.trim_options(*self._table, areas.tobytes(), writable(least))
        return least.astype(np.intp)

    def decided(self, choice: NDArray[np.intp]) -> AreaCosts:
        costs = AreaCosts(self._count)
        KERNEL.decided_costs(*self._table, choice.astype(float).tobytes(), writable(costs.table))
        return costs

    def opened(self) -> AreaCosts:
        """Return costs with each unit free to grow for nothing, and its law for large additions."""
        costs = AreaCosts(self._count)
        KERNEL.open_costs(*self._table, writable(costs.table))
        return costs

    def relaxed(self, knees: Floats | None = None) -> AreaCosts:
        """Return costs along the secants to the knees, bent where a cheap option runs out.

        Sizing starts with the knees at the typical areas.
        """
        costs = AreaCosts(self._count)
        at = packed(self._typical) if knees is None else knees.tobytes()
        KERNEL.relaxed_costs(*self._table, at, writable(costs.table))
        return costs

    def estimate(self, areas: Floats, leeway: float) -> float:
        """Return the capital, if an excess of under the share `leeway` will be taken away."""
        return float(KERNEL.estimate_capital(*self._table, areas.tobytes(), leeway))

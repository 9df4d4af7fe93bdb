"""The least-cost load of each utility on the grand composite (Smith et al. 2000, 5.4 to 5.7).

A utility runs from its supply to its target temperature, so a sloped one spreads its load evenly
over that range. The loads are a small linear programme: no heat flow in the cascade is negative.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from pinchwise.model.case import KINDS, Kind, Utility
from pinchwise.model.record.energy import Targets
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import Cascade, SegmentTable, cascade, flows_at
from pinchwise.thermo.profile import TEMPERATURE_DECIMALS, contribution

# A heat flow under this share of all duties is the solver's rounding.
_ZERO_SHARE = 1e-9


class PlacedUtilities(Struct, frozen=True):
    """Loads in kW. What no listed utility is hot or cold enough to do is `unserved`.

    `excess` is the heating, and equally the cooling, beyond the energy target: it arises where a
    sloped utility runs past the pinch. `balanced` is the cascade with the utilities in it.
    """

    loads: dict[str, float]
    unserved_heating: float
    unserved_cooling: float
    excess: float
    balanced: Cascade

    @property
    def serves(self) -> bool:
        return self.unserved_heating == 0 and self.unserved_cooling == 0


def place_utilities(
    table: SegmentTable, utilities: Sequence[Utility], dt_min: float
) -> PlacedUtilities:
    """Serve as much as can be served, at the least cost.

    Where a utility has no price, its kind is ranked by temperature instead: the coolest heating
    and the warmest cooling first. That order also settles ties in price.
    """
    process = cascade(table, dt_min)
    scale = float(np.abs(table.surplus).sum())
    temperature, flow, effect = _heat_flows(process, utilities, dt_min)
    surplus = (flow - process.hot_utility) / scale
    loads = _plain_loads(process, utilities) / scale
    if _has_choice(utilities) or (surplus + effect @ loads).min() < -_ZERO_SHARE:
        loads = _solve(surplus, effect, utilities, 1 - table.hot_duty / scale)
    flows = surplus + effect @ loads
    heating = float(loads @ _is_kind(utilities, "hot")) - process.hot_utility / scale

    def kilowatts(share: float) -> float:
        return float(f"{share * scale:.12g}") if share > _ZERO_SHARE else 0.0

    *served, unserved_heating, unserved_cooling = map(kilowatts, loads)
    return PlacedUtilities(
        {utility.name: load for utility, load in zip(utilities, served, strict=True)},
        unserved_heating,
        unserved_cooling,
        kilowatts(heating),
        Cascade(temperature, np.where(flows > _ZERO_SHARE, flows * scale, 0.0)),
    )


def with_utility_loads(
    targets: Targets, table: SegmentTable, utilities: Sequence[Utility]
) -> Targets:
    """Return the targets with the load of each utility, if any is listed."""
    if not utilities:
        return targets
    placed = place_utilities(table, utilities, targets.dt_min)
    return replace(
        targets,
        utility_loads=placed.loads,
        unserved_heating=placed.unserved_heating,
        unserved_cooling=placed.unserved_cooling,
    )


def utility_shift(utility: Utility, dt_min: float) -> float:
    """Return what is added to a utility's temperatures to put it on the shifted scale."""
    share = contribution(utility, dt_min)
    return -share if utility.kind == "hot" else share


def shifted_range(utility: Utility, dt_min: float) -> tuple[float, float]:
    """Return the lowest and the highest shifted temperature of a utility."""
    ends = np.sort([utility.supply, utility.target]) + utility_shift(utility, dt_min)
    low, high = np.round(ends, TEMPERATURE_DECIMALS).tolist()
    return low, high


def share_above(utility: Utility, dt_min: float, levels: Floats) -> Floats:
    """Return the share of a utility's load above each shifted level: without it, then with it."""
    low, high = shifted_range(utility, dt_min)
    if high > low:
        return np.repeat(np.clip((high - levels) / (high - low), 0, 1), 2)
    return np.column_stack((levels < high, levels <= high)).ravel().astype(float)


def _heat_flows(
    process: Cascade, utilities: Sequence[Utility], dt_min: float
) -> tuple[Floats, Floats, Floats]:
    """Return falling temperatures, the process's flow there, and what a kW of each load adds.

    Each temperature comes twice: above and below whatever changes phase there. The last two
    loads are the unserved heating, which enters at the top, and cooling, which leaves at the end.
    """
    ranges = [shifted_range(utility, dt_min) for utility in utilities]
    levels = np.unique(np.concatenate((process.temperature, np.ravel(ranges))))[::-1]
    temperature = np.repeat(levels, 2)
    flow = np.column_stack(flows_at(process, levels)).ravel()
    effect = np.zeros((len(temperature), len(utilities) + 2))
    for column, utility in enumerate(utilities):
        above = share_above(utility, dt_min, levels)
        effect[:, column] = above if utility.kind == "hot" else -above
    effect[:, -2] = 1
    return temperature, flow, effect


def _is_kind(utilities: Sequence[Utility], kind: Kind) -> Floats:
    kinds = [*(utility.kind for utility in utilities), *KINDS]
    return np.array([each == kind for each in kinds], dtype=float)


def _has_choice(utilities: Sequence[Utility]) -> bool:
    return len({utility.kind for utility in utilities}) < len(utilities)


def _plain_loads(process: Cascade, utilities: Sequence[Utility]) -> Floats:
    """Each target on the first utility of its kind: the usual answer, and it needs no solver."""
    loads = np.zeros(len(utilities) + 2)
    loads[_is_kind(utilities, "hot").argmax()] = process.hot_utility
    loads[_is_kind(utilities, "cold").argmax()] = process.cold_utility
    return loads


def _solve(
    surplus: Floats, effect: Floats, utilities: Sequence[Utility], cold_duty: float
) -> Floats:
    closing = effect[-1].copy()
    closing[-1] = -1
    # Heating beyond the cold streams' whole duty could only go into a cold utility.
    rows = np.vstack((effect, closing, -closing, -_is_kind(utilities, "hot")))
    least = np.concatenate((-surplus, [-surplus[-1], surplus[-1], -cold_duty]))
    # Imported here, since most targets need no solver and should start without it.
    from pinchwise.numerics.linear_programmes import LinearSolver

    return LinearSolver.minimise_in_turn(list(_aims(utilities)), rows, least)


def _aims(utilities: Sequence[Utility]) -> Iterator[Floats]:
    """Yield what to minimise, the most important first."""
    of_kind = {kind: [u for u in utilities if u.kind == kind] for kind in KINDS}
    yield np.array([0.0] * len(utilities) + [bool(of_kind[kind]) for kind in KINDS])
    priced = {kind: all(u.price is not None for u in of_kind[kind]) for kind in KINDS}
    prices = np.array([*((u.price or 0.0) * priced[u.kind] for u in utilities), 0.0, 0.0])
    cheapest = [min((u.price or 0.0 for u in of_kind[kind]), default=0.0) for kind in KINDS]
    heating = _is_kind(utilities, "hot")
    # Heating beyond the least must be known to pay, and not by raising steam with bought heat.
    may_trade = all(of_kind.values()) and all(priced.values()) and sum(cheapest) >= 0
    yield from (prices, heating) if may_trade else (heating, prices)
    grades = [(u.supply + u.target) * (1 if u.kind == "hot" else -1) for u in utilities]
    ranks = np.argsort(np.argsort(grades, kind="stable"))
    yield np.array([*ranks, 0.0, 0.0], dtype=float)

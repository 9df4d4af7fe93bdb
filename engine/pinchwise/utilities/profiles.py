"""What placed utilities show on the grand composite: their pinches, clearance and lines."""

from collections.abc import Mapping, Sequence
from itertools import groupby

import numpy as np
from msgspec import Struct

from pinchwise.model.case import Kind, Utility
from pinchwise.model.network import Network
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import Cascade, SegmentTable, flows_at
from pinchwise.pinch.cross_pinch import PinchDivision, cross_pinch
from pinchwise.pinch.table_edits import with_loads
from pinchwise.pinch.utility_placement import PlacedUtilities, share_above, shifted_range

# Under this share of a load, a heat flow is the solver's rounding.
_ZERO_SHARE = 1e-7


class UtilityPinchDivision(Struct, frozen=True):
    """A utility pinch. `above` is the share of each utility's load that lies above it."""

    divide: PinchDivision
    kind: Kind
    heat: float
    above: dict[str, float]


def utility_pinches(
    process: Cascade, placed: PlacedUtilities, utilities: Sequence[Utility], dt_min: float
) -> list[UtilityPinchDivision]:
    """Return where no heat flows once the utilities are in, though the process alone has some."""
    temperature, flow = placed.balanced.temperature, placed.balanced.flow
    alone = np.column_stack(flows_at(process, temperature[::2])).ravel()
    shares = {u.name: share_above(u, dt_min, temperature[::2]) for u in utilities}
    divide = int(np.argmin(alone))
    pinches = []
    for is_zero, points in groupby(range(len(flow)), lambda point: flow[point] == 0):
        run = list(points)
        if is_zero and run[0] > 0 and run[-1] < len(flow) - 1 and alone[run].min() > 0:
            kind: Kind = "hot" if run[0] < divide else "cold"
            # Across a range without streams, the pinch is the end nearer to the process pinch.
            point = run[-1] if kind == "hot" else run[0]
            at = PinchDivision(float(temperature[point]), dt_min, latent_above=point % 2 == 1)
            above = {name: float(share[point]) for name, share in shares.items()}
            pinches.append(UtilityPinchDivision(at, kind, float(alone[point]), above))
    return pinches


def cross_utility_pinch(network: Network, pinch: UtilityPinchDivision) -> dict[str, float]:
    """Return the heat that each unit and mixer carries down across a utility pinch."""
    loads = cross_pinch(network, pinch.divide)
    crossing = loads.units | loads.mixers
    # At the process pinch all heating lies above and all cooling below. Here it need not.
    for name, unit in network.units.items():
        misplaced = 1 - pinch.above.get(unit.hot, 1.0) + pinch.above.get(unit.cold, 0.0)
        crossing[name] -= unit.duty * misplaced
    return crossing


class HeatDemand(Struct, frozen=True):
    """The heat that one hot utility must give above each falling shifted temperature."""

    temperature: Floats
    heat: Floats
    load: float

    @classmethod
    def on(cls, utility: Utility, placed: PlacedUtilities, dt_min: float) -> "HeatDemand":
        """The other utilities keep their loads."""
        temperature, load = placed.balanced.temperature, placed.loads[utility.name]
        given = load * share_above(utility, dt_min, temperature[::2])
        return cls(temperature, given - placed.balanced.flow, load)

    @property
    def _needed(self) -> Floats:
        return np.where(self.heat > _ZERO_SHARE * self.load, self.heat, 0.0)

    def lowest_level(self) -> float:
        """Return the lowest shifted temperature at which all the load can be given."""
        first = int(np.argmax(self._needed > 0))
        pair = slice(max(first - 1, 0), first + 1)
        return float(np.interp(0.0, self.heat[pair], self.temperature[pair]))

    def steepest_line(self, start: float) -> tuple[float, float] | None:
        """Return the least CP of a fluid that cools from `start`, and where its line touches.

        None if it starts too cold.
        """
        wanted = self._needed > 0
        drop, heat = start - self.temperature[wanted], self.heat[wanted]
        if not wanted.any() or drop.min() <= 0:
            return None
        touching = int(np.argmax(heat / drop))
        return float(heat[touching] / drop[touching]), float(start - drop[touching])


def utility_lines(
    placed: PlacedUtilities, utilities: Sequence[Utility], dt_min: float
) -> dict[str, list[tuple[float, float]]]:
    """Return each loaded utility's part of the profile of its kind, as (kW, shifted °C)."""
    loaded = [utility for utility in utilities if placed.loads[utility.name]]
    lines = {}
    for utility in loaded:
        alike = [other for other in loaded if other.kind == utility.kind]
        low, high = shifted_range(utility, dt_min)
        ends = np.unique([shifted_range(other, dt_min) for other in alike])[::-1]
        levels = ends[(low <= ends) & (ends <= high)]
        above = np.array([share_above(other, dt_min, levels) for other in alike])
        loads = np.array([placed.loads[other.name] for other in alike])
        heat = loads @ (1 - above if utility.kind == "hot" else above)
        points = np.column_stack((heat - placed.excess, np.repeat(levels, 2)))
        lines[utility.name] = [
            (q, t) for q, t in (points if low == high else points[1:-1]).tolist()
        ]
    return lines


def with_utilities(
    table: SegmentTable, utilities: Sequence[Utility], loads: Mapping[str, float]
) -> SegmentTable:
    """Return a table that also holds the loaded utilities, for balanced composite curves."""
    signed = ((u, loads[u.name] * (1 if u.kind == "hot" else -1)) for u in utilities)
    return with_loads(table, *((u.supply, u.target, heat) for u, heat in signed if heat))

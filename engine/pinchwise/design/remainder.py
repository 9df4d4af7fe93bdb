"""What is left to match, on the shifted scale, seen from one end.

The method works outward from a pinch. Below a pinch every temperature is negated, so that work
always goes upward: a `giver` (hot above the pinch, cold below it) flows toward the pinch, and
may be matched wherever it stands no lower than a `taker`.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from pinchwise.analysis.cascade import Floats, accumulate_heat

# Temperatures this close count as equal, in K.
TOUCH = 1e-7
# So many times the rounding error of a heat balance is too little to need a unit.
_CRUMB = 20


@dataclass(frozen=True)
class Piece:
    """The stretch from `low` to `high` kW of a curve whose heats and temperatures both rise.

    A utility covers its whole curve in every unit, so using it shrinks the curve.
    """

    name: str
    giver: bool
    utility: bool
    heats: tuple[float, ...]
    temperatures: tuple[float, ...]
    low: float
    high: float

    @property
    def duty(self) -> float:
        return self.high - self.low

    @cached_property
    def start(self) -> float:
        return self.temperature(self.low)

    @property
    def sloped_utility(self) -> bool:
        return self.utility and self.temperatures[0] != self.temperatures[-1]

    def temperature(self, heat: float) -> float:
        heats, temperatures = self.heats, self.temperatures
        end = min(max(bisect_left(heats, heat), 1), len(heats) - 1)
        share = (heat - heats[end - 1]) / (heats[end] - heats[end - 1])
        return temperatures[end - 1] + share * (temperatures[end] - temperatures[end - 1])

    def heat_at(self, temperature: float, *, after_phase_change: bool) -> float:
        heats, temperatures = self.heats, self.temperatures
        end = (bisect_right if after_phase_change else bisect_left)(temperatures, temperature)
        if end in (0, len(heats)):
            return heats[-1] if end else 0.0
        share = (temperature - temperatures[end - 1]) / (temperatures[end] - temperatures[end - 1])
        return heats[end - 1] + share * (heats[end] - heats[end - 1])

    @cached_property
    def stretches(self) -> list[tuple[float, float, float]]:
        """The lower and upper temperature and the duty of each linear stretch."""
        margin = 1e-9 * self.duty
        kinks = (heat for heat in self.heats if self.low + margin < heat < self.high - margin)
        cuts = pairwise((self.low, *kinks, self.high))
        return [(self.temperature(a), self.temperature(b), b - a) for a, b in cuts]

    @property
    def cp(self) -> float:
        """The heat capacity flow rate where the piece starts; infinite in a phase change."""
        low, high, duty = self.stretches[0]
        return duty / (high - low) if high - low > TOUCH else math.inf

    def after(self, duty: float) -> "Piece":
        if self.utility:
            return replace(self, heats=(0.0, self.high - duty), high=self.high - duty)
        return replace(self, low=self.low + duty)

    def from_supply(self, heat: float) -> float:
        return self.heats[-1] - heat if self.giver else heat

    @cached_property
    def mirrored(self) -> "Piece":
        total = self.heats[-1]
        heats = tuple(total - heat for heat in reversed(self.heats))
        temperatures = tuple(-temperature for temperature in reversed(self.temperatures))
        low, high = total - self.high, total - self.low
        return Piece(self.name, not self.giver, self.utility, heats, temperatures, low, high)


class Remainder:
    """Pieces whose duties balance. `noise` is the rounding error of that balance, in kW."""

    def __init__(self, pieces: Iterable[Piece], noise: float, *, upward: bool = True) -> None:
        self.noise, self.upward, self.crumb = noise, upward, _CRUMB * noise
        self.pieces = {piece.name: piece for piece in pieces if piece.duty > self.crumb}
        self.givers = [piece for piece in self.pieces.values() if piece.giver]
        self.takers = [piece for piece in self.pieces.values() if not piece.giver]

    @property
    def done(self) -> bool:
        return not (self.givers and self.takers)

    @property
    def sloped(self) -> bool:
        return any(piece.sloped_utility for piece in self.pieces.values())

    @cached_property
    def mirrored(self) -> "Remainder":
        pieces = (piece.mirrored for piece in self.pieces.values())
        return Remainder(pieces, self.noise, upward=not self.upward)

    def after(self, duties: Mapping[str, float]) -> "Remainder":
        pieces = (p.after(duties[p.name]) if p.name in duties else p for p in self.pieces.values())
        return Remainder(pieces, self.noise, upward=self.upward)

    @property
    def recovery(self) -> float:
        """The heat that process streams have yet to pass to each other."""
        sides = (self.givers, self.takers)
        return min(sum(piece.duty for piece in side if not piece.utility) for side in sides)

    @property
    def span(self) -> tuple[float, float]:
        """The lowest and the highest temperature."""
        pieces = self.pieces.values()
        return min(p.start for p in pieces), max(p.stretches[-1][1] for p in pieces)

    @cached_property
    def _cascade(self) -> tuple[Floats, Floats]:
        """Rising temperatures, and the heat that must flow down past each."""
        rows = [
            (low, high, -duty if piece.giver else duty)
            for piece in self.pieces.values()
            for low, high, duty in piece.stretches
        ]
        return accumulate_heat(*np.array(rows).T)

    @cached_property
    def penalty(self) -> float:
        """The heat that these pieces cannot pass among themselves (Smith et al. 2000, 6.3)."""
        return -float(self._cascade[1].min()) if self.pieces else 0.0

    def levelled(self) -> "Remainder":
        """Hold each sloped utility at its outlet temperature, where the target allows that.

        Such a utility suits any unit that the cascade gives it, so it constrains nothing further.
        """
        rest = self
        for piece in (piece for piece in self.pieces.values() if piece.sloped_utility):
            outlet = piece.temperatures[0 if piece.giver else -1]
            pieces = rest.pieces | {piece.name: replace(piece, temperatures=(outlet, outlet))}
            level = Remainder(pieces.values(), self.noise, upward=self.upward)
            rest = level if level.penalty <= self.penalty + self.noise else rest
        return rest

    def divided(self) -> list["Remainder"]:
        """Return the parts between pinches, lowest first. No heat passes from one to another."""
        if self.done:
            return []
        levels, flows = self._cascade
        sloped = [piece.temperatures for piece in self.pieces.values() if piece.sloped_utility]
        parts, rest = [], self
        for index in np.flatnonzero(flows[1:-1] <= 2 * self.noise) + 1:
            level = float(levels[index])
            if not any(low + TOUCH < level < high - TOUCH for low, high in sloped):
                lower, upper = rest._cut(level, after=bool(levels[index + 1] > level))
                if not (lower.done or upper.done):
                    parts.append(lower)
                    rest = upper
        return [*parts, rest]

    def _cut(self, level: float, *, after: bool) -> tuple["Remainder", "Remainder"]:
        lower: list[Piece] = []
        upper: list[Piece] = []
        for piece in self.pieces.values():
            heat = piece.heat_at(level, after_phase_change=after)
            heat = min(max(heat, piece.low), piece.high)
            if piece.utility:
                (lower if heat > piece.duty / 2 else upper).append(piece)
            else:
                lower.append(replace(piece, high=heat))
                upper.append(replace(piece, low=heat))
        noise, upward = self.noise, self.upward
        return Remainder(lower, noise, upward=upward), Remainder(upper, noise, upward=upward)

    @cached_property
    def least_units(self) -> int:
        """One unit fewer than there are streams, in each part (Smith et al. 2000, 4.1)."""
        return sum(len(part.pieces) - 1 for part in self.divided())

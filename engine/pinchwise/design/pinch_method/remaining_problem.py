"""What is left to match, on the shifted scale, seen from one end.

The method works outward from a pinch. An in-stream flows toward the pinch: it is hot above the
pinch, and cold below it. An out-stream flows away from it. Below a pinch every temperature is
negated, so that an in-stream can always be matched where it stands no lower than an out-stream.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import accumulate_heat
from pinchwise.thermo.profile import Profile

# Temperatures this close count as equal, in K.
SAME_TEMPERATURE = 1e-7
# So many times the rounding error of a heat balance is too little to need a unit.
_NEGLIGIBLE_MULTIPLE = 20


@dataclass(frozen=True)
class StreamPart:
    """The stretch from `low` to `high` kW of a profile that rises.

    A utility covers its whole profile in every unit, so using it shrinks the profile.
    """

    name: str
    flows_in: bool
    utility: bool
    profile: Profile
    low: float
    high: float

    @property
    def duty(self) -> float:
        return self.high - self.low

    @cached_property
    def start(self) -> float:
        return self.profile.temperature(self.low)

    @property
    def sloped_utility(self) -> bool:
        return self.utility and self.profile.temperatures[0] != self.profile.temperatures[-1]

    @cached_property
    def stretches(self) -> list[tuple[float, float, float]]:
        """The lower and upper temperature and the duty of each linear stretch."""
        margin = 1e-9 * self.duty
        kinks = (
            heat for heat in self.profile.heats if self.low + margin < heat < self.high - margin
        )
        cuts = pairwise((self.low, *kinks, self.high))
        return [(self.profile.temperature(a), self.profile.temperature(b), b - a) for a, b in cuts]

    @property
    def cp(self) -> float:
        """The heat capacity flow rate where the piece starts; infinite in a phase change."""
        low, high, duty = self.stretches[0]
        return duty / (high - low) if high - low > SAME_TEMPERATURE else math.inf

    def after(self, duty: float) -> "StreamPart":
        if self.utility:
            left = Profile.rising_through((0.0, self.high - duty), self.profile.temperatures)
            return replace(self, profile=left, high=self.high - duty)
        return replace(self, low=self.low + duty)

    def from_supply(self, heat: float) -> float:
        return self.profile.heats[-1] - heat if self.flows_in else heat

    @cached_property
    def mirrored(self) -> "StreamPart":
        total = self.profile.heats[-1]
        heats = tuple(total - heat for heat in reversed(self.profile.heats))
        temperatures = tuple(-temperature for temperature in reversed(self.profile.temperatures))
        profile = Profile.rising_through(heats, temperatures)
        low, high = total - self.high, total - self.low
        return StreamPart(self.name, not self.flows_in, self.utility, profile, low, high)


class RemainingProblem:
    """Pieces whose duties balance. `noise` is the rounding error of that balance, in kW."""

    def __init__(self, pieces: Iterable[StreamPart], noise: float, *, upward: bool = True) -> None:
        self.noise, self.upward, self.negligible = noise, upward, _NEGLIGIBLE_MULTIPLE * noise
        self.pieces = {piece.name: piece for piece in pieces if piece.duty > self.negligible}
        self.in_streams = [piece for piece in self.pieces.values() if piece.flows_in]
        self.out_streams = [piece for piece in self.pieces.values() if not piece.flows_in]

    @property
    def done(self) -> bool:
        return not (self.in_streams and self.out_streams)

    @property
    def sloped(self) -> bool:
        return any(piece.sloped_utility for piece in self.pieces.values())

    @cached_property
    def mirrored(self) -> "RemainingProblem":
        pieces = (piece.mirrored for piece in self.pieces.values())
        return RemainingProblem(pieces, self.noise, upward=not self.upward)

    def after(self, duties: Mapping[str, float]) -> "RemainingProblem":
        pieces = (p.after(duties[p.name]) if p.name in duties else p for p in self.pieces.values())
        return RemainingProblem(pieces, self.noise, upward=self.upward)

    @property
    def recovery(self) -> float:
        """The heat that process streams have yet to pass to each other."""
        sides = (self.in_streams, self.out_streams)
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
            (low, high, -duty if piece.flows_in else duty)
            for piece in self.pieces.values()
            for low, high, duty in piece.stretches
        ]
        return accumulate_heat(*np.array(rows).T)

    @cached_property
    def penalty(self) -> float:
        """The heat that these pieces cannot pass among themselves (Smith et al. 2000, 6.3)."""
        return -float(self._cascade[1].min()) if self.pieces else 0.0

    def levelled(self) -> "RemainingProblem":
        """Hold each sloped utility at its outlet temperature, where the target allows that.

        Such a utility suits any unit that the cascade gives it, so it constrains nothing further.
        """
        rest = self
        for piece in (piece for piece in self.pieces.values() if piece.sloped_utility):
            outlet = piece.profile.temperatures[0 if piece.flows_in else -1]
            flat = Profile.rising_through(piece.profile.heats, (outlet, outlet))
            pieces = rest.pieces | {piece.name: replace(piece, profile=flat)}
            level = RemainingProblem(pieces.values(), self.noise, upward=self.upward)
            rest = level if level.penalty <= self.penalty + self.noise else rest
        return rest

    def divided(self) -> list["RemainingProblem"]:
        """Return the parts between pinches, lowest first. No heat passes from one to another."""
        if self.done:
            return []
        levels, flows = self._cascade
        sloped = [
            piece.profile.temperatures for piece in self.pieces.values() if piece.sloped_utility
        ]
        parts, rest = [], self
        for index in np.flatnonzero(flows[1:-1] <= 2 * self.noise) + 1:
            level = float(levels[index])
            if not any(
                low + SAME_TEMPERATURE < level < high - SAME_TEMPERATURE for low, high in sloped
            ):
                lower, upper = rest._cut(level, after=bool(levels[index + 1] > level))
                if not (lower.done or upper.done):
                    parts.append(lower)
                    rest = upper
        return [*parts, rest]

    def _cut(self, level: float, *, after: bool) -> tuple["RemainingProblem", "RemainingProblem"]:
        lower: list[StreamPart] = []
        upper: list[StreamPart] = []
        for piece in self.pieces.values():
            heat = piece.profile.heat_within(level, after_phase_change=after)
            heat = min(max(heat, piece.low), piece.high)
            if piece.utility:
                (lower if heat > piece.duty / 2 else upper).append(piece)
            else:
                lower.append(replace(piece, high=heat))
                upper.append(replace(piece, low=heat))
        noise, upward = self.noise, self.upward
        return RemainingProblem(lower, noise, upward=upward), RemainingProblem(
            upper, noise, upward=upward
        )

    @cached_property
    def least_units(self) -> int:
        """One unit fewer than there are streams, in each part (Smith et al. 2000, 4.1)."""
        return sum(len(part.pieces) - 1 for part in self.divided())

"""The ways to give a unit the area that it needs: as it stands, upgraded, enlarged, or both."""

import math
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from msgspec import Struct

from pinchwise.model.case import CostLaw, Material, Upgrade, known

# A need that passes an area by less than this share costs nothing.
FREE_EXCESS = 1e-3


class AreaPieces(Struct, frozen=True):
    """Shares of the installed area: the least addition, the most in the shell, the most in all."""

    least: float
    in_shell: float
    most: float


class AreaOption(NamedTuple):
    """A unit has `area` for the price `lump`, and buys from `least` to `most` more by `law`.

    The `upgrades` raise its U, and are not in the `lump`. An option for a further shell holds
    only where more than `above` is needed.
    """

    area: float
    lump: float
    law: CostLaw
    least: float = 0.0
    most: float = math.inf
    above: float = 0.0
    upgrades: tuple[Upgrade, ...] = ()

    def added_for(self, need: float) -> float:
        return max(need - self.area, self.least) if self.most else 0.0

    def cost_for(self, need: float) -> float:
        return self.lump + (self.law.cost(self.added_for(need)) if self.most else 0.0)

    def fits(self, need: float) -> bool:
        if self.most:
            return need - self.area <= self.most + FREE_EXCESS * min(self.most, self.area)
        return need <= self.area * (1 + FREE_EXCESS)


def upgrade_factor(upgrades: Iterable[Upgrade]) -> float:
    """Return the multiple of its U that upgrades give a unit."""
    return math.prod(1 + known(upgrade.gain) for upgrade in upgrades)


def enlargements(
    standing: AreaOption, installed: float, laws: Material, pieces: AreaPieces | None, cap: float
) -> Iterator[AreaOption]:
    """Yield an existing unit as it stands, and then with ever more area, up to `cap` more."""
    yield standing
    bought = standing.area - installed
    if pieces is None:
        if cap > bought:
            yield standing._replace(most=cap - bought)
        return
    least, in_shell = pieces.least * installed, pieces.in_shell * installed
    room = min(cap, pieces.most * installed) - bought
    if room > 0 and min(room, in_shell) >= least:
        yield standing._replace(least=least, most=min(room, in_shell))
    if room > max(in_shell, least):
        yield standing._replace(law=laws.new_exchanger, least=least, most=room, above=in_shell)


def with_upgrades(options: list[AreaOption], offers: tuple[Upgrade, ...]) -> list[AreaOption]:
    """Return the options, and then the same with each set of the upgrades on offer."""
    sets = (chosen for count in range(len(offers) + 1) for chosen in combinations(offers, count))
    return [
        option._replace(upgrades=chosen)
        for chosen in sets
        for option in options
        if not any(upgrade.alone for upgrade in chosen) or (len(chosen) == 1 and not option.most)
    ]


def first_that_fits(options: Iterable[AreaOption], need: float) -> AreaOption | None:
    return next((option for option in options if option.fits(need)), None)

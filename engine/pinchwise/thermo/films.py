"""How the overall coefficient of an existing unit follows the flows through it.

1/U = R + Σ w/h (r^-n - 1) over its flowing sides. R is 1/U today, h a side's film coefficient
and r its flow over today's. w = min(1, R / Σ 1/h) keeps the films within R.
"""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec import Struct

from pinchwise.model.case import KINDS, Case, Exchanger, Kind, known


class FilmExponents(Struct, frozen=True):
    """The power of the flow that a film coefficient goes with; `either` if the side is unknown."""

    either: float
    tubes: float
    shell: float

    def of(self, unit: Exchanger, kind: Kind) -> float:
        if unit.tube_side is None:
            return self.either
        return self.tubes if unit.tube_side == kind else self.shell


class FlowingFilm(NamedTuple):
    """One side's part of 1/U at today's flow."""

    stream: str
    resistance: float
    exponent: float


def film_resistance(case: Case, name: str) -> float:
    """Return 1/h of a utility, or of a stream's first segment."""
    stream = case.stream.get(name)
    return 1 / known(stream.segments[0].h if stream else case.utility[name].h)


def flows(case: Case, name: str) -> bool:
    """Whether a side's film depends on its flow: not for a utility or a phase change."""
    return name in case.stream and not case.stream[name].changes_phase


def flowing_films(
    case: Case, unit: Exchanger, resistance: float, exponents: FilmExponents
) -> Iterator[FlowingFilm]:
    """Yield the films that follow flow in a unit whose 1/U is `resistance` today."""
    films = {kind: film_resistance(case, unit.side(kind)) for kind in KINDS}
    weight = min(1.0, resistance / sum(films.values()))
    for kind, film in films.items():
        if flows(case, unit.side(kind)):
            yield FlowingFilm(unit.side(kind), weight * film, exponents.of(unit, kind))

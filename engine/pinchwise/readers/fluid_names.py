"""The fluids that are known by name, from kb/fluids/catalogue.csv."""

import csv
import re
from functools import cache
from typing import NamedTuple

from pinchwise.documents.shipped import shipped_folder
from pinchwise.readers.utility_names import bare_name

_SHARE = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:wt\.? ?)?%")
_OTHER_MEDIA = re.compile(r"oil|gas|fuel|therm|salt|refrig|vapou?r|furnace|fire|chill", re.I)
_PIPEWORK = re.compile(r" (loop|circuit|supply|return|main|line)$")


class KnownFluid(NamedTuple):
    """`model` says how its properties are found, from `data`; without one it has none."""

    name: str
    other_names: tuple[str, ...]
    medium: str
    model: str
    data: str


@cache
def known_fluids() -> tuple[KnownFluid, ...]:
    with (shipped_folder("kb") / "fluids" / "catalogue.csv").open(encoding="utf-8") as file:
        _, *rows = csv.reader(file)
    return tuple(KnownFluid(n, tuple(filter(None, o.split(";"))), *rest) for n, o, *rest in rows)


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


@cache
def _by_name() -> dict[str, KnownFluid]:
    return {
        _squeezed(n): fluid for fluid in known_fluids() for n in (fluid.name, *fluid.other_names)
    }


def fluid_named(text: str) -> KnownFluid | None:
    """Return the fluid that a case names. Anything that ends in water or steam is that.

    >>> fluid_named("30 % Ethylene glycol").data, fluid_named("LP steam").name
    ('MEG', 'steam')
    """
    found = _by_name().get(_squeezed(_SHARE.sub("", text)))
    hinted = found or fluid_hinted(text)
    return hinted if found or (hinted and hinted.model == "water") else None


def fluid_hinted(name: str) -> KnownFluid | None:
    """Return the fluid in which a stream's name ends, as `raw milk` does."""
    words = _PIPEWORK.sub("", bare_name(name)).split()
    found = (_by_name().get(_squeezed("".join(words[at:]))) for at in range(len(words)))
    return next(filter(None, found), None)


def share_in(text: str) -> float | None:
    found = _SHARE.search(text)
    return round(float(found[1].replace(",", ".")) / 100, 6) if found else None


def medium_of(fluid: str | None, name: str) -> str | None:
    """A name may say more than the fluid does, as `CIP water` does of water."""
    stated, hinted = fluid_named(fluid) if fluid else None, fluid_hinted(name)
    if hinted and (
        not fluid
        or (
            stated
            and stated.medium in ("water", "gas")
            and hinted.model == stated.model
            and hinted.medium != "steam"
        )
    ):
        return hinted.medium
    found = stated or (fluid_hinted(fluid) if fluid else None)
    return found.medium if found else None


def names_another_fluid(name: str) -> bool:
    """Whether a name says that something is neither water nor steam."""
    hinted = fluid_hinted(name)
    return bool(_OTHER_MEDIA.search(name)) or (hinted is not None and hinted.model != "water")

"""Air preheat in a furnace (Smith et al. 2000, section 5.6)."""

from msgspec import Struct

from pinchwise.thermo.combustion import FurnaceFiring


class Preheat(Struct, frozen=True):
    """An air preheater; `stack` and `air` are the temperatures at which the two gases leave it."""

    fuel_saved: float
    stack: float
    air: float
    duty: float


def preheat_air(
    firing: FurnaceFiring, air_share: float, floor: float, approach: float
) -> Preheat | None:
    """Cool the flue gas to `floor`, or until the air comes within `approach` of it.

    `air_share` is the air's part of the flue gas CP. The gas still leaves the furnace as hot.
    """
    drop = min(firing.stack - floor, (firing.stack - firing.ambient - approach) * air_share)
    if drop <= 0:
        return None
    kept = (firing.flame - firing.stack) / (firing.flame + drop - firing.stack)
    return Preheat(
        fuel_saved=firing.fuel * (1 - kept),
        stack=firing.stack - drop,
        air=firing.ambient + drop / air_share,
        duty=firing.gas_cp * kept * drop,
    )

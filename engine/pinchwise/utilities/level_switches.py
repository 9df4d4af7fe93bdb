"""How much of a heater's or cooler's duty another utility could do, and in what area."""

from msgspec import Struct

from pinchwise.model.case import Exchanger, Utility, known
from pinchwise.model.network import Network
from pinchwise.numerics.roots import last_true
from pinchwise.thermo.rating import Rating, UnitSide, rate, side_of


class UtilitySwitch(Struct, frozen=True):
    """`utility` takes `heat` at the stream's inlet end; the unit keeps whatever is left."""

    unit: Exchanger
    utility: Utility
    heat: float
    area: float

    @property
    def is_whole(self) -> bool:
        return self.heat == self.unit.duty


def switch_to(
    network: Network, unit: Exchanger, utility: Utility, least: float
) -> UtilitySwitch | None:
    """Return the most that the utility can take over while it keeps the `least` approach."""
    is_heater = utility.kind == "hot"
    process = side_of(network, unit, "cold" if is_heater else "hot")
    own = UnitSide.of_utility(utility)

    def rated(share: float) -> Rating:
        part = UnitSide(process.profile, process.inlet, process.heat(share))
        return rate(*((own, part) if is_heater else (part, own)), share * unit.duty)

    def works(share: float) -> bool:
        approach = rated(share).approach
        return approach > 0 and approach >= least - 1e-9

    share = 1.0 if works(1.0) else last_true(works, 0.0, 1.0, steps=40) if works(1e-6) else 0.0
    if not share:
        return None
    return UtilitySwitch(unit, utility, share * unit.duty, known(rated(share).film_area))

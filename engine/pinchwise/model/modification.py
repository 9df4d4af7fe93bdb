"""An engineer's own retrofit, to be priced beside ours."""

from dataclasses import dataclass

from pinchwise.model.case import Exchanger
from pinchwise.model.problems import Place
from pinchwise.model.routes import Order


@dataclass(frozen=True)
class Modification:
    """The whole network afterwards. A unit's `area`, `u` and `upgrades` are the file's own.

    If the file gives any of those, the network `is_simulated`: only the units with a `stated_duty`
    keep the duty that they have here.
    """

    exchangers: tuple[Exchanger, ...]
    order: Order
    place: Place
    stated_duty: frozenset[str]

    @property
    def is_simulated(self) -> bool:
        return any(unit.area or unit.u or unit.upgrades for unit in self.exchangers)

"""An engineer's own retrofit, to be priced beside ours."""

from dataclasses import dataclass

from pinchwise.model.case import Exchanger
from pinchwise.model.problems import Place
from pinchwise.model.routes import Order


@dataclass(frozen=True)
class Modification:
    """The whole network afterwards, without the units that it leaves idle."""

    exchangers: tuple[Exchanger, ...]
    order: Order
    place: Place

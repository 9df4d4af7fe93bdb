"""The heat that each unit and mixer carries down across the pinch (Smith et al. 2000, 2.3)."""

import math
from dataclasses import replace

from msgspec import Struct

from pinchwise.model.case import Stream
from pinchwise.model.network import Network
from pinchwise.pinch.cascade import Cascade
from pinchwise.thermo.profile import Profile, contribution


class PinchDivision(Struct, frozen=True):
    """A shifted temperature that no heat should pass, and the side of phase changes on it."""

    shifted: float
    dt_min: float
    latent_above: bool

    @classmethod
    def of(cls, flows: Cascade, dt_min: float) -> "PinchDivision":
        """The hottest pinch; in a threshold problem without one, the end that needs no utility."""
        end = 0 if flows.hot_utility == 0 else len(flows.flow) - 1
        point = next(iter(flows.pinch_points()), end)
        shifted = float(flows.temperature[point])
        return cls(shifted, dt_min, point > 0 and bool(flows.temperature[point - 1] == shifted))

    def temperature_on(self, stream: Stream) -> float:
        shift = contribution(stream, self.dt_min)
        return self.shifted + shift if stream.kind == "hot" else self.shifted - shift

    def heat_above(self, stream: Stream, exchanged: float) -> float:
        """Return how much of the heat that a stream has exchanged so far lay above the divide."""
        hot = stream.kind == "hot"
        if stream.vessels:
            parts = (replace(stream, segments=(each,), vessels=()) for each in stream.segments)
            starts = Profile.of_stream(stream).starts
            shares = [max(exchanged - start, 0.0) for start in starts]
            # A branch may run on past the last segment.
            caps = [*(each.duty for each in stream.segments[:-1]), math.inf]
            return sum(map(self.heat_above, parts, map(min, shares, caps)))
        reached = Profile.of_stream(stream).heat_at(
            self.temperature_on(stream), after_phase_change=self.latent_above == hot
        )
        return min(exchanged, reached) if hot else max(exchanged - reached, 0.0)


class CrossPinch(Struct, frozen=True):
    """Signed loads in kW, which add up to the present hot utility less its target.

    `imbalances` is the part that comes from streams whose duties close only to rounding.
    """

    units: dict[str, float]
    mixers: dict[str, float]
    imbalances: dict[str, float]


def cross_pinch(network: Network, divide: PinchDivision) -> CrossPinch:
    streams = network.case.stream

    def above(unit: str, name: str) -> float:
        passage, stream = network.passage(unit, name), streams[name]
        gained = divide.heat_above(stream, passage.outlet)
        return passage.fraction * (gained - divide.heat_above(stream, passage.inlet))

    def released(stream: Stream, heat: float) -> float:
        return divide.heat_above(stream, heat) * (1 if stream.kind == "hot" else -1)

    # All heating counts as given above the pinch, and all cooling as taken below it.
    units = {
        name: (above(name, unit.hot) if unit.hot in streams else unit.duty)
        - (above(name, unit.cold) if unit.cold in streams else 0.0)
        for name, unit in network.units.items()
    }
    mixers = {}
    for node in network.mixers():
        stream, mixed = streams[node.stream], network.passages[node]
        fed = sum(share * released(stream, heat) for share, heat in network.mixer_feeds(node))
        mixers[node.name] = mixed.fraction * released(stream, mixed.outlet) - fed
    imbalances = {
        name: released(stream, stream.duty) - released(stream, network.exchanged(name))
        for name, stream in streams.items()
    }
    return CrossPinch(units, mixers, imbalances)

"""The work that heat could do against the surroundings (Smith et al. 2000, section 8.1)."""

import math
from collections.abc import Iterable

from msgspec import Struct

from pinchwise.model.case import KINDS, Kind, Segment
from pinchwise.model.constants import KELVIN
from pinchwise.model.network import Network
from pinchwise.thermo.profile import Profile, stretch_of
from pinchwise.thermo.rating import side_of


class ExergyBalance(Struct, frozen=True):
    """Exergy in kW that fluids give up, and that they gain."""

    given: float = 0.0
    gained: float = 0.0

    def __add__(self, other: "ExergyBalance") -> "ExergyBalance":
        return ExergyBalance(self.given + other.given, self.gained + other.gained)

    @property
    def loss(self) -> float:
        return self.given - self.gained

    @property
    def efficiency(self) -> float:
        return self.gained / self.given if self.given else 1.0


def heat_exergy(heat: float, one: float, other: float, ambient: float) -> float:
    """Return the exergy of heat spread evenly between two temperatures; negative below ambient.

    >>> round(heat_exergy(16500, 245, 80, 25)), round(heat_exergy(100, -25, -25, 25), 1)
    (5070, -20.1)
    """
    low, span = min(one, other) + KELVIN, abs(one - other)
    mean = span / math.log1p(span / low) if span else low
    return heat * (1 - (ambient + KELVIN) / mean)


def balance_of(kind: Kind, segments: Iterable[Segment], ambient: float) -> ExergyBalance:
    """Below ambient the roles turn round: a cold stream gives exergy, and a hot one gains it."""
    given = gained = 0.0
    for segment in segments:
        low, high = sorted((segment.supply, segment.target))
        parts = [(segment.duty, low, high)]
        if low < ambient < high:
            cp = segment.duty / segment.span
            parts = [(cp * (ambient - low), low, ambient), (cp * (high - ambient), ambient, high)]
        for part in parts:
            change = heat_exergy(*part, ambient) * (1 if kind == "cold" else -1)
            given, gained = given + max(-change, 0.0), gained + max(change, 0.0)
    return ExergyBalance(given, gained)


def unit_balances(network: Network, ambient: float) -> dict[str, ExergyBalance]:
    balances = {}
    for unit in (unit for unit in network.units.values() if unit.duty > 0):
        balance = ExergyBalance()
        for kind in KINDS:
            side = side_of(network, unit, kind)
            flow = unit.duty / ((side.outlet - side.inlet) or 1.0)
            parts = stretch_of(side.profile, side.inlet, side.outlet, flow)
            balance += balance_of(kind, parts, ambient)
        balances[unit.name] = balance
    return balances


def mixer_balances(network: Network, ambient: float) -> dict[str, ExergyBalance]:
    """In a mixer each branch is heated or cooled to the mixed state by the others."""
    balances = {}
    for node in network.mixers():
        stream, mixed = network.case.stream[node.stream], network.passages[node].outlet
        profile, balance = Profile(stream.kind, network.segments_at(node)), ExergyBalance()
        for share, state in network.mixer_feeds(node):
            is_cooled = (state < mixed) == (stream.kind == "hot")
            parts = stretch_of(profile, min(state, mixed), max(state, mixed), share)
            balance += balance_of("hot" if is_cooled else "cold", parts, ambient)
        balances[node.name] = balance
    return balances


def network_loss(network: Network, ambient: float) -> float:
    parts = (*unit_balances(network, ambient).values(), *mixer_balances(network, ambient).values())
    return sum(part.loss for part in parts)

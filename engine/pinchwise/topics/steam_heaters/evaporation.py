"""A multiple-effect evaporator in which each kg of heating vapour evaporates a kg of water."""

from collections.abc import Sequence
from itertools import pairwise

from pinchwise.thermo.fluids import water
from pinchwise.topics.steam_heaters.plant import Evaporator
from pinchwise.topics.steam_heaters.record import Effect


def bled_vapour(evaporator: Evaporator) -> list[float]:
    """Return the kg/s that are drawn from each effect."""
    return [
        sum(b.duty for b in evaporator.bleeds if b.effect == number) / water.latent_heat(vapour)
        for number, vapour in enumerate(evaporator.vapours, 1)
    ]


def evaporated_by(bled: Sequence[float]) -> float:
    """Return the water that bleeds evaporate: each has passed through every effect up to its own.

    >>> evaporated_by([1.0, 2.0, 3.0])
    14.0
    """
    return sum(number * flow for number, flow in enumerate(bled, 1))


def to_condenser(evaporator: Evaporator) -> float:
    """Return the last effect's spare vapour, which does the rest of the stated evaporation."""
    bled = bled_vapour(evaporator)
    return max((evaporator.evaporation or 0.0) - evaporated_by(bled), 0.0) / len(bled)


def effects(evaporator: Evaporator) -> tuple[Effect, ...]:
    """The first effect evaporates as much as it takes of live steam."""
    bled, spare = bled_vapour(evaporator), to_condenser(evaporator)
    return tuple(
        Effect(number=at + 1, temperature=vapour, bled=bled[at], evaporated=sum(bled[at:]) + spare)
        for at, vapour in enumerate(evaporator.vapours)
    )


def divisor(evaporator: Evaporator) -> int:
    """Return n2 of Kucher's equation 3. With neither of its aims, evaporation is held."""
    if evaporator.pan_effect:
        return evaporator.pan_effect + 1
    return evaporator.replaced_effect or len(evaporator.vapours)


def steam_saved(evaporator: Evaporator, duty: float, source: int, later: int) -> float:
    """Return the kg/s of live steam saved by drawing a duty from a later effect; 0 is live steam.

    Where evaporation is held, no more can be saved than now goes to the condenser.
    """
    vapour = duty / water.latent_heat(evaporator.vapours[later - 1])
    saved = (later - source) / divisor(evaporator) * vapour
    return min(saved, to_condenser(evaporator)) if is_capped(evaporator) else saved


def is_capped(evaporator: Evaporator) -> bool:
    return bool(
        evaporator.evaporation and not (evaporator.pan_effect or evaporator.replaced_effect)
    )


def flash_heat(evaporator: Evaporator) -> float:
    """Return the kW that the vapours' condensate gives up if it is let down effect by effect."""
    heat = condensate = 0.0
    for effect, later in pairwise(effects(evaporator)):
        condensate += effect.evaporated
        specific_heat = water.liquid_specific_heat(effect.temperature, later.temperature)
        heat += condensate * specific_heat * (effect.temperature - later.temperature)
    return heat

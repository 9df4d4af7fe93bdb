"""A new network for the plant's streams, and what it evolves into."""

from typing import Any

from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.energy import Pinch
from pinchwise.model.record.plant import Mixer, RatedUnit, UtilityData
from pinchwise.model.routes import Route


class DesignedUnit(RatedUnit, frozen=True, kw_only=True):
    """`step` placed the unit, or last changed the network."""

    cost: float
    step: int


class DesignedNetwork(RecordPart, frozen=True, kw_only=True):
    """`annual_cost` is the yearly `utility_cost` plus the capital over the annuity."""

    exchangers: tuple[DesignedUnit, ...]
    order: dict[str, Route]
    mixers: tuple[Mixer, ...]
    hot_utility: float
    cold_utility: float
    utility_loads: dict[str, float]
    units: int
    splits: int
    area: float
    capital: float
    utility_cost: float
    annual_cost: float
    step: int


class EvolutionStep(RecordPart, frozen=True, kw_only=True):
    """The network after some units have gone."""

    removed: tuple[str, ...]
    units: int
    hot_utility: float
    annual_cost: float
    step: int


class Design(DesignedNetwork, frozen=True, kw_only=True):
    """The network of maximum energy recovery. `fallback` names units from vertical matching.

    `case` is a case without a network, with every assumed value and utility written out.
    """

    dt_min: float
    pinch: Pinch
    least_units: int
    fallback: tuple[str, ...]
    utilities: tuple[UtilityData, ...]
    evolution: tuple[EvolutionStep, ...]
    evolved: DesignedNetwork | None
    optimised: DesignedNetwork | None
    case: dict[str, Any]

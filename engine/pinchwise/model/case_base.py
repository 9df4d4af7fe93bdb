"""What a case base keeps of each case: enough to list it, and to compare a plant with it."""

import msgspec

from pinchwise.model.outcome import Origin, Outcome


class PlantProfile(msgspec.Struct, frozen=True, kw_only=True):
    """The streams' total duties, and each composite curve's °C in equal slices of its heat."""

    hot_duty: float
    cold_duty: float
    hot_curve: tuple[float, ...]
    cold_curve: tuple[float, ...]


class Entry(msgspec.Struct, frozen=True, kw_only=True):
    """`profile` is None for a case that cannot be a precedent. `own` is the auditor's."""

    id: str
    name: str
    own: bool
    origin: Origin
    sector: str | None
    source: str | None
    streams: int
    units: int
    currency: str | None
    outcome: Outcome
    profile: PlantProfile | None

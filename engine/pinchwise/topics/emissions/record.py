"""What the utilities emit."""

from pinchwise.model.record.base import RecordPart


class Pollutants(RecordPart, frozen=True, kw_only=True):
    """Tonnes a year. `None` where a utility that emits has no fuel in the case."""

    co2: float | None
    so2: float | None
    nox: float | None
    dust: float | None


class Emitted(RecordPart, frozen=True, kw_only=True):
    """`local` leaves the site's own stacks; `overall` adds what is burnt outside for it."""

    local: Pollutants
    overall: Pollutants
    by_utility: dict[str, Pollutants]


class Emissions(RecordPart, frozen=True, kw_only=True):
    carbon_price: float | None
    today: Emitted | None
    target: Emitted | None
    proposals: dict[str, Emitted]


class EmissionFields(RecordPart, frozen=True, kw_only=True):
    emissions: Emissions | None = None


FIELDS = EmissionFields

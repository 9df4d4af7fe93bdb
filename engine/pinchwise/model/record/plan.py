"""The one plan that an audit recommends. Savings are yearly, and loads are weighted by hours."""

from pinchwise.model.record.base import RecordPart


class PlanItem(RecordPart, frozen=True, kw_only=True):
    """A proposal or a measure, on the plant as the items before it leave it.

    `savings` divides its saving by utility, with `electricity` and `other` for the rest.
    """

    id: str
    subject: str
    step: int
    text: str
    capital: float
    saving: float
    payback: float | None
    npv: float
    co2_avoided: float | None
    savings: dict[str, float]
    utility_falls: dict[str, float]
    has_default_price: bool


class Uncertainty(RecordPart, frozen=True, kw_only=True):
    """The 10th and 90th percentile of the plan's NPV if this input alone is uncertain."""

    input: str
    npv_range: tuple[float, float]


class Plan(RecordPart, frozen=True, kw_only=True):
    """Its items are in the order of building.

    NPV = saving × saving_factor − capital × capital_factor. Ranges are the 10th and 90th
    percentile. A payback of None is never.
    """

    items: tuple[PlanItem, ...]
    step: int
    capital: float
    saving: float
    payback: float | None
    npv: float
    co2_avoided: float | None
    npv_range: tuple[float, float]
    payback_range: tuple[float | None, float | None]
    uncertainties: tuple[Uncertainty, ...]  # the one that moves the NPV most comes first
    saving_factor: float
    capital_factor: float
    valuation: dict[str, float]

"""Retrofit proposals. Savings are yearly; payback is in years."""

from typing import Literal, TypeAlias

from msgspec import field

from pinchwise.model.case import Practice
from pinchwise.model.record.base import RecordPart
from pinchwise.model.record.plant import Mixer, RatedUnit
from pinchwise.model.routes import Route

ChangeKind: TypeAlias = Literal[
    "new",
    "resequence",
    "repipe",
    "split",
    "add_area",
    "remove",
    "enhance",
    "clean",
    "retarget",
    "standby",
    "bypass",
    "pump",
]
ChangeReason: TypeAlias = Literal["further-shell", "surplus-area", "control"]
# The changes whose subject is a stream.
STREAM_CHANGES: tuple[ChangeKind, ...] = ("split", "retarget", "pump")
# The changes whose fixed price is a key of the costs.
PIPEWORK: tuple[ChangeKind, ...] = ("resequence", "repipe", "split")
STRUCTURAL: tuple[ChangeKind, ...] = ("new", *PIPEWORK)


class Change(RecordPart, frozen=True, kw_only=True):
    """One item of work. Its subject is a unit, except in the `STREAM_CHANGES`."""

    id: str
    kind: ChangeKind
    subject: str
    step: int  # the rule firing that licensed it
    cost: float
    area: float | None = None  # bought, for `new` and `add_area`
    temperature: float | None = None  # the new outlet, for `retarget`
    reason: ChangeReason | None = None  # how area is added, or why a bypass is bought
    worth: float | None = None  # the NPV lost if it is left out and the rest is resized

    @property
    def wording(self) -> str:
        """The key of the style's words for this work."""
        return "work_further-shell" if self.reason == "further-shell" else f"work_{self.kind}"


class LoadShift(RecordPart, frozen=True, kw_only=True):
    """Duty that rises and falls alternately along a chain of units, the first one falling."""

    route: Literal["loop", "path", "bridge"]
    units: tuple[str, ...]
    heat: float
    step: int


class Bypass(RecordPart, frozen=True, kw_only=True):
    """The share of a stream to lead round an exchanger whose area would overshoot its duty."""

    unit: str
    stream: str
    fraction: float
    duty_without: float


class Caution(RecordPart, frozen=True, kw_only=True):
    rule: str
    subject: str
    step: int
    text: str


class PeriodOperation(RecordPart, frozen=True, kw_only=True):
    """How a proposal runs in one period. `saving` is what that period adds to a year's."""

    name: str
    exchangers: tuple[RatedUnit, ...]
    order: dict[str, Route]
    mixers: tuple[Mixer, ...]
    hot_utility: float
    cold_utility: float
    utility_loads: dict[str, float]
    saving: float


class PricedNetwork(RecordPart, frozen=True, kw_only=True):
    """A whole working network, priced against today's.

    With `periods`, its units and order are the first one's, and its loads are weighted by hours.
    """

    exchangers: tuple[RatedUnit, ...]
    order: dict[str, Route]
    mixers: tuple[Mixer, ...]
    changes: tuple[Change, ...]
    hot_utility: float
    cold_utility: float
    utility_loads: dict[str, float]
    capital: float
    saving: float
    payback: float | None  # None: never
    npv: float
    periods: tuple[PeriodOperation, ...] = ()


class Stage(PricedNetwork, frozen=True, kw_only=True):
    """The plant after one more step of a proposal. Figures are totals so far."""

    id: str
    adds: tuple[str, ...]  # ids of the changes that this stage makes or enlarges
    added_capital: float
    added_saving: float


class Scenario(RecordPart, frozen=True, kw_only=True):
    """The same design with energy prices and capital multiplied by these factors."""

    energy_price: float
    capital_cost: float
    payback: float | None
    npv: float


class CashFlow(RecordPart, frozen=True, kw_only=True):
    year: float
    cash: float
    cumulative: float
    discounted_cumulative: float


class Proposal(PricedNetwork, frozen=True, kw_only=True):
    id: str
    step: int  # the calculation that rated and priced it
    labels: tuple[str, ...]  # best-for-changes, quick-win, alternative, closest, what-if…
    structural_changes: int
    within_limits: bool
    annuity: float  # the present value of saving 1 a year
    irr: float | None
    co2_avoided: float  # tonnes a year
    break_even_price: float | None  # share of today's energy prices at which NPV is zero
    gap_to_target: float  # hot utility above the target
    structure_limit: float  # most recovery that this proposal's structure allows
    gap_to_structure_limit: float
    cash_flow: tuple[CashFlow, ...]
    sensitivity: tuple[Scenario, ...]
    stages: tuple[Stage, ...]
    load_shifts: tuple[LoadShift, ...]
    delivers: bool  # rated at its built areas, with its bypasses, it does its duties
    bypasses: tuple[Bypass, ...]
    cautions: tuple[Caution, ...]
    exergy_gain: float | None = None  # kW by which the exergy loss falls
    touched: int | None = None  # units and streams on which work is done
    pressure_rises: dict[str, float] = field(default_factory=dict)  # bar, by stream
    rated_saving: float | None = None  # with every unit left to run at its built area
    vented: dict[str, float] = field(default_factory=dict)  # kW, by stream
    vessel_inlets: dict[str, float] = field(default_factory=dict)
    least_overlap_saving: float | None = None  # if streams with hours of their own avoid each other


class SearchSummary(RecordPart, frozen=True, kw_only=True):
    """The terms of the retrofit search, and a count of what the trace leaves out."""

    effort: str
    min_approach: float
    max_changes: int
    max_payback: float | None
    max_investment: float | None
    annuity: float
    interest: float | None
    years: float | None
    networks_surveyed: int
    rule_firings: int
    structures_tried: int
    linear_programmes: int
    cut_short: bool
    practice: Practice = "textbook"

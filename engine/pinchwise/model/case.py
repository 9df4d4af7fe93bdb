"""A plant as the auditor states it. `None` means not stated, never zero."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, Literal, TypeAlias, TypeVar

from pinchwise.model.case_base import Origin, StudyOutcome
from pinchwise.model.firing import Fuel, Furnace, SteamRaising
from pinchwise.model.machines import PowerUse
from pinchwise.model.problems import Place
from pinchwise.model.reading import ReaderTrace
from pinchwise.model.report_details import ReportDetails
from pinchwise.model.routes import Order, Route, reach_of, renamed_units

Kind: TypeAlias = Literal["hot", "cold"]
Role: TypeAlias = Literal["exchanger", "heater", "cooler"]
Construction: TypeAlias = Literal[
    "counter-current", "shell-and-tube", "plate", "fired", "air-cooled", "finned"
]
Practice: TypeAlias = Literal["field", "textbook"]
UpgradeKind: TypeAlias = Literal["enhance", "clean"]
KINDS: tuple[Kind, Kind] = ("hot", "cold")
MOST_SHELLS = 200
MOST_PERIODS = 48

_Value = TypeVar("_Value")


def known(value: _Value | None) -> _Value:
    """Return a value that the defaults have already filled in."""
    if value is None:
        raise LookupError("A value was used before its default was applied.")
    return value


@dataclass(frozen=True, slots=True)
class Segment:
    """A stretch of constant heat capacity flow rate, or a phase change at one temperature."""

    supply: float
    target: float
    duty: float
    h: float | None = None

    @property
    def span(self) -> float:
        return abs(self.target - self.supply)


@dataclass(frozen=True, slots=True)
class LineVessel:
    """A desalter, a flash drum or the like, which its whole stream passes between two units.

    The stream arrives at `inlet` today, and leaves `change` kelvin warmer.
    """

    name: str
    upstream: frozenset[str]
    downstream: frozenset[str]
    inlet: float
    change: float
    inlet_range: tuple[float, float] | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True)
class Stream:
    """A process stream that must be cooled (hot) or heated (cold).

    With `vessels`, its segments jump at each. `curves` then has the unbroken segments that hold
    before the first vessel and after each, against the heat exchanged since the supply.
    """

    name: str
    kind: Kind
    segments: tuple[Segment, ...]
    dt_contribution: float | None = None
    zone: str | None = None
    material: str | None = None
    soft_target: tuple[float, float] | None = None
    stated_by_duty: bool = False
    place: Place = field(default=Place(), compare=False)
    flow: float | None = None  # kg/s
    times: tuple[float, float] | None = None  # start and stop, in hours of a batch cycle
    spare_pressure: float | None = None  # bar by which its pressure drop may rise
    hours: float | None = None  # that it runs in a year
    vented: bool = False  # what no unit takes goes to air or drain
    medium: str | None = None  # the kind of fluid, such as water, food or flue gas
    hygienic: bool | None = None
    furnace: str | None = None  # whose flue gas it is
    vessels: tuple[LineVessel, ...] = ()
    curves: tuple[tuple[Segment, ...], ...] = ()

    def sections(self, route: Route) -> list[Route]:
        """Return a route cut at the vessels. A new unit at such a point comes after the vessel."""
        cuts = [
            0,
            *accumulate((reach_of(route, v.upstream) for v in self.vessels), max),
            len(route),
        ]
        return [route[start:end] for start, end in pairwise(cuts)]

    @property
    def supply(self) -> float:
        return self.segments[0].supply

    @property
    def target(self) -> float:
        return self.segments[-1].target

    @property
    def duty(self) -> float:
        return sum(segment.duty for segment in self.segments)

    @property
    def changes_phase(self) -> bool:
        return any(segment.span == 0 for segment in self.segments)


@dataclass(frozen=True, slots=True)
class Utility:
    """Bought heating or cooling. `price` is per kW and year, `co2` is kg per kWh delivered."""

    name: str
    kind: Kind
    supply: float
    target: float
    price: float | None = None
    h: float | None = None
    dt_contribution: float | None = None
    co2: float | None = None
    place: Place = field(default=Place(), compare=False)
    carbon_cost: float = 0.0  # per kW and year; a `price` includes it
    efficiency: float | None = None  # of a utility that a fuel makes
    cop: float | None = None  # of a chiller that runs on the case's electricity
    medium: str | None = None
    let_down_from: str | None = None  # the steam from which a valve makes it

    def reach(self, kind: Kind, temperature: float) -> float:
        """Return how far its supply lies beyond a temperature; 0 if it is of the other kind."""
        gap = self.supply - temperature
        return 0.0 if kind != self.kind else gap if kind == "hot" else -gap


@dataclass(frozen=True, slots=True)
class Upgrade:
    """A way to raise a unit's U by the share `gain`. One done `alone` goes with no other work."""

    kind: UpgradeKind
    gain: float | None = None
    cost: float | None = None
    alone: bool = False


@dataclass(frozen=True, slots=True)
class Exchanger:
    """A unit. A heater or cooler names a utility on one side."""

    name: str
    hot: str
    cold: str
    duty: float
    area: float | None = None
    u: float | None = None
    upgrades: tuple[Upgrade, ...] = ()
    place: Place = field(default=Place(), compare=False)
    u_clean: float | None = None
    construction: Construction | None = None
    shells: int | None = None  # 1-2 shells in series
    fouling: float | None = None  # m² K/kW
    tube_side: Kind | None = None
    # Bar, by `hot`, `cold`, `tube` or `shell`.
    pressure_drops: Mapping[str, float] = field(default_factory=dict)
    design_temperature: float | None = None
    capacity: float | None = None  # kW that a fired heater can deliver
    has_bypass: bool = False
    reusable: bool = False

    def side(self, kind: Kind) -> str:
        return self.hot if kind == "hot" else self.cold


@dataclass(frozen=True, slots=True)
class CostLaw:
    """Installed cost of an area: fixed + per_area * area ** exponent."""

    fixed: float
    per_area: float
    exponent: float

    def cost(self, area: float) -> float:
        return float(self.fixed + self.per_area * area**self.exponent)


@dataclass(frozen=True, slots=True)
class Material:
    """The cost laws of units in one material of construction."""

    new_exchanger: CostLaw
    added_area: CostLaw


@dataclass(frozen=True, slots=True)
class Piping:
    """What it costs to bring two streams, or two zones, together in a new match."""

    between: tuple[str, str]
    cost: float


@dataclass(frozen=True, kw_only=True)
class LocatedSection:
    """Where a section stands in its file, and each of its keys."""

    place: Place = field(default=Place(), compare=False)
    places: Mapping[str, Place] = field(default_factory=dict, compare=False)

    def place_of(self, key: str) -> Place:
        return self.places.get(key, self.place)


@dataclass(frozen=True)
class Costs(LocatedSection):
    currency: str | None = None
    new_exchanger: CostLaw | None = None
    added_area: CostLaw | None = None
    resequence: float | None = None
    repipe: float | None = None
    split: float | None = None
    bypass: float | None = None
    pump: float | None = None
    interest: float | None = None
    years: float | None = None
    annual_factor: float | None = None
    materials: Mapping[str, Material] = field(default_factory=dict)
    piping: tuple[Piping, ...] = ()
    plate: Material | None = None
    carbon_price: float | None = None  # per tonne of CO2
    electricity: float | None = None  # per kW and year
    escalation: float | None = None
    maintenance: float | None = None
    tax: float | None = None
    grant: float | None = None
    pump_efficiency: float | None = None  # with it, the power for more pressure drop is priced
    index: float | None = None  # of plant costs, to which default prices are moved
    dollar: float | None = None  # what a US dollar is worth, for default prices


@dataclass(frozen=True)
class RetrofitLimits(LocatedSection):
    """What the auditor allows a retrofit to do."""

    min_approach: float | None = None
    max_payback: float | None = None
    max_investment: float | None = None
    max_changes: int | None = None
    forbidden: tuple[tuple[str, str], ...] = ()
    keep_units: tuple[str, ...] = ()
    keep_streams: tuple[str, ...] = ()
    max_added_area: Mapping[str, float] = field(default_factory=dict)
    construction: Construction = "counter-current"  # of new units
    practice: Practice | None = None
    keep_hardware: tuple[str, ...] = ()
    max_enlarged: int | None = None
    flow_range: tuple[float, float] | None = None
    new_pressure_drop: float | None = None
    plate_sides: frozenset[str] = frozenset()  # between two of these, a new unit has plates

    def construction_of(self, hot: str, cold: str) -> Construction:
        return "plate" if {hot, cold} <= self.plate_sides else self.construction


@dataclass(frozen=True, slots=True)
class Notice:
    """Something that the reader did to the data and the auditor should know of.

    A rereading takes a value otherwise than it may have been meant.
    """

    subject: str
    text: str
    place: Place
    is_rereading: bool = False


@dataclass(frozen=True)
class Period:
    """One way in which a plant runs, for the share `weight` of its hours.

    `loads` are the streams' flows over those of the case as written, and default to 1. A stream
    with no load is off, but stays in `case` with its units idle. If the period `is_rated`, its
    duties were not stated, and mean nothing until they have been found from the installed areas.
    """

    name: str
    hours: float
    weight: float
    case: "Case"
    loads: Mapping[str, float] = field(default_factory=dict)
    is_rated: bool = False
    own_films: frozenset[str] = frozenset()  # streams whose film coefficient it states
    place: Place = field(default=Place(), compare=False)
    windows: tuple[tuple[float, float], ...] = ()  # the hours of a batch cycle that it stands for

    @cached_property
    def off(self) -> frozenset[str]:
        return frozenset(name for name, load in self.loads.items() if not load)

    @property
    def running(self) -> "Case":
        return self.case.without_streams(self.off)


@dataclass(frozen=True)
class Case(LocatedSection):
    """One plant: its streams, and whatever else is known of it. `None` is not stated.

    With `periods`, the rest describes the first of them, and `as_written` is the case before that
    one switches any stream off.
    """

    streams: tuple[Stream, ...]
    name: str = "Unnamed plant"
    source: str | None = None
    sector: str | None = None
    dt_min: float | None = None
    ambient: float | None = None
    hours: float | None = None
    utilities: tuple[Utility, ...] = ()
    exchangers: tuple[Exchanger, ...] = ()
    order: Order = field(default_factory=dict)
    costs: Costs = field(default_factory=Costs)
    retrofit: RetrofitLimits = field(default_factory=RetrofitLimits)
    report: ReportDetails = field(default_factory=ReportDetails)
    power: PowerUse = field(default_factory=PowerUse)
    notices: tuple[Notice, ...] = field(default=(), compare=False)
    reading: ReaderTrace = field(default_factory=ReaderTrace, compare=False, repr=False)
    # The file's content as plain data, `notes` and `expected` included.
    document: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)
    fuels: tuple[Fuel, ...] = ()
    furnaces: tuple[Furnace, ...] = ()
    steam_raising: tuple[SteamRaising, ...] = ()
    origin: Origin = "plant"
    outcome: StudyOutcome = field(default_factory=StudyOutcome)
    cycle: float | None = None  # hours from one batch to the next
    # Streams whose temperatures can only move together, by the equipment that joins them.
    coupled_streams: dict[str, tuple[str, str]] = field(default_factory=dict)
    # What the topics have read. Each finds its own by type.
    topic_data: tuple[object, ...] = ()
    periods: tuple[Period, ...] = ()
    as_written: "Case | None" = None
    names_fluids: bool = False
    # The heating and cooling of batch vessels, as streams that run while these take place.
    vessel_loads: tuple[Stream, ...] = ()
    is_sliced: bool = False  # its periods are the slices of a batch cycle

    def without_streams(self, names: frozenset[str]) -> "Case":
        """Return the case less some streams and their units. Their branches keep their flow."""
        if not names:
            return self
        units = tuple(unit for unit in self.exchangers if names.isdisjoint((unit.hot, unit.cold)))
        kept = {unit.name: unit.name for unit in units}
        order = {n: renamed_units(route, kept) for n, route in self.order.items() if n not in names}
        streams = tuple(stream for stream in self.streams if stream.name not in names)
        forbidden = tuple(pair for pair in self.retrofit.forbidden if names.isdisjoint(pair))
        limits = replace(self.retrofit, forbidden=forbidden)
        return replace(self, streams=streams, exchangers=units, order=order, retrofit=limits)

    def needs_rating(self, off: frozenset[str]) -> bool:
        """Whether switching these streams off takes heat from another stream, or gives it some."""
        matches = ({unit.hot, unit.cold} for unit in self.exchangers if unit.duty)
        return any(len(match & off) == 1 and match <= self.stream.keys() for match in matches)

    def without_network(self) -> "Case":
        """Return the streams alone. No unit can span a vessel, so each cuts its stream in two."""
        streams = tuple(part for stream in self.streams for part in _cut_at_vessels(stream))
        periods = tuple(
            replace(each, case=each.case.without_network(), is_rated=False) for each in self.periods
        )
        return replace(
            self, streams=streams, exchangers=(), order={}, periods=periods, as_written=None
        )

    @property
    def running(self) -> "Case":
        """The case less the streams that are off in its first period."""
        return self.without_streams(self.periods[0].off) if self.periods else self

    @property
    def year(self) -> tuple[Period, ...]:
        """Its periods; a case without any is one."""
        return self.periods or (Period("", self.hours or 0.0, 1.0, self),)

    def with_topic_data(self, *items: object) -> "Case":
        """Return the case with further items; None stands for one that is absent or refused."""
        return replace(self, topic_data=(*self.topic_data, *filter(None, items)))

    def all_of(self, kind: type[_Value]) -> list[_Value]:
        return [item for item in self.topic_data if isinstance(item, kind)]

    def one_of(self, kind: type[_Value]) -> _Value | None:
        return next(iter(self.all_of(kind)), None)

    @cached_property
    def stream(self) -> Mapping[str, Stream]:
        return {stream.name: stream for stream in self.streams}

    @cached_property
    def utility(self) -> Mapping[str, Utility]:
        return {utility.name: utility for utility in self.utilities}

    @cached_property
    def exchanger(self) -> Mapping[str, Exchanger]:
        return {unit.name: unit for unit in self.exchangers}

    @property
    def is_steady(self) -> bool:
        """Whether it has streams, all of which run all the time."""
        cycle = (self.cycle or 0.0) * (1 - 1e-9)
        windows = (stream.times for stream in self.streams if stream.times)
        throughout = all(stop - start >= cycle for start, stop in windows)
        return bool(self.streams) and throughout and not self.is_sliced

    def role(self, hot: str, cold: str) -> Role:
        """Return what a unit between these two streams or utilities is called."""
        if hot in self.utility:
            return "heater"
        return "cooler" if cold in self.utility else "exchanger"


def _cut_at_vessels(stream: Stream) -> list[Stream]:
    parts, name, rest = [], stream.name, list(stream.segments)
    whole = replace(stream, vessels=(), curves=())
    for vessel in stream.vessels:
        count = next((at for at, s in enumerate(rest, 1) if s.target == vessel.inlet), len(rest))
        if count < len(rest):
            parts.append(replace(whole, name=name, segments=tuple(rest[:count]), vented=False))
            name, rest = f"{stream.name} after {vessel.name}", rest[count:]
    return [*parts, replace(whole, name=name, segments=tuple(rest))]

"""Readings as the auditor gives them, each with its uncertainty and place."""

from dataclasses import dataclass

from msgspec import Struct

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.model.case import Kind
from pinchwise.model.problems import Place
from pinchwise.readers import ranges
from pinchwise.readers.heat import read_carrier
from pinchwise.readers.log import ReadingLog

SUBJECT = "the measurements"


class InstrumentReading(Struct, frozen=True):
    """`spread` is a standard deviation, in the value's unit."""

    subject: str
    what: str
    value: float
    spread: float
    unit: str
    place: Place

    def __str__(self) -> str:
        return f"the {self.what} of {self.subject} ({self.value:.6g} {self.unit} in {self.place})"


@dataclass
class SideReadings:
    """What was read of one side of a unit, or of a whole stream."""

    subject: str
    kind: Kind
    stream: str = ""
    inlet: InstrumentReading | None = None
    outlet: InstrumentReading | None = None
    duty: InstrumentReading | None = None
    cp: InstrumentReading | None = None
    flow: InstrumentReading | None = None
    specific_heat: float | None = None
    latent_heat: float | None = None

    @property
    def sign(self) -> int:
        return -1 if self.kind == "hot" else 1

    @property
    def temperatures(self) -> list[float]:
        return [figure.value for figure in (self.inlet, self.outlet) if figure]

    @property
    def span(self) -> float | None:
        if self.inlet and self.outlet:
            return self.sign * (self.outlet.value - self.inlet.value)
        return None

    @property
    def is_isothermal(self) -> bool:
        if self.latent_heat and not self.specific_heat and self.span is None:
            return True
        return self.span is not None and self.span <= 0

    @property
    def capacity(self) -> float | None:
        """The heat capacity flow rate that was metered, in kW/K."""
        if self.cp:
            return self.cp.value
        if self.flow and self.specific_heat and not self.latent_heat:
            return self.flow.value * self.specific_heat
        return None

    @property
    def heat(self) -> float | None:
        """The duty that this side's own readings give."""
        if self.duty:
            return self.duty.value
        if self.flow and self.latent_heat:
            sensible = (self.specific_heat or 0.0) * (self.span or 0.0)
            return self.flow.value * (self.latent_heat + sensible)
        return self.capacity * self.span if self.capacity and self.span else None


class Instruments:
    """Reads figures. An uncertainty is the value's own, else the case's, else the default."""

    def __init__(self, stated: dict[str, float | None], log: ReadingLog) -> None:
        self._stated = stated
        self.log = log

    def usual_spread(self, quantity: str) -> float:
        return self.log.default(f"{quantity}-uncertainty", SUBJECT, self._stated[quantity])

    def figure(
        self, entry: Fields, key: str, measure: ValueRange, subject: str, what: str
    ) -> InstrumentReading | None:
        value = entry.number(key, measure)
        if value is None:
            return None
        spread = entry.spread(key, measure)
        if spread is None and measure.is_level:
            spread = self.usual_spread("temperature")
        elif spread is None:
            spread = value * self.usual_spread("duty" if measure.unit == "kW" else "flow")
        return InstrumentReading(subject, what, value, spread, measure.unit, entry.place_of(key))

    def side(self, entry: Fields, subject: str, kind: Kind, *, of_unit: bool) -> SideReadings:
        prefix, words = (f"{kind}_", f"{kind} ") if of_unit else ("", "")
        ends = (
            {"in": "inlet", "out": "outlet"}
            if of_unit
            else {"supply": "supply", "target": "target"}
        )
        carrier = read_carrier(entry, prefix)

        def read(key: str, measure: ValueRange, what: str) -> InstrumentReading | None:
            return self.figure(entry, prefix + key, measure, subject, words + what)

        inlet, outlet = (
            read(key, ranges.STREAM_TEMPERATURE, f"{end} temperature") for key, end in ends.items()
        )
        return SideReadings(
            subject,
            kind,
            inlet=inlet,
            outlet=outlet,
            duty=read("duty", ranges.DUTY, "duty"),
            cp=read("cp", ranges.HEAT_CAPACITY_FLOW, "heat capacity flow rate")
            if carrier.cp
            else None,
            flow=read("flow", ranges.MASS_FLOW, "flow"),
            specific_heat=carrier.specific_heat,
            latent_heat=carrier.latent_heat,
        )

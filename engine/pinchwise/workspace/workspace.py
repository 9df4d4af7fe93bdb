"""What every topic of an audit works with: the case, its given facts, and the session."""

from collections.abc import Callable, Container, Iterable
from functools import cached_property
from typing import NamedTuple, TypeAlias, TypeVar

from pinchwise.inference.facts import Fact
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.schema import Value
from pinchwise.inference.session import Session, Statement
from pinchwise.model.case import Case
from pinchwise.model.problems import Place
from pinchwise.model.reading import ReaderTrace
from pinchwise.workspace.case_facts import (
    give_order,
    give_period,
    give_stream,
    give_unit,
    give_utility,
)
from pinchwise.workspace.defaults import Defaults
from pinchwise.workspace.options import AuditOptions

_Topic = TypeVar("_Topic")
# Audits a case to the end without a search, with the topics named or else with all.
PartAudit: TypeAlias = "Callable[[Case, Iterable[str] | None], Workspace]"


class Setting(NamedTuple):
    """A number that was stated or assumed, with the fact that says which."""

    value: float
    fact: Fact


class Workspace:
    """`stated` is the case as read; `case` has the defaults that its network needs.

    With `periods`, both are the first one, less the streams that are off in it. `whole` has those
    too, and so all of the hardware.
    """

    def __init__(
        self, stated: Case, knowledge: Knowledge, options: AuditOptions, audit_part: PartAudit
    ) -> None:
        self.audit_part = audit_part
        self.stated = stated.running
        self.topics: list[object] = []
        self.knowledge, self.options = knowledge, options
        self.session = session = Session.start(knowledge)
        self.defaults = Defaults(session, stated.costs)
        self.currency = self.defaults.currency
        self.whole = self.defaults.complete(stated) if stated.exchangers else stated
        self.case, self.periods = self.whole.running, self.whole.periods
        self.plant = session.give("plant", str(stated.place), name=stated.name)
        self._sides = {stream.name: give_stream(session, stream) for stream in stated.streams}
        self._sides |= {item.name: give_utility(session, item) for item in stated.utilities}
        self.units = {
            unit.name: give_unit(session, unit, stated.role(unit.hot, unit.cold))
            for unit in stated.exchangers
        }
        self.orders = {
            name: give_order(session, name, route, stated.place)
            for name, route in stated.order.items()
        }
        self.period_facts = {period.name: give_period(session, period) for period in self.periods}
        if stated.sector:
            session.give("sector", str(stated.place_of("sector")), name=stated.sector.casefold())
        for notice in stated.notices:
            session.give("notice", str(notice.place), subject=notice.subject, text=notice.text)
        self._trace_reading(stated.reading)

    def _trace_reading(self, reading: ReaderTrace) -> None:
        for name, subject in reading.defaults:
            self.defaults.use(name, subject)
        for step in reading.derivations:
            given = [self.session.give(r.fact, str(r.place), **r.values) for r in step.inputs]
            results = ((remark.fact, remark.values) for remark in step.results)
            premises = [*given, *self.defaults.facts(step.subject)] or [self.plant]
            self.session.calculate(step.calculation, premises, *results)

    def find(self, kind: type[_Topic]) -> _Topic | None:
        """Return the topic of this kind, if one applies to this plant."""
        return next((topic for topic in self.topics if isinstance(topic, kind)), None)

    def topic(self, kind: type[_Topic]) -> _Topic:
        """Return a topic that the caller is registered to need."""
        if (topic := self.find(kind)) is None:
            raise LookupError(f"Add {kind.__name__} to the caller's needs in the list of topics.")
        return topic

    def data_of(self, *names: str, without: Container[str] = ()) -> list[Fact]:
        """Return the stated facts of some streams or utilities, but for those of some types."""
        facts = (fact for name in names for fact in self._sides[name])
        return [fact for fact in facts if fact.type.name not in without]

    def basis_of(self, *names: str, without: Container[str] = ()) -> list[Fact]:
        """Return those facts, and the defaults that complete them."""
        return [*self.data_of(*names, without=without), *self.defaults.facts(*names)]

    def setting(self, name: str, means: str, value: float, unit: str, place: Place) -> Setting:
        """Give one number of the case that has no fact type of its own."""
        values = {"name": name, "means": means, "unit": unit}
        return Setting(value, self.session.give("setting", str(place), value=value, **values))

    def number(self, name: str, stated: float | None, place: Place, subject: str = "") -> Setting:
        """Give a number that is stated at this place, or else the default of this name."""
        if stated is None:
            value = self.defaults.number(name, None, subject)
            return Setting(value, self.defaults.fact(name, subject))
        default = self.knowledge.defaults[name]
        means = f"{default.means} ({subject})" if subject else default.means
        return self.setting(name, means, stated, default.unit, place)

    @cached_property
    def dt_min(self) -> Setting:
        if self.options.dt_min is not None:
            return self.number("dt-min", self.options.dt_min, Place("the option --dt-min"))
        return self.number("dt-min", self.stated.dt_min, self.stated.place_of("dt_min"))

    @cached_property
    def min_approach(self) -> Setting:
        limits = self.stated.retrofit
        if limits.min_approach is None:
            self.defaults.use("min-approach", "")
            return self.dt_min
        means = "Least approach in any unit"
        return self.setting(
            "min-approach", means, limits.min_approach, "K", limits.place_of("min_approach")
        )

    @cached_property
    def ambient(self) -> Setting:
        return self.number("ambient", self.stated.ambient, self.stated.place_of("ambient"))

    @cached_property
    def hours(self) -> Setting:
        return self.number("hours", self.stated.hours, self.stated.place_of("hours"))

    def result(self, fact_type: str, part: object, /, **others: Value) -> Statement:
        """Return a fact whose fields are `others`, and else the like-named fields of `part`."""
        fields = self.knowledge.types[fact_type].fields
        known = (name for name in fields if name in others or hasattr(part, name))
        return fact_type, {n: others[n] if n in others else getattr(part, n) for n in known}

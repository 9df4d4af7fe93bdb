"""What every topic of an audit works with: the case, its given facts, and the session."""

from dataclasses import replace

from pinchwise.auditing.defaults import Defaults
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import Session
from pinchwise.model.case import Case, Exchanger, Stream, Utility
from pinchwise.model.layout import Route
from pinchwise.model.reading import Reading
from pinchwise.readers.sources import case_from_document


class Workspace:
    """`stated` is the case as read; `case` has the defaults that its network needs."""

    def __init__(self, stated: Case, session: Session) -> None:
        self.stated = stated = _read_with(stated, session.knowledge)
        self.session = session
        self.defaults = Defaults(session)
        self.currency = self.defaults.text("currency", stated.costs.currency)
        self.case = self.defaults.complete(stated) if stated.exchangers else stated
        self.plant = session.give("plant", str(stated.place), name=stated.name)
        self._sides = {stream.name: self._give_stream(stream) for stream in stated.streams}
        self._sides |= {item.name: self._give_utility(item) for item in stated.utilities}
        self.units = {unit.name: self._give_unit(unit) for unit in stated.exchangers}
        self.orders = {name: self._give_order(name, route) for name, route in stated.order.items()}
        if stated.sector:
            session.give("sector", str(stated.place.at("sector")), name=stated.sector.casefold())
        for notice in stated.notices:
            session.give("notice", str(notice.place), subject=notice.subject, text=notice.text)
        self._trace_reading(stated.reading)

    def _trace_reading(self, reading: Reading) -> None:
        for name, subject in reading.defaults:
            self.defaults.use(name, subject)
        for step in reading.derivations:
            given = [self.session.give(r.fact, str(r.place), **r.values) for r in step.inputs]
            results = ((remark.fact, remark.values) for remark in step.results)
            premises = [*given, *self.defaults.facts(step.subject)] or [self.plant]
            self.session.calculate(step.calculation, premises, *results)

    def data_of(self, *names: str) -> list[Fact]:
        """Return the stated facts of some streams or utilities."""
        return [fact for name in names for fact in self._sides[name]]

    def basis_of(self, *names: str) -> list[Fact]:
        """Return those facts, and the defaults that complete them."""
        return [*self.data_of(*names), *self.defaults.facts(*names)]

    def setting(self, name: str, means: str, value: float, unit: str, source: str) -> Fact:
        """Give one number of the case that has no fact type of its own."""
        return self.session.give("setting", source, name=name, means=means, value=value, unit=unit)

    def _give_stream(self, stream: Stream) -> list[Fact]:
        give, source = self.session.give, str(stream.place)
        facts = [
            give(
                "stream",
                source,
                name=stream.name,
                kind=stream.kind,
                supply=stream.supply,
                target=stream.target,
                duty=stream.duty,
                segments=len(stream.segments),
                stated_by_duty=stream.stated_by_duty,
            )
        ]
        for number, segment in enumerate(stream.segments, 1):
            values = {"supply": segment.supply, "target": segment.target, "duty": segment.duty}
            fact = give("segment", source, stream=stream.name, number=number, **values)
            # A lone segment only repeats its stream, so no calculation cites it.
            facts += [fact] if len(stream.segments) > 1 else []
            if segment.h:
                facts.append(give("film", source, stream=stream.name, h=segment.h))
        if stream.dt_contribution is not None:
            facts.append(
                give("contribution", source, stream=stream.name, dt=stream.dt_contribution)
            )
        if stream.soft_target:
            lowest, highest = stream.soft_target
            give("soft-target", source, stream=stream.name, lowest=lowest, highest=highest)
        return facts

    def _give_utility(self, utility: Utility) -> list[Fact]:
        give, source, name = self.session.give, str(utility.place), utility.name
        temperatures = {"supply": utility.supply, "target": utility.target}
        facts = [give("utility", source, name=name, kind=utility.kind, **temperatures)]
        if utility.h:
            facts.append(give("film", source, stream=name, h=utility.h))
        if utility.price is not None:
            facts.append(give("price", source, utility=name, value=utility.price))
        return facts

    def _give_unit(self, unit: Exchanger) -> list[Fact]:
        give, source = self.session.give, str(unit.place)
        sides = {"hot": unit.hot, "cold": unit.cold, "role": self.stated.role(unit.hot, unit.cold)}
        facts = [give("unit", source, name=unit.name, duty=unit.duty, **sides)]
        if unit.area:
            facts.append(give("stated-area", source, unit=unit.name, area=unit.area))
        if unit.u:
            facts.append(give("stated-u", source, unit=unit.name, u=unit.u))
        return facts

    def _give_order(self, stream: str, route: Route) -> Fact:
        source = str(self.stated.place.at(f"order of {stream}"))
        return self.session.give("order", source, stream=stream, units=describe_route(route))


def _read_with(case: Case, knowledge: Knowledge) -> Case:
    """Read a case again if this knowledge replaces a default that went into it."""
    defaults = {name: default.value for name, default in knowledge.defaults.items()}
    if all(defaults[name] == value for (name, _), value in case.reading.defaults.items()):
        return case
    return replace(case_from_document(case.document, defaults), notices=case.notices)


def describe_route(route: Route) -> str:
    """Return a route as a line of text, such as `E1, [40 %: E2 | 60 %: bypass]`."""
    items = []
    for item in route:
        if isinstance(item, str):
            items.append(item)
        else:
            branches = (
                f"{100 * branch.fraction:.3g} %: {describe_route(branch.path) or 'bypass'}"
                for branch in item.branches
            )
            items.append(f"[{' | '.join(branches)}]")
    return ", ".join(items)

"""The streams, utilities and units of a case as given facts."""

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Session
from pinchwise.model.case import Exchanger, Period, Role, Stream, Utility
from pinchwise.model.problems import Place
from pinchwise.model.routes import Route


def give_stream(session: Session, stream: Stream) -> list[Fact]:
    give, source = session.give, str(stream.place)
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
        facts.append(give("contribution", source, stream=stream.name, dt=stream.dt_contribution))
    if stream.medium or stream.vented:
        give(
            "medium",
            source,
            name=stream.name,
            kind=stream.kind,
            medium=stream.medium or "",
            vented=stream.vented,
            furnace=stream.furnace or "",
        )
    if stream.hygienic is not None:
        give("stated-hygiene", source, stream=stream.name, hygienic=stream.hygienic)
    if stream.soft_target:
        lowest, highest = stream.soft_target
        give("soft-target", source, stream=stream.name, lowest=lowest, highest=highest)
    return facts


def give_utility(session: Session, utility: Utility) -> list[Fact]:
    give, source, name = session.give, str(utility.place), utility.name
    temperatures = {"supply": utility.supply, "target": utility.target}
    facts = [give("utility", source, name=name, kind=utility.kind, **temperatures)]
    if utility.h:
        facts.append(give("film", source, stream=name, h=utility.h))
    if utility.medium:
        give("medium", source, name=name, kind=utility.kind, medium=utility.medium)
    if utility.price is not None:
        facts.append(give("price", source, utility=name, value=utility.price))
    return facts


def give_unit(session: Session, unit: Exchanger, role: Role) -> list[Fact]:
    give, source = session.give, str(unit.place)
    sides = {"hot": unit.hot, "cold": unit.cold, "role": role}
    facts = [give("unit", source, name=unit.name, duty=unit.duty, **sides)]
    if unit.area:
        facts.append(give("stated-area", source, unit=unit.name, area=unit.area))
    if unit.u:
        facts.append(give("stated-u", source, unit=unit.name, u=unit.u))
    return facts


def give_order(session: Session, stream: str, route: Route, place: Place) -> Fact:
    source = str(place.at(f"order of {stream}"))
    return session.give("order", source, stream=stream, units=describe_route(route) or "no unit")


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


def give_period(session: Session, period: Period) -> Fact:
    values = {"hours": period.hours, "share": period.weight, "rated": period.is_rated}
    return session.give(
        "period", str(period.place), name=period.name, is_slice=bool(period.windows), **values
    )

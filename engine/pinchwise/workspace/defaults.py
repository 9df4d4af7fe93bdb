"""Fills what a case leaves out from the knowledge base, and remembers every default used."""

from collections import defaultdict
from dataclasses import replace
from functools import cached_property

from pinchwise.inference.facts import Fact
from pinchwise.inference.schema import Constant
from pinchwise.inference.session import Session
from pinchwise.model.case import (
    Case,
    CostLaw,
    Costs,
    Material,
    RetrofitLimits,
    Segment,
    Stream,
    Utility,
)
from pinchwise.model.quantities import Quantity, show
from pinchwise.model.record.reasoning import Assumption
from pinchwise.thermo.fluids.states import condensing_factor, state_of

_MOST_SUBJECTS_NAMED = 8
_UTILITY_STATES = {"steam": "boiling water", "water": "water", "brine": "brine"}


class Defaults:
    def __init__(self, session: Session, costs: Costs) -> None:
        self._session, self._costs = session, costs
        self._subjects: dict[str, dict[str, None]] = defaultdict(dict)
        self._facts: dict[str, list[Fact]] = defaultdict(list)
        self.currency = self.text("currency", costs.currency)

    def _localised(self, name: str) -> Constant:
        """Return a default; a price is moved to the case's currency and cost index."""
        default = self._session.knowledge.defaults[name]
        if not default.price_of:
            return default
        factor, source = self._dollar, default.source
        if factor != 1:
            source += f"; at {factor:g} {self.currency} to the dollar"
        if (index := self._costs.index) and default.price_of == "equipment":
            factor *= index / float(self._session.knowledge.defaults["cost-index"].value)
            source += f"; moved to a cost index of {index:g}"
        return replace(default, value=float(f"{float(default.value) * factor:.4g}"), source=source)

    @cached_property
    def _dollar(self) -> float:
        listed = str(self._session.knowledge.defaults["dollar-rates"].value).split(",")
        rate = self._costs.dollar or dict(map(str.split, listed)).get(self.currency)
        return self.number("dollar") if rate is None else float(rate)

    def number(self, name: str, stated: float | None = None, subject: str = "") -> float:
        """Return the stated value, or else the default, which then counts as used."""
        return float(self.use(name, subject)) if stated is None else stated

    def text(self, name: str, stated: str | None) -> str:
        return str(self.use(name, "")) if stated is None else stated

    def use(self, name: str, subject: str) -> float | str:
        """Return a default, and count it as used for this subject."""
        default = self._localised(name)
        if subject not in self._subjects[name] and default.unit != "text":
            self._facts[subject].append(
                self._session.give(
                    "default",
                    f"{default.place}: {default.source}",
                    name=name,
                    value=default.value,
                    unit=default.unit,
                    means=default.means,
                )
            )
        self._subjects[name][subject] = None
        return default.value

    def fact(self, name: str, subject: str = "") -> Fact:
        """Return the fact of a default that has been used."""
        return next(fact for fact in self._facts[subject] if fact["name"] == name)

    def facts(self, *subjects: str) -> list[Fact]:
        """Return the facts of the defaults that stand in for data of these subjects."""
        return [fact for subject in subjects for fact in self._facts[subject]]

    def assumptions(self, currency: str) -> tuple[Assumption, ...]:
        return tuple(self._assumption(name, currency) for name in self._subjects)

    def _assumption(self, name: str, currency: str) -> Assumption:
        default = self._localised(name)
        subjects = tuple(subject for subject in self._subjects[name] if subject)
        value = default.value
        shown = value if isinstance(value, str) else show(Quantity(value, default.unit), currency)
        named = ", ".join(subjects[:_MOST_SUBJECTS_NAMED])
        if len(subjects) > _MOST_SUBJECTS_NAMED:
            named += f" and {len(subjects) - _MOST_SUBJECTS_NAMED} more"
        return Assumption(
            name=name,
            subjects=subjects,
            value=value,
            unit=default.unit,
            means=default.means,
            source=default.source,
            text=f"{default.means}{f' ({named})' if named else ''}: {shown}",
        )

    def complete(self, case: Case) -> Case:
        """Return a case with a network, with every film coefficient and price filled in."""
        by_medium = case.names_fluids
        limits = self._with_plates(case) if by_medium else case.retrofit
        return replace(
            case,
            streams=tuple(self._stream(stream, by_medium) for stream in case.streams),
            utilities=tuple(self._utility(utility, by_medium) for utility in case.utilities),
            retrofit=limits,
            costs=self._with_plate_prices(case, limits),
            periods=tuple(replace(each, case=self.complete(each.case)) for each in case.periods),
            as_written=case.as_written and self.complete(case.as_written),
        )

    def _with_plates(self, case: Case) -> RetrofitLimits:
        media = str(self._session.knowledge.defaults["plate-media"].value).split(", ")
        sides: list[Stream | Utility] = [*case.streams, *case.utilities]
        suited = frozenset(side.name for side in sides if side.medium in media)
        if "construction" in case.retrofit.places or len(suited) < 2:
            return case.retrofit
        self.use("plate-media", "")
        return replace(case.retrofit, plate_sides=suited)

    def _with_plate_prices(self, case: Case, limits: RetrofitLimits) -> Costs:
        """A case's own law for exchangers holds for plates too."""
        costs, builds = (
            case.costs,
            {limits.construction, *(u.construction for u in case.exchangers)},
        )
        if costs.plate or costs.new_exchanger or not (limits.plate_sides or "plate" in builds):
            return costs
        law = CostLaw(
            *(self.number(f"plate-{x}") for x in ("fixed-cost", "area-cost", "cost-exponent"))
        )
        return replace(costs, plate=Material(law, costs.added_area or law))

    def _film_of(self, medium: str | None, otherwise: str) -> str:
        name = f"film-coefficient-{medium}".replace(" ", "-")
        return name if name in self._session.knowledge.defaults else otherwise

    def _stream(self, stream: Stream, by_medium: bool) -> Stream:
        def filled(segments: tuple[Segment, ...]) -> tuple[Segment, ...]:
            films = (self._film(stream, each, by_medium) for each in segments)
            return tuple(replace(each, h=next(films)) for each in segments)

        return replace(
            stream, segments=filled(stream.segments), curves=tuple(map(filled, stream.curves))
        )

    def _film(self, stream: Stream, segment: Segment, by_medium: bool) -> float:
        usual = "film-coefficient" if segment.span else "film-coefficient-phase-change"
        if segment.h is not None or not by_medium:
            return self.number(usual, segment.h, stream.name)
        film = self.number(self._film_of(state_of(stream, segment), usual), None, stream.name)
        return film * condensing_factor(stream, segment)

    def _utility(self, utility: Utility, by_medium: bool) -> Utility:
        state = _UTILITY_STATES.get(utility.medium or "") if by_medium else None
        name = self._film_of(state, "film-coefficient-utility")
        return replace(
            utility, h=self.number(name, utility.h, utility.name), price=self.price(utility)
        )

    def price(self, utility: Utility) -> float:
        """Return the stated price or else the default, with the cost of carbon in either."""
        if utility.price is not None:
            return utility.price
        return (
            self.number(f"{utility.kind}-utility-price", None, utility.name) + utility.carbon_cost
        )

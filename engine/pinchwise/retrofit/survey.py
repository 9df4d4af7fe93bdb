"""States a kept network as facts, and runs the rules that license moves from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from pinchwise.inference.memory import Fact
from pinchwise.inference.session import Session, Statement, statement
from pinchwise.retrofit.designs import Design, Designer
from pinchwise.retrofit.insight import Insight, inspect
from pinchwise.retrofit.prospects import Prospect, Prospecting
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.terms import Terms

_MOST_PROSPECTS = 900
_MOST_BRIDGES = 40
_MOST_MATCHES = 140


@dataclass(frozen=True)
class Survey:
    """Licences are keyed by move and subject; a new unit's subject is its match."""

    structure: Structure
    strained: frozenset[str]
    prospects: Sequence[Prospect]
    bridges: Sequence[tuple[Prospect, Prospect]]
    promising: dict[tuple[str, str], Fact]
    licences: dict[tuple[str, str], Fact]
    new_units: dict[tuple[str, str], Fact]


def grounds_of(design: Design) -> list[Fact]:
    """Return the facts that a design's moves rest on."""
    grounds = (fact for move in design.moves for fact in move.grounds)
    return [*grounds, *(job.licence for job in design.jobs)]


class Surveyor:
    def __init__(self, session: Session, request: Fact) -> None:
        self._session, self._request = session, request
        self._insights: dict[tuple[Designer, int], Insight] = {}
        closed = session.of_type("closed-match")
        self._closed = {(fact.text("hot"), fact.text("cold")) for fact in closed}
        self._closed_streams = {fact.text("stream") for fact in session.of_type("closed-stream")}
        self.networks = 0
        self.facts = 0

    def survey(self, designer: Designer, design: Design, changes_left: int) -> Survey:
        terms, structure = designer.terms, designer.structure(design)
        for number, part in design.parts.items():
            if (designer, number) not in self._insights:
                self._insights[designer, number] = inspect(
                    designer.solver, terms, structure, part.streams
                )
        insights = [self._insights[designer, number] for number in sorted(design.parts)]
        pinching = frozenset().union(*(insight.pinching for insight in insights))
        short = frozenset().union(*(insight.short_of_area for insight in insights))
        prospects: list[Prospect] = []
        bridges: list[tuple[Prospect, Prospect]] = []
        if changes_left:
            openings = [opening for insight in insights for opening in insight.openings]
            openings = [item for item in openings if item.slot.stream not in self._closed_streams]
            prospecting = Prospecting(terms, structure, openings, changes_left - 1)
            prospects = prospecting.singles(_MOST_PROSPECTS)
            bridges = prospecting.bridges(_MOST_BRIDGES) if changes_left > 1 else []

        self.networks += 1
        branch = self._session.branch()
        network = branch.calculate(
            "apply-moves",
            grounds_of(design) or [self._request],
            statement("candidate", number=self.networks, changes=design.changes, left=changes_left),
        )
        branch.calculate(
            "survey-network",
            network,
            *self._states(terms, structure, pinching, short),
            *self._prospects(terms, structure, [*chain(*bridges), *prospects]),
        )
        branch.run()
        self.facts += len(branch.facts)

        def by_match(fact_type: str) -> dict[tuple[str, str], Fact]:
            return {
                (fact.text("hot"), fact.text("cold")): fact for fact in branch.of_type(fact_type)
            }

        # Rules fire in the order of the case's rows, which must not steer the search.
        granted = sorted(branch.of_type("licence"), key=lambda fact: fact.text("subject"))
        licences = {(fact.text("move"), fact.text("subject")): fact for fact in granted}
        promising, new_units = by_match("promising-match"), by_match("new-unit-licence")
        return Survey(
            structure, pinching | short, prospects, bridges, promising, licences, new_units
        )

    def _states(
        self, terms: Terms, structure: Structure, pinching: frozenset[str], short: frozenset[str]
    ) -> Iterator[Statement]:
        for name in structure.routes:
            units = structure.units_of([name])
            yield statement(
                "stream-state",
                stream=name,
                kind=terms.profiles[name].kind,
                units=len(units),
                utility_units=sum(len(structure.streams_of(unit)) == 1 for unit in units),
                pinched=not pinching.isdisjoint(units),
                strained=not (pinching.isdisjoint(units) and short.isdisjoint(units)),
            )
        for unit, (hot, cold) in structure.matches.items():
            if unit in terms.surfaces:
                yield statement(
                    "unit-state",
                    unit=unit,
                    role=terms.case.role(hot, cold),
                    hot=hot,
                    cold=cold,
                    duty=structure.duties[unit],
                    area=terms.surfaces[unit].installed_area,
                    pinching=unit in pinching,
                    short_of_area=unit in short,
                    changed=unit in structure.placed or unit in structure.upgrades,
                )

    def _prospects(
        self, terms: Terms, structure: Structure, prospects: list[Prospect]
    ) -> Iterator[Statement]:
        best: dict[tuple[str, str], Prospect] = {}
        for prospect in prospects:
            best.setdefault(prospect.match, prospect)
        room = _MOST_MATCHES
        for (hot, cold), prospect in best.items():
            # The rules will refuse a closed match, which must not crowd out the others.
            room -= (hot, cold) not in self._closed
            if room < 0:
                break
            cooled, heated = (
                structure.utility_duty(name) if name in structure.routes else 0.0
                for name in (hot, cold)
            )
            yield statement(
                "prospect",
                hot=hot,
                cold=cold,
                role=terms.case.role(hot, cold),
                heat=prospect.heat,
                worth=prospect.gain / terms.annuity,
                cooled=cooled,
                heated=heated,
            )

"""States a kept network as facts, and runs the rules that license moves from it."""

from collections.abc import Iterator, Sequence
from itertools import chain

from msgspec import Struct

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Session, Statement, statement
from pinchwise.retrofit.search.bottlenecks import Bottlenecks, find_bottlenecks
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.match_estimates import MatchEstimate, MatchEstimator
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms

_MOST_ESTIMATES = 900
_MOST_TAKEOVERS = 40
_MOST_MATCHES = 140


class LicensedMoves(Struct, frozen=True):
    """Licences are keyed by move and subject; a new unit's subject is its match."""

    structure: Structure
    limiting: frozenset[str]
    estimates: Sequence[MatchEstimate]
    takeovers: Sequence[tuple[MatchEstimate, MatchEstimate]]
    promising: dict[tuple[str, str], Fact]
    licences: dict[tuple[str, str], Fact]
    new_units: dict[tuple[str, str], Fact]


def grounds_of(design: RetrofitDesign) -> list[Fact]:
    """Return the facts that a design's moves rest on."""
    grounds = (fact for move in design.moves for fact in move.grounds)
    return [*grounds, *(job.licence for job in design.jobs)]


class MoveLicenser:
    def __init__(self, session: Session, request: Fact) -> None:
        self._session, self._request = session, request
        self._bottlenecks: dict[tuple[RetrofitDesigner, int], Bottlenecks] = {}
        closed = session.of_type("closed-match")
        self._closed = {(fact.text("hot"), fact.text("cold")) for fact in closed}
        self._closed_streams = {fact.text("stream") for fact in session.of_type("closed-stream")}
        self.networks = 0
        self.facts = 0

    def survey(
        self, designer: RetrofitDesigner, design: RetrofitDesign, changes_left: int
    ) -> LicensedMoves:
        terms, structure = designer.terms, designer.structure(design)
        for number, part in design.parts.items():
            if (designer, number) not in self._bottlenecks:
                self._bottlenecks[designer, number] = find_bottlenecks(
                    designer.solver, terms, structure, part.streams
                )
        bottlenecks = [self._bottlenecks[designer, number] for number in sorted(design.parts)]
        pinching = frozenset().union(*(found.pinching for found in bottlenecks))
        short = frozenset().union(*(found.short_of_area for found in bottlenecks))
        estimates: list[MatchEstimate] = []
        takeovers: list[tuple[MatchEstimate, MatchEstimate]] = []
        if changes_left:
            tie_ins = [
                [item for item in chain(*parts) if item.slot.stream not in self._closed_streams]
                for parts in zip(*(found.tie_ins for found in bottlenecks), strict=True)
            ]
            estimator = MatchEstimator(terms, structure, tie_ins, changes_left - 1)
            estimates = estimator.singles(_MOST_ESTIMATES)
            takeovers = estimator.takeovers(_MOST_TAKEOVERS) if changes_left > 1 else []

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
            *self._estimates(terms, structure, [*chain(*takeovers), *estimates]),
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
        return LicensedMoves(
            structure, pinching | short, estimates, takeovers, promising, licences, new_units
        )

    def _states(
        self,
        terms: RetrofitTerms,
        structure: Structure,
        pinching: frozenset[str],
        short: frozenset[str],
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
                    changed=unit in structure.placed or unit in structure.standby,
                )

    def _estimates(
        self, terms: RetrofitTerms, structure: Structure, estimates: list[MatchEstimate]
    ) -> Iterator[Statement]:
        best: dict[tuple[str, str], MatchEstimate] = {}
        for estimate in estimates:
            best.setdefault(estimate.match, estimate)
        matches_left = _MOST_MATCHES
        for (hot, cold), estimate in best.items():
            # The rules will refuse a closed match, which must not crowd out the others.
            matches_left -= (hot, cold) not in self._closed
            if matches_left < 0:
                break
            cooled, heated = (_unrecovered(terms, structure, name) for name in (hot, cold))
            yield statement(
                "prospect",
                hot=hot,
                cold=cold,
                role=terms.case.role(hot, cold),
                heat=estimate.heat,
                worth=estimate.gain / terms.annuity,
                cooled=cooled,
                heated=heated,
            )


def _unrecovered(terms: RetrofitTerms, structure: Structure, name: str) -> float:
    """Return what a stream leaves to its heaters or coolers, or to its vent."""
    if name not in structure.routes:
        return 0.0
    heat = structure.utility_duty(name)
    if terms.case.stream[name].vented:
        heat += max(
            terms.exchanged[name]
            - sum(map(structure.duties.__getitem__, structure.units_of([name]))),
            0.0,
        )
    return heat

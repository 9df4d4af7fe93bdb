"""Turns what the rules license into definite moves, the likeliest first."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Literal

from pinchwise.inference.facts import Fact
from pinchwise.model.routes import units_on, without_units
from pinchwise.retrofit.search.designs import RetrofitDesign
from pinchwise.retrofit.search.licensing import LicensedMoves
from pinchwise.retrofit.search.match_estimates import MatchEstimate
from pinchwise.retrofit.search.moves import StreamSplit, UnitPlacement, UnitRemoval, new_unit_name
from pinchwise.retrofit.search.unit_reuse import IDLE_SHARE
from pinchwise.retrofit.sizing.route_edits import Slot, lines, next_to, serial_slots, spans
from pinchwise.retrofit.sizing.terms import RetrofitTerms

_IDLE_UNITS_TRIED = 1
_WORKING_UNITS_TRIED = 2
_ENLARGED_UNITS_TRIED = 2
# Kelvin by which other duties might yet cool the inlet of a reused unit.
_INLET_LEEWAY = 10.0


class MoveFinder:
    def __init__(self, terms: RetrofitTerms, survey: LicensedMoves, changes_left: int) -> None:
        self.terms, self.survey, self.changes_left = terms, survey, changes_left
        self.structure = survey.structure
        self._taken = {*survey.structure.matches, *terms.surfaces}
        routes = survey.structure.routes.items()
        self._with_one_unit = {name for name, route in routes if len(units_on(route)) == 1}

    def _licensed(self, move: str) -> Iterator[tuple[str, Fact]]:
        licences = self.survey.licences.items()
        return ((subject, fact) for (kind, subject), fact in licences if kind == move)

    def _branch_licences(self, slots: tuple[Slot, ...]) -> tuple[Fact, ...] | None:
        """Return a licence for each new branch; None if one is refused or starves a kept unit."""
        branched = [slot for slot in slots if slot.beside]
        if not branched:
            return () if self.changes_left else None
        facts = [self.survey.licences.get(("branch", slot.stream)) for slot in branched]
        kept = self.terms.freedom.fixed_duty
        if None in facts or any(slot.beside & kept for slot in branched):
            return None
        return tuple(fact for fact in facts if fact) if len(facts) < self.changes_left else None

    def new_units(self) -> Iterator[UnitPlacement]:
        return filter(None, map(self._new_unit, self.survey.estimates))

    def in_series(self, design: RetrofitDesign) -> Iterator[UnitPlacement]:
        """Yield a new unit at the hot end of each of the units that cost most to enlarge.

        It may cost less than further shells, which the estimates of heat recovered cannot see.
        """
        terms, structure = self.terms, self.structure
        costs = {
            unit: terms.area_cost(unit, structure.matches[unit], area)
            for part in design.parts.values()
            for unit, area in part.areas.items()
            if unit in terms.surfaces and len(structure.streams_of(unit)) == 2
        }
        for unit in sorted(costs, key=lambda unit: (-costs[unit], unit))[:_ENLARGED_UNITS_TRIED]:
            match = hot, cold = structure.matches[unit]
            slots = (
                next_to(hot, structure.routes[hot], unit)[0],
                next_to(cold, structure.routes[cold], unit)[1],
            )
            estimate = MatchEstimate(match, slots, (1.0, 1.0), heat=0.0, gain=0.0)
            if costs[unit] and (move := self._new_unit(estimate)):
                yield move

    def takeovers(self) -> Iterator[tuple[UnitPlacement, UnitPlacement]]:
        for first, second in (map(self._new_unit, pair) for pair in self.survey.takeovers):
            if first and second and len(first.branches + second.branches) + 2 <= self.changes_left:
                yield first, second

    def _new_unit(self, estimate: MatchEstimate) -> UnitPlacement | None:
        """Return a new unit for an estimate, if its match is promising.

        Where no rule licenses a new unit, the match's own fact stands in: such a placement is
        only tried to see whether an existing unit should be moved there.
        """
        match = estimate.match
        promising, licence = self.survey.promising.get(match), self.survey.new_units.get(match)
        if promising is None or (branches := self._branch_licences(estimate.slots)) is None:
            return None
        return UnitPlacement(
            kind="new",
            unit=new_unit_name(match, self._taken),
            match=match,
            slots=estimate.slots,
            licence=licence or promising,
            grounds=(promising,),
            branches=branches,
            shares=estimate.shares,
            new_licence=licence,
        )

    def resequences(self) -> list[UnitPlacement]:
        ranked = []
        for unit, licence in self._licensed("resequence"):
            for stream in self.structure.streams_of(unit):
                route = self.structure.routes[stream]
                present = list(units_on(route)).index(unit)
                rest = without_units(route, [unit])
                beside = (Slot(stream, beside=frozenset([other])) for other in units_on(rest))
                for slot in (*serial_slots(stream, rest), *beside):
                    branches = self._branch_licences((slot,))
                    position = len(slot.after)
                    if slot.beside:
                        position = list(units_on(rest)).index(min(slot.beside))
                    stays = not slot.beside and not slot.within and position == present
                    if branches is None or (stays and unit in route):
                        continue
                    match = self.structure.matches[unit]
                    move = UnitPlacement("resequence", unit, match, (slot,), licence, (), branches)
                    rank = abs(position - present) + 3 * bool(slot.beside)
                    rank += 2 * (unit not in self.survey.limiting)
                    ranked.append((rank, -self.structure.duties[unit], move))
        return [move for *_, move in sorted(ranked, key=lambda entry: entry[:2])]

    def divisions(self) -> list[StreamSplit]:
        ranked = []
        for stream, licence in self._licensed("split"):
            for line, _ in lines(self.structure.routes[stream]):
                for start, end in spans(line):
                    groups = [frozenset(units_on((item,))) for item in line[start:end]]
                    units = frozenset().union(*groups)
                    if units & self.terms.freedom.fixed_duty or not units & self.survey.limiting:
                        continue
                    utility = sum(len(self.structure.streams_of(unit)) == 1 for unit in units)
                    for choice in list(product((True, False), repeat=len(groups) - 1))[1:]:
                        chosen = (group for group, c in zip(groups[1:], choice, strict=True) if c)
                        one = groups[0].union(*chosen)
                        move = StreamSplit(stream, one, units - one, licence)
                        ranked.append((len(groups) + 2 * utility, move))
        return [move for _, move in sorted(ranked, key=lambda entry: entry[0])]

    def removals(self) -> Iterator[UnitRemoval]:
        for unit, licence in self._licensed("remove"):
            stays = unit in self.terms.practice.control_units
            # Sizing itself decides whether a fired heater is lit, and an idle unit needs no move.
            is_decided = unit in self.terms.practice.firing or not self.structure.duties[unit]
            if self.structure.can_spare(unit) and not (stays and is_decided):
                yield UnitRemoval("standby" if stays else "remove", unit, licence)

    def reuses(self, move: UnitPlacement, tried: RetrofitDesign) -> Iterator[UnitPlacement]:
        """Yield ways to put an existing unit where a new one was tried."""
        terms, parts = self.terms, tried.parts.values()
        duties = {unit: duty for part in parts for unit, duty in part.duties.items()}
        sized = next(part for part in parts if move.unit in part.areas)
        area, inlet = sized.areas[move.unit], sized.hot_inlets[move.unit]
        dearest = 1.2 * terms.area_cost(move.unit, move.match, area) - terms.move_cost("repipe")
        idle, working = [], []
        for unit, match in self.structure.matches.items():
            kind: Literal["resequence", "repipe"] = (
                "resequence" if match == move.match else "repipe"
            )
            licence = self.survey.licences.get((kind, unit))
            if licence and (kind == "resequence" or terms.may_be_repiped(unit, move.match)):
                if inlet > terms.hottest_inlet(unit, move.match) + _INLET_LEEWAY:
                    continue
                is_idle = duties[unit] <= IDLE_SHARE * duties[move.unit]
                if (
                    loss := 0.0 if is_idle else self._loss_without(unit, duties[unit], move)
                ) is None:
                    continue
                cost = terms.reuse_cost(unit, move.match, area) + loss
                # Of units that are large enough, the smallest leaves the others for later.
                reused = (cost, terms.surfaces[unit].installed_area, kind, unit, licence)
                if not is_idle:
                    working.append(reused)
                elif cost < dearest or not move.new_licence:
                    idle.append(reused)
        for reusable, most in ((idle, _IDLE_UNITS_TRIED), (working, _WORKING_UNITS_TRIED)):
            for *_, kind, unit, licence in sorted(reusable, key=lambda entry: entry[:2])[:most]:
                yield replace(move, kind=kind, unit=unit, licence=licence, spare=reusable is idle)

    def _loss_without(self, unit: str, duty: float, move: UnitPlacement) -> float | None:
        """Guess what a unit's duty is worth; None if a stream would be left with no unit."""
        left = [name for name in self.structure.streams_of(unit) if name not in move.match]
        if not self._with_one_unit.isdisjoint(left):
            return None
        return self.terms.heat_worth * duty * (0.01, 0.1, 0.4)[len(left)]

    def trim_units(
        self, move: UnitPlacement | StreamSplit, tried: RetrofitDesign
    ) -> Iterator[tuple[UnitPlacement, float]]:
        """Yield the heaters and coolers that a tried move is short of, with a guess at the gain."""
        terms, touched = self.terms, move.touches(self.structure)
        taken = self._taken | {job.subject for job in tried.jobs}
        for part in (part for part in tried.parts.values() if not touched.isdisjoint(part.streams)):
            for stream, worth in part.heat_prices.items():
                if match := self._trim_match(stream):
                    gain = min(worth, terms.heat_worth) - terms.annuity * terms.price(*match)
                    if gain > 0:
                        slots = (Slot(stream, frozenset(units_on(part.routes[stream]))),)
                        name, licence = new_unit_name(match, taken), self.survey.new_units[match]
                        trim = UnitPlacement(
                            "new", name, match, slots, licence, new_licence=licence
                        )
                        yield trim, 0.2 * gain * terms.exchanged[stream]

    def _trim_match(self, name: str) -> tuple[str, str] | None:
        """Return the cheapest licensed utility that can take a stream to its target."""
        if ("relieve", name) not in self.survey.licences:
            return None
        stream, matches = self.terms.case.stream[name], []
        for utility in self.terms.case.utilities:
            match = (name, utility.name) if stream.kind == "hot" else (utility.name, name)
            gap = (stream.target - utility.supply) * (1 if stream.kind == "hot" else -1)
            if match in self.survey.new_units and gap >= self.terms.min_approach:
                matches.append(match)
        return min(matches, key=lambda match: self.terms.price(*match), default=None)

"""Puts each region, pinch and match before the rules, in a branch of the audit's session."""

import math
from collections.abc import Hashable, Mapping, Sequence

from msgspec import Struct

from pinchwise.design.pinch_method.remaining_problem import RemainingProblem, StreamPart
from pinchwise.design.pinch_method.stages import MatchStage, StreamPair
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Session, Statement, statement


class PinchLicences(Struct, frozen=True, eq=False):
    """The pairs that may meet at a pinch, and any licence to split streams there."""

    pairs: Mapping[StreamPair, Fact]
    splits: Sequence[Fact]


class RuleChecks:
    """Judges one region. `region` is the licence to design it by the method, if a rule gives it."""

    def __init__(
        self, session: Session, premises: Sequence[Fact], number: int, region: RemainingProblem
    ) -> None:
        self._session = session
        self._branches: dict[Hashable, Session] = {}
        self._pinch_licences: dict[Session, PinchLicences] = {}
        low, high = region.span
        part = statement(
            "balanced-part", number=number, hottest=high, coldest=low, streams=len(region.pieces)
        )
        self.region = self._run_rules("cut-cascade", premises, [part]).of_type("design-region")[:1]

    def _run_rules(
        self, calculation: str, premises: Sequence[Fact], facts: list[Statement]
    ) -> Session:
        key = tuple(premises), tuple(tuple(values.values()) for _, values in facts)
        if key not in self._branches:
            self._branches[key] = branch = self._session.branch()
            branch.calculate(calculation, premises, *facts)
            branch.run()
        return self._branches[key]

    def at_pinch(
        self, rest: RemainingProblem, in_streams: list[StreamPart], out_streams: list[StreamPart]
    ) -> PinchLicences:
        side, sign = ("above", 1) if rest.upward else ("below", -1)
        counts = {"inward": len(in_streams), "outward": len(out_streams)}
        facts = [statement("pinch-side", side=side, shifted=sign * in_streams[0].start, **counts)]
        for direction, pieces in (("toward", in_streams), ("away from", out_streams)):
            facts += (
                statement(
                    "pinch-stream",
                    stream=piece.name,
                    side=side,
                    direction=direction,
                    rank=rank,
                    cp=0.0 if math.isinf(piece.cp) else piece.cp,
                    isothermal=math.isinf(piece.cp),
                )
                for rank, piece in enumerate(pieces, 1)
            )
        branch = self._run_rules("rank-cps", self.region, facts)
        if branch not in self._pinch_licences:
            pairs = {(f.text("inward"), f.text("outward")): f for f in branch.of_type("pinch-pair")}
            self._pinch_licences[branch] = PinchLicences(pairs, branch.of_type("split-licence"))
        return self._pinch_licences[branch]

    def license(
        self, stage: MatchStage, allowed: PinchLicences | None, *, forced: bool
    ) -> dict[StreamPair, Fact]:
        """Return the licence of every match of a stage, or nothing if one has none."""
        premises = list(self.region)
        if allowed:
            premises += (allowed.pairs[pair] for pair in stage.loads if pair in allowed.pairs)
            premises += allowed.splits if stage.split else ()
        options = [_option(stage, pair, bool(allowed), forced) for pair in stage.loads]
        granted = self._run_rules("load-match", premises, options).of_type("match-licence")
        by_sides = {(fact.text("hot"), fact.text("cold")): fact for fact in reversed(granted)}
        if any(stage.sides(pair) not in by_sides for pair in stage.loads):
            return {}
        return {pair: by_sides[stage.sides(pair)] for pair in stage.loads}


def _option(stage: MatchStage, pair: StreamPair, at_pinch: bool, forced: bool) -> Statement:
    hot, cold = stage.sides(pair)
    return statement(
        "match-option",
        hot=hot,
        cold=cold,
        duty=stage.loads[pair],
        finishes=" and ".join(name for name in (hot, cold) if name not in stage.after.pieces),
        branches=" and ".join(name for name in (hot, cold) if name in stage.split),
        utility=any(stage.before.pieces[name].utility for name in pair),
        recovery=stage.before.recovery,
        at_pinch=at_pinch,
        forced=forced,
    )

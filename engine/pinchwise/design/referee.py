"""Puts each region, pinch and match before the rules, in a branch of the audit's session."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from pinchwise.design.remainder import Piece, Remainder
from pinchwise.design.stages import Pair, Stage
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import Session, Statement, statement


@dataclass(frozen=True, eq=False)
class Ruling:
    """The pairs that may meet at a pinch, and any leave to split streams there."""

    pairs: Mapping[Pair, Fact]
    splits: Sequence[Fact]


class Referee:
    """Judges one region. `region` is the leave to design it by the method, if a rule gives it."""

    def __init__(
        self, session: Session, premises: Sequence[Fact], number: int, region: Remainder
    ) -> None:
        self._session = session
        self._heard: dict[Hashable, Session] = {}
        self._rulings: dict[Session, Ruling] = {}
        low, high = region.span
        part = statement(
            "balanced-part", number=number, hottest=high, coldest=low, streams=len(region.pieces)
        )
        self.region = self._hear("cut-cascade", premises, [part]).of_type("design-region")[:1]

    def _hear(self, calculation: str, premises: Sequence[Fact], facts: list[Statement]) -> Session:
        key = tuple(premises), tuple(tuple(values.values()) for _, values in facts)
        if key not in self._heard:
            self._heard[key] = branch = self._session.branch()
            branch.calculate(calculation, premises, *facts)
            branch.run()
        return self._heard[key]

    def at_pinch(self, rest: Remainder, givers: list[Piece], takers: list[Piece]) -> Ruling:
        side, sign = ("above", 1) if rest.upward else ("below", -1)
        counts = {"inward": len(givers), "outward": len(takers)}
        facts = [statement("pinch-side", side=side, shifted=sign * givers[0].start, **counts)]
        for direction, pieces in (("toward", givers), ("away from", takers)):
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
        branch = self._hear("rank-cps", self.region, facts)
        if branch not in self._rulings:
            pairs = {(f.text("inward"), f.text("outward")): f for f in branch.of_type("pinch-pair")}
            self._rulings[branch] = Ruling(pairs, branch.of_type("split-licence"))
        return self._rulings[branch]

    def license(self, stage: Stage, ruling: Ruling | None, *, forced: bool) -> dict[Pair, Fact]:
        """Return the licence of every match of a stage, or nothing if one has none."""
        premises = list(self.region)
        if ruling:
            premises += (ruling.pairs[pair] for pair in stage.loads if pair in ruling.pairs)
            premises += ruling.splits if stage.split else ()
        options = [_option(stage, pair, bool(ruling), forced) for pair in stage.loads]
        granted = self._hear("load-match", premises, options).of_type("match-licence")
        by_sides = {(fact.text("hot"), fact.text("cold")): fact for fact in reversed(granted)}
        if any(stage.sides(pair) not in by_sides for pair in stage.loads):
            return {}
        return {pair: by_sides[stage.sides(pair)] for pair in stage.loads}


def _option(stage: Stage, pair: Pair, at_pinch: bool, forced: bool) -> Statement:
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

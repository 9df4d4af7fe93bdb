"""Designs a region many times over, and keeps the simplest design."""

import math
from random import Random

from pinchwise.design.pinch_method.region import DesignAttempt, PartialDesign
from pinchwise.design.pinch_method.remaining_problem import RemainingProblem
from pinchwise.design.pinch_method.rule_checks import RuleChecks
from pinchwise.design.pinch_method.stages import StreamPair
from pinchwise.numerics.linear_programmes import LinearSolver

# How many times more heat per extra unit vertical matching must pass, to overrule the rules.
_RULE_PREFERENCES = (1.5, 0.5, 5.0, math.inf)
_MOST_ATTEMPTS, _BUDGET = 30, 12_000
_MOST_REWORKS, _REWORK_BUDGET = 12, 8_000
# The same for each rework in turn. At 0, the rules place only matches that cost no extra unit;
# with None, the rest is matched vertically.
_REWORK_PREFERENCES = (None, 0.0, 1.5, 0.0)


def design_region(
    region: RemainingProblem, rules: RuleChecks, thoroughness: float, met: set[StreamPair]
) -> PartialDesign | None:
    """Return the simplest of several designs; None if none can use a sloped utility."""
    best, work, solver = None, 0.0, LinearSolver()
    for number in range(max(math.ceil(_MOST_ATTEMPTS * thoroughness), 2)):
        chance = Random(number) if number else None
        attempt = DesignAttempt(
            rules, solver, chance, met, _RULE_PREFERENCES, cautious=number % 2 == 1
        )
        best = _simpler(best, attempt.run(attempt.start(region), best), met)
        work += attempt.work
        # Stop unless another attempt like this one would fit.
        spent = work + attempt.work > _BUDGET * thoroughness or len(region.pieces) == 2
        if spent and (best or number):
            break
    if best and rules.region and best.vertical and best.units > region.least_units + 1:
        return _reworked(best, rules, thoroughness, met)
    return best


def _reworked(
    best: PartialDesign, rules: RuleChecks, thoroughness: float, met: set[StreamPair]
) -> PartialDesign:
    """Go back to some stage of a design in which the rules stuck, and finish it another way.

    A match that finishes a stream can use up driving force that the others need, and that shows
    only many stages later.
    """
    work, solver = 0.0, LinearSolver()
    for number in range(max(math.ceil(_MOST_REWORKS * thoroughness), 2)):
        chance, history = Random(number), best.history
        preference = _REWORK_PREFERENCES[number % len(_REWORK_PREFERENCES)]
        # Early stages matter most, so the first two reworks start afresh.
        start = history[int(len(history) * chance.random() ** 2) if number > 1 else 0]
        attempt = DesignAttempt(rules, solver, chance, met, (preference or 0.0,), cautious=False)
        best = (
            _simpler(best, attempt.run(start, best, by_rules=preference is not None), met) or best
        )
        work += attempt.work
        if number and work > _REWORK_BUDGET * thoroughness:
            break
    return best


def _simpler(
    best: PartialDesign | None, other: PartialDesign | None, met: set[StreamPair]
) -> PartialDesign | None:
    def complexity(design: PartialDesign) -> tuple[int, int, int, int]:
        stages = [placed.stage for placed in design.placed]
        pairs = {stage.sides(pair) for stage in stages for pair in stage.loads}
        return design.units, design.vertical, len(pairs - met), sum(len(s.split) for s in stages)

    return min(filter(None, (best, other)), key=complexity, default=None)

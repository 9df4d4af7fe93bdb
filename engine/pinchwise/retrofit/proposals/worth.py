"""What each structural change of a design is worth."""

from collections.abc import Iterator

from pinchwise.economics.money import Limits
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.moves import Move
from pinchwise.retrofit.sizing.best_duties import SizingDepth


def scores_without(
    designer: RetrofitDesigner, design: RetrofitDesign, limits: Limits
) -> Iterator[float]:
    """Yield, for each job, the best score once its move is left out and the rest is resized.

    A move that needs the missing one goes too, and doing nothing is always open.
    """
    jobs = {
        at: count
        for at, move in enumerate(design.moves)
        if (count := len(move.jobs(designer.terms)))
    }
    rests = ([*design.moves[:at], *design.moves[at + 1 :]] for at in jobs)
    reduced = [
        designer.from_today(rest) or designer.from_today(_that_apply(designer, rest))
        for rest in rests
    ]
    with designer.sizings.helped():
        designer.deepen_each([*filter(None, reduced)], SizingDepth.FINISH)
    for count, rest in zip(jobs.values(), reduced, strict=True):
        score = 0.0
        if rest:
            sized = designer.within(designer.deepened(rest, SizingDepth.FINISH), limits)
            score = max(sized.score, 0.0) if sized.feasible else 0.0
        yield from [score] * count


def _that_apply(designer: RetrofitDesigner, moves: list[Move]) -> list[Move]:
    kept: list[Move] = []
    for move in moves:
        kept += [move] if designer.from_today([*kept, move]) else []
    return kept

"""The designs found so far, of which only the best are sized in depth."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence

from pinchwise.economics.money import Limits
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.sizing.best_duties import SizedSubnetwork, SizingDepth

_MOST_ALIKE = 3
_MOST_SCREENED = 1500


class DesignPool:
    def __init__(self, designer: RetrofitDesigner, limits: Limits) -> None:
        self.best_seen: RetrofitDesign | None = None  # for showing progress only
        self._designer, self._limits = designer, limits
        self._designs: dict[tuple[int, SizingDepth], dict[Hashable, RetrofitDesign]] = defaultdict(
            dict
        )
        self._depths: dict[Hashable, SizingDepth] = {}

    def add(self, design: RetrofitDesign) -> None:
        before = self._depths.get(design.key)
        if before is None or before < design.depth:
            self._depths[design.key] = design.depth
            self._designs[design.changes, design.depth][design.key] = design
            if before is not None:
                self._designs[design.changes, before].pop(design.key, None)

    def deepen(self, design: RetrofitDesign, depth: SizingDepth) -> RetrofitDesign:
        design = self._designer.deepened(design, depth)
        self.add(design)
        return self._limited(design)

    def offer(self, design: RetrofitDesign, start: Sequence[SizedSubnetwork]) -> None:
        """Add a design together with a sizing that is known to lie near the limits."""
        design = self._designer.deepened(design, SizingDepth.REFINE)
        self.add(design)
        self._limited(design, start)

    def _limited(
        self, design: RetrofitDesign, start: Sequence[SizedSubnetwork] = ()
    ) -> RetrofitDesign:
        design = self._designer.within(design, self._limits, start)
        shelf = self._designs[design.changes, design.depth]
        if design.key in shelf:
            shelf[design.key] = design
        return design

    def best(
        self,
        changes: int,
        depths: tuple[SizingDepth, ...],
        count: int,
        wanted: Callable[[RetrofitDesign], bool] = lambda _: True,
        most_alike: int = _MOST_ALIKE,
    ) -> list[RetrofitDesign]:
        """Return the best designs, few of which are alike.

        Limits can only lower a score, so they are applied just to those that could still be best.
        """
        designs = [
            d for depth in depths for d in self._designs[changes, depth].values() if wanted(d)
        ]
        designs.sort(key=lambda design: -design.score)
        chosen: list[RetrofitDesign] = []
        alike: Counter[Hashable] = Counter()
        examined = 0
        for design in designs:
            if len(chosen) >= count and design.score <= chosen[count - 1].score:
                break
            if alike[design.ideas] < most_alike and not design.has_idle_placement:
                alike[design.ideas] += 1
                chosen.append(limited := self._limited(design))
                chosen.sort(key=lambda design: -design.score)
                examined += limited is not design
                if examined > 4 * count + 4:
                    break
        return chosen[:count]

    def refine_best(self, changes: int, refined: int, finished: int) -> None:
        """Refine the best screened designs, and finish those that may beat the leader."""
        screened = self.best(changes, (SizingDepth.SCREEN,), refined)
        self._designer.deepen_each(screened, SizingDepth.REFINE)
        for design in screened:
            self.deepen(design, SizingDepth.REFINE)
        rivals = self.best(changes, (SizingDepth.REFINE,), finished)
        if leader := self.leader(changes):
            rivals = [d for d in rivals if d.score > leader.score - 0.03 * abs(leader.score)]
        self._designer.deepen_each(rivals, SizingDepth.FINISH)
        for design in rivals:
            self.deepen(design, SizingDepth.FINISH)
        shelf = self._designs[changes, SizingDepth.SCREEN]
        for design in sorted(shelf.values(), key=lambda design: -design.score)[_MOST_SCREENED:]:
            del shelf[design.key]

    def leader(self, changes: int) -> RetrofitDesign | None:
        best = self.best(changes, (SizingDepth.FINISH,), 1, lambda design: design.feasible)
        if best and best[0].score > (self.best_seen.score if self.best_seen else 0.0):
            self.best_seen = best[0]
        return best[0] if best else None

    def unlimited_best(
        self, changes: int, depths: tuple[SizingDepth, ...], count: int
    ) -> list[RetrofitDesign]:
        """Return the best designs as they would be without limits."""
        shelves = (self._designs[changes, depth].values() for depth in depths)
        designs = (self._designer.unlimited(design) for shelf in shelves for design in shelf)
        return sorted(designs, key=lambda design: -design.score)[:count]

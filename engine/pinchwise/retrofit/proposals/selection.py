"""Picks the designs worth reporting from a finished search."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from itertools import combinations, islice

from pinchwise.economics.money import Limits
from pinchwise.model.case import known
from pinchwise.retrofit.proposals.options import Option, closest_option, priced_option
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.moves import UnitRemoval
from pinchwise.retrofit.search.pool import DesignPool
from pinchwise.retrofit.sizing.best_duties import SizingDepth

_TRIES = 4


class Selection:
    def __init__(
        self, designer: RetrofitDesigner, pool: DesignPool, limits: Limits, max_changes: int
    ) -> None:
        self.designer, self.pool = designer, pool
        self.limits, self.max_changes = limits, max_changes
        self.options: list[Option] = []

    def choose(
        self, quick_win_share: float, near_tie: float, reserves: Iterable[float] = ()
    ) -> list[Option]:
        """Return the options, fewest changes first. NPVs within the share `near_tie` are alike.

        `reserves` are the sums of the budget that other measures may want.
        """
        for changes in range(self.max_changes + 1):
            finished = self.pool.best(changes, (SizingDepth.FINISH,), _TRIES)
            option = self._best_paying(finished, self.limits)
            if option and all(self._adds_to(option, fewer) for fewer in self.options):
                self._keep(option, "best-for-changes")
        if not self.options:
            self._add_closest()
        else:
            best = max(self.options, key=lambda option: option.npv)
            self._add_alternatives(best)
            self._add_quick_win(best, quick_win_share * best.priced.capital)
            if near_tie:
                self._add_simplest(max(self.options, key=lambda option: option.npv), near_tie)
            for budget in (self.limits.investment - reserve for reserve in reserves):
                self._add_within(best, budget)
        self._correct_labels()
        return sorted(self.options, key=lambda option: (option.priced.changes, -option.npv))

    def _adds_to(self, option: Option, fewer: Option) -> bool:
        """More changes must bring more, in money or at least in saving."""
        thresholds = known(self.designer.terms.thresholds)
        return (
            option.npv > (1 + thresholds.worthwhile_npv_gain) * fewer.npv
            or option.priced.saving > (1 + thresholds.worthwhile_saving_gain) * fewer.priced.saving
        )

    def _best_paying(self, designs: Iterable[RetrofitDesign], limits: Limits) -> Option | None:
        paying = (
            option
            for design in designs
            if (option := priced_option(self.designer, design))
            and option.npv > 0
            and not limits.excess(option.priced.capital, option.priced.saving)
            and option.priced.enlarged <= limits.enlarged
        )
        return max(paying, key=lambda option: option.npv, default=None)

    def _keep(self, option: Option, label: str) -> None:
        if (kept := next((k for k in self.options if _same_network(k, option)), None)) is None:
            self.options.append(kept := option)
        kept.labels += [] if label in kept.labels else [label]

    def _correct_labels(self) -> None:
        """Sizing an alternative in depth can show it to beat the best with as many changes."""
        for option in self.options:
            for rival in self.options:
                beaten = rival.priced.changes == option.priced.changes and rival.npv > option.npv
                if beaten and "best-for-changes" in option.labels:
                    option.labels, rival.labels = rival.labels, option.labels

    def _contenders(self, wanted: Callable[[RetrofitDesign], bool]) -> list[RetrofitDesign]:
        designs = [
            design
            for changes in range(self.max_changes + 1)
            for design in self.pool.best(
                changes, (SizingDepth.REFINE, SizingDepth.FINISH), 2, wanted, 1
            )
        ]
        return sorted(designs, key=lambda design: -design.score)

    def _add_alternatives(self, best: Option) -> None:
        """An alternative does without many of the matches that the others rely on.

        Whether a unit can really be repiped is known only on site, so one does without that.
        """
        rivals, overlap = (
            [_matches(best.design)],
            known(self.designer.terms.thresholds).alternative_overlap,
        )

        def differs(design: RetrofitDesign) -> bool:
            own = _matches(design)
            return all(own - other and len(own & other) <= overlap * len(other) for other in rivals)

        def without_repipe(design: RetrofitDesign) -> bool:
            return all(move.kind != "repipe" for move in design.moves)

        for wanted in (differs, differs if without_repipe(best.design) else without_repipe):
            lean = filter(self._is_lean, self._contenders(wanted)[:_TRIES])
            finished = (self.pool.deepen(design, SizingDepth.FINISH) for design in islice(lean, 1))
            if option := self._best_paying(finished, self.limits):
                self._keep(option, "alternative")
                rivals.append(_matches(option.design))

    def _is_lean(self, design: RetrofitDesign) -> bool:
        """Whether every move earns its cost."""
        score = self.designer.unlimited(design).score
        fewer = combinations(design.moves, max(len(design.moves) - 1, 0)) if design.moves else ()
        reduced = filter(None, map(self.designer.from_today, fewer))
        return all(
            self.designer.deepened(other, SizingDepth.REFINE).score < score for other in reduced
        )

    def _add_simplest(self, best: Option, near_tie: float) -> None:
        """Look among the designs that are nearly as good for one that touches fewer units."""
        least = (1 - near_tie) * best.npv
        rivals = [
            design
            for changes in range(self.max_changes + 1)
            for design in self.pool.best(changes, (SizingDepth.FINISH,), 2, most_alike=1)
            if design.score >= least
        ]
        found = [option for option in self.options if option.npv >= least]
        for design in sorted(rivals, key=lambda design: -design.score)[:2]:
            option = self._best_paying([design], self.limits)
            while option and option.npv >= least:
                found.append(option)
                option = self._with_one_enlarged_less(option)
        simplest = min(found, key=lambda option: (option.priced.touched, -option.npv))
        if simplest.priced.touched < best.priced.touched:
            self._keep(simplest, "simplest")

    def _with_one_enlarged_less(self, option: Option) -> Option | None:
        if not option.priced.enlarged:
            return None
        limits = replace(self.limits, enlarged=option.priced.enlarged - 1)
        design = self.designer.within(self.designer.unlimited(option.design), limits)
        return self._best_paying([design], limits)

    def _add_within(self, best: Option, budget: float) -> None:
        if 0 < budget < best.priced.capital:
            option = self._best_for(budget, self.max_changes, 2)
            cheap = (each.npv for each in self.options if each.priced.capital <= budget)
            if option and option.npv > max(cheap, default=0.0):
                self._keep(option, "leaves-budget")

    def _add_quick_win(self, best: Option, budget: float) -> None:
        option = self._best_for(budget, min(self.max_changes, 1), 8)
        if option and option.payback < best.payback:
            self._keep(option, "quick-win")

    def _best_for(self, budget: float, most_changes: int, count: int) -> Option | None:
        limits = replace(self.limits, investment=budget)
        designs = [
            self.designer.within(self.designer.unlimited(design), limits)
            for changes in range(most_changes + 1)
            for design in self.pool.best(
                changes, (SizingDepth.REFINE, SizingDepth.FINISH), count, most_alike=1
            )
            if sum(job.cost for job in design.jobs) < budget
        ]
        designs.sort(key=lambda design: -design.score)
        finished = (self.designer.deepened(design, SizingDepth.FINISH) for design in designs[:2])
        return self._best_paying((self.designer.within(d, limits) for d in finished), limits)

    def _add_closest(self) -> None:
        designs = [
            design
            for changes in range(self.max_changes + 1)
            for depths in ((SizingDepth.REFINE, SizingDepth.FINISH), (SizingDepth.SCREEN,))
            for design in self.pool.unlimited_best(changes, depths, _TRIES if changes < 2 else 1)
        ]
        if option := closest_option(self.designer, designs):
            self._keep(option, "closest")


def _matches(design: RetrofitDesign) -> frozenset[Hashable]:
    splits = ((job.kind, job.subject) for job in design.jobs if job.kind == "split")
    return frozenset(
        [*(move.idea for move in design.moves if not isinstance(move, UnitRemoval)), *splits]
    )


def _same_network(one: Option, other: Option) -> bool:
    matches = [sorted((u.hot, u.cold) for u in option.priced.rated) for option in (one, other)]
    return matches[0] == matches[1] and math.isclose(one.npv, other.npv, rel_tol=1e-3)

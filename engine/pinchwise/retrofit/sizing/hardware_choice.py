"""The decisions that no linear programme can make: each is tried the other way, and kept if better.

They are each unit's option for area, its shells, the bypasses and pumps, and which fired heaters
are lit.
"""

import math
from collections.abc import Callable, Iterator
from itertools import chain

import numpy as np

from pinchwise.model.case import known
from pinchwise.retrofit.sizing.descent import Descent
from pinchwise.retrofit.sizing.hardware.area_table import AreaTable
from pinchwise.retrofit.sizing.operation.shells import ShellCounts

_SLIGHT_SHARE = 2e-3
_NEGLIGIBLE_DUTY_SHARE = 1e-4
_AT_SHELL_LIMIT = 0.5
# More area is tried where its dual promises this share of its cost.
_WORTH_OPENING = 0.6
# A unit that uses less of its area than this is also tried out of service, to spare its bypass.
_NEARLY_IDLE = 0.5
_FITTING_LEEWAY = 0.02
_IDLINGS_TRIED = 3


def refined(descent: Descent, table: AreaTable) -> Descent:
    """Rescale the secants through the present areas, so that small enlargements die out."""
    tolerance = descent.money / 50
    for knee, steps in ((1.3, 2), (0.7, 4)):
        added = table.added(descent.areas)
        knees = np.where(added > _SLIGHT_SHARE * table.typical, knee * added, table.typical)
        descent = descent.under(table.relaxed(np.maximum(knees, 0.02 * table.typical)))
        descent.run(steps, tolerance)
    return descent


def in_shells(descent: Descent, shells: ShellCounts) -> tuple[Descent, AreaTable]:
    """Return a descent from the same point with so many shells, and their options for area."""
    network = descent.network.with_shells(shells, descent.point)
    table = AreaTable(network)
    return descent.on(network, table.relaxed()), table


def with_best_firing(
    best: Descent, settle: Callable[[Descent], Descent], *, relight: bool = False
) -> Descent:
    """Try without each fired heater that is turned right down, and with each that is missed."""
    network, periods = best.network, best.network.terms.periods
    for name, firing in network.terms.practice.firing.items():
        for period, run in zip(
            periods, network.runs_of(network.index.get(name, network.count)), strict=False
        ):
            if not (network.may_idle[run] and period.runs(*network.structure.matches[name])):
                continue
            if best.upper[run] == 0 and (relight or best.blocked):
                trial = settle(best.with_duty_range(run, *firing))
            elif best.upper[run] > 0 and best.point[run] <= firing[0] * (1 + 1e-3):
                trial = settle(best.with_duty_range(run, 0.0, 0.0))
            else:
                continue
            is_better = trial.merit < best.merit and (best.blocked or not trial.blocked)
            best = trial if is_better else best
    return best


def with_best_idling(best: Descent, settle: Callable[[Descent], Descent]) -> Descent:
    """Try each unit idle in a period where its approach holds the others back the most."""
    network = best.network
    if network.periods > 1:
        held_back = best.margin_duals * network.may_idle
        share = best.point[: network.count] / network.data.largest_duty
        ranked = np.argsort(-held_back / np.maximum(share, 0.01), kind="stable")
        for run in ranked[: min((held_back > 0).sum(), _IDLINGS_TRIED)]:
            trial = settle(best.with_duty_range(run, 0.0, 0.0))
            is_better = trial.merit < best.merit and (best.blocked or not trial.blocked)
            best = trial if is_better else best
    return best


class HardwareChoice:
    def __init__(self, table: AreaTable, most_enlarged: float) -> None:
        self._table, self._most_enlarged = table, most_enlarged

    def with_best_shells(self, descent: Descent) -> tuple[Descent, AreaTable]:
        """Finish, and try a shell less in each unit, and one more in each that is at its limits."""
        best, best_table = self._finished(descent), self._table
        for unit in range(len(best.network.units) if best.network.shells else 0):
            for step in (-1, 1):
                while shells := known(best.network.shells).changed(unit, step):
                    margins = best.network.rate(best.point).shell_margin
                    if step > 0 and margins[best.network.runs_of(unit)].min() > _AT_SHELL_LIMIT:
                        break
                    trial, table = in_shells(best, shells)
                    trial = HardwareChoice(table, self._most_enlarged)._finished(
                        refined(trial, table)
                    )
                    if not trial.feasible or (best.feasible and trial.merit >= best.merit):
                        break
                    best, best_table = trial, table
        return best, best_table

    def roughly_within_count(self, descent: Descent) -> Descent:
        """Close the least enlarged units, until no more are enlarged than the limit allows."""
        if math.isinf(self._most_enlarged):
            return descent
        return self._within_count(self._decided(descent, _SLIGHT_SHARE), trials=1)

    def _decided(self, descent: Descent, slight: float) -> Descent:
        """Return a descent with the cheapest options for its areas, less a slight excess."""
        choice = self._table.cheapest(descent.areas, slight)
        return descent.under(self._table.decided(choice)).run(8, _rough(descent))

    def _trimmed(self, descent: Descent, radius: float = 1.0) -> Descent:
        choice = self._table.trimmed(descent.costs.choice, descent.areas)
        return descent.under(self._table.decided(choice), radius)

    def _with_option(self, descent: Descent, unit: int, option: int) -> Descent:
        choice = descent.costs.choice
        choice[unit] = option
        return descent.under(self._table.decided(choice))

    def _finished(self, descent: Descent) -> Descent:
        best, fine = self._decided(descent, _SLIGHT_SHARE), descent.money / 5000
        if best.blocked:
            best = self._decided(refined(descent, self._table), 0.0)
        best = self._with_best_areas(self._within_count(best, trials=4))
        lit = with_best_idling(with_best_firing(best, _settled, relight=True), _settled)
        best = best if lit is best else self._with_best_areas(lit)
        if best.fittings:
            best = self._with_best_fittings(self._trimmed(best))
        best = self._trimmed(best, 0.2).run(25, fine)
        return _without_negligible_duties(best, fine).made_feasible()

    def _within_count(self, best: Descent, trials: int) -> Descent:
        table = self._table
        while table.count_enlarged(best.costs.choice) > self._most_enlarged:
            enlarged = table.enlarges[best.costs.choice, np.arange(len(best.network.units))]
            # With shells that it lacks, a unit has no option that leaves it as it is.
            units = (enlarged & ~table.enlarges.all(axis=0)).nonzero()[0].tolist()
            if not units:
                break
            options = np.where(table.enlarges, -1.0, table.ends).argmax(axis=0)
            units.sort(key=table.added(best.areas).__getitem__)
            closed = [self._with_option(best, unit, options[unit]) for unit in units[:trials]]
            best = min((trial.run(6, _rough(best)) for trial in closed), key=lambda d: d.merit)
        return best

    def _with_best_areas(self, best: Descent, *, larger_only: bool = False) -> Descent:
        tried: set[tuple[int, int]] = set()
        while True:
            changes = chain(() if larger_only else self._cheaper(best), self._larger(best))
            if (change := next((each for each in changes if each not in tried), None)) is None:
                return best
            tried |= {change, (change[0], int(best.costs.choice[change[0]]))}
            trial, standard = self._with_option(best, *change), _merit_with_fittings(best)
            if self._table.count_enlarged(trial.costs.choice) <= self._most_enlarged:
                trial.run(6, _rough(best), beat=standard)
                if _merit_with_fittings(trial) < standard - _rough(best) and not trial.blocked:
                    best = trial

    def _cheaper(self, descent: Descent) -> Iterator[tuple[int, int]]:
        """Yield cheaper options, for the least enlarged unit first."""
        table, choice = self._table, descent.costs.choice
        costs = table.costs(descent.areas)
        by_growth = np.argsort(table.added(descent.areas) / table.typical, kind="stable")
        for unit in by_growth[choice[by_growth] > 0].tolist():
            own = costs[: len(table.options[unit]), unit]
            cheaper = (own < own[choice[unit]]).nonzero()[0]
            largest_first = cheaper[np.argsort(-table.ends[cheaper, unit], kind="stable")]
            yield from ((unit, option) for option in (*largest_first[:2].tolist(), 0))

    def _larger(self, descent: Descent) -> Iterator[tuple[int, int]]:
        """Yield the larger options that the duals say may pay, the most promising first."""
        table, choice = self._table, descent.costs.choice
        units = np.arange(len(choice))
        end, paid = table.ends[choice, units], table.costs(descent.areas)[choice, units]
        base = np.where(end < np.inf, end, 0.0)
        reach = np.where(table.ends > end, np.minimum(table.ends - base, table.typical), 0.0)
        extra = np.maximum(table.costs(base + reach) - paid, 1e-9)
        values = descent.area_duals * reach / extra
        ranked = np.argsort(-values, axis=None, kind="stable")
        for flat in ranked[: (values > _WORTH_OPENING).sum()].tolist():
            option, unit = divmod(flat, len(units))
            yield unit, min(option, len(table.options[unit]) - 1)

    def _with_best_fittings(self, free: Descent) -> Descent:
        """Buy what the best duties need, and then try to do without each item."""
        fittings, network, rough = known(free.fittings), free.network, _rough(free)
        best = first = free.with_fittings(fittings.fitted(fittings.needed(free.fitting_margins)))
        if best.bounds:
            best.run(4, rough)
        for fitting in first.fitted.bought:
            rest = [other for other in best.fitted.bought if other != fitting]
            trials = [best.with_fittings(fittings.fitted(rest))]
            if fitting[0] == "bypass":
                unit = network.index[fitting[1]]
                is_small = best.areas[unit] < _NEARLY_IDLE * best.costs.installed[unit]
                if is_small and network.may_idle[network.runs_of(unit)].all():
                    trials.append(trials[0].with_duty_range(network.runs_of(unit), 0.0, 0.0))
            for trial in trials:
                trial.run(6, rough, beat=best.merit)
                best = trial if trial.merit < best.merit and not trial.blocked else best
        return self._with_best_areas(best, larger_only=best is first)


def _settled(descent: Descent) -> Descent:
    return descent.run(6, _rough(descent))


def _rough(descent: Descent) -> float:
    return descent.money / 200


def _merit_with_fittings(descent: Descent) -> float:
    """Return a descent's merit, with the likely cost of fittings that are not yet decided."""
    if descent.fitted.is_decided:
        return descent.merit
    return descent.merit + descent.fittings_estimate(_FITTING_LEEWAY)


def _without_negligible_duties(descent: Descent, tolerance: float) -> Descent:
    """Take out of service the units that are left with next to no duty."""
    network = descent.network
    duties = descent.point[: network.count]
    negligible = (
        network.may_idle
        & (duties > 0)
        & (duties < _NEGLIGIBLE_DUTY_SHARE * network.data.largest_duty)
    )
    if not negligible.any():
        return descent
    trial = descent.under(descent.costs, 0.01)
    trial.upper[: network.count][negligible] = 0.0
    trial.run(4, tolerance)
    return trial if trial.feasible and trial.merit < descent.merit + 100 * tolerance else descent

"""What is known of a subnetwork's runs, however they are piped.

A search tries the same units in many orders, so these arrays are made once and shared.
"""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from pinchwise.model.routes import Route
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.operation.fast_rating import FastRating
from pinchwise.retrofit.sizing.operation.ranges import RunData, run_data
from pinchwise.retrofit.sizing.operation.shells import ShellCounts
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.profile import has_firm_end

_DERIVATIVE_STEP = 1e-7


class Runs:
    """`out` says which runs do nothing. `routes` are those of the streams that have vessels."""

    def __init__(
        self,
        terms: RetrofitTerms,
        matches: Mapping[str, tuple[str, str]],
        out: tuple[bool, ...],
        routes: Mapping[str, Route],
    ) -> None:
        self.terms, self.matches = terms, matches
        runs = [(each, unit, match) for each in terms.periods for unit, match in matches.items()]
        rows = [run_data(*run, is_out) for run, is_out in zip(runs, out, strict=True)]
        self.data = data = RunData[Floats](*np.array(rows, dtype=float).T.copy())
        self.heats = np.array((data.hot_heat, data.cold_heat))
        priced = np.maximum(data.approach, terms.closest_approach)
        self.approach = np.where(data.approach < terms.min_approach, data.approach, priced)
        self.highest_start = np.minimum(
            data.upper_bound, np.maximum(data.largest_duty, data.lower_bound)
        )
        # A utility runs from 0 to 1 whatever the duty.
        self.offset = np.zeros((4, len(runs)))
        self.offset[1::2] = self.heats == 0
        self.steps = _DERIVATIVE_STEP * np.maximum(np.repeat(self.heats, 2, axis=0), 1e-3)
        self.nudges = np.eye(4)[:, :, None] * self.steps
        self.surfaces = [(each.surfaces.get(unit), match) for each, unit, match in runs]
        hot, cold = (
            [each.profile_in(m[side], routes.get(m[side], ()), u) for each, u, m in runs]
            for side in (0, 1)
        )
        self.rate = FastRating(hot, cold, data.own_resistance, np.maximum(self.approach / 2, 1e-3))
        self.shells = ShellCounts.of(terms, [*matches], [*matches.values()])
        self.firm_ends = np.array([_firm_ends(each, match) for each, _, match in runs]).T


@lru_cache(maxsize=64)
def shared_runs(
    terms: RetrofitTerms,
    matches: tuple[tuple[str, tuple[str, str]], ...],
    out: tuple[bool, ...],
    routes: tuple[tuple[str, Route], ...],
) -> Runs:
    return Runs(terms, dict(matches), out, dict(routes))


@lru_cache(maxsize=4096)
def _firm_ends(terms: RetrofitTerms, match: tuple[str, str]) -> tuple[bool, ...]:
    streams = terms.case.stream
    return tuple(name in streams and has_firm_end(streams[name]) for name in match)

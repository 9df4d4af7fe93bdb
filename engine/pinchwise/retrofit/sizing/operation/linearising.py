"""Tangents to a subnetwork's approaches and areas."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork, UnitRatings


@dataclass(slots=True)
class Tangents:
    """Linear functions of the point, each belonging to the run in `units`.

    `by_state` is the slope against that run's four terminal states.
    """

    units: NDArray[np.intp]
    slopes: Floats
    intercepts: Floats
    by_state: Floats

    def at(self, point: Floats) -> Floats:
        return self.slopes @ point + self.intercepts

    def only(self, chosen: NDArray[np.bool_]) -> "Tangents":
        rows = chosen.nonzero()[0]
        slopes, by_state = self.slopes.take(rows, axis=0), self.by_state.take(rows, axis=0)
        return Tangents(self.units[rows], slopes, self.intercepts[rows], by_state)

    @staticmethod
    def joined(parts: list["Tangents"]) -> "Tangents":
        if len(parts) == 1:
            return parts[0]
        return Tangents(
            np.concatenate([part.units for part in parts]),
            np.concatenate([part.slopes for part in parts]),
            np.concatenate([part.intercepts for part in parts]),
            np.concatenate([part.by_state for part in parts]),
        )


@dataclass(slots=True)
class RatedPoints:
    """Points with their areas and least margins, as (points, runs)."""

    points: Floats
    areas: Floats
    margins: Floats

    def row(self, index: int) -> "RatedPoints":
        at = slice(index, index + 1)
        return RatedPoints(self.points[at], self.areas[at], self.margins[at])


class Linearisation:
    """Rates some points, and the first one's close neighbours, in one pass over the arrays."""

    def __init__(self, network: Subnetwork, points: Floats) -> None:
        self._network = network
        states = network.states(points)
        self._steps = network.runs.steps
        self._rated: UnitRatings = network.rate(
            np.concatenate((states, states[0] + network.runs.nudges))
        )
        areas = points[:, : network.count] * self._rated.area_per_kw[:-4]
        if network.films:
            self._shares = network.shares(points)
            self._film_factors = network.films.factors(self._shares)
            areas = areas * self._film_factors
        self.sample = RatedPoints(points, areas, self._rated.margins[:-4].min(axis=-1))

    @property
    def hot_inlets(self) -> Floats:
        """The temperatures at the first point."""
        inlets: Floats = self._rated.hot_inlets[0]
        return inlets

    def tangents(self) -> tuple[Tangents, Tangents]:
        """Return the tangents to the margins and to the areas at the first point."""
        point = self.sample.points[0]
        gradients = self._network.state_gradients(point)
        return self._margin_tangents(point, gradients), self._area_tangents(point, gradients)

    def _margin_tangents(self, point: Floats, gradients: Floats) -> Tangents:
        network, rated = self._network, self._rated
        cuts, last = rated.cuts[0], rated.cuts.shape[-1] - 1
        wanted = (cuts > 0) & (cuts < 1)
        wanted[:, 0] = wanted[:, last] = True
        if rated.margins.shape[-1] > last + 1:
            wanted = np.concatenate((wanted, network.further_margins), axis=1)
        units, columns = wanted.nonzero()
        margins = rated.margins[0, units, columns]
        by_state = (rated.margins[-4:, units, columns] - margins) / self._steps[:, units]
        slopes = np.einsum("kr,krv->rv", by_state, gradients[:, units])
        if network.size > network.count:
            # Times the flow of the side that leaves there, a margin is nearly linear in it.
            side = np.where(columns > last, columns == last + 2, columns == 0).astype(np.intp)
            line = network.lines[side, units]
            rows = (
                (line > 0) & ((columns == 0) | (columns >= last)) & (columns < last + 3)
            ).nonzero()[0]
            variable = network.count + line[rows] - 1
            slopes[rows, variable] += np.maximum(margins[rows], 0) / np.maximum(
                point[variable], 1e-9
            )
        return Tangents(units, slopes, margins - slopes @ point, by_state.T)

    def _area_tangents(self, point: Floats, gradients: Floats) -> Tangents:
        network = self._network
        per_kw, units = self._rated.area_per_kw, np.arange(network.count)
        if network.films:
            per_kw = per_kw * self._film_factors[0]
        by_state = point[: len(units)] * (per_kw[-4:] - per_kw[0]) / self._steps
        slopes = np.einsum("ku,kuv->uv", by_state, gradients)
        slopes[units, units] += per_kw[0]
        if network.films:
            by_share = network.films.slopes(self._shares[0]) / self._film_factors[0]
            slopes += network.by_fraction(by_share * self.sample.areas[0]).sum(axis=0)
        return Tangents(units, slopes, self.sample.areas[0] - slopes @ point, by_state.T)

"""What the duals of a sized subnetwork say: its bottlenecks, and what heat is worth where."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from msgspec import Struct

from pinchwise.model.routes import Route, Split, units_on
from pinchwise.numerics.arrays import Floats
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.descent import Descent
from pinchwise.retrofit.sizing.hardware.area_table import AreaTable
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.route_edits import Slot, spans
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms


class TieIn(Struct, frozen=True):
    """A place for a new unit: the stream's state and flow there, and what a kW there gains.

    The gain holds for `scope` kW. `shared` is the duty that a new branch would run beside.
    """

    slot: Slot
    state: float
    fraction: float
    worth: float
    scope: float
    shared: float = 0.0


class Bottlenecks(Struct, frozen=True):
    """`tie_ins` has the same slots, in the same order, for each period."""

    pinching: frozenset[str]
    short_of_area: frozenset[str]
    tie_ins: tuple[tuple[TieIn, ...], ...]


def find_bottlenecks(
    solver: LinearSolver, terms: RetrofitTerms, structure: Structure, streams: tuple[str, ...]
) -> Bottlenecks:
    if not structure.routes[streams[0]]:
        worth = 0.0 if terms.case.stream[streams[0]].vented else terms.heat_worth
        tie_in = TieIn(Slot(streams[0]), 0, 1, worth, np.inf)
        return Bottlenecks(frozenset(), frozenset(), ((tie_in,),) * len(terms.periods))
    network = Subnetwork(terms, structure, streams)
    table = AreaTable(network)
    descent = Descent(solver, network, table.relaxed())
    descent.solve()
    by_period = zip(
        terms.periods,
        network.by_period(descent.heat_duals),
        network.by_period(descent.side_worths).swapaxes(0, 1),
        strict=True,
    )
    tie_ins = tuple(
        tuple(_tie_ins(period, structure.in_period(at), network, own_worths, side_worths))
        for at, (period, own_worths, side_worths) in enumerate(by_period)
    )
    tight = (descent.margin_duals > 0) | (
        (descent.margins < 0.05) & (network.upper[: network.count] > 0)
    )
    short = (descent.area_duals > 0) | (table.added(descent.areas) > 0.01 * table.typical)
    return Bottlenecks(
        pinching=frozenset(network.units[index] for index in network.hardware[tight]),
        short_of_area=frozenset(network.units[index] for index in short.nonzero()[0]),
        tie_ins=tie_ins,
    )


def _tie_ins(
    terms: RetrofitTerms,
    structure: Structure,
    network: Subnetwork,
    worths: Floats,
    side_worths: Floats,
) -> Iterator[TieIn]:
    for name, worth in zip(network.streams, worths.tolist(), strict=False):
        side = int(terms.profiles[name].kind == "cold")
        knock_on = dict(zip(network.units, side_worths[side].tolist(), strict=True))
        scope = _scope(terms, structure, network.streams, name, worth)
        finder = _TieInFinder(name, structure, knock_on, scope)
        yield from finder.tie_ins(structure.routes[name], frozenset(), 0.0, 1.0, worth)


def _scope(
    terms: RetrofitTerms, structure: Structure, streams: tuple[str, ...], name: str, worth: float
) -> float:
    """A gain lasts until the utility that it displaces is used up: the stream's, or else any."""
    total, own = terms.duty_range(name)[1], structure.utility_duty(name)
    if own > 0.01 * total:
        return own
    if not 0 < worth <= terms.heat_worth:
        return total
    alike = (other for other in streams if terms.profiles[other].kind == terms.profiles[name].kind)
    return sum(map(structure.utility_duty, alike))


@dataclass
class _TieInFinder:
    stream: str
    structure: Structure
    knock_on: dict[str, float]
    scope: float

    def duty(self, route: Route) -> float:
        return sum(self.structure.duties[unit] for unit in units_on(route))

    def tie_ins(
        self, line: Route, within: frozenset[str], state: float, fraction: float, worth: float
    ) -> Iterator[TieIn]:
        """`worth` is the gain at the line's outlet; each unit downstream of a slot lessens it."""
        states = [state + self.duty(line[:index]) / fraction for index in range(len(line) + 1)]
        worths = [
            worth + sum(self.knock_on[unit] for unit in units_on(line[index:])) / fraction
            for index in range(len(line) + 1)
        ]
        for index in range(len(line) + 1):
            slot = Slot(self.stream, frozenset(units_on(line[:index])), within)
            yield TieIn(slot, states[index], fraction, worths[index], self.scope)
        for start, end in spans(line):
            units = frozenset(units_on(line[start:end]))
            # In series with a heater or cooler, a new unit always does better than beside it.
            if all(len(self.structure.streams_of(unit)) == 2 for unit in units):
                gain = (worths[start] + 2 * worths[end]) / 3
                slot, shared = Slot(self.stream, beside=units), self.duty(line[start:end])
                yield TieIn(slot, states[start], fraction, gain, self.scope, shared)
        for index, item in enumerate(line):
            for branch in item.branches if isinstance(item, Split) else ():
                if branch.path:
                    names, share = frozenset(units_on(branch.path)), fraction * branch.fraction
                    yield from self.tie_ins(
                        branch.path, names, states[index], share, worths[index + 1]
                    )

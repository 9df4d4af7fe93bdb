"""Lays the stages of all regions along the streams, and joins units that need not be two."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from pinchwise.design.naming import numbered, renamed
from pinchwise.design.pinch_method.region import PlacedStage
from pinchwise.inference.facts import Fact
from pinchwise.model.case import KINDS, Case, Exchanger, Kind, Utility
from pinchwise.model.network import Network
from pinchwise.model.routes import Branch, Route, parallel, units_on
from pinchwise.thermo.profile import least_approach
from pinchwise.thermo.rating import rate_unit

_KELVIN_SLACK = 1e-6
_UNFINISHED_SHARE = 5e-5


class NetworkAssembly:
    def __init__(self, case: Case, dt_min: float) -> None:
        self._case, self._dt_min = case, dt_min
        self._units: dict[str, Exchanger] = {}
        self._order: dict[str, Route] = {}
        self._licences: dict[str, list[Fact | None]] = {}

    def lay(self, design: Sequence[PlacedStage]) -> None:
        stops: dict[str, list[tuple[float, Route]]] = defaultdict(list)
        for placed in design:
            stage = placed.stage
            branches: dict[str, list[Branch]] = defaultdict(list)
            for pair, duty in stage.loads.items():
                name = str(len(self._units))
                self._units[name] = Exchanger(name, *stage.sides(pair), duty)
                self._licences[name] = [placed.licences.get(pair)]
                branches[pair[0]].append(Branch(duty / stage.duties[pair[0]], (name,)))
                branches[pair[1]].append(Branch(stage.shares[pair], (name,)))
            for stream, side_by_side in branches.items():
                piece = stage.before.pieces[stream]
                position = piece.from_supply(piece.low + stage.duties[stream] / 2)
                stops[stream].append((position, parallel(side_by_side)))
        for stream in self._case.stream:
            in_turn = sorted(stops[stream], key=lambda stop: stop[0])
            self._order[stream] = tuple(item for _, route in in_turn for item in route)

    def finish(self, spare: Mapping[Kind, Utility]) -> None:
        """Leave to a utility what was too small, beside the largest streams, to be placed."""
        for stream in self._case.streams:
            done = sum(self._units[name].duty for name in units_on(self._order[stream.name]))
            if (left := stream.duty - done) > _UNFINISHED_SHARE * stream.duty:
                name = str(len(self._units))
                hot, cold = (stream if stream.kind == kind else spare[kind] for kind in KINDS)
                self._units[name] = Exchanger(name, hot.name, cold.name, left)
                self._licences[name] = [None]
                self._order[stream.name] += (name,)

    def _fits(self, unit: Exchanger, order: Mapping[str, Route]) -> bool:
        """Whether a changed heater or cooler keeps its approach."""
        (stream,) = (name for name in (unit.hot, unit.cold) if name in order)
        alone = replace(self._case, streams=(self._case.stream[stream],))
        network = Network(alone, (self._units | {unit.name: unit}).values(), order)
        least = least_approach(self._case, self._dt_min, unit.hot, unit.cold)
        return rate_unit(network, unit).approach >= least - _KELVIN_SLACK

    def prefer(self, listed: Sequence[Utility]) -> None:
        """Put the cheapest listed utility that fits in the place of a stand-in."""
        stand_ins = set(self._case.utility) - {utility.name for utility in listed}
        for name, unit in self._units.items():
            trials = (
                replace(unit, hot=u.name) if u.kind == "hot" else replace(unit, cold=u.name)
                for u in sorted(listed, key=lambda utility: utility.price or 0.0)
                if unit.side(u.kind) in stand_ins
            )
            self._units[name] = next((t for t in trials if self._fits(t, self._order)), unit)

    def join_neighbours(self) -> None:
        """Make one unit of two that follow each other on the same streams, as across a pinch."""
        for stream in self._order:
            while any(self._join(*pair) for pair in pairwise(self._order[stream])):
                pass

    def _join(self, first: object, second: object) -> bool:
        if not (isinstance(first, str) and isinstance(second, str)):
            return False
        one, other = self._units[first], self._units[second]
        streams = [name for name in (one.hot, one.cold) if name in self._order]
        if (one.hot, one.cold) != (other.hot, other.cold):
            return False
        turns = [pair for name in streams for pair in pairwise(self._order[name])]
        if len(streams) == 2 and (second, first) not in turns:
            return False
        joined = replace(one, duty=one.duty + other.duty)
        order = self._order | {n: tuple(i for i in self._order[n] if i != second) for n in streams}
        if len(streams) == 1 and not self._fits(joined, order):
            return False
        self._order, self._units[first] = order, joined
        self._licences[first] += self._licences.pop(second)
        del self._units[second]
        return True

    def named(self, listed: Case) -> tuple[Network, dict[str, list[Fact | None]]]:
        used = {unit.side(kind) for unit in self._units.values() for kind in KINDS}
        kept = (u for u in self._case.utilities if u.name in used or u.name in listed.utility)
        network = Network(replace(listed, utilities=tuple(kept)), self._units.values(), self._order)
        names = numbered(network)
        return renamed(network, names), {new: self._licences[old] for old, new in names.items()}

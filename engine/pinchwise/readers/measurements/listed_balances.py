"""The variables and equations along a stream that the case states in full."""

from dataclasses import replace
from itertools import pairwise

from pinchwise.model.case import Segment, known
from pinchwise.readers import ranges
from pinchwise.readers.measurements.readings import InstrumentReading, SideReadings
from pinchwise.readers.measurements.stream_balances import (
    SplitVariables,
    StreamBalances,
    VariableRoute,
    VesselVariables,
    weighted_mean,
)
from pinchwise.thermo.profile import Profile


class ListedStreamBalances(StreamBalances):
    """A stream stated in full. Its temperatures and its size are readings like any other."""

    def build(self) -> None:
        system, stream = self.system, known(self.line.listed)
        self.stream = stream
        self.size_figure = self._size_figure()
        self.size = system.measured(self.size_figure)
        if self.size_figure is self.line.whole.flow:
            self.flows[system.one] = self.size
        self.knots = [system.measured(self._knot(stream.supply, "supply temperature"))]
        for segment in stream.segments:
            what = (
                "target temperature"
                if segment.target == stream.target
                else "temperature between segments"
            )
            self.knots.append(
                system.measured(self._knot(segment.target, what))
                if segment.span
                else self.knots[-1]
            )
        self.supply = self.knots[0]
        self.path, self.target = self._lay(self.line.route, self.supply, system.one)
        if stream.vented:
            # Its last outlet lies on its curve, as every other does.
            self.target = self.knots[-1]
            self._follow(self.path, system.constant(0.0), system.one)
            return
        if self.target != self.knots[-1]:
            self.require(lambda mixed, target: mixed - target, self.target, self.knots[-1])
        total = self._follow(self.path, system.constant(0.0), system.one)
        self.require(
            lambda heat, *rest: heat - sum(segment.duty for segment in self.segments(*rest)),
            *(total, self.size, *self.knots),
        )

    def _outlet(self, side: SideReadings, inlet: int) -> int:
        # The last unit's outlet is the target itself, so a figure given for both counts once.
        if side.subject == self.line.route[-1] and not self.stream.vented:
            return self.knots[-1]
        return self.system.temperature(self.system.guess(inlet))

    def _size_figure(self) -> InstrumentReading:
        whole, stream = self.line.whole, self.stream
        if figure := whole.duty or whole.cp or whole.flow:
            return figure
        spread = stream.duty * self.instruments.usual_spread(
            "duty" if stream.stated_by_duty else "flow"
        )
        return InstrumentReading(
            stream.name, "duty", stream.duty, spread, ranges.DUTY.unit, stream.place
        )

    def _knot(self, value: float, what: str) -> InstrumentReading:
        for figure in (self.line.whole.inlet, self.line.whole.outlet):
            if figure and figure.value == value:
                return figure
        spread = self.instruments.usual_spread("temperature")
        return InstrumentReading(self.stream.name, what, value, spread, "°C", self.stream.place)

    def segments(self, size: float, *knots: float) -> list[Segment]:
        scale, by_duty = size / self.size_figure.value, self.size_figure.unit == "kW"
        return [
            replace(
                old,
                supply=supply,
                target=target,
                duty=old.duty
                * scale
                * (1 if by_duty or not old.span else self.sign * (target - supply) / old.span),
            )
            for old, (supply, target) in zip(self.stream.segments, pairwise(knots), strict=True)
        ]

    def _follow(self, path: VariableRoute, heat: int, fraction: int) -> int:
        """Tie each temperature to the heat exchanged so far, and return the last such heat."""
        system = self.system
        for item in path:
            if isinstance(item, SplitVariables):
                pairs = [
                    v
                    for share, branch in item.branches
                    for v in (share, self._follow(branch, heat, share))
                ]
                after = system.amount(weighted_mean(*map(system.guess, pairs)), self.stream.duty)
                self.require(lambda value, *rest: value - weighted_mean(*rest), after, *pairs)
                node = item.mixed
            elif isinstance(item, VesselVariables):
                after, node = system.amount(system.guess(heat), self.stream.duty), item.outlet
            else:
                duty, node = system.duties[item], self.passage(item).outlet
                guess = system.guess(heat) + system.guess(duty) / system.guess(fraction)
                after = system.amount(guess, self.stream.duty)
                self.require(
                    lambda end, start, q, share: (end - start) * share - q,
                    after,
                    heat,
                    duty,
                    fraction,
                )
            if node != self.target:
                self.require(self._off_profile, node, after, self.size, *self.knots)
            heat = after
        return heat

    def _off_profile(self, temperature: float, heat: float, *rest: float) -> float:
        return temperature - Profile(self.line.kind, self.segments(*rest)).temperature(heat)

"""The variables and equations along one stream."""

from itertools import pairwise

from msgspec import Struct

from pinchwise.model.problems import Place
from pinchwise.model.routes import Route, Split, units_on
from pinchwise.readers.measurements.readings import (
    SUBJECT,
    InstrumentReading,
    Instruments,
    SideReadings,
)
from pinchwise.readers.measurements.survey import SurveyedStream
from pinchwise.readers.measurements.variables import RequiredValue, SideVariables, SurveyVariables
from pinchwise.readers.sections.line_vessels import VesselStep

# A first guess at a rise in temperature that nobody measured, in K.
_STARTING_SPAN = 7.0


class SplitVariables(Struct, frozen=True):
    """Each branch's fraction, as a variable, with its path; and the mixer's temperature."""

    branches: list[tuple[int, "VariableRoute"]]
    mixed: int


class VesselVariables(Struct, frozen=True):
    """The temperatures before and after a vessel in the line."""

    step: VesselStep
    inlet: int
    outlet: int


VariableRoute = list[str | SplitVariables | VesselVariables]


class StreamBalances:
    """A stream that its units describe. Where nothing says otherwise, each is its own segment."""

    def __init__(
        self, line: SurveyedStream, system: SurveyVariables, instruments: Instruments
    ) -> None:
        self.line, self.system, self.instruments = line, system, instruments
        self.require = system.balances.require
        self.sign = line.whole.sign
        self.sides = {side.subject: side for side in line.sides}
        self.place: Place = (line.entry or line.units[0].entry).place
        self.flows: dict[int, int] = {}
        self._capacities: dict[tuple[int, float], int] = {}
        self._mixers: list[tuple[int, list[int]]] = []
        self._entries = {unit.name: unit.entry for unit in line.units}

    def build(self) -> None:
        known = [
            value for side in (self.line.whole, *self.line.sides) for value in side.temperatures
        ]
        first = min((self.sign * value for value in known), default=0.0) - _STARTING_SPAN
        self.supply = self.system.temperature(self.sign * first)
        self.system.labels[self.supply] = RequiredValue(
            self.line.name, "supply temperature", "°C", self.place
        )
        self.system.read(self.supply, self.line.whole.inlet)
        self.path, self.target = self._lay(self.line.route, self.supply, self.system.one)
        self.system.read(self.target, self.line.whole.outlet)
        self._mix()
        self._tie_to_whole()
        self._offer_constant_cp()

    def passage(self, unit: str) -> SideVariables:
        return self.system.passages[unit, self.line.kind]

    def _lay(self, route: Route, node: int, fraction: int) -> tuple[VariableRoute, int]:
        path: VariableRoute = []
        steps = {step.position: step for step in self.line.vessels if route is self.line.route}
        for position, item in enumerate(route):
            if position in steps:
                path.append(vessel := self._vessel(steps[position], node))
                node = vessel.outlet
            if isinstance(item, Split):
                path.append(fork := self._fork(item, node, fraction))
                node = fork.mixed
            elif item in self.sides:
                path.append(item)
                node = self._pass(self.sides[item], node, fraction)
        return path, node

    def _vessel(self, step: VesselStep, inlet: int) -> VesselVariables:
        """The readings on its two sides give its change, unless that is stated."""
        change = step.change or 0.0
        outlet = self.system.temperature(self.system.guess(inlet) + change)

        def miss(before: float, after: float) -> float:
            return after - before - change

        if step.change is None:
            text = f"{self.line.name} keeps its temperature in {step.name}"
            self.system.assume(self.line.name, text, miss, inlet, outlet)
        else:
            self.require(miss, inlet, outlet)
        return VesselVariables(step, inlet, outlet)

    def _outlet(self, side: SideReadings, inlet: int) -> int:
        if side.is_isothermal:
            return inlet
        outlet = self.system.temperature(self.system.guess(inlet) + self.sign * _STARTING_SPAN)
        what, place = f"{side.kind} outlet temperature", self._entries[side.subject].place
        self.system.labels[outlet] = RequiredValue(side.subject, what, "°C", place)
        return outlet

    def _pass(self, side: SideReadings, inlet: int, fraction: int) -> int:
        system = self.system
        system.read(inlet, side.inlet)
        outlet = self._outlet(side, inlet)
        system.read(outlet, side.outlet)
        passage = SideVariables(system.duties[side.subject], fraction, inlet, outlet)
        system.passages[side.subject, side.kind] = passage
        if side.cp:
            key = fraction, side.cp.value
            if key not in self._capacities:
                self._capacities[key] = system.amount(side.cp.value)
            system.read(self._capacities[key], side.cp)
            require_heat(system, side, passage, self._capacities[key], 1.0, 0.0)
        if side.latent_heat or side.is_isothermal:
            # Only the part that boils or condenses here need have been metered.
            if side.flow and side.latent_heat:
                flow = system.measured(side.flow)
                require_heat(
                    system, side, passage, flow, side.specific_heat or 0.0, side.latent_heat
                )
        elif side.flow or side.specific_heat:
            flow = self._flow(fraction, side)
            system.read(flow, side.flow)
            if side.specific_heat:
                require_heat(system, side, passage, flow, side.specific_heat, 0.0)
        return outlet

    def _flow(self, fraction: int, side: SideReadings) -> int:
        """Return the variable of the mass flow where this fraction of the stream runs."""
        system = self.system
        if fraction not in self.flows:
            guess = side.flow.value if side.flow else 1.0
            if not side.flow and side.specific_heat and side.subject in system.duties:
                per_kg = side.specific_heat * (side.span or _STARTING_SPAN)
                guess = system.guess(system.duties[side.subject]) / per_kg
            self.flows[fraction] = system.amount(guess)
            if fraction != system.one:
                if system.one not in self.flows:
                    self.flows[system.one] = system.amount(guess / system.guess(fraction))
                variables = self.flows[fraction], fraction, self.flows[system.one]
                self.require(lambda part, share, whole: part - share * whole, *variables)
        return self.flows[fraction]

    def _fork(self, split: Split, inlet: int, fraction: int) -> SplitVariables:
        system, branches, ends = self.system, [], []
        for branch in split.branches:
            guess = branch.fraction * system.guess(fraction)
            share = system.amount(guess)
            what = f"share of flow through {', '.join(units_on(branch.path)) or 'the bypass'}"
            system.labels[share] = RequiredValue(self.line.name, what, "share", self.place)
            if self.line.route_is_stated:
                spread = guess * self.instruments.usual_spread("flow")
                system.read(
                    share,
                    InstrumentReading(self.line.name, what, guess, spread, "share", self.place),
                )
            path, end = self._lay(branch.path, inlet, share)
            branches.append((share, path))
            ends.append(end)
        shares = [share for share, _ in branches]
        self.require(lambda whole, *parts: whole - sum(parts), fraction, *shares)
        pairs = [variable for pair in zip(shares, ends, strict=True) for variable in pair]
        mixed = system.temperature(weighted_mean(*map(system.guess, pairs)))
        if not self.line.listed:
            self._mixers.append((mixed, pairs))
            self._share_capacity(split, inlet, shares, ends)
        return SplitVariables(branches, mixed)

    def _mix(self) -> None:
        """Branches mix at constant specific heat, unless a varying one explains the readings."""
        system, heats = self.system, {side.specific_heat for side in self.sides.values()}
        may_vary = not self.line.whole.cp and (len(heats) > 1 or None in heats)
        for mixed, pairs in self._mixers:
            ends = pairs[1::2]
            if may_vary and all(map(system.is_read, (mixed, *ends))):
                miss = abs(system.guess(mixed) - weighted_mean(*map(system.guess, pairs)))
                spread = max(map(system.guess, ends)) - min(map(system.guess, ends))
                leeway = self.instruments.log.default("mixing-leeway", SUBJECT)
                if miss < leeway * spread and self._shares_are_known(pairs[::2]):
                    continue
            self.require(lambda value, *rest: value - weighted_mean(*rest), mixed, *pairs)

    def _shares_are_known(self, shares: list[int]) -> bool:
        """A bypass has no unit, so only the mixing shows its share."""
        return set(shares) <= {self.passage(name).fraction for name in self.sides}

    def _share_capacity(self, split: Split, inlet: int, shares: list[int], ends: list[int]) -> None:
        """Branches carry one fluid, so their duties show their shares where no meter does."""
        paths = [
            [self.sides[u] for u in units_on(b.path) if u in self.sides] for b in split.branches
        ]
        sides = [side for path in paths for side in path]
        if (
            self.line.route_is_stated
            or self.line.whole.cp
            or all(side.specific_heat for side in sides)
            or all(any(side.flow for side in path) for path in paths if path)
        ):
            return
        sign, system, capacity = self.sign, self.system, None
        for path, share, end in zip(paths, shares, ends, strict=True):
            if duties := [system.duties[side.subject] for side in path]:
                span = max(abs(system.guess(end) - system.guess(inlet)), 1.0)
                guess = sum(map(system.guess, duties)) / (system.guess(share) * span)
                capacity = capacity or system.amount(guess)
                self.require(
                    lambda cp, part, start, stop, *heats: (
                        sum(heats) - cp * part * sign * (stop - start)
                    ),
                    *(capacity, share, inlet, end, *duties),
                )

    def _tie_to_whole(self) -> None:
        whole, system, sign = self.line.whole, self.system, self.sign
        if whole.flow and not all(side.is_isothermal for side in self.sides.values()):
            system.read(self._flow(system.one, whole), whole.flow)
        if whole.duty:
            duties = [system.duties[name] for name in self.sides]
            self.require(
                lambda total, *parts: total - sum(parts), system.measured(whole.duty), *duties
            )
        if whole.cp:
            capacity = system.measured(whole.cp)
            for at in (self.passage(n) for n, side in self.sides.items() if not side.is_isothermal):
                self.require(
                    lambda duty, cp, share, start, end: duty - cp * share * sign * (end - start),
                    *(at.duty, capacity, at.fraction, at.inlet, at.outlet),
                )

    def _offer_constant_cp(self) -> None:
        sides = [self.sides[name] for name in units_on(self.line.route) if name in self.sides]
        for before, after in pairwise(sides):
            if not any(side.is_isothermal or side.latent_heat for side in (before, after)):
                one, other = self.passage(before.subject), self.passage(after.subject)
                self.system.assume(
                    self.line.name,
                    f"{self.line.name} has the same heat capacity in "
                    f"{before.subject} as in {after.subject}",
                    lambda q1, f1, in1, out1, q2, f2, in2, out2: (
                        q1 * f2 * (out2 - in2) - q2 * f1 * (out1 - in1)
                    ),
                    *(one.duty, one.fraction, one.inlet, one.outlet),
                    *(other.duty, other.fraction, other.inlet, other.outlet),
                )


def weighted_mean(*weights_and_values: float) -> float:
    weights, values = weights_and_values[::2], weights_and_values[1::2]
    return sum(w * v for w, v in zip(weights, values, strict=True)) / sum(weights)


def require_heat(
    system: SurveyVariables,
    side: SideReadings,
    passage: SideVariables,
    flow: int,
    per_kelvin: float,
    latent: float,
) -> None:
    sign = side.sign
    system.balances.require(
        lambda duty, amount, inlet, outlet: (
            duty - amount * (latent + per_kelvin * sign * (outlet - inlet))
        ),
        *(passage.duty, flow, passage.inlet, passage.outlet),
    )

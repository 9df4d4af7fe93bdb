"""Topic: the utilities on the grand composite curve, and their pinches."""

from collections.abc import Iterator

from msgspec.structs import replace

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import KINDS, Utility
from pinchwise.model.record.utilities import UtilityLevel, UtilityPinch, UtilityPlacement
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.cascade import cascade
from pinchwise.pinch.energy_targets import pinch_at
from pinchwise.pinch.utility_placement import place_utilities, utility_shift
from pinchwise.thermo.surfaces import utility_loads
from pinchwise.utilities.profiles import (
    HeatDemand,
    UtilityPinchDivision,
    cross_utility_pinch,
    utility_lines,
    utility_pinches,
)
from pinchwise.utilities.steam_raising import raise_steam
from pinchwise.utilities.switch_prices import state_level_switches
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

# Under this share of all duties, a load is the rounding of the arithmetic.
_NOISE_SHARE = 1e-8


class UtilityLevels(Topic):
    """Its entry is None where the case lists neither utilities nor steam to raise."""

    def state_facts(self) -> None:
        work = self.work
        self.targeting = targeting = work.topic(Targeting)
        self._diagnosis = diagnosis = work.find(Diagnosis)
        self.dt_min, utilities = targeting.targets.dt_min, work.stated.utilities
        self.placed = place_utilities(targeting.cost_model.table, utilities, self.dt_min)
        self.lines = utility_lines(self.placed, utilities, self.dt_min)
        self.today = utility_loads(diagnosis.network) if diagnosis else None
        self.facts: list[Fact] = [targeting.targets_fact]
        self._record: UtilityPlacement | None = None
        if utilities or work.stated.steam_raising:
            self._record = self._assess()

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"utility_placement": self._record}

    def _assess(self) -> UtilityPlacement:
        work, utilities = self.work, self.work.stated.utilities
        process = cascade(self.targeting.cost_model.table, self.dt_min)
        data = work.data_of(*work.stated.utility, without=["film"])
        results = self._loads() if utilities else ()
        self.facts = work.session.calculate("place-utilities", [*self.facts, *data], *results)
        levels = tuple(map(self._level, work.case.utilities))
        costs = [level.cost for level in levels]
        pinches = utility_pinches(process, self.placed, utilities, self.dt_min)
        if self._diagnosis:
            state_level_switches(work, self._diagnosis)
        return UtilityPlacement(
            levels=levels,
            cost=sum(filter(None, costs), 0.0)
            if self.placed.serves and None not in costs
            else None,
            excess=self.placed.excess,
            pinches=tuple(map(self._pinch, pinches)),
            steam_raising=raise_steam(work, self.targeting, self._diagnosis),
        )

    def _loads(self) -> Iterator[Statement]:
        placed, utilities = self.placed, self.work.stated.utilities
        for utility in utilities:
            load = placed.loads[utility.name]
            yield statement("utility-load", utility=utility.name, kind=utility.kind, load=load)
        unserved = (placed.unserved_heating, placed.unserved_cooling)
        for kind, heat in zip(KINDS, unserved, strict=True):
            if heat and any(utility.kind == kind for utility in utilities):
                yield statement("unserved-duty", kind=kind, heat=heat)
        if placed.excess:
            yield statement("utility-overrun", heat=placed.excess)

    def _level(self, utility: Utility) -> UtilityLevel:
        load, price = self.placed.loads[utility.name], utility.price
        level = UtilityLevel(
            name=utility.name,
            kind=utility.kind,
            load=load,
            cost=0.0 if not load else None if price is None else load * price,
            line=tuple(self.lines.get(utility.name, ())),
        )
        return self._with_clearance(level, utility) if load and utility.kind == "hot" else level

    def _with_clearance(self, level: UtilityLevel, utility: Utility) -> UtilityLevel:
        """Add how far a hot utility could be lowered, or its flow cut, at the same load."""
        session, shift = self.work.session, utility_shift(utility, self.dt_min)
        demand, span = (
            HeatDemand.on(utility, self.placed, self.dt_min),
            utility.supply - utility.target,
        )
        if span <= session.knowledge.threshold("condensing-span"):
            lowest = min(demand.lowest_level() - shift, utility.supply)
            result = statement("lowest-level", utility=utility.name, temperature=lowest)
            level = replace(level, lowest_temperature=lowest)
        elif line := demand.steepest_line(utility.supply + shift):
            least, back = line[0], utility.supply - level.load / line[0]
            flows = {"cp": level.load / span, "least_cp": least, "lowest_return": back}
            result = statement("least-circulation", utility=utility.name, **flows)
            level = replace(level, least_cp=least, lowest_return=back)
        else:
            return level
        session.calculate("clear-the-curve", self.facts, result)
        return level

    def _pinch(self, found: UtilityPinchDivision) -> UtilityPinch:
        calculate, table = self.work.session.calculate, self.work.topic(Targeting).table
        at = pinch_at(table, found.divide.shifted, self.dt_min)
        above, below = (
            " and ".join(
                name
                for name, share in found.above.items()
                if name in self.lines and self.work.case.utility[name].kind == found.kind
                if share != wholly_elsewhere
            )
            or "a utility yet to be added"
            for wholly_elsewhere in (0, 1)
        )
        sides = {"kind": found.kind, "above": above, "below": below}
        result = statement("utility-pinch", hot=at.hot, cold=at.cold, **sides)
        stated = calculate("find-utility-pinches", self.facts, result)
        crossing = {}
        if self._diagnosis:
            noise = _NOISE_SHARE * self.targeting.table.hot_duty + 1e-9
            loads = cross_utility_pinch(self._diagnosis.network, found)
            crossing = {name: heat for name, heat in loads.items() if abs(heat) > noise}
            ratings = (fact for name, fact in self._diagnosis.ratings.items() if name in crossing)
            results = (
                statement("utility-crossing", subject=name, at=at.hot, heat=heat)
                for name, heat in crossing.items()
            )
            calculate("cross-utility-pinch", [*stated, *ratings], *results)
        return UtilityPinch(
            hot=at.hot, cold=at.cold, kind=found.kind, heat=found.heat, crossing=crossing
        )

"""Topic: loads by which a new network could do with a unit fewer than its target."""

from typing import get_args

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.pinch.side_loads import PinchSide, balanced_pair, parts_on
from pinchwise.workspace.topic import Topic


class UnitSavings(Topic):
    """With several pinches, a side is no one region, so nothing is stated."""

    def state_facts(self) -> None:
        work, targeting = self.work, self.work.topic(Targeting)
        if len(targeting.targets.pinches) != 1:
            return
        streams, tolerance = work.stated.streams, work.knowledge.threshold("like-duty")

        def premises(*names: str) -> list[Fact]:
            return [targeting.divide_fact, *work.data_of(*names, without=["film"])]

        sides = {side: parts_on(side, streams, targeting.divide) for side in get_args(PinchSide)}
        for side, parts in sides.items():
            if pair := balanced_pair(parts, targeting.targets.dt_min, tolerance):
                result = work.result("balanced-pair", pair, side=side)
                work.session.calculate("compare-side-loads", premises(pair.hot, pair.cold), result)

        crossing = set.intersection(*({part.name for part in parts} for parts in sides.values()))
        loads = [
            (p.duty, p.name, side) for side in sides for p in sides[side] if p.name in crossing
        ]
        if loads:
            heat, name, side = min(loads)
            result = statement("smallest-side-load", stream=name, side=side, heat=heat)
            work.session.calculate("divide-loads", premises(name), result)

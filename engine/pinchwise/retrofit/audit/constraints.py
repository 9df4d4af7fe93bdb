"""Gives the costs and constraints of a case as facts, and reads back what the rules allow."""

import math
from typing import Any

from msgspec import Struct

from pinchwise.economics.cost_facts import Finance, state_cost_laws, state_finance, tonnes_per_kw
from pinchwise.economics.limit_facts import state_limits
from pinchwise.economics.money import Limits
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Session
from pinchwise.model.case import Upgrade
from pinchwise.model.record.proposals import PIPEWORK
from pinchwise.retrofit.sizing.terms import AllowedChanges, Prices
from pinchwise.workspace.workspace import Workspace


class RetrofitCosts(Struct, frozen=True):
    """`facts` are what every price of a retrofit rests on."""

    prices: Prices
    finance: Finance
    tonnes_per_kw: dict[str, float]
    facts: tuple[Fact, ...]


def state_retrofit_costs(work: Workspace, practice: str) -> RetrofitCosts:
    costs, finance = work.whole.costs, state_finance(work)
    material, facts = state_cost_laws(work)
    if costs.added_area is None:
        work.defaults.text("added-area-cost", None)
    moves: dict[str, float] = {}
    for kind in PIPEWORK:
        moves[kind], fact = work.number(f"{kind}-cost", getattr(costs, kind), costs.place_of(kind))
        facts.append(fact)
    if practice == "field":
        moves["bypass"] = moves["split"]
        if costs.bypass is None:
            work.defaults.text("bypass-cost", None)
        for kind, cost in (("bypass", costs.bypass), ("pump", costs.pump)):
            if cost is not None:
                means, place = f"Cost of a {kind}", costs.place_of(kind)
                moves[kind], fact = work.setting(f"{kind}-cost", means, cost, "money", place)
                facts.append(fact)
    tonnes = tonnes_per_kw(work)
    facts += work.basis_of(*work.whole.utility, without=["film"])
    return RetrofitCosts(
        Prices(finance.annuity, material, moves), finance, tonnes, (*facts, finance.fact)
    )


def state_forbidden(work: Workspace) -> None:
    case = work.whole
    for pair in case.retrofit.forbidden:
        first = case.stream.get(pair[0]) or case.utility[pair[0]]
        hot, cold = pair if first.kind == "hot" else reversed(pair)
        work.session.give(
            "forbidden-match", str(case.retrofit.place_of("forbidden")), hot=hot, cold=cold
        )


def state_constraints(work: Workspace) -> None:
    case, give = work.whole, work.session.give
    limits = case.retrofit
    state_forbidden(work)
    for what, names in (("unit", limits.keep_units), ("stream", limits.keep_streams)):
        for name in names:
            give("kept", str(limits.place_of(f"keep_{what}s")), what=what, name=name)
    for name in limits.keep_hardware:
        give("kept-hardware", str(limits.place_of("keep_hardware")), unit=name)
    for name, area in limits.max_added_area.items():
        give("stated-area-cap", str(limits.place_of("max_added_area")), unit=name, area=area)
    state_limits(work)
    for piping in case.costs.piping:
        one, other = piping.between
        give(
            "piping-cost",
            str(case.costs.place_of("piping")),
            one=one,
            other=other,
            cost=piping.cost,
        )
    for stream in case.streams:
        if stream.material:
            give(
                "special-material", str(stream.place), stream=stream.name, material=stream.material
            )


class SearchPermissions:
    """What the rules have concluded that the search may do."""

    def __init__(self, work: Workspace) -> None:
        session: Session = work.session
        self.freedoms = {(f.text("move"), f.text("subject")): f for f in session.of_type("freedom")}
        bounds: dict[str, float] = {}
        for fact in session.of_type("search-limit"):
            name = fact.text("name")
            bounds[name] = min(fact.number("value"), bounds.get(name, math.inf))
        names = ("payback", "investment", "enlarged")
        self.limits = Limits(*(bounds.get(name, math.inf) for name in names))
        self.max_changes = max(int(work.defaults.number("max-changes", bounds.get("changes"))), 0)
        caps = dict.fromkeys(self._barred(work, "add_area"), 0.0)
        for fact in session.of_type("area-cap"):
            unit = fact.text("unit")
            caps[unit] = min(max(fact.number("area"), 0.0), caps.get(unit, math.inf))
        self.freedom = AllowedChanges(
            fixed_duty=self._barred(work, "shift"),
            kept_in_service=self._barred(work, "remove"),
            area_caps=caps,
            soft_streams=frozenset(name for move, name in self.freedoms if move == "retarget"),
            flames=frozenset(fact.text("utility") for fact in session.of_type("flame")),
            upgrades=self._upgrades(session),
            untouched=frozenset(fact.text("unit") for fact in session.of_type("closed-unit")),
        )

    def _upgrades(self, session: Session) -> dict[str, tuple[Upgrade, ...]]:
        offers: dict[str, dict[str, Upgrade]] = {}
        for fact in session.of_type("upgrade-offer"):
            kind: Any = fact["move"]
            if (kind, fact.text("unit")) in self.freedoms:
                upgrade = Upgrade(
                    kind, fact.number("gain"), fact.number("cost"), bool(fact["alone"])
                )
                offers.setdefault(fact.text("unit"), {}).setdefault(kind, upgrade)
        return {unit: tuple(each[kind] for kind in sorted(each)) for unit, each in offers.items()}

    def _barred(self, work: Workspace, move: str) -> frozenset[str]:
        return frozenset(unit for unit in work.units if (move, unit) not in self.freedoms)

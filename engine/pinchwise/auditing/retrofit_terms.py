"""Gives the costs and constraints of a case as facts, and reads back what the rules allow."""

import math
from dataclasses import dataclass

from pinchwise.analysis.money import annuity
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import Session
from pinchwise.model.case import CostLaw, Material
from pinchwise.retrofit.terms import Freedom, Limits, Prices

_MOVES = ("resequence", "repipe", "split")


@dataclass(frozen=True)
class Economics:
    """`facts` are what every price rests on. Without interest, NPV comes from an annual factor."""

    prices: Prices
    interest: float | None
    years: float | None
    tonnes_per_kw: dict[str, float]
    facts: tuple[Fact, ...]


def state_economics(work: Workspace) -> Economics:
    case, costs, defaults = work.case, work.case.costs, work.defaults
    source, facts = str(costs.place), []

    def number(name: str, stated: float | None) -> float:
        if stated is not None:
            default = work.session.knowledge.defaults[name]
            facts.append(work.setting(name, default.means, stated, default.unit, source))
        return defaults.number(name, stated)

    def law(of: str, stated: CostLaw) -> CostLaw:
        terms = {"fixed": stated.fixed, "per_area": stated.per_area, "exponent": stated.exponent}
        facts.append(work.session.give("cost-law", source, of=of, **terms))
        return stated

    if costs.new_exchanger:
        new = law("a new unit", costs.new_exchanger)
    else:
        names = ("exchanger-fixed-cost", "exchanger-area-cost", "exchanger-cost-exponent")
        new = CostLaw(*map(defaults.number, names))
    if costs.added_area is None:
        defaults.text("added-area-cost", None)
    added = law("added area", costs.added_area) if costs.added_area else new
    for name, material in costs.materials.items():
        law(f"a new unit in {name}", material.new_exchanger)
        law(f"added area in {name}", material.added_area)
    moves = {kind: number(f"{kind}-cost", getattr(costs, kind)) for kind in _MOVES}
    interest = years = None
    if costs.annual_factor:
        means = "Share of capital charged each year"
        facts.append(work.setting("annual-factor", means, costs.annual_factor, "share", source))
        present_value = 1 / costs.annual_factor
    else:
        interest, years = number("interest", costs.interest), number("years", costs.years)
        present_value = annuity(interest, years)
    hours = defaults.number("hours", case.hours)
    tonnes = {
        item.name: hours * defaults.number(f"{item.kind}-utility-co2", item.co2, item.name) / 1000
        for item in case.utilities
    }
    facts += [fact for fact in work.basis_of(*case.utility) if fact.type.name != "film"]
    facts += defaults.facts("")
    prices = Prices(present_value, Material(new, added), moves)
    return Economics(prices, interest, years, tonnes, tuple(facts))


def state_constraints(work: Workspace) -> None:
    case, give = work.case, work.session.give
    limits, source = case.retrofit, str(case.retrofit.place)
    for pair in limits.forbidden:
        first = case.stream.get(pair[0]) or case.utility[pair[0]]
        hot, cold = pair if first.kind == "hot" else reversed(pair)
        give("forbidden-match", source, hot=hot, cold=cold)
    for what, names in (("unit", limits.keep_units), ("stream", limits.keep_streams)):
        for name in names:
            give("kept", source, what=what, name=name)
    for name, area in limits.max_added_area.items():
        give("stated-area-cap", source, unit=name, area=area)
    for name, value, unit in (
        ("payback", limits.max_payback, "years"),
        ("investment", limits.max_investment, "money"),
        ("changes", limits.max_changes, "count"),
    ):
        if value is not None:
            give("stated-limit", source, name=name, value=value, unit=unit)
    for piping in case.costs.piping:
        one, other = piping.between
        give("piping-cost", str(case.costs.place), one=one, other=other, cost=piping.cost)
    for stream in case.streams:
        if stream.material:
            give(
                "special-material", str(stream.place), stream=stream.name, material=stream.material
            )
    for exchanger in case.exchangers:
        for upgrade in exchanger.upgrades:
            terms = {"gain": upgrade.gain, "cost": upgrade.cost}
            give(
                "upgrade-offer",
                str(exchanger.place),
                unit=exchanger.name,
                move=upgrade.kind,
                **terms,
            )


class Allowance:
    """What the rules have concluded that the search may do."""

    def __init__(self, work: Workspace) -> None:
        session: Session = work.session
        self.freedoms = {(f.text("move"), f.text("subject")): f for f in session.of_type("freedom")}
        bounds: dict[str, float] = {}
        for fact in session.of_type("search-limit"):
            name = fact.text("name")
            bounds[name] = min(fact.number("value"), bounds.get(name, math.inf))
        self.limits = Limits(bounds.get("payback", math.inf), bounds.get("investment", math.inf))
        self.max_changes = max(int(work.defaults.number("max-changes", bounds.get("changes"))), 0)
        caps = dict.fromkeys(self._barred(work, "add_area"), 0.0)
        for fact in session.of_type("area-cap"):
            unit = fact.text("unit")
            caps[unit] = min(max(fact.number("area"), 0.0), caps.get(unit, math.inf))
        self.freedom = Freedom(
            fixed_duty=self._barred(work, "shift"),
            kept_in_service=self._barred(work, "remove"),
            area_caps=caps,
            soft_streams=frozenset(name for move, name in self.freedoms if move == "retarget"),
        )

    def _barred(self, work: Workspace, move: str) -> frozenset[str]:
        return frozenset(unit for unit in work.units if (move, unit) not in self.freedoms)

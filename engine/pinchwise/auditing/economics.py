"""Gives the costs of a case as facts. Each part uses its defaults only when it is asked for."""

from dataclasses import dataclass

from pinchwise.analysis.money import annuity
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.model.case import CostLaw, Material


@dataclass(frozen=True)
class Finance:
    """`annuity` is the present value of 1 a year. With an annual factor, the rest is None."""

    annuity: float
    interest: float | None
    years: float | None
    fact: Fact


def cost_setting(work: Workspace, name: str, stated: float | None) -> tuple[float, Fact]:
    """Return a number of the `costs` section or else its default, with its fact."""
    if stated is None:
        return work.defaults.number(name), work.defaults.fact(name)
    default, source = work.session.knowledge.defaults[name], str(work.case.costs.place)
    return stated, work.setting(name, default.means, stated, default.unit, source)


def state_finance(work: Workspace) -> Finance:
    costs, session = work.case.costs, work.session
    interest = years = None
    if costs.annual_factor:
        means, source = "Share of capital charged each year", str(costs.place)
        premises = [work.setting("annual-factor", means, costs.annual_factor, "share", source)]
        value = 1 / costs.annual_factor
    else:
        interest, rate = cost_setting(work, "interest", costs.interest)
        years, life = cost_setting(work, "years", costs.years)
        premises, value = [rate, life], annuity(interest, years)
    stated = session.of_type("annuity") or session.calculate(
        "discount", premises, ("annuity", {"value": value})
    )
    return Finance(value, interest, years, stated[0])


def state_cost_laws(work: Workspace) -> tuple[Material, list[Fact]]:
    """Return the cost laws of the ordinary material, and the facts of all laws."""
    costs, facts = work.case.costs, []

    def law(of: str, stated: CostLaw) -> CostLaw:
        terms = {"fixed": stated.fixed, "per_area": stated.per_area, "exponent": stated.exponent}
        facts.append(work.session.give("cost-law", str(costs.place), of=of, **terms))
        return stated

    if costs.new_exchanger:
        new = law("a new unit", costs.new_exchanger)
    else:
        names = ("exchanger-fixed-cost", "exchanger-area-cost", "exchanger-cost-exponent")
        new = CostLaw(*map(work.defaults.number, names))
        facts += map(work.defaults.fact, names)
    added = law("added area", costs.added_area) if costs.added_area else new
    plate = {"plate construction": costs.plate} if costs.plate else {}
    for name, material in {**costs.materials, **plate}.items():
        law(f"a new unit in {name}", material.new_exchanger)
        law(f"added area in {name}", material.added_area)
    return Material(new, added), facts


def utility_price(work: Workspace, name: str) -> tuple[float, list[Fact]]:
    """Return a utility's price per kW and year, carbon included, and the facts behind it.

    A `Utility.price` and a `price` fact include carbon too; this also stands in for a missing one.
    """
    price = work.defaults.price(work.stated.utility[name])
    return price, [fact for fact in work.basis_of(name) if fact.type.name != "film"]


def tonnes_per_kw(work: Workspace) -> dict[str, float]:
    """Return the tonnes of CO2 that a kW of each utility emits in a year."""
    number = work.defaults.number
    hours = number("hours", work.case.hours)
    return {
        item.name: hours * number(f"{item.kind}-utility-co2", item.co2, item.name) / 1000
        for item in work.case.utilities
    }

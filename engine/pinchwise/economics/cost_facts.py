"""Gives the costs of a case as facts. Each part uses its defaults only when it is asked for."""

from msgspec import Struct

from pinchwise.economics.money import Valuation
from pinchwise.inference.facts import Fact
from pinchwise.model.case import CostLaw, Material, Utility
from pinchwise.model.constants import KG_A_TONNE
from pinchwise.workspace.workspace import Workspace

_OPTIONS = {
    "escalation": "Yearly rise of energy prices",
    "maintenance": "Yearly maintenance, on the capital",
    "tax": "Tax on profit",
    "grant": "Grant, on the capital",
}


class Finance(Struct, frozen=True):
    """With an annual factor, `interest` and `years` are None."""

    valuation: Valuation
    interest: float | None
    years: float | None
    fact: Fact

    @property
    def annuity(self) -> float:
        """The capital that a saving of 1 a year just repays. It ranks designs as NPV does."""
        return self.valuation.saving_factor() / self.valuation.capital_factor()


def state_finance(work: Workspace) -> Finance:
    costs, session = work.case.costs, work.session
    interest = years = None
    if costs.annual_factor:
        means, place = "Share of capital charged each year", costs.place_of("annual_factor")
        premises = [work.setting("annual-factor", means, costs.annual_factor, "share", place).fact]
        # An annual factor alone prices like so many years without interest.
        horizon = 0.0, 1 / costs.annual_factor
    else:
        interest, rate = work.number("interest", costs.interest, costs.place_of("interest"))
        years, life = work.number("years", costs.years, costs.place_of("years"))
        premises, horizon = [rate, life], (interest, years)
    stated = {key: value for key in _OPTIONS if (value := getattr(costs, key))}
    for key, value in stated.items():
        premises.append(work.setting(key, _OPTIONS[key], value, "share", costs.place_of(key)).fact)
    valuation = Valuation(*horizon, **stated)
    factors = {"value": valuation.saving_factor(), "capital_factor": valuation.capital_factor()}
    facts = session.of_type("annuity") or session.calculate(
        "discount", premises, ("annuity", factors)
    )
    return Finance(valuation, interest, years, facts[0])


def default_law(work: Workspace, of: str) -> tuple[CostLaw, list[Fact]]:
    """Return the default cost law of a kind of surface, and its facts."""
    names = (f"{of}-fixed-cost", f"{of}-area-cost", f"{of}-cost-exponent")
    return CostLaw(*map(work.defaults.number, names)), list(map(work.defaults.fact, names))


def rests_on_default_price(work: Workspace, fact: Fact) -> bool:
    """Whether the default price of any equipment is among the grounds of a fact."""
    waiting, seen = [fact], {fact}
    while waiting:
        each = waiting.pop()
        if (
            each.type.name == "default"
            and work.knowledge.defaults[each.text("name")].price_of == "equipment"
        ):
            return True
        new = set() if isinstance(each.origin, str) else set(each.origin.premises) - seen
        seen |= new
        waiting += new
    return False


def state_cost_laws(work: Workspace) -> tuple[Material, list[Fact]]:
    """Return the cost laws of the ordinary material, and the facts of all laws."""
    costs, facts = work.case.costs, []

    def law(of: str, key: str, stated: CostLaw) -> CostLaw:
        terms = {"fixed": stated.fixed, "per_area": stated.per_area, "exponent": stated.exponent}
        facts.append(work.session.give("cost-law", str(costs.place_of(key)), of=of, **terms))
        return stated

    if costs.new_exchanger:
        new = law("a new unit", "new_exchanger", costs.new_exchanger)
    else:
        new, assumed = default_law(work, "exchanger")
        facts += assumed
    added = law("added area", "added_area", costs.added_area) if costs.added_area else new
    plate = {"plate construction": costs.plate} if work.stated.costs.plate and costs.plate else {}
    facts += default_law(work, "plate")[1] if costs.plate and not plate else ()
    for name, material in {**costs.materials, **plate}.items():
        key = "materials" if name in costs.materials else "plate"
        law(f"a new unit in {name}", key, material.new_exchanger)
        law(f"added area in {name}", key, material.added_area)
    return Material(new, added), facts


def utility_price(work: Workspace, name: str) -> tuple[float, list[Fact]]:
    """Return a utility's price per kW and year, carbon included, and the facts behind it.

    A `Utility.price` and a `price` fact include carbon too; this also stands in for a missing one.
    """
    price = work.defaults.price(work.stated.utility[name])
    return price, work.basis_of(name, without=["film"])


def electricity_price(work: Workspace) -> Fact | None:
    """Return the fact whose `value` is the price per kW and year. There is no default price."""
    costs = work.stated.costs
    if costs.electricity is None:
        return None
    source = str(costs.place_of("electricity"))
    return work.session.give("electricity-price", source, value=costs.electricity)


def co2_per_kwh(work: Workspace, utility: Utility) -> float:
    """Return the kg of CO2 behind a kWh of a utility."""
    return work.defaults.number(f"{utility.kind}-utility-co2", utility.co2, utility.name)


def tonnes_a_year(work: Workspace, kg_an_hour: float) -> float:
    return work.hours.value * kg_an_hour / KG_A_TONNE


def tonnes_per_kw(work: Workspace) -> dict[str, float]:
    """Return the tonnes of CO2 that a kW of each utility emits in a year."""
    return {u.name: tonnes_a_year(work, co2_per_kwh(work, u)) for u in work.case.utilities}

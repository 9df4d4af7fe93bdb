"""Turns a design of the search into a working network with exact figures, if it holds up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from pinchwise.model.case import Exchanger, known
from pinchwise.model.network import Network
from pinchwise.model.routes import piping_of, renamed_units, units_on, without_bypasses
from pinchwise.retrofit.proposals.breaches import approach_faults, breaches
from pinchwise.retrofit.proposals.pricing import (
    BALANCE_SLACK,
    CostItem,
    PricedRetrofit,
    price_network,
    working_units,
)
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.sizing.best_duties import SizingDepth
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.profile import passes_firm_end
from pinchwise.thermo.rating import rate_unit

_IDLE_SHARE = 1e-8
_LEAST_BYPASS_SHARE = 1e-7
# A saving under this share of the utility bill is rounding.
_LEAST_SAVING = 1e-5
# So dear an energy that nearly any recovery pays, to find what comes closest when nothing does.
_ENERGY_PRICE_FACTORS = (1, 2, 5, 25)


@dataclass
class Option:
    design: RetrofitDesign
    priced: PricedRetrofit
    npv: float
    labels: list[str] = field(default_factory=list)

    @property
    def payback(self) -> float:
        return self.priced.capital / self.priced.saving


def priced_option(designer: RetrofitDesigner, design: RetrofitDesign) -> Option | None:
    """Return a design with its exact figures, if it holds up and saves anything."""
    terms = designer.terms
    priced = price_design(designer, design, new_unit_names(terms, design))
    if priced is None or priced.saving <= _LEAST_SAVING * abs(terms.present_bill):
        return None
    return Option(design, priced, terms.annuity * priced.saving - priced.capital)


def closest_option(designer: RetrofitDesigner, designs: Sequence[RetrofitDesign]) -> Option | None:
    """Return the design that pays back soonest, however late."""
    terms, prices = designer.terms, known(designer.terms.prices)
    for factor in _ENERGY_PRICE_FACTORS:
        dearer = replace(terms, prices=replace(prices, annuity=factor * terms.annuity))
        sizer = designer if factor == 1 else RetrofitDesigner(dearer, designer.solver)
        screened = filter(None, (sizer.from_today(design.moves) for design in designs))
        options = (priced_option(sizer, sizer.deepened(d, SizingDepth.FINISH)) for d in screened)
        if found := min(filter(None, options), key=lambda option: option.payback, default=None):
            return replace(found, npv=terms.annuity * found.priced.saving - found.priced.capital)
    return None


def new_unit_names(terms: RetrofitTerms, design: RetrofitDesign) -> dict[str, str]:
    """Return the names N1, N2… that a design's new units have in a proposal."""
    free = (name for number in count(1) if (name := f"N{number}") not in terms.surfaces)
    return {job.subject: next(free) for job in design.jobs if job.kind == "new"}


def price_design(
    designer: RetrofitDesigner, design: RetrofitDesign, names: Mapping[str, str]
) -> PricedRetrofit | None:
    """Return a design's exact figures; None if it does not hold up, or a placed unit is idle."""
    terms, structure = designer.terms, designer.structure(design, design.pieces)
    networks = _working_networks(terms, structure, names)
    work = [
        CostItem(
            j.kind, j.subject if j.kind == "split" else names.get(j.subject, j.subject), j.cost
        )
        for j in design.jobs
    ]
    placed = (item.subject for item in work if item.kind in ("new", "resequence", "repipe"))
    is_possible = all(map(_is_possible, terms.periods, networks))
    if not is_possible or not working_units(networks).issuperset(placed):
        return None
    upgrades = {unit: each for piece in design.pieces for unit, each in piece.upgrades.items()}
    ordered = {names.get(unit, unit): options for unit, options in terms.ordered.items()}
    terms = replace(terms, ordered=ordered) if ordered else terms
    priced = price_network(terms, networks, work, upgrades)
    is_faulty = priced.unmet or any(approach_faults(terms, priced)) or any(breaches(terms, priced))
    return None if is_faulty else priced


def _working_networks(
    terms: RetrofitTerms, structure: Structure, names: Mapping[str, str]
) -> list[Network]:
    """Units that idle in every period go, but for the heaters and coolers that stay on standby."""
    periods = [structure.in_period(at) for at in range(len(terms.periods))]
    duties = {}
    for unit in structure.matches:
        least = _IDLE_SHARE * min(terms.exchanged[name] for name in structure.streams_of(unit))
        own = [each.duties[unit] if each.duties[unit] > least else 0.0 for each in periods]
        if any(own) or unit in terms.practice.control_units:
            duties[unit] = own
    kept, orders = {unit: names.get(unit, unit) for unit in duties}, {}
    for name in terms.case.stream:
        routes = [renamed_units(each.routes[name], kept) for each in periods]
        closed = [without_bypasses(route, _LEAST_BYPASS_SHARE) for route in routes]
        # A bypass stays if any period uses it.
        is_alike = len(set(map(piping_of, closed))) == 1
        orders[name] = closed if is_alike else [without_bypasses(route, 0.0) for route in routes]
    return [
        Network(
            period.case,
            (Exchanger(kept[u], *structure.matches[u], own[at]) for u, own in duties.items()),
            {name: routes[at] for name, routes in orders.items()},
        )
        for at, period in enumerate(terms.periods)
    ]


def _is_possible(terms: RetrofitTerms, network: Network) -> bool:
    """Whether all targets are met, within each final phase change, and no temperatures cross."""
    for name, stream in terms.case.stream.items():
        least, most = terms.duty_range(name)
        if not least * (1 - BALANCE_SLACK) <= network.exchanged(name) <= most * (1 + BALANCE_SLACK):
            return False
        outlets = (network.passage(unit, name).outlet for unit in units_on(network.order[name]))
        if passes_firm_end(stream, max(outlets, default=0.0)):
            return False
    return all(
        rate_unit(network, unit).approach > 0 for unit in network.units.values() if unit.duty
    )

"""Rates a network again with the exact model, and prices it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.record.proposals import STRUCTURAL, ChangeKind
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.rating import rate_unit
from pinchwise.thermo.surfaces import rate_network, utility_bill

# An excess of area under this share costs nothing.
FREE_EXCESS = 1e-3
_APPROACH_SLACK = 2e-3
BALANCE_SLACK = 2e-5


@dataclass(frozen=True)
class CostItem:
    """One priced item of work."""

    kind: ChangeKind
    subject: str
    cost: float
    area: float | None = None
    temperature: float | None = None


@dataclass(frozen=True)
class PricedRetrofit:
    network: Network
    rated: tuple[RatedUnit, ...]
    gains: Mapping[str, float]
    items: tuple[CostItem, ...]
    saving: float

    @property
    def capital(self) -> float:
        return math.fsum(item.cost for item in self.items)

    @property
    def changes(self) -> int:
        return sum(item.kind in STRUCTURAL for item in self.items)

    def built_areas(self) -> dict[str, float]:
        bought = {item.subject: item.area for item in self.items if item.area}
        return {unit.name: unit.installed_area + bought.get(unit.name, 0.0) for unit in self.rated}


def approach_faults(terms: RetrofitTerms, network: Network) -> Iterator[str]:
    for exchanger in network.units.values():
        approach = rate_unit(network, exchanger).approach
        least = terms.least_approach(exchanger.name, exchanger.hot, exchanger.cold)
        if approach <= 0 or approach < least - _APPROACH_SLACK:
            yield f"{exchanger.name} has an approach of {approach:.3g} K, but needs {least:.3g} K"


def price_network(
    terms: RetrofitTerms, network: Network, work: Sequence[CostItem], gains: Mapping[str, float]
) -> PricedRetrofit:
    """Price a working network, given the work whose cost does not depend on area."""
    rated = rate_network(network, terms.surfaces, gains, terms.shell_limits)
    items = list(work)
    new = {item.subject: index for index, item in enumerate(work) if item.kind == "new"}
    for unit in rated:
        area, cost, law = terms.purchase(unit.name, (unit.hot, unit.cold), unit.shells or 0)
        if unit.required_area > area * (1 + FREE_EXCESS):
            area, cost = unit.required_area, cost + law.cost(unit.required_area - area)
        if (area := area - unit.installed_area) > 0:
            if (index := new.get(unit.name)) is not None:
                items[index] = replace(items[index], cost=items[index].cost + cost, area=area)
            else:
                items.append(CostItem("add_area", unit.name, cost, area))
    removed = {item.subject for item in work if item.kind == "remove"}
    idle = (u.name for u in terms.case.exchangers if u.duty and u.name not in network.units)
    items += [CostItem("remove", name, 0.0) for name in idle if name not in removed]
    items += _new_targets(terms, network)
    return PricedRetrofit(
        network, rated, gains, tuple(items), terms.present_bill - utility_bill(network)
    )


def _new_targets(terms: RetrofitTerms, network: Network) -> Iterator[CostItem]:
    for name in sorted(terms.freedom.soft_streams):
        heat = network.exchanged(name)
        if abs(heat - terms.exchanged[name]) > BALANCE_SLACK * heat:
            yield CostItem(
                "retarget", name, 0.0, temperature=terms.profiles[name].temperature(heat)
            )

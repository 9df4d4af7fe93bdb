"""Re-rates a network with the exact model, apart from the optimiser, and prices it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count

from pinchwise.analysis.rating import rate_unit
from pinchwise.analysis.surfaces import rate_network, utility_bill
from pinchwise.model.case import Exchanger
from pinchwise.model.layout import Branch, Route, parallel, units_on
from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.record.proposals import STRUCTURAL, ChangeKind
from pinchwise.retrofit.designs import Design, Designer
from pinchwise.retrofit.structure import Structure
from pinchwise.retrofit.terms import Terms

FREE_EXCESS = 1e-3
_APPROACH_SLACK = 2e-3
_BALANCE_SLACK = 2e-5
_IDLE_SHARE = 1e-8
_THINNEST_BYPASS = 1e-7


@dataclass(frozen=True)
class Item:
    """One priced item of work."""

    kind: ChangeKind
    subject: str
    cost: float
    area: float | None = None
    temperature: float | None = None


@dataclass(frozen=True)
class Priced:
    network: Network
    rated: tuple[RatedUnit, ...]
    gains: Mapping[str, float]
    items: tuple[Item, ...]
    saving: float

    @property
    def capital(self) -> float:
        return sum((item.cost for item in self.items), 0.0)

    @property
    def changes(self) -> int:
        return sum(item.kind in STRUCTURAL for item in self.items)

    def built_areas(self) -> dict[str, float]:
        bought = {item.subject: item.area for item in self.items if item.area}
        return {unit.name: unit.installed_area + bought.get(unit.name, 0.0) for unit in self.rated}


def new_unit_names(terms: Terms, design: Design) -> dict[str, str]:
    """Return the names N1, N2… that a design's new units have in a proposal."""
    free = (name for number in count(1) if (name := f"N{number}") not in terms.surfaces)
    return {job.subject: next(free) for job in design.jobs if job.kind == "new"}


def price_design(designer: Designer, design: Design, names: Mapping[str, str]) -> Priced | None:
    """Return a design's exact figures; None if it does not hold up, or a placed unit is idle."""
    terms, structure = designer.terms, designer.structure(design, design.pieces)
    network = _working_network(terms, structure, names)
    work = [
        Item(j.kind, j.subject if j.kind == "split" else names.get(j.subject, j.subject), j.cost)
        for j in design.jobs
    ]
    idle = (i for i in work if i.kind not in ("split", "remove") and i.subject not in network.units)
    if any(idle) or not _balanced(terms, network) or any(approach_faults(terms, network)):
        return None
    gains = {unit: upgrade.gain for unit, upgrade in structure.upgrades.items()}
    priced = price_network(terms, network, work, gains)
    caps = terms.freedom.area_caps
    past_cap = (
        item.area > caps[item.subject] + FREE_EXCESS * terms.surfaces[item.subject].installed_area
        for item in priced.items
        if item.area and item.subject in caps and item.subject in terms.surfaces
    )
    return None if any(past_cap) else priced


def _working_network(terms: Terms, structure: Structure, names: Mapping[str, str]) -> Network:
    units = {
        unit: Exchanger(names.get(unit, unit), *match, structure.duties[unit])
        for unit, match in structure.matches.items()
        if structure.duties[unit]
        > _IDLE_SHARE * min(terms.exchanged[name] for name in structure.streams_of(unit))
    }

    def working(route: Route) -> Route:
        items: Route = ()
        for item in route:
            if isinstance(item, str):
                items += (units[item].name,) if item in units else ()
            else:
                # The branch of an idle unit still carries its flow, as a bypass.
                branches = (Branch(b.fraction, working(b.path)) for b in item.branches)
                items += parallel([b for b in branches if b.path or b.fraction > _THINNEST_BYPASS])
        return items

    order = {name: working(structure.routes[name]) for name in terms.case.stream}
    return Network(terms.case, units.values(), order)


def _balanced(terms: Terms, network: Network) -> bool:
    """Whether every stream reaches its target, and no branch passes a final phase change."""
    for name, stream in terms.case.stream.items():
        least, most = terms.duty_range(name)
        if (
            not least * (1 - _BALANCE_SLACK)
            <= network.exchanged(name)
            <= most * (1 + _BALANCE_SLACK)
        ):
            return False
        outlets = (network.passage(unit, name).outlet for unit in units_on(network.order[name]))
        if stream.segments[-1].span == 0 and max(outlets) > stream.duty * (1 + FREE_EXCESS):
            return False
    return True


def approach_faults(terms: Terms, network: Network) -> Iterator[str]:
    for exchanger in network.units.values():
        approach = rate_unit(network, exchanger).approach
        least = terms.least_approach(exchanger.name, exchanger.hot, exchanger.cold)
        if approach <= 0 or approach < least - _APPROACH_SLACK:
            yield f"{exchanger.name} has an approach of {approach:.3g} K, but needs {least:.3g} K"


def price_network(
    terms: Terms, network: Network, work: Sequence[Item], gains: Mapping[str, float]
) -> Priced:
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
                items.append(Item("add_area", unit.name, cost, area))
    removed = {item.subject for item in work if item.kind == "remove"}
    idle = (u.name for u in terms.case.exchangers if u.duty and u.name not in network.units)
    items += [Item("remove", name, 0.0) for name in idle if name not in removed]
    items += _new_targets(terms, network)
    return Priced(network, rated, gains, tuple(items), terms.present_bill - utility_bill(network))


def _new_targets(terms: Terms, network: Network) -> Iterator[Item]:
    for name in sorted(terms.freedom.soft_streams):
        heat = network.exchanged(name)
        if abs(heat - terms.exchanged[name]) > _BALANCE_SLACK * heat:
            yield Item("retarget", name, 0.0, temperature=terms.profiles[name].temperature(heat))

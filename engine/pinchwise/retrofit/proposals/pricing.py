"""Rates a network again with the exact model, and prices it."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from msgspec import structs

from pinchwise.model.case import Upgrade, known
from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.record.proposals import (
    STREAM_CHANGES,
    STRUCTURAL,
    ChangeKind,
    ChangeReason,
)
from pinchwise.retrofit.practice.area import AreaOption, first_that_fits, upgrade_factor
from pinchwise.retrofit.proposals.fittings import bypasses_needed, pressure_rises, pumps_needed
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.surfaces import rate_network

BALANCE_SLACK = 2e-5
# Changes that need no work on site.
_BY_OPERATION: tuple[ChangeKind, ...] = ("remove", "standby", "retarget")


@dataclass(frozen=True)
class CostItem:
    """One priced item of work."""

    kind: ChangeKind
    subject: str
    cost: float
    area: float | None = None
    temperature: float | None = None
    reason: ChangeReason | None = None


@dataclass(frozen=True)
class PricedRetrofit:
    """`networks` and `ratings` are by period. `unmet` is work that is needed, but cannot be had."""

    networks: tuple[Network, ...]
    ratings: tuple[tuple[RatedUnit, ...], ...]
    upgrades: Mapping[str, tuple[Upgrade, ...]]
    items: tuple[CostItem, ...]
    saving: float
    pressure_rises: Mapping[str, float]
    unmet: tuple[CostItem, ...]

    @property
    def network(self) -> Network:
        return self.networks[0]

    @property
    def rated(self) -> tuple[RatedUnit, ...]:
        return self.ratings[0]

    @property
    def capital(self) -> float:
        return math.fsum(item.cost for item in self.items)

    @property
    def changes(self) -> int:
        return sum(item.kind in STRUCTURAL for item in self.items)

    @property
    def enlarged(self) -> int:
        return sum(item.kind == "add_area" for item in self.items)

    @property
    def touched(self) -> int:
        """The number of units and streams on which work is done."""
        work = (item for item in self.items if item.kind not in _BY_OPERATION)
        return len({(item.kind in STREAM_CHANGES, item.subject) for item in work})


def price_network(
    terms: RetrofitTerms,
    networks: Sequence[Network],
    work: Sequence[CostItem],
    upgrades: Mapping[str, tuple[Upgrade, ...]],
) -> PricedRetrofit:
    """Price one hardware as it runs in each period, given the work on its structure and units."""
    upgrades = {unit: each for unit, each in upgrades.items() if unit in networks[0].units}
    ratings = _rated(terms, networks, {u: upgrade_factor(each) - 1 for u, each in upgrades.items()})
    items, unmet, built = list(work), [], {}
    new = {item.subject: index for index, item in enumerate(work) if item.kind == "new"}
    for runs in zip(*ratings, strict=True):
        unit = max(runs, key=lambda run: run.required_area)
        own = upgrades.get(unit.name, ())
        option, fits = _option_for(terms, unit, own)
        built[unit.name] = option.area + option.added_for(unit.required_area)
        area, cost = built[unit.name] - unit.installed_area, option.cost_for(unit.required_area)
        if (index := new.get(unit.name)) is not None:
            items[index] = replace(items[index], cost=items[index].cost + cost, area=area)
        elif area > 0:
            is_shell = option.above or (unit.shells or 0) > terms.surfaces[unit.name].shells
            reason: ChangeReason | None = "further-shell" if is_shell else None
            items.append(CostItem("add_area", unit.name, cost, area, reason=reason))
        unmet += [] if fits else [CostItem("add_area", unit.name, cost, area)]
        items += [CostItem(upgrade.kind, unit.name, known(upgrade.cost)) for upgrade in own]
    rated = tuple(
        tuple(structs.replace(u, built_area=built[u.name]) for u in each) for each in ratings
    )
    rises = pressure_rises(terms, networks, built)
    for item in _fittings(terms, networks, rated, rises):
        (items if item.cost < math.inf else unmet).append(item)
    items += (*_idled(terms, networks, work), *_new_targets(terms, networks))
    bills = (
        each.bill(net.units.values()) for each, net in zip(terms.periods, networks, strict=True)
    )
    saving = terms.present_bill - math.fsum(bills)
    return PricedRetrofit(
        tuple(networks), rated, upgrades, tuple(items), saving, rises, tuple(unmet)
    )


def _rated(
    terms: RetrofitTerms, networks: Sequence[Network], gains: Mapping[str, float]
) -> list[tuple[RatedUnit, ...]]:
    """Rate every period with the shells that the hardest one needs."""
    pairs = list(zip(terms.periods, networks, strict=True))
    ratings = [rate_network(net, each.surfaces, gains, terms.shell_limits) for each, net in pairs]
    shells = {
        runs[0].name: {run.shells or 0 for run in runs} for runs in zip(*ratings, strict=True)
    }
    if all(len(counts) == 1 for counts in shells.values()):
        return ratings
    for at, (period, network) in enumerate(pairs):
        units = (replace(unit, shells=max(shells[name])) for name, unit in network.units.items())
        shelled = Network(network.case, units, network.order)
        ratings[at] = rate_network(shelled, period.surfaces, gains, terms.shell_limits)
    return ratings


def _option_for(
    terms: RetrofitTerms, unit: RatedUnit, upgrades: tuple[Upgrade, ...]
) -> tuple[AreaOption, bool]:
    """Return the way to have a unit's area, and whether it is one that is allowed."""
    options = terms.area_options(unit.name, (unit.hot, unit.cold), unit.shells or 0)
    options = [option for option in options if option.upgrades == upgrades] or options
    if option := first_that_fits(options, unit.required_area):
        return option, True
    return options[-1]._replace(most=math.inf), False


def _fittings(
    terms: RetrofitTerms,
    networks: Sequence[Network],
    ratings: Sequence[Sequence[RatedUnit]],
    rises: Mapping[str, float],
) -> Iterator[CostItem]:
    for unit, reason in bypasses_needed(terms, networks, ratings).items():
        yield CostItem("bypass", unit, terms.fitting_cost("bypass", unit), reason=reason)
    for stream in pumps_needed(terms, rises):
        yield CostItem("pump", stream, terms.fitting_cost("pump", stream))


def working_units(networks: Iterable[Network]) -> set[str]:
    return {name for network in networks for name, unit in network.units.items() if unit.duty}


def _idled(
    terms: RetrofitTerms, networks: Sequence[Network], work: Sequence[CostItem]
) -> Iterator[CostItem]:
    spared = working_units(networks) | {i.subject for i in work if i.kind in ("remove", "standby")}
    for name in terms.case.exchanger:
        if name not in spared and any(each.case.exchanger[name].duty for each in terms.periods):
            yield CostItem("standby" if name in networks[0].units else "remove", name, 0.0)


def _new_targets(terms: RetrofitTerms, networks: Sequence[Network]) -> Iterator[CostItem]:
    """Yield each new outlet temperature, in the first period that has one."""
    for name in sorted(terms.freedom.soft_streams):
        for period, network in zip(terms.periods, networks, strict=True):
            heat = network.exchanged(name)
            if abs(heat - period.exchanged[name]) > BALANCE_SLACK * heat:
                outlet = period.profiles[name].temperature(heat)
                yield CostItem("retarget", name, 0.0, temperature=outlet)
                break

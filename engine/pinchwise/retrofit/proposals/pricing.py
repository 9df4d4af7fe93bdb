"""Rates a network again with the exact model, and prices it."""

import math
from collections.abc import Iterator, Mapping, Sequence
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
from pinchwise.thermo.surfaces import rate_network, utility_bill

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
    """`unmet` is the work that the network needs but cannot have, priced where there is a price."""

    network: Network
    rated: tuple[RatedUnit, ...]
    upgrades: Mapping[str, tuple[Upgrade, ...]]
    items: tuple[CostItem, ...]
    saving: float
    pressure_rises: Mapping[str, float]
    unmet: tuple[CostItem, ...]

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
    network: Network,
    work: Sequence[CostItem],
    upgrades: Mapping[str, tuple[Upgrade, ...]],
) -> PricedRetrofit:
    """Price a working network, given the work on its structure and the upgrades of its units."""
    upgrades = {unit: each for unit, each in upgrades.items() if unit in network.units}
    gains = {unit: upgrade_factor(each) - 1 for unit, each in upgrades.items()}
    items, unmet, rated = list(work), [], []
    new = {item.subject: index for index, item in enumerate(work) if item.kind == "new"}
    for unit in rate_network(network, terms.surfaces, gains, terms.shell_limits):
        own = upgrades.get(unit.name, ())
        option, fits = _option_for(terms, unit, own)
        built = option.area + option.added_for(unit.required_area)
        rated.append(structs.replace(unit, built_area=built))
        area, cost = built - unit.installed_area, option.cost_for(unit.required_area)
        if (index := new.get(unit.name)) is not None:
            items[index] = replace(items[index], cost=items[index].cost + cost, area=area)
        elif area > 0:
            is_shell = option.above or (unit.shells or 0) > terms.surfaces[unit.name].shells
            reason: ChangeReason | None = "further-shell" if is_shell else None
            items.append(CostItem("add_area", unit.name, cost, area, reason=reason))
        unmet += [] if fits else [CostItem("add_area", unit.name, cost, area)]
        items += [CostItem(upgrade.kind, unit.name, known(upgrade.cost)) for upgrade in own]
    rises = pressure_rises(terms, network, rated)
    for item in _fittings(terms, network, rated, rises):
        (items if item.cost < math.inf else unmet).append(item)
    items += (*_idled(terms, network, work), *_new_targets(terms, network))
    saving = terms.present_bill - utility_bill(network)
    return PricedRetrofit(
        network, tuple(rated), upgrades, tuple(items), saving, rises, tuple(unmet)
    )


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
    terms: RetrofitTerms, network: Network, rated: Sequence[RatedUnit], rises: Mapping[str, float]
) -> Iterator[CostItem]:
    for unit, reason in bypasses_needed(terms, network, rated).items():
        yield CostItem("bypass", unit, terms.fitting_cost("bypass", unit), reason=reason)
    for stream in pumps_needed(terms, rises):
        yield CostItem("pump", stream, terms.fitting_cost("pump", stream))


def _idled(terms: RetrofitTerms, network: Network, work: Sequence[CostItem]) -> Iterator[CostItem]:
    listed = {item.subject for item in work if item.kind in ("remove", "standby")}
    for unit in terms.case.exchangers:
        after = network.units.get(unit.name)
        if unit.duty and unit.name not in listed and not (after and after.duty):
            yield CostItem("standby" if after else "remove", unit.name, 0.0)


def _new_targets(terms: RetrofitTerms, network: Network) -> Iterator[CostItem]:
    for name in sorted(terms.freedom.soft_streams):
        heat = network.exchanged(name)
        if abs(heat - terms.exchanged[name]) > BALANCE_SLACK * heat:
            yield CostItem(
                "retarget", name, 0.0, temperature=terms.profiles[name].temperature(heat)
            )

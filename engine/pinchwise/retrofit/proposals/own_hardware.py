"""Finds the duties of an engineer's retrofit that is given by its areas and coefficients."""

import math
from collections.abc import Mapping
from dataclasses import replace

from pinchwise.model.case import Exchanger, Upgrade, known
from pinchwise.model.modification import Modification
from pinchwise.model.network import Network
from pinchwise.model.problems import InputError, Problem
from pinchwise.retrofit.practice.area import AreaOption, first_that_fits, upgrade_factor
from pinchwise.retrofit.proposals.pricing import CostItem, price_network
from pinchwise.retrofit.sizing.fixed_hardware import best_operation
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.fixed_area import Hardware
from pinchwise.thermo.shells import ANY_LOADING
from pinchwise.thermo.simulation import Simulation

_PRECISION = 1e-8


def simulated(
    terms: RetrofitTerms, own: Modification, upgrades: Mapping[str, tuple[Upgrade, ...]]
) -> tuple[Network, RetrofitTerms]:
    """Return the first period as it settles, and terms that price just the areas asked for."""
    role, first = terms.case.role, terms.periods[0]
    free = [
        u for u in own.exchangers if u.name not in own.stated_duty and first.runs(u.hot, u.cold)
    ]
    trims = {unit.name for unit in free if role(unit.hot, unit.cold) != "exchanger"}
    hardware = {
        unit.name: _hardware(terms, unit, upgrades.get(unit.name, ()))
        for unit in free
        if unit.name not in trims or (unit.area and unit.name not in terms.surfaces)
    }
    simulation = Simulation(hardware, trims - hardware.keys(), first.exchanged)
    network = simulation.settled(Network(terms.case, own.exchangers, own.order), _PRECISION)
    if network is None:
        message = "the duties of this network do not settle. State the duty of one of its units."
        raise InputError(Problem(own.place, message))
    ordered = {u.name: (_bought(terms, u, u.area),) for u in own.exchangers if u.area}
    return network, replace(terms, ordered=ordered, shell_limits=ANY_LOADING)


def in_each_period(
    terms: RetrofitTerms, first: Network, upgrades: Mapping[str, tuple[Upgrade, ...]]
) -> list[Network]:
    """The exchangers are built for the first period, and run as well as they can in the others."""
    if not terms.plants:
        return [first]
    new = [CostItem("new", name, 0.0) for name in first.units if name not in terms.surfaces]
    rated = price_network(terms.periods[0], [first], new, upgrades).rated
    networks = [first]
    for period in terms.periods[1:]:
        hardware = {
            unit.name: Hardware(
                known(unit.built_area) * upgrade_factor(upgrades.get(unit.name, ())),
                period.surfaces.get(unit.name),
                unit.shells or 0,
            )
            for unit in rated
            if unit.role == "exchanger"
        }
        networks.append(best_operation(period, first, hardware))
    return networks


def _hardware(terms: RetrofitTerms, unit: Exchanger, upgrades: tuple[Upgrade, ...]) -> Hardware:
    """A unit that has area to spare today goes on sparing it, so that no change gives today."""
    surface = terms.surfaces.get(unit.name)
    if surface is None:
        shells = unit.shells or int(terms.construction(unit.name) == "shell-and-tube")
        return Hardware(unit.area or 0.0, None, shells)
    standing = surface.used_area if surface.serves(unit.hot, unit.cold) else surface.installed_area
    return Hardware((unit.area or standing) * upgrade_factor(upgrades), surface, surface.shells)


def _bought(terms: RetrofitTerms, unit: Exchanger, area: float) -> AreaOption:
    """Return an area as an option at a fixed price. A small addition costs a whole piece."""
    options = terms.area_options(unit.name, (unit.hot, unit.cold), unit.shells or 0)
    option = first_that_fits(options, area) or options[-1]._replace(most=math.inf)
    return AreaOption(area, option.cost_for(area), option.law, most=0.0, above=option.above)

"""Finds the duties of an engineer's retrofit that is given by its areas and coefficients."""

import math
from collections.abc import Mapping
from dataclasses import replace

from pinchwise.model.case import Exchanger, Upgrade
from pinchwise.model.modification import Modification
from pinchwise.model.network import Network
from pinchwise.model.problems import InputError, Problem
from pinchwise.retrofit.practice.area import AreaOption, first_that_fits, upgrade_factor
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.fixed_area import Hardware
from pinchwise.thermo.shells import ShellLimits
from pinchwise.thermo.simulation import Simulation

_PRECISION = 1e-8
# Shells are rated as they stand, however low their F_T.
_ANY_LOADING = ShellLimits(xp=math.inf, ft=0.0, harmless_ft=0.0)


def simulated(
    terms: RetrofitTerms, own: Modification, upgrades: Mapping[str, tuple[Upgrade, ...]]
) -> tuple[Network, RetrofitTerms]:
    """Return the network as it settles, and terms that price just the areas that were asked for."""
    role = terms.case.role
    free = [unit for unit in own.exchangers if unit.name not in own.stated_duty]
    trims = {unit.name for unit in free if role(unit.hot, unit.cold) != "exchanger"}
    hardware = {
        unit.name: _hardware(terms, unit, upgrades.get(unit.name, ()))
        for unit in free
        if unit.name not in trims or (unit.area and unit.name not in terms.surfaces)
    }
    simulation = Simulation(hardware, trims - hardware.keys(), terms.exchanged)
    network = simulation.settled(Network(terms.case, own.exchangers, own.order), _PRECISION)
    if network is None:
        message = "the duties of this network do not settle. State the duty of one of its units."
        raise InputError(Problem(own.place, message))
    ordered = {u.name: (_bought(terms, u, u.area),) for u in own.exchangers if u.area}
    return network, replace(terms, ordered=ordered, shell_limits=_ANY_LOADING)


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

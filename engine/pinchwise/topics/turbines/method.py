"""Steam and gas turbines sized on the grand composite (Smith et al. 2000, section 5.7)."""

import numpy as np
import seuif97

from pinchwise.model.case import known
from pinchwise.numerics.roots import last_true
from pinchwise.pinch.cascade import as_points, cascade, flows_at
from pinchwise.pinch.grand_composite import (
    PocketlessCurve,
    largest_multiple,
    level_line,
    trial_levels,
)
from pinchwise.pinch.table_edits import HeatLoad, table_of
from pinchwise.thermo.fluids import water
from pinchwise.topics.turbines.case import HOTTEST_STEAM, GasTurbine, SteamTurbine
from pinchwise.topics.turbines.record import Expansion, PlacedTurbine

_TRIAL_EXHAUSTS = 60
# The tables cannot tell vapour from liquid right at the boiling point.
_LEAST_SUPERHEAT = 0.01

# A placed turbine, and the heat that it exchanges with the process.
TurbineAndLoads = tuple[PlacedTurbine, list[HeatLoad]]


def expand(pressure: float, temperature: float, exhaust: float, efficiency: float) -> Expansion:
    """Expand steam to the exhaust pressure: h2 = h1 − efficiency × (h1 − h2 at equal entropy)."""
    inlet, outlet = pressure * water.MPA_PER_BAR, exhaust * water.MPA_PER_BAR
    if temperature < water.boiling_point(pressure) + _LEAST_SUPERHEAT:
        temperature = water.boiling_point(pressure)
        before, entropy = seuif97.px2h(inlet, 1), seuif97.px2s(inlet, 1)
    else:
        before, entropy = seuif97.pt2h(inlet, temperature), seuif97.pt2s(inlet, temperature)
    ideal = seuif97.ps2h(outlet, entropy)
    after = before - efficiency * (before - ideal)
    liquid, vapour = seuif97.px2h(outlet, 0), seuif97.px2h(outlet, 1)
    boiling = water.boiling_point(exhaust)
    return Expansion(
        inlet_pressure=pressure,
        inlet_temperature=temperature,
        inlet_enthalpy=before,
        exhaust_pressure=exhaust,
        condensing_temperature=boiling,
        isentropic_enthalpy=ideal,
        exhaust_enthalpy=after,
        wetness=max(0.0, (vapour - after) / (vapour - liquid)),
        superheat=max(0.0, seuif97.ph2t(outlet, after) - boiling) if after > vapour else 0.0,
    )


def driest_exhaust(steam: Expansion, efficiency: float, wetness: float) -> float:
    """Return the lowest exhaust pressure, from the present one up, that keeps a wetness."""
    inlet = steam.inlet_pressure, steam.inlet_temperature
    return last_true(
        lambda pressure: expand(*inlet, pressure, efficiency).wetness > wetness,
        steam.exhaust_pressure,
        steam.inlet_pressure,
    )


def _work(steam: Expansion) -> float:
    return steam.inlet_enthalpy - steam.exhaust_enthalpy


def _exhaust_heat(steam: Expansion) -> float:
    """Wet exhaust is drained and dry exhaust desuperheated; either way it ends as condensate."""
    return steam.exhaust_enthalpy - float(
        seuif97.px2h(steam.exhaust_pressure * water.MPA_PER_BAR, 0)
    )


def back_pressure(
    pocketless: PocketlessCurve, dt_min: float, turbine: SteamTurbine, coldest: float
) -> list[TurbineAndLoads]:
    """Let the exhaust heat all that it can, at the stated pressure or else at falling ones.

    The exhaust then condenses no colder than `coldest`, in °C.
    """
    if turbine.exhaust_pressure is not None:
        return [_back_pressure_at(pocketless, dt_min, turbine, turbine.exhaust_pressure)]
    hottest = water.boiling_point(turbine.inlet_pressure) - 1
    bounds = min(coldest, hottest) - dt_min / 2, hottest - dt_min / 2
    # A hair above each corner, so that rounding in the steam tables cannot lose a phase change.
    levels = trial_levels(pocketless.sink, *bounds, _TRIAL_EXHAUSTS) + dt_min / 2 + 1e-3
    pressures = map(water.boiling_pressure, levels[::-1])
    return [_back_pressure_at(pocketless, dt_min, turbine, pressure) for pressure in pressures]


def _back_pressure_at(
    pocketless: PocketlessCurve, dt_min: float, turbine: SteamTurbine, exhaust: float
) -> TurbineAndLoads:
    inlet = turbine.inlet_pressure, known(turbine.inlet_temperature)
    steam = expand(*inlet, exhaust, known(turbine.efficiency))
    level = steam.condensing_temperature
    heat = pocketless.takes(level - dt_min / 2).item()
    flow = heat / _exhaust_heat(steam)
    placed = PlacedTurbine(
        name=turbine.name,
        kind=turbine.kind,
        position="above" if heat else "across",
        heat=heat,
        power=flow * _work(steam),
        fuel=(heat + flow * _work(steam)) / known(turbine.boiler_efficiency),
        flow=flow,
        line=level_line(heat, level - dt_min / 2),
        steam=steam,
    )
    return placed, [(level, level, heat)]


def condensing(
    pocketless: PocketlessCurve, dt_min: float, turbine: SteamTurbine
) -> TurbineAndLoads:
    """Raise all the steam that fits under the curve, superheated at most to the pinch."""
    pressure, exhaust = turbine.inlet_pressure, known(turbine.exhaust_pressure)
    hottest = turbine.inlet_temperature
    if hottest is None:
        pinch = float(pocketless.source.temperature[0]) - dt_min / 2
        hottest = min(max(pinch, water.boiling_point(pressure)), HOTTEST_STEAM)
    if water.is_boiling(hottest, pressure):
        hottest = water.boiling_point(pressure)
    steam = expand(pressure, hottest, exhaust, known(turbine.efficiency))
    cold_end = steam.condensing_temperature
    feed = cold_end if turbine.feed_temperature is None else turbine.feed_temperature
    per_kg = water.heat_per_kg("cold", feed, hottest, pressure, is_steam=True)
    unit = table_of((part.supply, part.target, -part.duty) for part in per_kg)
    flow, own = largest_multiple(pocketless.curve, unit, dt_min), cascade(unit, dt_min)
    drawn = flow * (own.hot_utility - own.flow)
    placed = PlacedTurbine(
        name=turbine.name,
        kind=turbine.kind,
        position="below" if flow else "across",
        heat=flow * own.hot_utility,
        power=flow * _work(steam),
        fuel=0.0,
        flow=flow,
        line=as_points(drawn, own.temperature),
        steam=steam,
    )
    raising = [(part.supply, part.target, -flow * part.duty) for part in per_kg]
    return placed, [*raising, (cold_end, cold_end, flow * _exhaust_heat(steam))]


def gas(
    pocketless: PocketlessCurve, dt_min: float, turbine: GasTurbine, ambient: float, gas_cp: float
) -> TurbineAndLoads:
    """Cool the exhaust against the curve. An open air flow is the least that does all it can."""
    exhaust = turbine.exhaust_temperature
    top, bottom = exhaust - dt_min / 2, max(known(turbine.stack_temperature), ambient) - dt_min / 2
    levels = np.union1d(pocketless.sink.temperature, [top, bottom])
    left = flows_at(pocketless.sink, levels)[1]
    cooled = np.clip(top - levels, 0, max(top - bottom, 0))
    # Where the exhaust has not cooled at all it gives nothing, so the rest must be bought.
    reach, hot = float(left[cooled == 0].min()), cooled > 0
    least = float(((reach - left[hot]) / cooled[hot]).max(initial=0))
    cp = least if turbine.air_flow is None else turbine.air_flow * gas_cp
    heat = float((left + cp * cooled).min())
    stack = exhaust - heat / cp if cp else exhaust
    efficiency = known(turbine.efficiency)
    fuel = cp * max(exhaust - ambient, 0) / (1 - efficiency)
    placed = PlacedTurbine(
        name=turbine.name,
        kind="gas",
        position="above" if heat else "across",
        heat=heat,
        power=fuel * efficiency,
        fuel=fuel,
        flow=cp / gas_cp,
        line=((heat, top), (0.0, stack - dt_min / 2)),
        stack_temperature=stack,
        least_flow=least / gas_cp,
    )
    return placed, [(exhaust, stack, heat)]

"""Site profiles and the steam that passes between zones (Smith et al. 2000, chapter 9)."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal

import numpy as np
from msgspec import Struct

from pinchwise.model.constants import KELVIN
from pinchwise.model.record.energy import Curve
from pinchwise.pinch.cascade import Cascade, as_points, cascade, flows_at
from pinchwise.pinch.grand_composite import PocketlessCurve, trial_levels
from pinchwise.pinch.table_edits import HeatLoad, table_of
from pinchwise.thermo.combustion import FurnaceFiring
from pinchwise.thermo.fluids.water import boiling_pressure
from pinchwise.topics.site.case import SteamMain
from pinchwise.topics.site.flue_gas import FlueGasLine
from pinchwise.topics.site.record import MainBalance, MainOption, SteamTargets

_TRIAL_LEVELS = 150
_NEW_MAIN = "new main"


class SiteProfiles(Struct, frozen=True):
    """Heat that the zones can spare above, and can use below, each temperature of steam."""

    source: Cascade
    sink: Cascade

    @classmethod
    def of(cls, zones: Iterable[tuple[Cascade, float]]) -> "SiteProfiles":
        """Add up grand composites, each with its ΔTmin, once their pockets are cut off."""
        sources: list[HeatLoad] = []
        sinks: list[HeatLoad] = []
        for curve, dt_min in zones:
            pocketless = PocketlessCurve(curve)
            sources += _stretches(pocketless.source, -dt_min / 2)
            sinks += _stretches(pocketless.sink, dt_min / 2)
        return cls(_summed(sources, sinks), _summed(sinks, sources))


def _stretches(curve: Cascade, shift: float) -> Iterator[HeatLoad]:
    points = zip(curve.temperature + shift, curve.flow, strict=True)
    for (high, before), (low, after) in pairwise(points):
        if after != before:
            yield high, low, after - before


def _summed(own: Sequence[HeatLoad], other: Sequence[HeatLoad]) -> Cascade:
    level = other[0][0] if other else 0.0
    return cascade(table_of(own or [(level, level, 0.0)]), 0.0)


class PowerHouse(Struct, frozen=True):
    """`boiler` is where the boilers' steam enters the turbines, in °C; else the top main.

    The boilers have one efficiency, or a flue-gas line from which it follows.
    """

    boiler: float | None
    boiler_efficiency: float | FlueGasLine
    turbine_efficiency: float
    ambient: float

    def flue_gas(self, steam: float, sink: Cascade, mains: Sequence[float]) -> FurnaceFiring | None:
        """Return the flue gas for so much steam, if a line stands in for one efficiency."""
        if not isinstance(self.boiler_efficiency, FlueGasLine):
            return None
        top = max(mains, default=-KELVIN)
        return self.boiler_efficiency.fit(steam, self.boiler or top, sink, top)

    def fuel(self, steam: float, fired: float, sink: Cascade, mains: Sequence[float]) -> float:
        if not isinstance(self.boiler_efficiency, FlueGasLine):
            return (steam + fired) / self.boiler_efficiency
        firing = self.flue_gas(steam, sink, mains)
        return firing.fuel if firing else 0.0


def steam_targets(
    profiles: SiteProfiles, mains: Sequence[SteamMain], house: PowerHouse
) -> SteamTargets:
    """Serve each sink from the lowest main that can, with process steam before boiler steam."""
    mains = sorted(mains, key=lambda main: -main.temperature)
    levels = [main.temperature for main in mains]
    spare = [0.0, *flows_at(profiles.source, np.round(levels, 9))[1].tolist()]
    wanted = [*flows_at(profiles.sink, np.round(levels, 9))[0].tolist(), 0.0]
    balances: list[MainBalance] = []
    passed_down, noise = 0.0, 1e-9 * profiles.sink.hot_utility
    for at, main in reversed(list(enumerate(mains))):
        used = wanted[at] - wanted[at + 1]
        raised = min(spare[at + 1] - spare[at], used + passed_down)
        short = used + passed_down - raised
        passed_down = short if short > noise else 0.0
        inlet = levels[at - 1] if at else house.boiler or main.temperature
        carnot = (house.ambient + KELVIN) * (1 / (main.temperature + KELVIN) - 1 / (inlet + KELVIN))
        balance = MainBalance(
            name=main.name,
            temperature=main.temperature,
            pressure=boiling_pressure(main.temperature),
            raised=raised,
            used=used,
            supplied=passed_down,
            power=house.turbine_efficiency * passed_down * carnot,
        )
        balances.insert(0, balance)
    recovery, power = sum(b.raised for b in balances), sum(b.power for b in balances)
    fired = profiles.sink.hot_utility - wanted[0]
    return SteamTargets(
        mains=tuple(balances),
        recovery=float(recovery),
        boiler_steam=passed_down,
        fired=fired,
        cooling=max(profiles.source.cold_utility - recovery, 0.0),
        power=float(power),
        fuel=house.fuel(passed_down + power, fired, profiles.sink, levels),
        pinch_main=_last_fed(balances),
    )


def _last_fed(balances: Sequence[MainBalance]) -> str | None:
    """Return the lowest main that the boilers feed: no steam passes down from it."""
    last = None
    for balance in balances:
        if not balance.supplied:
            break
        last = balance.name
    return last


def main_options(
    profiles: SiteProfiles,
    mains: Sequence[SteamMain],
    house: PowerHouse,
    span: tuple[float, float],
    spacing: float,
) -> Iterator[MainOption]:
    """Yield the best temperature within `span` for each main, and then for one more main."""
    now = steam_targets(profiles, mains, house)
    grids = (trial_levels(c, *span, _TRIAL_LEVELS) for c in (profiles.source, profiles.sink))
    levels = np.union1d(*grids).tolist()
    noise = 1e-9 * max(now.fuel, 1.0)
    for old in (*mains, None):
        kept = [main for main in mains if main is not old]
        name = old.name if old else _NEW_MAIN
        trials = [
            (level, steam_targets(profiles, [*kept, SteamMain(name, level)], house))
            for level in levels
            if _has_place(level, old, kept, spacing)
        ]
        # Heat that a main no longer reaches would need a new furnace.
        better = [
            (level, after)
            for level, after in trials
            if after.recovery > now.recovery + noise and after.fired <= now.fired + noise
        ]
        if better:
            most = max(after.recovery for _, after in better)
            best = (trial for trial in better if trial[1].recovery >= most - noise)
            near = old.temperature if old else span[0]
            level, after = min(best, key=lambda trial: abs(trial[0] - near))
            yield _option("retune" if old else "add", name, level, now, after)


def _has_place(
    level: float, old: SteamMain | None, kept: Sequence[SteamMain], spacing: float
) -> bool:
    """A main keeps clear of the others, and a retuned one keeps its place among them."""
    return all(
        abs(level - main.temperature) >= spacing
        and (old is None or (level > main.temperature) == (old.temperature > main.temperature))
        for main in kept
    )


def _option(
    kind: Literal["retune", "add"], main: str, level: float, now: SteamTargets, after: SteamTargets
) -> MainOption:
    return MainOption(
        name=f"Retuning {main}" if kind == "retune" else "A new steam main",
        kind=kind,
        temperature=level,
        pressure=boiling_pressure(level),
        fuel_saved=now.fuel - after.fuel,
        power_gained=after.power - now.power,
        after=after,
    )


def profile_points(curve: Cascade, start: float, sign: float) -> Curve:
    """Return a profile as points that run from `start` kW, to the left if `sign` is negative."""
    if not curve.flow.any():
        return ()
    return as_points(start + sign * curve.flow, curve.temperature)


def steam_level_points(loads: Iterable[tuple[float, float]], start: float) -> Curve:
    """Return loads of (kW, °C) laid end to end."""
    points: list[tuple[float, float]] = []
    for heat, temperature in loads:
        if heat > 0:
            points += [(start, temperature), (start := start + heat, temperature)]
    return tuple(points)

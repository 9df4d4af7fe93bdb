"""`pinchwise targets`."""

import argparse

import pinchwise
from pinchwise.cli.options import (
    Commands,
    add_case,
    add_dt_min,
    add_json,
    load_case,
    print_json,
    warn,
)
from pinchwise.model.quantities import rounded
from pinchwise.model.record.energy import Targets


def register(commands: Commands) -> None:
    parser = commands.add_parser("targets", help="print the least utilities and the pinch")
    add_case(parser)
    add_json(parser)
    add_dt_min(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    case = load_case(options)
    targets = pinchwise.targets(case, dt_min=options.dt_min)
    if case.dt_min is None and options.dt_min is None:
        warn(f"the case gives no dt_min, so the default of {targets.dt_min:g} K is assumed.")
    if case.batch and not case.is_steady:
        _print_batch(case, case.batch.cycle, targets, as_json=options.json)
        return
    if options.json:
        print_json({"targets": targets.to_dict()})
        return
    print(f"{case.name}, at a ΔTmin of {targets.dt_min:g} K")
    print(f"  Least heating   {rounded(targets.hot_utility, 6)} kW")
    print(f"  Least cooling   {rounded(targets.cold_utility, 6)} kW")
    print(f"  Most recovery   {rounded(targets.recovery, 6)} kW")
    for pinch in targets.pinches:
        print(f"  Pinch           {pinch.hot:g} °C hot, {pinch.cold:g} °C cold")
    for name, load in (targets.utility_loads or {}).items():
        print(f"  Load            {rounded(load, 6)} kW on {name}")
    for kind, rest in (("hot", targets.unserved_heating), ("cold", targets.unserved_cooling)):
        if rest:
            print(f"  Not served      {rounded(rest, 6)} kW: no listed utility is {kind} enough")
    if targets.threshold:
        print("  A threshold problem: one kind of utility is not needed.")
    if targets.threshold_dt_min is not None:
        print(f"  Threshold ΔTmin {rounded(targets.threshold_dt_min, 4)} K")
    print(f"  Fewest units    {targets.units}")
    if targets.area is not None:
        print(f"  Least area      {rounded(targets.area, 4)} m²")
    if targets.capital is not None:
        print(
            f"  Capital         {rounded(targets.capital, 4)} {case.costs.currency or ''}".rstrip()
        )
    if targets.optimum_dt_min is not None:
        print(f"  Cheapest ΔTmin  {rounded(targets.optimum_dt_min, 4)} K")


def _print_batch(case: pinchwise.Case, cycle: float, targets: Targets, *, as_json: bool) -> None:
    from pinchwise.analysis.time_slices import batch_targets

    batch = batch_targets(case.streams, cycle, targets.dt_min)
    if as_json:
        warn("'targets' is for all streams running at once; this plant's are under 'batch'.")
        print_json({"targets": targets.to_dict(), "batch": batch.to_dict()})
        return
    print(f"{case.name}, at a ΔTmin of {targets.dt_min:g} K, in a cycle of {cycle:g} h")
    for label, use in (
        ("With no recovery", batch.no_recovery),
        ("As scheduled", batch.time_slice),
        ("If heat can wait", batch.time_average),
    ):
        hot, cold = rounded(use.hot_utility, 6), rounded(use.cold_utility, 6)
        print(f"  {label:17} {hot} kWh of heating, {cold} kWh of cooling")

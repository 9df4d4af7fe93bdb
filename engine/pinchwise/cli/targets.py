"""`pinchwise targets`."""

import argparse
from collections.abc import Iterator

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
from pinchwise.cli.reporting import add_units, chosen_units
from pinchwise.model.quantities import rounded
from pinchwise.model.record.energy import Targets
from pinchwise.model.record.time_slices import BatchTargets
from pinchwise.report.display import Display


def register(commands: Commands) -> None:
    parser = commands.add_parser("targets", help="print the least utilities and the pinch")
    add_case(parser)
    add_json(parser)
    add_dt_min(parser)
    add_units(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    case = load_case(options)
    targets = pinchwise.targets(case, dt_min=options.dt_min)
    if case.dt_min is None and options.dt_min is None:
        warn(f"the case gives no dt_min, so the default of {targets.dt_min:g} K is assumed.")
    batch = None
    if case.cycle and (case.vessel_loads or (case.streams and not case.is_steady)):
        from pinchwise.pinch.time_slices import batch_targets

        batch = batch_targets((*case.streams, *case.vessel_loads), case.cycle, targets.dt_min)
    periods = [
        (period, pinchwise.targets(period.running, dt_min=targets.dt_min))
        for period in case.periods
    ]
    if options.json:
        result: dict[str, object] = {"targets": targets.to_dict()}
        if batch:
            warn("'targets' is for all streams running at once; this plant's are under 'batch'.")
            result["batch"] = batch.to_dict()
        if periods:
            result["periods"] = [
                {"name": period.name, "hours": period.hours, "targets": own.to_dict()}
                for period, own in periods
            ]
        print_json(result)
        return
    display = Display(case.costs.currency or "", chosen_units(options, case.report))
    cycle = f", in a cycle of {batch.cycle:g} h" if batch else ""
    print(f"{case.name}, at a ΔTmin of {_figure(display, targets.dt_min, 'K')}{cycle}")
    if not periods:
        _print(_batch_lines(batch, display) if batch else _lines(targets, display))
    for period, own in periods:
        print(f"{period.name}, for {period.hours:,g} hours a year")
        _print(_lines(own, display))


def _print(lines: Iterator[tuple[str, str]]) -> None:
    for label, text in lines:
        print(f"  {label:17} {text}")


def _figure(display: Display, value: float, unit: str, digits: int = 6) -> str:
    """More digits than the report gives, since targets get compared with other calculations."""
    return f"{rounded(display.value(value, unit), digits)} {display.unit(unit)}".rstrip()


def _lines(targets: Targets, display: Display) -> Iterator[tuple[str, str]]:
    yield "Least heating", _figure(display, targets.hot_utility, "kW")
    yield "Least cooling", _figure(display, targets.cold_utility, "kW")
    if targets.vented:
        yield "Of it, vented", _figure(display, targets.vented, "kW")
    yield "Most recovery", _figure(display, targets.recovery, "kW")
    for pinch in targets.pinches:
        hot, cold = (_figure(display, side, "°C") for side in (pinch.hot, pinch.cold))
        yield "Pinch", f"{hot} hot, {cold} cold"
    if targets.threshold:
        yield "Note", "a threshold problem: one kind of utility is not needed"
    for name, load in (targets.utility_loads or {}).items():
        yield "Load", f"{_figure(display, load, 'kW')} on {name}"
    for kind, rest in (("hot", targets.unserved_heating), ("cold", targets.unserved_cooling)):
        if rest:
            yield (
                "Not served",
                f"{_figure(display, rest, 'kW')}: no listed utility is {kind} enough",
            )
    for label, value, unit in (
        ("Threshold ΔTmin", targets.threshold_dt_min or None, "K"),
        ("Fewest units", targets.units, "count"),
        ("Least area", targets.area, "m²"),
        ("Capital", targets.capital, "money"),
        ("Cheapest ΔTmin", targets.optimum_dt_min, "K"),
    ):
        if value is not None:
            yield label, _figure(display, value, unit, 12 if unit == "count" else 4)


def _batch_lines(batch: BatchTargets, display: Display) -> Iterator[tuple[str, str]]:
    for label, use in (
        ("With no recovery", batch.no_recovery),
        ("As scheduled", batch.time_slice),
        ("If heat can wait", batch.time_average),
    ):
        hot, cold = (_figure(display, heat, "kWh") for heat in (use.hot_utility, use.cold_utility))
        yield label, f"{hot} of heating, {cold} of cooling"

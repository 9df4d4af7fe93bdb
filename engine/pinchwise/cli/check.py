"""`pinchwise check`."""

import argparse

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.options import Commands, add_case, add_kb, read_case
from pinchwise.model.record.proposals import PIPEWORK

_HEADINGS = {"data": "Warning", "derived": "Derived", "adjusted": "Adjusted"}


def register(commands: Commands) -> None:
    parser = commands.add_parser("check", help="list every problem and doubt in a case")
    add_case(parser)
    add_kb(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    case = read_case(options)
    record = pinchwise.audit(case, kb=options.kb, effort="none")
    counts = f"{len(case.streams)} streams and {len(case.exchangers)} units"
    counts += f" in {len(case.periods)} periods" * bool(case.periods)
    others = (item for section in case_format().sections for item in section.counts(case).items())
    counts += "".join(f"; {name}: {count}" for name, count in others if count)
    print(f"{case.name} can be audited: {counts}.")
    for kind, heading in _HEADINGS.items():
        for finding in record.findings:
            if finding.kind == kind:
                print(f"{heading}: {finding.text}")
    for assumption in record.assumptions:
        print(f"Assumed: {assumption.text}")
    if case.exchangers and case.costs.new_exchanger is None:
        print("Assumed: Default costs of any retrofit, until you give costs.new_exchanger")
    unpriced = [f"costs.{move}" for move in PIPEWORK if getattr(case.costs, move) is None]
    if case.exchangers and unpriced:
        print(f"Assumed: Default costs of piping work, until you give {', '.join(unpriced)}")
    if case.exchangers:
        print("A search for retrofits may assume more, such as CO2 factors; the report lists all.")

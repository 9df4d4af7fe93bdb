"""`pinchwise check`."""

import argparse

import pinchwise
from pinchwise.cli.options import Commands, add_case, add_kb, read_case

# What was merely done to the data is kept apart from doubts about them.
_LABELS = dict.fromkeys(("sides-disagree", "reading-adjusted"), "Adjusted") | dict.fromkeys(
    ("value-derived", "stream-derived", "order-derived"), "Derived"
)


def register(commands: Commands) -> None:
    parser = commands.add_parser("check", help="list every problem and doubt in a case")
    add_case(parser)
    add_kb(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    case = read_case(options)
    record = pinchwise.audit(case, kb=options.kb, effort="none")
    counts = f"{len(case.streams)} streams and {len(case.exchangers)} units"
    print(f"{case.name} can be audited: {counts}.")
    found = [(_LABELS.get(f.rule, "Warning"), f.text) for f in record.findings if f.kind == "data"]
    for heading in ("Warning", "Derived", "Adjusted"):
        for text in (text for label, text in found if label == heading):
            print(f"{heading}: {text}")
    for assumption in record.assumptions:
        print(f"Assumed: {assumption.text}")

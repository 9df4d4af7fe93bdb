"""`pinchwise audit`."""

import argparse
import sys
from pathlib import Path

import pinchwise
from pinchwise._api import EFFORTS
from pinchwise.cli.options import (
    Commands,
    add_case,
    add_dt_min,
    add_json,
    add_kb,
    load_case,
    print_json,
)


def register(commands: Commands) -> None:
    parser = commands.add_parser("audit", help="audit a plant and write the report")
    add_case(parser)
    parser.add_argument(
        "-o", "--output", type=Path, default=Path("audit"), metavar="DIR", help="default: audit"
    )
    add_json(parser)
    add_dt_min(parser)
    add_kb(parser)
    parser.add_argument(
        "--disable", action="append", default=[], metavar="RULE", help="keep a rule from firing"
    )
    parser.add_argument(
        "--effort", choices=EFFORTS, default="normal", help="how hard to search for retrofits"
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    record = pinchwise.audit(
        load_case(options),
        dt_min=options.dt_min,
        kb=options.kb,
        disable=options.disable,
        effort=options.effort,
        progress=sys.stderr.isatty(),
    )
    if options.json:
        print_json(record.to_dict())
        return
    options.output.mkdir(parents=True, exist_ok=True)
    (options.output / "audit.json").write_text(record.to_json(), encoding="utf-8")

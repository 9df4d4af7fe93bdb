"""`pinchwise audit`."""

import argparse
import sys

import pinchwise
from pinchwise._api import EFFORTS, PRACTICES
from pinchwise.auditing.registry import topics_for
from pinchwise.cli.options import (
    Commands,
    add_case,
    add_casebase,
    add_disable,
    add_dt_min,
    add_json,
    add_kb,
    load_case,
    print_json,
    warn,
)
from pinchwise.cli.reporting import Reporter, add_report_options


def register(commands: Commands) -> None:
    parser = commands.add_parser("audit", help="audit a plant and write the report")
    add_case(parser)
    add_json(parser)
    add_dt_min(parser)
    add_kb(parser)
    add_disable(parser)
    add_casebase(parser)
    parser.add_argument(
        "--effort",
        choices=EFFORTS,
        default="normal",
        help="how hard to search for retrofits (default: normal)",
    )
    parser.add_argument(
        "--practice",
        choices=PRACTICES,
        help="propose what can be built and run, or follow the textbook model (default: field)",
    )
    parser.add_argument(
        "--what-if", metavar="FILE", help="report your own changed units and orders beside ours"
    )
    add_report_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from pinchwise.inference.knowledge import load_knowledge, reading_ahead

    with reading_ahead():
        case = load_case(options)
        reporter = None if options.json else Reporter(options, case)
        for topic in topics_for(case):
            topic.load()
        load_knowledge()
    record = pinchwise.audit(
        case,
        dt_min=options.dt_min,
        kb=options.kb,
        disable=options.disable,
        effort=options.effort,
        practice=options.practice,
        what_if=options.what_if,
        casebase=options.casebase,
        progress=sys.stderr.isatty(),
    )
    if record.search and record.search.cut_short:
        warn("the search was cut short, so better retrofits may exist.")
    if reporter:
        reporter.write(record)
    else:
        print_json(record.to_dict())

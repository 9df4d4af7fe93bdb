"""`pinchwise what-if`."""

import argparse
from pathlib import Path

from pinchwise.cli.options import Commands, add_json, add_kb, plain_amount, print_json
from pinchwise.cli.reporting import add_units, chosen_units
from pinchwise.documents.amounts import AmountError
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.ranges import PRICE


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "what-if", help="price your own retrofit, or other energy prices, beside an audit's"
    )
    parser.add_argument("record", type=Path, metavar="RECORD", help="an audit.json, or its folder")
    parser.add_argument(
        "--network", type=Path, metavar="FILE", help="your changed units and orders"
    )
    parser.add_argument(
        "--price",
        action="append",
        default=[],
        metavar="UTILITY=PRICE",
        help="a price with its unit, one per kW and year, or a change such as steam=+20%%; "
        "the name may also be electricity",
    )
    add_json(parser)
    add_kb(parser)
    add_units(parser)
    parser.set_defaults(run=run)


def _plain(change: str) -> str:
    name, sign, text = change.rpartition("=")
    try:
        return name + sign + plain_amount(text, "--price", PRICE)
    except AmountError as remedy:
        raise InputError(Problem(Place("--price"), str(remedy))) from None


def run(options: argparse.Namespace) -> None:
    from pinchwise.auditing.record_file import read_record
    from pinchwise.auditing.what_if import try_changes
    from pinchwise.cli.what_if_text import print_outcome

    if not options.network and not options.price:
        raise InputError(
            Problem(Place("what-if"), "nothing is changed. Give --network or --price.")
        )
    record = read_record(options.record)
    outcome = try_changes(record, options.kb, options.network, list(map(_plain, options.price)))
    if options.json:
        print_json(outcome.to_dict())
    else:
        print_outcome(outcome, chosen_units(options, record.report), repriced=bool(options.price))

"""`pinchwise what-if`."""

import argparse
from pathlib import Path
from typing import Any

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.options import Commands, add_json, add_kb, print_json
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.quantities import rounded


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
        help="a price per kW and year, or a change such as steam=+20%%",
    )
    add_json(parser)
    add_kb(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from pinchwise.auditing.record_file import read_record
    from pinchwise.inference.knowledge import load_knowledge
    from pinchwise.readers.sources import case_from_document
    from pinchwise.retrofit.proposals.repricing import changed_prices, repriced

    if not options.network and not options.price:
        raise InputError(
            Problem(Place("what-if"), "nothing is changed. Give --network or --price.")
        )
    record = read_record(options.record)
    prices = changed_prices(record, options.price)
    proposals, notes = list(record.proposals), []
    if options.network:
        own = pinchwise.audit(
            case_from_document(record.case, case_format()),
            dt_min=record.targets.dt_min,
            kb=options.kb,
            disable=set(record.disabled_rules) & load_knowledge(options.kb).rules.keys(),
            effort="none",
            what_if=options.network,
        )
        proposals = [p for p in proposals if "what-if" not in p.labels] + list(own.proposals)
        notes = [caution.text for proposal in own.proposals for caution in proposal.cautions]
    rows = [repriced(record, proposal, prices) for proposal in proposals]
    if options.json:
        print_json(
            {"currency": record.currency, "prices": prices, "proposals": rows, "notes": notes}
        )
        return
    _print_table(record, rows, repriced=bool(options.price))
    for utility in record.utilities:
        if utility.price is not None and prices[utility.name] != utility.price:
            before, after = (rounded(price, 3) for price in (utility.price, prices[utility.name]))
            print(f"{utility.name} is priced at {after} per kW and year, in place of {before}.")
    for note in notes:
        print(f"- {note}")


def _print_table(record: pinchwise.Record, rows: list[dict[str, Any]], repriced: bool) -> None:
    table = [
        ["", "Changes", "Capital", "Saving a year", "Payback, years", "NPV", "NPV in the audit"]
    ]
    for row in rows:
        mark = " (yours)" if "what-if" in row["labels"] else ""
        mark += " (recommended)" if row["id"] == record.recommended else ""
        payback = "never" if row["payback"] is None else rounded(row["payback"], 2)
        capital, saving, *npvs = (
            rounded(row[k], 3) for k in ("capital", "saving", "npv", "audit_npv")
        )
        table.append(
            [row["id"] + mark, str(row["structural_changes"]), capital, saving, payback, *npvs]
        )
    print(f"{record.name}, in {record.currency}")
    widths = [max(map(len, column)) for column in zip(*table, strict=True)][
        : None if repriced else -1
    ]
    for first, *cells in table:
        aligned = (cell.rjust(width) for cell, width in zip(cells, widths[1:], strict=False))
        print(first.ljust(widths[0]), *aligned, sep="  ")
    if repriced:
        print("The designs are unchanged. To resize them, put these prices in the case.")

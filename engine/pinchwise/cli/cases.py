"""`pinchwise cases`."""

import argparse

import pinchwise
from pinchwise.cli.options import Commands, add_json, print_json
from pinchwise.documents.yaml_file import yaml_text
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.readers.sources import case_base


def register(commands: Commands) -> None:
    parser = commands.add_parser("cases", help="browse the plants that ship with it")
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    listing = actions.add_parser("list", help="name every case")
    add_json(listing)
    listing.set_defaults(run=list_cases)
    show = actions.add_parser("show", help="print a case file, to read or to start from")
    show.add_argument("name", metavar="NAME")
    add_json(show)
    show.set_defaults(run=show_case)


def list_cases(options: argparse.Namespace) -> None:
    cases = {name: pinchwise.load(path) for name, path in case_base().items()}
    rows = [
        {"id": name, "name": case.name, "streams": len(case.streams), "units": len(case.exchangers)}
        for name, case in cases.items()
    ]
    if options.json:
        print_json({"cases": rows})
        return
    width = max(map(len, cases))
    for row in rows:
        print(
            f"{row['id']:{width}}  {row['name']} ({row['streams']} streams, {row['units']} units)"
        )


def show_case(options: argparse.Namespace) -> None:
    cases = case_base()
    if options.name not in cases:
        message = f"there is no such case. {suggestion(options.name, cases)}"
        raise InputError(Problem(Place(options.name), message))
    if options.json:
        print_json(pinchwise.load(cases[options.name]).document)
    elif cases[options.name].suffix != ".yaml":
        print(yaml_text(dict(pinchwise.load(cases[options.name]).document)), end="")
    else:
        print(cases[options.name].read_text(encoding="utf-8"), end="")

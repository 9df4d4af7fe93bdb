"""`pinchwise template` and `pinchwise convert`."""

import argparse
from pathlib import Path

from pinchwise.auditing.registry import case_format
from pinchwise.cli.options import Commands, add_case, load_case

_FILE_HELP = "a new file, ending in .xlsx or .yaml"


def register(commands: Commands) -> None:
    parser = commands.add_parser("template", help="write a filled-in case to start from")
    parser.add_argument("file", type=Path, metavar="FILE", help=_FILE_HELP)
    parser.set_defaults(run=run_template)
    parser = commands.add_parser("convert", help="write a case again as a workbook or as YAML")
    add_case(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help=_FILE_HELP)
    parser.set_defaults(run=run_convert)


def run_template(options: argparse.Namespace) -> None:
    from pinchwise.readers.conversion import write_template

    write_template(options.file, case_format())
    print(f"Wrote {options.file}. Put in your plant's data, then run `pinchwise check` on it.")


def run_convert(options: argparse.Namespace) -> None:
    from pinchwise.readers.conversion import write_case

    write_case(load_case(options).document, options.file, case_format())
    print(f"Wrote {options.file}.")

"""`pinchwise serve`."""

import argparse

from pinchwise.cli.options import Commands
from pinchwise.model.problems import InputError, Place, Problem

_HIGHEST_PORT = 65535


def register(commands: Commands) -> None:
    parser = commands.add_parser("serve", help="open the workbench in your browser")
    parser.add_argument("case", nargs="?", metavar="CASE", help="a case to start from")
    parser.add_argument(
        "--port",
        type=int,
        default=0,
        metavar="N",
        help="the port to listen on (default: a free one)",
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from pinchwise.workbench.server import serve

    if not 0 <= options.port <= _HIGHEST_PORT:
        message = f"{options.port} is no port. Give 0 for a free one, or up to {_HIGHEST_PORT}."
        raise InputError(Problem(Place("--port"), message))
    serve(options.case, options.port, open_browser=not options.no_browser)

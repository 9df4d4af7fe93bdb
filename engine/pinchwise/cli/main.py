"""Parses the command line and turns errors into messages and exit statuses."""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence

from pinchwise.cli import (
    audit,
    cases,
    check,
    design,
    explain,
    fluids,
    rules,
    serve,
    targets,
    template,
    what_if,
)
from pinchwise.model.problems import InputError
from pinchwise.report.terminal import escaped_output

BAD_INPUT = 2
INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 500_000
_COMMANDS = (serve, template, check, audit, explain, what_if, targets, design, fluids, rules, cases)


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"pinchwise {version('pinchwise')}")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="pinchwise",
        description="Audit a plant's heat recovery, and explain every conclusion.",
        epilog="For an example: pinchwise audit aromatics-plant\n"
        "In your browser: pinchwise serve\n"
        "For your plant: pinchwise template plant.xlsx, fill it in, then check and audit it",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in _COMMANDS:
        command.register(commands)
    # Each command's own help opens with the line that the list of commands has for it.
    for entry in commands._get_subactions():
        own, line = commands.choices[entry.dest], entry.help or ""
        own.description = own.description or f"{line[:1].upper()}{line[1:]}."
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    # Our matrices are small: threads only add start-up time and vary the last digits.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Most of what an audit makes stays alive, so frequent collection would only rescan it.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    with escaped_output():
        return _run(arguments)


def _run(arguments: Sequence[str] | None) -> int:
    parser = build_parser()
    if not (sys.argv[1:] if arguments is None else arguments):
        parser.print_help(sys.stderr)
        return BAD_INPUT
    options = parser.parse_args(arguments)
    try:
        options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except MemoryError:
        print("The input needs more memory than there is. Audit it in parts.", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0

"""Arguments and output that several commands share."""

import argparse
import json
import sys
from typing import Any, TypeAlias

import pinchwise

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_case(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="a case file, or a name from `cases list`")


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON only, and write no file")


def add_dt_min(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--dt-min", type=float, metavar="K", help="replace the case's ΔTmin")


def add_kb(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--kb", action="append", default=[], metavar="DIR", help="add a folder of your own rules"
    )


def load_case(options: argparse.Namespace) -> pinchwise.Case:
    case = pinchwise.load(options.case)
    for notice in case.notices:
        warn(f"{notice.place}: {notice.text}")
    return case


def warn(message: str) -> None:
    print(f"Warning: {message}", file=sys.stderr)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=1))

"""Arguments and output that several commands share."""

import argparse
import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any, TypeAlias

import msgspec

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.documents.amounts import AmountError, ValueRange, read_amount, split_amount
from pinchwise.documents.numerals import Numerals
from pinchwise.readers.ranges import TEMPERATURE_DIFFERENCE

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_case(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "case",
        metavar="CASE",
        help="a YAML case, workbook, CSV table or folder of them, or a name from `cases list`",
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON only, and write no file")


def add_dt_min(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--dt-min", type=_dt_min, metavar="K", help="replace the case's ΔTmin")


def _dt_min(text: str) -> float:
    """Its range is checked where the audit starts."""
    if text.strip().lstrip("+-").casefold() in ("nan", "inf"):
        return float(text)
    try:
        return read_amount(
            plain_amount(text, "--dt-min", TEMPERATURE_DIFFERENCE), TEMPERATURE_DIFFERENCE
        ).value
    except AmountError as remedy:
        raise argparse.ArgumentTypeError(
            f"'{text}' is no temperature difference. {remedy}"
        ) from None


def plain_amount(text: str, flag: str, measure: ValueRange) -> str:
    """Return a flag's amount by the rule of a case file's, or raise AmountError."""
    numerals = Numerals()
    text = numerals.respelled(text.strip())
    if (parts := split_amount(text)) and (doubt := numerals.query(text, parts[0], measure)):
        warn(f"{flag}: {doubt}")
    return text


def add_kb(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--kb", action="append", default=[], metavar="DIR", help="add a folder of your own rules"
    )


def add_casebase(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--casebase", metavar="DIR", help="add a folder of your own cases")


def add_disable(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--disable", action="append", default=[], metavar="RULE", help="keep a rule from firing"
    )


def read_case(options: argparse.Namespace) -> pinchwise.Case:
    """Read the case, with the defaults of any knowledge that the command was given."""
    from pinchwise.readers import sources

    if getattr(options, "casebase", None) and not Path(options.case).is_file():
        from pinchwise.readers.case_base import own_cases

        options.case = own_cases(options.casebase).get(options.case, options.case)
    if not getattr(options, "kb", None):
        return sources.load_case(options.case, case_format())
    from pinchwise.inference.knowledge import load_knowledge

    defaults = load_knowledge(options.kb).defaults
    return sources.load_case(
        options.case, case_format(), {name: item.value for name, item in defaults.items()}
    )


def load_case(options: argparse.Namespace) -> pinchwise.Case:
    """Read the case, and warn of whatever was done to its data."""
    case = read_case(options)
    for notice in case.notices:
        warn(notice.text if str(notice.place) in notice.text else f"{notice.place}: {notice.text}")
    made = Counter(remark.fact for step in case.reading.derivations for remark in step.results)
    if made["adjustment"] or made["derived-stream"]:
        counts = (
            f"streams derived: {made['derived-stream']}; readings adjusted: {made['adjustment']}"
        )
        warn(f"the case rests on measurements ({counts}). `pinchwise check` lists them.")
    return case


def warn(message: str) -> None:
    print(f"Warning: {message}", file=sys.stderr)


def print_json(data: Any) -> None:
    # Python's own indenting is several times slower.
    print(msgspec.json.format(json.dumps(data), indent=1))

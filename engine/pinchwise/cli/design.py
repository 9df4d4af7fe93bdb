"""`pinchwise design`."""

import argparse
from pathlib import Path

from pinchwise._api import EFFORTS, checked_dt_min
from pinchwise.auditing.record import Record
from pinchwise.cli.options import (
    Commands,
    add_case,
    add_disable,
    add_dt_min,
    add_json,
    add_kb,
    load_case,
    print_json,
    warn,
)
from pinchwise.cli.reporting import Reporter, add_report_options
from pinchwise.model.case import Case, known
from pinchwise.model.problems import InputError, Problem


def register(commands: Commands) -> None:
    parser = commands.add_parser("design", help="design a new network for the streams of a case")
    add_case(parser)
    add_json(parser)
    add_dt_min(parser)
    add_kb(parser)
    add_disable(parser)
    parser.add_argument(
        "--optimise", action="store_true", help="also search for the least total annual cost"
    )
    parser.add_argument(
        "--effort",
        choices=EFFORTS[1:],
        default="normal",
        help="how many alternatives to try (default: normal)",
    )
    add_report_options(parser, folder=Path("design"))
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    case = load_case(options)
    if options.json:
        record = _design(case, options)
        for finding in record.findings:
            if record.rules[finding.rule].topic == "design" and finding.kind == "advice":
                warn(finding.text)
        assumptions = [assumption.to_dict() for assumption in record.assumptions]
        print_json(known(record.design).to_dict() | {"assumptions": assumptions})
        return
    reporter = Reporter(options, case, designing=True)
    reporter.write(_design(case, options))


def _design(case: Case, options: argparse.Namespace) -> Record:
    from pinchwise.auditing.runner import run_audit
    from pinchwise.inference.knowledge import load_knowledge
    from pinchwise.workspace.options import AuditOptions, DesignRequest

    knowledge = load_knowledge(options.kb, options.disable)
    asked = AuditOptions(
        dt_min=None if options.dt_min is None else checked_dt_min(options.dt_min),
        effort=options.effort,
        design_request=DesignRequest(options.optimise),
    )
    record = run_audit(case.without_network(), knowledge, asked)
    if record.design is None:
        reasons = (
            f"{finding.text} {record.rules[finding.rule].remedy or ''}".strip()
            for finding in record.findings
            if finding.subject == "design"
        )
        unasked = "No rule called for a design. Leave the rule design-new-network enabled."
        raise InputError(Problem(case.place, next(reasons, unasked)))
    return record

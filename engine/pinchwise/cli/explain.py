"""`pinchwise explain`."""

import argparse
from pathlib import Path

from pinchwise.cli.options import Commands, add_kb
from pinchwise.cli.reporting import add_units, chosen_units
from pinchwise.model.problems import InputError, Place, Problem

_MOST_LINES = 26


def register(commands: Commands) -> None:
    parser = commands.add_parser("explain", help="say how a conclusion was reached, or why not")
    parser.add_argument("record", type=Path, metavar="RECORD", help="an audit.json, or its folder")
    parser.add_argument(
        "id",
        nargs="?",
        metavar="ID",
        help="a finding, proposal, change, measure, unit, step, fact or rule",
    )
    parser.add_argument(
        "subject",
        nargs="?",
        metavar="SUBJECT",
        help="after a rule: the unit, stream or proposal that you expected it to fire for",
    )
    parser.add_argument(
        "--match", nargs=2, metavar=("HOT", "COLD"), help="in place of ID: why not this match?"
    )
    parser.add_argument("--steps", action="store_true", help="give every step, back to the data")
    add_units(parser)
    add_kb(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from pinchwise.auditing.record_file import read_record
    from pinchwise.inference.knowledge import load_knowledge
    from pinchwise.report.display import Display
    from pinchwise.report.pages import Pages
    from pinchwise.report.reasoning.explanation import find_explanation
    from pinchwise.report.reasoning.rule_outcome import RuleOutcome
    from pinchwise.report.style import load_style
    from pinchwise.report.templating import wrapped

    if (options.id is None) == (options.match is None):
        message = "give either an ID, such as F1, or --match HOT COLD, right after the record."
        raise InputError(Problem(Place("explain"), message))
    record = read_record(options.record)
    display = Display(record.currency, chosen_units(options, record.report))
    if options.match:
        from pinchwise.auditing.match_question import explain_match

        hot, cold = options.match
        answers = explain_match(record, hot, cold, options.kb, display.system).splitlines()
        print(*map(wrapped, answers), sep="\n\n")
        return
    pages = Pages(record, display, load_style())
    if options.id in record.rules:
        knowledge = load_knowledge(options.kb)
        outcome = RuleOutcome(record, knowledge, display, options.id, options.subject)
        print(pages.render("text/rule_outcome.txt.j2", outcome=outcome).rstrip())
        return
    topic = find_explanation(record, pages.why, pages.style.wording, options.id)
    if options.subject:
        message = f"only a rule takes a subject, and '{options.id}' is none. Leave it out."
        raise InputError(Problem(Place(options.subject), message))
    if options.steps or not options.id[0].isalpha() or topic.step is None:
        print(pages.render("text/explanation.txt.j2", topic=topic).rstrip())
        return
    lines = pages.render("text/argument.txt.j2", topic=topic).rstrip().splitlines()
    cut = ["  …"] if lines[_MOST_LINES:] else []
    print(*lines[:_MOST_LINES], *cut, "", "For every step back to the data, add --steps.", sep="\n")

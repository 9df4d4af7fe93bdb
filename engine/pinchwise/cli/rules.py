"""`pinchwise rules`."""

import argparse
from typing import TYPE_CHECKING

from pinchwise.cli.options import Commands, add_json, add_kb, print_json
from pinchwise.model.problems import InputError, Place, Problem, suggestion

if TYPE_CHECKING:
    from pinchwise.inference.knowledge import Knowledge


def register(commands: Commands) -> None:
    parser = commands.add_parser("rules", help="browse and test the knowledge base")
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    for name, run, purpose in (
        ("list", list_rules, "name every rule"),
        ("show", show_rule, "say what a rule does, why, and on whose word"),
        ("facts", list_facts, "list the fact types that rules can use"),
        ("check", check_rules, "run the examples, and find repeated, unreachable and unused parts"),
    ):
        action = actions.add_parser(name, help=purpose)
        add_kb(action)
        action.set_defaults(run=run)
    actions.choices["show"].add_argument("rule", metavar="RULE")
    actions.choices["facts"].add_argument("type", nargs="?", metavar="TYPE", help="this one only")
    add_json(actions.choices["list"])
    actions.choices["list"].add_argument(
        "--markdown", action="store_true", help="print a catalogue: what, why, remedy and source"
    )


def _knowledge(options: argparse.Namespace) -> "Knowledge":
    from pinchwise.inference.knowledge import load_knowledge

    return load_knowledge(options.kb)


def list_rules(options: argparse.Namespace) -> None:
    knowledge = _knowledge(options)
    rules = knowledge.rules
    if options.json:
        keys = ("id", "title", "topic", "source")
        print_json({"rules": [{key: getattr(r, key) for key in keys} for r in rules.values()]})
        return
    if options.markdown:
        from pinchwise.report.reasoning.catalogue import catalogue

        print(catalogue(knowledge))
        return
    width = max(map(len, rules))
    for rule in rules.values():
        print(f"{rule.id:{width}}  {rule.title}")


def show_rule(options: argparse.Namespace) -> None:
    from pinchwise.report.reasoning.catalogue import rule_page

    knowledge = _knowledge(options)
    print(rule_page(knowledge.rule(options.rule, Place("rules show")), knowledge))


def list_facts(options: argparse.Namespace) -> None:
    knowledge = _knowledge(options)
    types = knowledge.types
    if options.type and options.type not in types:
        message = f"'{options.type}' is no fact type. {suggestion(options.type, types)}"
        raise InputError(Problem(Place("rules facts"), message))
    for fact_type in [types[options.type]] if options.type else types.values():
        print(f"{fact_type.name}{' (search)' if fact_type.in_search else ''}: {fact_type.means}")
        for name, field in fact_type.fields.items():
            default = "" if field.default is None else f" (default: {field.default!r})"
            print(f"    {name}: {field.unit or ' | '.join(field.choices) or field.kind}{default}")
        if fact_type.effect:
            print(f"    => {fact_type.effect}")
        if options.type:
            rules = knowledge.rules.values()
            readers = [r.id for r in rules if any(p.type is fact_type for p in r.patterns)]
            print(f"Rules that read it: {', '.join(readers) or 'none'}")


def check_rules(options: argparse.Namespace) -> None:
    from pinchwise.inference.knowledge import draft_knowledge
    from pinchwise.inference.review.checks import review

    knowledge, shipped = draft_knowledge(options.kb), draft_knowledge()
    if problems := list(review(knowledge, shipped)):
        raise InputError(*problems)
    rules = knowledge.rules.values()
    own = sum(shipped.rules.get(rule.id) is not rule for rule in rules)
    examples = sum(len(rule.examples) for rule in rules)
    yours = f" ({own} of your own)" if options.kb else ""
    print(f"{len(rules)} rules load{yours}, and their {examples} examples hold.")
    print("Each has a source, none is repeated or out of reach, and every fact type is used.")

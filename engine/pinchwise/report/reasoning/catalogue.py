"""Rules as pages to read: one for the terminal, or all of them in Markdown."""

import re
from collections.abc import Iterable

from pinchwise.inference.expressions import Expression
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.rules import Pattern, Rule
from pinchwise.inference.schema import Constant
from pinchwise.report.display import Display
from pinchwise.report.style import load_style
from pinchwise.report.templating import environment


def rule_page(rule: Rule, knowledge: Knowledge) -> str:
    return _render("text/rule.txt.j2", knowledge, rule=rule)


def catalogue(knowledge: Knowledge) -> str:
    return _render("text/rules.md.j2", knowledge, rules=list(knowledge.rules.values()))


def _render(template: str, knowledge: Knowledge, **values: object) -> str:
    def thresholds(rule: Rule) -> list[Constant]:
        return [knowledge.thresholds[name] for name in rule.thresholds]

    templates = environment(load_style())
    templates.filters["markdown"] = lambda text: re.sub(r"([\\`*_<\[|])", r"\\\1", text)
    page = templates.get_template(template).render(
        values, logic=_logic, thresholds=thresholds, quantity=Display("").quantity
    )
    return page.rstrip()


def _logic(rule: Rule) -> list[tuple[str, str]]:
    """Return a rule's conditions and conclusions, each with the word that introduces it."""
    lines = [("when", _pattern(pattern)) for pattern in rule.when]
    lines += [("where", condition.text) for condition in rule.where]
    for blocker in rule.unless:
        where = "".join(f", where {condition.text}" for condition in blocker.where)
        lines.append(("unless", _pattern(blocker.pattern) + where))
    return lines + [("then", _fact(made.type.name, made.fields.items())) for made in rule.then]


def _pattern(pattern: Pattern) -> str:
    return f"{pattern.alias}: {_fact(pattern.type.name, pattern.equals.items())}"


def _fact(kind: str, fields: Iterable[tuple[str, Expression]]) -> str:
    listed = ", ".join(f"{name} = {expression.text}" for name, expression in fields)
    return f"{kind}({listed})" if listed else kind

"""Writes docs/reference/published-figures.md."""

import math

from pinchwise.readers.sources import case_base
from support.figure_tree import NOTHING
from support.reproduction.figures import KINDS, TOLERANCES, compared, is_number

_MOST_DIGITS = 5
_INTRODUCTION = """\
# Published and computed figures

This page is made from the `expected` figures of [the shipped cases](../guide/case-base.md) by
`python tests/support/remake_case_base.py`. A test fails if a figure disagrees without a declared
reason, or if this page is stale.

A **published** figure is printed in the source, and it agrees if it is within {published:g} %.

A **recomputed** figure comes from `python tests/support/recompute_figures.py`, which was written by
a model and shares no code with pinchwise. It agrees if it is within {recomputed:g} %, and it is
listed here only if it disagrees.

Either kind also agrees if it is the computed value, rounded as it is written. The units are °C, K,
kW, m², years and the case's money. Some computed values are sums or ratios of results. None depends
on the retrofit search, which has its own [benchmarks](../development/benchmarks.md).
"""


def page():
    cases = {name: compared(name) for name in case_base()}
    every = [figure for _, figures in cases.values() for figure in figures]
    lines = [_INTRODUCTION.format(**{basis: 100 * share for basis, share in TOLERANCES.items()})]
    lines += _table(["Verdict", "Published", "Recomputed", "Meaning"], _totals(every))
    unlisted = []
    for name, (case, figures) in cases.items():
        if listed := [f for f in figures if f.basis == "published" or f.declared]:
            lines += _section(name, case, figures, listed)
        elif figures:
            unlisted.append(f"`{name}`")
    lines += ["## Cases with recomputed figures only", "", f"All agree: {', '.join(unlisted)}.", ""]
    return "\n".join(lines)


def _totals(figures):
    for kind, meaning in {"agrees": "", **KINDS}.items():
        judged = [f.basis for f in figures if (f.declared or {"kind": "agrees"})["kind"] == kind]
        yield [kind, *(f"{judged.count(basis):,}" for basis in TOLERANCES), meaning]


def _section(name, case, figures, listed):
    reasons = case.document["expected"].get("disagreements", [])
    rows = [
        [
            figure.path.removeprefix("published/").replace("/", " › "),
            _written(figure.expected),
            _rounded(figure),
            f"**{figure.declared['kind']}** ({reasons.index(figure.declared) + 1})"
            if figure.declared
            else "agrees",
        ]
        for figure in listed
    ]
    intro = f"{case.name}."
    if agreeing := len(figures) - len(listed):
        intro += f" Recomputed figures that agree: {agreeing}."
    lines = [
        f"## {name}",
        "",
        intro,
        "",
        *_table(["Figure", "Expected", "Computed", "Verdict"], rows),
    ]
    notes = [f"{number}. {reason['why']}" for number, reason in enumerate(reasons, 1)]
    return [*lines, *notes, ""] if notes else lines


def _table(header, rows):
    lines = [f"| {' | '.join(row)} |" for row in (header, *rows)]
    return [lines[0], "|---" * len(header) + "|", *lines[1:], ""]


def _written(value):
    if is_number(value):
        return f"{value:,}"
    return (
        ", ".join(sorted(value)) if isinstance(value, list) else str(value).replace("True", "yes")
    )


def _rounded(figure):
    """As many decimals as are expected, in three to five digits, so that noise never shows."""
    value = figure.computed
    if value is NOTHING:
        return "–"
    if not is_number(value):
        return _written(value)
    # Rounded twice, so that a value on a tie falls the same way on every machine.
    value = float(f"{round(value, 6):.7g}")
    whole = math.floor(math.log10(abs(value))) + 1 if value else 1
    decimals = min(max(figure.decimals, 3 - whole), _MOST_DIGITS - whole)
    text = f"{round(value, decimals) + 0.0:,.{max(decimals, 0)}f}"
    return text.rstrip("0").removesuffix(".") if "." in text else text

"""Every expected figure of every shipped case, through the product."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

import pinchwise
from pinchwise.readers.sources import case_base
from support.plants import case_from, document_of
from support.remake_case_base import PAGE, SHIPPED_INDEX, index
from support.reproduction.figures import compared, faults, figures_in
from support.reproduction.page import page
from support.reproduction.study import Study

REMAKE = "Stale: run python tests/support/remake_case_base.py"


def test_every_figure_is_reproduced_or_its_disagreement_is_declared():
    """One test, with what is generated, so that a single process makes each audit once."""
    assert {name: found for name in case_base() if (found := faults(*compared(name)))} == {}
    assert PAGE.read_text("utf-8") == page(), REMAKE
    assert SHIPPED_INDEX.read_text("utf-8") == index(), REMAKE


def declared(path, kind="misprint"):
    return {"disagreements": [{"figures": [path], "kind": kind, "why": "A reason."}]}


@pytest.mark.parametrize(
    ("expected", "complaint"),
    [
        ({"published": {"hot_utility": 3020}}, "not 3020"),
        ({"recomputed": {"pinch_hot": 40.2}}, "not 40.2"),
        ({"recomputed": {"cascade": {145: 3000}}}, "entries: it is 4, not 1"),
        ({"published": {"hot_utilty": 3000}}, "nothing checks it"),
        ({"printed": {"hot_utility": 3000}}, "nothing checks it"),
        ({"published": {"recovery": 11_000}} | declared("published"), "agrees now"),
        ({"published": {"recovery": 1}} | declared("published", "not computed"), "declared as"),
        ({"published": {"colour": 1}} | declared("published/colour"), "declared as"),
        ({"published": {"recovery": 1}} | declared("published", "whim"), "known kind"),
        (declared("published/recovery"), "no such figure"),
    ],
)
def test_the_comparison_notices(expected, complaint):
    case = case_from(document_of("smith-two-stream") | {"expected": expected})
    (fault,) = faults(case, figures_in(Study(case)))
    assert complaint in fault


def test_every_case_says_what_it_is():
    for name in case_base():
        case = pinchwise.load(name)
        assert case.source and case.sector and {"origin", "notes"} <= case.document.keys(), name
        made_up = case.origin == "made-up"
        assert made_up == ("(made up)" in case.name) == case.source.startswith("Made up"), name
        assert (case.origin == "plant") == bool(case.outcome.proposed), name


def test_the_recomputed_figures_follow_from_a_script_without_product_code():
    script = Path(__file__).parents[1] / "support" / "recompute_figures.py"
    code = "import runpy, sys; sys.modules['pinchwise'] = None; sys.argv = sys.argv[1:]; "
    code += "runpy.run_path(sys.argv[0], run_name='__main__')"
    run = subprocess.run([sys.executable, "-c", code, script], capture_output=True, text=True)
    assert [line for line in run.stdout.splitlines() if line.startswith("DIFFERS")] == []
    assert re.search(r"\n(\d{4,}) of \1 figures agree", run.stdout), run.stderr

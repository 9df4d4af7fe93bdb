import io
import re

import openpyxl
import pytest
import yaml

import pinchwise
from pinchwise.auditing.registry import topic_sheets
from pinchwise.cli.main import main
from pinchwise.report.workbook import workbook
from support.plants import case_from
from support.reporting import pages_of, unmatched_pair, words_of

# Subject: yearly saving, capital and the heat that it draws on.
MEASURES = {
    "Lag <b>pipes</b>": (9000, 9000, "heating"),
    "Trim the air": (5000, 6000, "heating"),
    "Mend traps": (4000, None, "traps"),
    "Heat pump": (-8000, 50_000, "waste"),
    "Shut the door": (300, 1200, "door"),
}


def audit(folder, effort, **changes):
    rules = []
    for number, (subject, (saving, capital, resource)) in enumerate(MEASURES.items()):
        facts = [
            {"fact": "measure", "subject": subject, "saving": saving},
            {"fact": "claim", "subject": subject, "resource": resource},
            {"fact": "annuity", "value": 5},
        ][: 3 if effort == "none" else 2]
        if capital:
            facts.append({"fact": "measure-capital", "subject": subject, "capital": capital})
        texts = dict.fromkeys(("title", "why", "source", "says"), f"{subject} now.")
        when = {"plant": {"fact": "plant"}}
        rules.append({"id": f"own-{number}", "when": when, "then": facts, **texts})
    (folder / "own.yaml").write_text(yaml.safe_dump(rules), encoding="utf-8")
    document = {key: value for key, value in (unmatched_pair() | changes).items() if value}
    return pinchwise.audit(case_from(document), kb=folder, effort=effort)


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    changes = {"exchangers": None, "order": None, "costs": None, "retrofit": {"max_payback": 3}}
    return audit(tmp_path_factory.mktemp("kb"), "none", **changes)


def test_the_best_rival_within_the_limits_is_recommended(alone):
    assert [m.subject for m in alone.measures if m.recommended] == ["Lag <b>pipes</b>"]


def test_a_measure_leads_the_summary_of_a_plant_without_a_network(alone):
    html = pages_of(alone).html("short")
    assert "<b>pipes</b>" not in html
    text = words_of(html)
    assert re.search(r"What we recommend .* Lag .*pipes.* 9,000 ", text)
    assert "Mend traps not known 4,000 not known" in text
    assert "Heat pump 50,000 -8,000 never" in text
    assert "Past the limits" in text
    assert "their savings cannot be added" in text


def test_a_better_retrofit_outranks_a_measure(tmp_path):
    record = audit(tmp_path, "quick")
    lag = next(m for m in record.measures if m.subject.startswith("Lag"))
    assert lag.npv > 0
    assert not lag.recommended
    told = words_of(pages_of(record).html("print"))
    assert f"but not within the heat and the budget that {record.recommended} leaves" in told


def test_workbook_and_terminal_list_every_measure(alone, tmp_path, capsys):
    pages = pages_of(alone)
    book = openpyxl.load_workbook(
        io.BytesIO(workbook(alone, pages.display, pages.style, topic_sheets()))
    )
    rows = [row[1:6] for row in book["Measures"].iter_rows(min_row=2, values_only=True)]
    assert ("Mend traps", "no", None, 4000, None) in rows
    assert "never pays back" in pages.render("text/summary.txt.j2")
    (tmp_path / "audit.json").write_text(alone.to_json(), encoding="utf-8")
    main(["explain", str(tmp_path), "M2"])
    assert "Trim the air pays by itself" in " ".join(capsys.readouterr().out.split())

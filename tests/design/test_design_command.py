import json
from xml.etree import ElementTree

import pytest
from pytest import approx

import pinchwise
from pinchwise.cli.main import main
from support.designs import check_design

HOSTILE = """
dt_min: 10
streams:
  - {name: "<b>H</b>", supply: 150, target: 100, cp: 4, dt_contribution: 4}
  - {name: C1, segments: [{supply: 90, target: 120, cp: 2}, {supply: 120, target: 120, duty: 70}]}
  - {name: C2, supply: 90, target: 140, cp: 2}
retrofit: {forbidden: [[C2, "<b>H</b>"]]}
"""


def test_json_is_the_design_alone_and_no_file_is_written(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["design", "babak-four-stream", "--json", "--effort", "quick"]) == 0
    design = json.loads(capsys.readouterr().out)
    check_design(design)
    assert (len(design["exchangers"]), design["hot_utility"]) == (6, approx(40))
    assert design["assumptions"]
    assert not list(tmp_path.iterdir())


def test_the_written_case_audits_at_its_target(tmp_path, capsys):
    (source := tmp_path / "plant.yaml").write_text(HOSTILE)
    assert main(["design", str(source), "-o", str(tmp_path), "--effort", "quick"]) == 0
    assert "which the case forbids" in " ".join(capsys.readouterr().out.split())
    record = pinchwise.audit(pinchwise.load(tmp_path / "design.yaml"), effort="none")
    assert (record.existing.hot_utility, record.targets.hot_utility) == approx((30, 30))
    assert "<b>H</b>" in ElementTree.parse(tmp_path / "design.svg").getroot().itertext()
    page = (tmp_path / "design.html").read_text("utf-8")
    assert "Why each unit stands where it does" in page
    assert "<b>H</b>" not in page

    assert main(["design", str(tmp_path / "design.yaml"), "-o", str(tmp_path)]) == 2
    assert "would be overwritten" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--dt-min", "0"], "above zero"),
        (["--dt-min", "310"], "a coolant at -280"),
        (["--dt-min", "-5"], "--dt-min"),
        (["--disable", "design-new-network"], "No rule called for a design"),
    ],
)
def test_what_cannot_be_designed_is_refused(options, message, capsys):
    assert main(["design", "babak-four-stream", "--json", *options]) == 2
    assert message in capsys.readouterr().err

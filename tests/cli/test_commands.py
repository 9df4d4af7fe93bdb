import json
import subprocess
import sys

import pytest
import yaml
from pytest import approx

import pinchwise
from pinchwise.cli.main import main
from support.plants import case_from, stream


@pytest.fixture
def run(capsys):
    def command(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return command


def test_targets_as_json_at_another_dt_min(run):
    status, out, err = run("targets", "aromatics-plant", "--json", "--dt-min", 10)
    targets = json.loads(out)["targets"]
    assert (status, err) == (0, "")
    assert (targets["hot_utility"], targets["cold_utility"]) == approx((17_980, 14_375))
    assert targets["pinches"] == [{"hot": 150, "cold": 140}]


def test_targets_follow_the_units(run):
    out = run("targets", "two-reactor-plant", "--units", "us")[1]
    assert "3.27566 MMBtu/h" in out  # 960 kW at 3,412.14 Btu/h each
    assert "158 °F hot, 140 °F cold" in out


def test_no_command_gives_the_help(run):
    status, _, err = run()
    assert status == 2
    assert "pinchwise template plant.xlsx" in err


def test_targets_warn_of_a_default_and_of_a_repeated_name(run, tmp_path):
    path = tmp_path / "plant.yaml"
    path.write_text(
        yaml.safe_dump({"streams": [stream("H", 150, 50, 100), stream("H", 90, 50, 5)]})
    )
    status, out, err = run("targets", path)
    assert status == 0
    assert "threshold problem" in out
    assert "default of 20 K" in err
    assert "More than one stream is named H" in err


@pytest.mark.parametrize("value", ["-10", "nan", "inf"])
def test_an_impossible_dt_min_is_refused(run, value):
    status, out, err = run("targets", "pitch-plant", f"--dt-min={value}")
    assert (status, out) == (2, "")
    assert err.startswith("--dt-min")


def test_an_unknown_case_gets_a_suggestion(run):
    status, _, err = run("targets", "pich-plant")
    assert status == 2
    assert "Did you mean 'pitch-plant'" in err


def test_a_shown_case_can_be_read_again(run):
    assert "pitch-plant" in run("cases", "list")[1]
    assert case_from(run("cases", "show", "pitch-plant")[1]) == pinchwise.load("pitch-plant")


def test_targets_loads_no_heavy_library():
    code = "import sys; from pinchwise.cli.main import main; main(['targets', 'pitch-plant'])"
    listing = subprocess.run(
        [sys.executable, "-c", f"{code}; print(*sys.modules)"],
        capture_output=True,
        text=True,
        check=True,
    )
    assert {"weasyprint", "highspy", "jinja2", "openpyxl"}.isdisjoint(listing.stdout.split())

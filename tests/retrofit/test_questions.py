"""What-if, and why a match was not proposed."""

import json

import pytest
import yaml
from pytest import approx

import pinchwise
from pinchwise.auditing.match_question import explain_match
from pinchwise.cli.main import main
from support.plants import audited, document_of
from support.retrofits import ANNUITY, audit, check_proposals, limited, one_new_match, two_streams

NEW_MATCH = {
    "exchangers": [{"name": "N", "hot": "H", "cold": "C", "duty": 500}],
    "order": {"H": ["N", "CL"], "C": ["N", "HT"]},
}


@pytest.fixture
def own(tmp_path):
    def write(data):
        (tmp_path / "own.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
        return tmp_path / "own.yaml"

    return write


def priced(data, path):
    record = audit(data, effort="none", what_if=path)
    return record, record.proposals[-1]


def test_own_match_is_priced_and_the_utilities_follow(own):
    record, proposal = priced(two_streams(), own(NEW_MATCH))
    # 500 kW over a gap of 100 K at a U of 0.5 takes 10 m².
    assert (proposal.capital, proposal.saving) == approx((8000 + 3000 * 10, 500 * 220))
    assert (proposal.id, proposal.labels, proposal.hot_utility) == ("W1", ("what-if",), 1000)
    check_proposals(two_streams(), record.to_dict())


def test_own_retrofit_stands_beside_ours(own):
    record = audit(two_streams(), what_if=own(NEW_MATCH))
    assert record.proposals[-1].id == "W1"
    assert record.recommended.startswith("P")


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"order": {"C1": ["T3", "T1", "T2", "HT1"]}}, {"resequence"}),
        (
            {
                "order": {
                    "C1": [
                        "T3",
                        {"split": [{"fraction": 0.5, "path": [n]} for n in ("T1", "T2")]},
                        "HT1",
                    ]
                }
            },
            {"split"},
        ),
        (
            {
                "exchangers": [{"name": "CL3", "cold": "C1"}],
                "order": {"C1": ["CL3", "T3", "T2", "T1", "HT1"]},
            },
            {"repipe"},
        ),
    ],
)
def test_the_kind_of_change_is_read_from_the_difference(own, change, expected):
    _, proposal = priced(document_of("pitch-plant"), own(change))
    assert {item.kind for item in proposal.changes} - {"add_area"} == expected
    assert proposal.structural_changes == 1


def test_own_retrofit_that_loses_never_pays_back(own):
    record, proposal = priced(
        document_of("pitch-plant"), own({"exchangers": [{"name": "T1", "duty": 0}]})
    )
    assert proposal.saving == approx(-500 * 80.3)
    assert (proposal.payback, proposal.irr, record.recommended) == (None, None, None)


@pytest.mark.parametrize(
    "limits", [{"forbidden": [["H", "C"]]}, {"min_approach": 120}, {"keep_streams": ["H"]}]
)
def test_own_retrofit_past_a_constraint_is_priced_but_not_recommended(own, limits):
    record, proposal = priced(two_streams(retrofit=limits), own(NEW_MATCH))
    assert proposal.npv > 0
    assert not proposal.within_limits
    assert record.recommended is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"exchangers": NEW_MATCH["exchangers"]}, "the order of H leaves out its unit N"),
        (
            NEW_MATCH | {"exchangers": [{"name": "N", "hot": "H", "cold": "C", "duty": 1500}]},
            "impossible",
        ),
        (
            NEW_MATCH | {"exchangers": [{"name": "N", "hot": "H", "cold": "C", "duty": 1600}]},
            "needs 1,500 kW",
        ),
        (
            NEW_MATCH | {"exchangers": [{"name": "N", "hot": "X", "cold": "C", "duty": 1}]},
            "'X', which is no",
        ),
        ({"exchangers": [{"name": "N", "duty": 1}]}, "has no 'hot'"),
        ({"notes": "none"}, "nothing is changed"),
    ],
)
def test_a_bad_modification_is_refused_with_its_file(own, change, message):
    with pytest.raises(pinchwise.InputError, match=message) as refusal:
        priced(two_streams(), own(change))
    assert str(refusal.value).startswith("own.yaml")


def test_command_reprices_ours_and_the_engineers(own, tmp_path, capsys):
    record = one_new_match()
    (tmp_path / "audit.json").write_text(record.to_json(), encoding="utf-8")
    command = ["what-if", str(tmp_path / "audit.json"), "--network", str(own(NEW_MATCH))]
    assert main([*command, "--price", "fuel=+50%", "--price", "brine=0", "--json"]) == 0
    *ours, yours = json.loads(capsys.readouterr().out)["proposals"]
    assert yours["npv"] == approx(500 * 300 * ANNUITY - 38_000)
    assert [row["saving"] for row in ours] == approx(
        [p.saving * 300 / 220 for p in record.proposals]
    )
    assert main(command) == 0
    assert "W1 (yours)" in capsys.readouterr().out
    assert main([*command, "--price", "fule=3"]) == 2
    assert "Did you mean 'fuel'" in capsys.readouterr().err


def test_a_match_that_is_too_cold_or_forbidden_is_answered_with_that_condition():
    assert "[rule match-too-cold]" in explain_match(audited("fcc-unit", "none"), "H10", "C5")
    record = audit(limited("pitch-plant", forbidden=[["H3", "C1"]]), effort="none")
    assert explain_match(record, "C1", "H3").endswith("never tried. [rule match-is-forbidden]")


def test_a_possible_match_is_answered_with_its_price():
    # The closed-form optimum: a gap of 32.85 K, so 1,171 kW and 71.3 m².
    answer = explain_match(audit(two_streams(), effort="none"), "H", "C")
    assert "71.3 m²" in answer
    assert "saves 258,000 EUR a year and pays back in 10 months" in answer


def test_a_match_that_does_not_earn_its_cost_is_told_so():
    assert "[rule match-does-not-earn-its-cost]" in explain_match(
        audited("pitch-plant", "quick"), "H2", "C1"
    )


def test_an_unknown_stream_is_refused():
    with pytest.raises(pinchwise.InputError, match="'H9' is no stream"):
        explain_match(audited("pitch-plant", "none"), "H9", "C1")


def test_a_unit_that_would_do_next_to_nothing_is_not_priced():
    # In series, H3 can only take load from T3. Textbook practice tries no branch beside it.
    record = pinchwise.audit(pinchwise.load("pitch-plant"), effort="none", practice="textbook")
    assert "[rule match-saves-nothing]" in explain_match(record, "H3", "C1")

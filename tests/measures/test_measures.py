import pytest
import yaml
from pytest import approx

import pinchwise
from support.plants import case_from
from support.retrofits import ANNUITY, two_streams


def measure_rule(subject, saving, capital=None):
    facts = [
        {"fact": "measure", "subject": subject, "saving": saving},
        {"fact": "claim", "subject": subject, "resource": "heating"},
    ]
    if capital:
        facts.append({"fact": "measure-capital", "subject": subject, "capital": capital})
    texts = dict.fromkeys(("id", "title", "why", "source", "says"), subject)
    return texts | {"when": {"plant": {"fact": "plant"}}, "then": facts}


def test_measures_are_priced_apart_and_name_their_rivals(tmp_path):
    rules = [
        measure_rule("lag", 5000, 30_000),
        measure_rule("pump", -8000, 1),
        measure_rule("trim", 9),
    ]
    (tmp_path / "own.yaml").write_text(yaml.safe_dump(rules), encoding="utf-8")
    record = pinchwise.audit(case_from(two_streams()), kb=tmp_path, effort="quick")
    lag, trim, pump = (m for m in record.measures if m.subject in ("lag", "pump", "trim"))
    assert (lag.payback, lag.npv) == approx((6, 5000 * ANNUITY - 30_000))
    assert (trim.capital, trim.payback, trim.npv) == (None, None, None)
    assert pump.payback is None
    assert {trim.id, pump.id, record.recommended} <= set(lag.competes_with)


def audit_with(folder, *rules, **limits):
    """The plant has no network, so only the measures compete."""
    (folder / "own.yaml").write_text(yaml.safe_dump(list(rules)), encoding="utf-8")
    data = two_streams(retrofit=limits, exchangers=[], order={})
    return pinchwise.audit(case_from(data), kb=folder, effort="none")


def recommended(record):
    return {measure.subject for measure in record.measures if measure.recommended}


def said_by(record, rule):
    return [step.text for step in record.trace if step.rule == rule]


def test_of_two_rival_measures_the_higher_npv_is_recommended(tmp_path):
    # Lagging pays back sooner, but the pump leaves more: 3.79 x 20,000 - 40,000 against 16,954.
    rules = measure_rule("lagging", 5000, 2000), measure_rule("pump", 20_000, 40_000)
    record = audit_with(tmp_path, *rules)
    assert recommended(record) == {"pump"}
    assert said_by(record, "better-measure") == [
        "lagging pays by itself, but adds nothing to a plan that has pump."
    ]
    case = case_from(record.case)
    unranked = pinchwise.audit(
        case, kb=tmp_path, effort="none", disable="rivals-exclude-each-other"
    )
    assert recommended(unranked) == {"lagging", "pump"}


def test_measures_that_draw_on_different_heat_are_both_recommended(tmp_path):
    chiller = measure_rule("chiller", 20_000, 40_000)
    chiller["then"][1]["resource"] = "cooling"
    record = audit_with(tmp_path, measure_rule("lagging", 5000, 2000), chiller)
    assert recommended(record) == {"lagging", "chiller"}
    assert said_by(record, "better-measure") == []


@pytest.mark.parametrize(
    ("limits", "chosen", "broken"),
    [
        ({"max_payback": 1.9}, "lagging", ["pump does not keep payback within 1.9 years."]),
        (
            {"max_investment": 39_000},
            "lagging",
            ["pump does not keep investment within 39,000 EUR."],
        ),
        ({"max_payback": 2, "max_investment": 40_000}, "pump", []),
    ],
)
def test_a_measure_past_a_limit_gives_way_to_its_lesser_rival(tmp_path, limits, chosen, broken):
    rules = measure_rule("lagging", 5000, 2000), measure_rule("pump", 20_000, 40_000)
    record = audit_with(tmp_path, *rules, **limits)
    assert recommended(record) == {chosen}
    assert said_by(record, "measure-past-limit") == broken

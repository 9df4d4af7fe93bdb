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

"""Rules that only an unusual case reaches."""

import pytest

import pinchwise
from pinchwise.auditing.match_question import ask_about_match
from pinchwise.auditing.runner import run_audit
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.workspace.options import AuditOptions, DesignRequest
from support.plants import COSTS, UTILITIES, case_from, stream


def unit(name, hot, cold, **readings):
    return {"name": name, "hot": hot, "cold": cold, **readings}


def text_of(record, rule):
    (text,) = (finding.text for finding in record.findings if finding.rule == rule)
    return text


def test_no_design_needs_a_coolant_below_absolute_zero():
    case = case_from({"dt_min": 10, "streams": [stream("helium", -250, -268, 50)]})
    assert "-278 °C" in text_of(pinchwise.audit(case), "no-design-below-absolute-zero")


def test_a_design_with_too_many_units_is_not_optimised(monkeypatch):
    monkeypatch.setattr("pinchwise.design.study.MOST_UNITS", 1)
    case = case_from({"streams": [stream("H", 200, 50, 900), stream("C", 40, 220, 700)]})
    record = run_audit(
        case, load_knowledge(), AuditOptions(effort="quick", design_request=DesignRequest(True))
    )
    assert text_of(record, "too-large-to-optimise")
    assert record.design.optimised is None


def test_a_bypass_and_a_stray_utility_reading_are_told():
    # Half the feed goes to 100 °C, so that the mixture enters the heater at 60.
    units = [
        unit("E1", "oil", "feed", duty=400, hot_in=200, hot_out=150, cold_in=20, cold_out=100),
        unit("HT", "steam", "feed", duty=600, hot_in=165, hot_out=165, cold_in=60, cold_out=120),
    ]
    steam = {"name": "steam", "kind": "hot", "supply": 180, "target": 180}
    record = pinchwise.audit(case_from({"utilities": [steam], "exchangers": units}), effort="none")
    assert "bypass of 50 %" in text_of(record, "bypass-derived")
    stray = [finding.text for finding in record.findings if finding.rule == "utility-differs"]
    assert stray and all("reads 165 °C, but 180 °C is used" in text for text in stray)


@pytest.mark.parametrize(
    ("match", "limits", "effort", "rule"),
    [
        (("big", "feed"), {"keep_streams": ["big"]}, "none", "match-on-kept-stream"),
        (("big", "feed"), {"max_payback": 0.01}, "none", "match-past-limit"),
        (("small", "feed"), {"max_changes": 1}, "quick", "match-is-beaten"),
        (("spent", "wash"), {}, "none", "match-saves-nothing"),
    ],
)
def test_each_answer_on_a_match_can_be_had(match, limits, effort, rule):
    rows = [("big", 300, 200, 900), ("small", 300, 200, 200), ("feed", 50, 150, 1000)]
    rows += [("spent", 120, 80, 100), ("wash", 20, 60, 100)]
    units = [unit(f"on {name}", name, "brine", duty=duty) for name, _, _, duty in rows[:2]]
    units += [unit("HT", "fuel", "feed", duty=1000), unit("E1", "spent", "wash", duty=100)]
    streams = [stream(*row, h=1) for row in rows]
    plant = {"streams": streams, "utilities": UTILITIES, "exchangers": units, "costs": COSTS}
    case = case_from(plant | {"retrofit": limits})
    record = pinchwise.audit(case, effort=effort)
    assert rule in dict(ask_about_match(case, record, load_knowledge(), match))

from pytest import approx

import pinchwise
from support.plants import COSTS, UTILITIES, audited, case_from, stream
from support.reporting import pages_of, unmatched_pair, words_of


def said(record, part):
    facts = {f.id for f in record.facts if f.type == "argument" and f.values["part"] == part}
    return [step.text for step in record.trace if facts.intersection(step.concludes)]


def paths(record):
    return [fact.values for fact in record.facts if fact.type == "heat-path"]


def test_one_match_is_told_from_the_cooler_to_the_heater():
    record = pinchwise.audit(
        case_from(unmatched_pair() | {"costs": COSTS | {"repipe": 1e6}}),
        effort="quick",
        practice="textbook",
    )
    assert said(record, "cause") == [
        "Heat from H1 is thrown away at CL1, while HT1 buys heat for C1."
    ]
    assert said(record, "path") == [
        "In N1, H1 gives C1 a further 1,000 kW, which today goes to CL1.",
        "So HT1 buys 1,000 kW less.",
    ]
    assert "numbered bands" in words_of(pages_of(record).html("print"))


def test_heat_is_followed_from_a_vent():
    data = {
        "dt_min": 10,
        "streams": [stream("H", 200, 100, 1000, h=1, vented=True), stream("C", 20, 70, 400, h=1)],
        "utilities": UTILITIES,
        "exchangers": [{"name": "HT", "hot": "fuel", "cold": "C", "duty": 400}],
        "costs": COSTS,
    }
    (path,) = paths(pinchwise.audit(case_from(data), effort="quick", practice="textbook"))
    assert (path["outlet"], path["heater"], path["heat"]) == ("its vent", "HT", approx(400))


def test_the_paths_carry_all_the_heat_that_is_saved():
    record = audited("aromatics-plant", "quick")
    best = next(proposal for proposal in record.proposals if proposal.id == record.recommended)
    saved = record.existing.hot_utility - best.hot_utility
    assert sum(path["heat"] for path in paths(record)) == approx(saved, rel=0.02)
    enlarged = [change.subject for change in best.changes if change.kind == "add_area"]
    assert all(any(f"{name} needs" in text for text in said(record, "area")) for name in enlarged)


def test_the_body_has_one_finding_for_each_cause_and_no_unasked_topic():
    pages = pages_of(audited("aromatics-plant", "quick"))
    rules = [group[0].rule for group in pages.outline.causes]
    assert len(set(rules)) == len(rules) <= 10
    assert "dominant-parameter" not in rules
    assert len(pages.outline.options) == 3
    assert 'id="exergy"' not in pages.html("print")
    assert 'id="exergy"' in pages.html("screen")

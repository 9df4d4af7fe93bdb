import pytest
import yaml

import pinchwise
from pinchwise.inference import session
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.inference.program import available_matchers
from pinchwise.inference.review.examples import example_problems
from support.plants import audited

KNOWLEDGE = load_knowledge()
BIG_COOLER = {
    "id": "big-cooler",
    "title": "A cooler is large",
    "why": "Large coolers deserve a look.",
    "source": "Site practice",
    "when": {"unit": {"fact": "unit", "role": "cooler"}},
    "where": "unit.duty > 500",
    "then": {"fact": "finding", "subject": "unit.name", "kind": "advice"},
    "says": "{{ unit.name }} rejects {{ unit.duty }}.",
}
COUNTER = {"counter": {"means": "A count", "fields": {"n": "count"}, "says": "{{ n }}"}}


@pytest.fixture
def audit_with(tmp_path):
    def audit(*rules, disable=(), **sections):
        text = yaml.safe_dump({"rules": list(rules), **sections}, sort_keys=False)
        (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
        case = pinchwise.load("pitch-plant")
        return pinchwise.audit(case, kb=tmp_path, disable=disable, effort="none")

    return audit


def texts(record, rule):
    return [finding.text for finding in record.findings if finding.rule == rule]


@pytest.mark.parametrize("rule", KNOWLEDGE.rules.values(), ids=lambda rule: rule.id)
def test_rule_keeps_to_its_examples(rule):
    for matcher in available_matchers().values():
        assert example_problems(rule, KNOWLEDGE, matcher) == []


def test_an_or_of_joins_fires_once_for_each_match(audit_with):
    rule = BIG_COOLER | {
        "when": {"unit": {"fact": "unit"}, "other": {"fact": "unit"}},
        "where": "unit.hot == other.hot or unit.cold == other.cold",
        "says": "{{ unit.name }} meets {{ other.name }}.",
    }
    record = audit_with(rule)
    units = record.existing.exchangers
    sharing = {a.name for a in units for b in units if a != b and {a.hot, a.cold} & {b.hot, b.cold}}
    found = [finding.subject for finding in record.findings if finding.rule == "big-cooler"]
    assert sorted(found) == sorted(sharing)


def test_a_wrong_example_is_reported(tmp_path):
    examples = [{"given": {"unit": {"role": "cooler", "duty": 900}}, "expect": "nothing"}]
    (tmp_path / "own.yaml").write_text(yaml.safe_dump([BIG_COOLER | {"examples": examples}]))
    knowledge = load_knowledge([tmp_path])
    (problem,) = example_problems(knowledge.rules["big-cooler"], knowledge)
    assert "fires, but nothing is expected" in problem.message


def test_a_rule_of_ones_own_fires(audit_with):
    assert texts(audit_with(BIG_COOLER), "big-cooler") == ["CL1 rejects 700 kW."]


def test_a_disabled_rule_leaves_no_finding(audit_with):
    assert texts(audited("pitch-plant", "none"), "no-cooler-above-pinch")
    record = audit_with(disable=["no-cooler-above-pinch"])
    assert texts(record, "no-cooler-above-pinch") == []
    assert record.rules["no-cooler-above-pinch"].outcome == "disabled"


def test_disabling_an_unknown_rule_suggests_one(audit_with):
    with pytest.raises(pinchwise.InputError, match="Did you mean 'no-cooler-above-pinch'"):
        audit_with(disable=["cooler-above-pinch"])


def test_a_threshold_can_be_replaced(audit_with):
    record = audit_with(thresholds={"negligible-share": {"value": 0.2, "source": "Site practice"}})
    # A fifth of 2,250 kW leaves only T2, with 600 kW.
    assert [finding.subject for finding in record.findings if finding.kind == "waste"] == ["T2"]


def counting(limit):
    start = {"when": {"p": {"fact": "plant"}}, "where": "true", "then": {"fact": "counter", "n": 0}}
    step = {"when": {"c": {"fact": "counter"}}, "where": f"c.n < {limit}"}
    step["then"] = {"fact": "counter", "n": "c.n + 1"}
    rules = {"start": start, "step": step}
    return [BIG_COOLER | rule | {"id": name, "says": "Counted."} for name, rule in rules.items()]


def test_unless_waits_for_the_fixpoint_of_a_chain(audit_with):
    highest = BIG_COOLER | {
        "when": {"c": {"fact": "counter"}},
        "where": "true",
        "unless": {"other": {"fact": "counter", "where": "other.n > c.n"}},
        "then": {"fact": "finding", "subject": "count", "kind": "note"},
        "says": "Reached {{ c.n }}.",
    }
    assert texts(audit_with(highest, *counting(5), fact_types=COUNTER), "big-cooler") == [
        "Reached 5."
    ]


def test_a_rule_that_never_ends_is_named(audit_with, monkeypatch):
    monkeypatch.setattr(session, "MAX_ROUNDS", 50)
    with pytest.raises(pinchwise.InputError, match="rule step keeps concluding"):
        audit_with(*counting(1e12), fact_types=COUNTER)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"where": "unit.dutty > 5"}, "no field 'dutty'. Did you mean 'duty'"),
        ({"where": "unit.name > 5"}, "is a number, where a text is needed"),
        ({"where": "unit.duty >"}, "is no expression"),
        ({"where": "unit.role == 'boiler'"}, "'boiler' is no value"),
        ({"where": "len(unit.name) > 1"}, "is not allowed"),
        ({"where": "unit.name.upper == 'A'"}, "is not allowed"),
        ({"where": "1 / (unit.duty - 700) > 0"}, "cannot be worked out"),
        ({"says": "{{ unit.size }}"}, "no field 'size'"),
        ({"when": {"unit": {"fact": "unti"}}}, "no fact type. Did you mean 'unit'"),
        ({"when": {"unit": {"fact": "unit", "name": "other.name"}}}, "'other' names no fact"),
        ({"then": {"fact": "finding", "subject": "unit.name"}}, "also needs: kind"),
        ({"unless": {"t": {"fact": "threshold", "name": "nope"}}}, "'nope' is no threshold"),
        ({"unless": {"f": {"fact": "finding"}}}, "yet leads to more of them"),
        ({"wehn": 1}, "unknown key 'wehn'"),
    ],
)
def test_a_bad_rule_is_refused_with_file_and_rule(audit_with, change, message):
    with pytest.raises(pinchwise.InputError) as refusal:
        audit_with(BIG_COOLER | change)
    assert message in str(refusal.value)
    assert "own.yaml, line" in str(refusal.value)
    assert "big-cooler" in str(refusal.value)

"""A fact type can gain a field that has a default, and all that was stored keeps working."""

import shutil

import pytest
import yaml

import pinchwise
from pinchwise.auditing.runner import run_audit
from pinchwise.documents.shipped import shipped_folder
from pinchwise.inference import knowledge
from pinchwise.report.display import Display
from pinchwise.report.reasoning.rule_outcome import RuleOutcome
from pinchwise.workspace.options import AuditOptions
from support.plants import audited

IN_A_PERIOD = {
    **dict.fromkeys(("id", "title", "why", "source"), "my-period"),
    "when": {"targets": {"fact": "targets", "period": "all year"}, "unit": {"fact": "rating"}},
    "where": "unit.duty > 1e6 and unit.period == targets.period",
    "then": {"fact": "finding", "subject": "unit.unit", "kind": "note", "period": "winter"},
    "says": "In {{ then.period }}.",
}


@pytest.fixture
def later_release(tmp_path, monkeypatch):
    """The shipped knowledge, in which three much-used types have gained a period."""
    folder = shutil.copytree(shipped_folder("kb"), tmp_path / "kb")
    for file, name in (("pinch", "targets"), ("pinch", "rating"), ("workspace", "finding")):
        path = folder / file / "facts.yaml"
        data = yaml.safe_load(path.read_bytes())
        data["fact_types"][name]["fields"]["period"] = {"type": "text", "default": "all year"}
        path.write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
    (tmp_path / "own.yaml").write_text(yaml.safe_dump([IN_A_PERIOD], sort_keys=False), "utf-8")
    before = audited("pitch-plant", "none")
    monkeypatch.setattr(knowledge, "shipped_folder", lambda _: folder)
    monkeypatch.setattr(knowledge, "_shipped", knowledge._shipped.__wrapped__)
    return before, knowledge.load_knowledge([tmp_path / "own.yaml"])


def test_rules_and_calculations_that_leave_the_field_out_get_its_default(later_release):
    before, rules = later_release
    record = run_audit(pinchwise.load("pitch-plant"), rules, AuditOptions(effort="none"))
    assert [f.text for f in record.findings] == [f.text for f in before.findings]
    periods = {(f.type, f.values["period"]) for f in record.facts if "period" in f.values}
    assert periods == {("targets", "all year"), ("rating", "all year"), ("finding", "all year")}
    assert rules.rules["my-period"].then[0].constants["period"] == "winter"


def test_a_record_from_before_the_field_still_says_why_a_rule_did_not_fire(later_release):
    before, rules = later_release
    assert before.rules["on-target"].outcome == "not fired"
    outcome = RuleOutcome(before, rules, Display("USD"), "on-target", None)
    assert outcome.obstacle.kind == "condition"


@pytest.mark.parametrize(
    ("field", "default"),
    [
        ({"type": "kW", "default": 2.5}, 2.5),
        ({"type": "flag", "default": False}, False),
        ({"type": ["a", "b"], "default": "b"}, "b"),
        ({"type": "text", "default": ""}, ""),
    ],
)
def test_every_kind_of_field_can_have_a_default(tmp_path, field, default):
    assert declared(tmp_path, field).defaults == {"mark": default}


@pytest.mark.parametrize(
    ("field", "message"),
    [
        ({"type": "kW"}, "needs just a 'type' and a 'default'"),
        ({"type": "kw", "default": 1}, "Did you mean 'kW'"),
        ({"type": ["a", "b"], "default": "c"}, "'c' is no value"),
        ({"type": "kW", "default": "much"}, "much"),
        ({"type": "kW", "default": [1]}, "a value is needed"),
    ],
)
def test_a_bad_default_is_refused_with_its_place(tmp_path, field, message):
    with pytest.raises(pinchwise.InputError, match=rf"own.yaml, line \d+.*{message}"):
        declared(tmp_path, field)


def declared(folder, field):
    grade = {"means": "A grade", "fields": {"mark": field}, "says": "{{ mark }}"}
    (folder / "own.yaml").write_text(yaml.safe_dump({"fact_types": {"my-grade": grade}}), "utf-8")
    return knowledge.load_knowledge([folder]).types["my-grade"]

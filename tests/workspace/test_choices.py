"""Choices among candidates are made by rules, which can be disabled and replaced."""

import pytest
import yaml

import pinchwise
from support import oracle
from support.plants import audited, case_from, document_of

PUMP = "titanium-dioxide-heat-pump"
PUMP_RULES = ["heat-pump-earns-most", "heat-pump-lifts-most-per-kelvin"]


def audit(case, **options):
    case = pinchwise.load(case) if isinstance(case, str) else case_from(case)
    record = pinchwise.audit(case, effort="none", **options)
    oracle.check_trace(record.to_dict())
    return record


def chosen_by(record):
    made = {fact.id for fact in record.facts if fact.type == "chosen-candidate"}
    return {step.rule for step in record.trace if made.intersection(step.concludes)}


def told(record):
    return " ".join(finding.text for finding in record.findings if finding.kind == "data")


def own_rule(folder, when, number="cycle.number", **more):
    rule = dict.fromkeys(("title", "why", "source", "says"), "Site practice") | more
    then = {"fact": "chosen-candidate", "subject": "pump", "number": number}
    text = yaml.safe_dump([{"id": "my-choice", "when": when, "then": then, **rule}])
    (folder / "own.yaml").write_text(text, encoding="utf-8")
    return folder


def test_the_placing_of_a_heat_pump_rests_on_the_rule_that_chose_it():
    record = audited(PUMP, "none")
    assert chosen_by(record) == {"heat-pump-earns-most"}
    (choice,) = (fact.id for fact in record.facts if fact.type == "chosen-candidate")
    (placing,) = (step for step in record.trace if step.calculation == "place-heat-pump")
    assert choice in placing.premises


def test_without_the_rule_of_earnings_the_rule_of_lift_chooses():
    assert chosen_by(audit(PUMP, disable=PUMP_RULES[0])) == {PUMP_RULES[1]}


def test_a_rule_of_ones_own_chooses_another_cycle(tmp_path):
    limit = audited(PUMP, "none").heat_pumps[0].condenser + 1
    kb = own_rule(tmp_path, {"cycle": {"fact": "priced-cycle"}}, where=f"cycle.condenser > {limit}")
    record = audit(PUMP, kb=kb, disable=PUMP_RULES)
    assert chosen_by(record) == {"my-choice"}
    assert record.heat_pumps[0].condenser > limit


@pytest.mark.parametrize("number", [None, 0, 1.5, 999])
def test_a_listed_pump_for_which_nothing_is_chosen_is_reported(tmp_path, number):
    kb = () if number is None else own_rule(tmp_path, {"cycle": {"fact": "priced-cycle"}}, number)
    record = audit(PUMP, kb=kb, disable=PUMP_RULES)
    assert record.heat_pumps == ()
    assert "No rule chose the temperatures of Heat pump" in told(record)


def test_an_open_exhaust_pressure_is_chosen_by_its_rule():
    data = document_of("cogeneration")
    del data["turbines"][0]["exhaust_pressure"]
    assert chosen_by(audit(data)) == {"exhaust-for-most-power"}
    record = audit(data, disable="exhaust-for-most-power")
    assert [turbine.kind for turbine in record.turbines] == ["gas"]
    assert "No rule chose the exhaust pressure" in told(record)


@pytest.mark.parametrize(("water", "expected"), [(20, "water"), (55, "water, then brine")])
def test_a_vessel_takes_the_cheapest_utility_that_keeps_the_approach(water, expected):
    vessel = {"name": "V", "mass": 900, "specific_heat": 4, "supply": 90, "target": 60}
    data = {
        "dt_min": 10,
        "batch": {"cycle": 8},
        "vessels": [vessel | {"start": 0, "stop": 4}],
        "utilities": [
            {"name": "brine", "supply": -10, "target": -5, "price": 90},
            {"name": "water", "supply": water, "target": water + 3, "price": 10},
        ],
    }
    used = [fact.values["utility"] for fact in audit(data).facts if fact.type == "vessel-alone"]
    assert used == [expected]
    assert "No rule chose the utility of V" in told(audit(data, disable="cheapest-vessel-utility"))


@pytest.mark.parametrize(
    ("name", "rule", "result"),
    [
        ("two-columns", "best-column-trial", "side-duty"),
        ("cold-distillation", "best-flat-load-move", "cold-ledge"),
    ],
)
def test_a_suggestion_goes_with_the_rule_that_chose_it(name, rule, result):
    def count(record):
        return sum(fact.type == result for fact in record.facts)

    assert rule in chosen_by(audited(name, "none"))
    assert count(audit(name, disable=rule)) < count(audited(name, "none"))


def test_of_two_changes_that_help_a_site_the_larger_saving_is_named():
    data = document_of("three-zone-site")
    data["streams"].append(
        {"name": "purge", "zone": "Reactors", "supply": 260, "target": 60, "cp": 5}
    )

    def named(record):
        return [fact.values["stream"] for fact in record.facts if fact.type == "site-change"]

    # Ten kelvin more raise 400 kW more steam from the effluent, and 50 kW from the purge.
    assert named(audit(data)) == ["effluent"]
    assert named(audit(data, disable="best-site-change")) == []

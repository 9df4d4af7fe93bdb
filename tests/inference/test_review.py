import re
from pathlib import Path

import pytest
import yaml

import pinchwise
from pinchwise.cli.main import main
from pinchwise.inference.knowledge import load_knowledge
from support.plants import audited

SHIPPED = load_knowledge()
FIRES = {"given": {"unit": {"role": "cooler", "duty": 900}}, "expect": {"kind": "advice"}}
SILENT = {"change": {"unit": {"duty": 500}}, "expect": "nothing"}
BIG_COOLER = {
    "id": "big-cooler",
    "title": "A cooler is large",
    "why": "Large coolers deserve a look.",
    "source": "Site practice",
    "when": {"unit": {"fact": "unit", "role": "cooler"}},
    "where": "unit.duty > 500",
    "then": {"fact": "finding", "subject": "unit.name", "kind": "advice"},
    "says": "A cooler is large.",
    "examples": [FIRES, SILENT],
}
GRADE = {"grade": {"means": "A grade", "fields": {"mark": "text"}, "says": "{{ mark }}"}}


@pytest.fixture
def check(tmp_path, capsys, monkeypatch):
    """Return the lines that `rules check` complains in, for a file of these rules."""
    from pinchwise.inference.review import checks

    real = checks.example_problems
    # The shipped examples are run once, elsewhere.
    monkeypatch.setattr(
        checks, "example_problems", lambda r, k: [] if r.topic != "own" else real(r, k)
    )

    def complaints(*rules, **sections):
        text = yaml.safe_dump({"rules": list(rules), **sections}, sort_keys=False)
        (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
        status = main(["rules", "check", "--kb", str(tmp_path)])
        lines = [line for line in capsys.readouterr().err.splitlines() if "own.yaml, line" in line]
        assert status == (2 if lines else 0)
        return "\n".join(lines)

    return complaints


def rule(name, **changes):
    whole = BIG_COOLER | {"id": name} | changes
    return {key: value for key, value in whole.items() if value is not None}


def grading(name, reads, gives):
    when = {"unit": {"fact": "unit"}} | ({"g": {"fact": "grade", "mark": reads}} if reads else {})
    return rule(name, when=when, then={"fact": "grade", "mark": gives})


def test_the_shipped_knowledge_and_a_sound_rule_pass(check):
    assert check(BIG_COOLER) == ""


def test_every_kind_of_fault_is_listed_in_one_run(check):
    found = check(
        BIG_COOLER,
        rule("copy"),
        rule("hearsay", where="unit.duty > 600", source=None),
        rule("untried", where="unit.duty > 700", examples=None),
        rule("absurd", where="unit.duty > 700 and unit.duty < 600"),
        fact_types=GRADE,
    )
    for complaint in (
        "rule copy is a duplicate of big-cooler",
        "rule hearsay has no source",
        "rule untried has no examples",
        "rule absurd is unreachable: no unit.duty can be > 700 and < 600",
        "the fact type 'grade' is unused",
    ):
        assert complaint in found


def pair(name, first, second, where, subject):
    when = {first: {"fact": "unit"}, second: {"fact": "unit"}}
    return rule(name, when=when, where=where, then=BIG_COOLER["then"] | {"subject": subject})


@pytest.mark.parametrize(
    ("where", "subject", "same"),
    [
        ("y.duty > 2 * x.duty and x.role == 'cooler'", "y.name", True),
        ("'cooler' == x.role and x.duty * 2.0 < y.duty", "y.name", True),
        ("y.duty >= 2 * x.duty and x.role == 'cooler'", "y.name", False),
        ("y.duty > 2 / x.duty and x.role == 'cooler'", "y.name", False),
        ("y.duty > 2 * x.duty and y.role == 'cooler'", "y.name", False),
        ("y.duty > 2 * x.duty and x.role == 'cooler'", "x.name", False),
    ],
)
def test_duplicates_are_told_by_their_logic(check, where, subject, same):
    original = pair("one", "a", "b", "a.duty > 2 * b.duty", "a.name")
    original["when"]["b"]["role"] = "cooler"
    found = check(original, pair("other", "x", "y", where, subject))
    assert ("rule other is a duplicate of one" in found) == same


def test_a_copy_of_a_shipped_rule_is_a_duplicate_unless_it_replaces_it(check):
    shipped = yaml.safe_load(
        (Path(__file__).parents[2] / "kb/pinch/rules/pinch-laws.yaml").read_bytes()
    )
    first = shipped["rules"][0]
    assert check(first) == ""
    assert f"rule mine is a duplicate of {first['id']}" in check(first | {"id": "mine"})


def test_a_blocker_makes_a_rule_different(check):
    blocked = rule("blocked", unless={"k": {"fact": "closed-unit", "unit": "unit.name"}})
    assert check(BIG_COOLER, blocked) == ""


@pytest.mark.parametrize(
    ("where", "reachable"),
    [
        ("unit.role == 'heater'", False),
        ("false", False),
        ("5 < unit.duty < 3", False),
        ("unit.duty >= 5 and unit.duty <= 5", True),
        ("unit.duty >= 5 and unit.duty <= 5 and unit.duty != 5", False),
        ("unit.duty > 5 and unit.duty < 5.001", True),
        ("unit.name != 'A' and unit.name != 'B'", True),
        ("unit.name == 'A' and unit.name == 'B'", False),
    ],
)
def test_conditions_that_nothing_can_meet(check, where, reachable):
    assert ("unreachable" not in check(rule("mine", where=where))) == reachable


def test_reach_follows_the_values_along_a_chain(check):
    chain = [grading("third", "B", "C"), grading("second", "A", "B"), grading("first", None, "A")]
    loop = [grading("egg", "X", "Y"), grading("hen", "Y", "X")]
    found = check(*chain, *loop, fact_types=GRADE)
    assert re.findall(r"rule (\w+) is unreachable", found) == ["egg", "hen"]
    assert "makes a 'grade' fact with mark == 'X'" in found


def test_only_a_table_can_give_a_fact_of_ones_own(check):
    types = {"grade": GRADE["grade"] | {"given": True}}
    assert "unreachable" in check(grading("mine", "A", "B"), fact_types=types)
    tables = [{"source": "Site practice", "facts": [{"fact": "grade", "mark": "A"}]}]
    assert "unreachable" not in check(grading("mine", "A", "B"), fact_types=GRADE, tables=tables)


def test_both_kinds_of_example_are_asked_for(check):
    assert "no example in which it stays silent" in check(rule("mine", examples=[FIRES]))
    never = {"given": {}, "expect": "nothing"}
    assert "no example in which it fires" in check(rule("mine", examples=[never]))


def test_a_misspelt_threshold_or_default_is_not_passed_over(check):
    entry = {"value": 5, "unit": "K", "means": "A limit", "source": "Site practice"}
    found = check(thresholds={"wide-spann": entry}, defaults={"dtmin": entry})
    assert "threshold 'wide-spann' is unused. Did you mean 'wide-span'?" in found
    assert "default 'dtmin' is unused. Did you mean 'dt-min'?" in found


def test_an_audit_refuses_a_rule_without_a_source(check, tmp_path):
    check(rule("hearsay", source=None))
    with pytest.raises(pinchwise.InputError, match="hearsay has no source"):
        pinchwise.audit(pinchwise.load("pitch-plant"), kb=tmp_path / "own.yaml", effort="none")


def test_the_engine_names_all_that_the_declarations_credit_it_with():
    engine = Path(pinchwise.__file__).parent
    source = " ".join(path.read_text(encoding="utf-8") for path in engine.rglob("*.py"))
    named = set(re.findall(r'"([a-z][a-z0-9-]*)"', source))
    read_by_calculations = {name for c in SHIPPED.calculations.values() for name in c.thresholds}
    assert {name for name, kind in SHIPPED.types.items() if kind.given} <= named
    assert read_by_calculations <= named & set(SHIPPED.thresholds)
    assert set(re.findall(r'threshold\("([a-z-]+)"\)', source)) <= read_by_calculations


def test_a_calculation_cites_its_thresholds_and_only_declared_facts_are_given():
    record = audited("pitch-plant", "none")
    facts = {fact.id: fact for fact in record.facts}
    (step,) = (step for step in record.trace if step.calculation == "target-shells")
    cited = {
        facts[name].values["name"] for name in step.premises if facts[name].type == "threshold"
    }
    assert cited == {"shell-xp", "least-ft", "target-shell-area"}
    tabled = {fact.type for fact in SHIPPED.standing}
    assert all(SHIPPED.types[f.type].given or f.type in tabled for f in record.facts if f.given)

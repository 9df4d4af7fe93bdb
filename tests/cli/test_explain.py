import pytest

import pinchwise
from pinchwise.cli.main import main
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.inference.why_not import find_obstacle
from support.plants import audited, case_from, document_of
from support.reporting import two_reactors

OWN_RULE = """
- id: giant-unit
  title: A unit is very large
  why: It is hard to clean.
  source: Site practice
  when: {unit: {fact: rating}}
  where: unit.duty > 5000
  then: {fact: finding, subject: unit.unit, kind: advice}
  says: "{{ unit.unit }} is very large."
"""


@pytest.fixture
def explain(tmp_path, capsys):
    def run(*arguments, record=None, status=0):
        (tmp_path / "audit.json").write_text((record or two_reactors()).to_json(), encoding="utf-8")
        assert main(["explain", str(tmp_path / "audit.json"), *arguments]) == status
        printed = capsys.readouterr()
        return " ".join((printed.err if status else printed.out).split())

    return run


def test_a_finding_is_a_chain_from_the_case_to_its_rule(explain):
    text = explain("F1", "--steps").partition("How it was reached")[2]
    chain = [
        "H2 is a hot stream from 130 °C to 40 °C, with 3,600 kW. [two-reactor-plant.yaml, line",
        "H2 goes from 130 °C to 49 °C",
        "E2 carries 240 kW across the pinch",
        "31,200 USD a year",
        "by rule no-cross-pinch-exchange (Smith",
        "Remedy:",
    ]
    positions = [text.index(link) for link in chain]
    assert positions == sorted(positions)


def test_a_proposal_and_its_changes_name_the_rules_that_licensed_them(explain):
    record = two_reactors()
    best = next(proposal for proposal in record.proposals if proposal.id == record.recommended)
    whole = explain(best.id, "--steps")
    assert f"{best.id} is recommended" in whole
    for change in best.changes:
        licence = f"by rule {record.trace[change.step - 1].rule} "
        assert licence in explain(change.id, "--steps")
        assert licence in whole


def test_units_steps_and_facts_are_explained(explain):
    stream = next(fact for fact in two_reactors().facts if fact.type == "stream")
    assert "from 180 °C to 80 °C, with 2,000 kW. Given in two-reactor-plant" in explain(stream.id)
    assert "at least 960 kW of heating" in explain("1")
    assert "C3 from 60 °C to 85 °C" in explain("E1")


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["no-cross-pinch-exchange"], ["It fired", "E2 spends 240 kW"]),
        (["no-cross-pinch-exchange", "E1"], ["did not fire for E1", "type 'crossing'"]),
        (["no-cooler-above-pinch"], ["with role = cooler", "Nearest: The exchanger E2"]),
        (["approach-violation"], ["failed: unit.approach < unit.design_approach", "In E2"]),
        (["approach-violation", "E1"], ["unit.approach = 20 K", "unit.design_approach = 10 K"]),
        (["area-too-small"], ["not assessed", "the areas of the existing units"]),
    ],
)
def test_a_rule_says_where_it_stopped(explain, arguments, expected):
    text = explain(*arguments)
    assert [part for part in expected if part not in text] == []


def test_the_fact_that_blocks_a_rule_is_named(explain):
    record = two_reactors()
    second = next(p for p in record.proposals if p.id != record.recommended and p.npv > 0)
    assert "Blocked by: A plan of P" in explain("recommend-highest-npv", second.id)


def test_a_forbidden_match_is_explained(explain):
    document = document_of("two-reactor-plant") | {"retrofit": {"forbidden": [["H2", "C3"]]}}
    record = pinchwise.audit(case_from(document), effort="none")
    assert "forbid" in explain("--match", "H2", "C3", record=record)


def test_a_match_is_priced_in_the_readers_units(explain):
    text = explain("--match", "H2", "C3", "--units", "us")
    assert "MMBtu/h" in text
    assert " kW" not in text


def test_a_disabled_rule_says_so(explain):
    record = pinchwise.audit(pinchwise.load("pitch-plant"), effort="none", disable="pinch-found")
    assert "it was disabled" in explain("pinch-found", record=record)


def test_explanations_follow_the_units_of_the_case(explain):
    case = case_from(document_of("two-reactor-plant") | {"report": {"units": "us"}})
    record = pinchwise.audit(case, effort="none")
    assert "unit.approach = 36 °F" in explain("approach-violation", "E1", record=record)


def test_a_rule_of_ones_own_needs_its_folder(explain, tmp_path):
    folder = tmp_path / "kb"
    folder.mkdir()
    (folder / "site.yaml").write_text(OWN_RULE)
    record = pinchwise.audit(pinchwise.load("two-reactor-plant"), kb=folder, effort="none")
    assert "same --kb folders" in explain("giant-unit", record=record, status=2)
    text = explain("giant-unit", "--kb", str(folder), record=record)
    assert text.index("unit.duty = 3,240 kW") < text.index("unit.duty = 2,000 kW")


@pytest.mark.parametrize("plant", ["two-reactor-plant", "aromatics-plant", "fcc-unit"])
def test_the_replay_agrees_with_the_engine_on_every_rule(plant):
    record = two_reactors() if plant == "two-reactor-plant" else audited(plant, "none")
    rules = [rule for rule in load_knowledge().rules.values() if not rule.in_search]
    replayed = {rule.id for rule in rules if find_obstacle(rule, record.facts) is None}
    assert replayed == {rule.id for rule in rules if record.rules[rule.id].outcome == "fired"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["aproach-violation"], "Did you mean 'approach-violation'?"),
        (["99999"], "'99999' is no finding"),
        (["approach-violation", "E99"], "'E99' is no unit"),
        (["F1", "E1"], "only a rule takes a subject"),
        ([], "give either an ID"),
        (["F1", "--match", "H1", "C3"], "give either an ID"),
    ],
)
def test_an_unknown_name_is_bad_input(explain, arguments, message):
    assert message in explain(*arguments, status=2)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot be read"),
        (b"streams: []", "is no audit record"),
        (b'{"format": 1}', "is no audit record"),
        (b'{"format": 2}', "Upgrade pinchwise"),
    ],
)
def test_a_file_that_is_no_record_is_bad_input(tmp_path, capsys, content, message):
    if content:
        (tmp_path / "audit.json").write_bytes(content)
    assert main(["explain", str(tmp_path), "F1"]) == 2
    assert message in capsys.readouterr().err


def test_every_short_answer_is_under_thirty_lines(tmp_path, capsys):
    record = two_reactors()
    (tmp_path / "audit.json").write_text(record.to_json(), encoding="utf-8")
    best = next(proposal for proposal in record.proposals if proposal.id == record.recommended)
    for item in (*record.proposals, *best.changes, record.findings[0]):
        assert main(["explain", str(tmp_path), item.id]) == 0
        assert 3 < len(capsys.readouterr().out.splitlines()) < 30


def test_a_proposal_is_explained_by_what_why_worth_and_verdict(explain):
    text = explain(two_reactors().recommended)
    assert all(part in text for part in ("What:", "Why:", "Worth:", "[rule recommend-"))

"""Precedents from the shipped plants and from an auditor's own folder."""

import json
import re
from functools import cache
from pathlib import Path

import pytest
import yaml
from pytest import approx

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.main import main
from pinchwise.readers.case_base import read_entries
from pinchwise.readers.sections.outcome import OUTCOME_KEYS, PROJECT_KEYS
from support.plants import audited, case_from, document_of
from support.reporting import pages_of, words_of
from support.retrofits import best_of, two_streams

MANUAL = (Path(__file__).parents[3] / "docs/guide/case-base.md").read_text("utf-8")
BUILT = {"work": "One <b>plate</b> unit", "year": 2026, "capital": "61 kEUR", "payback": "8 months"}


@pytest.fixture
def run(capsys):
    def command(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return command


def dairy(scale=1, **more):
    data = two_streams(name="Secret Dairy", sector="dairy", source="Secret logs") | more
    for key in ("streams", "exchangers"):
        data[key] = [entry | {"duty": scale * entry["duty"]} for entry in data[key]]
    return data


def written(path, data):
    path.parent.mkdir(exist_ok=True)
    path.write_text(yaml.safe_dump(data), encoding="utf-8")
    return path


def audit(data, **options):
    return pinchwise.audit(case_from(data), effort="none", **options)


def next_client():
    costs = two_streams()["costs"] | {"currency": "GBP"}
    return dairy(2, name="Next client", source="Its own logs", costs=costs)


@cache
def finished():
    report = {"client": "Secret Ltd", "date": "2025-03-31", "logo": "logo.png"}
    return pinchwise.audit(case_from(dairy(report=report)), effort="quick")


@pytest.fixture
def record_file(tmp_path):
    (path := tmp_path / "audit.json").write_text(finished().to_json(), encoding="utf-8")
    return path


def test_a_crude_train_finds_the_published_ones_by_rules_in_its_trace():
    record = audited("crude-survey", "none")
    first, second = record.precedents[:2]
    assert (first.id, second.id) == ("crude-preheat-train", "crude-unit-kremenchug")
    assert "coolers work above the pinch" in first.shared_findings
    assert (second.likeness.findings, second.findings_only_here) == (None, ())
    assert (second.proposed.payback, second.proposed.capital) == (approx(10 / 12, abs=1e-3), None)
    assert record.trace[first.step - 1].rule == "report-precedent"
    assert first.name in {f.values["name"] for f in record.facts if f.type == "precedent-work"}


def test_a_plant_is_not_its_own_precedent_under_any_name_but_its_bigger_twin_is():
    data = document_of("pitch-plant") | {"name": "Another name"}
    assert "pitch-plant" not in [each.id for each in audit(data).precedents]
    for key, field in (("streams", "cp"), ("exchangers", "duty")):
        data[key] = [entry | {field: 2 * entry[field]} for entry in data[key]]
    twin = audit(data).precedents[0]
    assert (twin.id, twin.size_ratio, twin.likeness.shape) == (
        "pitch-plant",
        approx(0.5),
        approx(1),
    )


def test_only_real_plants_can_be_precedents():
    entries = {entry.id: entry for entry in read_entries(case_format())}
    assert entries["crude-survey"].origin == "made-up"
    assert all((entry.origin == "plant") == bool(entry.profile) for entry in entries.values())


def test_similar_says_so_where_nothing_is_alike_or_can_be(run):
    assert (
        "No plant of the case base is much like" in run("cases", "similar", "cold-distillation")[1]
    )
    status, _, err = run("cases", "similar", "batch-plant")
    assert (status, "all the time" in err) == (2, True)


def test_an_added_audit_becomes_a_precedent_without_its_clients_name(run, record_file, tmp_path):
    ours, best = tmp_path / "ours", best_of(finished())
    assert run("cases", "add", record_file, "--casebase", ours, "--title", "A dairy")[::2] == (
        0,
        "",
    )
    record = audit(next_client(), casebase=ours)
    found = record.precedents[0]
    assert (found.id, found.own, found.currency, found.built) == ("a-dairy", True, "EUR", None)
    assert (found.proposed.capital, found.proposed.year) == (round(best.capital), 2025)
    assert found.proposed.work.startswith("Add 1 unit")
    assert found.likeness.findings == 1
    assert not re.search(f"secret|{re.escape(str(tmp_path))}", record.to_json(), re.IGNORECASE)
    assert re.search(r"a-dairy +dairy +A dairy", run("cases", "list", "--casebase", ours)[1])
    shown = run("cases", "show", "a-dairy", "--casebase", ours)[1]
    assert case_from(shown).streams == case_from(dairy()).streams
    noted = shown.replace("  # built", "  built").replace("  #   ", "    ")
    assert case_from(noted).outcome.built.work.startswith("What was built")
    assert "a-dairy" not in run("cases", "similar", "a-dairy", "--casebase", ours, "--json")[1]


def test_adding_warns_of_the_name_and_never_overwrites(run, record_file, tmp_path):
    ours = tmp_path / "ours"
    assert "may now name 'Secret Dairy'" in run("cases", "add", tmp_path, "--casebase", ours)[2]
    (ours / "secret-dairy.yaml").write_text("mine")
    for title in ("Secret dairy!", "Pitch plant", " "):
        assert run("cases", "add", record_file, "--casebase", ours, "--title", title)[0] == 2
    assert [path.read_text() for path in ours.iterdir()] == ["mine"]
    assert "cannot be a case base" in run("cases", "add", tmp_path, "--casebase", record_file)[2]


def test_a_made_up_plant_is_not_added(run, tmp_path):
    (tmp_path / "audit.json").write_text(audited("crude-survey", "none").to_json(), "utf-8")
    status, _, err = run("cases", "add", tmp_path, "--casebase", tmp_path / "ours")
    assert (status, "origin: made-up" in err, (tmp_path / "ours").exists()) == (2, True, False)


def test_what_was_built_stands_apart_in_its_own_money_and_stays_text(run, tmp_path):
    outcome = {"proposed": {"work": "Two units", "saving": -5000}, "built": BUILT}
    written(tmp_path / "ours" / "a.yaml", dairy(name="A & B", sector="<i>x", outcome=outcome))
    data = next_client() | {"sector": "<i>x"}
    html = pages_of(audit(data, casebase=tmp_path / "ours")).html("screen")
    section = re.search(r'<section id="precedents".*?</section>', html, re.DOTALL)[0]
    assert "One &lt;b&gt;plate&lt;/b&gt; unit" in section and "<i>x" not in section
    assert "not a promise" in words_of(section) and "GBP" not in section
    plant = written(tmp_path / "next.yaml", data)
    text = " ".join(run("cases", "similar", plant, "--casebase", tmp_path / "ours")[1].split())
    assert (
        "Built in 2026: One <b>plate</b> unit. Cost 61,000 EUR, payback within 8 months. "
        "Not known: saving. Proposed: Two units. Saving -5,000 EUR a year."
    ) in text


def test_a_plant_that_no_rule_admits_stays_nameless(run, tmp_path):
    ours = tmp_path / "ours"
    written(ours / "secret-one.yaml", dairy())
    written(ours / "secret-two.yaml", dairy(3, outcome={"built": BUILT}))
    written(ours / "secret-toy.yaml", dairy(4, origin="made-up", outcome={"built": BUILT}))
    assert [each.id for each in audit(next_client(), casebase=ours).precedents if each.own] == [
        "secret-two"
    ]
    record = audit(next_client(), casebase=ours, disable="report-precedent")
    assert record.precedents == () and "secret" not in record.to_json().casefold()
    plant = written(tmp_path / "next.yaml", next_client())
    listed = json.loads(run("cases", "similar", plant, "--casebase", ours, "--json")[1])
    assert [p["id"] for p in listed["precedents"] if p["own"]] == ["secret-two", "secret-one"]


def test_the_bar_is_a_threshold_of_the_knowledge_base(tmp_path):
    bar = {"thresholds": {"alike-overall": {"value": 0.99, "source": "Ours"}}}
    case = pinchwise.load("crude-unit-kremenchug")
    assert audited("crude-unit-kremenchug", "none").precedents
    kb = written(tmp_path / "bar.yaml", bar)
    assert pinchwise.audit(case, effort="none", kb=kb).precedents == ()


@pytest.mark.parametrize(
    ("file", "outcome", "complaint"),
    [
        ("a.yaml", {"built": {"capital": 5}}, r"line \d+: the built outcome has no 'work'"),
        ("a.yaml", {"bilt": BUILT}, r"line \d+: .*Did you mean 'built'"),
        ("a.yaml", {"built": BUILT | {"year": 26}}, r"line \d+, year: 26 is no year"),
        ("a.yaml", {"built": BUILT | {"capital": "5 USD"}}, r"line \d+, capital: .* is in USD"),
        ("a.yaml", {"findings": "many"}, r"line \d+, findings: .*needs a list"),
        ("pitch-plant.yaml", {}, "Rename this file"),
    ],
)
def test_a_bad_file_in_the_folder_is_located(tmp_path, file, outcome, complaint):
    path = written(tmp_path / file, dairy(outcome=outcome))
    with pytest.raises(pinchwise.InputError, match=f"{re.escape(str(path))}.*{complaint}"):
        read_entries(case_format(), tmp_path)


def test_a_missing_folder_is_refused_before_anything_is_written(run, tmp_path):
    arguments = ("pitch-plant", "-o", tmp_path / "out", "--casebase", tmp_path / "nowhere")
    status, _, err = run("audit", *arguments)
    assert (status, "cannot be read as a case base" in err, [*tmp_path.iterdir()]) == (2, True, [])


def test_the_manual_names_every_key_and_its_example_loads():
    assert [key for key in (*OUTCOME_KEYS, *PROJECT_KEYS) if f"`{key}`" not in MANUAL] == []
    example = yaml.safe_load(re.search(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[1])
    assert case_from(dairy() | example).outcome.built.payback == approx(8 / 12)


def test_two_files_of_one_plant_are_one_precedent_and_what_was_built_wins(tmp_path):
    written(tmp_path / "a.yaml", dairy(name="Audited", outcome={"proposed": {"work": "Two units"}}))
    written(tmp_path / "b.yaml", dairy(name="Revisited", outcome={"built": BUILT}))
    found = audit(next_client(), casebase=tmp_path).precedents
    assert [each.name for each in found if each.own] == ["Revisited"]

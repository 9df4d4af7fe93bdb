"""What a release offered or stored still works. Never edit surface.txt or a stored file to pass."""

import json

import pytest
import yaml

import pinchwise
from pinchwise.auditing.record_file import read_record
from pinchwise.cli.main import main
from pinchwise.documents.shipped import shipped_folder
from pinchwise.inference.knowledge import load_knowledge
from released.freeze import HERE, RECORDED, promised, surface
from support.plants import audited
from support.reporting import pages_of, words_of


@pytest.fixture(params=sorted(HERE.glob("[0-9]*")), ids=lambda path: path.name)
def stored(request):
    return request.param


def lost(old, new, path=""):
    """Yield the paths of the values of `old` that `new` lacks or has changed."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from lost(value, new.get(str(key)), f"{path}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from lost(*pair, f"{path}[{index}]")
    elif old != new and str(old) != new:
        yield path


def test_no_public_name_is_gone():
    today, before = surface(), promised()
    assert len(before) > 100
    gone = {thing: names - today.get(thing, set()) for thing, names in before.items()}
    assert {thing: names for thing, names in gone.items() if names} == {}


def test_a_fact_type_has_gained_only_fields_with_defaults():
    # A stored rule that concludes such a fact cannot give a field that came later.
    before, types = promised(), load_knowledge().types.values()
    released = (kind for kind in types if f"fact {kind.name}" in before)
    gained = {
        k.name: k.fields.keys() - before[f"fact {k.name}"] - k.defaults.keys() for k in released
    }
    assert {name: fields for name, fields in gained.items() if fields} == {}


def test_the_prefix_of_users_own_names_stays_free():
    today = surface()
    names = (
        {thing.removeprefix("fact ") for thing in today}
        | today["rules"]
        | today["thresholds"]
        | today["defaults"]
    )
    assert not any(name.startswith("my-") for name in names)


def test_stored_cases_open_whole(stored):
    paths = sorted((stored / "cases").iterdir())
    assert {path.suffix for path in paths} == {".yaml", ".xlsx"}
    for path in paths:
        case = pinchwise.load(path)
        assert not any("not read" in notice.text.casefold() for notice in case.notices)
        if path.suffix == ".yaml":
            assert list(lost(yaml.safe_load(path.read_bytes()), case.document)) == [], path.name


def test_a_stored_rule_file_fires(stored):
    case = pinchwise.load(stored / "cases" / "aromatics-plant.yaml")
    record = pinchwise.audit(case, kb=stored / "kb", effort="none")
    (own,) = (rule for rule in record.rules.values() if rule.topic == "rules")
    assert own.outcome == "fired"


def test_stored_records_open_whole_and_explain_themselves(stored, capsys):
    paths = sorted((stored / "records").iterdir())
    assert paths
    for path in paths:
        record = read_record(path)
        assert list(lost(json.loads(path.read_bytes()), record.to_dict())) == [], path.name
        assert main(["explain", str(path), "F1"]) == 0
        assert record.findings[0].rule in capsys.readouterr().out


def test_a_stored_case_base_is_listed(stored, capsys):
    assert main(["cases", "list", "--json", "--casebase", str(stored / "casebase")]) == 0
    own = [case for case in json.loads(capsys.readouterr().out)["cases"] if case["own"]]
    assert [(case["name"], case["units"]) for case in own] == [("A tar works", 6)]


def test_every_file_of_a_stored_style_still_replaces_one(stored):
    def files(root):
        return {path.relative_to(root) for path in root.rglob("*") if path.is_file()}

    assert files(stored / "style") - files(shipped_folder("reports")) == set()


@pytest.mark.parametrize("form", ["screen", "print", "short"])
def test_a_stored_style_renders_todays_records(stored, form):
    for name in (*RECORDED, "two-columns", "titanium-dioxide-heat-pump", "sugar-factory-heaters"):
        record = audited(name, "quick" if name == "pitch-plant" else "none")
        text = words_of(pages_of(record, style=stored / "style").html(form))
        assert record.name in text
        assert all(measure.id in text for measure in record.measures if measure.recommended)

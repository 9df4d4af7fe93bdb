"""What a release offered or stored still works. Never edit surface.txt or an archive to pass."""

import json
import zipfile

import pytest
import yaml

import pinchwise
from pinchwise.auditing.record_file import read_record
from pinchwise.cli.main import main
from released.freeze import HERE, promised, surface


@pytest.fixture(scope="module", params=sorted(HERE.glob("*.zip")), ids=lambda path: path.stem)
def stored(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with zipfile.ZipFile(request.param) as archive:
        archive.extractall(folder)
    return folder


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


def test_no_fact_type_has_gained_a_field():
    # A stored rule that concludes such a fact must give every field. Declare a new type instead.
    today = surface()
    assert [
        t for t, names in promised().items() if t.startswith("fact ") and today[t] - names
    ] == []


def test_the_prefix_of_users_own_names_stays_free():
    today = surface()
    names = {thing.removeprefix("fact ") for thing in today} | today["rules"] | today["thresholds"]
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

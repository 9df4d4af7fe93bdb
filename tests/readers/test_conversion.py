"""Every form of a case is the same case, and converting loses nothing."""

import random
import zipfile

import openpyxl
import pytest

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.main import main
from pinchwise.documents.workbooks.reading import read_workbook
from pinchwise.documents.yaml_file import yaml_text
from pinchwise.readers.case_format import CaseFormat, TopicSection
from pinchwise.readers.conversion import write_case
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sources import case_base
from pinchwise.readers.tables import document as tables
from pinchwise.readers.tables.workbook_output import Guidance
from pinchwise.readers.tables.writing import sheets_of
from support.plants import random_plant
from support.sheets import write_sheets

EVERY_KEY = """\
format: 1
name: "=HYPERLINK(1)"
source: 2011, tables 1,5
sector: a_x000D_b
notes: "Two lines,\\n  the second indented "
expected: {a: {b: [1, 2.5, null], "x.y": "007"}, 12: true, sum: 0.30000000000000004, no: null}
dt_min: 18 °F
ambient: 20
hours: 7000
streams:
  - {name: "01", supply: 150, target: 100, cp: 10 kW/K, flow: 4, zone: 1.10, material: SS 3.16,
     soft_target: [90, 105], dt_contribution: 4, notes: {by: "-"}}
  - name: Total
    h: 0.5
    segments: [{supply: 40, target: 60, duty: 0.125 MW}, {supply: 60, target: 90, duty: 575, h: 1}]
utilities:
  - {name: "@steam", kind: hot, pressure: 3 barg, fuel_price: 30 EUR/MWh, efficiency: 0.9, co2: 0.2}
exchangers:
  - {name: "E, 1", hot: "01", cold: Total, duty: 500, area: 50, u: 0.3, u_clean: 0.4,
     enhancement: {gain: 0.3, cost: 900}, cleaning: {gain: 10 %, cost: 100}}
  - {name: "2", hot: "@steam", cold: Total, duty: 200}
order:
  Total: [{split: [{fraction: 0.9, path: ["E, 1"]}, {fraction: 0.1, path: []}]}, "2"]
uncertainty: {temperature: 0.5, flow: 2 %, duty: 0.04}
costs:
  currency: EUR
  new_exchanger: {fixed: 5000, per_area: 300, exponent: 0.87}
  added_area: {per_area: 200}
  resequence: 1
  repipe: 2
  split: 3
  annual_factor: 0.2
  materials: {SS 3.16: {new_exchanger: {per_area: 900}}}
  piping: [{between: ["1.10", Total], cost: 700}]
retrofit: {min_approach: 5, max_payback: 2, max_investment: 1e6, max_changes: 3, keep_units: ["2"],
  keep_streams: ["01"], forbidden: [["01", Total]], max_added_area: {"E, 1": 20}}
periods:
  - {name: "1", hours: 7000, notes: usual}
  - name: "=winter"
    hours: 0
    streams: {"01": {rate: 80 %, supply: 155}}
    utilities: {"@steam": {fuel_price: 35 EUR/MWh}}
    order: {Total: [{split: [{fraction: 0.8, path: ["E, 1"]}, {fraction: 0.2, path: []}]}, "2"]}
report: {client: "1,000", site: n/a, auditor: "true", date: 2026-03-31, logo: a.png, units: us}
"""


def converted(source, path):
    assert main(["convert", str(source), str(path)]) == 0
    return path


def assert_round_trip(source, folder):
    again = case = pinchwise.load(source)
    for path in (folder / "there.xlsx", folder / "back.yaml"):
        write_case(again.document, path, case_format())
        again = pinchwise.load(path)
        assert again.document == case.document
        assert again == case
        assert [n.text for n in again.notices] == [n.text for n in case.notices]


def test_every_key_survives_and_text_stays_text(tmp_path):
    (source := tmp_path / "case.yaml").write_text(EVERY_KEY, encoding="utf-8")
    # Sections that need a plant of their own make the trip with the case base, below.
    documents = [pinchwise.load(each).document for each in (source, *case_base())]
    assert set().union(*documents) == set(case_format().keys)
    assert_round_trip(source, tmp_path)
    with zipfile.ZipFile(tmp_path / "there.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


@pytest.mark.parametrize("name", case_base())
def test_the_case_base_survives(tmp_path, name):
    assert_round_trip(name, tmp_path)


@pytest.mark.parametrize("seed", range(25))
def test_any_text_survives(tmp_path, seed):
    rng = random.Random(seed)
    pieces = [
        "1",
        "0",
        ",",
        ".",
        " ",
        "-",
        '"',
        "[",
        "]",
        "=",
        "é",
        "\n",
        "\r",
        "\t",
        "\xa0",
        "Sum",
        "kW",
        "±",
        "null",
        ": ",
        "#",
    ]
    texts = ["".join(rng.choices(pieces, k=rng.randint(1, 4))) for _ in range(8)]
    names = [text if text.strip() else "S" for text in texts[:3]]
    streams = [
        {
            "name": name,
            "supply": 9 - at,
            "target": 8 - at,
            "cp": rng.random(),
            "notes": texts[at + 3],
        }
        for at, name in enumerate([*names, names[-1]])
    ]
    data = {
        "name": names[0],
        "streams": streams,
        "notes": texts[7],
        "expected": dict.fromkeys(texts, texts[6]),
    }
    (source := tmp_path / "case.yaml").write_text(yaml_text(data), encoding="utf-8")
    assert pinchwise.load(source).document == {"format": 1} | data
    assert_round_trip(source, tmp_path)


@pytest.mark.parametrize("seed", range(4))
def test_all_forms_give_the_same_audit(tmp_path, seed):
    (source := tmp_path / "plant.yaml").write_text(
        yaml_text(random_plant(seed, streams=4) | {"name": "Plant"})
    )
    workbook = converted(source, tmp_path / "plant.xlsx")
    sheets = {sheet.name: sheet.rows for sheet in read_workbook(workbook)}
    others = [write_sheets(tmp_path / f"other{suffix}", sheets) for suffix in (".xls", ".ods", "")]
    others.append(converted(workbook, tmp_path / "back.yaml"))
    first, *cases = map(pinchwise.load, (source, workbook, *others))
    assert [(case, case.document) for case in cases] == [(first, first.document)] * 5
    # Equal cases differ only in their places, so each seed audits one of the other forms.
    records = [pinchwise.audit(case, effort="none") for case in (first, cases[seed])]
    for part in ("targets", "existing", "findings", "assumptions", "case"):
        assert getattr(records[1], part) == getattr(records[0], part)


def test_a_new_section_needs_no_workbook_code():
    extended = CaseFormat((TopicSection(("kilns", "weather"), lambda root, case, log: case),))
    data = dict(pinchwise.load("pitch-plant").document)
    data |= {"kilns": [{"name": "K1", "mass": "2 t", "steps": [1, 2]}], "weather": {"wind": 3}}
    sheets = sheets_of(data, Guidance(), extended)
    assert "kilns" in [sheet.name for sheet in sheets]
    assert tables.read_sheets(sheets, "a.xlsx", extended, ReadingLog())[0].plain() == data


def test_both_templates_are_one_sound_case(tmp_path):
    paths = [tmp_path / name for name in ("a.yaml", "a.xlsx")]
    assert [main(["template", str(path)]) for path in paths] == [0, 0]
    written, workbook = map(pinchwise.load, paths)
    assert written == workbook and workbook.notices == ()
    assert "#" in paths[0].read_text(encoding="utf-8")
    assert "vent" in openpyxl.load_workbook(paths[1])["streams"]["E1"].comment.text


@pytest.mark.parametrize("command", [["template"], ["convert", "pitch-plant"]])
def test_nothing_is_overwritten_or_half_written(tmp_path, capsys, command):
    (kept := tmp_path / "mine.xlsx").write_text("mine")
    for path in (kept, tmp_path / "a.pdf", tmp_path / "no" / "a.yaml"):
        assert main([*command, str(path)]) == 2
        assert capsys.readouterr().err.startswith(str(path))
    assert list(tmp_path.iterdir()) == [kept] and kept.read_text() == "mine"


def test_the_trace_cites_the_very_cell_of_each_setting(tmp_path):
    path = tmp_path / "plant.xlsx"
    assert main(["template", str(path)]) == 0
    rows = openpyxl.load_workbook(path)["settings"].iter_rows(max_col=1)
    cells = {key.value: f"cell B{key.row}," for (key,) in rows}
    facts = pinchwise.audit(pinchwise.load(path), effort="quick").facts
    cited = {fact.values["name"]: fact.source for fact in facts if fact.type == "setting"}
    for name, key in (
        ("dt-min", "dt_min"),
        ("years", "costs.years"),
        ("split-cost", "costs.split"),
    ):
        assert cells[key] in cited[name]
    assert "sector" in cells

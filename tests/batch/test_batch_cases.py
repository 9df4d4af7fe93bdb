"""Reading and reporting batch plants, heaters and evaporators."""

import re
from pathlib import Path

import pytest

import pinchwise
from pinchwise.readers import batch, evaporator, steam_heaters
from pinchwise.readers.conversion import write_case
from pinchwise.readers.record_file import read_record
from pinchwise.report.workbook import workbook
from plants import audited, case_from, document_of
from reporting import pages_of, words_of

BATCH, SUGAR = "batch-plant", "sugar-factory-heaters"
DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("name", [BATCH, SUGAR])
def test_a_workbook_holds_the_same_case(name, tmp_path):
    case = pinchwise.load(name)
    write_case(case.document, tmp_path / "case.xlsx")
    assert pinchwise.load(tmp_path / "case.xlsx") == case


@pytest.mark.parametrize(
    ("name", "words"),
    [
        (BATCH, ("Time-event chart", "Still to Reactor 1: the stored scheme", "lb")),
        (SUGAR, ("Effectiveness against pressure drop", "Bleed to move", "psi")),
    ],
)
def test_the_report_has_the_topic_and_no_steady_section(name, words, tmp_path):
    (tmp_path / "audit.json").write_text(audited(name, "none").to_json(), encoding="utf-8")
    pages = pages_of(read_record(tmp_path), "us")
    text = words_of(pages.html("screen"))
    assert all(word in text for word in words)
    assert "Where the plant stands" not in text
    assert workbook(pages.record, pages.display, pages.style)


@pytest.mark.parametrize(
    ("page", "keys"),
    [
        ("batch", (*batch.BATCH_KEYS, *batch.VESSEL_KEYS, *batch.STEP_KEYS)),
        ("steam-heaters", (*evaporator.EVAPORATOR_KEYS, *evaporator.BLEED_KEYS)),
        ("steam-heaters", (*steam_heaters.HEATER_KEYS, *steam_heaters.MODEL_KEYS)),
    ],
)
def test_the_manual_names_every_key_and_its_example_loads(page, keys):
    text = (DOCS / f"{page}.md").read_text("utf-8")
    assert [key for key in keys if f"`{key}`" not in text] == []
    assert case_from(re.findall(r"```yaml\n(.*?)```", text, re.DOTALL)[0]).utilities


@pytest.mark.parametrize(
    ("name", "section", "change", "complaint"),
    [
        (BATCH, "vessels", {"target": 15}, "needs a cold utility below"),
        (BATCH, "vessels", {"utility": "watr"}, "no utility of the case"),
        (BATCH, "vessels", {"utility": "steam"}, "steam is none"),
        (BATCH, "vessels", {"contents": "confined"}, "cannot reach an exchanger"),
        (BATCH, "vessels", {"name": "Still"}, "listed twice"),
        (BATCH, "vessels", {"mass": 0}, "at least"),
        (SUGAR, "bleeds", {"effect": 6}, "the evaporator has 5"),
        (SUGAR, "bleeds", {"target": 130}, "with vapour of 127"),
        (SUGAR, "bleeds", {"duty": 90_000}, "bleeds alone evaporate"),
        (SUGAR, "steam_heaters", {"supply": 107}, "Give it hotter steam"),
        (SUGAR, "steam_heaters", {"top_up_effect": 4}, "must be hotter"),
        (SUGAR, "steam_heaters", {"utility": "exhaust steam"}, "either an 'effect' or"),
        (SUGAR, "heater_models", {"heater": "Syrup"}, "which is no heater"),
        (SUGAR, "heater_models", {"diameter": 0.03}, "at least 0.5 mm"),
        (SUGAR, "heater_models", {"gap": 4}, "has no 'gap'"),
    ],
)
def test_bad_data_are_refused(name, section, change, complaint):
    document = document_of(name)
    document[section][0] |= change
    with pytest.raises(pinchwise.InputError, match=complaint):
        case_from(document)


def test_a_case_without_streams_has_no_targets():
    with pytest.raises(pinchwise.InputError, match="no streams"):
        pinchwise.targets(pinchwise.load(SUGAR))

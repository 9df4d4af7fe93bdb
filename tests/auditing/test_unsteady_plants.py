"""Reading and reporting batch plants, heaters and evaporators."""

import pytest

import pinchwise
from pinchwise.auditing.record_file import read_record
from pinchwise.auditing.registry import case_format, topic_sheets
from pinchwise.readers.conversion import write_case
from pinchwise.report.workbook import workbook
from support.plants import audited
from support.reporting import pages_of, words_of

BATCH, SUGAR = "batch-plant", "sugar-factory-heaters"


@pytest.mark.parametrize("name", [BATCH, SUGAR])
def test_a_workbook_holds_the_same_case(name, tmp_path):
    case = pinchwise.load(name)
    write_case(case.document, tmp_path / "case.xlsx", case_format())
    assert pinchwise.load(tmp_path / "case.xlsx") == case


@pytest.mark.parametrize(
    ("name", "words"),
    [
        (BATCH, ("Time-event chart", "Still to Reactor 1: the stored scheme", "lb")),
        (SUGAR, ("Effectiveness against pressure drop", "Bleed to move", "psi")),
    ],
)
def test_the_report_has_the_topic_and_rates_only_time_slices(name, words, tmp_path):
    (tmp_path / "audit.json").write_text(audited(name, "none").to_json(), encoding="utf-8")
    pages = pages_of(read_record(tmp_path), "us")
    text = words_of(pages.html("screen"))
    assert all(word in text for word in words)
    assert ("Where the plant stands" in text) == bool(pages.record.periods)
    assert workbook(pages.record, pages.display, pages.style, topic_sheets())


def test_a_case_without_streams_has_no_targets():
    with pytest.raises(pinchwise.InputError, match="no streams"):
        pinchwise.targets(pinchwise.load(SUGAR))

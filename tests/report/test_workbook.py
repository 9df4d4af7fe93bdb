import io

import openpyxl
import pytest

from pinchwise.auditing.registry import topic_sheets
from pinchwise.report.display import Display
from pinchwise.report.style import load_style
from pinchwise.report.workbook import workbook
from support.plants import audited
from support.reporting import AWKWARD, awkward_record, two_reactors


def book_of(record, units="si"):
    data = workbook(record, Display(record.currency, units), load_style(), topic_sheets())
    return openpyxl.load_workbook(io.BytesIO(data))


def rows_of(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_figures_are_numbers():
    book = book_of(two_reactors())
    assert [row["Duty [kW]"] for row in rows_of(book["Streams"])] == [2000, 3600, 3200, 3240]
    e2 = rows_of(book["Units before"])[1]
    assert (e2["Hot out [°C]"], e2["Across the pinch [kW]"]) == pytest.approx((49, 240))
    assert rows_of(book["Findings"])[0]["Cost [USD a year]"] == pytest.approx(31200)


def test_the_sheets_of_each_option_agree():
    book = book_of(two_reactors())
    options = rows_of(book["Options"])
    assert options
    for option in options:
        work, flows, units = (
            [row for row in rows_of(book[name]) if row["Option"] == option["Option"]]
            for name in ("Work lists", "Cash flows", "Units after")
        )
        assert sum(row["Cost [USD]"] for row in work) == pytest.approx(option["Investment [USD]"])
        assert flows[-1]["Discounted [USD]"] == pytest.approx(option["NPV [USD]"])
        assert sum(u["Duty after [kW]"] for u in units if u["Cold"] == "C3") == pytest.approx(3200)


def test_figures_follow_the_units():
    e2 = rows_of(book_of(two_reactors(), "us")["Units before"])[1]
    assert (e2["Hot in [°F]"], e2["Approach [°F]"]) == pytest.approx((266, 18))


def test_no_name_becomes_a_formula():
    cells = [cell for sheet in book_of(awkward_record()) for row in sheet for cell in row]
    assert set(AWKWARD.values()) <= {cell.value for cell in cells}
    formulas = [cell for cell in cells if cell.data_type == "f"]
    assert {cell.parent.title for cell in formulas} <= {"Plan"}
    assert not any(name in cell.value for cell in formulas for name in AWKWARD.values())


def test_no_sheet_is_empty():
    book = book_of(audited("two-reactor-plant", "none"))
    assert book.sheetnames[:5] == ["Summary", "Streams", "Utilities", "Units before", "Findings"]
    assert "Options" not in book.sheetnames
    assert all(sheet.max_row > 1 for sheet in book)

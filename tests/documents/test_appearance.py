"""A workbook is read as it shows, whichever program saved it and in whichever form."""

import openpyxl
import pytest
import xlsxwriter
from pytest import approx

import pinchwise
from support.binary_workbook import Error, Percent, write_xlsb
from support.saved_workbooks import FORMS, HEADER, SAVED, write_faulty, write_sound


def problems(path):
    with pytest.raises(pinchwise.InputError) as caught:
        pinchwise.load(path)
    return [str(problem) for problem in caught.value.problems]


@pytest.fixture(params=[*FORMS, "python"])
def saved(request, tmp_path):
    def path_of(name):
        if request.param != "python":
            return SAVED / f"{name}.{request.param}"
        {"sound": write_sound, "faulty": write_faulty}[name](path := tmp_path / "a.xlsx")
        return path

    return path_of


def test_formats_and_merged_cells_count_as_they_show(saved):
    case = pinchwise.load(saved("sound"))
    assert {s.name: s.duty for s in case.streams} == {"H1": 2400, "H2": 1234, "C1": 1500, "C2": 10}
    assert [part.h for s in case.streams for part in s.segments] == [0.5] * 4 + [1]
    assert (case.costs.interest, case.retrofit.max_investment) == (approx(0.08), 300_000)


def test_what_is_hidden_or_struck_out_gets_a_notice(saved):
    told = " ".join(notice.text for notice in pinchwise.load(saved("sound")).notices)
    assert all(what in told for what in ("hidden row 5", "struck-out row 6", "hidden column E"))


def test_errors_and_a_merged_duty_are_refused_once_each(saved):
    name, film, duty = problems(saved("faulty"))
    assert "cell A2: this cell shows the error #N/A" in name
    assert "cell E3: this cell shows the error #DIV/0!" in film
    assert "cell D5" in duty and "merged over several rows" in duty


def test_a_formula_that_no_program_has_calculated(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "zero.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, HEADER)
        page.write_row(1, 0, ["H1", 220, "=B2-120", 900])
    book = openpyxl.Workbook()
    book.active.append(HEADER)
    book.active.append(["H1", 220, "=B2-120", 900])
    book.save(tmp_path / "empty.xlsx")
    for name in ("zero.xlsx", "empty.xlsx"):
        (problem,) = problems(tmp_path / name)
        assert "cell C2: this cell holds a formula never calculated" in problem


def test_a_temperature_merged_over_both_ends_is_a_phase_change(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, ["kind", *HEADER])
        page.write_row(1, 0, ["hot", "vapour", "", "", 900])
        page.merge_range("C2:D2", 100)
    stream = pinchwise.load(tmp_path / "a.xlsx").stream["vapour"]
    assert (stream.supply, stream.target) == (100, 100)


def test_a_binary_workbook(tmp_path):
    rows = [HEADER, ["H1", 220, 100, 1200, 0.5], ["C1", 20, 170, 1500]]
    settings = [["key", "value", "unit"], ["interest", Percent(0.08), "%"]]
    path = tmp_path / "a.xlsb"
    write_xlsb(path, {"streams": rows, "settings": settings}, hidden=[2], merged=[(1, 2, 4, 4)])
    case = pinchwise.load(path)
    assert (case.stream["C1"].segments[0].h, case.costs.interest) == (0.5, approx(0.08))
    assert "hidden row 3" in case.notices[0].text
    write_xlsb(path, {"streams": [HEADER, ["H1", 220, 100, 1200, Error(23)]]})
    assert "cell E2: this cell shows the error #REF!" in problems(path)[0]


@pytest.mark.parametrize("error", ["#REF!", "#BEZUG!", "#N/A", "#DIV/0!", "Err:502"])
def test_an_error_that_was_exported_as_text(tmp_path, error):
    (path := tmp_path / "a.csv").write_text(f"name,supply,target,duty\n{error},150,50,9")
    assert f"shows the error {error}" in problems(path)[0]

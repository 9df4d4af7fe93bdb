"""Files past the stated limits, and damaged ones, are refused with the cause."""

import random
import zipfile

import pytest
import xlsxwriter

import pinchwise
from pinchwise.cli.main import main
from pinchwise.documents import sheet, text_file, yaml_file
from pinchwise.documents.workbooks import reading
from support.sheets import write_ods, write_sheets

ROWS = [["name", "supply", "target", "duty"], ["H1", 150, 50, 9]]
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


def refusal(path):
    with pytest.raises(pinchwise.InputError) as caught:
        pinchwise.load(path)
    return str(caught.value)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.yaml", LAUGHS, "aliases repeat over 1,000,000"),
        ("a.yaml", "notes: " + "[" * 61 + "]" * 61, "deeper than 60"),
        ("a.yaml", "notes: " + "[" * 100_000, "nesting"),
        ("a.yaml", f"a: &a {'x' * 10**5}\nb: [{'*a, ' * 101}]", "over 10,000,000 characters"),
        ("a.yaml", f"streams: [{{name: {'x' * 33_000}}}]", "33,000 characters, but the limit"),
        ("a.yaml", f"streams: [{'1,' * 200_001}]", "200,001 entries"),
        ("a.yaml", "a: &a [*a]", "no finished anchor"),
        ("a.yaml", "a: 1\n\x07", "line 2: holds a control character"),
        ("a.csv", "a,b\n" * (sheet.MAX_ROWS + 1), "200,000 rows"),
        ("a.csv", "," * (sheet.MAX_CELLS + 1), "5,000,000 cells"),
        ("a.xlsx", "", "it is empty"),
        ("a.xls", "name,supply", "no workbook"),
    ],
    ids=lambda value: value[:12],
)
def test_limits_of_text(tmp_path, name, text, words):
    (tmp_path / name).write_text(text)
    assert words in refusal(tmp_path / name)


def test_a_file_too_large(tmp_path):
    with (path := tmp_path / "a.yaml").open("wb") as file:
        file.truncate(text_file.MAX_FILE_BYTES + 1)
    assert "limit of 25 MB" in refusal(path)


def test_a_workbook_that_unpacks_too_large(tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "MAX_UNPACKED_BYTES", 10**6)
    path = write_sheets(tmp_path / "a.xlsx", {"S": ROWS})
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("filler", bytes(10**6))
    assert "unpacks to more" in refusal(path)


def test_a_far_cell_is_refused_before_memory_is_taken_for_it(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        page = book.add_worksheet()
        page.write("A1", 1)
        page.write("XFD100000", 1)
    cell = (
        '<table:table-cell table:number-columns-repeated="9000" '
        'office:value-type="float" office:value="1"/>'
    )
    row = f'<table:table-row table:number-rows-repeated="9000">{cell}</table:table-row>'
    write_ods(tmp_path / "a.ods", f'<table:table table:name="S">{row}</table:table>')
    assert all("stray cell" in refusal(tmp_path / name) for name in ("a.xlsx", "a.ods"))


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsb", ".xls", ".ods"])
def test_a_workbook_cut_short_is_refused(tmp_path, suffix):
    path = write_sheets(tmp_path / f"a{suffix}", {"S": ROWS})
    whole = path.read_bytes()
    for length in random.Random(1).sample(range(len(whole) // 2), 5):
        path.write_bytes(whole[:length])
        assert "no workbook that can be read" in refusal(path)


def test_the_cells_of_all_sheets_count_together(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for _ in range(3):
            book.add_worksheet().write(99_999, 19, 1)
    assert "5,000,000 cells in all" in refusal(tmp_path / "a.xlsx")


def test_a_text_counts_in_every_cell_that_shows_it(tmp_path):
    path = write_sheets(tmp_path / "a.xlsx", {"S": [["x" * 30_000] * 50] * 40})
    assert "50,000,000 characters" in refusal(path)


def test_too_many_values(tmp_path, monkeypatch):
    monkeypatch.setattr(yaml_file, "MAX_VALUES", 100)
    (path := tmp_path / "a.yaml").write_text(f"notes: [{'1,' * 100}]")
    assert "limit of 100 keys and values" in refusal(path)


def test_a_key_of_too_many_levels(tmp_path):
    sheets = {"streams": ROWS, "settings": [["key", "value"], ["notes" + ".a" * 2000, 1]]}
    assert "cell B2: this key is nested" in refusal(write_sheets(tmp_path / "a.xlsx", sheets))


def test_a_record_too_large(tmp_path, capsys):
    with (path := tmp_path / "audit.json").open("wb") as file:
        file.truncate(3 * 10**9)
    assert main(["explain", str(path), "F1"]) == 2
    assert "limit of 200 MB" in capsys.readouterr().err


def test_pasted_yaml(tmp_path):
    text = (
        "```yaml\r\nstreams:\r\n\xa0\xa0- "
        "{name:\xa0H1, supply: 150, target: 50, duty: 9}\r\n```\r\n"
    )
    (path := tmp_path / "a.YAML").write_bytes(text.encode("utf-16"))
    assert pinchwise.load(path).stream["H1"].duty == 9

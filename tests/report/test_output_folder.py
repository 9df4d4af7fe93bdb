"""A report replaces only an earlier report, and all of it or none."""

import base64
import io
import os
import signal
import zipfile
from pathlib import Path

import pytest
import weasyprint.svg
from pypdf import PdfReader

import pinchwise
from pinchwise.cli.main import main
from pinchwise.model.problems import Place
from pinchwise.report.folder import FILES, write_all
from pinchwise.report.logo import read_logo
from pinchwise.report.own_files import is_own, with_checksum
from pinchwise.report.printing.pdf import PdfPrinter

CASE = (
    "streams: [{name: a, supply: 150, target: 50, cp: 1}, {name: b, supply: 9, target: 99, cp: 1}]"
)
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="{}">{}<rect width="9" height="9"/></svg>'


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    (folder / "a.yaml").write_text(CASE)
    assert main(["audit", str(folder / "a.yaml"), "-o", str(folder / "out")]) == 0
    return contents(folder / "out")


def test_every_file_of_a_report_is_known_again(report, tmp_path):
    assert all(map(is_own, write_all(tmp_path, report)))
    assert sorted(contents(tmp_path)) == sorted(FILES)


def test_no_command_replaces_its_input(tmp_path, capsys):
    assert main(["template", str(path := tmp_path / "audit.xlsx")]) == 0
    before = contents(tmp_path)
    assert main(["audit", str(path), "-o", str(tmp_path)]) == 2
    assert "is an input" in capsys.readouterr().err and contents(tmp_path) == before


@pytest.mark.parametrize("name", FILES)
def test_a_users_own_file_is_never_overwritten(report, tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(pinchwise.InputError, match="was not written by pinchwise"):
        write_all(tmp_path, report)
    assert contents(tmp_path) == {name: b"mine"}


def test_a_file_that_was_edited_is_the_users(report, tmp_path):
    (notes := tmp_path / "audit.pdf").write_bytes(report["audit.pdf"] + b"notes\n%%EOF\n")
    with (
        zipfile.ZipFile(io.BytesIO(report["audit.xlsx"])) as old,
        zipfile.ZipFile(saved := tmp_path / "audit.xlsx", "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"12.0000", b"16.0300"))
    assert not is_own(notes) and not is_own(saved)


def test_only_an_unchanged_network_of_an_earlier_design_is_removed(tmp_path):
    written = with_checksum("dt_min: 10\n")
    (tmp_path / "evolved.yaml").write_bytes(written)
    (tmp_path / "optimised.yaml").write_bytes(written.replace(b"min: 10", b"min: 12"))
    write_all(tmp_path, {"evolved.yaml": None, "optimised.yaml": None})
    assert list(contents(tmp_path)) == ["optimised.yaml"]


@pytest.mark.parametrize("failing", range(10))
def test_all_files_are_replaced_or_none(report, tmp_path, monkeypatch, failing):
    write_all(tmp_path, report)
    replace, calls = Path.replace, iter(range(100))

    def locked(source, target):
        if next(calls) == failing:
            raise PermissionError(13, "Permission denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(pinchwise.InputError, match="Permission denied"):
        write_all(tmp_path, dict.fromkeys(FILES, b"new"))
    assert contents(tmp_path) == report


def test_ctrl_c_while_a_chart_is_drawn(tmp_path, monkeypatch):
    def interrupted(*_):
        os.kill(os.getpid(), signal.SIGINT)

    monkeypatch.setitem(weasyprint.svg.TAGS, "rect", interrupted)
    monkeypatch.setitem(weasyprint.svg.TAGS, "line", interrupted)
    (path := tmp_path / "a.yaml").write_text(CASE)
    # A job in the background starts with Ctrl-C ignored.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    status = main(["audit", str(path), "-o", str(tmp_path / "out")])
    signal.signal(signal.SIGINT, handler)
    assert status == 130
    assert not (tmp_path / "out").exists()


def test_a_picture_that_cannot_be_drawn_is_reported(tmp_path):
    with pytest.raises(pinchwise.InputError, match="cannot be drawn"):
        PdfPrinter().pdf(SVG.format("0 0 9", ""), {})
    (path := tmp_path / "logo.svg").write_text(SVG.format("0 0 60", ""))
    with pytest.raises(pinchwise.InputError, match=r"the logo .* cannot be drawn"):
        read_logo(path, Place())


def test_a_logo_is_drawn_without_the_fonts_that_it_imports(tmp_path):
    style = "<style>@import url(fonts.css);</style>"
    (path := tmp_path / "logo.svg").write_text(SVG.format("0 0 9 9", style))
    drawn = base64.b64decode(read_logo(path, Place()).partition(",")[2])
    assert drawn.decode() == SVG.format("0 0 9 9", "<style></style>")


def test_hebrew_runs_the_same_way_in_a_chart_as_in_text():
    name = "שמן גולמי"
    chart = f'<svg width="200" height="40"><text x="5" y="20">{name}</text></svg>'
    pages = (PdfPrinter().pdf(html, {}) for html in (chart, f"<p>{name}</p>"))
    in_chart, in_text = (PdfReader(io.BytesIO(pdf)).pages[0].extract_text() for pdf in pages)
    assert in_chart == in_text != ""

import json
import sys
from pathlib import Path

import pypdf
import pytest
import yaml
from PIL import Image
from pypdf import PdfWriter

import pinchwise
from pinchwise.cli.main import main
from pinchwise.report.printing.pdf import PdfPrinter
from support.plants import stream
from support.reporting import page_texts

WITHOUT_PDF = ["audit.html", "audit.json", "audit.xlsx"]
# What importing WeasyPrint does where Pango is missing.
NO_PANGO = "print('WeasyPrint could not import'); raise OSError('cannot load library libpango')"


def write_case(folder, **report):
    streams = [stream("H", 150, 50, 100), stream("C", 40, 140, 300)]
    path = folder / "dairy.yaml"
    path.write_text(yaml.safe_dump({"dt_min": 10, "streams": streams, "report": report}))
    return str(path)


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.fixture
def no_pango(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("libraries")
    (folder / "weasyprint.py").write_text(NO_PANGO)
    monkeypatch.syspath_prepend(folder)
    for name in [name for name in sys.modules if name.partition(".")[0] == "weasyprint"]:
        monkeypatch.delitem(sys.modules, name)


@pytest.fixture
def no_audit(monkeypatch):
    monkeypatch.setattr(pinchwise, "audit", lambda *_, **__: pytest.fail("The audit was started."))


def test_all_files_are_written_with_the_particulars_and_units_of_the_case(tmp_path, capsys):
    Image.new("RGB", (40, 20), "teal").save(tmp_path / "logo.png")
    details = {"client": "The client", "site": "North site", "auditor": "The auditor"}
    case = write_case(tmp_path, **details, date="2026-03-05", logo="logo.png", units="us")
    out = tmp_path / "new" / "out"
    assert main(["audit", case, "-o", str(out)]) == 0
    assert names_in(out) == sorted([*WITHOUT_PDF, "audit.pdf", "summary.pdf"])
    printed = capsys.readouterr().out
    assert "target 0.6824 MMBtu/h" in printed  # 200 kW
    assert all(str(path) in printed for path in out.iterdir())
    cover = page_texts((out / "audit.pdf").read_bytes())[0]
    assert all(text in cover for text in [*details.values(), "5 March 2026"])
    assert pypdf.PdfReader(out / "audit.pdf").pages[0].images[0].image.size == (40, 20)
    assert len(page_texts((out / "summary.pdf").read_bytes())) == 2
    assert json.loads((out / "audit.json").read_text())["targets"]["hot_utility"] == 200


def test_json_writes_no_file_and_is_the_same_each_time(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    printed = []
    for _ in range(2):
        assert main(["audit", "two-reactor-plant", "--json", "--effort", "none"]) == 0
        printed.append(capsys.readouterr().out)
    assert json.loads(printed[0])["existing"]["hot_utility"] == 1200
    assert printed[0] == printed[1]
    assert names_in(tmp_path) == []


def test_the_engineers_own_modification_joins_the_record(tmp_path, capsys):
    own = tmp_path / "own.yaml"
    own.write_text("exchangers: [{name: T1, duty: 0}]")
    assert main(["audit", "pitch-plant", "--json", "--effort", "none", "--what-if", str(own)]) == 0
    (proposal,) = json.loads(capsys.readouterr().out)["proposals"]
    assert proposal["hot_utility"] == pytest.approx(2250 + 500)


@pytest.mark.usefixtures("no_pango")
def test_without_pango_the_rest_is_written_and_an_old_pdf_goes(tmp_path, capsys):
    out = tmp_path / "out"
    out.mkdir()
    old = PdfWriter()
    old.add_metadata({"/Creator": "pinchwise 0.1.0", "/Producer": "WeasyPrint 70"})
    old.write(out / "audit.pdf")
    assert main(["audit", write_case(tmp_path), "-o", str(out), "--units", "metric"]) == 0
    assert names_in(out) == WITHOUT_PDF
    printed = capsys.readouterr()
    assert "apt-get install libpango-1.0-0" in printed.err
    assert "WeasyPrint" not in printed.out
    assert "target 0.172 Gcal/h" in printed.out


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems have fonts of their own.")
def test_without_fonts_the_rest_is_written(tmp_path, monkeypatch, capsys):
    PdfPrinter()  # so that later tests find the libraries loaded with the machine's fonts
    config = tmp_path / "fonts.conf"
    config.write_text(f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(config))
    assert main(["audit", write_case(tmp_path), "-o", str(tmp_path / "out")]) == 0
    assert names_in(tmp_path / "out") == WITHOUT_PDF
    warning = capsys.readouterr().err
    assert "no font is installed" in warning
    assert "fonts-dejavu-core" in warning


@pytest.mark.usefixtures("no_audit")
@pytest.mark.parametrize("output", ["dairy.yaml", "dairy.yaml/out", "taken"])
def test_a_folder_that_cannot_be_written_is_refused_before_the_audit(tmp_path, capsys, output):
    (tmp_path / "taken" / "audit.pdf").mkdir(parents=True)
    assert main(["audit", write_case(tmp_path), "-o", str(tmp_path / output)]) == 2
    message = capsys.readouterr().err
    assert str(tmp_path / output) in message
    assert "-o" in message


@pytest.mark.usefixtures("no_audit")
@pytest.mark.parametrize(("logo", "message"), [("x.png", "is no file"), ("dairy.yaml", "no sound")])
def test_a_bad_logo_is_refused_before_the_audit(tmp_path, capsys, logo, message):
    assert main(["audit", write_case(tmp_path, logo=logo), "-o", str(tmp_path / "out")]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


@pytest.mark.usefixtures("no_pango")
def test_a_full_disk_leaves_the_earlier_report_as_it_was(tmp_path, monkeypatch, capsys):
    out, write = tmp_path / "out", Path.write_bytes
    out.mkdir()
    (out / "audit.json").write_text(earlier := '{"format": 1, "trace": []}')

    def fill_up(path, data):
        if path.suffix == ".xlsx":
            raise OSError(28, "No space left on device")
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", fill_up)
    assert main(["audit", write_case(tmp_path), "-o", str(out)]) == 2
    assert "No space left" in capsys.readouterr().err
    assert {path.name: path.read_text() for path in out.iterdir()} == {"audit.json": earlier}

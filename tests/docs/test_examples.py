"""Every command and example of the manual works as it is written.

To save time, a command whose output is not shown runs at the least effort, and no PDF is laid
out. tests/retrofit, tests/design and tests/report cover both.
"""

import pytest

from docs.examples import run_blocks
from docs.pages import ROOT, WRITTEN, Block, blocks

PLANT = Block("yaml", "streams: [{name: H, supply: 90, target: 40, duty: 50}]", "plant.yaml")


class NoLayout:
    def pdf(self, html, attachments):
        return b""

    def warnings(self):
        return []


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("pinchwise.report.outputs.PdfPrinter", NoLayout)


@pytest.mark.parametrize("page", [p for p in WRITTEN if blocks(p)], ids=lambda page: page.stem)
def test_the_examples_of_a_page_work(page):
    run_blocks(blocks(page))


@pytest.mark.parametrize(
    ("language", "text", "complaint"),
    [
        ("console", "$ pinchwise targets plant.yaml\n...\nLeast cooling 51 kW\n...", "50 kW"),
        ("sh", "pinchwise targets plnt.yaml", "plnt.yaml"),
        ("sh", "pinchwise targets pitch-plant", "No command reads"),
        ("sh", "make manual", "neither run nor"),
        ("sh", "python benchmarks/gone.py", "gone.py"),
        ("text", "pinchwise targets plant.yaml", "cannot be run"),
    ],
)
def test_a_wrong_example_is_noticed(language, text, complaint):
    with pytest.raises(AssertionError, match=complaint):
        run_blocks([PLANT, Block(language, text, None)])


def test_ci_runs_the_test_command_of_the_readme():
    line = blocks(ROOT / "README.md")[0].text.splitlines()[1]
    commands = {command.strip() for command in line.partition("#")[0].split("&&")}
    assert "pytest" in line
    assert commands <= set((ROOT / ".ci" / "run").read_text("utf-8").splitlines())

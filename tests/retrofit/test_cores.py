import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

import pinchwise
from pinchwise.numerics import shared_work
from pinchwise.numerics.helper import Helper
from pinchwise.numerics.shared_work import SharedWork
from support.benchmark_plants import benchmark_plant
from support.plants import audited, case_from


@pytest.fixture
def three_cores(monkeypatch):
    monkeypatch.setattr(shared_work, "usable_cores", lambda: 3)


@pytest.mark.parametrize("name", ["aromatics-plant", "two-reactor-plant"])
def test_the_record_does_not_depend_on_the_cores(name, monkeypatch):
    alone = audited(name, "quick").to_json()
    monkeypatch.setattr(shared_work, "usable_cores", lambda: 3)
    assert pinchwise.audit(pinchwise.load(name), effort="quick").to_json() == alone


def test_results_keep_their_order(three_cores):
    work = SharedWork(lambda number: sum(range(number)))
    with work.helped():
        for count in (0, 1, 2, 300):
            numbers = range(10_000, 10_000 + count)
            assert work.map(numbers) == [n * (n - 1) // 2 for n in numbers]


def test_a_helper_that_dies_costs_only_time(three_cores):
    own = os.getpid()
    work = SharedWork(lambda number: sum(range(number)) if os.getpid() == own else os._exit(1))
    with work.helped():
        assert work.map([100_000] * 20) == [100_000 * 99_999 // 2] * 20


def test_stages_and_periods_do_not_depend_on_the_cores(monkeypatch):
    case = case_from(benchmark_plant("aromatics-turndown", "field"))
    alone = pinchwise.audit(case, effort="quick")
    assert any(len(proposal.stages) > 1 for proposal in alone.proposals)
    monkeypatch.setattr(shared_work, "usable_cores", lambda: 3)
    assert pinchwise.audit(case, effort="quick").to_json() == alone.to_json()


def test_a_helper_whose_work_fails_gives_no_result():
    helper = Helper(lambda number: 1 / number)
    for number, expected in ((4, 0.25), (0, None), (2, None)):
        helper.send(number)
        assert helper.result() == expected


def test_the_pdf_does_not_depend_on_the_cores(tmp_path):
    # However short the appendices are, they are made apart.
    code = "import runpy, pinchwise.report.printing.parts as parts; parts._LEAST_CHARACTERS = 0"
    code += "; runpy.run_module('pinchwise', {}, '__main__')"
    command = [sys.executable, "-c", code, "audit", "smith-two-stream", "--effort", "none"]
    for cores in "12":
        environment = os.environ | {"PINCHWISE_CORES": cores}
        subprocess.run([*command, "-o", tmp_path / cores], env=environment, check=True)
    alone, helped = (PdfReader(tmp_path / cores / "audit.pdf") for cores in "12")
    assert dict(alone.attachments) == dict(helped.attachments)
    for one, other in zip(alone.pages, helped.pages, strict=True):
        assert one.get_contents().get_data() == other.get_contents().get_data()

import os

import pytest

import pinchwise
from pinchwise.numerics import shared_work
from pinchwise.numerics.shared_work import SharedWork
from support.plants import audited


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

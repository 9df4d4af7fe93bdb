from itertools import pairwise

import pytest

import pinchwise
from pinchwise.model.routes import units_on
from pinchwise.report.display import Display
from pinchwise.report.figures.grid_pages import GridPages
from support.plants import UTILITIES, audited, case_from, stream
from support.reporting import random_record


def sheets_of(record):
    return GridPages(record, record.existing.diagnosis_pinch, Display("EUR"))


def side_positions(grid, name, kind):
    """Return how far right each unit of a stream stands."""
    return {
        symbol.unit.name: symbol.circles[0 if kind == "hot" else -1][0]
        for symbol in grid.symbols
        if getattr(symbol.unit, kind) == name
    }


def serial_pairs(route):
    for first, second in pairwise(route):
        yield from ((a, b) for a in units_on((first,)) for b in units_on((second,)))


@pytest.mark.parametrize("seed", range(12))
def test_hot_streams_run_right_and_cold_streams_left(seed):
    record = random_record(seed, 6)
    grid = sheets_of(record).whole(record.existing)
    circles = [circle for symbol in grid.symbols for circle in symbol.circles]
    assert len(set(circles)) == sum(1 + (u.role == "exchanger") for u in record.existing.exchangers)
    for item in record.streams:
        x = side_positions(grid, item.name, item.kind)
        for first, second in serial_pairs(record.existing.order[item.name]):
            assert (x[first] < x[second]) == (item.kind == "hot")


def test_units_stand_on_their_side_of_the_pinch():
    record = audited("aromatics-plant", "none")
    grid = sheets_of(record).whole(record.existing)
    left, right = grid.band
    x = {symbol.unit.name: symbol.circles[0][0] for symbol in grid.symbols}
    # The source has E1, E2 and E4 across the pinch.
    assert {name for name in x if left < x[name] < right} == {"E1", "E2", "E4"}
    assert {name for name in x if x[name] < left} == {"E3", "HT1", "HT5"}


def long_train(count):
    names = [f"CL{number}" for number in range(count)]
    return {
        "streams": [stream("H", 400, 100, 10 * count)],
        "utilities": UTILITIES,
        "exchangers": [{"name": name, "hot": "H", "cold": "brine", "duty": 10} for name in names],
        "order": {"H": names},
    }


@pytest.mark.parametrize("plant", ["fcc-unit", "long train"])
def test_a_large_plant_is_cut_into_readable_landscape_parts(plant):
    case = case_from(long_train(70)) if plant == "long train" else pinchwise.load(plant)
    record = (
        pinchwise.audit(case, effort="none") if plant == "long train" else audited(plant, "none")
    )
    sheets = sheets_of(record).paged(record.existing)
    assert len(sheets) > 1
    assert all(sheet.landscape and 9 * sheet.scale * 0.75 >= 5 for sheet in sheets)  # points
    circles = [s.unit.name for sheet in sheets for s in sheet.grid.symbols for _ in s.circles]
    assert sorted(circles) == sorted(n for route in case.order.values() for n in units_on(route))

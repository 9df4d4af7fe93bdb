"""Units, area, shells and cost against Smith et al. 2000, closed forms and slow integration."""

import math
import random

import numpy as np
import pytest
from pytest import approx

import pinchwise
from pinchwise.model.case import CostLaw
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.cost_targets.capital import capital_target
from pinchwise.pinch.cost_targets.shells import shell_target
from pinchwise.pinch.cost_targets.sweep import cheapest
from pinchwise.pinch.cost_targets.total_cost import CostModel
from pinchwise.thermo.shells import ShellLimits
from support.plants import COSTS, UTILITIES, case_from, document_of, random_streams, stream


def model_of(data):
    case = case_from(data)
    return CostModel(case, SegmentTable.of(case.streams))


def targets_of(*streams, **more):
    return pinchwise.targets(case_from({"dt_min": 10, "streams": list(streams), **more}))


def book_streams():
    data = document_of("smith-four-stream")
    return {key: data[key] for key in ("dt_min", "streams", "utilities", "costs")}


def shells_of(data, dt_min, limits, **more):
    model = model_of(data)
    balance = model.balance(dt_min)
    return shell_target(model.cut(balance), balance.regions, limits, **more)


def test_the_four_stream_process_has_its_printed_targets():
    targets = pinchwise.targets(pinchwise.load("smith-four-stream"))
    assert (targets.units, targets.optimum_dt_min) == (7, 10)
    assert targets.area == approx(7410, abs=0.5)
    assert targets.capital == approx(3_985_000, abs=500)


def test_a_special_material_raises_the_capital_but_not_the_area():
    data = book_streams()
    data["streams"][2]["material"] = "special"
    record = pinchwise.audit(case_from(data), effort="none")
    assert record.targets.capital == approx(5_053_000, abs=500)
    assert record.targets.area == approx(7410, abs=0.5)
    assert record.cost_targets.weighted_area == approx(9546, abs=1)


def test_a_network_all_in_one_material_costs_what_its_law_says():
    ordinary, special = CostLaw(9000, 700, 0.8), CostLaw(30_000, 1600, 0.9)
    assert capital_target([0, 600], [ordinary, special], 3) == approx(3 * special.cost(200))
    assert capital_target([600, 0], [ordinary, special], 3) == approx(3 * ordinary.cost(200))
    mixed = capital_target([300, 300], [ordinary, special], 3)
    assert 3 * ordinary.cost(200) < mixed < 3 * special.cost(200)


def test_the_shell_count_example_needs_four_shells():
    data = {"streams": [stream("H", 410, 110, 360, h=1), stream("C", 0, 360, 360, h=1)]}
    target = shells_of(data, 50, ShellLimits(0.9, 0.75, 0.98))
    assert target.shells == 4
    assert shells_of(data, 50, ShellLimits(0.9, 0, 0.98)).unrounded == approx([3.89], abs=0.005)
    counter_current = 2 * 360 * math.log(110 / 50) / 60
    assert target.areas.sum() == approx(counter_current / 0.7594, rel=1e-4)


def test_a_higher_least_f_t_or_a_size_limit_asks_for_more_shells():
    data = {"streams": [stream("H", 410, 110, 360, h=1), stream("C", 0, 360, 360, h=1)]}
    # F_T is 0.759 with four shells and 0.860 with five; four have 12.5 m² in all.
    assert shells_of(data, 50, ShellLimits(0.9, 0.85, 0.98)).shells == 5
    assert shells_of(data, 50, ShellLimits(0.9, 0.75, 0.98), largest_shell=2).shells == 7


def test_phase_changes_need_one_shell_and_no_more_area():
    sides = [stream("H", 150, 150, 400, kind="hot", h=2), stream("C", 110, 110, 400, kind="cold")]
    sides[1]["h"] = 2
    target = shells_of({"streams": sides}, 10, ShellLimits(0.9, 0.75, 0.98))
    assert (target.shells, target.areas.sum()) == (1, approx(10))


def test_a_phase_change_at_the_pinch_counts_on_its_own_side_only():
    # Above: H, C and heating. Below: H and cooling.
    assert targets_of(stream("H", 150, 50, 100), stream("C", 100, 100, 80, kind="cold")).units == 3


def test_phase_changes_that_balance_at_the_pinch_need_one_unit():
    boiling = [stream("V", 110, 110, 50, kind="hot"), stream("B", 100, 100, 50, kind="cold")]
    passing = [stream("H", 150, 50, 100), stream("C", 100, 140, 80)]
    assert targets_of(*passing, *boiling).units == targets_of(*passing).units + 1


def test_a_utility_pinch_adds_units():
    """The network of section 5.3 has eleven."""
    streams = [stream("H1", 220, 40, 360), stream("H2", 150, 60, 225)]
    streams += [stream("C3", 20, 115, 285), stream("C4", 70, 170, 400)]
    utilities = [
        {"name": "HP", "kind": "hot", "supply": 200, "target": 200, "price": 150},
        {"name": "LP", "kind": "hot", "supply": 120, "target": 120, "price": 100},
        {"name": "water", "kind": "cold", "supply": 10, "target": 20, "price": 10},
    ]
    assert targets_of(*streams, dt_min=20, utilities=utilities).units == 11
    assert targets_of(*streams, dt_min=20, utilities=utilities[::2]).units == 7


@pytest.mark.parametrize(
    ("leave_out", "known"),
    [
        (lambda data: data["streams"][0].pop("h"), 0),
        (lambda data: data["utilities"][0].pop("h"), 0),
        (lambda data: data["utilities"].pop(), 0),
        (lambda data: data["costs"].pop("new_exchanger"), 1),
        (lambda data: data["utilities"][1].pop("price"), 2),
        (lambda data: data["costs"].pop("years"), 2),
    ],
)
def test_a_target_without_its_data_is_null_in_the_audit_too(leave_out, known):
    data = book_streams()
    leave_out(data)
    targets = pinchwise.targets(case := case_from(data))
    values = (targets.area, targets.capital, targets.optimum_dt_min)
    assert [value is not None for value in values] == [index < known for index in range(3)]
    audited = pinchwise.audit(case, effort="none").targets
    assert (audited.units, audited.area, audited.capital, audited.optimum_dt_min) == (7, *values)


def test_no_area_is_enough_at_a_zero_approach_or_with_steam_too_cold():
    data = book_streams()
    assert pinchwise.targets(case_from(data), dt_min=0).area is None
    data["utilities"][0] |= {"supply": 150, "target": 150}
    record = pinchwise.audit(case_from(data), effort="none")
    assert (record.targets.area, record.targets.capital) == (None, None)
    assert "no-area-is-enough" in {finding.rule for finding in record.findings}


def test_cooling_alone_has_an_area_but_no_optimum():
    water = {"name": "W", "kind": "cold", "supply": 20, "target": 20, "h": 1, "price": 5}
    targets = targets_of(stream("H", 100, 60, 400, h=1), utilities=[water], costs=COSTS)
    assert (targets.units, targets.optimum_dt_min) == (1, None)
    assert targets.area == approx(2 * 400 * math.log(2) / 40)


def random_problem(seed):
    rng = random.Random(seed)
    streams = random_streams(rng, rng.randint(2, 9))
    return {"dt_min": 10, "streams": streams, "utilities": UTILITIES, "costs": COSTS}


def sliced(parts, slices):
    """Return the temperature and 1/h of equal slices of heat, sorted from very small pieces."""
    shares = (np.arange(4000) + 0.5) / 4000
    temperature = np.concatenate([a + (b - a) * shares for a, b, _, _ in parts])
    heat, film = (np.repeat([part[i] for part in parts], 4000) for i in (2, 3))
    order = np.argsort(temperature, kind="stable")
    along, over_h = np.cumsum(heat[order]) / 4000, np.cumsum((heat / film)[order]) / 4000
    edges = np.linspace(0, along[-1], slices + 1)
    middles = np.interp((edges[1:] + edges[:-1]) / 2, along, temperature[order])
    return middles, np.diff(np.interp(edges, along, over_h, left=0))


@pytest.mark.parametrize("seed", range(12))
def test_the_area_is_the_integral_between_the_balanced_curves(seed):
    data = random_problem(seed)
    targets = pinchwise.targets(case_from(data))
    sides = []
    for utility, load in zip(UTILITIES, (targets.hot_utility, targets.cold_utility), strict=True):
        parts = [(utility["supply"], utility["target"], load, 1)] if load else []
        for item in (item for item in data["streams"] if item["kind"] == utility["kind"]):
            parts += [(s["supply"], s["target"], s["duty"], item["h"]) for s in item["segments"]]
        sides.append(sliced(parts, 20_000))
    (hot, hot_over_h), (cold, cold_over_h) = sides
    assert targets.area == approx(((hot_over_h + cold_over_h) / (hot - cold)).sum(), rel=0.005)


@pytest.mark.parametrize("seed", range(12))
def test_the_pruned_search_finds_the_cheapest_of_all_round_values(seed):
    model = model_of(random_problem(seed))
    targets = pinchwise.targets(model.case)
    every = [model.at(dt_min) for dt_min in model.dt_mins(targets.threshold_dt_min)]
    assert targets.optimum_dt_min == (cheapest(every).dt_min if every else None)

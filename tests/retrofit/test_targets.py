"""Cost targets, retrofit targets and the use of area, from the case to the report."""

import math

import pytest
from pytest import approx

import pinchwise
from support.plants import COSTS, UTILITIES, audited, case_from, document_of, random_plant, stream
from support.reporting import pages_of, unmatched_pair, words_of


def audit_of(data, **options):
    return pinchwise.audit(case_from(data), **{"effort": "none"} | options)


def subjects(record, rule):
    return [finding.subject for finding in record.findings if finding.rule == rule]


def goal(record, criterion, path="constant"):
    goals = record.retrofit_targets.goals
    return next(g.point for g in goals if (g.criterion, g.path) == (criterion, path))


def aromatics(**limits):
    """With the book's price for large areas, 378 a square metre."""
    data = document_of("aromatics-plant")
    data["costs"]["new_exchanger"] = {"per_area": 378}
    data["retrofit"] |= limits
    return data


def criss_cross():
    """Equal CPs that could all work 50 K apart, matched so that they get 90 K and 10 K."""
    streams = [stream("H1", 200, 160, 400, h=1), stream("H2", 160, 120, 400, h=1)]
    streams += [stream("C1", 110, 150, 400, h=1), stream("C2", 70, 110, 400, h=1)]
    units = [("wide", "H1", "C2"), ("tight", "H2", "C1")]
    exchangers = [{"name": n, "hot": hot, "cold": cold, "duty": 400} for n, hot, cold in units]
    return {"dt_min": 10, "streams": streams, "exchangers": exchangers}


def test_the_aromatics_plant_has_an_area_efficiency_of_86_per_cent():
    targets = audited("aromatics-plant", "none").retrofit_targets
    assert targets.installed_area == approx(4018, abs=1)
    assert targets.target_area == approx(3445, abs=1)
    assert (targets.area_efficiency, targets.path) == (approx(0.857, abs=0.001), "constant")


@pytest.mark.parametrize(
    ("path", "dt_min", "added", "investment", "payback"),
    [
        ("constant", 20, 3148, 1_190_064, 2.27),
        ("incremental", 20, 2699, 1_020_263, 1.94),
        ("constant", 10, 8969, 3_390_454, 3.91),
        ("incremental", 10, 7690, 2_906_695, 3.35),
    ],
)
def test_both_paths_match_an_independent_calculation(path, dt_min, added, investment, payback):
    points = getattr(audit_of(aromatics()).retrofit_targets, path)
    point = next(point for point in points if point.dt_min == dt_min)
    assert (point.added_area, point.investment) == approx((added, investment), rel=3e-4)
    assert point.payback == approx(payback, abs=0.005)


def test_a_payback_of_two_years_gives_the_books_20_kelvin():
    point = goal(audited("aromatics-plant", "none"), "payback")
    assert (point.dt_min, point.payback) == (approx(20, abs=0.5), approx(2, abs=1e-4))


def test_a_budget_gives_its_dt_min_but_never_one_under_the_least_approach():
    point = goal(audit_of(aromatics(max_investment=1_190_064)), "investment")
    assert (point.dt_min, point.saving) == approx((20, 524_621), rel=1e-3)
    assert goal(audit_of(aromatics(max_investment=1e9)), "investment").dt_min == 10


def test_a_payback_out_of_reach_is_said_to_be():
    record = audit_of(aromatics(max_payback=0.2))
    assert goal(record, "payback") is None
    assert subjects(record, "criterion-out-of-reach") == [record.name]


def test_the_rules_choose_the_path():
    record = audit_of(aromatics(), disable="constant-alpha-path")
    assert record.retrofit_targets.path is None
    assert not subjects(record, "retrofit-dtmin-from-criterion")
    assert audit_of(unmatched_pair()).retrofit_targets.path == "incremental"


def test_a_plant_without_recovery_is_priced_and_its_proposal_benchmarked():
    record = audit_of(unmatched_pair(), effort="quick")
    point = goal(record, "dt-min", "incremental")
    assert record.retrofit_targets.area_efficiency is None
    assert (point.added_area, point.saving) == approx((40, 220_000))
    assert point.investment == approx(8000 + 700 * 40**0.8)
    assert subjects(record, "benchmark-met") == [record.recommended]
    assert "Dots are our options" in words_of(pages_of(record).html("screen"))


def test_criss_crossing_is_measured_and_blamed_on_both_units():
    record = audit_of(criss_cross())
    vertical, installed = 2 * 800 / 50, 2 * 400 / 90 + 2 * 400 / 10
    assert record.retrofit_targets.area_efficiency == approx(vertical / installed)
    wide, tight = record.area_use.units
    assert (wide.driving_force_ratio, tight.driving_force_ratio) == approx((90 / 50, 10 / 50))
    assert (wide.area_penalty, tight.area_penalty) == approx((installed - vertical,) * 2)
    assert subjects(record, "driving-force-squandered") == ["wide"]
    assert subjects(record, "driving-force-starved") == ["tight"]


def test_assumed_films_are_fitted_to_the_stated_areas():
    data = criss_cross()
    for item in data["streams"]:
        del item["h"]
    for unit, gap in zip(data["exchangers"], (90, 10), strict=True):
        unit["area"] = 400 / (0.1 * gap)
    targets = audit_of(data).retrofit_targets
    assert targets.target_area == approx(800 / (0.1 * 50))
    assert targets.film_factor == approx(0.2 / 0.5)


def test_cp_ratios_of_the_books_pinch_matches():
    record = audited("smith-four-stream", "none")
    ratios = {u.name: (u.cp_ratio, u.composite_cp_ratio) for u in record.area_use.units}
    assert ratios["B"] == approx((150 / 200, 400 / 500))
    assert ratios["C"] == approx((250 / 300, 400 / 500))
    assert ratios["D"] == approx((250 / 200, 400 / 200))
    assert ratios["A"] == ratios["E"] == (None, None)
    assert subjects(record, "cp-ratio") == ["D"]
    assert {unit.energy_penalty for unit in record.area_use.units} == {0}


def test_an_energy_penalty_is_a_finding_only_if_the_cross_pinch_load_hides_it():
    """E takes the hot end of H, which C2 needs."""
    streams = [stream("H", 200, 100, 1000), stream("C1", 90, 140, 500), stream("C2", 140, 190, 600)]
    units = [("E", "H", "C1", 500), ("HT", "fuel", "C2", 600), ("CL", "H", "brine", 500)]
    data = {"dt_min": 10, "streams": streams, "utilities": UTILITIES, "order": {"H": ["E", "CL"]}}
    data["exchangers"] = [dict(zip(("name", "hot", "cold", "duty"), u, strict=True)) for u in units]
    record = audit_of(data)
    assert record.targets.hot_utility == approx(100)
    assert record.area_use.units[0].energy_penalty == approx(500)
    # Against the hottest pinch, E itself carries those 500 kW, so no second finding is made.
    assert not subjects(record, "remaining-problem-energy")
    assert subjects(audited("aromatics-plant", "none"), "remaining-problem-energy") == ["E5"]


@pytest.mark.parametrize("seed", range(6))
def test_penalties_and_paths_keep_their_bounds(seed):
    data = random_plant(seed)
    for item in data["streams"]:
        item["h"] = 1
    record = audit_of(data)
    excess = record.existing.hot_utility - record.targets.hot_utility
    targets = record.retrofit_targets
    assert (targets.area_efficiency or 0) <= 1 + 1e-6
    for unit in record.area_use.units:
        assert -1e-6 <= unit.energy_penalty <= excess + 1e-6
        assert -1e-6 <= (unit.area_penalty or 0) <= targets.installed_area
    for constant, incremental in zip(targets.constant, targets.incremental, strict=True):
        assert constant.added_area >= incremental.added_area * (1 - 1e-6)
    assert [p.added_area for p in targets.constant] == sorted(
        p.added_area for p in targets.constant
    )
    words = words_of(pages_of(record).html("screen"))
    assert ("Thin lines are paybacks" in words) == bool(targets.constant)


def test_the_flat_range_is_that_of_the_printed_sweep():
    """Table 4.4 is 0.9 % over its least at 8 K and 0.6 % at 12, but over 2 % at 6 and 14."""
    record = audited("smith-four-stream", "none")
    lowest, highest = record.cost_targets.flat_range
    assert 6 < lowest <= 8 and 12 <= highest < 14
    assert subjects(record, "flat-optimum") and not subjects(record, "optimum-dtmin")
    assert subjects(audit_of(document_of("smith-four-stream"), dt_min=4), "optimum-dtmin")


def test_a_dt_min_past_a_step_in_the_units_is_a_topology_trap():
    """One unit serves up to 20 K; beyond, a heater and a cooler join it."""
    streams = [stream("H", 170, 70, 1000, h=1), stream("C", 50, 150, 1000, h=1)]
    data = {"dt_min": 30, "streams": streams, "utilities": UTILITIES, "costs": COSTS}
    record = audit_of(data)
    first, second = record.cost_targets.topology_ranges[:2]
    assert (first.highest, first.units, second.units) == (20, 1, 3)
    annuity = (1 - math.pow(1.1, -5)) / 0.1
    assert first.total_annual_cost == approx((8000 + 700 * 100**0.8) / annuity)
    assert record.targets.optimum_dt_min == 20
    assert subjects(record, "topology-trap")
    assert not subjects(audit_of(data, dt_min=15), "topology-trap")
    assert "Structure for a ΔTmin of" in words_of(pages_of(record).html("screen"))


def test_bare_streams_get_no_section_and_no_assumption():
    record = audit_of({"dt_min": 10, "streams": [stream("H", 99, 9, 90), stream("C", 9, 99, 90)]})
    assert (record.cost_targets, record.retrofit_targets, record.area_use) == (None, None, None)
    assert record.rules["optimum-dtmin"].outcome == "not assessed"
    assert not [item for item in record.assumptions if "cost" in item.name or "film" in item.name]
    assert "Cost targets for a new network" not in pages_of(record).html("screen")

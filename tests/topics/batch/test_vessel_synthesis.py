import math
from functools import cache
from itertools import product

import numpy as np
import pytest
from pytest import approx

import pinchwise
from support.batches import counter_current, exchange, integrate, jacket, loop, two_vessels
from support.plants import audited, case_from

HOT, COLD, WATER, STEAM = 60_000, 72_000, jacket(24, 41.8), 24
CONFINED = {"contents": "confined"}
LATER = {"start": 2, "stop": 4}
PLANTS = {
    "direct": two_vessels({"surface": "exchanger"}, {"surface": "exchanger"}),
    "indirect": two_vessels(CONFINED, CONFINED),
    "stored": two_vessels(CONFINED | {"stop": 2}, CONFINED | LATER),
}


def audit(document, **options):
    return pinchwise.audit(case_from(document), **options)


@cache
def chosen(scheme):
    design = audit(PLANTS[scheme]).vessel_pairs[0]
    assert (design.scheme, design.chosen) == (scheme, True)
    return design


def pump(flow):
    return 2000 + 900 * flow**0.7


def npv(heat, pumped, capital):
    """`heat` is kJ a batch and `pumped` kg; 2,000 batches run in a year."""
    return 4 * 2000 * (0.055 * heat - 0.1 * 0.4 * pumped) / 3600 - capital


def finishing_times(hot, cold, water=WATER, steam=STEAM):
    return HOT / water * math.log((hot - 15) / 25), COLD / steam * math.log((140 - cold) / 60)


def direct_npv(area, hot_flow, cold_flow, time):
    conducts = counter_current(area, 4 * hot_flow, 4 * cold_flow)
    gap = 80 * math.exp(-conducts * (1 / HOT + 1 / COLD) * time)
    heat = (80 - gap) / (1 / HOT + 1 / COLD)
    surfaces = counter_current(24, 48, 41.8), jacket(24, 48)
    after = finishing_times(95 - heat / HOT, 15 + heat / COLD, *surfaces)
    approach = gap * (1 - conducts / 4 / min(hot_flow, cold_flow))
    if approach < 8 - 1e-6 or time + max(after) > 10_800.001:
        return -math.inf
    spared = 12 * (sum(finishing_times(95, 15, *surfaces)) - sum(after))
    capital = 6000 + 900 * area**0.8 + pump(hot_flow) + pump(cold_flow)
    return npv(heat, (hot_flow + cold_flow) * time - spared, capital)


def test_no_point_of_a_grid_beats_the_direct_design():
    design = chosen("direct")
    point = [*(item.size for item in design.equipment), 3600 * design.hot.integration_time]
    assert direct_npv(*point) == approx(design.npv)
    flows = np.linspace(1, 12, 12)
    wide = product(np.geomspace(2, 200, 20), flows, flows, np.linspace(400, 10_800, 27))
    near = product(*(value * np.linspace(0.97, 1.03, 5) for value in point))
    best = max(direct_npv(*p) for p in (*wide, *near) if max(p[1:3]) <= 12)
    assert 0.98 * design.npv < best <= design.npv * (1 + 1e-6)


def stored_npv(flow, mass, charging, drawing):
    tank, conducts = 4.18 * mass, jacket(24, 4.18 * flow)
    heats = [
        -math.expm1(-conducts * (1 / body + 1 / tank) * time) / (1 / body + 1 / tank)
        for body, time in ((HOT, charging), (COLD, drawing))
    ]
    # Heat = heats[0] (95 - empty) = heats[1] (full - 15), and it lifts the tank from empty to full.
    heat = 80 / (1 / heats[0] + 1 / heats[1] - 1 / tank)
    hot, cold, empty = 95 - heat / HOT, 15 + heat / COLD, 95 - heat / heats[0]
    approach = min(hot - empty - heat / tank, empty - cold) * (1 - conducts / (4.18 * flow))
    after = finishing_times(hot, cold)
    if approach < 8 - 1e-6 or max(charging + after[0], drawing + after[1]) > 7200.001:
        return -math.inf
    return npv(heat, flow * (charging + drawing), pump(flow) + 3000 + 1500 * (mass / 1000) ** 0.6)


def test_no_point_of_a_grid_beats_the_stored_design():
    design = chosen("stored")
    times = (3600 * course.integration_time for course in (design.hot, design.cold))
    point = [*(item.size for item in design.equipment[2:]), *times]
    assert stored_npv(*point) == approx(design.npv)
    times = np.linspace(300, 7200, 24)
    grid = product(np.linspace(2, 12, 6), np.linspace(5000, 50_000, 10), times, times)
    assert 0.9 * design.npv < max(stored_npv(*p) for p in grid) <= design.npv * (1 + 1e-6)


def test_the_indirect_design_works_when_stepped_through():
    design = chosen("indirect")
    flow, mass = (item.size for item in design.equipment[2:])
    time, start = 3600 * design.hot.integration_time, design.tank[0][1]
    slopes = loop([jacket(24, 4.18 * flow)] * 2, 4.18 * flow, (HOT, COLD, 4.18 * mass))
    hot, cold, tank = integrate(slopes, [95, 15, start], time, steps=3000)
    assert (hot, cold, tank) == approx((design.hot.handover, design.cold.handover, start))
    assert time + max(finishing_times(hot, cold)) <= 10_800.01
    capital = pump(flow) + 3000 + 1500 * (mass / 1000) ** 0.6
    assert design.npv == approx(npv(HOT * (95 - hot), flow * time, capital))
    stepped, _ = integrate(
        exchange(WATER, HOT, math.inf), [hot, 15], 3600 * design.hot.correction_time
    )
    assert (stepped, design.hot.history[-1][1]) == approx((40, 40))


def test_a_surface_to_be_bought_is_sized_to_fill_its_window():
    document = two_vessels(cold={"area": None})
    document["vessels"].pop(0)
    alone = next(f.values for f in audit(document).facts if f.type == "vessel-alone")
    assert alone["area"] == approx(COLD * math.log(125 / 60) / 10_800 / 0.6, rel=1e-5)


def test_confined_contents_are_kept_in_by_a_rule():
    schemes = audit(PLANTS["indirect"], disable="contents-confined").vessel_pairs
    assert {design.scheme for design in schemes} == {"direct", "indirect"}
    assert not audit(PLANTS["indirect"], disable="integrate-vessels").measures


def test_a_design_is_cut_down_to_the_investment_limit():
    limit = 0.9 * chosen("stored").capital
    (measure,) = audit(PLANTS["stored"] | {"retrofit": {"max_investment": limit}}).measures
    assert measure.recommended
    assert measure.capital == approx(limit, rel=1e-4)


@pytest.mark.parametrize(
    ("document", "rules"),
    [
        (two_vessels(CONFINED | {"stop": 0.5}, CONFINED), {"no-scheme-fits", "vessel-overruns"}),
        (two_vessels(cold={"supply": 90, "target": 120}), {"no-scheme-fits"}),
        (PLANTS["stored"] | {"hours": 100, "costs": {"annual_factor": 50}}, {"no-scheme-pays"}),
    ],
)
def test_a_pair_that_cannot_work_or_pay_is_a_finding(document, rules):
    record = audit(document)
    assert rules <= {finding.rule for finding in record.findings}
    assert not record.measures


def test_the_best_set_of_pairs_is_chosen():
    record, best = audited("batch-plant", "none"), {}
    for design in record.vessel_pairs:
        pair = design.hot.name, design.cold.name
        best[pair] = max(best.get(pair, 0), design.npv)
    straight = best["Reactor 2", "Feed tank"] + best["Still", "Reactor 1"]
    crossed = best["Reactor 2", "Reactor 1"] + best["Still", "Feed tank"]
    assert sum(m.npv for m in record.measures if m.recommended) == approx(max(straight, crossed))

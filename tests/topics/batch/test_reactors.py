"""Recipes, utilities in turn, batch time and the shared store, against stepping through time."""

import copy
from functools import cache

import numpy as np
import pytest
from pytest import approx

import pinchwise
from support.plants import audited, case_from

STEAM = {"name": "steam", "kind": "hot", "supply": 165, "target": 165, "price": "60 EUR/MWh"}
WATER = {"name": "water", "kind": "cold", "supply": 20, "target": 20, "price": "4 EUR/MWh"}
BRINE = {"name": "brine", "kind": "cold", "supply": -10, "target": -10, "price": "60 EUR/MWh"}
COSTS = {
    "new_exchanger": {"fixed": 40_000, "per_area": 500},
    "electricity": "150 EUR/MWh",
    "interest": 0.08,
    "years": 10,
}
CHARGE = {"mass": 25_000, "specific_heat": 2.4, "u": 0.45, "contents": "confined"}
RECIPE = [
    {"step": "charge", "hours": 0.5, "temperature": 25},
    {"step": "heat", "temperature": 140},
    {"step": "hold", "hours": 4, "heat_of_reaction": "72 kJ/kg"},
    {"step": "cool", "temperature": 50, "hours": 3},
    {"step": "empty", "hours": 1},
]


def plant(batch=(), **sections):
    terms = {"dt_min": 10, "hours": 7200, "batch": {"cycle": 12, **dict(batch)}, "costs": COSTS}
    return terms | {"utilities": [STEAM, WATER]} | sections


def audit(document):
    return pinchwise.audit(case_from(document), effort="none")


def one_reactor(heating=3, cooling=3.5, batch=(), **more):
    heat = {"name": "R1 heat", "supply": 25, "target": 140, "start": 0, "stop": heating}
    cool = {"name": "R1 cool", "supply": 140, "target": 50, "start": 7, "stop": 7 + cooling}
    return plant(batch, vessels=[CHARGE | more | heat, CHARGE | more | cool])


def stepped(start, end, fluid, ua, capacity):
    """Return the hours that a stirred charge takes between two temperatures, second by second."""
    seconds, now = 0, start
    while (end - now) * (end - start) > 0:
        now, seconds = now + ua * (fluid - now) / capacity, seconds + 1
    return seconds / 3600


def values(record, fact_type, **match):
    found = (fact.values for fact in record.facts if fact.type == fact_type)
    return next(each for each in found if match.items() <= each.items())


def test_a_recipe_gives_the_steps_the_vessels_and_the_reaction():
    record = audit(plant(reactors=[CHARGE | {"name": "R1", "area": 32, "recipe": RECIPE}]))
    heating = values(record, "vessel", name="R1 heat-up")
    assert (heating["start"], heating["stop"]) == (0.5, 4)
    assert values(record, "reaction")["heat"] == approx(72 * 25_000 / 3600)
    assert values(record, "vessel-alone", vessel="R1 heat-up")["time"] == approx(
        stepped(25, 140, 165, 32 * 0.45, 60_000), abs=1e-3
    )
    assert record.batch.no_recovery.cold_utility == approx(500 + 60_000 * 90 / 3600)


@pytest.mark.parametrize(
    ("at", "change", "complaint"),
    [
        (0, {"step": "hold"}, "Start with 'charge'"),
        (1, {"temperature": 20}, "is to heat from 25 to 20"),
        (1, {"heat_of_reaction": 5}, "only a 'hold' may have"),
        (2, {"temperature": 90}, "the batch is at 140"),
        (2, {"hours": 9}, "leaves no room in a cycle of 12 h"),
        (1, {"temperature": 170}, "needs a hot utility above"),
    ],
)
def test_a_bad_recipe_is_refused(at, change, complaint):
    recipe = copy.deepcopy(RECIPE)
    recipe[at] |= change
    with pytest.raises(pinchwise.InputError, match=complaint):
        case_from(plant(reactors=[CHARGE | {"name": "R1", "recipe": recipe}]))


def crystalliser(stop, **more):
    vessel = CHARGE | {"name": "A", "area": 60, "supply": 95, "target": 5, "start": 0, "stop": stop}
    return plant(vessels=[vessel | more], utilities=[STEAM, BRINE, WATER])


def test_the_cheapest_utility_works_first():
    alone = values(audit(crystalliser(8)), "vessel-alone")
    hours = stepped(95, 30, 20, 27, 60_000) + stepped(30, 5, -10, 27, 60_000)
    cost = 600 * 60_000 / 3600 * (65 * 0.004 + 25 * 0.06)
    assert (alone["time"], alone["cost"]) == approx((hours, cost), rel=1e-3)


def test_the_dear_utility_takes_over_sooner_where_time_is_short():
    alone = values(audit(crystalliser(1.6)), "vessel-alone")
    switch = 5 + (alone["cost"] / 600 / (60_000 / 3600) - 90 * 0.004) / 0.056
    hours = stepped(95, switch, 20, 27, 60_000) + stepped(switch, 5, -10, 27, 60_000)
    assert switch > 31 and hours == approx(1.6, abs=2e-3)


def test_water_first_is_a_measure_where_brine_is_used_throughout():
    (measure,) = audit(crystalliser(8, utility="brine")).measures
    assert measure.saving == approx(600 * 60_000 / 3600 * 65 * 0.056)


def test_recovered_heat_is_credited_at_the_utility_that_it_spares():
    document = crystalliser(10)
    cold = {"name": "B", "supply": 15, "target": 85}
    document["vessels"].append(document["vessels"][0] | cold)
    design = audit(document).vessel_pairs[0]
    assert design.saving == approx(600 * (design.heat * 0.064 - design.electricity * 0.15))


def test_one_reactor_is_sold_one_coil():
    design = audit(one_reactor()).vessel_pairs[0]
    assert [item.vessel for item in design.equipment if item.kind == "coil"] == ["R1"]
    assert design.chosen


def test_batch_time_is_stated_and_priced():
    free, priced = (audit(one_reactor(batch=b, area=32)) for b in ({}, {"value": 60}))
    held = values(free, "time-held")
    alone = stepped(25, 140, 165, 14.4, 60_000) + stepped(140, 50, 20, 14.4, 60_000)
    assert held["before"] == approx(alone, abs=2e-3) and alone + 1 < held["after"] <= 6.5
    assert "integration-holds-bottleneck" in {finding.rule for finding in free.findings}
    design = priced.vessel_pairs[0]
    assert design.time_cost == approx(60 * 600 * design.extra_hours["R1"] / 12)
    assert 0 < design.extra_hours["R1"] < free.vessel_pairs[0].extra_hours["R1"]


def test_tight_windows_are_blamed_on_time():
    record = audit(one_reactor(2.05, 1.65, area=32))
    trial = values(record, "design-with-more-time")
    wider = audit(one_reactor(3.05, 2.475, area=32)).vessel_pairs[0]
    assert not record.measures and trial["saving"] == approx(wider.saving, rel=1e-3)
    assert {"windows-too-tight", "no-scheme-pays"} & {f.rule for f in record.findings} == {
        "windows-too-tight"
    }


@cache
def store():
    return audited("three-reactors", "none").store


def flows_by_second(member):
    """Return the kW that a member passes in each second of the cycle, from the case's own data."""
    flows, design = np.zeros(12 * 3600), store()
    ((start, stop),) = member.windows
    seconds = np.arange(round(start * 3600), round(stop * 3600)) % len(flows)
    if member.handover is None:
        flows[seconds] = member.heat / (stop - start)
        return flows
    is_large, is_hot = not member.name.startswith("R3"), member.kind == "hot"
    ua, capacity, top = (38 * 0.45, 60_000, 150) if is_large else (30 * 0.45, 46_800, 130)
    now, jacket = (top, design.hot) if is_hot else (25, design.cold)
    for second in seconds:
        flows[second] = ua * abs(jacket - now)
        now += ua * (jacket - now) / capacity
    assert now == approx(member.handover, abs=0.05) and abs(now - jacket) > 9.9
    finish = (50 if is_large else 45, 20) if is_hot else (top, 184.1)
    rate = 4.18 * (10 if is_large else 8)
    conducts = rate * -np.expm1(-ua / rate) if is_hot else ua
    window = values(audited("three-reactors", "none"), "vessel", name=member.name)
    assert stop + stepped(now, *finish, conducts, capacity) <= window["stop"] + 2e-3
    return flows


def test_the_store_works_when_stepped_through():
    design, sums = store(), {"hot": 0, "cold": 0}
    for member in design.members:
        flows = flows_by_second(member)
        assert flows.sum() / 3600 == approx(member.heat, rel=2e-3)
        sums[member.kind] = sums[member.kind] + flows
    lost = 0.03 * sums["hot"].mean()
    charge = np.cumsum(sums["hot"] - sums["cold"] - lost) / 3600
    assert charge[-1] == approx(0, abs=0.003 * design.heat)
    assert np.ptp(charge) * 3600 / 4.18 / (design.hot - design.cold) == approx(
        design.mass, rel=0.01
    )
    saved = design.heat * (0.06 + 0.004 / 0.97) - 0.15 * design.electricity
    assert design.chosen and design.saving == approx(600 * saved)
    assert {"R1 reaction", "Process water"} < {member.name for member in design.members}


def test_two_tanks_each_hold_all_the_water():
    document = dict(pinchwise.load("three-reactors").document)
    design = audit(document | {"batch": document["batch"] | {"store": "two tanks"}}).store
    assert [item.size for item in design.equipment if item.kind == "tank"] == [design.mass] * 2


def test_a_start_is_moved_within_its_slack():
    hot = CHARGE | {"name": "A", "area": 40, "supply": 140, "target": 60, "start": 0, "stop": 4}
    cold = hot | {"name": "B", "supply": 20, "target": 100, "start": 5, "stop": 9}
    moved = values(audit(plant({"slack": {"B": 5}}, vessels=[hot, cold])), "moved-starts")
    together = audit(plant(vessels=[hot, cold | {"start": 0, "stop": 4}])).vessel_pairs[0]
    assert (moved["moves"], moved["npv"]) == ("B 5 h earlier", approx(together.npv))


def test_timed_streams_are_given_a_retrofit_for_the_hours_that_they_share():
    hot = {"name": "wash", "supply": 90, "target": 40, "cp": 20, "h": 2, "start": 0, "stop": 6}
    cold = {"name": "feed", "supply": 20, "target": 60, "cp": 20, "h": 2, "start": 3, "stop": 9}
    record = pinchwise.audit(case_from(plant(streams=[hot, cold])), effort="quick")
    best = max(record.proposals, key=lambda each: each.npv)
    assert [period.hours for period in record.periods] == [1800] * 3
    assert best.saving == approx(800 * 1800 * 0.064)

"""Vents, vessels in a line and hygiene, on plants small enough for a closed form."""

import math

import pytest
from pytest import approx

import pinchwise
from support.plants import COSTS, UTILITIES, case_from, stream
from support.retrofits import audit, best_of, field_audit, two_streams

STEAM = {"name": "steam", "kind": "hot", "supply": 200, "target": 200, "price": 300, "h": 5}


def with_a_drain(hot=None, cold=None, **changes):
    waste = stream("waste", 80, 15, 1300, vented=True) | (hot or {})
    return {
        "dt_min": 10,
        "streams": [waste, stream("feed", 10, 60, 500) | (cold or {})],
        "utilities": [STEAM, UTILITIES[1]],
        "exchangers": [{"name": "HT", "hot": "steam", "cold": "feed", "duty": 500}],
        "costs": COSTS,
        "retrofit": {"max_changes": 1},
    } | changes


def test_vented_heat_is_a_loss_but_never_cooling():
    record = field_audit(with_a_drain())
    today, targets, best = record.existing, record.targets, best_of(record)
    assert (today.cold_utility, today.cooling_cost, today.vented) == (0, 0, {"waste": 1300})
    assert (targets.cold_utility, targets.vented) == approx((800, 800))
    assert targets.utility_loads == approx({"steam": 0, "brine": 0}, abs=1e-3)
    assert today.avoidable_cost == approx(500 * 300)
    assert best.saving == approx(300 * (1300 - best.vented["waste"]))
    assert {unit.role for unit in best.exchangers} == {"heater", "exchanger"}


def test_a_new_design_needs_no_cooler_for_a_vent():
    design = audit({key: with_a_drain()[key] for key in ("dt_min", "streams", "utilities")}).design
    assert [(unit.hot, unit.cold) for unit in design.exchangers] == [("waste", "feed")]


def test_a_measured_unit_may_take_a_part_of_a_vented_stream():
    data = with_a_drain()
    data["exchangers"] = [
        {"name": "E", "hot": "waste", "cold": "feed", "hot_out": 70, "cold_out": 30},
        {"name": "HT", "hot": "steam", "cold": "feed"},
    ]
    today = audit(data | {"order": {"feed": ["E", "HT"]}}, effort="none").existing
    assert (today.recovery, today.vented["waste"]) == approx((200, 1100))


def test_effluent_is_kept_from_a_product_and_meets_water_through_a_barrier():
    plain = best_of(field_audit(with_a_drain({"fluid": "water"}, {"fluid": "water"})))
    assert plain.exchangers[-1].construction == "plate"
    water = field_audit(with_a_drain({"fluid": "water"}, {"fluid": "water", "hygienic": True}))
    (new,) = (change for change in best_of(water).changes if change.kind == "new")
    assert new.cost == approx(1.5 * (8000 + 700 * new.area**0.8))
    assert "barrier-is-priced" in {caution.rule for caution in best_of(water).cautions}
    milk = field_audit(with_a_drain({"fluid": "water"}, {"fluid": "milk"}, sector="dairy"))
    assert milk.recommended is None


def test_flue_gas_is_sold_once():
    data = with_a_drain({"supply": 220, "target": 60, "duty": 80, "furnace": "B1"})
    data["fuels"] = [{"name": "gas", "kind": "gas", "utilities": ["steam"]}]
    data["furnaces"] = [
        {"name": "B1", "kind": "boiler", "utility": "steam", "stack_temperature": 220}
    ]
    record = field_audit(data)
    assert record.recommended
    assert [m.recommended for m in record.measures if m.rule == "air-preheat"] == [False]
    del data["streams"][0]["furnace"]
    data["streams"][0]["fluid"] = "flue gas"
    assert "flue-gas-seems-untied" in {f.rule for f in audit(data, effort="none").findings}


def with_a_desalter(**vessel):
    """E1 warms C from 50 to 100 °C, the vessel cools it by 10 K, and the heater does the rest."""
    data = two_streams(costs=COSTS, retrofit={"max_changes": 0})
    data["exchangers"] = [
        {"name": "E1", "hot": "H", "cold": "C", "duty": 500, "area": 10},
        {"name": "HT", "hot": "fuel", "cold": "C", "duty": 1100, "area": 500, "u": 0.5},
        {"name": "CL", "hot": "H", "cold": "brine", "duty": 1000, "area": 500, "u": 0.5},
    ]
    step = {"vessel": "desalter", "change": -10} | vessel
    return data | {"order": {"H": ["E1", "CL"], "C": ["E1", step, "HT"]}}


def test_a_vessel_keeps_its_step_and_its_range_in_a_retrofit():
    record = audit(with_a_desalter(inlet=[90, 130]))
    today, best = record.existing, best_of(record)
    assert {unit.name: unit.cold_in for unit in today.exchangers}["HT"] == approx(90)
    assert record.targets.hot_utility == approx(200)
    assert sum(today.cross_pinch.values()) == approx(1100 - 200)
    after = {unit.name: unit for unit in best.exchangers}
    assert (after["E1"].cold_out, after["HT"].cold_in, after["HT"].duty) == approx(
        (130, 120, 800), rel=1e-4
    )
    assert after["E1"].required_area == approx(800 / (0.5 * 70), rel=1e-3)
    assert best.vessel_inlets == approx({"desalter": 130}, rel=1e-4)


def test_a_vessel_is_there_in_a_rated_period():
    low = {"name": "low", "hours": 1, "streams": {"H": {"rate": 0.5}, "C": {"rate": 0.5}}}
    data = with_a_desalter() | {"periods": [{"name": "usual", "hours": 1}, low]}
    units = {u.name: u for u in audit(data, effort="none").periods[1].existing.exchangers}
    assert (units["E1"].cold_out, units["HT"].cold_in, units["HT"].cold_out) == approx(
        (125, 115, 200), rel=1e-3
    )


@pytest.mark.parametrize("listed", [False, True])
def test_reconciliation_keeps_the_step_that_the_readings_show(listed):
    data = with_a_desalter()
    data["order"]["C"][1] = "desalter"
    data["exchangers"][0] |= {"cold_in": 50, "cold_out": 100, "cold_cp": 10}
    data["exchangers"][1] |= {"cold_in": 90, "cold_out": 200, "cold_cp": 10}
    data["streams"][1] = data["streams"][1] if listed else {"name": "C"}
    case = case_from(data)
    (vessel,) = case.stream["C"].vessels
    assert (vessel.inlet, vessel.change, case.stream["C"].duty) == approx((100, -10, 1600))
    assert math.isclose(case.exchanger["HT"].duty, 1100)


@pytest.mark.parametrize(
    ("route", "message"),
    [
        (["flash drum", "E1", "HT"], "must stand between two units"),
        (["E1", {"vessel": "V", "change": -70}, "HT"], "would leave V at 30 °C"),
        (["E1", {"vessel": "V", "inlet": [1]}, "HT"], "needs two temperatures"),
    ],
)
def test_a_vessel_that_cannot_be_is_refused(route, message):
    data = with_a_desalter()
    with pytest.raises(pinchwise.InputError, match=message):
        case_from(data | {"order": data["order"] | {"C": route}})

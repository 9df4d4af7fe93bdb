import math

import pytest
from pytest import approx

import pinchwise
from support.plants import COSTS, audited, case_from, document_of, random_plant, stream


def audit(data, **options):
    return pinchwise.audit(case_from(data), **{"effort": "none", **options})


def utility(name, kind, supply, target, price):
    return {"name": name, "kind": kind, "supply": supply, "target": target, "price": price, "h": 1}


def on_high_pressure():
    """Return the book's network with HT5 moved from LP to HP steam."""
    data = document_of("two-steam-levels") | {"costs": COSTS}
    data["exchangers"][4]["hot"] = "HP"
    for entry, price in zip(data["utilities"], (200, 120, 10), strict=True):
        entry["price"] = price
    return data


def heated(target, *utilities):
    return {
        "dt_min": 10,
        "streams": [stream("C", 50, target, 10 * (target - 50), h=1)],
        "utilities": list(utilities),
        "exchangers": [{"name": "HT", "hot": "HP", "cold": "C", "duty": 10 * (target - 50)}],
        "costs": COSTS,
    }


HP, LP = utility("HP", "hot", 250, 250, 200), utility("LP", "hot", 130, 130, 120)


def test_the_published_network_respects_its_utility_pinch():
    placement = audited("two-steam-levels", "none").utility_placement
    assert [level.load for level in placement.levels] == approx([50, 75, 25])
    assert [(p.hot, p.cold, p.crossing) for p in placement.pinches] == [(120, 100, {})]
    # The flow falls from 185 kW to 105 kW between 180 and 140 °C shifted, and passes 125 at 150.
    assert placement.levels[0].lowest_temperature == approx(160)


def test_a_heater_on_the_wrong_level_crosses_the_pinch_and_is_switched():
    record = audit(on_high_pressure())
    assert record.utility_placement.pinches[0].crossing == approx({"HT5": 30})
    assert record.utility_placement.cost == approx(50 * 200 + 75 * 120 + 25 * 10)
    assert [f.subject for f in record.findings if f.rule == "utility-pinch"] == ["HT5"]
    assert [(m.subject, m.saving) for m in record.measures] == [("HT5 on LP", approx(30 * 80))]


@pytest.mark.parametrize("seed", range(5))
def test_crossings_add_up_to_the_excess_on_the_dear_side(seed):
    data = random_plant(seed)
    middle = [utility("LP", "hot", 150, 140, 90), utility("raised", "cold", 60, 60, -20)]
    record = audit(data | {"utilities": [*data["utilities"], *middle]})
    today, target = record.existing.utility_loads, record.targets.utility_loads
    for pinch in record.utility_placement.pinches:
        lp_above = min(max((150 - pinch.hot) / 10, 0), 1) * target["LP"]
        hot = pinch.kind == "hot"
        excess = (
            today["fuel"] - target["fuel"] - lp_above if hot else today["brine"] - target["brine"]
        )
        assert sum(pinch.crossing.values()) == approx(excess, abs=1e-4)


def test_a_cheaper_level_takes_the_first_part_of_a_duty_in_a_new_unit():
    (measure,) = audit(heated(200, HP, LP)).measures
    area = 700 / (0.5 * 70 / math.log(80 / 10))
    assert (measure.saving, measure.capital) == approx((700 * 80, 8000 + 700 * area**0.8))
    assert measure.co2_avoided == 0


def test_a_whole_duty_is_repiped_with_the_area_that_it_lacks():
    (measure,) = audit(heated(100, HP, LP) | {"costs": COSTS | {"repipe": 9000}}).measures
    lacking = 20 * (math.log(80 / 30) - math.log(200 / 150))
    assert measure.rule == "new-unit-on-cheaper-level"
    (measure,) = audit(heated(100, HP, LP) | {"costs": COSTS | {"repipe": 1000}}).measures
    assert measure.rule == "repipe-to-cheaper-level"
    assert measure.capital == approx(1000 + 2000 + 700 * lacking**0.8)


@pytest.mark.parametrize(
    "change",
    [
        {"retrofit": {"forbidden": [["LP", "C"]]}},
        {"retrofit": {"keep_units": ["HT"]}},
        {"utilities": [HP, utility("fuel", "hot", 900, 400, 50)]},
        {"utilities": [HP, LP | {"price": None}]},
    ],
)
def test_no_switch_is_offered_against_a_limit_into_a_flame_or_without_a_price(change):
    assert audit(heated(200, HP, LP) | change).measures == ()


def test_a_switch_competes_with_the_recommended_retrofit():
    record = audit(heated(200, HP, LP), effort="quick")
    assert record.measures[0].competes_with == (record.recommended,)


def test_the_least_flow_of_hot_oil_may_be_set_away_from_the_pinch():
    streams = [stream("C1", 100, 200, 100), stream("C2", 200, 240, 400)]
    data = {"dt_min": 10, "streams": streams, "utilities": [utility("oil", "hot", 310, 290, 99)]}
    record = audit(data)
    # 400 kW must be given above 210 °C, so the line is no steeper than 4 kW/K.
    (oil,) = record.utility_placement.levels
    assert (oil.least_cp, oil.lowest_return) == approx((4, 310 - 500 / 4))
    assert record.rules["hot-oil-flow"].outcome == "fired"


def test_the_published_steam_is_raised_and_the_two_options_compete():
    record = audited("waste-heat-steam", "none")
    saturated, superheated = record.utility_placement.steam_raising
    assert (saturated.flow, superheated.flow) == approx((6.62, 6.13), abs=0.01)
    assert saturated.evaporation == approx(12000, rel=1e-4)
    # The book rounds the water's specific heat down to 4.3 kJ/(kg K).
    assert saturated.preheat == approx(3700, rel=0.02)
    saving = {m.subject: m.saving for m in record.measures}["Raising saturated steam"]
    assert saving == approx(6.62 * 3.6 * 8000 * 12, rel=1e-3)
    assert [m.competes_with for m in record.measures] == [("M2",), ("M1",)]


def test_with_a_network_steam_comes_from_the_heat_in_the_coolers():
    wanted = {
        "name": "LP",
        "pressure": 1.01325,
        "feed_temperature": 100,
        "price": 50,
        "capital": 9e4,
    }
    data = {
        "dt_min": 10,
        "streams": [stream("H", 200, 60, 1400), stream("C", 20, 50, 300)],
        "utilities": [utility("water", "cold", 20, 30, 10)],
        "exchangers": [
            {"name": "E", "hot": "H", "cold": "C", "duty": 300},
            {"name": "CL", "hot": "H", "cold": "water", "duty": 1100},
        ],
        "order": {"H": ["E", "CL"]},
        "steam_raising": [wanted],
    }
    record = audit(data)
    (steam,), (measure,) = record.utility_placement.steam_raising, record.measures
    assert (steam.flow, steam.flow_today) == approx((900 / 2256.5, 600 / 2256.5), rel=1e-3)
    assert measure.payback == approx(3, rel=1e-3)
    wanted["co2"] = 0.25
    (measure,) = audit(data | {"costs": {"carbon_price": 25}}).measures
    assert (measure.co2_avoided, measure.payback) == approx((1200, 1.5), rel=1e-3)
    wanted["temperature"] = 195
    assert audit(data).rules["no-steam-to-raise"].outcome == "fired"

import itertools
import random

import pytest
from pytest import approx

import pinchwise
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.utility_placement import place_utilities
from support.plants import case_from, random_streams, stream

# Smith et al. 2000, table 5.1: 125 kW of heating and 25 kW of cooling at 20 K.
STREAMS = [
    stream("H1", 220, 40, 360),
    stream("H2", 150, 60, 225),
    stream("C3", 20, 115, 285),
    stream("C4", 70, 170, 400),
]


def utility(name, kind, supply, target=None, **more):
    target = supply if target is None else target
    return {"name": name, "kind": kind, "supply": supply, "target": target, **more}


def placed(*utilities, streams=STREAMS, dt_min=20):
    case = case_from({"streams": streams, "utilities": list(utilities)})
    return place_utilities(SegmentTable.of(case.streams), case.utilities, dt_min)


HP, LP = utility("HP", "hot", 200), utility("LP", "hot", 120)
WATER = utility("water", "cold", 10, 20)


def test_two_steam_levels_take_the_published_loads_in_targets_and_audit():
    case = case_from({"dt_min": 20, "streams": STREAMS, "utilities": [HP, LP, WATER]})
    for targets in (pinchwise.targets(case), pinchwise.audit(case).targets):
        assert targets.utility_loads == approx({"HP": 50, "LP": 75, "water": 25})
        assert (targets.unserved_heating, targets.unserved_cooling) == (0, 0)


def test_a_cheaper_hot_level_takes_all():
    loads = placed(HP | {"price": 80}, LP | {"price": 100}, WATER).loads
    assert loads == approx({"HP": 125, "LP": 0, "water": 25})


def test_what_no_utility_can_do_is_stated():
    result = placed(LP)
    assert result.loads == approx({"LP": 75})
    assert (result.unserved_heating, result.unserved_cooling) == approx((50, 25))
    assert not result.serves


def test_oil_that_runs_past_the_pinch_wastes_that_share_of_its_heat():
    # A fifth of the range from 290 to 40 °C lies under the hot pinch of 90 °C.
    result = placed(utility("oil", "hot", 290, 40), WATER)
    assert result.loads == approx({"oil": 125 / 0.8, "water": 25 + 31.25})
    assert result.excess == approx(31.25)


def test_steam_is_not_raised_with_bought_heat_however_high_the_credit():
    raised = utility("raised", "cold", 100, price=-500)
    utilities = utility("fuel", "hot", 400, price=100), raised, WATER | {"price": 5}
    streams = [stream("H", 200, 50, 150), stream("C", 250, 300, 50)]
    loads = placed(*utilities, streams=streams, dt_min=10).loads
    assert loads == approx({"fuel": 50, "raised": 90, "water": 60})


def test_steam_exactly_dt_min_above_a_boiling_stream_serves_it():
    streams = [stream("C", 100, 100, 80, kind="cold")]
    assert placed(HP, LP, streams=streams).loads == approx({"HP": 0, "LP": 80})


@pytest.mark.parametrize("seed", range(8))
def test_no_order_of_filling_the_levels_is_cheaper(seed):
    rng = random.Random(seed)
    streams = random_streams(rng, 6)
    levels = [600, *rng.sample(range(60, 300, 10), 3)]
    price = {level: rng.randint(50, 200) for level in levels}
    hot = [utility(f"at {level}", "hot", level, price=price[level]) for level in levels]
    result = placed(*hot, utility("brine", "cold", -200, price=9), streams=streams, dt_min=10)

    def still_needed(loads):
        given = [stream(f"U{t}", t, t, q, kind="hot") for t, q in loads.items() if q > 1e-6]
        return pinchwise.targets(case_from({"streams": streams + given}), dt_min=10).hot_utility

    def cost(order):
        loads = {}
        for level in order:
            loads[level] = still_needed(loads) - still_needed(loads | {level: 1e6})
        return sum(price[level] * load for level, load in loads.items())

    found = {level: result.loads[f"at {level}"] for level in levels}
    orders = [sorted(levels, key=price.get), *itertools.islice(itertools.permutations(levels), 2)]
    assert still_needed(found) == approx(0, abs=1e-5)
    assert sum(price[t] * q for t, q in found.items()) == approx(min(map(cost, orders)), abs=1e-3)

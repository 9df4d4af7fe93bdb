import random

import pytest
from pytest import approx

from pinchwise.thermo.conductance import conductance, needed_ua
from pinchwise.topics.batch.vessels import temperatures
from pinchwise.topics.batch.vessels.temperatures import FluidLoop, ThermalMass
from support.batches import counter_current, exchange, integrate, jacket, loop


def test_reference_pair():
    hot, cold, conducts = (
        ThermalMass(20_000, 90),
        ThermalMass(22_800, 20),
        conductance(8, 8, 11.4),
    )
    ends = temperatures.direct(hot, cold, conducts, 1800)
    assert ends == approx((70.729, 36.905), abs=5e-4)
    assert 20_000 * (90 - ends[0]) / 3600 == approx(107.06, abs=5e-3)
    assert temperatures.direct(hot, cold, conducts, 1e7) == approx((52.710, 52.710), abs=5e-4)


@pytest.mark.parametrize("other", [6.3, 6.3 * (1 + 1e-13)])
def test_reference_pair_of_equal_rates(other):
    conducts = conductance(6, 6.3, other)
    ends = temperatures.direct(ThermalMass(16_800, 95), ThermalMass(16_800, 15), conducts, 2700)
    assert ends == approx((69.896, 40.104), abs=5e-4)


def test_reference_jacket():
    conducts = conductance(4.8, 3 * 4.18)
    assert temperatures.correction_time(ThermalMass(20_000, 60), 30, 15, conducts) == approx(
        5509, abs=0.5
    )


@pytest.mark.parametrize("seed", range(25))
def test_closed_forms_agree_with_stepping_through_time(seed):
    rng = random.Random(seed)
    sizes = [rng.uniform(5_000, 80_000) for _ in range(3)]
    hot, cold = (
        ThermalMass(sizes[0], rng.uniform(70, 150)),
        ThermalMass(sizes[1], rng.uniform(5, 50)),
    )
    ua, time = rng.uniform(1, 30), rng.uniform(200, 6000)
    rates = [rng.choice([10, rng.uniform(3, 40)]) for _ in range(3)]
    starts = [hot.temperature, cold.temperature]

    conducts = counter_current(ua, *rates[:2])
    assert conductance(ua, *rates[:2]) == approx(conducts)
    assert needed_ua(conducts, *rates[:2]) == approx(ua)
    stepped = integrate(exchange(conducts, *sizes[:2]), starts, time)
    assert temperatures.direct(hot, cold, conducts, time) == approx(stepped)

    sides = jacket(ua, rates[2]), counter_current(ua, rates[2], rates[1])
    assert conductance(ua, rates[2]) == approx(sides[0])
    stepped = integrate(exchange(sides[0], sizes[0], float("inf")), [hot.temperature, 2], time)
    assert temperatures.corrected(hot, 2, sides[0], time) == approx(stepped[0])

    circuit = FluidLoop(*sides, rates[2], sizes[2])
    (tank,) = temperatures.settled_loop_tank(hot, cold, circuit, time)
    stepped = integrate(loop(sides, rates[2], sizes), [*starts, tank], time)
    assert temperatures.indirect(hot, cold, circuit, tank, time) == approx(stepped)
    assert stepped[2] == approx(tank)

    tank = temperatures.settled_store(hot, cold, sizes[2], sides, (time, time / 2))
    _, full = integrate(exchange(sides[0], sizes[0], sizes[2]), [starts[0], tank], time)
    empty, _ = integrate(exchange(sides[1], sizes[2], sizes[1]), [full, starts[1]], time / 2)
    assert empty == approx(tank)

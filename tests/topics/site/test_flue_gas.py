"""The least fuel of a site, by a flue-gas line."""

from pytest import approx

from pinchwise.pinch.cascade import cascade
from pinchwise.pinch.table_edits import table_of
from pinchwise.topics.site.flue_gas import FlueGasLine


def test_flue_gas_held_by_a_sink_burns_the_books_fuel():
    """Smith et al. 2000, section 5.6: 7,500 kW with a stack at 170 °C take 8,230 kW."""
    sink = cascade(table_of([(145, 245, -7500)]), 0)
    gas = FlueGasLine(flame=1800, dew_point=160, approach=25, feed_water=105, ambient=10)
    firing = gas.fit(0, 100, sink, 100)
    assert (firing.stack, firing.fuel) == approx((170, 8230), rel=1e-3)


def test_flue_gas_from_a_cool_flame_is_held_by_the_boiling_water():
    """At 300 °C water takes 1,404.8 kJ/kg to boil, after 904.6 from 105 °C (steam tables)."""
    nothing = cascade(table_of([(100, 100, 0)]), 0)
    gas = FlueGasLine(flame=525, dew_point=100, approach=25, feed_water=105, ambient=25)
    boiling = 1000 * 1404.8 / (1404.8 + 904.6)
    assert gas.fit(1000, 300, nothing, 300).fuel == approx(boiling / 200 * 500, rel=1e-3)

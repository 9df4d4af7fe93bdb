import math

import pytest
from pytest import approx

from pinchwise.model.network import Network
from pinchwise.thermo.fixed_area import FixedAreaRating, Hardware
from support.plants import case_from, stream


def unit_with(ua, duty, cold_cp=10):
    streams = [stream("H", 90, 90 - duty / 10, duty), stream("C", 10, 10 + duty / cold_cp, duty)]
    units = [{"name": "E", "hot": "H", "cold": "C", "duty": duty, "u": 1}]
    network = Network.existing(case_from({"streams": streams, "exchangers": units}))
    return FixedAreaRating(network, network.units["E"], Hardware(area=ua, surface=None))


def effectiveness_duty(ua, one_cp, other_cp):
    least, ratio = min(one_cp, other_cp), min(one_cp, other_cp) / max(one_cp, other_cp)
    decay = math.exp(-ua / least * (1 - ratio))
    return 80 * least * (1 - decay) / (1 - ratio * decay)


def test_equal_heat_capacity_flows():
    assert unit_with(ua=10, duty=300).duty(most=1000) == approx(400, rel=1e-5)


@pytest.mark.parametrize("ua", [2, 15, 60])
def test_duty_follows_the_effectiveness_formula(ua):
    assert unit_with(ua, 100, cold_cp=25).duty(most=1000) == approx(
        effectiveness_duty(ua, 10, 25), rel=1e-5
    )


def test_the_bypass_brings_the_duty_down_to_what_is_wanted():
    name, fraction = unit_with(ua=15, duty=400, cold_cp=25).bypass()
    assert name == "H"
    assert effectiveness_duty(15, 10 * (1 - fraction), 25) == approx(400, rel=1e-4)
